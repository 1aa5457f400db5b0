use accounts::{
    admin::manage,
    companies::{self, locations, main_contact, team},
    profile::{self, email_proof},
};
use entity::{
    location, shopify_contact,
    sync::{State, SyncIssueKind},
};
use futures_util::future::join_all;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};
use shopify_sync::{self, operator};
use store_double::{Address, Store};
use testkit::{
    BOSS, HOUR, NORTH_BUYER, PORTAL_ADMIN, World, application, caller, connected_to, fields,
};

use super::{NET_30, Scene, admin_in, contacts, depot, mutations, places, status};

#[tokio::test]
async fn a_company_reaches_the_store_once_verified_and_whole() {
    let (world, store) = World::with_store().await;
    let mut form = application("Acme", BOSS)
        .with("shipping_phone", "514 555 0134")
        .with("shipping_address_2", "Porte 4");
    form.remove("billing_same_as_shipping");
    for (name, value) in [
        ("first_name", "Accounts"),
        ("last_name", "Payable"),
        ("address_1", "9 Elm St"),
        ("city", "San Juan"),
        ("country_code", "PR"),
        ("postal_code", "00901"),
    ] {
        form.set(format!("billing_{name}"), value);
    }
    let token = world.apply(&form).await;
    assert_eq!(store.companies(), []);
    applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
        .await
        .unwrap();
    world.settle_syncs().await;

    let [acme] = &store.companies()[..] else { panic!() };
    let [location] = &acme.locations[..] else { panic!() };
    let text = |text: &str| Some(text.to_owned());
    let shipping = Address {
        first_name: text("Goods"),
        last_name: text("Inward"),
        recipient: None,
        phone: text("+15145550134"),
        address1: text("1 Rue Principale"),
        address2: text("Porte 4"),
        city: text("Montréal"),
        zip: text("H2X 1Y4"),
        zone_code: text("QC"),
        country_code: text("CA"),
    };
    assert_eq!((&location.shipping, &location.terms), (&Some(shipping), &text(NET_30)));
    let billing = location.billing.clone().unwrap();
    assert_eq!((billing.country_code, billing.zone_code), (text("US"), text("PR")));
    assert_eq!(contacts(acme), ["boss@acme.example* [Head office: Location admin]"]);
    assert_eq!(status(&world, "Acme").await, (State::Synced, vec![]));
    assert_eq!(store.invalid_requests(), [""; 0]);

    let link = shopify_contact::Entity::find().one(&world.db).await.unwrap().unwrap();
    let stored: Vec<_> = link.roles.0.into_values().map(|role| role.assignment_id).collect();
    assert_eq!(stored, [Some(acme.contacts[0].roles[0].id.clone())]);
    assert_eq!(link.shopify_id, text(&acme.contacts[0].id));
}

#[tokio::test]
async fn approval_is_waited_for() {
    let store = Store::start().await;
    let world = World::with(|config| {
        connected_to(&store)(config);
        config.require_approval = true;
    })
    .await;
    world.admin(PORTAL_ADMIN).await;
    let (id, _) = world.apply_and_confirm(&application("Acme", BOSS)).await;
    world.settle_syncs().await;
    assert_eq!(store.companies(), []);

    applications::approval::approve(
        &world.portal,
        &world.portal_admin().await,
        id,
        &fields([]).parse(),
    )
    .await
    .unwrap();
    world.settle_syncs().await;
    assert_eq!(store.companies().len(), 1);
}

#[tokio::test]
async fn later_changes_follow() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    let (portal, buyer) = (&world.portal, world.user(NORTH_BUYER).await.id);
    assert_eq!(
        contacts(&scene.acme()),
        [
            "boss@acme.example* [Depot: Location admin, Head office: Location admin]",
            "north@acme.example [Depot: Ordering only]"
        ]
    );

    companies::rename(portal, admin, &fields([("company_name", "Acme \"North\" \\ Co")]).parse())
        .await
        .unwrap();
    let edit = depot()
        .with("location_name", "Yard")
        .with("shipping_address_1", "3 Quai Est")
        .with("payment_terms_id", "net-60");
    locations::edit(portal, admin, world.location_id("Depot").await, &edit.parse()).await.unwrap();
    team::change(
        portal,
        admin,
        buyer,
        &world.assignment("location_admin", &["Yard", "Head office"]).await.parse(),
    )
    .await
    .unwrap();
    world.settle_syncs().await;
    assert_eq!(scene.acme().name, "Acme \"North\" \\ Co");
    assert_eq!(places(&scene.acme())[1], "Yard | 3 Quai Est | 3 Quai Est | 5");
    assert_eq!(
        contacts(&scene.acme())[1],
        "north@acme.example [Head office: Location admin, Yard: Location admin]"
    );

    locations::remove(portal, admin, world.location_id("Head office").await).await.unwrap();
    team::remove(portal, admin, buyer).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(contacts(&scene.acme()), ["boss@acme.example* [Yard: Location admin]"]);
    assert_eq!((scene.acme().locations.len(), scene.store.customers().len()), (1, 2));
    scene.hear_without_echo().await;
}

#[tokio::test]
async fn a_members_name_and_address_follow_and_deleting_them_removes_the_contact() {
    let scene = Box::pin(Scene::set()).await;
    let (world, portal) = (&scene.world, &scene.world.portal);
    let (buyer, admin) = (world.identity(NORTH_BUYER).await, world.portal_admin().await);
    profile::update(portal, &buyer, &fields([("first_name", "Nord")]).parse()).await.unwrap();
    profile::request_email_change(
        portal,
        &buyer,
        &fields([("email", "nord@acme.example")]).parse(),
    )
    .await
    .unwrap();
    let token = platform::secrets::Token::presented(&world.mail().await.token());
    email_proof::confirm(portal, &caller(), &token, None).await.unwrap();
    world.settle_syncs().await;
    let customer = scene.contact("nord@acme.example").customer;
    assert_eq!(
        (customer.first_name.as_deref(), customer.last_name.unwrap_or_default().as_str()),
        (Some("Nord"), "")
    );

    for (action, expected) in [
        (manage::Action::Disable, 2),
        (manage::Action::Delete, 1),
        (manage::Action::Restore, 2),
        (manage::Action::Erase, 1),
    ] {
        manage::apply(portal, &admin, buyer.user().id, action).await.unwrap();
        world.settle_syncs().await;
        assert_eq!(scene.acme().contacts.len(), expected, "{action}");
    }
    assert_eq!(world.count(shopify_contact::Entity).await, 1);
}

#[tokio::test]
async fn a_member_of_two_companies_is_a_conflict_until_the_first_lets_go() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    world
        .members(&format!(
            "owner@other.example,Other,company_admin,Shop\n{NORTH_BUYER},Other,buyer,Shop"
        ))
        .await;
    world.settle_syncs().await;
    assert_eq!(
        status(world, "Other").await,
        (State::Conflict, vec![SyncIssueKind::ContactElsewhere])
    );
    assert_eq!((scene.acme().contacts.len(), store.companies()[1].contacts.len()), (2, 1));
    let reasons = shopify_sync::admin::status(&world.portal, &admin_in(world, "other").await)
        .await
        .unwrap()
        .unwrap()
        .reasons;
    assert!(
        reasons[0].starts_with("north@acme.example is a contact of Acme in Shopify")
            && reasons[0].contains("until you remove them from Acme"),
        "{reasons:?}"
    );

    team::remove(&world.portal, admin, world.user(NORTH_BUYER).await.id).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(status(world, "Other").await, (State::Synced, vec![]));
    assert_eq!(contacts(&store.companies()[1])[0], "north@acme.example [Shop: Ordering only]");
}

#[tokio::test]
async fn a_namesake_is_never_adopted_and_only_a_resync_goes_past_it() {
    let store = Store::start().await;
    store.add_company("ACME");
    let (theirs, world) = (store.companies(), World::new().await);
    world.admin(PORTAL_ADMIN).await;
    world.company("Acme", BOSS).await;
    let world = world.restarted(connected_to(&store)).await;
    world.settle_syncs().await;
    assert_eq!(status(&world, "Acme").await, (State::Conflict, vec![SyncIssueKind::NameTaken]));
    assert_eq!(store.companies(), theirs);

    shopify_sync::admin::resync(&world.portal, &world.in_acme(PORTAL_ADMIN).await).await.unwrap();
    world.settle_syncs().await;
    assert_eq!((store.companies().len(), &store.companies()[0]), (2, &theirs[0]));
    assert_eq!(status(&world, "Acme").await.0, State::Synced);
}

#[tokio::test]
async fn a_refused_address_holds_up_nothing_else_and_is_shown_to_its_admins() {
    let (world, store) = World::with_store().await;
    store.refuse_zip("H2X 1Y4");
    world.company("Acme", BOSS).await;
    world.members(&format!("{NORTH_BUYER},Acme,buyer,Head office")).await;
    world.settle_syncs().await;
    let refusals = vec![SyncIssueKind::ShippingRefused];
    assert_eq!(status(&world, "Acme").await, (State::Failed, refusals));
    assert_eq!(places(&store.companies()[0]), ["Head office | - | - | 4"]);
    assert_eq!(store.companies()[0].contacts.len(), 2);
    let (boss, buyer) = (world.in_acme(BOSS).await, world.in_acme(NORTH_BUYER).await);
    assert_eq!(shopify_sync::admin::issues(&world.portal, &boss).await.unwrap().len(), 1);
    assert_eq!(shopify_sync::admin::issues(&world.portal, &buyer).await.unwrap(), []);

    let corrected = application("", "").with("shipping_postal_code", "H2X 1Y5");
    locations::edit(
        &world.portal,
        &boss,
        world.location_id("Head office").await,
        &corrected.parse(),
    )
    .await
    .unwrap();
    world.settle_syncs().await;
    assert_eq!(status(&world, "Acme").await, (State::Synced, vec![]));
    assert_eq!(
        places(&store.companies()[0]),
        ["Head office | 1 Rue Principale | 1 Rue Principale | 4"]
    );
}

#[tokio::test]
async fn a_location_that_shopify_keeps_loses_its_roles_and_comes_back_on_a_resync() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    store.place_order(&scene.location("Depot"));
    locations::remove(&world.portal, admin, world.location_id("Depot").await).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(status(world, "Acme").await, (State::Conflict, vec![SyncIssueKind::LocationKept]));
    assert_eq!(
        contacts(&scene.acme()),
        ["boss@acme.example* [Head office: Location admin]", "north@acme.example []"]
    );

    shopify_sync::admin::resync(&world.portal, admin).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(status(world, "Acme").await, (State::Synced, vec![]));
    assert_eq!(
        world.location("Depot").await.shipping_address.unwrap().address_1.as_str(),
        "2 Quai Sud"
    );
}

#[tokio::test]
async fn a_large_company_is_read_across_pages_and_a_second_run_writes_nothing() {
    let (world, store) = World::with_store().await;
    let rows = (0..60)
        .map(|n| format!("buyer{n}@big.example,Big,buyer,Site{n}\n"))
        .collect::<Vec<_>>()
        .concat();
    world.members(&format!("boss@big.example,Big,company_admin,Site0\n{rows}")).await;
    world.settle_syncs().await;
    let big = store.companies().remove(0);
    assert_eq!(
        (big.locations.len(), big.contacts.len(), big.contacts[0].roles.len()),
        (60, 61, 60)
    );

    let before = mutations(&store);
    world.clock.advance(HOUR);
    world.settle_syncs().await;
    assert_eq!((mutations(&store), status(&world, "Big").await.0), (before, State::Synced));
    assert_eq!(world.count(entity::location_assignment::Entity).await, 61);
}

#[tokio::test(flavor = "multi_thread")]
async fn runs_for_one_company_take_turns() {
    let (world, store) = World::with_store().await;
    store.set_latency(std::time::Duration::from_millis(10));
    world.company("Acme", BOSS).await;
    let runs =
        join_all((0..4).map(|_| operator::sync(&world.portal, Some("acme"), &|_, _| {}))).await;
    world.settle_syncs().await;
    assert!(runs.iter().all(|states| states.as_ref().unwrap() == &[State::Synced]), "{runs:?}");
    let mut writes = mutations(&store);
    writes.retain(|field| field != "webhookSubscriptionCreate");
    assert_eq!(
        writes,
        [
            "companyCreate",
            "companyContactCreate",
            "companyContactAssignRoles",
            "companyAssignMainContact"
        ]
    );
}

#[tokio::test]
async fn an_unverified_member_waits_for_their_verification() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    let new = fields([("email", "new@acme.example"), ("type", "company")]);
    manage::create(&world.portal, &world.portal_admin().await, &new.parse()).await.unwrap();
    let token = platform::secrets::Token::presented(&world.mail().await.token());
    team::add(
        &world.portal,
        admin,
        &world.assignment("buyer", &["Depot"]).await.with("email", "new@acme.example").parse(),
    )
    .await
    .unwrap();
    world.settle_syncs().await;
    assert_eq!(scene.store.customers().len(), 2);

    email_proof::confirm(&world.portal, &caller(), &token, None).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(contacts(&scene.acme())[1], "new@acme.example [Depot: Ordering only]");
}

#[tokio::test]
async fn a_member_of_two_companies_stays_one_customer_when_the_store_changes_their_address() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    store.edit_customer(&scene.contact(NORTH_BUYER).customer.id, |it| {
        it.email = Some("moved@example.com".to_owned());
    });
    world.members(&format!("{NORTH_BUYER},Other,company_admin,Shop")).await;
    world.settle_syncs().await;
    assert_eq!(
        (store.customers().len(), status(world, "Other").await.1),
        (2, vec![SyncIssueKind::ContactElsewhere])
    );

    store.remove_contact(&scene.contact("moved@example.com").id);
    world.hear(store.take_webhooks()).await;
    assert_eq!(status(world, "Other").await, (State::Synced, vec![]));
}

#[tokio::test]
async fn a_company_admin_made_location_admin_gets_the_role_that_the_store_withheld() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    store.set_role(&scene.contact(BOSS).id, &scene.location("Depot"), None);
    scene.hear_without_echo().await;
    let assignment = world.assignment("location_admin", &["Depot"]).await;
    team::change(&world.portal, admin, world.user(BOSS).await.id, &assignment.parse())
        .await
        .unwrap();
    world.settle_syncs().await;
    assert_eq!(contacts(&scene.acme())[0], "boss@acme.example* [Depot: Location admin]");
}

#[tokio::test]
async fn a_main_contact_who_is_removed_and_added_as_a_buyer_stays_a_buyer() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    world.stop_workers().await;
    team::remove(&world.portal, admin, world.user(BOSS).await.id).await.unwrap();
    team::add(
        &world.portal,
        admin,
        &world.assignment("buyer", &["Depot"]).await.with("email", BOSS).parse(),
    )
    .await
    .unwrap();
    world.start_workers();
    world.settle_syncs().await;
    assert_eq!(scene.team().await[0], "boss@acme.example* buyer [Depot]");
    assert_eq!(contacts(&scene.acme())[0], "boss@acme.example* [Depot: Ordering only]");
}

#[tokio::test]
async fn an_address_line_that_is_taken_away_is_cleared_in_the_store() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    for line in [Some("Porte 4"), None] {
        let edit = depot().with("shipping_address_2", line.unwrap_or_default());
        locations::edit(&world.portal, admin, world.location_id("Depot").await, &edit.parse())
            .await
            .unwrap();
        world.settle_syncs().await;
        assert_eq!(scene.acme().locations.remove(1).shipping.unwrap().address2.as_deref(), line);
        assert_eq!(status(world, "Acme").await, (State::Synced, vec![]));
    }
}

#[tokio::test]
async fn a_person_or_an_address_with_only_a_first_name_goes_out_without_a_last_one() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    world.stop_workers().await;
    world.members("sari@acme.example,Acme,buyer,Depot,Sari").await;
    world.db.execute_unprepared("UPDATE users SET last_name = ''").await.unwrap();
    let depot = world.location("Depot").await;
    let mut address = depot.shipping_address.unwrap();
    address.last_name = domain::Name::BLANK;
    let edit =
        location::Entity::update_many().col_expr(location::Column::ShippingAddress, address.into());
    edit.filter(location::Column::Id.eq(depot.id)).exec(&world.db).await.unwrap();
    shopify_sync::admin::retry(&world.portal, admin).await.unwrap();
    world.start_workers();
    world.settle_syncs().await;
    scene.hear_without_echo().await;

    assert_eq!(status(world, "Acme").await, (State::Synced, vec![]));
    for (email, first_name) in [("sari@acme.example", "Sari"), (NORTH_BUYER, "North")] {
        let customer = scene.contact(email).customer;
        assert_eq!((customer.first_name.as_deref(), customer.last_name), (Some(first_name), None));
    }
    let shipping = scene.acme().locations.remove(1).shipping.unwrap();
    assert_eq!((shipping.first_name.as_deref(), shipping.last_name), (Some("Goods"), None));
}

#[tokio::test]
async fn a_new_main_contact_goes_out_and_can_be_taken_back_after_a_lost_reply() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    for (email, fault) in
        [(NORTH_BUYER, None), (BOSS, Some(store_double::Fault::LostReply)), (NORTH_BUYER, None)]
    {
        if let Some(fault) = fault {
            store.fail_call(1, fault);
        }
        main_contact::set(&world.portal, admin, world.user(email).await.id).await.unwrap();
        world.settle_syncs().await;
        assert!(scene.contact(email).is_main, "{email}");
    }
    scene.hear_without_echo().await;
    assert_eq!(scene.team().await[1], "north@acme.example* buyer [Depot]");
}
