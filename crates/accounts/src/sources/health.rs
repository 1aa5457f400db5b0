//! The health of the account sources, shown to admins.

use std::collections::BTreeSet;

use domain::Timestamp;
use entity::company;
use platform::{Portal, Result, config::sources::Driver, installation_values};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::{Unmapped, unmapped};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outage {
    pub since: Timestamp,
    pub reason: String,
}

#[derive(Debug)]
pub struct Health {
    pub name: String,
    pub driver: Driver,
    /// The current outage. The next successful lookup clears it.
    pub outage: Option<Outage>,
    /// Slugs in the source's settings that match no company.
    pub unknown_slugs: BTreeSet<String>,
    pub unmapped: Vec<Unmapped>,
}

impl Health {
    pub fn needs_attention(&self) -> bool {
        self.outage.is_some() || !self.unknown_slugs.is_empty() || !self.unmapped.is_empty()
    }
}

pub async fn of_all(portal: &Portal) -> Result<Vec<Health>> {
    let mut all = Vec::new();
    for (name, settings) in &portal.config().sources {
        let mut unknown_slugs: BTreeSet<String> = settings.slugs().cloned().collect();
        let mapped = company::Entity::find().filter(company::Column::Slug.is_in(&unknown_slugs));
        for company in mapped.all(portal.reader()).await? {
            unknown_slugs.remove(&company.slug);
        }
        let outage = outage(portal, name).await?;
        let unmapped = unmapped::of_source(portal, name, settings).await?;
        all.push(Health {
            name: name.clone(),
            driver: settings.driver,
            outage,
            unknown_slugs,
            unmapped,
        });
    }
    Ok(all)
}

pub(super) async fn note(
    portal: &Portal,
    name: &str,
    failure: Option<&outbound::Failure>,
) -> Result<()> {
    let before = outage(portal, name).await?;
    let since = before.as_ref().map_or(portal.now(), |outage| outage.since);
    let now = failure.map(|failure| Outage { since, reason: failure.to_string() });
    if now != before {
        portal.set_installation_value(&value_name(name), &now).await?;
    }
    Ok(())
}

async fn outage(portal: &Portal, name: &str) -> Result<Option<Outage>> {
    Ok(installation_values::read::<Option<Outage>>(portal.reader(), &value_name(name))
        .await?
        .flatten())
}

fn value_name(name: &str) -> String {
    format!("outage:{name}")
}
