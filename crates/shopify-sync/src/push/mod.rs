//! Sends changes made in the portal to Shopify, one call at a time.
//!
//! A value's baseline is cleared in the database before the call, and set from the response after
//! it. If the run is interrupted in between, the next run does not mistake the write for a change
//! by the merchant.

mod commerce;
mod contacts;
mod founding;
mod joining;
mod locations;
mod metafields;
mod revocation;
mod roles;

use accounts::shop::Templates;
use entity::{
    SyncBaseline,
    sync::{SyncIssue, SyncIssueKind},
};
pub(super) use founding::found;
use platform::{Permission, Portal, Result, Scope, System};
use shopify::{Client, Code};

use crate::{
    snapshot::{CompanySnapshot, Links},
    stop::Stop,
};

pub(super) struct Push<'a> {
    portal: &'a Portal,
    client: &'a Client,
    terms: &'a Templates,
    snapshot: CompanySnapshot,
    stored: Links,
    remote: shopify::Company,
    issues: Vec<SyncIssue>,
    /// Set when another run is needed soon. The current run still finishes its remaining steps.
    unfinished: Option<Stop>,
}

impl<'a> Push<'a> {
    pub async fn run(
        portal: &'a Portal,
        client: &'a Client,
        terms: &'a Templates,
        snapshot: CompanySnapshot,
        remote: shopify::Company,
    ) -> Result<Vec<SyncIssue>, Stop> {
        let stored = snapshot.links.clone();
        let mut push = Self {
            portal,
            client,
            terms,
            snapshot,
            stored,
            remote,
            issues: Vec::new(),
            unfinished: None,
        };
        let pushed = push.everything().await;
        push.save().await?;
        pushed?;
        push.unfinished.map_or(Ok(push.issues), Err)
    }

    /// The order matters. Roles are revoked first, so that no other failure delays that. Locations
    /// are created before others are deleted, because the last one cannot be deleted. Contacts are
    /// removed before others are added, because each location has a contact limit. They are added
    /// after the locations' settings are sent, so that nobody orders at the wrong prices meanwhile.
    async fn everything(&mut self) -> Result<(), Stop> {
        self.revoke_roles().await?;
        self.name().await?;
        self.send_locations().await?;
        self.delete_locations().await?;
        self.remove_contacts().await?;
        self.send_contacts().await?;
        self.restore_roles_of_non_members().await?;
        self.main_contact().await?;
        self.metafields().await
    }

    async fn name(&mut self) -> Result<(), Stop> {
        let name = self.snapshot.company.name.clone();
        if !self.snapshot.links.company.name.is_unsent(&name) {
            return Ok(());
        }
        if self.remote.name != name.as_str() {
            self.snapshot.links.company.name = SyncBaseline::default();
            self.save().await?;
            let renamed = self.client.rename_company(&self.remote.id, name.as_str()).await;
            let Some(renamed) =
                self.unless_refused(renamed, SyncIssueKind::CompanyRefused.into())?
            else {
                return Ok(());
            };
            self.remote.name = renamed.name;
        }
        self.snapshot.links.company.name = SyncBaseline::on(&name, &self.remote.name);
        Ok(())
    }

    async fn save(&mut self) -> Result<(), Stop> {
        if self.snapshot.links != self.stored {
            let tx = self
                .portal
                .write(
                    &System,
                    Permission::RunBackgroundWork,
                    Scope::Company(self.snapshot.company.id),
                )
                .await?;
            self.snapshot.links.save(&tx, &self.stored).await?;
            tx.commit().await?;
            self.stored = self.snapshot.links.clone();
        }
        Ok(())
    }

    /// Records a rejection by Shopify as a sync issue and returns `None`, so that the rest of the
    /// company still syncs.
    fn unless_refused<T>(
        &mut self,
        result: shopify::Result<T>,
        issue: SyncIssue,
    ) -> Result<Option<T>, Stop> {
        match result {
            Ok(value) => return Ok(Some(value)),
            Err(error) if error.has(Code::ResourceNotFound) => {
                self.unfinished =
                    Some(Stop::not_yet("the company changed in Shopify during the sync"));
            }
            Err(error @ shopify::Error::Refused(_)) => self.issues.push(issue.noting(&error)),
            Err(error) => return Err(error.into()),
        }
        Ok(None)
    }
}
