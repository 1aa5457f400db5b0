use std::fmt;

use anyhow::bail;
use platform::{
    Result,
    config::{Seconds, is_loopback},
};
use serde::Deserialize;
use shopify::{Credentials, Secret, Shop};
use url::Url;

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub url: Option<ShopUrl>,
    pub access_token: Option<Secret>,
    pub client_id: Option<String>,
    /// Shopify also signs webhooks with this secret.
    pub client_secret: Option<Secret>,
    pub pass_seconds: Seconds,
    pub timeout_seconds: Seconds,
    pub form_wait_seconds: Seconds,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            url: None,
            access_token: None,
            client_id: None,
            client_secret: None,
            pass_seconds: Seconds::of(3600),
            timeout_seconds: Seconds::of(15),
            form_wait_seconds: Seconds::of(2),
        }
    }
}

impl Settings {
    /// Returns `None` if no store is configured. A URL without credentials, or the reverse, is an
    /// error.
    pub fn shop(&self) -> anyhow::Result<Option<Shop>> {
        let credentials = match (&self.access_token, &self.client_id, &self.client_secret) {
            (Some(token), ..) => Some(Credentials::Token(token.clone())),
            (None, Some(id), Some(secret)) => {
                Some(Credentials::Client { id: id.trim().to_owned(), secret: secret.clone() })
            }
            _ => None,
        };
        match (&self.url, credentials) {
            (None, None) => Ok(None),
            (Some(ShopUrl(origin)), Some(credentials)) => Ok(Some(Shop {
                origin: origin.clone(),
                credentials,
                timeout: self.timeout_seconds.get(),
            })),
            (None, Some(_)) => {
                bail!("Shopify credentials are set, but ANTEROOM_SHOPIFY__URL is not")
            }
            (Some(_), None) => bail!(
                "ANTEROOM_SHOPIFY__URL needs ANTEROOM_SHOPIFY__CLIENT_ID with \
                 ANTEROOM_SHOPIFY__CLIENT_SECRET, or else ANTEROOM_SHOPIFY__ACCESS_TOKEN"
            ),
        }
    }
}

/// The shop's origin.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct ShopUrl(Url);

impl ShopUrl {
    /// A company's page in the store's admin.
    pub fn company_page(&self, shopify_id: &str) -> Option<String> {
        Some(format!("{self}/admin/companies/{}", shopify::number_of(shopify_id)?))
    }

    pub(super) fn is_shopify(&self) -> bool {
        self.0.port().is_none()
            && self.0.domain().is_some_and(|host| host.ends_with(".myshopify.com"))
    }

    pub(super) fn is_loopback(&self) -> bool {
        is_loopback(&self.0)
    }
}

impl fmt::Display for ShopUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.origin().ascii_serialization())
    }
}

impl TryFrom<String> for ShopUrl {
    type Error = &'static str;

    /// Takes what a merchant is likely to copy: a bare domain, or any page of the store's admin.
    fn try_from(text: String) -> Result<Self, Self::Error> {
        const EXPECTED: &str =
            "expected the shop's https origin, such as https://example.myshopify.com";
        let text = text.trim();
        let scheme = if text.contains("://") { "" } else { "https://" };
        let url = Url::parse(&format!("{scheme}{text}")).map_err(|_| EXPECTED)?;
        let origin = if url.host_str() == Some("admin.shopify.com") {
            let handle = url.path().strip_prefix("/store/").and_then(|rest| rest.split('/').next());
            format!("https://{}.myshopify.com", handle.filter(|it| !it.is_empty()).ok_or(EXPECTED)?)
        } else {
            url.origin().ascii_serialization()
        };
        let is_safe =
            |url: &Url| url.scheme() == "https" || url.scheme() == "http" && is_loopback(url);
        Url::parse(&origin).ok().filter(is_safe).map(Self).ok_or(EXPECTED)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn origin(text: &str) -> Option<String> {
        ShopUrl::try_from(text.to_owned()).ok().map(|url| url.to_string())
    }

    #[test]
    fn takes_the_ways_a_shop_is_written() {
        for text in [
            " Acme.myshopify.com ",
            "https://acme.myshopify.com/admin/",
            "https://admin.shopify.com/store/acme/companies?page=2",
        ] {
            assert_eq!(origin(text).unwrap(), "https://acme.myshopify.com", "{text}");
        }
    }

    #[test]
    fn a_token_travels_in_the_clear_only_on_loopback() {
        assert_eq!(origin("http://127.0.0.1:9/").unwrap(), "http://127.0.0.1:9");
        for text in ["http://acme.myshopify.com", "ftp://localhost", "admin.shopify.com", ""] {
            assert_eq!(origin(text), None, "{text}");
        }
    }
}
