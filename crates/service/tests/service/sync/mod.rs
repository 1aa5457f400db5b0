//! The portal beside a store double.

mod capacity;
mod checkout;
mod commerce;
mod connection;
mod faults;
mod import;
mod inbound;
mod outbound;
mod registration;
mod revocation;
mod selftest;

use accounts::{
    access::Member,
    companies::{locations, team},
};
use domain::Fields;
use entity::sync::{State, SyncIssueKind};
use store_double::{Company, Store};
use testkit::{BOSS, NORTH_BUYER, PORTAL_ADMIN, World, application};

const NET_30: &str = "gid://shopify/PaymentTermsTemplate/4";

/// Acme, synced: its admin, Head office, and a buyer at Depot.
struct Scene {
    world: World,
    store: Store,
    /// A portal admin within Acme.
    admin: Member,
}

impl Scene {
    async fn set() -> Self {
        let (world, store) = Box::pin(World::with_store()).await;
        world.admin(PORTAL_ADMIN).await;
        Box::pin(world.company("Acme", BOSS)).await;
        let admin = world.in_acme(PORTAL_ADMIN).await;
        locations::add(&world.portal, &admin, &depot().parse()).await.unwrap();
        world.members(&format!("{NORTH_BUYER},Acme,buyer,Depot,North,Buyer")).await;
        world.settle_syncs().await;
        store.take_webhooks();
        Self { world, store, admin }
    }

    fn acme(&self) -> Company {
        self.store.companies().remove(0)
    }

    fn location(&self, name: &str) -> String {
        self.acme().locations.into_iter().find(|it| it.name == name).unwrap().id
    }

    fn contact(&self, email: &str) -> store_double::Contact {
        let is_theirs = |it: &store_double::Contact| it.customer.email.as_deref() == Some(email);
        self.acme().contacts.into_iter().find(is_theirs).unwrap()
    }

    /// Delivers the pending webhooks, and checks that nothing is written back.
    async fn hear_without_echo(&self) {
        let before = mutations(&self.store);
        self.world.hear(self.store.take_webhooks()).await;
        self.world.clock.advance(testkit::HOUR);
        self.world.settle_syncs().await;
        assert_eq!(mutations(&self.store), before);
    }

    /// Has the merchant give roles that the portal would not: less for the admin, and one to a
    /// contact who is no member. Gives the contacts as they then are.
    async fn with_merchants_roles(&self) -> Vec<String> {
        let (store, boss) = (&self.store, self.contact(BOSS).id);
        let [head_office, depot] = ["Head office", "Depot"].map(|name| self.location(name));
        store.set_role(&boss, &head_office, None);
        store.set_role(&boss, &depot, Some("Ordering only"));
        store.set_role(&self.contact(NORTH_BUYER).id, &head_office, Some("Location admin"));
        let outsider =
            store.add_contact(&self.acme().id, &store.add_customer(PORTAL_ADMIN, "", ""));
        store.set_role(&outsider, &depot, Some("Ordering only"));
        self.hear_without_echo().await;
        contacts(&self.acme())
    }

    async fn team(&self) -> Vec<String> {
        team_of(&self.world, &self.admin).await
    }
}

fn depot() -> Fields {
    application("", "").with("location_name", "Depot").with("shipping_address_1", "2 Quai Sud")
}

fn mutations(store: &Store) -> Vec<String> {
    store.calls().into_iter().filter(|call| call.is_mutation).map(|call| call.field).collect()
}

async fn status(world: &World, company: &str) -> (State, Vec<SyncIssueKind>) {
    let sync = world.sync_of(company).await;
    (sync.state, sync.issues.0.iter().map(|issue| issue.kind).collect())
}

async fn admin_in(world: &World, slug: &str) -> Member {
    world.member(PORTAL_ADMIN, slug).await
}

/// A line for each of the store's contacts: address, a star for the main one, and roles.
fn contacts(company: &Company) -> Vec<String> {
    let name_of = |id: &str| &company.locations.iter().find(|it| it.id == id).unwrap().name;
    let mut lines: Vec<String> = (company.contacts.iter())
        .map(|contact| {
            let mut roles: Vec<String> = contact
                .roles
                .iter()
                .map(|it| format!("{}: {}", name_of(&it.location_id), it.role))
                .collect();
            roles.sort();
            let (email, star) =
                (contact.customer.email.as_ref().unwrap(), if contact.is_main { "*" } else { "" });
            format!("{email}{star} [{}]", roles.join(", "))
        })
        .collect();
    lines.sort();
    lines
}

/// A line for each of the store's locations: name, street, billing street and terms.
fn places(company: &Company) -> Vec<String> {
    let street = |address: &Option<store_double::Address>| {
        address.as_ref().and_then(|it| it.address1.clone())
    };
    let line = |it: &store_double::Location| {
        let terms = it.terms.as_deref().and_then(|id| id.rsplit('/').next()).map(str::to_owned);
        let parts = [Some(it.name.clone()), street(&it.shipping), street(&it.billing), terms];
        parts.map(|part| part.unwrap_or_else(|| "-".to_owned())).join(" | ")
    };
    company.locations.iter().map(line).collect()
}

/// The portal's side of [`contacts`].
async fn team_of(world: &World, member: &Member) -> Vec<String> {
    let locations = locations::list_after(&world.portal, member, None, 1000).await.unwrap();
    let mut lines: Vec<String> =
        (team::list_after(&world.portal, member, None, 1000).await.unwrap().iter())
            .map(|it| {
                let held = locations
                    .iter()
                    .filter(|location| it.assignment.locations.contains(&location.id));
                let held: Vec<&str> = held.map(|location| location.name.as_str()).collect();
                let star = if it.is_main_contact { "*" } else { "" };
                format!("{}{star} {} [{}]", it.user.handle(), it.assignment.role, held.join(", "))
            })
            .collect();
    lines.sort();
    lines
}
