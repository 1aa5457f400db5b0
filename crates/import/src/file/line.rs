//! One line of a sheet, stored compactly because a whole file of them is held in memory.

use crate::limits::CELL_CHARS;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cell<'a> {
    /// The column's position, from 0.
    pub at: usize,
    pub text: &'a str,
    /// A workbook holds it as a number, so it has a decimal point whatever the language.
    pub is_number: bool,
}

#[derive(Debug)]
pub(crate) struct Line {
    /// As an editor or a spreadsheet shows it.
    pub number: u64,
    /// How many identical lines follow, which are not stored.
    pub repeats: u32,
    pub has_cells_beyond_header: bool,
    /// The text of all the cells.
    text: Box<str>,
    spans: Box<[Span]>,
}

#[derive(Debug, PartialEq, Eq)]
struct Span {
    at: u8,
    is_number: bool,
    bytes: u16,
}

impl Line {
    /// The cells must be within the limits on columns and on a cell's length.
    pub(super) fn new(number: u64, cells: &[Cell<'_>], has_cells_beyond_header: bool) -> Self {
        let span = |cell: &Cell<'_>| Span {
            at: cell.at.try_into().unwrap_or(u8::MAX),
            is_number: cell.is_number,
            bytes: cell.text.len().try_into().unwrap_or(u16::MAX),
        };
        let text = cells.iter().map(|it| it.text).collect::<Vec<_>>().concat().into();
        Self {
            number,
            repeats: 0,
            has_cells_beyond_header,
            text,
            spans: cells.iter().map(span).collect(),
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        self.spans.iter().scan(&*self.text, |rest, span| {
            let text;
            (text, *rest) = rest.split_at_checked(span.bytes.into())?;
            Some(Cell { at: span.at.into(), text, is_number: span.is_number })
        })
    }

    /// How many of the file's lines it stands for.
    pub fn count(&self) -> usize {
        self.repeats as usize + 1
    }

    pub(super) fn bytes(&self) -> usize {
        self.text.len()
    }

    pub(super) fn has_email(&self) -> bool {
        self.cells().any(|it| may_be_email(it.text))
    }

    pub(super) fn is_repeated_by(&self, next: &Self) -> bool {
        self.number + u64::from(self.repeats) + 1 == next.number
            && (&self.text, &self.spans) == (&next.text, &next.spans)
    }
}

/// Long cells are not searched, because a workbook can repeat one a million times.
pub(super) fn may_be_email(cell: &str) -> bool {
    cell.len() <= CELL_CHARS && (cell.contains('@') || cell.contains('＠'))
}
