//! Parses and validates each line of a sheet on its own.

use domain::{
    Email, Fields, Name, Optional, Problem, Required, Role, Validator, input, phone::Phone,
};
use i18n::describe;
use platform::{
    Portal, Result,
    spreadsheet::{has_open_quote, is_formula_error, unguard},
};

use crate::{
    Report,
    columns::normalize_label,
    limits::{CELL_CHARS, Limits},
    report::SHOWN,
    sheet,
    table::{Line, Sheet, Unreadable},
};

#[derive(Debug)]
pub(super) struct Row {
    pub line: u64,
    pub email: Email,
    /// The address with its typographic characters, if it has any. An earlier release may have
    /// stored it that way.
    pub email_as_typed: Option<Email>,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    pub company: Name,
    pub role: Option<Role>,
    pub location: Option<Name>,
    pub mobile_number: Option<Phone>,
}

input! {
    struct RowInput {
        email: Required<Email>,
        first_name: Optional<Name>,
        last_name: Optional<Name>,
        company: Required<Name>,
        role: Optional<Role>,
        location: Optional<Name>,
        mobile_number: Optional<Phone>,
    }
}

/// The good rows, and a report of the bad ones.
pub(super) async fn read(portal: &Portal, file: Vec<u8>) -> Result<(Vec<Row>, Report)> {
    let portal = portal.clone();
    let reading = tokio::task::spawn_blocking(move || {
        let mut report = Report::default();
        (read_into(&portal, &file, &mut report), report)
    });
    Ok(reading.await.map_err(anyhow::Error::from)?)
}

fn read_into(portal: &Portal, file: &[u8], report: &mut Report) -> Vec<Row> {
    let sheet = match open(portal, file) {
        Ok(sheet) => sheet,
        Err(cause) => {
            report.add_fault(None, cause);
            return Vec::new();
        }
    };
    let (text, layout, mut rows) = (portal.catalogue(), &sheet.layout, Vec::new());
    report.notes.extend(sheet.is_windows_1252.then(|| text.say("import-note-windows-1252")));
    let ignored = Some(layout.ignored().join(", ")).filter(|ignored| !ignored.is_empty());
    report.notes.extend(
        ignored.map(|columns| text.say_with("import-note-ignored", [("columns", columns.into())])),
    );
    if sheet.skipped > 0 {
        report.notes.push(text.say_with("import-note-skipped", [("count", sheet.skipped.into())]));
    }
    for line in sheet.lines {
        let count = usize::try_from(line.count()).unwrap_or(usize::MAX);
        report.rows += count;
        match parse(portal, &line) {
            Ok(row) => rows.push(row),
            Err(cause) => {
                for number in line.numbers.take(SHOWN) {
                    report.add_fault(Some(number), cause.clone());
                }
                report.fault_count += count.saturating_sub(SHOWN);
            }
        }
    }
    rows
}

fn open(portal: &Portal, file: &[u8]) -> Result<Sheet, String> {
    let (text, limit) = (portal.catalogue(), portal.config().limits.import_bytes.get());
    if file.len() > limit as usize {
        return Err(text.say_with("import-fault-too-large", [("bytes", limit.into())]));
    }
    let sheet =
        sheet::read(file, Limits::for_files_up_to(limit as usize)).map_err(|unreadable| {
            match unreadable {
                Unreadable::OpenQuote { line } => {
                    text.say_with("import-fault-open-quote", [("line", line.into())])
                }
                Unreadable::TooManyRows { max } => {
                    text.say_with("import-fault-too-many-rows", [("max", max.into())])
                }
                Unreadable::UnpacksTooLarge { megabytes } => text
                    .say_with("import-fault-unpacks-too-large", [("megabytes", megabytes.into())]),
                Unreadable::TooMuchText { megabytes } => {
                    text.say_with("import-fault-too-much-text", [("megabytes", megabytes.into())])
                }
                Unreadable::LongText { megabytes } => {
                    text.say_with("import-fault-long-text", [("megabytes", megabytes.into())])
                }
                other => text.name("import-fault", other),
            }
        })?;
    let missing = sheet.layout.missing();
    if !missing.is_empty() {
        return Err(
            text.say_with("import-fault-missing-columns", [("columns", missing.join(", ").into())])
        );
    }
    match sheet.layout.doubled() {
        Some(column) => {
            Err(text
                .say_with("import-fault-doubled-column", [("column", <&str>::from(column).into())]))
        }
        None => Ok(sheet),
    }
}

fn parse(portal: &Portal, line: &Line) -> Result<Row, String> {
    let text = portal.catalogue();
    // Usually a delimiter inside a cell that was not quoted, which shifts every later cell.
    if line.has_cells_beyond_header {
        return Err(text.say("import-fault-extra-cells"));
    }
    let cells = line.cells.iter().map(|(column, cell)| (<&str>::from(column), unquote(cell)));
    for (name, cell) in cells.clone() {
        let is_misquoted = has_open_quote(cell) || cell.contains('\n') && cell.contains('@');
        if is_misquoted || is_formula_error(cell) {
            let id =
                if is_misquoted { "import-fault-misquoted" } else { "import-fault-formula-error" };
            return Err(text.say_with(id, [("column", name.into())]));
        }
    }
    if let Some((column, _)) = line.cells.iter().find(|(_, it)| it.chars().count() > CELL_CHARS) {
        let args = [("column", <&str>::from(column).into()), ("max", CELL_CHARS.into())];
        return Err(text.say_with("import-fault-long-cell", args));
    }
    let fields: Fields = cells.map(|(name, cell)| (name, unguard(cell))).collect();
    let input: RowInput = fields.parse();
    let region = portal.config().region();

    let mut validator = Validator::default();
    let email = validator.parse(&input.email, Email::parse);
    let first_name = validator.parse(&input.first_name, Name::parse);
    let last_name = validator.parse(&input.last_name, Name::parse);
    let company = validator.parse(&input.company, Name::parse);
    let role = validator.parse(&input.role, role);
    let location = validator.parse(&input.location, Name::parse);
    let mobile_number = validator.parse(&input.mobile_number, |typed| phone(typed, region));
    let row = email.zip(company).map(|(email, company)| Row {
        line: *line.numbers.start(),
        email_as_typed: Some(input.email.raw())
            .filter(|typed| !typed.is_ascii())
            .and_then(|typed| Email::parse_as_typed(typed).ok())
            .filter(|typed| *typed != email),
        email,
        first_name,
        last_name,
        company,
        role,
        location,
        mobile_number,
    });
    validator.finish(row).map_err(|errors| {
        let causes = errors.iter().map(|(name, error)| {
            let (cause, value): (_, String) =
                (describe(error, text), fields.get(name).chars().take(80).collect());
            if value.is_empty() {
                cause
            } else {
                text.say_with(
                    "import-fault-value",
                    [
                        ("cause", cause.into()),
                        ("value", value.replace(char::is_control, " ").into()),
                    ],
                )
            }
        });
        causes.collect::<Vec<_>>().join(" ")
    })
}

/// Strips `="…"`, which forces a spreadsheet cell to be text. Also strips quotes that the CSV
/// reader left in because a space followed the delimiter.
fn unquote(cell: &str) -> &str {
    let trimmed = cell.trim();
    let opened = trimmed
        .strip_prefix("=\"")
        .or_else(|| trimmed.strip_prefix('"').filter(|_| cell.starts_with(' ')));
    opened.and_then(|inner| inner.strip_suffix('"')).unwrap_or(trimmed)
}

fn role(typed: &str) -> Result<Role, Problem> {
    match normalize_label(typed).as_str() {
        "companyadmin" | "companyadministrator" | "admin" | "administrator" | "owner" => {
            Ok(Role::CompanyAdmin)
        }
        "locationadmin" | "locationadministrator" => Ok(Role::LocationAdmin),
        "finance" => Ok(Role::Finance),
        "buyer" | "orderingonly" => Ok(Role::Buyer),
        _ => Err(Problem::UnknownRole),
    }
}

/// Parses a phone number. A spreadsheet reads `+447400123456` as a number and drops the plus, so it
/// is restored, but only for more than eleven digits: a shorter number could be a national one.
fn phone(typed: &str, region: Option<&str>) -> Result<Phone, Problem> {
    let lost_its_plus = typed.len() > 11 && typed.bytes().all(|byte| byte.is_ascii_digit());
    Phone::parse(typed, region)
        .or_else(
            |error| {
                if lost_its_plus { Phone::parse(&format!("+{typed}"), None) } else { Err(error) }
            },
        )
        .map_err(|_| Problem::MalformedPhone)
}
