//! The checks on a webhook target that need only its URL.

use url::{Host, Url};

use super::address::is_public;
use crate::{Failure, endpoint::is_loopback};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BadTarget {
    /// Not an absolute http(s) URL, or one with credentials or a fragment.
    Malformed,
    NotHttps,
    Private,
}

/// Validates the URL without a DNS lookup. A host name's addresses are checked on each connection.
pub fn check_target(typed: &str, allow_private: bool) -> Result<Url, BadTarget> {
    let url = Url::parse(typed.trim()).ok().filter(is_plain).ok_or(BadTarget::Malformed)?;
    if allow_private {
        Ok(url)
    } else if is_private(&url) {
        Err(BadTarget::Private)
    } else if url.scheme() == "https" {
        Ok(url)
    } else {
        Err(BadTarget::NotHttps)
    }
}

fn is_plain(url: &Url) -> bool {
    matches!(url.scheme(), "http" | "https")
        && url.username().is_empty()
        && url.password().is_none()
        && url.fragment().is_none()
}

/// Parsing has already turned decimal, hexadecimal and octal spellings into addresses.
fn is_private(url: &Url) -> bool {
    match url.host() {
        Some(Host::Ipv4(address)) => !is_public(address.into()),
        Some(Host::Ipv6(address)) => !is_public(address.into()),
        Some(Host::Domain(_)) | None => is_loopback(url),
    }
}

impl From<BadTarget> for Failure {
    fn from(target: BadTarget) -> Self {
        let reason = match target {
            BadTarget::Malformed => "the receiver's URL is malformed",
            BadTarget::NotHttps => "the receiver's URL is not https",
            BadTarget::Private => "the receiver's address is not public",
        };
        Self::Refused(reason.to_owned())
    }
}
