//! The portal's own address.

use std::fmt;

use serde::Deserialize;
use url::{Host, Url};

use crate::Result;

/// The portal's public origin. Links are always built from this, never from a request header.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct PublicUrl {
    origin: String,
    domain: Option<String>,
    is_loopback: bool,
}

impl PublicUrl {
    pub fn origin(&self) -> &str {
        &self.origin
    }

    /// The host, unless it is an IP address.
    pub fn domain(&self) -> Option<&str> {
        self.domain.as_deref()
    }

    pub fn link(&self, path: &str) -> String {
        format!("{}{path}", self.origin)
    }

    pub fn is_https(&self) -> bool {
        self.origin.starts_with("https:")
    }

    pub fn is_loopback(&self) -> bool {
        self.is_loopback
    }
}

impl Default for PublicUrl {
    fn default() -> Self {
        Self {
            origin: "http://localhost:3000".to_owned(),
            domain: Some("localhost".to_owned()),
            is_loopback: true,
        }
    }
}

impl TryFrom<String> for PublicUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Url::parse(&text)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"))
            .map(|url| (url.origin().ascii_serialization(), url))
            .filter(|(origin, url)| url.as_str().strip_suffix('/') == Some(origin))
            .map(|(origin, url)| Self {
                origin,
                domain: url.domain().map(str::to_owned),
                is_loopback: is_loopback(&url),
            })
            .ok_or("expected an origin without a path, such as https://portal.example.com")
    }
}

impl fmt::Display for PublicUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.origin)
    }
}

pub fn is_loopback(url: &Url) -> bool {
    // Parsed again because `url` leaves the host opaque under schemes it does not know.
    match url.host_str().map(Host::parse) {
        Some(Ok(Host::Domain(name))) => name == "localhost" || name.ends_with(".localhost"),
        Some(Ok(Host::Ipv4(ip))) => ip.is_loopback(),
        Some(Ok(Host::Ipv6(ip))) => ip.is_loopback(),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<PublicUrl, &'static str> {
        text.to_owned().try_into()
    }

    #[test]
    fn a_public_url_is_a_bare_origin() {
        assert_eq!(
            parse("HTTPS://B2B.example.com:443/").unwrap().link("/app"),
            "https://b2b.example.com/app"
        );
        for text in [
            "example.com",
            "ftp://example.com",
            "https://example.com/portal",
            "https://a@example.com",
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn only_this_machine_is_loopback() {
        for text in
            ["http://localhost:1", "http://127.0.0.9", "http://[::1]:3000", "http://b2b.localhost"]
        {
            assert!(parse(text).unwrap().is_loopback(), "{text}");
        }
        for text in
            ["http://localhost.example.com", "http://127.0.0.1.example.com", "http://0.0.0.0"]
        {
            assert!(!parse(text).unwrap().is_loopback(), "{text}");
        }
    }
}
