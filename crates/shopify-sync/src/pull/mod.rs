//! Applies changes made in Shopify to the portal, in one transaction.
//!
//! After each change, the baseline records the value that the portal actually stored. The change is
//! therefore not sent back, even if the portal cannot store exactly what Shopify has.

mod contacts;
mod locations;
mod roles;

use accounts::{companies::record, shop::Templates};
use db::update;
use domain::Name;
use entity::{
    LocationId, SyncBaseline, company,
    event::{Kind, Outcome},
    sync::SyncIssue,
};
use platform::{Result, Scope, Tx, events::Event};

use crate::{snapshot::CompanySnapshot, translate};

pub(super) struct Pull<'a> {
    tx: &'a Tx<'a>,
    snapshot: &'a mut CompanySnapshot,
    remote: &'a shopify::Company,
    terms: &'a Templates,
    new_locations: Vec<LocationId>,
    issues: Vec<SyncIssue>,
}

impl<'a> Pull<'a> {
    pub async fn run(
        tx: &'a Tx<'a>,
        snapshot: &'a mut CompanySnapshot,
        remote: &'a shopify::Company,
        terms: &'a Templates,
    ) -> Result<Vec<SyncIssue>> {
        let mut pull =
            Self { tx, snapshot, remote, terms, new_locations: Vec::new(), issues: Vec::new() };
        pull.name().await?;
        pull.locations().await?;
        pull.contacts().await?;
        pull.main_contact().await?;
        Ok(pull.issues)
    }

    async fn name(&mut self) -> Result<()> {
        let (old, theirs) = (self.snapshot.company.clone(), &self.remote.name);
        if !self.snapshot.links.company.name.has_shopify_change(&old.name, theirs) {
            return Ok(());
        }
        let wanted = translate::line(theirs).unwrap_or_else(|| old.name.clone());
        let name = free_name(self.tx, wanted, Some(&old)).await?;
        self.snapshot.links.company.name = SyncBaseline::on(&name, theirs);
        if name != old.name {
            self.record(Kind::CompanyRenamed, |event| {
                event.noting(&format!("{} → {name}", old.name))
            })
            .await?;
            self.snapshot.company = record::renamed(old.clone(), name);
            update(&self.tx.db, &old, self.snapshot.company.clone()).await?;
        }
        Ok(())
    }

    async fn record(&self, kind: Kind, describe: impl FnOnce(Event) -> Event) -> Result<()> {
        let event = describe(Event::new(kind).within(self.snapshot.company.id));
        self.tx.record(event, Outcome::Succeeded).await
    }
}

/// Names are unique in the portal but not in Shopify, so a second Acme becomes "Acme (2)".
pub(super) async fn free_name(
    tx: &Tx<'_>,
    wanted: Name,
    holder: Option<&company::Model>,
) -> Result<Name> {
    // It may try many names, and a narrower scope could lock only one.
    tx.require_scope(Scope::Portal)?;
    let (mut name, mut number) = (wanted.clone(), 1_u32);
    while match holder {
        Some(holder) => record::name_is_taken_for(tx, &name, holder).await?,
        None => record::name_is_taken(&tx.db, &name).await?,
    } {
        number += 1;
        name = translate::numbered(&wanted, number);
    }
    Ok(name)
}
