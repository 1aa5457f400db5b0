//! Revokes the Shopify roles of contacts who may not order, and restores them later.
//!
//! Shopify cannot suspend a company or a contact, but nobody can order for a location without a
//! role there. Each role is stored before it is revoked and kept until it is restored, so a run can
//! be interrupted at any call.

use std::collections::{HashMap, HashSet};

use accounts::companies::team::Teammate;
use entity::{SyncBaseline, UserId, sync::SyncIssueKind};
use platform::Result;
use shopify::{Contact, Id, RoleGrant};

use super::{Push, roles::BATCH};
use crate::stop::Stop;

impl Push<'_> {
    pub(super) async fn revoke_roles(&mut self) -> Result<(), Stop> {
        let holders = self.note_roles_to_revoke();
        self.save().await?;
        let mut is_complete = true;
        for (user, contact) in holders {
            let is_revoked = self.revoke_all(&contact).await?;
            if let Some(user) = user {
                self.snapshot.links.contact(user).is_revoked = is_revoked;
            }
            is_complete &= is_revoked;
        }
        self.snapshot.links.company.is_revoked = is_complete && !self.snapshot.may_order(None);
        self.save().await
    }

    /// Restores a member's revoked roles, except where their role in the portal has changed since.
    pub(super) async fn restore_roles(
        &mut self,
        member: &Teammate,
        contact: &Contact,
    ) -> Result<(), Stop> {
        let (user, customer) = (member.user.id, contact.customer.id.inner());
        if !self.snapshot.links.company.revoked_roles.0.contains_key(customer) {
            return Ok(());
        }
        for location_role in
            self.snapshot.location_roles(member, Some(contact)).iter().filter(|it| it.is_unsent())
        {
            // Clear the baseline, so that the role still counts as unsent if the edit is undone.
            let agreed = self.snapshot.links.contact(user).roles.0.entry(location_role.location);
            agreed.or_default().role = SyncBaseline::default();
            self.forget_revoked(customer, |location| location == location_role.shopify_id);
        }
        self.grant_revoked(Some(user), contact).await
    }

    pub(super) async fn restore_roles_of_non_members(&mut self) -> Result<(), Stop> {
        if !self.snapshot.may_order(None) {
            return Ok(());
        }
        let (users, revoked) =
            (self.users_by_customer(), &self.snapshot.links.company.revoked_roles);
        let is_owed = |contact: &&Contact| {
            let customer = contact.customer.id.inner();
            revoked.0.contains_key(customer) && !users.contains_key(customer)
        };
        for contact in self.remote.contacts.iter().filter(is_owed).cloned().collect::<Vec<_>>() {
            self.grant_revoked(None, &contact).await?;
        }
        Ok(())
    }

    /// Records the roles of the contacts who must lose them, and returns those contacts.
    fn note_roles_to_revoke(&mut self) -> Vec<(Option<UserId>, Contact)> {
        let users = self.users_by_customer();
        let present: HashSet<&str> =
            self.remote.contacts.iter().map(|contact| contact.customer.id.inner()).collect();
        let revoked = &mut self.snapshot.links.company.revoked_roles.0;
        revoked.retain(|customer, _| present.contains(&**customer) || users.contains_key(customer));

        let mut holders = Vec::new();
        for contact in &self.remote.contacts {
            let customer = contact.customer.id.inner();
            let user = users.get(customer).copied();
            let is_barred = !self.snapshot.may_order(user);
            if let Some(user) = user {
                self.snapshot.links.contact(user).is_revoked =
                    is_barred && contact.roles().is_empty();
            }
            if is_barred && !contact.roles().is_empty() {
                let held = contact.roles().iter();
                let revoked =
                    self.snapshot.links.company.revoked_roles.0.entry(customer.to_owned());
                revoked
                    .or_default()
                    .extend(held.map(|it| (it.location().to_owned(), it.role.name.clone())));
                holders.push((user, contact.clone()));
            }
        }
        self.snapshot.links.company.is_revoked =
            holders.is_empty() && !self.snapshot.may_order(None);
        holders
    }

    /// Revokes all of the contact's roles, and returns whether every call succeeded.
    async fn revoke_all(&mut self, contact: &Contact) -> Result<bool, Stop> {
        let held: Vec<Id> = contact.roles().iter().map(|held| held.id.clone()).collect();
        let mut is_complete = true;
        for batch in held.chunks(BATCH) {
            let revoked = self.client.revoke_roles(&contact.id, batch).await;
            is_complete &=
                self.unless_refused(revoked, SyncIssueKind::RevocationRefused.into())?.is_some();
        }
        Ok(is_complete)
    }

    async fn grant_revoked(&mut self, user: Option<UserId>, contact: &Contact) -> Result<(), Stop> {
        let customer = contact.customer.id.inner();
        let links = self.snapshot.links.locations.values();
        let existing: HashSet<String> = links.filter_map(|link| link.shopify_id.clone()).collect();
        self.forget_revoked(customer, |location| {
            !existing.contains(location) || contact.role_at(location).is_some()
        });
        let owed = self.snapshot.links.company.revoked_roles.0.get(customer).into_iter().flatten();
        let grants = owed
            .map(|(location, role)| {
                Ok(RoleGrant { role: self.role_id(role)?, location: Id::new(location) })
            })
            .collect::<Result<Vec<_>, Stop>>()?;
        for batch in grants.chunks(BATCH) {
            if self.grant(user, contact, batch.to_vec()).await?.is_some() {
                self.forget_revoked(customer, |location| {
                    batch.iter().any(|grant| grant.location.inner() == location)
                });
            }
        }
        Ok(())
    }

    fn forget_revoked(&mut self, customer: &str, is_at: impl Fn(&str) -> bool) {
        let revoked = &mut self.snapshot.links.company.revoked_roles.0;
        let Some(roles) = revoked.get_mut(customer) else { return };
        roles.retain(|location, _| !is_at(location));
        if roles.is_empty() {
            revoked.remove(customer);
        }
    }

    fn users_by_customer(&self) -> HashMap<String, UserId> {
        let links = self.snapshot.links.contacts.values();
        links.filter_map(|link| Some((link.customer_id.clone()?, link.user_id))).collect()
    }
}
