//! How the portal fits into the merchant's other sites and software.

use domain::{Name, ReturnPath};
use serde::{Deserialize, Deserializer, de::Error};
use url::Url;

use super::PublicUrl;
use crate::Result;

/// The sign-in and account control at the top of the home page. Unset labels come from the message
/// catalogue.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Navigation {
    pub login_mode: LoginMode,
    pub login_label: Option<Label>,
    pub account_label: Option<Label>,
    pub account_link: Option<Target>,
    pub logout_label: Option<Label>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LoginMode {
    #[default]
    Modal,
    Page,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Label(pub Name);

impl TryFrom<String> for Label {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Name::parse(&text).map(Self).map_err(|_| "expected a line of 1 to 255 characters")
    }
}

/// A path on this host, or a web address.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Target(pub String);

impl TryFrom<String> for Target {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let is_valid = ReturnPath::parse(&text).is_some() || WebUrl::try_from(text.clone()).is_ok();
        is_valid
            .then_some(Self(text))
            .ok_or("expected a path, such as /app/profile, or an http(s) URL")
    }
}

/// An HTTP(S) URL. It may contain a secret, so errors and debug output never show it.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct WebUrl(pub Url);

impl TryFrom<String> for WebUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let url = Url::parse(&text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        url.map(Self).ok_or("expected a URL that starts with https:// or http://")
    }
}

impl std::fmt::Debug for WebUrl {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("WebUrl(..)")
    }
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Api {
    pub cors_origins: List<PublicUrl>,
}

/// Written as a list in the settings file, or comma-separated in an environment variable.
#[derive(Debug, Clone)]
pub struct List<T>(pub Vec<T>);

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: TryFrom<String, Error: std::fmt::Display>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "expected a list")]
        enum Written {
            Joined(String),
            Apart(Vec<String>),
        }
        let text = match Written::deserialize(deserializer)? {
            Written::Joined(text) => text,
            Written::Apart(entries) => entries.join(","),
        };
        let entries = text.split(',').map(str::trim).filter(|entry| !entry.is_empty());
        let parse = |entry: &str| {
            T::try_from(entry.to_owned())
                .map_err(|why| D::Error::custom(format!("`{entry}`: {why}")))
        };
        entries.map(parse).collect::<Result<_, _>>().map(Self)
    }
}
