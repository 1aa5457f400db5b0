//! An import that is written in parts.

use std::{fmt::Write, ops::ControlFlow};

use entity::{company, location, location_assignment, membership, user};
use import::{Counts, Options, Progress, Report, StopReason};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use testkit::World;

use super::{export, import, import_with, try_import};

/// Each company has `locations` locations, with one person at each and one at all of them.
pub(super) fn book(companies: usize, locations: usize) -> String {
    let mut file = "account number,company,location,email,Contact 2 Email\n".to_owned();
    for (company, location) in (0..companies).flat_map(|it| (0..locations).map(move |at| (it, at)))
    {
        let shared =
            if location % 10 == 0 { format!("all@c{company}.example") } else { String::new() };
        writeln!(
            file,
            "{company},Firm {},L{location},p{location}@c{company}.example,{shared}",
            company / 2
        )
        .unwrap();
    }
    file
}

/// Cancels the import once `batches` are written.
async fn interrupted(world: &World, file: &str, batches: usize) -> (Report, Vec<Progress>) {
    let mut seen = Vec::new();
    let mut observe = |progress| {
        seen.push(progress);
        if seen.len() > batches { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let report =
        import::run_observed(&world.portal, file.into(), &Options::for_companies(), &mut observe)
            .await;
    (report.unwrap(), seen)
}

#[tokio::test]
async fn an_import_that_is_interrupted_again_and_again_ends_as_one_that_is_not() {
    for file in [book(150, 2), book(2, 250)] {
        let (whole, world) = (World::new().await, World::new().await);
        let (expected, mut counts, mut runs) =
            (import(&whole, &file).await.counts, Counts::default(), 0);
        loop {
            // A rerun plans what is written already again, and needs more batches to get past it.
            runs += 1;
            let (report, seen) = interrupted(&world, &file, runs * runs).await;
            assert!(seen.is_sorted_by_key(|it| it.done));
            counts += report.counts;
            let mains =
                membership::Entity::find().filter(membership::Column::IsMainContact.eq(true));
            let staffed = membership::Entity::find()
                .all(&world.db)
                .await
                .unwrap()
                .into_iter()
                .map(|it| it.company_id);
            assert_eq!(
                mains.count(&world.db).await.unwrap(),
                staffed.collect::<std::collections::HashSet<_>>().len() as u64
            );
            assert!(world.count(location::Entity).await >= world.count(company::Entity).await);
            match report.stopped {
                Some(stopped) => {
                    assert!(
                        stopped.reason == StopReason::Cancelled && stopped.done < stopped.total
                    );
                }
                None => break,
            }
        }
        assert!(runs > 1);
        assert_eq!(Counts { updated_companies: 0, ..counts }, expected);
        assert_eq!(export(&world).await, export(&whole).await);
        assert_eq!(world.count(location_assignment::Entity).await, expected.new_assignments as u64);
    }
}

#[tokio::test]
async fn a_fault_in_the_last_row_keeps_the_first_from_being_imported() {
    let (world, file) = (World::new().await, book(600, 1) + "600,Last,L0,nobody,");
    assert_eq!(try_import(&world, &file, &Options::for_companies()).await.fault_count, 1);
    assert_eq!(world.count(company::Entity).await, 0);
}

#[tokio::test]
async fn two_imports_of_one_file_at_once_add_everything_once() {
    let (world, file) = (World::new().await, book(120, 2));
    let run = async || {
        let portal = world.portal.clone();
        import::run(&portal, file.clone().into(), &Options::for_companies()).await.unwrap()
    };
    let (one, other) = tokio::join!(Box::pin(run()), Box::pin(run()));
    assert!(one.is_clean() && other.is_clean(), "{one:?} {other:?}");
    assert_eq!(one.counts.new_companies + other.counts.new_companies, 120);
    assert_eq!((world.count(location::Entity).await, world.count(user::Entity).await), (240, 360));
}

#[tokio::test]
async fn other_writes_get_their_turn_and_one_that_outdates_a_later_row_stops_the_import() {
    let (world, file) = (World::new().await, book(300, 1));
    let (portal, options) = (world.portal.clone(), Options::for_companies());
    let meanwhile = async {
        world.until(async || world.count(company::Entity).await > 0).await;
        world.admin("p0@c299.example").await;
    };
    let (report, ()) =
        tokio::join!(Box::pin(import::run(&portal, file.into(), &options)), Box::pin(meanwhile));
    let (report, companies) = (report.unwrap(), world.count(company::Entity).await);
    let stopped = report.stopped.unwrap();
    assert_eq!(
        (stopped.reason, stopped.done as u64, stopped.total),
        (StopReason::Outdated, companies, 300)
    );
    assert_eq!((report.faults[0].line, report.counts.new_companies as u64), (Some(301), companies));
}

#[tokio::test]
async fn the_bad_rows_are_left_out_downloaded_mended_and_imported() {
    let world = World::new().await;
    let file = "No.;Company;Email;Region of ours\n1;Good;a@x.example;=North\n2;Half;b@x.example;South\n2;Half;c.x.example;=East\n";
    let options = Options { skip_bad_rows: true, ..Options::for_companies() };
    let report = import_with(&world, file, &options).await;
    assert_eq!((report.rows, report.rows_skipped, report.counts.new_companies), (3, 2, 1));

    let rows =
        String::from_utf8(import::bad_rows(&world.portal, file.into(), &options).await.unwrap())
            .unwrap();
    let lines: Vec<&str> = rows.trim_start_matches('\u{feff}').lines().collect();
    assert_eq!(
        lines[..2],
        [
            "No.,Company,Email,Region of ours,Line in the original file,Problem",
            "2,Half,b@x.example,South,3,"
        ]
    );
    assert!(
        lines.len() == 3
            && lines[2].starts_with("2,Half,c.x.example,'=East,4,\"E-mail address must"),
        "{lines:?}"
    );
    assert_eq!(
        import(&world, &rows.replacen("c.x.example", "c@x.example", 1))
            .await
            .counts
            .new_memberships,
        2
    );
}
