//! Gathering a sheet's lines as they are read, and keeping only what an import needs of them.

use std::ops::RangeInclusive;

use platform::Result;

use crate::{
    columns::{Column, Layout},
    limits::{CELL_CHARS, COLUMNS, Limits, MEGABYTE},
};

/// The header must be within this many lines. A title, notes or blank rows may come before it.
pub(super) const HEADER_WITHIN: usize = 50;
/// If at least this many trailing lines repeat without an e-mail address, they are taken for a
/// spreadsheet fill-down and skipped.
const FILLED_DOWN_FROM: u64 = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Unreadable {
    OldExcel,
    DamagedWorkbook,
    DamagedText,
    NoHeader,
    SeveralSheets,
    OpenQuote { line: u64 },
    TooManyRows { max: usize },
    UnpacksTooLarge { megabytes: usize },
    TooMuchText { megabytes: usize },
    LongText { megabytes: usize },
}

#[derive(Debug)]
pub(super) struct Line {
    /// The line numbers. Consecutive identical lines without an e-mail address share one entry.
    pub numbers: RangeInclusive<u64>,
    /// The non-blank cells of the imported columns, truncated if they are far too long.
    pub cells: Vec<(Column, String)>,
    pub has_cells_beyond_header: bool,
}

pub(super) struct Sheet {
    pub layout: Layout,
    /// The lines below the header.
    pub lines: Vec<Line>,
    /// How many lines were left out because they name nobody.
    pub skipped: u64,
    /// Whether the file was decoded as Windows-1252, which is a guess for text that is not Unicode.
    pub is_windows_1252: bool,
}

pub(super) struct Table {
    limits: Limits,
    /// The first lines, until the header is chosen among them.
    head: Vec<(u64, Vec<String>)>,
    sheet: Option<Sheet>,
    lines_read: usize,
    bytes_held: usize,
}

impl Table {
    pub fn new(limits: Limits) -> Self {
        Self { limits, head: Vec::new(), sheet: None, lines_read: 0, bytes_held: 0 }
    }

    /// Each cell comes with its position in the line.
    pub fn push<'a>(
        &mut self,
        number: u64,
        cells: impl Iterator<Item = (usize, &'a str)>,
    ) -> Result<(), Unreadable> {
        let cells = cells.take_while(|(at, _)| *at < COLUMNS).map(|(at, cell)| (at, clip(cell)));
        if self.sheet.is_some() {
            return self.push_below_header(number, cells);
        }
        let mut line = Vec::new();
        for (at, cell) in cells {
            line.resize(at, String::new());
            line.push(cell.to_owned());
        }
        self.head.push((number, line));
        if self.head.len() == HEADER_WITHIN { self.choose_header() } else { Ok(()) }
    }

    /// Returns whether the header lacks a required column, in which case reading can stop.
    pub fn is_unusable(&self) -> bool {
        self.sheet.as_ref().is_some_and(|sheet| !sheet.layout.is_complete())
    }

    pub fn finish(mut self) -> Result<Sheet, Unreadable> {
        if self.sheet.is_none() {
            self.choose_header()?;
        }
        let mut sheet =
            self.sheet.filter(|sheet| sheet.layout.recognised() > 0).ok_or(Unreadable::NoHeader)?;
        let repeats = sheet.lines.iter().rev().map(Line::count).take_while(|&count| count > 1);
        let (runs, filled_down) = (repeats.clone().count(), repeats.sum::<u64>());
        if filled_down >= FILLED_DOWN_FROM && runs < sheet.lines.len() {
            sheet.lines.truncate(sheet.lines.len() - runs);
            sheet.skipped += filled_down;
        }
        Ok(sheet)
    }

    /// Picks the line with the most known column names as the header. The first match is not
    /// enough, because a title such as "Company" also matches.
    fn choose_header(&mut self) -> Result<(), Unreadable> {
        let head = std::mem::take(&mut self.head);
        let layouts = head.iter().map(|(_, cells)| Layout::of(cells)).enumerate();
        let (at, layout) = layouts
            .rev()
            .max_by_key(|(_, layout)| layout.recognised())
            .ok_or(Unreadable::NoHeader)?;
        self.sheet = Some(Sheet { layout, lines: Vec::new(), skipped: 0, is_windows_1252: false });
        for (number, cells) in head.iter().skip(at + 1) {
            self.push_below_header(*number, cells.iter().map(String::as_str).enumerate())?;
        }
        Ok(())
    }

    fn push_below_header<'a>(
        &mut self,
        number: u64,
        cells: impl Iterator<Item = (usize, &'a str)>,
    ) -> Result<(), Unreadable> {
        let Some(sheet) = self.sheet.as_mut().filter(|sheet| sheet.layout.is_complete()) else {
            return Ok(());
        };
        self.lines_read += 1;
        if self.lines_read > self.limits.lines {
            return Err(Unreadable::TooManyRows { max: self.limits.rows });
        }
        let mut line =
            Line { numbers: number..=number, cells: Vec::new(), has_cells_beyond_header: false };
        let (mut is_blank, mut has_address, mut headings) = (true, false, 0);
        for (at, cell) in cells.filter(|(_, cell)| !cell.trim().is_empty()) {
            let heading = sheet.layout.header.get(at);
            is_blank = false;
            has_address |= cell.contains('@') || cell.contains('＠');
            line.has_cells_beyond_header |= heading.is_none();
            if let Some(column) = sheet.layout.column_at(at) {
                headings += usize::from(heading.is_some_and(|heading| heading == cell));
                line.cells.push((column, cell.to_owned()));
            }
        }
        // Files that were pasted together repeat their header.
        if is_blank || headings == sheet.layout.recognised() {
            return Ok(());
        }
        match sheet.lines.last_mut() {
            _ if !has_address && line.cells.is_empty() => sheet.skipped += 1,
            Some(last)
                if !has_address && last.numbers.end() + 1 == number && last.cells == line.cells =>
            {
                last.numbers = *last.numbers.start()..=number;
            }
            _ => {
                self.bytes_held += line.cells.iter().map(|(_, cell)| cell.len()).sum::<usize>();
                line.cells.shrink_to_fit();
                sheet.lines.push(line);
            }
        }
        if sheet.lines.len() > self.limits.rows {
            return Err(Unreadable::TooManyRows { max: self.limits.rows });
        }
        if self.bytes_held > self.limits.held_megabytes * MEGABYTE {
            return Err(Unreadable::TooMuchText { megabytes: self.limits.held_megabytes });
        }
        Ok(())
    }
}

impl Line {
    pub fn count(&self) -> u64 {
        self.numbers.end() - self.numbers.start() + 1
    }
}

/// Truncates a cell to just over the most bytes that a valid cell can have, so that an overlong
/// cell is still detected.
pub(super) fn clip(cell: &str) -> &str {
    cell.split_at(cell.ceil_char_boundary(CELL_CHARS * char::MAX.len_utf8() + 1)).0
}
