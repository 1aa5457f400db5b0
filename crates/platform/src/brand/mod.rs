//! The merchant's name and look, as pages and mail show them.

mod logo;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::{Email, Name, colour::Colour};
use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{
    Result,
    config::{Config, WebUrl},
    installation_values,
};

pub use self::logo::{Logo, MAX_LOGO_BYTES};

/// The installation value that holds the published design.
pub const PUBLISHED: &str = "brand";

pub const LOGO_PATH: &str = "/brand/logo";

/// The branding that an admin has set. Stored as JSON under these field names.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Design {
    pub name: Option<Name>,
    pub accent: Option<Colour>,
    pub support: Option<Name>,
    pub terms_url: Option<String>,
    pub privacy_url: Option<String>,
    pub imprint_url: Option<String>,
    pub logo: Option<Logo>,
}

#[derive(Debug)]
pub struct Brand {
    pub name: String,
    pub design: Design,
    /// A hash of the design, used in asset URLs so that browsers can cache them indefinitely.
    pub version: String,
}

impl Brand {
    pub fn new(config: &Config, design: Design) -> Self {
        let name = design.name.as_ref().map_or_else(|| config.brand.name.clone(), Name::to_string);
        let digest = Sha256::digest(serde_json::to_vec(&design).unwrap_or_default());
        Self { name, design, version: BASE64_URL_SAFE_NO_PAD.encode(digest.split_at(9).0) }
    }

    pub async fn load(config: &Config, db: &impl ConnectionTrait) -> Result<Self> {
        Ok(Self::new(config, installation_values::read(db, PUBLISHED).await?.unwrap_or_default()))
    }

    pub fn accent(&self) -> Colour {
        self.design.accent.unwrap_or(Colour::BUILT_IN)
    }

    /// Returns the support contact, with a link if it is a phone number, e-mail address or URL.
    pub fn support(&self) -> Option<(&str, Option<String>)> {
        let contact = self.design.support.as_ref()?.as_str();
        let is_number = contact.starts_with('+')
            && contact.chars().all(|it| it.is_ascii_digit() || "+ -()./".contains(it));
        let link = if is_number {
            Some(format!(
                "tel:{}",
                contact.replace(|it: char| !it.is_ascii_digit() && it != '+', "")
            ))
        } else if let Ok(email) = Email::parse(contact) {
            Some(format!("mailto:{}", email.for_delivery()))
        } else {
            WebUrl::try_from(contact.to_owned()).ok().map(|url| url.0.into())
        };
        Some((contact, link))
    }

    /// Returns the legal links that are set, as (field name, URL).
    pub fn legal_links(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let Design { terms_url, privacy_url, imprint_url, .. } = &self.design;
        [("terms_url", terms_url), ("privacy_url", privacy_url), ("imprint_url", imprint_url)]
            .into_iter()
            .filter_map(|(name, url)| Some((name, url.as_deref()?)))
    }
}
