use accounts::companies::team::Teammate;
use entity::{SyncBaseline, UserId, sync::SyncIssueKind};
use platform::Result;
use shopify::{Contact, Id, RoleAssignment, RoleGrant};

use super::Push;
use crate::{revocation, snapshot::LocationRole, stop::Stop};

/// Locations per call: the most that Shopify revokes at once.
pub(super) const BATCH: usize = 50;

impl Push<'_> {
    pub(super) async fn roles(&mut self, member: &Teammate, contact: &Contact) -> Result<(), Stop> {
        let mut location_roles = self.snapshot.location_roles(member, Some(contact));
        location_roles.retain(LocationRole::is_unsent);
        for batch in location_roles.chunks_mut(BATCH) {
            if self.change_roles(member, contact, batch).await? {
                for location_role in batch {
                    location_role.agree(&mut self.snapshot.links.contact(member.user.id).roles);
                }
            }
        }
        Ok(())
    }

    /// Grants the roles. Returns `None` if Shopify rejects them, or if the company was suspended or
    /// the user disabled during this run. Such a change has already scheduled another run.
    pub(super) async fn grant(
        &mut self,
        user: Option<UserId>,
        contact: &Contact,
        grants: Vec<RoleGrant>,
    ) -> Result<Option<Vec<RoleAssignment>>, Stop> {
        self.save().await?;
        if !revocation::may_order(self.portal.reader(), self.snapshot.company.id, user).await? {
            return Ok(None);
        }
        let granted = self.client.grant_roles(&contact.id, grants).await;
        let issue = match user {
            Some(user) => SyncIssueKind::RoleRefused.about(user),
            None => SyncIssueKind::CompanyRefused.into(),
        };
        self.unless_refused(granted, issue)
    }

    /// A contact has one role per location, so a change revokes the old role and grants the new
    /// one. Returns whether every call succeeded. After a partial failure, the next run sends what
    /// is still missing.
    async fn change_roles(
        &mut self,
        member: &Teammate,
        contact: &Contact,
        location_roles: &mut [LocationRole],
    ) -> Result<bool, Stop> {
        let (user, issue) = (member.user.id, SyncIssueKind::RoleRefused.about(member.user.id));
        let (mut revoked, mut granted) = (Vec::new(), Vec::new());
        for location_role in location_roles
            .iter_mut()
            .filter(|location_role| location_role.ours() != location_role.theirs())
        {
            self.snapshot
                .links
                .contact(user)
                .roles
                .0
                .entry(location_role.location)
                .or_default()
                .role = SyncBaseline::default();
            revoked.extend(location_role.assignment.take().map(|held| held.id));
            if let Some(role) = location_role.ours() {
                granted.push(RoleGrant {
                    role: self.role_id(role.name())?,
                    location: Id::new(&location_role.shopify_id),
                });
            }
        }
        if !revoked.is_empty() {
            self.save().await?;
            let result = self.client.revoke_roles(&contact.id, &revoked).await;
            if self.unless_refused(result, issue)?.is_none() {
                return Ok(false);
            }
        }
        if !granted.is_empty() {
            let Some(assignments) = self.grant(Some(user), contact, granted).await? else {
                return Ok(false);
            };
            for location_role in
                location_roles.iter_mut().filter(|location_role| location_role.assignment.is_none())
            {
                location_role.assignment = assignments
                    .iter()
                    .find(|it| it.location() == location_role.shopify_id)
                    .cloned();
            }
        }
        Ok(true)
    }

    pub(super) fn role_id(&self, name: &str) -> Result<Id, Stop> {
        let found = self
            .remote
            .roles
            .iter()
            .find(|it| it.name.eq_ignore_ascii_case(name))
            .map(|it| it.id.clone());
        let missing = || shopify::Error::Unexpected(format!("the company has no role \"{name}\""));
        Ok(found.ok_or_else(missing)?)
    }
}
