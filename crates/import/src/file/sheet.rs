//! What is kept of a file once it is read.

use i18n::Catalogue;

use super::{Line, unreadable};
use crate::{
    Question,
    columns::{Column, Layout},
    values::words,
};

/// If at least this many trailing lines repeat without an e-mail address, they are taken for a
/// spreadsheet fill-down and skipped.
const FILLED_DOWN_FROM: usize = 100;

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
    pub(super) fn new(layout: Layout, examples: Vec<Vec<String>>) -> Self {
        Self {
            layout,
            lines: Vec::new(),
            examples,
            skipped: 0,
            has_mac_epoch: false,
            encoding: None,
            chosen: None,
        }
    }

    pub(super) fn skip_filled_down(&mut self) {
        let repeats = self.lines.iter().rev().map(Line::count).take_while(|&count| count > 1);
        let (runs, filled_down) = (repeats.clone().count(), repeats.sum::<usize>());
        if filled_down >= FILLED_DOWN_FROM && runs < self.lines.len() {
            self.lines.truncate(self.lines.len() - runs);
            self.skipped += filled_down;
        }
    }

    pub(super) fn skip_total(&mut self) {
        let is_total = |line: &mut Line| {
            let is_address = |at| matches!(self.layout.column_at(at), Some(Column::Address(..)));
            !line.has_email()
                && !line.cells().any(|it| is_address(it.at))
                && line.cells().next().is_some_and(|it| words::is_total(it.text))
        };
        if self.lines.len() > 1 && self.lines.pop_if(is_total).is_some() {
            self.skipped += 1;
        }
    }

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
