//! Losing access here means losing the roles in the store, until access is back.

use std::time::Duration;

use accounts::{
    admin::manage::{self, Action},
    companies::{self, locations, team},
};
use entity::{
    company::Status,
    event::Channel,
    sync::{State, SyncIssueKind},
};
use sea_orm::ConnectionTrait;
use service::dashboard::Dashboard;
use shopify_sync::{self, revocation};
use store_double::Fault;
use testkit::{BOSS, HOUR, MINUTE, NORTH_BUYER, fields};

use super::{Scene, contacts, depot, status};

impl Scene {
    async fn set_status(&self, status: Status) {
        companies::status::set(&self.world.portal, &self.admin, status).await.unwrap();
        self.world.settle_syncs().await;
    }

    async fn act_on(&self, email: &str, action: Action) {
        let (admin, user) = (self.world.portal_admin().await, self.world.user(email).await.id);
        manage::apply(&self.world.portal, &admin, user, action).await.unwrap();
        self.world.settle_syncs().await;
    }

    fn role_count(&self) -> usize {
        self.acme().contacts.iter().map(|contact| contact.roles.len()).sum()
    }

    /// Whether a revocation shows as pending for the company, in the list, on the dashboard and
    /// for the buyer.
    async fn pending(&self) -> [bool; 4] {
        let (portal, admin) = (&self.world.portal, self.world.portal_admin().await);
        let filter = fields([("status", revocation::PENDING_FILTER)]);
        let listed = shopify_sync::admin::list(portal, &admin, &filter.parse())
            .unwrap()
            .page(portal, 1)
            .await;
        let buyer = self.world.user(NORTH_BUYER).await.id;
        [
            shopify_sync::admin::status(portal, &self.admin)
                .await
                .unwrap()
                .unwrap()
                .is_revocation_pending,
            !listed.unwrap().rows.is_empty(),
            Dashboard::load(portal, &admin).await.unwrap().pending_revocations == 1,
            revocation::is_pending_for(portal, &admin, buyer).await.unwrap(),
        ]
    }

    async fn changes_from_store(&self) -> usize {
        self.world.events().await.iter().filter(|it| it.channel == Channel::Shopify).count()
    }
}

#[tokio::test]
async fn a_suspended_or_archived_company_loses_every_role_and_gets_the_same_ones_back() {
    let scene = Box::pin(Scene::set()).await;
    let (held, team) = (scene.with_merchants_roles().await, scene.team().await);
    let changes = scene.changes_from_store().await;
    for statuses in
        [&[Status::Suspended][..], &[Status::Archived], &[Status::Suspended, Status::Archived]]
    {
        for &status in statuses {
            scene.set_status(status).await;
            scene.hear_without_echo().await;
            assert_eq!((scene.role_count(), scene.acme().contacts.len()), (0, 3), "{status}");
            assert_eq!(scene.pending().await, [false; 4]);
        }
        scene.set_status(Status::Active).await;
        scene.hear_without_echo().await;
        assert_eq!(contacts(&scene.acme()), held);
    }
    assert_eq!((scene.team().await, scene.changes_from_store().await), (team, changes));
}

#[tokio::test]
async fn a_user_gets_their_roles_back_only_once_nothing_bars_them() {
    let scene = Box::pin(Scene::set()).await;
    let held = scene.with_merchants_roles().await;
    let mut without_buyer = held.clone();
    without_buyer[2] = format!("{NORTH_BUYER} []");
    scene.act_on(NORTH_BUYER, Action::Disable).await;
    scene.hear_without_echo().await;
    assert_eq!(contacts(&scene.acme()), without_buyer);

    scene.set_status(Status::Suspended).await;
    scene.act_on(NORTH_BUYER, Action::Delete).await;
    scene.set_status(Status::Active).await;
    scene.hear_without_echo().await;
    assert_eq!(contacts(&scene.acme()), held[..2]);
    scene.act_on(NORTH_BUYER, Action::Restore).await;
    assert_eq!(contacts(&scene.acme()), without_buyer);
    scene.act_on(NORTH_BUYER, Action::Enable).await;
    scene.hear_without_echo().await;
    assert_eq!(contacts(&scene.acme()), held);
}

#[tokio::test]
async fn changes_on_either_side_during_a_suspension_grant_nothing_until_it_ends() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    scene.set_status(Status::Suspended).await;
    locations::add(&world.portal, admin, &depot().with("location_name", "Yard").parse())
        .await
        .unwrap();
    let moved = world.assignment("location_admin", &["Yard"]).await;
    team::change(&world.portal, admin, world.user(NORTH_BUYER).await.id, &moved.parse())
        .await
        .unwrap();
    world.members("imported@acme.example,Acme,buyer,Depot").await;
    world.settle_syncs().await;
    let walk_in = store.add_customer("walk-in@acme.example", "", "");
    let walk_in = store.add_contact(&scene.acme().id, &walk_in);
    store.set_role(&walk_in, &scene.location("Depot"), Some("Ordering only"));
    world.hear(store.take_webhooks()).await;
    shopify_sync::admin::resync(&world.portal, admin).await.unwrap();
    world.settle_syncs().await;
    assert_eq!((scene.role_count(), status(world, "Acme").await.0), (0, State::Synced));

    scene.set_status(Status::Active).await;
    scene.hear_without_echo().await;
    assert_eq!(
        contacts(&scene.acme()),
        [
            "boss@acme.example* [Depot: Location admin, Head office: Location admin, Yard: Location admin]",
            "imported@acme.example [Depot: Ordering only]",
            "north@acme.example [Yard: Location admin]",
            "walk-in@acme.example [Depot: Ordering only]",
        ]
    );
}

#[tokio::test]
async fn a_location_or_contact_deleted_in_the_store_during_a_suspension_stays_deleted() {
    let scene = Box::pin(Scene::set()).await;
    scene.set_status(Status::Suspended).await;
    scene.store.delete_location(&scene.location("Head office"));
    scene.store.remove_contact(&scene.contact(NORTH_BUYER).id);
    scene.set_status(Status::Active).await;
    assert_eq!(contacts(&scene.acme()), ["boss@acme.example* [Depot: Location admin]"]);
    assert_eq!(status(&scene.world, "Acme").await, (State::Synced, vec![]));
}

#[tokio::test]
async fn a_contact_removed_in_the_store_stays_removed_though_their_new_role_was_held_back() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    scene.set_status(Status::Suspended).await;
    let moved = world.assignment("location_admin", &["Head office"]).await;
    team::change(&world.portal, admin, world.user(NORTH_BUYER).await.id, &moved.parse())
        .await
        .unwrap();
    world.settle_syncs().await;
    store.remove_contact(&scene.contact(NORTH_BUYER).id);
    scene.hear_without_echo().await;
    scene.set_status(Status::Active).await;
    assert_eq!((scene.team().await.len(), scene.acme().contacts.len()), (1, 1));
}

#[tokio::test]
async fn an_admin_who_is_removed_and_added_again_in_the_store_gets_no_revoked_role_back() {
    let scene = Box::pin(Scene::set()).await;
    let (store, boss) = (&scene.store, scene.contact(BOSS));
    scene.set_status(Status::Suspended).await;
    store.remove_contact(&boss.id);
    scene.set_status(Status::Active).await;
    let again = store.add_contact(&scene.acme().id, &boss.customer.id);
    store.set_role(&again, &scene.location("Depot"), Some("Ordering only"));
    scene.world.hear(store.take_webhooks()).await;
    assert_eq!(contacts(&scene.acme())[0], "boss@acme.example* [Depot: Ordering only]");
}

#[tokio::test]
async fn a_restored_user_is_the_same_customer_whatever_their_address_in_the_store() {
    let scene = Box::pin(Scene::set()).await;
    scene.with_merchants_roles().await;
    let customer = scene.contact(NORTH_BUYER).customer.id;
    scene.store.edit_customer(&customer, |it| it.email = Some("other@acme.example".to_owned()));
    scene.hear_without_echo().await;
    let held = contacts(&scene.acme());
    scene.act_on(NORTH_BUYER, Action::Delete).await;
    scene.act_on(NORTH_BUYER, Action::Restore).await;
    assert_eq!(contacts(&scene.acme()), held);

    scene.act_on(NORTH_BUYER, Action::Delete).await;
    scene.store.delete_customer(&customer);
    scene.act_on(NORTH_BUYER, Action::Restore).await;
    assert_eq!(scene.contact(NORTH_BUYER).roles.len(), 2);
}

#[tokio::test]
async fn a_run_that_began_before_the_suspension_grants_no_role_after_it() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    let before = store.calls().len();
    let has_called = |field: &str| store.calls()[before..].iter().any(|call| call.field == field);
    store.set_latency(Duration::from_millis(400));
    world.members("new@acme.example,Acme,buyer,Depot").await;
    world.until(async || has_called("customerByIdentifier")).await;
    companies::status::set(&world.portal, admin, Status::Suspended).await.unwrap();
    store.set_latency(Duration::ZERO);
    world.settle_syncs().await;
    assert!(!has_called("companyContactAssignRoles"));
    assert_eq!(scene.role_count(), 0);
}

#[tokio::test]
async fn a_suspension_that_is_lifted_halfway_through_loses_no_role() {
    let scene = Box::pin(Scene::set()).await;
    let (held, team) = (scene.with_merchants_roles().await, scene.team().await);
    for call in 1..=3 {
        scene.store.fail_call(call, Fault::LostReply);
        scene.set_status(Status::Suspended).await;
        assert_eq!(status(&scene.world, "Acme").await.0, State::Waiting);
        scene.set_status(Status::Active).await;
        assert_eq!((contacts(&scene.acme()), scene.team().await), (held.clone(), team.clone()));
    }
}

#[tokio::test]
async fn a_revocation_shows_as_pending_until_it_has_gone_through() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    let recover = async || {
        assert_eq!(scene.pending().await, [true; 4]);
        store.fail_all(None);
        world.clock.advance(MINUTE);
        world.settle_syncs().await;
        assert_eq!(scene.pending().await, [false; 4]);
    };
    assert_eq!(scene.pending().await, [false; 4]);
    store.fail_all(Some(Fault::ErrorBefore));
    scene.set_status(Status::Suspended).await;
    recover().await;
    scene.set_status(Status::Active).await;
    for (action, undo) in [(Action::Disable, Action::Enable), (Action::Delete, Action::Restore)] {
        store.fail_all(Some(Fault::ErrorBefore));
        scene.act_on(NORTH_BUYER, action).await;
        recover().await;
        scene.act_on(NORTH_BUYER, undo).await;
    }
}

#[tokio::test]
async fn a_restored_user_returns_to_the_company_that_they_were_a_contact_of() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    world.members(&format!("{NORTH_BUYER},Other,buyer,Shop")).await;
    world.settle_syncs().await;
    let held = contacts(&scene.acme());
    scene.act_on(NORTH_BUYER, Action::Delete).await;
    world.clock.advance(HOUR);
    world.settle_syncs().await;

    // The other company is the first to reach for the customer.
    let (admin, buyer) = (world.portal_admin().await, world.user(NORTH_BUYER).await.id);
    world.stop_workers().await;
    manage::apply(&world.portal, &admin, buyer, Action::Restore).await.unwrap();
    shopify_sync::operator::sync(&world.portal, Some("other"), &|_, _| {}).await.unwrap();
    world.start_workers();
    world.settle_syncs().await;
    assert_eq!((contacts(&scene.acme()), store.companies()[1].contacts.len()), (held, 0));
    assert_eq!(status(world, "Other").await.1, [SyncIssueKind::ContactElsewhere]);
}

#[tokio::test]
async fn those_who_lost_access_before_the_upgrade_lose_their_roles_after_it() {
    let scene = Box::pin(Scene::set()).await;
    scene.world.members("owner@other.example,Other,company_admin,Shop").await;
    scene.world.settle_syncs().await;
    let held = contacts(&scene.acme());
    scene.world.stop_workers().await;
    for to_earlier_release in [
        "ALTER TABLE shopify_companies DROP COLUMN revoked_roles",
        "ALTER TABLE shopify_companies DROP COLUMN is_revoked",
        "ALTER TABLE shopify_contacts DROP COLUMN is_revoked",
        "DELETE FROM seaql_migrations WHERE version = 'm0009_revocations'",
        "UPDATE companies SET status = 'suspended' WHERE slug = 'other'",
        &format!("UPDATE users SET disabled_at = 1 WHERE email = '{BOSS}'"),
    ] {
        scene.world.db.execute_unprepared(to_earlier_release).await.unwrap();
    }
    let key = scene.world.key.clone();
    // With the same key, this is a restart whose workers are already stopped.
    let scene = Scene { world: scene.world.rekeyed(key).await, ..scene };
    scene.world.settle_syncs().await;
    assert_eq!(contacts(&scene.acme()), ["boss@acme.example* []", &held[1]]);
    assert_eq!(contacts(&scene.store.companies()[1]), ["owner@other.example* []"]);
    scene.act_on(BOSS, Action::Enable).await;
    assert_eq!(contacts(&scene.acme()), held);
}
