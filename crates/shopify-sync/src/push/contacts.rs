use entity::{SyncBaseline, UserId, sync::SyncIssueKind, user};
use platform::{Permission, Result, Scope, System};
use shopify::{Code, Contact, Person};

use super::Push;
use crate::{
    stop::Stop,
    translate::{names_of_customer, names_of_user},
    triggers,
};

impl Push<'_> {
    pub(super) async fn remove_contacts(&mut self) -> Result<(), Stop> {
        let linked = self.snapshot.links.contacts.keys().copied();
        for user in
            linked.filter(|user| !self.snapshot.members.contains_key(user)).collect::<Vec<_>>()
        {
            let Some(contact) = self.contact_of(user) else { continue };
            self.snapshot.links.contact(user).shopify_id = None;
            self.save().await?;
            let removed = self.client.remove_contact(&contact.id).await;
            if self.unless_refused(removed, SyncIssueKind::ContactRefused.about(user))?.is_none() {
                continue;
            }
            self.remote.contacts.retain(|it| it.id != contact.id);
            if self.snapshot.deleted_members.contains(&user) {
                self.snapshot.links.contact(user).is_revoked = true;
            } else {
                self.snapshot.links.contacts.remove(&user);
                self.snapshot.links.company.revoked_roles.0.remove(contact.customer.id.inner());
                self.save().await?;
                let tx = self
                    .portal
                    .write(&System, Permission::RunBackgroundWork, Scope::Portal)
                    .await?;
                triggers::queue_other_companies(&tx, user, self.snapshot.company.id).await?;
                tx.commit().await?;
            }
        }
        Ok(())
    }

    pub(super) async fn send_contacts(&mut self) -> Result<(), Stop> {
        for member in self.snapshot.members.clone().into_values() {
            let link = self.snapshot.links.contacts.get(&member.user.id);
            let contact = if link.is_some_and(|link| link.shopify_id.is_some()) {
                self.contact_of(member.user.id)
            } else if member.assignment.role.can_order() || member.is_main_contact {
                self.join(&member.user).await?
            } else {
                // A customer can be the contact of one company only, and may order for another.
                None
            };
            if let Some(contact) = contact {
                self.email(&member.user, &contact).await?;
                self.names(&member.user, &contact).await?;
                if self.snapshot.may_order(Some(member.user.id)) {
                    self.restore_roles(&member, &contact).await?;
                    self.roles(&member, &contact).await?;
                }
            }
        }
        Ok(())
    }

    pub(super) async fn main_contact(&mut self) -> Result<(), Stop> {
        let ours = self.snapshot.main_contact();
        let Some((user, contact)) = ours.and_then(|user| Some((user, self.contact_of(user)?)))
        else {
            return Ok(());
        };
        let baseline = &self.snapshot.links.company.main_contact;
        // Removing the main contact and adding them again leaves the Shopify company with no main
        // contact.
        let was_lost = baseline.has_theirs_changed(&Some(contact.id.inner()))
            && self.remote.contacts.iter().all(|it| !it.is_main_contact);
        if !baseline.is_unsent(&ours) && !was_lost {
            return Ok(());
        }
        if !contact.is_main_contact {
            self.snapshot.links.company.main_contact = SyncBaseline::default();
            self.save().await?;
            let made = self.client.make_main_contact(&self.remote.id, &contact.id).await;
            if self.unless_refused(made, SyncIssueKind::ContactRefused.about(user))?.is_none() {
                return Ok(());
            }
        }
        self.snapshot.links.company.main_contact =
            SyncBaseline::on(&ours, &Some(contact.id.inner()));
        Ok(())
    }

    fn contact_of(&self, user: UserId) -> Option<Contact> {
        let id = self.snapshot.links.contacts.get(&user)?.shopify_id.as_deref()?;
        self.remote.contacts.iter().find(|contact| contact.id.inner() == id).cloned()
    }

    async fn email(&mut self, user: &user::Model, contact: &Contact) -> Result<(), Stop> {
        let is_unsent = self.snapshot.links.contact(user.id).email.is_unsent(&user.email);
        let Some(email) = user.email.as_ref().filter(|_| is_unsent) else { return Ok(()) };
        if contact.customer.email().is_none_or(|theirs| theirs.to_lowercase() != email.as_str()) {
            self.snapshot.links.contact(user.id).email = SyncBaseline::default();
            self.save().await?;
            let person = Person { email: Some(email.to_string()), ..Person::default() };
            let updated = self.client.update_contact(&contact.id, person).await;
            if updated.as_ref().is_err_and(|error| error.has(Code::Taken)) {
                self.issues.push(SyncIssueKind::AddressInUse.about(user.id));
                return Ok(());
            }
            if self.unless_refused(updated, SyncIssueKind::ContactRefused.about(user.id))?.is_none()
            {
                return Ok(());
            }
        }
        self.snapshot.links.contact(user.id).email = SyncBaseline::on(&user.email, &user.email);
        Ok(())
    }

    async fn names(&mut self, user: &user::Model, contact: &Contact) -> Result<(), Stop> {
        let (ours, mut customer) = (names_of_user(user), contact.customer.clone());
        if !self.snapshot.links.contact(user.id).names.is_unsent(&ours) {
            return Ok(());
        }
        if ours != names_of_customer(&customer) && ours != [None, None] {
            self.snapshot.links.contact(user.id).names = SyncBaseline::default();
            self.save().await?;
            // Shopify rejects null here, so send an empty string to clear a name.
            let sent = |ours: Option<&str>, theirs: Option<&str>| {
                ours.or(theirs.and(Some(""))).map(str::to_owned)
            };
            let ([first, last], [their_first, their_last]) = (ours, names_of_customer(&customer));
            let (first_name, last_name) = (sent(first, their_first), sent(last, their_last));
            let updated = self
                .client
                .update_contact(&contact.id, Person { email: None, first_name, last_name })
                .await;
            let Some(updated) =
                self.unless_refused(updated, SyncIssueKind::ContactRefused.about(user.id))?
            else {
                return Ok(());
            };
            customer = updated;
        }
        self.snapshot.links.contact(user.id).names =
            SyncBaseline::on(&ours, &names_of_customer(&customer));
        Ok(())
    }
}
