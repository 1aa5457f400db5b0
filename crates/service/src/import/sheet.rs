//! From the bytes of a CSV or xlsx file, however it was saved, to numbered rows of text.

use std::{borrow::Cow, io::Cursor};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::columns::Layout;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How far down a title, notes or blank rows may push the header.
const HEADER_WITHIN: usize = 50;
/// Appended as a last line. The CSV reader lets an open quote run to the end, and then swallows this too.
const END: &str = "end";
const MAX_COLUMNS: usize = 256;

#[derive(Debug)]
pub(super) struct Line {
    pub number: u64,
    pub cells: Vec<String>,
}

pub(super) struct Sheet {
    pub layout: Layout,
    /// The lines below the header.
    pub lines: Vec<Line>,
    /// Nothing in the file says so: it is the guess for text that is not Unicode.
    pub is_windows_1252: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Unreadable {
    OldExcel,
    DamagedWorkbook,
    DamagedText,
    NoHeader,
    SeveralSheets,
    OpenQuote { line: u64 },
}

pub(super) fn read(file: &[u8]) -> Result<Sheet, Unreadable> {
    match file {
        [b'P', b'K', 3, 4, ..] => workbook(file),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(Unreadable::OldExcel),
        _ => {
            let (text, encoding) = decode(file)?;
            Ok(Sheet { is_windows_1252: encoding == WINDOWS_1252, ..delimited(&text)? })
        }
    }
}

fn decode(file: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding), Unreadable> {
    // UTF-16 without a mark shows itself by the zero half of each ASCII letter.
    let zeros_at = |half: usize| {
        file.iter().take(512).skip(half).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let (encoding, mark) = match (Encoding::for_bom(file), zeros_at(0), zeros_at(1)) {
        (Some(marked), ..) => marked,
        (None, even, odd) if even.max(odd) > 4 => (if odd > even { UTF_16LE } else { UTF_16BE }, 0),
        _ => match str::from_utf8(file) {
            Ok(text) => return Ok((text.into(), UTF_8)),
            // Read as Windows-1252, the file's sound UTF-8 would turn to nonsense without a word.
            Err(_)
                if file.utf8_chunks().filter(|chunk| !chunk.valid().is_ascii()).count() * 2
                    >= file.utf8_chunks().count() =>
            {
                return Err(Unreadable::DamagedText);
            }
            Err(_) => (WINDOWS_1252, 0),
        },
    };
    encoding
        .decode_without_bom_handling_and_without_replacement(file.get(mark..).unwrap_or_default())
        .map(|text| (text, encoding))
        .ok_or(Unreadable::DamagedText)
}

fn delimited(text: &str) -> Result<Sheet, Unreadable> {
    // One kind of line end, so that lines are counted alike. DOS tools end a file with Ctrl-Z.
    let text =
        text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n") + "\n" + END;
    let columns_with = |&delimiter: &u8| {
        lines(&text, delimiter)
            .take(HEADER_WITHIN)
            .map(|line| Layout::of(&line.cells).recognised())
            .max()
    };
    let delimiter = DELIMITERS.into_iter().rev().max_by_key(columns_with).unwrap_or(b',');
    let mut lines: Vec<Line> = lines(&text, delimiter).collect();
    match lines.pop() {
        Some(last) if last.cells != [END] => Err(Unreadable::OpenQuote { line: last.number }),
        _ => below_header(lines),
    }
}

fn lines(text: &str, delimiter: u8) -> impl Iterator<Item = Line> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    reader.into_records().map_while(Result::ok).map(|record| {
        // The reader's position lies before any empty lines that it skipped.
        let (line, start) = record
            .position()
            .map_or((1, 0), |at| (at.line(), usize::try_from(at.byte()).unwrap_or(0)));
        let skipped = text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
        Line {
            number: line + skipped as u64,
            cells: record.iter().take(MAX_COLUMNS).map(str::to_owned).collect(),
        }
    })
}

/// The one visible worksheet that has the columns.
fn workbook(file: &[u8]) -> Result<Sheet, Unreadable> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(|_| Unreadable::DamagedWorkbook)?;
    let visible =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let (names, mut sheets): (Vec<String>, Vec<Sheet>) =
        (visible.map(|sheet| sheet.name.clone()).collect(), Vec::new());
    for name in names {
        // Cell by cell: a stray value in the last row and column would make a whole range enormous.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&name) else { continue };
        let mut lines: Vec<Line> = Vec::new();
        while let Some(cell) = cells.next_cell().map_err(|_| Unreadable::DamagedWorkbook)? {
            let (number, column) =
                (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
            let Some(text) = cell_text(cell.get_value()).filter(|_| column < MAX_COLUMNS) else {
                continue;
            };
            if lines.last().is_none_or(|line| line.number != number) {
                lines.push(Line { number, cells: Vec::new() });
            }
            if let Some(line) = lines.last_mut() {
                line.cells.resize(column, String::new());
                line.cells.push(text);
            }
        }
        sheets.extend(below_header(lines));
    }
    let is_usable = |sheet: &Sheet| sheet.layout.missing().is_empty() && !sheet.lines.is_empty();
    if sheets.iter().filter(|sheet| is_usable(sheet)).count() > 1 {
        return Err(Unreadable::SeveralSheets);
    }
    sheets
        .into_iter()
        .max_by_key(|sheet| (is_usable(sheet), sheet.layout.recognised()))
        .ok_or(Unreadable::NoHeader)
}

fn cell_text(value: &DataRef<'_>) -> Option<String> {
    match value {
        DataRef::Empty => None,
        other => Some(calamine::Data::from(other.clone()).to_string()),
    }
}

/// The header is the line that names the most columns: a title such as "Company" names one too.
fn below_header(mut lines: Vec<Line>) -> Result<Sheet, Unreadable> {
    let layouts = lines.iter().take(HEADER_WITHIN).map(|line| Layout::of(&line.cells)).enumerate();
    let (at, layout) =
        layouts.rev().max_by_key(|(_, layout)| layout.recognised()).ok_or(Unreadable::NoHeader)?;
    if layout.recognised() == 0 {
        return Err(Unreadable::NoHeader);
    }
    Ok(Sheet { layout, lines: lines.split_off(at + 1), is_windows_1252: false })
}
