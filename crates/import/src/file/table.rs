//! Gathering a sheet's lines as they are read, and keeping only what an import needs of them.

use std::collections::{BTreeMap, BTreeSet};

use i18n::Catalogue;

use super::{Cell, Line, Unreadable, unreadable};
use crate::{
    Options, Question, Subject,
    columns::{AccountField, AddressField, Column, Layout, Schema},
    limits::{COLUMNS, LONG_CELL_CHARS, Limits, MEGABYTE},
    values::words,
};

/// The header must be within this many lines. A title, notes or blank rows may come before it.
pub(super) const HEADER_WITHIN: usize = 50;
/// If at least this many trailing lines repeat without an e-mail address, they are taken for a
/// spreadsheet fill-down and skipped.
const FILLED_DOWN_FROM: usize = 100;
const EXAMPLES: usize = 3;

/// How to read a file.
pub(crate) struct Reading<'a> {
    pub schema: &'a Schema,
    pub options: &'a Options,
    pub limits: Limits,
    /// Keep only these lines, but with the cells of ignored columns too.
    pub only_lines: Option<&'a BTreeSet<u64>>,
}

impl Reading<'_> {
    pub(super) fn layout(&self, header: &[String]) -> Layout {
        Layout::of(self.schema, header, &self.options.columns)
    }

    /// The layout that the headings give by themselves.
    pub fn unmapped_layout(&self, header: &[String]) -> Layout {
        Layout::of(self.schema, header, &BTreeMap::new())
    }

    /// How much a line looks like the header: by its known names, and then by its width.
    pub(super) fn header_score(&self, cells: &[String]) -> (usize, usize) {
        let width = cells.iter().filter(|it| !it.trim().is_empty()).count();
        (self.layout(cells).recognised().max(self.unmapped_layout(cells).recognised()), width)
    }
}

pub(crate) struct Sheet {
    pub layout: Layout,
    /// The lines below the header.
    pub lines: Vec<Line>,
    /// The first few values of each column.
    pub examples: Vec<Vec<String>>,
    /// How many lines were left out because they name nobody.
    pub skipped: usize,
    /// Whether the workbook counts its days from 1904.
    pub has_mac_epoch: bool,
    /// The encoding, if the file is not Unicode, and the others that it could be in.
    pub encoding: Option<(String, Vec<(String, String)>)>,
    /// The worksheet's name and the others', if several could be imported.
    pub chosen: Option<(String, Vec<String>)>,
}

impl Sheet {
    /// The choices that reading the file took, so that they can be changed.
    pub fn questions(&self, text: &Catalogue) -> impl Iterator<Item = Question> {
        let encoding = self.encoding.clone().map(|(answer, readings)| Question {
            answer: Some(answer),
            ..unreadable::encoding_question(text, readings)
        });
        let sheet = self.chosen.clone().map(|(answer, names)| Question {
            answer: Some(answer),
            ..unreadable::sheet_question(text, names)
        });
        encoding.into_iter().chain(sheet)
    }
}

/// One of the first lines, which are held whole until the header is chosen among them.
struct HeadLine {
    number: u64,
    cells: Vec<String>,
    numbers: Vec<bool>,
}

pub(super) struct Table<'a> {
    reading: &'a Reading<'a>,
    /// A workbook has no delimiters that could shift cells, so there a cell beyond the header is just
    /// in a column without a heading.
    is_delimited: bool,
    head: Vec<HeadLine>,
    sheet: Option<Sheet>,
    is_unusable: bool,
    lines_read: usize,
    bytes_held: usize,
}

impl<'a> Table<'a> {
    pub fn new(reading: &'a Reading<'a>, is_delimited: bool) -> Self {
        let (head, sheet) = Default::default();
        Self {
            reading,
            is_delimited,
            head,
            sheet,
            is_unusable: false,
            lines_read: 0,
            bytes_held: 0,
        }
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
        let mut line = HeadLine { number, cells: Vec::new(), numbers: Vec::new() };
        for cell in cells {
            line.cells.resize(cell.at, String::new());
            line.numbers.resize(cell.at, false);
            line.cells.push(cell.text.to_owned());
            line.numbers.push(cell.is_number);
        }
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
        if self.reading.only_lines.is_some() {
            return Ok(sheet);
        }
        let repeats = sheet.lines.iter().rev().map(Line::count).take_while(|&count| count > 1);
        let (runs, filled_down) = (repeats.clone().count(), repeats.sum::<usize>());
        let is_of_users = self.reading.schema.subject == Subject::Users;
        if is_of_users && filled_down >= FILLED_DOWN_FROM && runs < sheet.lines.len() {
            sheet.lines.truncate(sheet.lines.len() - runs);
            sheet.skipped += filled_down;
        }
        let is_total = |line: &mut Line| {
            !line.has_email() && line.cells().next().is_some_and(|it| words::is_total(it.text))
        };
        if sheet.lines.len() > 1 && sheet.lines.pop_if(is_total).is_some() {
            sheet.skipped += 1;
        }
        Ok(sheet)
    }

    fn choose_header(&mut self) -> Result<(), Unreadable> {
        let head = std::mem::take(&mut self.head);
        let scores: Vec<_> = head.iter().map(|it| self.reading.header_score(&it.cells)).collect();
        // A title such as "Company" has a known name too, but is alone above wider lines.
        let is_wide = scores.iter().filter(|(_, width)| *width > 1).count() * 2 > scores.len();
        let rank = |&(known, width): &(usize, usize)| {
            let known = if is_wide && width == 1 { 0 } else { known };
            (known, if known == 0 { width } else { usize::from(width > 1) })
        };
        let best = scores.iter().enumerate().rev().max_by_key(|(_, score)| rank(score));
        let at = best.filter(|(_, score)| score.1 > 0).ok_or(Unreadable::NoHeader)?.0;
        let Some((header, below)) = head.get(at..).and_then(<[_]>::split_first) else {
            return Err(Unreadable::NoHeader);
        };
        let examples = |at: usize| {
            let values = below.iter().filter_map(|line| line.cells.get(at));
            let values = values.map(|it| it.trim()).filter(|it| !it.is_empty());
            values.take(EXAMPLES).map(crate::findings::quoted).collect()
        };
        let layout = self.reading.layout(&header.cells);
        self.is_unusable = !layout.missing().is_empty();
        self.sheet = Some(Sheet {
            examples: (0..header.cells.len()).map(examples).collect(),
            layout,
            lines: Vec::new(),
            skipped: 0,
            has_mac_epoch: false,
            encoding: None,
            chosen: None,
        });
        for line in below {
            let cells = line.cells.iter().zip(&line.numbers).enumerate();
            let cells = cells.map(|(at, (text, &is_number))| Cell { at, text, is_number });
            self.push_below_header(line.number, cells)?;
        }
        Ok(())
    }

    fn push_below_header<'c>(
        &mut self,
        number: u64,
        cells: impl Iterator<Item = Cell<'c>>,
    ) -> Result<(), Unreadable> {
        let Some(sheet) = self.sheet.as_mut().filter(|_| !self.is_unusable) else { return Ok(()) };
        let (Reading { limits, only_lines, schema, .. }, layout) = (self.reading, &sheet.layout);
        self.lines_read += 1;
        if self.lines_read > limits.lines {
            return Err(Unreadable::TooManyRows { max: limits.rows });
        }
        let mut cells: Vec<Cell<'_>> = cells.filter(|it| !it.text.trim().is_empty()).collect();
        if cells.is_empty() || only_lines.is_some_and(|only| !only.contains(&number)) {
            return Ok(());
        }
        let has_email = cells.iter().any(|it| it.text.contains(['@', '＠']));
        let is_shifted = self.is_delimited && cells.iter().any(|it| it.at >= layout.header.len());
        cells.retain(|it| only_lines.is_some() || layout.column_at(it.at).is_some());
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
        match sheet.lines.last_mut() {
            Some(last) if !has_email && last.is_repeated_by(&line) => last.repeats += 1,
            _ => {
                self.bytes_held += line.bytes();
                sheet.lines.push(line);
            }
        }
        if sheet.lines.len() > limits.rows {
            return Err(Unreadable::TooManyRows { max: limits.rows });
        }
        if self.bytes_held > limits.held_megabytes * MEGABYTE {
            return Err(Unreadable::TooMuchText { megabytes: limits.held_megabytes });
        }
        Ok(())
    }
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
