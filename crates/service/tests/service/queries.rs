use accounts::{
    profile,
    queries::{companies, events, users},
};
use domain::{Fields, Problem};
use entity::{event::Kind, job, registration::Stage, user};
use futures_util::TryStreamExt;
use platform::Rule;
use service::{dashboard::Dashboard, demo};
use testkit::{BOSS, HOUR, MANAGER, NORTH_BUYER, PORTAL_ADMIN, RIVAL, SOUTH_BUYER, World, fields};

use crate::{
    login::{request, verify},
    problem, rule,
};

#[tokio::test]
async fn users_are_searched_filtered_and_sorted() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    let name = fields([("first_name", "Émile"), ("last_name", "100%_Müller")]);
    profile::update(&world.portal, &world.identity(MANAGER).await, &name.parse()).await.unwrap();
    world.set_now(SOUTH_BUYER, user::Column::DeletedAt).await;
    world.set_now(RIVAL, user::Column::DisabledAt).await;

    for (filters, expected) in [
        (fields([("q", "MULLER emile")]), vec![MANAGER]),
        (fields([("q", "%_")]), vec![MANAGER]),
        (fields([("q", "' OR 1=1 --")]), vec![]),
        (fields([("q", "@acme"), ("sort", "email")]), vec![BOSS, MANAGER, NORTH_BUYER]),
        (fields([("type", "admin")]), vec![PORTAL_ADMIN]),
        (fields([("status", "deleted")]), vec![SOUTH_BUYER]),
        (fields([("status", "disabled")]), vec![RIVAL]),
        (
            fields([("status", "active"), ("sort", "name")]),
            vec![PORTAL_ADMIN, BOSS, MANAGER, NORTH_BUYER],
        ),
    ] {
        let page = users::list(&world.portal, &admin, &filters.parse())
            .unwrap()
            .page(&world.portal, 1)
            .await
            .unwrap();
        assert_eq!(page.rows.iter().map(|row| row.user.handle()).collect::<Vec<_>>(), expected);
    }
    assert_eq!(
        problem(
            &users::list(&world.portal, &admin, &fields([("sort", "id; --")]).parse()).map(drop),
            "sort"
        ),
        Problem::UnknownChoice
    );
}

#[tokio::test]
async fn pages_and_batches_cover_every_row_once() {
    let world = World::with_companies().await;
    world
        .members(
            &(0..1010).map(|n| format!("u{n}@bulk.example,Bulk")).collect::<Vec<_>>().join("\n"),
        )
        .await;
    let admin = world.portal_admin().await;
    let list = || users::list(&world.portal, &admin, &fields([("q", "bulk")]).parse()).unwrap();
    let mut paged = Vec::new();
    for number in 1..=41 {
        let page = list().page(&world.portal, number).await.unwrap();
        assert_eq!(page.has_next, number < 41);
        paged.extend(page.rows.into_iter().map(|row| row.user.id));
    }
    let exported: Vec<_> = list()
        .batches(world.portal.clone())
        .try_concat()
        .await
        .unwrap()
        .into_iter()
        .map(|row| row.user.id)
        .collect();
    paged.reverse();
    assert_eq!((exported.len(), exported), (1010, paged));
}

#[tokio::test]
async fn the_audit_log_filters_by_address_kind_result_and_day() {
    let world = World::with_companies().await;
    world.token(BOSS).await;
    world.clock.advance(24 * HOUR);
    verify(&world, BOSS, "000000").await.unwrap_err();
    let admin = world.portal_admin().await;
    let count = async |filters: Fields| {
        events::audit_log(&world.portal, &admin, &filters.parse())
            .unwrap()
            .page(&world.portal, 1)
            .await
            .unwrap()
            .rows
            .len()
    };
    let logins = || fields([("email", "BOSS@acme.example"), ("kind", "login")]);
    assert_eq!(count(logins()).await, 2);
    assert_eq!(count(logins().with("outcome", "succeeded")).await, 1);
    assert_eq!(count(logins().with("to", "2030-01-01")).await, 1);
    assert_eq!(count(logins().with("from", "2030-01-03")).await, 0);

    let dashboard = Dashboard::load(&world.portal, &admin).await.unwrap();
    let last_days: Vec<_> =
        dashboard.logins[12..].iter().map(|day| (day.succeeded, day.failed)).collect();
    assert_eq!(last_days, [(1, 0), (1, 1)]);
}

#[tokio::test]
async fn a_company_s_log_has_only_its_own_events() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    let log = events::of_company(&boss).unwrap().page(&world.portal, 1).await.unwrap().rows;
    assert_eq!(log.iter().filter(|entry| entry.event.kind == Kind::MemberAdded).count(), 4);
    assert!(log.iter().all(|entry| entry.event.company_id == Some(boss.company().id)));
}

#[tokio::test]
async fn a_failed_job_is_shown_and_can_be_retried_or_discarded() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    world.smtp.refuse_with(Some("550 no"));
    request(&world, None, BOSS).await.unwrap();
    request(&world, None, RIVAL).await.unwrap();
    world.settle().await;
    world.smtp.refuse_with(None);
    assert_eq!(back_office::jobs::load(&world.portal, &admin).await.unwrap()[0].failed, 2);

    let failed =
        back_office::jobs::list(&world.portal, &admin, &fields([("status", "failed")]).parse())
            .unwrap()
            .page(&world.portal, 1)
            .await
            .unwrap()
            .rows;
    back_office::jobs::discard(&world.portal, &admin, failed[0].job.id).await.unwrap();
    back_office::jobs::retry(&world.portal, &admin, failed[1].job.id).await.unwrap();
    assert_eq!(world.mail().await.recipients, [BOSS]);
    assert_eq!(world.count(job::Entity).await, 0);
}

#[tokio::test]
async fn the_demo_fills_only_an_empty_portal_and_makes_no_admin() {
    let world = World::new().await;
    let email = Box::pin(demo::fill(&world.portal)).await.unwrap();
    assert_eq!(rule(&Box::pin(demo::fill(&world.portal)).await), Rule::PortalInUse);
    assert!(accounts::admins::issue_setup_link(&world.portal).await.unwrap().is_some());
    assert_eq!(
        accounts::companies::of_user(&world.portal, &world.identity(email.as_str()).await)
            .await
            .unwrap()
            .len(),
        2
    );

    world.admin(PORTAL_ADMIN).await;
    let admin = world.portal_admin().await;
    let dashboard = Dashboard::load(&world.portal, &admin).await.unwrap();
    assert!(
        dashboard.logins.iter().all(|day| day.succeeded > 0)
            && dashboard.registrations_at(Stage::Pending) > 0
    );
    let found = companies::list(&world.portal, &admin, &fields([("q", "epicerie")]).parse())
        .unwrap()
        .page(&world.portal, 1)
        .await
        .unwrap();
    assert_eq!(
        (found.rows[0].company.name.as_str(), found.rows[0].members),
        ("Épicerie du Cap", 4)
    );
}
