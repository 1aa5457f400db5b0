use csv::{QuoteStyle, Terminator};
use entity::user;
use import::{self, Options, Report};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook};
use testkit::World;

use super::draw;

/// An export's columns, and one that an import ignores.
const HEADER: [&str; 8] =
    ["email", "first_name", "last_name", "company", "role", "location", "mobile_number", "notes"];
/// Full of delimiters and quotes, and sometimes a formula. It begins with no quote, which an import
/// takes for a broken cell.
const NAME: &str = r#"[=+@-]?[A-ZÉÖ][a-zéüß,;|"'&]{0,6}( [a-z"]{1,4}| 社𠮷| Ltd| & Co)?"#;
const NOTES: &str = r#"[a-z ,;|"\t\r\n]{0,8}"#;

#[derive(Debug, Clone, Copy)]
enum Saved {
    Utf8,
    Windows1252,
    Utf16Le,
    Utf16Be,
    Xlsx,
}

#[derive(Debug, Clone)]
struct Table {
    company: String,
    /// First name, last name, role, location, mobile number and notes.
    people: Vec<[String; 6]>,
    column_order: Vec<usize>,
    dialect: (u8, QuoteStyle, Terminator),
    saved: Saved,
    has_byte_order_mark: bool,
}

impl Table {
    /// `number` keeps its people and company apart from other tables', and in order.
    fn rows(&self, number: usize) -> Vec<[String; 8]> {
        let people = self.people.iter().cloned().enumerate();
        people
            .map(|(at, [first_name, last_name, role, location, mobile, notes])| {
                let email = format!("t{number:03}p{at}@example.com");
                let company = format!("{} {number}", self.company);
                let location = format!("{location} {at}");
                [email, first_name, last_name, company, role, location, mobile, notes]
            })
            .collect()
    }

    fn file(&self, number: usize) -> Vec<u8> {
        let lines: Vec<Vec<String>> = std::iter::once(HEADER.map(str::to_owned))
            .chain(self.rows(number))
            .map(|row| self.column_order.iter().map(|&column| row[column].clone()).collect())
            .collect();
        let text = self.delimited(&lines);
        let marked =
            if self.has_byte_order_mark { format!("\u{feff}{text}") } else { text.clone() };
        match self.saved {
            Saved::Utf8 => marked.into_bytes(),
            Saved::Windows1252 => {
                let (bytes, _, is_lossy) = encoding_rs::WINDOWS_1252.encode(&text);
                if is_lossy { marked.into_bytes() } else { bytes.into_owned() }
            }
            Saved::Utf16Le => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Saved::Utf16Be => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Saved::Xlsx => workbook(lines),
        }
    }

    fn delimited(&self, lines: &[Vec<String>]) -> String {
        let (delimiter, quoting, line_end) = self.dialect;
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .quote_style(quoting)
            .terminator(line_end)
            .from_writer(Vec::new());
        for line in lines {
            writer.write_record(line).unwrap();
        }
        String::from_utf8(writer.into_inner().unwrap()).unwrap()
    }
}

fn workbook(lines: Vec<Vec<String>>) -> Vec<u8> {
    // Dated, or its bytes would differ from run to run.
    let created = ExcelDateTime::from_ymd(2026, 1, 1).unwrap();
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
    workbook.add_worksheet().write_row_matrix(0, 0, lines).unwrap();
    workbook.save_to_buffer().unwrap()
}

fn table() -> impl Strategy<Value = Table> {
    let role = "company_admin|location_admin|buyer";
    let person = [NAME, NAME, role, NAME, r"(\+447400[0-9]{6})?", NOTES];
    let column_order = Just((0..HEADER.len()).collect::<Vec<_>>()).prop_shuffle();
    let dialect = (
        select(b",;\t|".to_vec()),
        select(vec![QuoteStyle::Necessary, QuoteStyle::Always]),
        select(vec![Terminator::CRLF, Terminator::Any(b'\n'), Terminator::Any(b'\r')]),
    );
    let saved =
        select(vec![Saved::Utf8, Saved::Windows1252, Saved::Utf16Le, Saved::Utf16Be, Saved::Xlsx]);
    (NAME, vec(person, 1..3), column_order, dialect, saved, any::<bool>()).prop_map(
        |(company, people, column_order, dialect, saved, has_byte_order_mark)| Table {
            company,
            people,
            column_order,
            dialect,
            saved,
            has_byte_order_mark,
        },
    )
}

fn options() -> Options {
    Options { verified: true, create_companies: true, ..Options::default() }
}

async fn run(world: &World, file: Vec<u8>) -> Report {
    import::run(&world.portal, file, &options()).await.unwrap()
}

fn asks(report: &Report) -> bool {
    !report.is_clean() && report.questions.iter().any(|it| it.key == import::ENCODING)
}

async fn exported(world: &World) -> String {
    let mut csv = Vec::new();
    import::export::users(&world.portal, &mut csv).await.unwrap();
    String::from_utf8(csv).unwrap()
}

#[tokio::test]
async fn a_table_survives_any_way_of_saving_it_and_then_export_and_import() {
    let (world, mut expected) = (World::new().await, Vec::new());
    for (number, table) in draw(120, &table()).iter().enumerate() {
        let report = run(&world, table.file(number)).await;
        assert!(report.is_clean(), "{report:?} for {table:?}");
        expected.extend(table.rows(number));
    }

    let export = exported(&world).await;
    let records: Vec<_> = csv::Reader::from_reader(export.as_bytes()).into_records().collect();
    assert_eq!(records.len(), expected.len());
    for (record, row) in records.into_iter().map(Result::unwrap).zip(expected) {
        assert!(!record.iter().any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{record:?}");
        let cells: Vec<&str> = record.iter().map(|cell| cell.trim_start_matches('\'')).collect();
        assert_eq!(cells, row[..7].to_vec());
    }

    let copy = World::new().await;
    let report = run(&copy, export.clone().into_bytes()).await;
    assert!(report.is_clean(), "{report:?}");
    assert_eq!(exported(&copy).await, export);
}

#[tokio::test]
async fn a_damaged_file_gets_the_report_of_its_preview_and_is_imported_whole_or_not_at_all() {
    let world = World::new().await;
    let damage = (any::<Index>(), select(vec![0, 1, 2, 10_000_usize]), vec(any::<u8>(), 0..4));
    let (mut users, mut refusals) = (0, 0);
    for (number, case) in draw(200, &(table(), damage)).iter().enumerate() {
        let (table, (at, removed, inserted)) = case;
        let whole = table.file(number);
        let (head, tail) = whole.split_at(at.index(whole.len()));
        let file = [head, inserted.as_slice(), tail.get(*removed..).unwrap_or_default()].concat();

        let preview = import::preview(&world.portal, file.clone(), &options()).await.unwrap();
        assert_eq!(run(&world, file).await, preview, "{case:?}");
        if preview.is_clean() {
            users += preview.counts.new_users as u64;
        } else {
            refusals += 1;
        }
        assert_eq!(world.count(user::Entity).await, users, "{case:?}");
    }
    assert!(users > 0 && refusals > 0);
}

#[tokio::test]
async fn arbitrary_bytes_are_refused_with_a_reason() {
    let world = World::new().await;
    let signatures: Vec<&'static [u8]> =
        vec![b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff"];
    for (signature, bytes) in draw(300, &(select(signatures), vec(any::<u8>(), 0..200))) {
        let file = [signature, bytes.as_slice()].concat();
        let report = import::preview(&world.portal, file, &options()).await.unwrap();
        // Bytes that could be text in a legacy code page are refused with a question.
        let reasons = report.faults.len() + usize::from(report.faults.is_empty() && asks(&report));
        assert_eq!((report.rows, reasons), (0, 1), "{signature:?} {bytes:?}");
    }
}
