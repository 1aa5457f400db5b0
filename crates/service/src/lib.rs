//! Puts the portal together from the platform, accounts and the features, and holds what reads
//! across them. A new feature is added here and nowhere else.

pub mod bulk;
pub mod checklist;
pub mod dashboard;
pub mod demo;
pub mod integrations;
pub mod ordering;
pub mod reports;
pub mod search;

use platform::{Parts, Portal, PortalBuilder, config::check_timeout, storage::Storage};
use serde::Deserialize;

/// Every crate's tables, from the lowest layer up.
pub const STORAGE: [&dyn Storage; 9] = [
    &platform::tables::Tables,
    &accounts::Tables,
    &applications::Tables,
    &import::Tables,
    &oidc::Tables,
    &orders::Tables,
    &shopify_sync::Tables,
    &webhooks::Tables,
    &welcome::Tables,
];

/// The sections of the settings that belong to features.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct FeatureSettings {
    pub shopify: shopify_sync::Settings,
    pub vies: applications::tax_checks::Settings,
    pub webhooks: webhooks::Settings,
}

impl FeatureSettings {
    /// Checks the rules that span several values.
    pub fn check(&self) -> anyhow::Result<()> {
        self.shopify.shop()?;
        check_timeout("webhooks", self.webhooks.timeout_seconds)
    }
}

/// Opens the portal with every feature, migrating the database if it needs that.
pub async fn open(parts: Parts, settings: &FeatureSettings) -> anyhow::Result<Portal> {
    let mut builder = PortalBuilder::open(parts).await?;
    for storage in STORAGE {
        builder.add(storage);
    }
    accounts::register(&mut builder)?;
    applications::register(&mut builder, &settings.vies)?;
    import::register(&mut builder);
    back_office::register(&mut builder);
    oidc::register(&mut builder);
    orders::register(&mut builder);
    shopify_sync::register(&mut builder, &settings.shopify);
    webhooks::register(&mut builder, &settings.webhooks)?;
    welcome::register(&mut builder);
    let portal = builder.build();
    shopify_sync::load(&portal).await?;
    Ok(portal)
}
