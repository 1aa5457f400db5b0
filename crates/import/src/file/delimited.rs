//! Reading CSV and its relatives.

use std::io::Read;

use csv::StringRecord;

use super::{
    Cell, Reading, Sheet, Unreadable, encoding,
    head::HEADER_WITHIN,
    table::{Table, clip},
};
use crate::{
    limits::{COLUMNS, MEGABYTE, TEXT_MEGABYTES},
    questions::ENCODING,
};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
const MARKUP_TAGS: [&str; 8] =
    ["<html", "<!doctype", "<?xml", "<table", "<meta", "<head", "<style", "<div"];
const MARKUP_WITHIN: usize = 4096;
/// A sentinel appended as the last line. An unclosed quote makes the CSV reader consume it, which
/// is how that error is detected.
const END: &str = "\nend";

pub(super) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Sheet, Unreadable> {
    // Said before any question about its encoding, whose answer would not help.
    if is_markup(file) {
        return Err(Unreadable::Markup);
    }
    let named = reading.options.answers.get(ENCODING).map(String::as_str);
    let known_headings = |text: &str| best_delimiter(text, reading).1.0;
    let decoded = encoding::decode(file, named, &known_headings)?;
    // DOS tools end a file with Ctrl-Z.
    let text = decoded.text.trim_end_matches('\u{1a}');
    Ok(Sheet { encoding: decoded.legacy, ..parse(text, reading)? })
}

fn is_markup(file: &[u8]) -> bool {
    // Leaving out other bytes drops a byte-order mark, and the zeros of UTF-16.
    let ascii = file.iter().take(MARKUP_WITHIN).filter(|it| it.is_ascii_graphic());
    let start: String = ascii.map(|it| char::from(it.to_ascii_lowercase())).collect();
    start.starts_with("mime-version:")
        || start.starts_with('<') && MARKUP_TAGS.iter().any(|tag| start.contains(tag))
}

fn parse(text: &str, reading: &Reading<'_>) -> Result<Sheet, Unreadable> {
    let mut lines = text.split(['\n', '\r']).take(2 * reading.limits.lines);
    if lines.any(|line| line.len() > TEXT_MEGABYTES * MEGABYTE) {
        return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
    }
    let bytes = text.as_bytes();
    let mut reader = reader(bytes.chain(END.as_bytes()), best_delimiter(text, reading).0);
    let (mut table, mut record) = (Table::new(reading, true), StringRecord::new());
    let (mut line, mut counted) = (1, 0);
    while !table.is_unusable() && reader.read_record(&mut record).unwrap_or(false) {
        // The reader counts only line feeds, and its position lies before any empty lines.
        let start = record.position().map_or(0, |at| usize::try_from(at.byte()).unwrap_or(0));
        let is_break = |at: &usize| matches!(bytes.get(*at), Some(b'\r' | b'\n'));
        let start = start + (start..bytes.len()).take_while(is_break).count();
        let ends_line = |at: &usize| is_break(at) && bytes.get(*at..at + 2) != Some(b"\r\n");
        (line, counted) = (line + (counted..start).filter(ends_line).count() as u64, start);
        if reader.position().byte() < (text.len() + END.len()) as u64 {
            let cells =
                record.iter().enumerate().map(|(at, text)| Cell { at, text, is_number: false });
            table.push(line, cells)?;
        } else if !record.iter().eq([END.trim()]) {
            return Err(Unreadable::OpenQuote { line });
        }
    }
    table.finish()
}

/// The delimiter that gives the likeliest header, with that header's score.
fn best_delimiter(text: &str, reading: &Reading<'_>) -> (u8, (usize, usize)) {
    let score = |delimiter| {
        let records = reader(text.as_bytes(), delimiter).into_records().map_while(Result::ok);
        let headers = records.take(HEADER_WITHIN).map(|record| -> Vec<String> {
            record.iter().take(COLUMNS).map(|cell| clip(cell).to_owned()).collect()
        });
        headers.map(|header| reading.header_score(&header)).max().unwrap_or_default()
    };
    let scored = DELIMITERS.into_iter().rev().map(|it| (it, score(it)));
    scored.max_by_key(|(_, score)| *score).unwrap_or((b',', (0, 0)))
}

fn reader<R: Read>(source: R, delimiter: u8) -> csv::Reader<R> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(source)
}
