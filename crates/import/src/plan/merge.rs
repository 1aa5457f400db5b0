//! The rule for a value that both the portal and the file have.

use std::fmt::Display;

use super::Batch;
use crate::{Difference, findings::quoted};

/// Merges the file's values into one record.
pub(super) struct Merge<'a, 'b> {
    pub batch: &'a mut Batch<'b>,
    /// What the preview calls the record. `None` for a new one, which takes every value.
    pub record: Option<String>,
}

impl Merge<'_, '_> {
    /// An empty cell changes nothing, and an empty value is filled in. One that differs is replaced
    /// only by an update. `label` is a message id.
    pub fn value<T: PartialEq>(
        &mut self,
        label: &str,
        stored: &mut Option<T>,
        in_file: Option<T>,
        show: impl Fn(&T) -> String,
    ) {
        let text = self.batch.context.text();
        self.labelled(|| text.say(label), stored, in_file, show);
    }

    pub fn labelled<T: PartialEq>(
        &mut self,
        label: impl FnOnce() -> String,
        stored: &mut Option<T>,
        in_file: Option<T>,
        show: impl Fn(&T) -> String,
    ) {
        let Some(in_file) = in_file.filter(|it| stored.as_ref() != Some(it)) else { return };
        let is_replaced =
            self.record.is_none() || stored.is_none() || self.batch.context.options.update;
        let report = &mut self.batch.findings.report;
        report.values_kept += usize::from(!is_replaced);
        if let Some(record) = self.record.clone().filter(|_| report.can_list(stored.is_some())) {
            let [stored, in_file] = [stored.as_ref(), Some(&in_file)]
                .map(|it| quoted(&it.map(&show).unwrap_or_default()));
            report.list(Difference { record, field: label(), stored, in_file, is_replaced });
        }
        if is_replaced {
            *stored = Some(in_file);
        }
    }

    pub fn text<T: PartialEq + Display>(
        &mut self,
        label: &str,
        stored: &mut Option<T>,
        in_file: Option<T>,
    ) {
        self.value(label, stored, in_file, T::to_string);
    }

    /// For a value that is never absent. `is_empty` says whether it counts as not set.
    pub fn required<T: PartialEq + Clone>(
        &mut self,
        label: &str,
        (stored, is_empty): (&mut T, bool),
        in_file: Option<T>,
        show: impl Fn(&T) -> String,
    ) {
        let mut value = (!is_empty).then(|| stored.clone());
        self.value(label, &mut value, in_file, show);
        if let Some(value) = value {
            *stored = value;
        }
    }
}
