use accounts::companies::{self, locations, team};
use entity::{
    company::Status,
    event::{Channel, Kind},
    sync::{State, SyncIssueKind},
};
use platform::Error;
use shopify_sync::{
    self,
    webhooks::{self, Delivery},
};
use testkit::{BOSS, HOUR, NORTH_BUYER, PORTAL_ADMIN, fields};

use super::{Scene, contacts, depot, mutations, places, status};

#[tokio::test]
async fn edits_come_in_whatever_the_order_of_their_webhooks() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    store.rename_company(&scene.acme().id, "Interim");
    store.rename_company(&scene.acme().id, "Acme Ltd");
    store.edit_location(&scene.location("Depot"), |depot| {
        depot.terms = Some("gid://shopify/PaymentTermsTemplate/6".to_owned());
        let address = depot.shipping.as_mut().unwrap();
        (address.address1, address.first_name, address.city) =
            (Some("7 Quai Nord".to_owned()), None, None);
    });
    store.edit_customer(&scene.contact(NORTH_BUYER).customer.id, |it| {
        it.first_name = Some("Nord".to_owned());
    });
    let before = mutations(store);
    world.hear(store.take_webhooks().into_iter().rev()).await;

    assert_eq!(world.company_named("Acme Ltd").await.slug, "acme");
    let depot = world.location("Depot").await;
    assert_eq!(depot.shipping_address.unwrap().address_1.as_str(), "7 Quai Nord");
    assert_eq!(depot.payment_terms_id.as_deref(), Some("net-90"));
    assert_eq!(world.user(NORTH_BUYER).await.display_name(), "Nord Buyer");
    let of_store =
        world.events().await.into_iter().filter(|event| event.channel == Channel::Shopify);
    let kinds: Vec<Kind> = of_store.map(|event| event.kind).collect();
    assert_eq!(kinds, [Kind::CompanyRenamed, Kind::LocationChanged, Kind::UserChanged]);
    assert_eq!(mutations(store), before);
    scene.hear_without_echo().await;
}

#[tokio::test]
async fn people_and_roles_come_in() {
    let scene = Box::pin(Scene::set()).await;
    let (store, acme) = (&scene.store, scene.acme().id);
    let annex = store.add_location(&acme, "Annex");
    let newcomer =
        store.add_contact(&acme, &store.add_customer("New@Acme.example", "New", "Comer"));
    store.set_role(&newcomer, &annex, Some("Location admin"));
    store.set_role(&scene.contact(NORTH_BUYER).id, &annex, Some("Location admin"));
    scene.hear_without_echo().await;
    assert_eq!(
        scene.team().await,
        [
            "boss@acme.example* company_admin [Head office]",
            "new@acme.example location_admin [Annex]",
            "north@acme.example buyer [Depot, Annex]"
        ]
    );
    scene.world.in_acme("new@acme.example").await;

    store.set_main_contact(&newcomer);
    store.remove_contact(&scene.contact(NORTH_BUYER).id);
    scene.hear_without_echo().await;
    assert_eq!(
        scene.team().await,
        [
            "boss@acme.example company_admin [Head office]",
            "new@acme.example* location_admin [Annex]"
        ]
    );
    assert!(scene.world.user(NORTH_BUYER).await.is_able());
}

#[tokio::test]
async fn an_unsent_portal_edit_wins_and_the_rest_of_the_news_still_comes_in() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    world.stop_workers().await;
    let edit = depot().with("shipping_address_1", "Portal Street");
    locations::edit(&world.portal, admin, world.location_id("Depot").await, &edit.parse())
        .await
        .unwrap();
    let promotion = world.assignment("location_admin", &["Depot"]).await;
    team::change(&world.portal, admin, world.user(NORTH_BUYER).await.id, &promotion.parse())
        .await
        .unwrap();
    store.edit_location(&scene.location("Depot"), |depot| {
        depot.name = "Yard".to_owned();
        depot.shipping.as_mut().unwrap().address1 = Some("Store Street".to_owned());
    });
    store.remove_contact(&scene.contact(NORTH_BUYER).id);
    world.start_workers();
    world.hear(store.take_webhooks()).await;

    assert_eq!(places(&scene.acme())[1], "Yard | Portal Street | Portal Street | 4");
    assert_eq!(
        world.location("Yard").await.shipping_address.unwrap().address_1.as_str(),
        "Portal Street"
    );
    assert_eq!(contacts(&scene.acme())[1], "north@acme.example [Yard: Location admin]");
}

#[tokio::test]
async fn a_login_address_and_a_portal_admin_are_never_touched() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    let users = async || (world.user(NORTH_BUYER).await, world.user(PORTAL_ADMIN).await);
    let (before, team) = (users().await, scene.team().await);
    store.edit_customer(&scene.contact(NORTH_BUYER).customer.id, |it| {
        it.email = Some("thief@example.com".to_owned());
    });
    store.add_contact(&scene.acme().id, &store.add_customer(PORTAL_ADMIN, "Not", "Them"));
    scene.hear_without_echo().await;

    assert_eq!((users().await, scene.team().await), (before, team));
    assert_eq!(world.count(entity::user::Entity).await, 3);
    assert_eq!(status(world, "Acme").await, (State::Conflict, vec![SyncIssueKind::ContactLeftOut]));
}

#[tokio::test]
async fn a_company_admin_is_neither_demoted_nor_removed() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    let (team, synced) = (scene.team().await, contacts(&scene.acme()));
    store.set_role(&scene.contact(BOSS).id, &scene.location("Depot"), Some("Ordering only"));
    store.set_role(&scene.contact(BOSS).id, &scene.location("Head office"), None);
    scene.hear_without_echo().await;
    assert_eq!(scene.team().await, team);

    store.remove_contact(&scene.contact(BOSS).id);
    scene.hear_without_echo().await;
    assert_eq!(scene.team().await, team);
    assert_eq!(status(world, "Acme").await, (State::Conflict, vec![SyncIssueKind::AdminRemoved]));

    shopify_sync::admin::resync(&world.portal, admin).await.unwrap();
    world.settle_syncs().await;
    assert_eq!((contacts(&scene.acme()), status(world, "Acme").await.0), (synced, State::Synced));
}

#[tokio::test]
async fn a_deletion_archives_and_restoring_sends_it_again() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    let synced = places(&scene.acme());
    store.delete_location(&scene.location("Depot"));
    scene.hear_without_echo().await;
    assert_eq!(locations::list_after(&world.portal, admin, None, 1000).await.unwrap().len(), 1);
    let [archived] = &locations::archived(&world.portal, admin, 1).await.unwrap().rows[..] else {
        panic!()
    };
    locations::restore(&world.portal, admin, archived.id).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(places(&scene.acme()), synced);

    store.delete_company(&scene.acme().id);
    scene.hear_without_echo().await;
    assert_eq!(world.company_named("Acme").await.status, Status::Archived);
    assert_eq!(
        status(world, "Acme").await,
        (State::NotConnected, vec![SyncIssueKind::DeletedInShopify])
    );
    companies::status::set(&world.portal, admin, Status::Active).await.unwrap();
    world.settle_syncs().await;
    assert_eq!((places(&scene.acme()), scene.acme().contacts.len()), (synced, 2));
}

#[tokio::test]
async fn the_periodic_pass_catches_what_no_webhook_told() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    store.rename_company(&scene.acme().id, "Acme Ltd");
    store.add_company("Walk-in");
    world.clock.advance(HOUR);
    world.until(async || world.count(entity::company::Entity).await == 2).await;
    world.settle_syncs().await;
    assert_eq!(status(world, "Acme Ltd").await.0, State::Synced);
    assert_eq!(status(world, "Walk-in").await.0, State::Synced);
}

#[tokio::test]
async fn a_new_company_comes_in_but_the_portals_own_does_not_come_back() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    world.company("Second", "owner@second.example").await;
    world.hear(store.take_webhooks()).await;
    world.hear(store.take_webhooks()).await;
    let walk_in = store.add_company("Acme");
    store.set_main_contact(
        &store.add_contact(&walk_in, &store.add_customer("owner@walk.example", "", "")),
    );
    scene.hear_without_echo().await;

    assert_eq!(world.count(entity::company::Entity).await, 3);
    let member = super::admin_in(world, &world.company_named("Acme (2)").await.slug).await;
    assert_eq!(super::team_of(world, &member).await, ["owner@walk.example* company_admin []"]);
}

#[tokio::test]
async fn a_forged_or_repeated_webhook_sets_nothing_off() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    companies::rename(&world.portal, admin, &fields([("company_name", "Acme Ltd")]).parse())
        .await
        .unwrap();
    world.settle_syncs().await;
    let webhook = store.take_webhooks().remove(0);
    let calls = store.calls().len();
    let padded = [&webhook.body[..], b" "].concat();
    for (signature, body) in
        [("", &webhook.body), ("AAAA", &webhook.body), (&webhook.hmac, &padded)]
    {
        let forged = Delivery { id: &webhook.id, topic: &webhook.topic, signature, body };
        assert!(matches!(
            webhooks::receive(&world.portal, forged).await,
            Err(Error::Unauthenticated)
        ));
    }
    for _ in 0..2 {
        world.hear([webhook.clone()]).await;
        assert_eq!(store.calls().len(), calls + 1);
    }
}

#[tokio::test]
async fn a_webhook_about_a_retail_customer_is_answered_without_a_write() {
    let Scene { world, store, .. } = Box::pin(Scene::set()).await;
    let retail = store.add_customer("retail@example.com", "Retail", "");
    store.edit_customer(&retail, |it| it.last_name = Some("Customer".to_owned()));
    let (webhooks, calls) = (store.take_webhooks(), store.calls().len());
    assert_eq!(webhooks.len(), 1);
    world.hear(webhooks).await;
    assert_eq!(
        (world.count(entity::shopify_delivery::Entity).await, store.calls().len()),
        (0, calls)
    );
}
