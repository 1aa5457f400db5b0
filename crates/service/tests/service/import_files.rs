//! Files as they are really saved: code pages, workbooks and other programs' exports.

use std::{
    collections::HashMap,
    io::{Cursor, Write},
};

use import::{Options, Report, Subject};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::json;
use testkit::{PORTAL_ADMIN, World};
use zip::{ZipWriter, write::SimpleFileOptions};

const BOTH: [Subject; 2] = [Subject::Users, Subject::Companies];
const PERSON: &str = "email first_name last_name company mobile_number";
/// A note, a hidden sheet and then the customers, with days counted from 1904.
const XLS: &[u8] = include_bytes!("../fixtures/customers.xls");

fn options(subject: Subject, answers: &[(&str, &str)]) -> Options {
    let answers = answers.iter().map(|&(key, choice)| (key.to_owned(), choice.to_owned()));
    let answers = answers.collect();
    Options { subject, answers, verified: true, create_companies: true, ..Options::default() }
}

/// Imports into a new portal, and gives these columns of its export with bars between them.
async fn imported(file: &[u8], options: &Options, columns: &str) -> (Report, Vec<String>) {
    let (world, mut csv) = (World::new().await, Vec::new());
    let report = import::run(&world.portal, file.to_vec(), options).await.unwrap();
    if options.subject == Subject::Users {
        import::export::users(&world.portal, &mut csv).await.unwrap();
    } else {
        import::export::companies(&world.portal, &mut csv).await.unwrap();
    }
    let line = |row: HashMap<String, String>| {
        columns.split(' ').map(|it| row[it].trim_start_matches('\'')).collect::<Vec<_>>().join("|")
    };
    let rows = csv::Reader::from_reader(csv.as_slice()).into_deserialize();
    (report, rows.map(|row| line(row.unwrap())).collect())
}

async fn both_give(file: &[u8], answers: &[(&str, &str)], expected: &[&str]) {
    for subject in BOTH {
        let (report, rows) = imported(file, &options(subject, answers), PERSON).await;
        assert_eq!(rows, expected, "{subject}: {report:?}");
    }
}

fn encoded(text: &str, encoding: &str) -> Vec<u8> {
    let encoding = encoding_rs::Encoding::for_label(encoding.as_bytes()).unwrap();
    let (bytes, _, is_lossy) = encoding.encode(text);
    assert!(!is_lossy, "{text}");
    bytes.into_owned()
}

/// An ods workbook with these `table:table` elements. Those of the style `hidden` are hidden.
pub(crate) fn ods(tables: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("content.xml", SimpleFileOptions::default()).unwrap();
    let style = r#"<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>"#;
    write!(archive, "<office:document-content>{style}{tables}</office:document-content>").unwrap();
    archive.finish().unwrap().into_inner()
}

/// A cell that begins with `<` is taken as XML.
pub(crate) fn ods_row(cells: &[&str], repeats: usize) -> String {
    let cell = |it: &&str| match it.strip_prefix('<') {
        Some(_) => (*it).to_owned(),
        None => format!("<table:table-cell><text:p>{it}</text:p></table:table-cell>"),
    };
    let cells: String = cells.iter().map(cell).collect();
    format!(r#"<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>"#)
}

#[tokio::test]
async fn a_code_page_that_the_text_bears_out_is_read_unasked() {
    for (encoding, header, row) in [
        ("windows-1252", "email;first_name;last_name;company", "Hélène;Kjær;L’Épicerie Muñoz"),
        ("shift_jis", "email;first_name;last_name;company", "さくら;髙田;株式会社松商店"),
        ("shift_jis", "メールアドレス;名;姓;会社名", "健;森;松商店"),
        ("windows-1256", "ايميل;نام;نام خانوادگي;شركت", "سارا;پارسا;پخش سرو"),
        ("macintosh", "Courriel;Prénom;Nom;Société", "Zoë;Côté;Crêperie"),
    ] {
        let file = encoded(&format!("{header}\na@x.example;{row}\n"), encoding);
        both_give(&file, &[], &[&format!("a@x.example|{}|", row.replace(';', "|"))]).await;
    }
}

#[tokio::test]
async fn any_other_code_page_imports_nothing_until_it_is_named() {
    for (encoding, row) in [
        ("macintosh", "José;Díaz;Almacén Sur"),
        ("windows-1250", "Jiří;Dvořák;Pekárna Černý"),
        ("windows-1251", "Анна;Орлова;Берёзка"),
        ("windows-1254", "Ayşe;Yılmaz;Doğan Gıda"),
        ("gbk", "伟;王;北京贸易"),
    ] {
        let text = format!("email;first_name;last_name;company\na@x.example;{row}\n");
        let file = encoded(&text, encoding);
        for subject in BOTH {
            let (report, rows) = imported(&file, &options(subject, &[]), PERSON).await;
            let choice = report.questions[0].choices.iter().find(|it| it.0 == encoding).unwrap();
            assert!(rows.is_empty() && choice.1.contains(&row.replace(';', ", ")), "{report:?}");
        }
        let expected = format!("a@x.example|{}|", row.replace(';', "|"));
        both_give(&file, &[("encoding", encoding)], &[&expected]).await;
    }
}

#[tokio::test]
async fn other_programs_exports_are_read() {
    for file in [
        "Name,Given Name,Family Name,E-mail 1 - Value,Phone 1 - Value,Organization 1 - Name\n\
         Ida Holm,Ida,Holm,ida@elm.example,+44 7400 123456,Elm Ltd",
        "Person - Name,Person - Organization,Person - Email - Work,Person - Phone - Mobile\n\
         Ida Holm,Elm Ltd,ida@elm.example,+447400123456",
        "*ContactName,EmailAddress,FirstName,LastName,POAddressLine1,MobileNumber,LegalName\n\
         Elm Ltd,ida@elm.example,Ida,Holm,,+447400123456,",
        "Customer Contact List\n\nCustomer,Phone,Email,Full Name\n\
         Elm Ltd,447400123456,ida@elm.example,\"Holm, Ida\"\nTOTAL",
        "First Name,Last Name,Email,Phone Number,Company Name,Associated Company\n\
         Ida,Holm,ida@elm.example,+447400123456,,Elm Ltd",
        "Kunden-Nr.;Firma;Name;Vorname;Handy;E-Mail\n7;Elm Ltd;Holm;Ida;+447400123456;ida@elm.example",
        "id,email,first_name,last_name,mobile_number,type,status,companies,created\n\
         3,ida@elm.example,Ida,Holm,'+447400123456,company_user,active,Elm Ltd,2026-01-01",
        "id,company,first_name,last_name,email,country,stage,reason,submitted,mobile\n\
         3,Elm Ltd,Ida,Holm,ida@elm.example,GB,approved,,2026-01-01,+447400123456",
    ] {
        both_give(file.as_bytes(), &[], &["ida@elm.example|Ida|Holm|Elm Ltd|+447400123456"]).await;
    }
}

#[tokio::test]
async fn a_merchant_s_question_never_takes_the_company_s_column() {
    let world = World::new().await;
    world.admin(PORTAL_ADMIN).await;
    let questions = [("company", "Owner"), ("brand", "Name"), ("parent", "Company")]
        .map(|(key, label)| json!({ "key": key, "label": label, "type": "text" }));
    world.design_form(json!({ "questions": questions })).await;
    for (header, columns) in
        [("Company,Name", ["company", "brand"]), ("Name,Owner", ["company", "answers.company"])]
    {
        let file = format!("{header}\nElm,Oak").into_bytes();
        let report = import::preview(&world.portal, file, &Options::for_companies()).await.unwrap();
        assert_eq!(report.headings.iter().map(|it| &it.column).collect::<Vec<_>>(), columns);
    }
}

#[tokio::test]
async fn a_person_may_have_one_name_or_none() {
    let file =
        b"Name,Email,Company\nJan van Dam,a@x.example,Elm\nSari,b@x.example,Elm\n,c@x.example,Elm";
    let expected = ["a@x.example|Jan|van Dam|Elm|", "b@x.example|Sari||Elm|", "c@x.example|||Elm|"];
    both_give(file, &[], &expected).await;
}

#[tokio::test]
async fn a_bad_optional_cell_is_left_out_with_a_note() {
    for cell in ["n/a", "4.474E+11", "ask Ida", "#REF!"] {
        let file = format!("Email,Company,Phone\na@x.example,Elm,{cell}");
        for subject in BOTH {
            let (report, rows) = imported(file.as_bytes(), &options(subject, &[]), PERSON).await;
            assert_eq!(rows, ["a@x.example|||Elm|"], "{report:?}");
            assert!(matches!(&report.problems[..], [note] if !note.is_fault), "{report:?}");
        }
    }
}

fn xlsx_of_customers() -> Vec<u8> {
    let header =
        ["Company", "Email", "Mobile", "Account no", "Customer since", "Credit limit (EUR)"];
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, header).unwrap();
    sheet.write_row(1, 0, ["Café 楓", "ines@kaede.example"]).unwrap();
    sheet.write_row(1, 2, [447_400_123_456_f64, 417.0]).unwrap();
    let (day, format) = (ExcelDateTime::from_ymd(2020, 3, 4).unwrap(), Format::new());
    sheet.write_with_format(1, 4, &day, &format.set_num_format("dd/mm/yy")).unwrap();
    sheet.write(1, 5, 1500.5).unwrap();
    workbook.save_to_buffer().unwrap()
}

fn ods_of_customers() -> Vec<u8> {
    let typed = |value: &str, shown: &str| {
        format!("<table:table-cell office:{value}><text:p>{shown}</text:p></table:table-cell>")
    };
    let header =
        ["Company", "Email", "Mobile", "Account no", "Customer since", "Credit limit (EUR)"];
    let row = [
        "<table:table-cell><office:annotation><text:p>Call</text:p></office:annotation>\
         <text:p>Caf&#233;<text:s/>楓</text:p></table:table-cell>",
        "<table:table-cell><text:p><text:a>ines@kaede.example</text:a></text:p></table:table-cell>",
        &typed(r#"value="447400123456""#, "4,47E+11"),
        &typed(r#"value="417""#, "417"),
        &typed(r#"date-value="2020-03-04""#, "04/03/20"),
        &typed(r#"value="1500.5""#, "1.501 €"),
    ];
    let (header, old) = (ods_row(&header, 1), ods_row(&["Old Ltd", "old@old.example"], 1));
    let (row, rest) = (ods_row(&row, 1), ods_row(&["<table:table-cell/>"], 1_048_574));
    ods(&format!(
        r#"<table:table table:style-name="hidden">{header}{old}</table:table>
           <table:table>{header}{row}{rest}</table:table>"#
    ))
}

#[tokio::test]
async fn every_kind_of_workbook_gives_its_numbers_and_dates_from_its_visible_sheet() {
    for file in [xlsx_of_customers(), ods_of_customers(), XLS.to_vec()] {
        both_give(&file, &[], &["ines@kaede.example|||Café 楓|+447400123456"]).await;
        let columns = "account_number customer_since credit_limit";
        let (report, rows) = imported(&file, &options(Subject::Companies, &[]), columns).await;
        assert_eq!(rows, ["417|2020-03-04|1500.50 EUR"], "{report:?}");
    }
}

#[tokio::test]
async fn a_number_with_more_digits_than_a_workbook_keeps_is_no_account_number() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, [["Company", "Account no"], ["Elm", ""]]).unwrap();
    sheet.write(1, 1, 1.234_567_890_123_45e17).unwrap();
    let file = workbook.save_to_buffer().unwrap();
    let (report, rows) = imported(&file, &options(Subject::Companies, &[]), "company").await;
    assert!(rows.is_empty() && report.faults[0].cause.contains("E+17"), "{report:?}");
}

#[tokio::test]
async fn of_several_sheets_that_could_be_meant_one_must_be_chosen() {
    let sheet = |name: &str| {
        let rows = ods_row(&["Email", "Company"], 1) + &ods_row(&["a@x.example", name], 1);
        format!(r#"<table:table table:name="{name}">{rows}</table:table>"#)
    };
    let file = ods(&(sheet("North") + &sheet("South")));
    both_give(&file, &[], &[]).await;
    both_give(&file, &[("sheet", "South")], &["a@x.example|||South|"]).await;
}

#[tokio::test]
async fn a_file_of_another_format_is_refused_by_its_name() {
    let page = "<!-- report -->\n<table><tr><td>Łódź</td></tr></table>";
    for (file, name) in [
        (page.into(), "HTML"),
        (encoded(page, "windows-1250"), "HTML"),
        (format!("\u{feff}{page}").encode_utf16().flat_map(u16::to_le_bytes).collect(), "HTML"),
        (b"<?xml version=\"1.0\"?><Workbook/>".to_vec(), "XML"),
        (b"%PDF-1.7".to_vec(), "PDF"),
    ] {
        let (report, _) = imported(&file, &options(Subject::Users, &[]), PERSON).await;
        assert!(report.faults[0].cause.contains(name), "{report:?}");
    }
}
