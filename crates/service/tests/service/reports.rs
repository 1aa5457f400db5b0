use accounts::access::{CompanyKey, Member};
use applications::approval;
use service::reports::Report;
use testkit::{HOUR, PORTAL_ADMIN, World, application, fields, without_send_limits};

#[tokio::test]
async fn applications_are_counted_by_month_country_and_rep() {
    let world = World::with(|config| {
        without_send_limits(config);
        config.require_approval = true;
    })
    .await;
    world.admin(PORTAL_ADMIN).await;
    let (portal, mut ids) = (&world.portal, Vec::new());
    for name in ["a", "b", "c", "d"] {
        let email = format!("{name}@example.com");
        ids.push(world.apply_and_confirm(&application(name, &email)).await.0);
    }
    world.apply(&application("Unconfirmed", "e@example.com")).await;
    let admin = world.portal_admin().await;
    applications::manage::assign_rep(
        portal,
        &admin,
        ids[0],
        &fields([("rep", PORTAL_ADMIN)]).parse(),
    )
    .await
    .unwrap();
    for id in &ids[..2] {
        world.clock.advance(HOUR);
        approval::approve(portal, &admin, *id, &fields([]).parse()).await.unwrap();
    }
    world.clock.advance(7 * HOUR);
    approval::reject(portal, &admin, ids[2], &fields([("reason", "No")]).parse()).await.unwrap();
    world.mails().await;
    let member =
        Member::check(portal, world.identity("a@example.com").await, CompanyKey::Slug("a"))
            .await
            .unwrap();
    accounts::companies::note_visit(portal, &member).await;
    world.until(async || world.company_named("a").await.activated_at.is_some()).await;

    let by = async |grouping| {
        Report::load(portal, &admin, &fields([("by", grouping)]).parse()).await.unwrap()
    };
    let months = by("month").await;
    let total = &months.total;
    assert_eq!(
        (
            months.rows.len(),
            total.applications,
            total.approval_rate(),
            total.time_to_decision(),
            total.activated
        ),
        (12, 4, Some(67), Some(2 * HOUR), 1)
    );
    assert_eq!(months.key(&months.rows[0].0).len(), "2026-01".len());
    let rows = |report: Report| -> Vec<_> {
        report
            .rows
            .iter()
            .map(|(group, it)| (report.key(group), it.applications, it.activated))
            .collect()
    };
    assert_eq!(rows(by("country").await), [("CA".to_owned(), 4, 1)]);
    assert_eq!(rows(by("rep").await), [(String::new(), 3, 0), (PORTAL_ADMIN.to_owned(), 1, 1)]);
}
