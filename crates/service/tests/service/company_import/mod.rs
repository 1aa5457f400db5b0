//! Importing companies.

mod batches;
mod identity;
mod panel;
mod people;
mod round_trip;
mod store;
mod update;
mod values;

use std::collections::HashMap;

use import::{Options, Report};
use testkit::World;

/// A company with every detail, in a merchant's own headings and spellings.
const BOOK: &str = "\
Account #,Company,Location,Address,City,State,ZIP,Country,Bill To Address,Bill To City,Bill To State,Bill To ZIP,Terms,EIN,Tax Exempt,Credit Limit,Tags,Notes,Customer Since,Contact 1 Name,Contact 1 Email,Contact 1 Phone,Contact 2 Name,Contact 2 Email
1001,Alder Foods,Harbour,4 Mill Lane,Boston,Massachusetts,2108,USA,PO Box 7,Salem,MA,1970,NET30,04-2103594,Y,\"$5,000.00\",cafe; key account,Pays by cheque,3/14/2019,Ana Ruiz,ana@alder.example,(617) 555-0142,Ben Okafor,ben@alder.example
1001,Alder Foods,Airport,1 Harborside Dr,Boston,MA,02128,United States,,,,,,,,,,,,Ben Okafor,ben@alder.example,,,
1002,Birch Tools,,9 Dock St,Austin,TX,78701,US,,,,,Prepaid,,no,,,,03/04/2020,Cy Lund,cy@birch.example,,,
";

fn updating() -> Options {
    Options { update: true, ..Options::for_companies() }
}

fn answering(answers: &[(&str, &str)]) -> Options {
    let answers = answers.iter().map(|&(key, choice)| (key.to_owned(), choice.to_owned()));
    Options { answers: answers.collect(), ..Options::for_companies() }
}

async fn try_import(world: &World, file: &str, options: &Options) -> Report {
    import::run(&world.portal, file.into(), options).await.unwrap()
}

async fn import_with(world: &World, file: &str, options: &Options) -> Report {
    let preview = import::preview(&world.portal, file.into(), options).await.unwrap();
    let report = try_import(world, file, options).await;
    assert!(report.is_clean(), "{report:#?}");
    assert_eq!(report, preview);
    report
}

async fn import(world: &World, file: &str) -> Report {
    import_with(world, file, &Options::for_companies()).await
}

async fn export(world: &World) -> String {
    let mut csv = Vec::new();
    import::export::companies(&world.portal, &mut csv).await.unwrap();
    String::from_utf8(csv).unwrap()
}

/// These columns of the export, with bars between them. Rows that repeat in them are given once.
async fn stored(world: &World, columns: &str) -> Vec<String> {
    let export = export(world).await;
    let rows =
        csv::Reader::from_reader(export.as_bytes()).into_deserialize::<HashMap<String, String>>();
    let line = |row: HashMap<String, String>| {
        columns.split(' ').map(|it| row[it].trim_start_matches('\'')).collect::<Vec<_>>().join("|")
    };
    let mut lines: Vec<String> = rows.map(|row| line(row.unwrap())).collect();
    lines.dedup();
    lines
}

fn faults(report: &Report) -> Vec<String> {
    report.faults.iter().map(|it| format!("{}: {}", it.line.unwrap_or(0), it.cause)).collect()
}

fn asked(report: &Report) -> Vec<&str> {
    report.questions.iter().filter(|it| it.answer.is_none()).map(|it| it.key.as_str()).collect()
}

fn notes(report: &Report) -> Vec<String> {
    let examples = report.problems.iter().filter(|it| !it.is_fault).flat_map(|it| &it.examples);
    examples.map(|it| it.cause.clone()).collect()
}
