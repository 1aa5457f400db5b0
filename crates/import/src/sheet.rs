//! From the bytes of a CSV or xlsx file, however it was saved, to numbered rows of text.

use std::borrow::Cow;

use csv::StringRecord;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use platform::Result;

use crate::{
    columns::Layout,
    limits::{COLUMNS, Limits, MEGABYTE, TEXT_MEGABYTES},
    table::{HEADER_WITHIN, Sheet, Table, Unreadable, clip},
    workbook,
};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// A sentinel appended as the last line. An unclosed quote makes the CSV reader consume it, which
/// is how that error is detected.
const END: &str = "end";

pub(super) fn read(file: &[u8], limits: Limits) -> Result<Sheet, Unreadable> {
    match file {
        [b'P', b'K', 3, 4, ..] => workbook::read(file, limits),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(Unreadable::OldExcel),
        _ => {
            let (text, encoding) = decode(file)?;
            Ok(Sheet { is_windows_1252: encoding == WINDOWS_1252, ..delimited(&text, limits)? })
        }
    }
}

fn decode(file: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding), Unreadable> {
    // Detect UTF-16 without a byte-order mark by the zero byte in each ASCII character.
    let zeros_at = |half: usize| {
        file.iter().take(512).skip(half).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let (encoding, mark) = match (Encoding::for_bom(file), zeros_at(0), zeros_at(1)) {
        (Some(marked), ..) => marked,
        (None, even, odd) if even.max(odd) > 4 => (if odd > even { UTF_16LE } else { UTF_16BE }, 0),
        _ => match str::from_utf8(file) {
            Ok(text) => return Ok((text.into(), UTF_8)),
            // The file is mostly valid UTF-8. Decoding it as Windows-1252 would silently garble it.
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

fn delimited(text: &str, limits: Limits) -> Result<Sheet, Unreadable> {
    // Normalise line endings so that line numbers are right. DOS tools end a file with Ctrl-Z.
    let text =
        text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n") + "\n" + END;
    if text.split('\n').take(limits.lines).any(|line| line.len() > TEXT_MEGABYTES * MEGABYTE) {
        return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
    }
    let delimiter = DELIMITERS.into_iter().rev().max_by_key(|&it| recognised_with(&text, it));
    let (mut reader, mut record) = (reader(&text, delimiter.unwrap_or(b',')), StringRecord::new());
    let mut table = Table::new(limits);
    while !table.is_unusable() && reader.read_record(&mut record).unwrap_or(false) {
        // The reader's position lies before any empty lines that it skipped.
        let (line, start) = record
            .position()
            .map_or((1, 0), |at| (at.line(), usize::try_from(at.byte()).unwrap_or(0)));
        let line = line + text.bytes().skip(start).take_while(|&byte| byte == b'\n').count() as u64;
        if reader.position().byte() < text.len() as u64 {
            table.push(line, record.iter().enumerate())?;
        } else if !record.iter().eq([END]) {
            return Err(Unreadable::OpenQuote { line });
        }
    }
    table.finish()
}

/// The highest number of known column headers in any of the first lines, when split by `delimiter`.
fn recognised_with(text: &str, delimiter: u8) -> Option<usize> {
    let records = reader(text, delimiter).into_records().map_while(Result::ok).take(HEADER_WITHIN);
    let headers = records.map(|record| -> Vec<String> {
        record.iter().take(COLUMNS).map(|cell| clip(cell).to_owned()).collect()
    });
    headers.map(|header| Layout::of(&header).recognised()).max()
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}
