//! What the readers of the three workbook formats share.

use std::io::{Cursor, Read};

use calamine::Data;
use zip::ZipArchive;

use super::{Reading, Sheet, Unreadable};
use crate::{
    limits::{Limits, MEGABYTE, TEXT_MEGABYTES},
    questions::SHEET,
};

/// Worksheets are scanned in blocks of this size. A full block with no XML tag means that a single
/// cell is over the limit.
pub(super) const BLOCK: usize = TEXT_MEGABYTES * MEGABYTE;

/// Picks the worksheet to import, and holds no more than one in memory.
pub(super) struct Worksheets {
    wanted: Option<String>,
    best: Option<(String, Sheet)>,
    /// The names of those that have rows, the required columns and at least one other.
    likely: Vec<String>,
}

impl Worksheets {
    pub fn new(reading: &Reading<'_>) -> Self {
        Self { wanted: reading.options.answers.get(SHEET).cloned(), best: None, likely: Vec::new() }
    }

    pub fn add(&mut self, name: &str, read: Result<Sheet, Unreadable>) -> Result<(), Unreadable> {
        let sheet = match read {
            Err(Unreadable::NoHeader) => return Ok(()),
            other => other?,
        };
        let has_rows = |sheet: &Sheet| sheet.examples.iter().any(|it| !it.is_empty());
        let is_usable = |sheet: &Sheet| sheet.layout.missing().is_empty() && has_rows(sheet);
        if is_usable(&sheet) && sheet.layout.recognised() > 1 {
            self.likely.push(name.to_owned());
        }
        let rank = |name: &str, sheet: &Sheet| {
            let (is_wanted, layout) = (self.wanted.as_deref() == Some(name), &sheet.layout);
            (is_wanted, is_usable(sheet), layout.recognised(), layout.header.len())
        };
        if self.best.as_ref().is_none_or(|best| rank(name, &sheet) > rank(&best.0, &best.1)) {
            self.best = Some((name.to_owned(), sheet));
        }
        Ok(())
    }

    pub fn choose(self) -> Result<Sheet, Unreadable> {
        let (name, sheet) = self.best.ok_or(Unreadable::NoHeader)?;
        match self.likely.len() {
            0 | 1 => Ok(sheet),
            _ if self.wanted.as_ref() == Some(&name) => {
                Ok(Sheet { chosen: Some((name, self.likely)), ..sheet })
            }
            _ => Err(Unreadable::SeveralSheets(self.likely)),
        }
    }
}

/// A value as text, and whether it is a number. A date is its number of days.
pub(super) fn text_of(value: &Data) -> (String, bool) {
    match value {
        Data::Float(number) => (number_text(*number), true),
        Data::DateTime(date) => (number_text(date.as_f64()), true),
        other => (other.to_string(), matches!(other, Data::Int(_))),
    }
}

/// Without the noise that a formula leaves in the last places, as in `0.30000000000000004`.
pub(super) fn number_text(number: f64) -> String {
    // A spreadsheet keeps 15 digits. This notation shows that the others are lost.
    if number.abs() >= 1e15 {
        return format!("{number:.14E}").replace('E', "E+");
    }
    let text = format!("{number:.6}");
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// Checks the size limits and returns the total unpacked size. It unpacks and discards every part,
/// because the sizes stated in the archive may be false. Only parts whose names start with
/// `streamed` are not held in memory whole.
pub(super) fn measure(file: &[u8], limits: Limits, streamed: &[u8]) -> Result<usize, Unreadable> {
    let mut archive =
        ZipArchive::new(Cursor::new(file)).map_err(|_| Unreadable::DamagedWorkbook)?;
    let mut total = 0;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|_| Unreadable::DamagedWorkbook)?;
        let is_streamed = part.name_raw().starts_with(streamed);
        let (mut size, mut block) = (0, Vec::new());
        loop {
            block.clear();
            let read = part.by_ref().take(BLOCK as u64).read_to_end(&mut block);
            if read.map_err(|_| Unreadable::DamagedWorkbook)? == 0 {
                break;
            }
            (size, total) = (size + block.len(), total + block.len());
            if is_streamed && block.len() == BLOCK && !block.contains(&b'<') {
                return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
            }
            if total > limits.unpacked_megabytes * MEGABYTE {
                return Err(Unreadable::UnpacksTooLarge { megabytes: limits.unpacked_megabytes });
            }
            if !is_streamed && size > limits.held_megabytes * MEGABYTE {
                return Err(Unreadable::TooMuchText { megabytes: limits.held_megabytes });
            }
        }
    }
    Ok(total)
}
