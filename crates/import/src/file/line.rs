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
    /// Each cell is its position, its length and its text. The two numbers are stored as characters,
    /// which take one byte each for most cells.
    cells: Box<str>,
}

impl Line {
    /// The cells must be within the limits on columns and on a cell's length.
    pub(super) fn new(number: u64, cells: &[Cell<'_>], has_cells_beyond_header: bool) -> Self {
        let as_char = |number: usize| char::from_u32(number.try_into().ok()?);
        let mut stored = String::with_capacity(cells.iter().map(|it| it.text.len() + 2).sum());
        for cell in cells {
            let position = as_char(2 * cell.at + usize::from(cell.is_number));
            if let Some((position, length)) = position.zip(as_char(cell.text.len())) {
                stored.extend([position, length]);
                stored.push_str(cell.text);
            }
        }
        Self { number, repeats: 0, has_cells_beyond_header, cells: stored.into() }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        let mut rest = self.cells.chars();
        std::iter::from_fn(move || {
            let (position, length) = (rest.next()? as usize, rest.next()? as usize);
            let (text, after) = rest.as_str().split_at_checked(length)?;
            rest = after.chars();
            Some(Cell { at: position / 2, text, is_number: position % 2 == 1 })
        })
    }

    /// How many of the file's lines it stands for.
    pub fn count(&self) -> usize {
        self.repeats as usize + 1
    }

    pub(super) fn bytes(&self) -> usize {
        self.cells().map(|it| it.text.len()).sum()
    }

    pub(super) fn has_email(&self) -> bool {
        self.cells().any(|it| may_be_email(it.text))
    }

    pub(super) fn is_repeated_by(&self, next: &Self) -> bool {
        self.number + u64::from(self.repeats) + 1 == next.number && self.cells == next.cells
    }
}

/// Long cells are not searched, because a workbook can repeat one a million times.
pub(super) fn may_be_email(cell: &str) -> bool {
    cell.len() <= CELL_CHARS && (cell.contains('@') || cell.contains('＠'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limits::{COLUMNS, LONG_CELL_CHARS};

    #[test]
    fn the_longest_cell_in_the_last_column_is_read_back() {
        let longest = "𝄞".repeat(2 * LONG_CELL_CHARS);
        let cells = [
            Cell { at: 0, text: "12.5", is_number: true },
            Cell { at: 1, text: "", is_number: false },
            Cell { at: COLUMNS - 1, text: &longest, is_number: false },
        ];
        assert_eq!(Line::new(1, &cells, false).cells().collect::<Vec<_>>(), cells);
    }
}
