//! A failure at every call of a full sync, and a backlog under a tight budget.

use accounts::{
    access::{CompanyKey, Identity, Member},
    admin::manage::{self, Action},
    companies::{self, commerce, locations, team},
};
use applications::approval;
use entity::{
    company::Status,
    job,
    sync::{self, State},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use serde_json::json;
use store_double::{Fault, Store};
use testkit::{
    BOSS, MINUTE, NORTH_BUYER, PORTAL_ADMIN, World, application, caller, connected_to, fields,
    from_json,
};

use super::{contacts, depot, mutations, places, status};

#[derive(Clone, Copy)]
enum Mishap {
    Answer(Fault),
    /// The reply is lost, and the search misses the new company for a while.
    Lag,
    /// The process dies when the store has done the work but not yet answered.
    Crash,
}

#[derive(Debug, Clone, Copy)]
enum Step {
    Company(Status),
    User(Action),
}

struct Trial {
    world: World,
    store: Store,
    admin: Identity,
    mishap: Mishap,
}

impl Trial {
    /// Each round is a new company, with the mishap one call later, until it comes too late to hit.
    async fn run(mishap: Mishap) {
        let (world, store) = World::with_store().await;
        world.admin(PORTAL_ADMIN).await;
        let trial = Self { admin: world.identity(PORTAL_ADMIN).await, world, store, mishap };
        let calls = Box::pin(trial.round(0, [None, None])).await;
        assert!(calls.iter().all(|&calls| calls >= 10), "{calls:?}");
        for call in 0..calls[0].max(calls[1]) {
            Box::pin(trial.round(call + 1, calls.map(|calls| (call < calls).then_some(call))))
                .await;
        }
        assert_eq!(trial.store.invalid_requests(), [""; 0]);
        let rounds = trial.world.count(entity::company::Entity).await;
        assert_eq!(trial.store.companies().len() as u64, rounds);
        assert_eq!(trial.store.customers().len() as u64, rounds * 3);
    }

    /// A first sync, then one of every later change. Gives how many calls each took.
    async fn round(&self, round: usize, hit: [Option<usize>; 2]) -> [usize; 2] {
        let (world, portal) = (&self.world, &self.world.portal);
        let (name, renamed) = (format!("First{round}"), format!("Renamed{round}"));
        let [boss, buyer, leaver] =
            ["boss", "buyer", "leaver"].map(|who| format!("{who}{round}@example.com"));
        self.store.add_customer(&buyer, "Retail", "Customer");
        let token = world.apply(&application(&name, &boss)).await;

        world.stop_workers().await;
        let confirmed =
            applications::confirm(portal, &caller(), &fields([("token", &token)]).parse())
                .await
                .unwrap();
        let admin = Member::check(
            portal,
            self.admin.clone(),
            CompanyKey::Id(confirmed.company.unwrap().id),
        )
        .await
        .unwrap();
        let depot_id = locations::add(portal, &admin, &depot().parse()).await.unwrap().id;
        world.members(&format!("{buyer},{name},buyer,Depot\n{leaver},{name},buyer,Depot")).await;
        let first = self.sync(&name, hit[0]).await;
        let company = self.store.companies().pop().unwrap();
        assert_eq!(
            places(&company),
            [
                "Head office | 1 Rue Principale | 1 Rue Principale | 4",
                "Depot | 2 Quai Sud | 2 Quai Sud | 4"
            ],
            "{name}"
        );
        assert_eq!(
            contacts(&company),
            [
                format!("{boss}* [Depot: Location admin, Head office: Location admin]"),
                format!("{buyer} [Depot: Ordering only]"),
                format!("{leaver} [Depot: Ordering only]")
            ]
        );

        world.stop_workers().await;
        companies::rename(portal, &admin, &fields([("company_name", &renamed)]).parse())
            .await
            .unwrap();
        let yard = depot().with("location_name", "Yard").with("shipping_address_1", "3 Quai Est");
        locations::edit(portal, &admin, depot_id, &yard.with("payment_terms_id", "net-60").parse())
            .await
            .unwrap();
        locations::remove(
            portal,
            &admin,
            locations::list_after(portal, &admin, None, 1000).await.unwrap()[0].id,
        )
        .await
        .unwrap();
        let promotion =
            fields([("role", "location_admin")]).with(format!("locations.{depot_id}"), "true");
        team::change(portal, &admin, world.user(&buyer).await.id, &promotion.parse())
            .await
            .unwrap();
        team::remove(portal, &admin, world.user(&leaver).await.id).await.unwrap();
        // The leaver's notice would be caught in the crash too, and turn up in the next round.
        let notice = job::Entity::delete_many().filter(job::Column::Lane.eq(job::Lane::Mail));
        assert_eq!(notice.exec_with_returning(&world.db).await.unwrap().len(), 1);
        let second = self.sync(&renamed, hit[1]).await;
        let company = self.store.companies().pop().unwrap();
        assert_eq!(
            (&company.name, places(&company)),
            (&renamed, vec!["Yard | 3 Quai Est | 3 Quai Est | 5".to_owned()])
        );
        assert_eq!(
            contacts(&company),
            [format!("{boss}* [Yard: Location admin]"), format!("{buyer} [Yard: Location admin]")]
        );
        assert_eq!(
            super::team_of(world, &admin).await,
            [format!("{boss}* company_admin []"), format!("{buyer} location_admin [Yard]")]
        );
        [first, second]
    }

    /// Like [`Self::run`], for an approval that sets everything, and then a change to all of it.
    async fn run_approvals(mishap: Mishap) {
        let (world, store) = World::with_store().await;
        let offers = [store.add_catalog("Trade"), store.add_market("Wholesale")];
        let world = world.restarted(|config| config.require_approval = true).await;
        world.admin(PORTAL_ADMIN).await;
        let question =
            json!({ "key": "trade", "label": "Trade", "type": "text", "metafield": true });
        world.design_form(json!({ "questions": [question] })).await;
        world.clock.advance(MINUTE * 10);
        let trial = Self { admin: world.identity(PORTAL_ADMIN).await, world, store, mishap };
        let calls = Box::pin(trial.approval(0, [None, None], &offers)).await;
        let made = mutations(&trial.store);
        for mutation in [
            "companyLocationTaxSettingsUpdate",
            "catalogContextUpdate",
            "marketUpdate",
            "metafieldsSet",
        ] {
            assert!(made.iter().any(|it| it == mutation), "{mutation}");
        }
        for call in 0..calls[0].max(calls[1]) {
            let hit = calls.map(|calls| (call < calls).then_some(call));
            Box::pin(trial.approval(call + 1, hit, &offers)).await;
        }
        assert_eq!(trial.store.invalid_requests(), [""; 0]);
        assert_eq!(trial.store.companies().len(), calls[0].max(calls[1]) + 1);
    }

    async fn approval(
        &self,
        round: usize,
        hit: [Option<usize>; 2],
        [catalog, market]: &[String; 2],
    ) -> [usize; 2] {
        let (world, portal, name) = (&self.world, &self.world.portal, format!("Approved{round}"));
        let application =
            application(&name, &format!("a{round}@example.com")).with("answers.trade", "Grocer");
        let (id, _) = world.apply_and_confirm(&application).await;
        let settings = [
            json!({ "catalog": catalog, "tax_id": "123456782", "tax_exempt": true, "exemptions": ["US_CA_RESELLER_EXEMPTION"], "order_review": true, "deposit": 20.0 }),
            json!({ "catalog": market, "tax_id": null, "tax_exempt": false, "exemptions": ["US_TX_RESELLER_EXEMPTION"], "order_review": false, "deposit": 35.0 }),
        ];
        let admin = accounts::access::Admin::check(self.admin.clone()).unwrap();
        let mut calls = [0; 2];
        for (step, wanted) in settings.iter().enumerate() {
            world.stop_workers().await;
            if step == 0 {
                Box::pin(approval::approve(portal, &admin, id, &from_json(wanted))).await.unwrap();
                // The applicant's mail would be caught in the crash too.
                job::Entity::delete_many()
                    .filter(job::Column::Lane.eq(job::Lane::Mail))
                    .exec(&world.db)
                    .await
                    .unwrap();
            } else {
                let member =
                    Member::as_admin(portal, &admin, CompanyKey::Slug(&name.to_lowercase()))
                        .await
                        .unwrap();
                commerce::change(portal, &member, &from_json(wanted)).await.unwrap();
            }
            calls[step] = self.sync(&name, hit[step]).await;
            let company = self.store.companies().pop().unwrap();
            let [it] = &company.locations[..] else { panic!("{company:?}") };
            let stored = json!({
                "catalog": Vec::from_iter(it.catalogs.clone()).join(" "), "tax_id": it.tax_id, "tax_exempt": it.tax_exempt,
                "exemptions": it.exemptions, "order_review": it.checkout_to_draft, "deposit": it.deposit,
            });
            assert_eq!(stored, *wanted, "step {step}, {hit:?}");
            assert_eq!(json!(company.metafields), json!({ "anteroom.trade": "Grocer" }));
            let own = locations::all(&world.db, world.company_named(&name).await.id).await.unwrap();
            assert_eq!(json!(own[0].commerce), *wanted, "step {step}, {hit:?}");
        }
        calls
    }

    /// Takes access away and gives it back in each way, with the mishap at each call in turn.
    async fn run_revocations(mishap: Mishap) {
        let scene = Box::pin(super::Scene::set()).await;
        scene.with_merchants_roles().await;
        scene.store.remove_contact(&scene.contact(PORTAL_ADMIN).id);
        let (held, team) = (contacts(&scene.acme()), scene.team().await);
        let super::Scene { world, store, admin: member } = scene;
        let trial = Self { admin: world.identity(PORTAL_ADMIN).await, world, store, mishap };
        let (world, admin) = (&trial.world, trial.world.portal_admin().await);
        let boss = world.user(BOSS).await.id;
        let (without_boss, nobody) = (format!("{BOSS}* []"), format!("{NORTH_BUYER} []"));
        let steps = [
            (Step::Company(Status::Suspended), vec![without_boss.clone(), nobody]),
            (Step::Company(Status::Active), held.clone()),
            (Step::User(Action::Disable), vec![without_boss, held[1].clone()]),
            (Step::User(Action::Enable), held.clone()),
            (Step::User(Action::Delete), vec![held[1].clone()]),
            (Step::User(Action::Restore), held.clone()),
        ];
        let mut calls = [0; 6];
        for call in std::iter::once(None).chain((0..).map(Some)) {
            if call.is_some_and(|call| calls.iter().all(|&made| call >= made)) {
                break;
            }
            for ((step, expected), made) in steps.iter().zip(&mut calls) {
                world.stop_workers().await;
                match *step {
                    Step::User(action) => manage::apply(&world.portal, &admin, boss, action).await,
                    Step::Company(status) => {
                        companies::status::set(&world.portal, &member, status).await
                    }
                }
                .unwrap();
                let now_made = trial.sync("Acme", call.filter(|call| call < made)).await;
                *made = if call.is_none() { now_made } else { *made };
                assert_eq!(contacts(&trial.store.companies()[0]), *expected, "{step:?}, {call:?}");
            }
            assert_eq!(super::team_of(world, &member).await, team, "{call:?}");
        }
    }

    async fn sync(&self, company: &str, hit: Option<usize>) -> usize {
        let Self { world, store, mishap, .. } = self;
        let before = store.calls().len();
        if let Some(call) = hit {
            store.lag_search(if matches!(mishap, Mishap::Lag) { 3 } else { 0 });
            let fault = match *mishap {
                Mishap::Answer(fault) => fault,
                Mishap::Lag => Fault::LostReply,
                Mishap::Crash => Fault::HangAfter,
            };
            store.fail_call(call, fault);
        }
        world.start_workers();
        if let (Some(call), Mishap::Crash) = (hit, mishap) {
            world.until(async || store.calls().len() > before + call).await;
            world.kill_workers().await;
            world.clock.advance(MINUTE / 2);
            world.start_workers();
        }
        // Time passes only for what is waiting to be retried, so no lease runs out under a live run.
        let admin = accounts::access::Admin::check(self.admin.clone()).unwrap();
        world
            .until(async || {
                let sync = world.sync_of(company).await;
                let connection =
                    shopify_sync::admin::connection(&world.portal, &admin).await.unwrap().unwrap();
                let retry_at =
                    if connection.trouble.is_some() { connection.next_check } else { sync.due_at };
                if sync.state == State::Waiting && sync.lease == 0 {
                    world.clock.advance(world.portal.now().until(retry_at));
                }
                sync.state != State::Waiting
            })
            .await;
        assert_eq!(status(world, company).await, (State::Synced, vec![]), "at call {hit:?}");
        assert!(
            hit.is_none_or(|call| store.calls().len() > before + call),
            "call {hit:?} was never made"
        );
        store.calls().len() - before
    }
}

macro_rules! trials {
    ($($name:ident: $mishap:expr,)*) => {$(
        mod $name {
            use super::*;

            #[tokio::test]
            async fn in_a_companys_life() {
                Box::pin(Trial::run($mishap)).await;
            }

            #[tokio::test]
            async fn in_an_approval() {
                Box::pin(Trial::run_approvals($mishap)).await;
            }
        }
    )*};
}

#[tokio::test]
async fn revoking_and_restoring_survive_a_lost_reply() {
    Box::pin(Trial::run_revocations(Mishap::Answer(Fault::LostReply))).await;
}

#[tokio::test]
async fn revoking_and_restoring_survive_a_500_before_the_work() {
    Box::pin(Trial::run_revocations(Mishap::Answer(Fault::ErrorBefore))).await;
}

#[tokio::test]
async fn revoking_and_restoring_survive_a_crash() {
    Box::pin(Trial::run_revocations(Mishap::Crash)).await;
}

trials! {
    a_lost_reply: Mishap::Answer(Fault::LostReply),
    a_500_before_the_work: Mishap::Answer(Fault::ErrorBefore),
    a_500_after_the_work: Mishap::Answer(Fault::ErrorAfter),
    a_throttle: Mishap::Answer(Fault::Throttle),
    an_expired_token: Mishap::Answer(Fault::ExpiredToken),
    a_lagging_search: Mishap::Lag,
    a_crash: Mishap::Crash,
}

#[tokio::test]
async fn an_edit_that_is_taken_back_after_a_lost_reply_is_not_brought_in_again() {
    let scene = Box::pin(super::Scene::set()).await;
    let super::Scene { world, store, admin } = &scene;
    store.fail_call(1, Fault::LostReply);
    for name in ["Mistake", "Acme"] {
        companies::rename(&world.portal, admin, &fields([("company_name", name)]).parse())
            .await
            .unwrap();
        world.settle_syncs().await;
        assert_eq!(scene.acme().name, name);
    }
    assert_eq!(status(world, "Acme").await.0, State::Synced);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_thousand_companies_drain_within_the_budget_while_codes_go_out() {
    let (store, world) = (Store::start().await, World::new().await);
    let rows = (0..1000).map(|n| format!("boss@c{n}.example,Company{n},company_admin,Site\n"));
    world.members(&rows.collect::<Vec<_>>().concat()).await;
    // An enterprise shop's rate, in a bucket so small that unpaced calls would be throttled.
    store.set_bucket(400.0, 2000.0);
    let world = world.restarted(connected_to(&store)).await;
    let synced = async || {
        sync::Entity::find()
            .filter(sync::Column::State.eq(State::Synced))
            .count(&world.db)
            .await
            .unwrap()
    };

    for hundreds in 1..=10 {
        if hundreds < 10 {
            world.token(&format!("boss@c{hundreds}.example")).await;
            assert!(synced().await < 1000, "a code waited for the backlog");
        }
        world.until(async || synced().await >= hundreds * 100).await;
    }
    let companies = store.companies();
    assert_eq!(companies.len(), 1000);
    assert!(companies.iter().all(|it| it.contacts.len() == 1 && it.contacts[0].roles.len() == 1));
    assert_eq!(store.calls().iter().filter(|call| call.throttled).count(), 0);
}
