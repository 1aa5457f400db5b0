//! Files that are huge once read, and imports that cannot finish.

use std::{
    io::{Cursor, Read, Write},
    time::Duration,
};

use entity::{job, user};
use import::{
    self, Options, Report,
    upload::{self, Stage},
};
use rust_xlsxwriter::Workbook;
use sea_orm::ConnectionTrait;
use testkit::World;
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::import_files::{ods, ods_row};

const START: &str = "email,first_name,last_name,company\na@example.com,A,B,Co\n";

fn options() -> Options {
    Options { verified: true, create_companies: true, ..Options::default() }
}

async fn preview(world: &World, file: impl Into<Vec<u8>>) -> Report {
    import::preview(&world.portal, file.into(), &options()).await.unwrap()
}

/// One user, and a column that has `value` in that row and in a thousand more.
fn filled_down(column: u16, value: &str) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, START.lines().map(|line| line.split(','))).unwrap();
    sheet.write_column(1, column, [value; 1001]).unwrap();
    workbook.save_to_buffer().unwrap()
}

fn archive(part: &str, megabyte_of: &str, megabytes: usize) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(part, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    let block = megabyte_of.repeat(1024 * 1024 / megabyte_of.len());
    for _ in 0..megabytes {
        archive.write_all(block.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn rewritten(workbook: Vec<u8>, from: &str, to: &str) -> Vec<u8> {
    let mut whole = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut changed = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..whole.len() {
        let (mut part, mut xml) = (whole.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        changed.start_file(part.name().unwrap(), SimpleFileOptions::default()).unwrap();
        changed.write_all(xml.replace(from, to).as_bytes()).unwrap();
    }
    changed.finish().unwrap().into_inner()
}

#[tokio::test]
async fn a_column_that_is_filled_down_is_skipped_with_a_note() {
    let world = World::new().await;
    let in_csv = format!("{START}{}", ",,,Co\n".repeat(1000)).into_bytes();
    for file in
        [filled_down(3, "Co"), filled_down(7, "0"), filled_down(255, &"a".repeat(32_000)), in_csv]
    {
        let report = preview(&world, file).await;
        assert!(report.is_clean() && report.counts.new_users == 1, "{report:?}");
        assert!(report.notes[0].ends_with("filled down: 1,000."), "{report:?}");
    }
}

#[tokio::test]
async fn rows_that_only_lack_their_address_are_still_faults() {
    let world = World::new().await;
    let report = preview(&world, format!("{START},,,Co\n,,,Co\n")).await;
    assert_eq!(report.faults.iter().map(|it| it.line).collect::<Vec<_>>(), [Some(3), Some(4)]);
    let file = format!("{START}{}b@example.com,,,Co", ",,,Co\n".repeat(150));
    let report = preview(&world, file).await;
    assert_eq!((report.rows, report.fault_count, report.faults.len()), (152, 150, 100));
}

#[tokio::test]
async fn a_file_past_a_limit_is_refused_with_that_limit() {
    let (world, sheet) = (World::new().await, "xl/worksheets/sheet1.xml");
    let company_of =
        |length| format!("{START}b@example.com,A,B,{}", "c".repeat(length)).into_bytes();
    let runs = format!("<r><t>{}</t></r>", "a".repeat(1000)).repeat(2000);
    let rich_text = format!(
        r#"<row r="2000"><c r="A2000" t="inlineStr"><is>{runs}</is></c></row></sheetData>"#
    );
    for (file, limit) in [
        (rewritten(filled_down(7, "0"), "</sheetData>", &rich_text), "limit of 1 MB"),
        (company_of(5000), "limit of 1000 characters"),
        (company_of(2_000_000), "limit of 1 MB"),
        (format!("{START}{}", "x\ny\n".repeat(250_000)).into_bytes(), "limit of 500000"),
        (archive(sheet, "a", 2), "limit of 1 MB"),
        (archive(sheet, "<c/>", 121), "limit of 120 MB"),
        (archive("xl/sharedStrings.xml", "<t/>", 33), "limit of 32 MB"),
    ] {
        let report = preview(&world, file).await;
        assert!(report.faults[0].cause.contains(limit), "{report:?}");
    }
}

#[tokio::test]
async fn the_repeats_and_gaps_of_ods_and_xls_workbooks_are_limited_too() {
    let repeating = |cells: &[&str], repeats| {
        let start = START.lines().map(|line| ods_row(&line.split(',').collect::<Vec<_>>(), 1));
        let rows = start.collect::<String>() + &ods_row(cells, repeats);
        ods(&format!("<table:table>{rows}</table:table>"))
    };
    let wide = |text: &str| {
        let cell = r#"<table:table-cell table:number-columns-repeated="16384">"#;
        format!("{cell}<text:p>{text}</text:p></table:table-cell>")
    };
    let (world, long) = (World::new().await, "a".repeat(32_000));
    for (file, limit) in [
        (repeating(&[&wide("x")], 1_000_000), "limit of 500000"),
        (repeating(&[&wide(&long)], 100), "limit of 32 MB"),
        (repeating(&["", "", "", &long], 1_000_000), "limit of 120 MB"),
        (include_bytes!("../fixtures/far-corner.xls").to_vec(), "limit of 2000000"),
    ] {
        let report = preview(&world, file).await;
        assert!(report.faults[0].cause.contains(limit), "{report:?}");
    }
}

#[tokio::test]
async fn a_workbook_that_lists_one_part_as_many_sheets_is_not_read_over_and_over() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["email", "first_name", "last_name", "company"]).unwrap();
    sheet.write_column(1, 7, [0; 1000]).unwrap();
    let sheets = (0..100).map(|n| format!(r#"<sheet name="S{n}" sheetId="{n}" r:id="rId1"/>"#));
    let sheets = format!("{}</sheets>", sheets.collect::<Vec<_>>().concat());
    let repeated = rewritten(workbook.save_to_buffer().unwrap(), "</sheets>", &sheets);
    let report = preview(&World::new().await, repeated).await;
    assert!(report.faults[0].cause.contains("not a readable workbook"), "{report:?}");
}

#[tokio::test]
async fn a_workbook_s_styles_are_not_read() {
    // Styles that cannot be parsed show this without the gigabytes that others would take.
    let file = rewritten(filled_down(7, "0"), "</cellXfs>", "<xf");
    let file = rewritten(file, "</styleSheet>", "");
    assert!(calamine::open_workbook_from_rs::<calamine::Xlsx<_>, _>(Cursor::new(&file)).is_err());
    let report = preview(&World::new().await, file).await;
    assert!(report.is_clean() && report.counts.new_users == 1, "{report:?}");
}

#[tokio::test]
async fn an_import_that_keeps_failing_ends_and_says_so() {
    let world = World::with_companies().await;
    let (admin, users) = (world.portal_admin().await, world.count(user::Entity).await);
    let id = upload::store(&world.portal, &admin, "a.csv", START.into(), &options()).await.unwrap();
    world.db.execute_unprepared("ALTER TABLE location_assignments RENAME TO gone").await.unwrap();
    upload::confirm(&world.portal, &admin, id, &upload::Confirmation::default()).await.unwrap();
    for _ in 0..4 {
        world.settle().await;
        let stage = upload::find(&world.portal, &admin, id).await.unwrap().stage;
        assert!(matches!(stage, Stage::Running { .. }), "{stage:?}");
        world.clock.advance(Duration::from_mins(1));
    }
    world.settle().await;
    let Stage::Ended(report) = upload::find(&world.portal, &admin, id).await.unwrap().stage else {
        panic!("it is still running")
    };
    assert!(report.faults[0].cause.starts_with("The import failed 5 times"));
    assert_eq!((world.count(user::Entity).await, world.count(job::Entity).await), (users, 0));
}
