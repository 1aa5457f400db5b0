//! How to read a file.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Options,
    columns::{Layout, Schema},
    limits::Limits,
};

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

    /// How much a line looks like the header: by its known names, and then by its width.
    pub(super) fn header_score(&self, cells: &[String]) -> (usize, usize) {
        let width = cells.iter().filter(|it| !it.trim().is_empty()).count();
        let mut known = self.layout(cells).recognised();
        // A mapping that ignores headings must not move the header.
        if !self.options.columns.is_empty() {
            known = known.max(Layout::of(self.schema, cells, &BTreeMap::new()).recognised());
        }
        // A row can have a value such as "Buyer" that is a known name too.
        let is_row = known < 2 && cells.iter().any(|it| super::line::may_be_email(it));
        (if is_row { 0 } else { known }, width)
    }
}
