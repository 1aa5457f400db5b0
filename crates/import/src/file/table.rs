//! Gathering a sheet's lines as they are read, and keeping only what an import needs of them.

use super::{
    Cell, Line, Reading, Sheet, Unreadable,
    head::{self, HEADER_WITHIN, HeadLine},
    line::may_be_email,
};
use crate::{
    Subject,
    columns::{AccountField, AddressField, Column, Layout},
    limits::{COLUMNS, LONG_CELL_CHARS, Limits, MEGABYTE},
};

pub(super) struct Table<'a> {
    reading: &'a Reading<'a>,
    /// A workbook has no delimiters that could shift cells, so there a cell beyond the header is just
    /// in a column without a heading.
    is_delimited: bool,
    head: Vec<HeadLine>,
    sheet: Option<Sheet>,
    is_unusable: bool,
    used: Used,
}

/// How much of each limit a sheet has taken.
#[derive(Default)]
struct Used {
    lines: usize,
    rows: usize,
    /// Repeated lines count here too: a workbook repeats a long text at no cost in size.
    bytes_read: usize,
    bytes_held: usize,
}

impl Used {
    fn check(&self, limits: Limits) -> Result<(), Unreadable> {
        if self.lines > limits.lines || self.rows > limits.rows {
            Err(Unreadable::TooManyRows { max: limits.rows })
        } else if self.bytes_held > limits.held_megabytes * MEGABYTE {
            Err(Unreadable::TooMuchText { megabytes: limits.held_megabytes })
        } else if self.bytes_read > limits.unpacked_megabytes * MEGABYTE {
            Err(Unreadable::TooMuchText { megabytes: limits.unpacked_megabytes })
        } else {
            Ok(())
        }
    }
}

impl<'a> Table<'a> {
    pub fn new(reading: &'a Reading<'a>, is_delimited: bool) -> Self {
        let (head, sheet, used) = Default::default();
        Self { reading, is_delimited, head, sheet, is_unusable: false, used }
    }

    pub fn push<'c>(
        &mut self,
        number: u64,
        cells: impl Iterator<Item = Cell<'c>>,
    ) -> Result<(), Unreadable> {
        let cells =
            cells.take_while(|it| it.at < COLUMNS).map(|it| Cell { text: clip(it.text), ..it });
        if self.sheet.is_some() {
            return self.push_below_header(number, cells);
        }
        let line = HeadLine::new(number, cells);
        self.used.bytes_held += line.cells().map(|it| it.text.len()).sum::<usize>();
        self.used.check(self.reading.limits)?;
        self.head.push(line);
        if self.head.len() == HEADER_WITHIN { self.choose_header() } else { Ok(()) }
    }

    /// Returns whether the header lacks a required column, in which case reading can stop.
    pub fn is_unusable(&self) -> bool {
        self.is_unusable
    }

    pub fn finish(mut self) -> Result<Sheet, Unreadable> {
        if self.sheet.is_none() {
            self.choose_header()?;
        }
        let mut sheet = self.sheet.ok_or(Unreadable::NoHeader)?;
        if self.reading.only_lines.is_none() {
            // In a list of companies, a name by itself is a whole row.
            if self.reading.schema.subject == Subject::Users {
                sheet.skip_filled_down();
            }
            sheet.skip_total();
        }
        Ok(sheet)
    }

    fn choose_header(&mut self) -> Result<(), Unreadable> {
        let head = std::mem::take(&mut self.head);
        let (sheet, below) = head::split(&head, self.reading)?;
        self.is_unusable = !sheet.layout.missing().is_empty();
        (self.sheet, self.used) = (Some(sheet), Used::default());
        below.iter().try_for_each(|line| self.push_below_header(line.number, line.cells()))
    }

    fn push_below_header<'c>(
        &mut self,
        number: u64,
        cells: impl Iterator<Item = Cell<'c>>,
    ) -> Result<(), Unreadable> {
        let Some(sheet) = self.sheet.as_mut().filter(|_| !self.is_unusable) else { return Ok(()) };
        let (Reading { limits, only_lines, schema, .. }, layout) = (self.reading, &sheet.layout);
        self.used.lines += 1;
        self.used.check(*limits)?;
        let mut cells: Vec<Cell<'_>> = cells.filter(|it| !it.text.trim().is_empty()).collect();
        if cells.is_empty() || only_lines.is_some_and(|only| !only.contains(&number)) {
            return Ok(());
        }
        let has_email = cells.iter().any(|it| may_be_email(it.text));
        let is_shifted = self.is_delimited && cells.iter().any(|it| it.at >= layout.header.len());
        if only_lines.is_none() {
            keep_imported(&mut cells, layout);
        }
        // Files that were pasted together repeat their header.
        let headings =
            cells.iter().filter(|it| layout.header.get(it.at).is_some_and(|own| own == it.text));
        if headings.count() == layout.recognised() {
            return Ok(());
        }
        let names_someone = |cell: &Cell<'_>| {
            schema.subject == Subject::Users || layout.column_at(cell.at).is_some_and(identifies)
        };
        if !has_email && !cells.iter().any(names_someone) {
            sheet.skipped += 1;
            return Ok(());
        }
        let line = Line::new(number, &cells, is_shifted);
        self.used.bytes_read += line.bytes();
        match sheet.lines.last_mut() {
            Some(last) if !has_email && last.is_repeated_by(&line) => last.repeats += 1,
            _ => {
                self.used.rows += 1;
                self.used.bytes_held += line.bytes();
                sheet.lines.push(line);
            }
        }
        self.used.check(*limits)
    }
}

fn keep_imported(cells: &mut Vec<Cell<'_>>, layout: &Layout) {
    for &(stand_in, at) in &layout.stand_ins {
        if cells.iter().all(|it| it.at != at) {
            let cell = cells.iter().find(|it| it.at == stand_in).map(|&it| Cell { at, ..it });
            cells.extend(cell);
        }
    }
    cells.retain(|it| layout.column_at(it.at).is_some());
}

/// A line with none of these is a sum, or a value that was filled down too far.
fn identifies(column: Column) -> bool {
    use AccountField::{AccountNumber, Companies, Company, Location};
    matches!(
        column,
        Column::Account(AccountNumber | Company | Companies | Location)
            | Column::Address(_, AddressField::Street)
    )
}

/// Truncates a cell to just over the most bytes that a valid cell can have, so that an overlong
/// cell is still detected.
pub(super) fn clip(cell: &str) -> &str {
    cell.split_at(cell.ceil_char_boundary(LONG_CELL_CHARS * char::MAX.len_utf8() + 1)).0
}
