//! Making a member a contact, within Shopify's rule of one company for each customer.

use entity::{
    SyncBaseline, UserId, company,
    shopify_contact::{self, Roles},
    sync::SyncIssueKind,
    user,
};
use platform::Result;
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait};
use shopify::{Code, Contact, Id, Person, Profile};

use super::Push;
use crate::{
    stop::Stop,
    translate::{names_of_customer, names_of_user},
};

impl Push<'_> {
    /// Adds the user as a contact, reusing their Shopify customer or creating one. A customer is
    /// never moved from another company.
    pub(super) async fn join(&mut self, user: &user::Model) -> Result<Option<Contact>, Stop> {
        // Skip unverified addresses: a mistyped one would let a stranger's customer account order
        // on the company's credit. An imported one is from the merchant's own records.
        let is_trusted = user.verified_at.is_some() || user.is_imported;
        let Some(email) = user.email.as_ref().filter(|_| is_trusted) else {
            return Ok(None);
        };
        if let Some(other) = self.contact_elsewhere(user.id).await? {
            self.snapshot.links.contacts.remove(&user.id);
            self.issues.push(SyncIssueKind::ContactElsewhere.about(user.id).noting(&other.name));
            return Ok(None);
        }
        if let Some(contact) = self.rejoin(user.id).await? {
            return Ok(Some(self.note_joined(user.id, contact)));
        }
        let profile = self.client.customer(email.as_str()).await?;
        if let Some(profile) = profile.as_ref().filter(|profile| profile.company().is_some()) {
            self.explain_absence(user.id, profile);
            return Ok(None);
        }
        let (customer, ours) = (profile.map(|profile| profile.customer), names_of_user(user));
        let link = self.snapshot.links.contact(user.id);
        let customer_id = customer.as_ref().map(|customer| customer.id.inner().to_owned());
        // The stored role links belong to the previous customer, so a different customer starts
        // without them.
        if link.customer_id != customer_id {
            link.roles = Roles::default();
        }
        (link.customer_id, link.email) = (customer_id, SyncBaseline::on(&user.email, &user.email));
        // An existing retail customer keeps the name that they have in Shopify.
        let theirs =
            customer.as_ref().map(names_of_customer).filter(|names| *names != [None, None]);
        link.names = theirs.map(|theirs| SyncBaseline::on(&ours, &theirs)).unwrap_or_default();
        self.save().await?;

        let joined = if let Some(customer) = &customer {
            self.client.assign_customer(&self.remote.id, &customer.id).await
        } else {
            let [first_name, last_name] = ours.map(|name| name.map(str::to_owned));
            let person = Person { email: Some(email.to_string()), first_name, last_name };
            self.client.create_contact(&self.remote.id, person).await
        };
        if joined.as_ref().is_err_and(|error| error.has(Code::Taken)) {
            self.forget_attempt(user.id);
            self.unfinished =
                Some(Stop::not_yet("Shopify has a customer that its lookup does not show yet"));
            return Ok(None);
        }
        let Some(contact) =
            self.unless_refused(joined, SyncIssueKind::ContactRefused.about(user.id))?
        else {
            self.forget_attempt(user.id);
            // Another company may have added the same customer concurrently.
            if let Some(taken) =
                self.client.customer(email.as_str()).await?.filter(|it| it.company().is_some())
            {
                self.issues.retain(|issue| issue.user_id != Some(user.id));
                self.explain_absence(user.id, &taken);
            }
            return Ok(None);
        };
        Ok(Some(self.note_joined(user.id, contact)))
    }

    /// Adds a restored user back by their stored customer id, because their address in Shopify may
    /// differ.
    async fn rejoin(&mut self, user: UserId) -> Result<Option<Contact>, Stop> {
        let link = self.snapshot.links.contacts.get(&user).filter(|link| link.is_revoked);
        let Some(customer) = link.and_then(|link| link.customer_id.as_deref()) else {
            return Ok(None);
        };
        match self.client.assign_customer(&self.remote.id, &Id::new(customer)).await {
            Ok(contact) => Ok(Some(contact)),
            // The customer may be deleted or belong to another company. The caller's lookup by
            // address finds out which.
            Err(shopify::Error::Refused(_)) => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    fn note_joined(&mut self, user: UserId, contact: Contact) -> Contact {
        let is_revoked = !self.snapshot.may_order(Some(user));
        let link = self.snapshot.links.contact(user);
        link.is_revoked = is_revoked;
        link.shopify_id = Some(contact.id.inner().to_owned());
        link.customer_id = Some(contact.customer.id.inner().to_owned());
        self.remote.contacts.push(contact.clone());
        contact
    }

    /// Drops the link after a failed attempt to add the contact. A restored user's link is kept, or
    /// another of their companies could claim the customer.
    fn forget_attempt(&mut self, user: UserId) {
        if !self.snapshot.links.contact(user).is_revoked {
            self.snapshot.links.contacts.remove(&user);
        }
    }

    fn explain_absence(&mut self, user: UserId, profile: &Profile) {
        let was_read = self.remote.contacts.iter().any(|it| it.customer.id == profile.customer.id);
        match profile.company().filter(|company| company.id != self.remote.id) {
            Some(other) => {
                self.issues.push(SyncIssueKind::ContactElsewhere.about(user).noting(&other.name));
            }
            // The customer is already this company's contact for a different member.
            None if was_read => self.issues.push(SyncIssueKind::AddressInUse.about(user)),
            None => self.unfinished = Some(Stop::not_yet("a contact was added during the sync")),
        }
    }

    /// Returns another company that has the user as its contact, according to the stored links.
    /// Check this before asking Shopify, where the customer may have a different address. A
    /// restored user belongs to the company that they were a contact of before being deleted.
    async fn contact_elsewhere(&self, user: UserId) -> Result<Option<company::Model>, Stop> {
        use shopify_contact::{Column, Entity};
        let links = Entity::find().select_only().column(Column::CompanyId);
        let mut has_claim = Column::ShopifyId.is_not_null();
        if !self.snapshot.links.contacts.contains_key(&user) {
            has_claim = has_claim.or(Column::IsRevoked.eq(true));
        }
        let links = links.filter(Column::UserId.eq(user)).filter(has_claim);
        let others = company::Entity::find()
            .filter(company::Column::Id.in_subquery(links.into_query()))
            .filter(company::Column::Id.ne(self.snapshot.company.id));
        Ok(others.one(self.portal.reader()).await?)
    }
}
