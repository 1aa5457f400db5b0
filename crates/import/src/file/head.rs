//! The first lines of a sheet, which are held whole until the header is chosen among them.

use super::{Cell, Reading, Sheet, Unreadable};

/// The header must be within this many lines. A title, notes or blank rows may come before it.
pub(super) const HEADER_WITHIN: usize = 50;
const EXAMPLES: usize = 3;

pub(super) struct HeadLine {
    pub number: u64,
    texts: Vec<String>,
    is_number: Vec<bool>,
}

impl HeadLine {
    pub fn new<'c>(number: u64, cells: impl Iterator<Item = Cell<'c>>) -> Self {
        let mut line = Self { number, texts: Vec::new(), is_number: Vec::new() };
        for cell in cells {
            line.texts.resize(cell.at, String::new());
            line.is_number.resize(cell.at, false);
            line.texts.push(cell.text.to_owned());
            line.is_number.push(cell.is_number);
        }
        line
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        let cells = self.texts.iter().zip(&self.is_number).enumerate();
        cells.map(|(at, (text, &is_number))| Cell { at, text, is_number })
    }
}

/// Returns an empty sheet with the header's layout, and the lines below the header.
pub(super) fn split<'a>(
    head: &'a [HeadLine],
    reading: &Reading<'_>,
) -> Result<(Sheet, &'a [HeadLine]), Unreadable> {
    let from_header = header_position(head, reading).and_then(|at| head.get(at..));
    let (header, below) = from_header.and_then(<[_]>::split_first).ok_or(Unreadable::NoHeader)?;
    let examples = |at: usize| {
        let values = below.iter().filter_map(|line| line.texts.get(at));
        let values = values.map(|it| it.trim()).filter(|it| !it.is_empty());
        values.take(EXAMPLES).map(crate::findings::quoted).collect()
    };
    let examples = (0..header.texts.len()).map(examples).collect();
    Ok((Sheet::new(reading.layout(&header.texts), examples), below))
}

fn header_position(head: &[HeadLine], reading: &Reading<'_>) -> Option<usize> {
    let scores: Vec<_> = head.iter().map(|it| reading.header_score(&it.texts)).collect();
    // A title such as "Company" has a known name too, but is alone above wider lines.
    let is_wide = scores.iter().filter(|(_, width)| *width > 1).count() * 2 > scores.len();
    let rank = |&(known, width): &(usize, usize)| {
        let known = if is_wide && width == 1 { 0 } else { known };
        (known, if known == 0 { width } else { usize::from(width > 1) })
    };
    let (at, (_, width)) = scores.iter().enumerate().rev().max_by_key(|(_, score)| rank(score))?;
    (*width > 0).then_some(at)
}
