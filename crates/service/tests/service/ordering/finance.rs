//! The finance role: it sees orders and balances, and cannot order.

use accounts::companies::team;
use entity::sync::State;
use orders::storefront::{self, Obstacle};
use testkit::{NORTH_BUYER, SOUTH_BUYER, World, order_of};

use super::Scene;

impl Scene {
    async fn assign(&self, email: &str, role: &str, locations: &[&str]) {
        let (world, boss) = (&self.world, self.boss().await);
        let (user, input) = (world.user(email).await.id, world.assignment(role, locations).await);
        team::change(&world.portal, &boss, user, &input.parse()).await.unwrap();
        world.mails().await;
        self.hear().await;
        self.hear().await;
    }

    fn roles_in_store(&self, email: &str) -> usize {
        let mut contacts = self.store.companies().into_iter().flat_map(|it| it.contacts);
        contacts.find(|it| it.customer.email.as_deref() == Some(email)).unwrap().roles.len()
    }
}

#[tokio::test]
async fn finance_sees_every_location_unless_some_are_chosen() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(order_of(&scene.store, testkit::BOSS, "North", 100)).await;
    scene.place(order_of(&scene.store, SOUTH_BUYER, "South", 200)).await;
    for (locations, open, orders) in [(&[][..], "3.00 USD", 2), (&["South"], "2.00 USD", 1)] {
        scene.assign(NORTH_BUYER, "finance", locations).await;
        let finance = scene.world.in_acme(NORTH_BUYER).await;
        assert_eq!(scene.open(&finance).await, [open]);
        assert_eq!(scene.listed(&finance).await.len(), orders);
    }
}

#[tokio::test]
async fn finance_has_no_role_in_the_store_and_stays_finance() {
    let scene = Box::pin(Scene::set()).await;
    let world = &scene.world;
    scene.assign(NORTH_BUYER, "finance", &[]).await;
    scene.pass().await;
    assert_eq!(scene.roles_in_store(NORTH_BUYER), 0);
    assert_eq!(world.sync_of("Acme").await.state, State::Synced);
    let finance = world.in_acme(NORTH_BUYER).await;
    assert_eq!(finance.role(), Some(domain::Role::Finance));
    let refusal = storefront::destinations(&world.portal, &finance).await.unwrap().err();
    assert_eq!(refusal, Some(Obstacle::Finance));

    scene.assign(NORTH_BUYER, "buyer", &["South"]).await;
    assert_eq!(scene.roles_in_store(NORTH_BUYER), 1);
}

#[tokio::test]
async fn finance_takes_none_of_a_locations_50_places() {
    let scene = Box::pin(Scene::set()).await;
    let buyers = (0..48).map(|n| format!("buyer{n}@acme.example,Acme,buyer,South\n"));
    let rows = buyers.collect::<Vec<_>>().concat() + "books@acme.example,Acme,finance,South";
    scene.world.members(&rows).await;
    scene.assign(NORTH_BUYER, "finance", &["South"]).await;
    assert_eq!(scene.world.sync_of("Acme").await.state, State::Synced);
}

#[tokio::test]
async fn finance_that_is_imported_without_a_location_has_them_all_also_in_an_export() {
    let world = World::with_companies().await;
    world.members("books@acme.example,Acme,finance,\nnew@acme.example,Acme,buyer,Annex").await;
    assert!(world.in_acme("books@acme.example").await.assignment().unwrap().has_all_locations);
    let mut file = Vec::new();
    import::export::users(&world.portal, &mut file).await.unwrap();
    let file = String::from_utf8(file).unwrap();
    let own = file.lines().filter(|row| row.starts_with("books@"));
    let places: Vec<_> = own.filter_map(|row| row.split(',').nth(5)).collect();
    assert_eq!(places, ["North", "South", "Annex"]);
}

#[tokio::test]
async fn finance_at_one_company_can_order_for_another() {
    let scene = Box::pin(Scene::set()).await;
    let (world, email) = (&scene.world, "books@accountant.example");
    for row in ["Rival,finance,", "Acme,buyer,North"] {
        world.members(&format!("{email},{row}")).await;
        world.settle_orders().await;
    }
    scene.pass().await;
    assert_eq!(scene.roles_in_store(email), 1);
    for company in ["Acme", "Rival"] {
        assert_eq!(world.sync_of(company).await.state, State::Synced);
    }
    assert_eq!(world.member(email, "rival").await.role(), Some(domain::Role::Finance));
}
