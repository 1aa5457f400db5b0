use accounts::companies;
use entity::{
    company::Status,
    installation,
    sync::{State, SyncIssueKind},
};
use platform::Rule;
use sea_orm::{ActiveModelTrait, ConnectionTrait, EntityTrait, IntoActiveModel, Set};
use shopify_sync::{self, Halt, Settings, connection::Trouble, operator};
use store_double::{Fault, Store};
use testkit::{BOSS, MINUTE, PORTAL_ADMIN, World, application, caller, connected_to, fields};

use super::{Scene, contacts, places, status};
use crate::rule;

#[tokio::test]
async fn connecting_later_sends_the_backlog_with_its_terms_mapped() {
    let world = World::new().await;
    world.admin(PORTAL_ADMIN).await;
    for (name, terms) in
        [("One", "receipt"), ("Two", "fulfilment"), ("Three", "net-45"), ("Four", "net-7")]
    {
        let form =
            application(name, &format!("{name}@example.com")).with("payment_terms_id", terms);
        applications::confirm(
            &world.portal,
            &caller(),
            &fields([("token", &world.apply(&form).await)]).parse(),
        )
        .await
        .unwrap();
    }
    let tally =
        shopify_sync::admin::tally(&world.portal, &world.portal_admin().await).await.unwrap();
    assert_eq!(tally[0], (State::NotConnected, 4));
    assert_eq!(rule(&operator::check(&world.portal).await), Rule::Standalone);

    let store = Store::start().await;
    store.remove_terms("gid://shopify/PaymentTermsTemplate/2");
    let world = world.restarted(connected_to(&store)).await;
    world.settle_syncs().await;
    let terms_of = |name: &str| {
        let company = store.companies().into_iter().find(|it| it.name == name).unwrap();
        places(&company)[0].rsplit(' ').next().unwrap().to_owned()
    };
    assert_eq!(["One", "Two", "Three", "Four"].map(terms_of), ["1", "9", "8", "-"]);
    assert_eq!(status(&world, "Four").await, (State::Failed, vec![SyncIssueKind::TermsUnknown]));
}

#[tokio::test]
async fn edits_made_while_standalone_go_out_on_reconnecting() {
    let Scene { world, store, admin } = Box::pin(Scene::set()).await;
    let world = world.restarted(|config| config.shopify = Settings::default()).await;
    world.until(async || world.count(entity::sync::Entity).await == 0).await;
    companies::rename(&world.portal, &admin, &fields([("company_name", "Acme Ltd")]).parse())
        .await
        .unwrap();
    let world = world.restarted(connected_to(&store)).await;
    world.settle_syncs().await;
    assert_eq!(store.companies().iter().map(|it| &it.name).collect::<Vec<_>>(), ["Acme Ltd"]);
}

#[tokio::test]
async fn a_frozen_or_locked_shop_pauses_everything_and_loses_nothing() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    let overseer = world.portal_admin().await;
    for (http_status, halt) in
        [(402, Halt::Frozen), (423, Halt::Locked), (404, Halt::NoSuchShop), (401, Halt::BadToken)]
    {
        let name = format!("Acme {http_status}");
        store.fail_all(Some(Fault::Status(http_status)));
        companies::rename(&world.portal, admin, &fields([("company_name", &name)]).parse())
            .await
            .unwrap();
        let trouble = async || {
            shopify_sync::admin::connection(&world.portal, &overseer)
                .await
                .unwrap()
                .unwrap()
                .trouble
        };
        world
            .until(async || trouble().await.is_some() && world.sync_of(&name).await.lease == 0)
            .await;
        assert_eq!(trouble().await, Some(Trouble::Halted(halt)));
        assert_eq!(
            (status(world, &name).await, world.company_named(&name).await.status),
            ((State::Waiting, vec![]), Status::Active)
        );

        store.fail_all(None);
        world.clock.advance(MINUTE);
        world.settle_syncs().await;
        assert_eq!((scene.acme().name, trouble().await), (name, None));
    }
}

#[tokio::test]
async fn a_run_that_keeps_failing_ends_as_failed_and_can_be_retried() {
    let Scene { world, store, admin } = Box::pin(Scene::set()).await;
    world.stop_workers().await;
    world.db.execute_unprepared("UPDATE syncs SET attempts = 13, due_at = 1").await.unwrap();
    let connection_check = 4;
    store.fail_call(connection_check, Fault::InternalError);
    world.start_workers();
    world.settle_syncs().await;
    assert_eq!(status(&world, "Acme").await, (State::Failed, vec![SyncIssueKind::Interrupted]));

    shopify_sync::admin::retry(&world.portal, &admin).await.unwrap();
    world.settle_syncs().await;
    assert_eq!(status(&world, "Acme").await, (State::Synced, vec![]));
}

#[tokio::test]
async fn another_shop_is_left_alone_until_the_operator_switches_to_it() {
    let Scene { world, store, .. } = Box::pin(Scene::set()).await;
    let other = Store::start().await;
    // Every double has the same domain, so the remembered one is what changes.
    let remembered = installation::Entity::find_by_id("shopify-connection");
    let mut remembered = remembered.one(&world.db).await.unwrap().unwrap().into_active_model();
    let text = String::from_utf8(remembered.value.unwrap()).unwrap();
    remembered.value = Set(text.replace("test-shop", "old-shop").into());
    remembered.update(&world.db).await.unwrap();
    let world = world.restarted(connected_to(&other)).await;
    let refusal = operator::sync(&world.portal, None, &|_, _| {}).await.unwrap_err().to_string();
    assert!(refusal.contains("another store than old-shop.myshopify.com"), "{refusal}");
    assert_eq!(other.companies(), []);

    assert!(operator::switch(&world.portal).await.unwrap().is_unsubscribed);
    assert_eq!(store.subscriptions(), []);
    assert_eq!(rule(&operator::switch(&world.portal).await), Rule::SameShop);
    world.settle_syncs().await;
    assert_eq!(contacts(&other.companies()[0]), contacts(&store.companies()[0]));
    assert_eq!(world.in_acme(BOSS).await.company().status, Status::Active);
}

#[tokio::test]
async fn the_check_reads_real_records_and_notices_legacy_accounts() {
    let (world, store) = World::with_store().await;
    let warnings = async || operator::check(&world.portal).await.unwrap().warnings;
    assert!(warnings().await[0].contains("no customer yet"));
    world.company("Acme", BOSS).await;
    world.settle_syncs().await;
    assert_eq!(warnings().await, [""; 0]);
    store.use_legacy_accounts();
    assert!(warnings().await[0].contains("legacy customer accounts"));

    world.admin(PORTAL_ADMIN).await;
    for field in [
        "Customer.firstName",
        "CustomerEmailAddress.emailAddress",
        "CompanyContactRole.name",
        "CompanyAddress.lastName",
    ] {
        store.deny_fields(&[field]);
        let refusal = operator::check(&world.portal).await.unwrap_err().to_string();
        assert!(refusal.contains(field), "{refusal}");
    }
    let checked =
        shopify_sync::admin::check_now(&world.portal, &world.portal_admin().await).await.unwrap();
    assert!(matches!(checked.trouble, Some(Trouble::Halted(Halt::AccessDenied(_)))));
}

#[tokio::test]
async fn a_new_public_url_ends_the_subscriptions_of_the_old_one() {
    let (world, store) = World::with_store().await;
    let url = "https://b2b.example.com".to_owned().try_into().unwrap();
    let world = world.restarted(|config| config.public_url = url).await;
    let is_new = |(_, uri): &(String, String)| uri == "https://b2b.example.com/webhooks/shopify";
    world.until(async || store.subscriptions().iter().all(is_new)).await;
    assert_eq!(store.subscriptions().len(), 14);
}
