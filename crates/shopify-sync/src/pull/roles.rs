//! Pulls members' roles and locations from Shopify. A company admin is never demoted or removed
//! here.

use accounts::{
    companies::team::Teammate,
    memberships::{self, Initiator, RoleAssignment},
};
use domain::Role;
use entity::{SyncBaseline, UserId, event::Kind, membership, sync::SyncIssueKind};
use platform::Result;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use shopify::Contact;

use super::Pull;
use crate::{snapshot::LocationRole, translate::StoreRole, triggers};

impl Pull<'_> {
    pub(super) async fn follow_assignment(
        &mut self,
        id: UserId,
        contact: &Contact,
        is_new: bool,
    ) -> Result<()> {
        let Some(mut member) = self.snapshot.members.get(&id).cloned() else { return Ok(()) };
        if member.assignment.role == Role::CompanyAdmin {
            // A company admin also manages locations that were just created in Shopify. Record
            // those as in sync, because nobody asked for a Shopify role there.
            let new = self.new_locations.clone();
            self.agree_roles(&member, contact, |location_role| {
                !location_role.is_unsent() || new.contains(&location_role.location)
            });
            return Ok(());
        }
        let location_roles = self.snapshot.location_roles(&member, Some(contact));
        // A member's role and locations count as one edit, so pull nothing while part of it is
        // unsent. The run after it is sent pulls the remaining Shopify changes.
        if !is_new && location_roles.iter().any(LocationRole::is_unsent) {
            return Ok(());
        }
        if is_new || location_roles.iter().any(LocationRole::has_shopify_change) {
            let assignment = self.assignment_from(&member.assignment, &location_roles);
            member = self.assignment(member, assignment, is_new).await?;
        }
        self.agree_roles(&member, contact, |_| true);
        Ok(())
    }

    /// Handles a linked user who is not a contact of the company in Shopify.
    pub(super) async fn follow_removal(&mut self, id: UserId) -> Result<()> {
        let is_member =
            self.snapshot.members.contains_key(&id) || self.snapshot.deleted_members.contains(&id);
        let link = self.snapshot.links.contact(id);
        let (was_there, customer) = (link.shopify_id.is_some(), link.customer_id.clone());
        // The sync removed this contact itself, and adds it again once the user is restored.
        if !was_there && link.is_revoked && is_member {
            return Ok(());
        }
        let member = self.snapshot.members.get(&id).filter(|_| was_there).cloned();
        if let Some(customer) = customer.filter(|_| member.is_some()) {
            self.snapshot.links.company.revoked_roles.0.remove(&customer);
        }
        // Roles are not sent for a user who may not order, so an unsent role of theirs does not
        // count as an edit made after the removal.
        let has_newer_edit = |member: &Teammate| {
            self.snapshot.may_order(Some(id))
                && self.snapshot.location_roles(member, None).iter().any(LocationRole::is_unsent)
        };
        match member {
            Some(member) if member.assignment.role == Role::CompanyAdmin => {
                self.snapshot.links.contact(id).is_revoked = true;
                self.issues.push(SyncIssueKind::AdminRemoved.about(id));
                return Ok(());
            }
            Some(member) if !has_newer_edit(&member) => {
                let company = self.snapshot.company.id;
                memberships::remove(
                    self.tx,
                    Initiator::Shop,
                    company,
                    &member.user,
                    Kind::MemberRemoved,
                )
                .await?;
                self.snapshot.members.remove(&id);
            }
            _ => {}
        }
        self.snapshot.links.contacts.remove(&id);
        if !self.snapshot.members.contains_key(&id) {
            triggers::queue_other_companies(self.tx, id, self.snapshot.company.id).await?;
        }
        Ok(())
    }

    /// Pulls the main contact. If the company has no admin, a new main contact becomes its admin.
    pub(super) async fn main_contact(&mut self) -> Result<()> {
        let (ours, contact) = (
            self.snapshot.main_contact(),
            self.remote.contacts.iter().find(|it| it.is_main_contact),
        );
        let theirs = contact.map(|contact| contact.id.inner());
        let has_shopify_change = theirs.is_some()
            && self.snapshot.links.company.main_contact.has_shopify_change(&ours, &theirs);
        if ours.is_some() && !has_shopify_change {
            return Ok(());
        }
        let mut links = self.snapshot.links.contacts.values();
        let link = links.find(|link| theirs.is_some() && link.shopify_id.as_deref() == theirs);
        let main = link.and_then(|link| self.snapshot.members.get(&link.user_id)).cloned();
        let id = main.as_ref().map(|member| member.user.id);
        let is_new_there = self.snapshot.links.company.main_contact.has_theirs_changed(&theirs);
        self.snapshot.links.company.main_contact = SyncBaseline::on(&id, &theirs);
        if id == ours {
            return Ok(());
        }
        self.mark_main_contact(id).await?;
        let has_admin =
            self.snapshot.members.values().any(|it| it.assignment.role == Role::CompanyAdmin);
        if let Some((main, contact)) = main.zip(contact).filter(|_| is_new_there && !has_admin) {
            let assignment = RoleAssignment { role: Role::CompanyAdmin, ..main.assignment.clone() };
            let main = self
                .assignment(Teammate { is_main_contact: true, ..main }, assignment, false)
                .await?;
            self.agree_roles(&main, contact, |_| true);
        }
        Ok(())
    }

    async fn mark_main_contact(&mut self, id: Option<UserId>) -> Result<()> {
        use membership::{Column, Entity};
        for member in self.snapshot.members.values_mut() {
            member.is_main_contact = Some(member.user.id) == id;
        }
        Entity::update_many()
            .col_expr(Column::IsMainContact, Column::UserId.is_in(id))
            .filter(Column::CompanyId.eq(self.snapshot.company.id))
            .exec(&self.tx.db)
            .await?;
        Ok(())
    }

    /// Builds a role assignment from the member's Shopify roles. The portal has one role for all of
    /// a member's locations, so mixed roles give the lower one.
    fn assignment_from(
        &self,
        before: &RoleAssignment,
        location_roles: &[LocationRole],
    ) -> RoleAssignment {
        let is_held = |location_role: &&LocationRole| {
            location_role.theirs().is_some()
                && self.snapshot.locations.contains_key(&location_role.location)
        };
        let held: Vec<&LocationRole> = location_roles.iter().filter(is_held).collect();
        let role = if held.is_empty() {
            before.role
        } else if held
            .iter()
            .all(|location_role| location_role.theirs() == Some(StoreRole::LocationAdmin))
        {
            Role::LocationAdmin
        } else {
            Role::Buyer
        };
        let mut locations = before.locations.clone();
        locations
            .retain(|&id| location_roles.iter().all(|location_role| location_role.location != id));
        locations.extend(held.iter().map(|location_role| location_role.location));
        // Someone whom the store has taken off a location no longer has all of them.
        let has_all_locations =
            before.has_all_locations && locations.len() == self.snapshot.locations.len();
        RoleAssignment { has_all_locations, ..RoleAssignment::new(role, locations) }
    }

    async fn assignment(
        &mut self,
        member: Teammate,
        assignment: RoleAssignment,
        is_new: bool,
    ) -> Result<Teammate> {
        let (company, id) = (self.snapshot.company.id, member.user.id);
        if is_new || assignment != member.assignment {
            memberships::assign(self.tx, Initiator::Shop, company, &member.user, &assignment)
                .await?;
        }
        let member = Teammate { assignment, ..member };
        self.snapshot.members.insert(id, member.clone());
        Ok(member)
    }

    fn agree_roles(
        &mut self,
        member: &Teammate,
        contact: &Contact,
        which: impl Fn(&&LocationRole) -> bool,
    ) {
        let location_roles = self.snapshot.location_roles(member, Some(contact));
        for location_role in location_roles.iter().filter(which) {
            location_role.agree(&mut self.snapshot.links.contact(member.user.id).roles);
        }
    }
}
