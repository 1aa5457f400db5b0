//! Matches Shopify contacts to portal users. A customer's e-mail address is used to find a user,
//! but never overwrites a user's address.

use accounts::{companies::team::Teammate, memberships::RoleAssignment, users};
use domain::{Email, Role, UserKind};
use entity::{
    SyncBaseline, UserId,
    event::Kind,
    sync::{SyncIssue, SyncIssueKind},
    user,
};
use platform::Result;
use shopify::{Contact, Customer};

use super::Pull;
use crate::translate::{line, names_of_customer, names_of_user};

impl Pull<'_> {
    pub(super) async fn contacts(&mut self) -> Result<()> {
        // Handle linked contacts first, so that a new contact with the same address cannot take
        // over their user.
        let mut contacts: Vec<_> =
            self.remote.contacts.iter().map(|it| (self.known(it), it)).collect();
        contacts.sort_by_key(|(user, _)| user.is_none());
        let mut seen = Vec::new();
        for (known, contact) in contacts {
            let found = match known {
                Some(user) => Some((user, false)),
                None => self.meet(contact, &seen).await?,
            };
            let Some((user, is_new)) = found else {
                let number = shopify::number_of(contact.customer.id.inner()).unwrap_or_default();
                self.issues.push(SyncIssue::from(SyncIssueKind::ContactLeftOut).noting(&number));
                continue;
            };
            let link = self.snapshot.links.contact(user);
            link.shopify_id = Some(contact.id.inner().to_owned());
            link.customer_id = Some(contact.customer.id.inner().to_owned());
            self.follow_names(user, &contact.customer).await?;
            self.follow_assignment(user, contact, is_new).await?;
            seen.push(user);
        }
        let linked = self.snapshot.links.contacts.keys().copied();
        for user in linked.filter(|user| !seen.contains(user)).collect::<Vec<_>>() {
            self.follow_removal(user).await?;
        }
        Ok(())
    }

    /// Finds the user linked to a contact by customer id. If the response with that id was lost,
    /// matches on the e-mail address that was sent.
    fn known(&self, Contact { customer, .. }: &Contact) -> Option<UserId> {
        let email = email_of(customer);
        let link = self.snapshot.links.contacts.values().find(|link| match &link.customer_id {
            Some(id) => id == customer.id.inner(),
            None => !link.email.is_unsent(&email),
        });
        link.map(|link| link.user_id)
    }

    /// Finds or creates the user for an unlinked contact, and also returns whether they are new to
    /// the company. Returns `None` if the contact cannot be imported.
    async fn meet(
        &mut self,
        contact: &Contact,
        taken: &[UserId],
    ) -> Result<Option<(UserId, bool)>> {
        let theirs = contact.customer.email().unwrap_or_default();
        let Some(email) = users::email_as_stored(&self.tx.db, theirs).await? else {
            return Ok(None);
        };
        let user = match users::by_email(&self.tx.db, &email).await? {
            Some(user) if !user.is_placeholder => user,
            Some(user) if !users::is_replaceable_placeholder(&user) => return Ok(None),
            _ => self.add_user(email, &contact.customer).await?,
        };
        if user.kind == UserKind::Admin || user.deleted_at.is_some() || taken.contains(&user.id) {
            return Ok(None);
        }
        let (id, link) = (user.id, self.snapshot.links.contact(user.id));
        link.email = SyncBaseline::on(&user.email, &user.email);
        link.names = SyncBaseline::on(&names_of_user(&user), &names_of_customer(&contact.customer));
        let is_new = !self.snapshot.members.contains_key(&id);
        let assignment = RoleAssignment::new(Role::Buyer, Vec::new());
        self.snapshot.members.entry(id).or_insert(Teammate {
            user,
            assignment,
            is_main_contact: false,
        });
        Ok(Some((id, is_new)))
    }

    /// Creates the user as verified: the merchant entered the address, and signing in still needs a
    /// code sent to it.
    async fn add_user(&self, email: Email, customer: &Customer) -> Result<user::Model> {
        let user = users::draft(UserKind::Company, Some(email), self.tx.now);
        users::add(self.tx, user::Model { verified_at: Some(self.tx.now), ..named(user, customer) })
            .await
    }

    async fn follow_names(&mut self, id: UserId, customer: &Customer) -> Result<()> {
        let Some(member) = self.snapshot.members.get_mut(&id) else { return Ok(()) };
        let (baseline, theirs) =
            (&mut self.snapshot.links.contact(id).names, names_of_customer(customer));
        if !baseline.has_shopify_change(&names_of_user(&member.user), &theirs) {
            return Ok(());
        }
        member.user =
            users::save(self.tx, &member.user, named(member.user.clone(), customer)).await?;
        *baseline = SyncBaseline::on(&names_of_user(&member.user), &theirs);
        let user = member.user.clone();
        self.record(Kind::UserChanged, |event| event.about(&user)).await
    }
}

fn email_of(customer: &Customer) -> Option<Email> {
    Email::parse(customer.email()?).ok()
}

fn named(user: user::Model, customer: &Customer) -> user::Model {
    let [first_name, last_name] = names_of_customer(customer).map(|name| name.and_then(line));
    user::Model { first_name, last_name, ..user }
}
