//! One line's cells by column, with what spreadsheets add to them taken off.

use std::borrow::Cow;

use domain::{FieldError, Problem};
use i18n::{Catalogue, describe};
use platform::spreadsheet::{has_open_quote, is_formula_error, unguard};

use crate::{
    Subject,
    columns::{AccountField, AddressField, Column, ContactField, Layout},
    context::Context,
    file::{Cell, Line},
    findings::{Finding, Message},
    limits::{CELL_CHARS, LONG_CELL_CHARS},
    questions::{NOTHING, Topic, WordColumn},
    values::{people::scientific_digits, words::is_placeholder},
};

pub(super) struct Row<'a> {
    pub context: &'a Context,
    pub line: u64,
    cells: Vec<(Column, Cow<'a, str>, bool)>,
    pub findings: Vec<Finding>,
}

impl<'a> Row<'a> {
    /// Fails if the line is damaged in a way that makes all of its cells suspect.
    pub fn read(context: &'a Context, layout: &Layout, line: &'a Line) -> Result<Self, Message> {
        // Usually a delimiter inside a cell that was not quoted, which shifts every later cell.
        if line.has_cells_beyond_header {
            return Err(Message::named(context.text(), "extra-cells", &[]));
        }
        let mut row = Self { context, line: line.number, cells: Vec::new(), findings: Vec::new() };
        for cell in line.cells() {
            if let Some(column) = layout.column_at(cell.at) {
                row.add(column, cell, layout.header.get(cell.at).map_or("", |it| it.trim()))?;
            }
        }
        Ok(row)
    }

    fn add(&mut self, column: Column, cell: Cell<'a>, heading: &str) -> Result<(), Message> {
        let (text, words, kind) = (unquote(cell.text), self.text(), Kind::of(column, self.context));
        let damaged = |name, max: usize| {
            Err(Message::named(words, name, &[("column", heading), ("max", &max.to_string())]))
        };
        let max = if kind == Kind::LongText { LONG_CELL_CHARS } else { CELL_CHARS };
        let spans_rows = text.contains('\n') && text.contains('@');
        if kind != Kind::LongText && (has_open_quote(text) || spans_rows) {
            return damaged("misquoted", max);
        }
        if text.len() > max && text.chars().count() > max {
            return damaged("long-cell", max);
        }
        let is_error = is_formula_error(text);
        let is_account_number = column == AccountField::AccountNumber.into();
        if is_error && (kind == Kind::Identity || is_account_number) {
            return damaged("formula-error", max);
        }
        let is_free_text = matches!(kind, Kind::Text | Kind::LongText);
        if is_error || kind != Kind::Identity && is_placeholder(text, is_free_text) {
            let cause = words.say_with("import-note-placeholder", [("column", heading.into())]);
            self.note(Message::about_cell(words, cause, text));
            return Ok(());
        }
        let mut text = Cow::from(unguard(text));
        if kind == Kind::Digits {
            // Shopify's exports put an apostrophe before digits, to keep them text.
            let digits = cell.text.trim().strip_prefix('\'');
            text = digits.filter(|it| it.starts_with(char::is_numeric)).map_or(text, Cow::from);
            match scientific_digits(&text) {
                None => {}
                Some(Ok(digits)) => text = digits.into(),
                Some(Err(())) => {
                    let cause = words.say_with("import-lost-digits", [("column", heading.into())]);
                    if is_account_number {
                        return Err(Message::about_cell(words, cause, &text));
                    }
                    self.leave_out(&cause, &text);
                    return Ok(());
                }
            }
        }
        self.cells.extend((!text.is_empty()).then_some((column, text, cell.is_number)));
        Ok(())
    }

    pub fn text(&self) -> &'a Catalogue {
        self.context.text()
    }

    /// `None` for an empty cell.
    pub fn get(&self, column: impl Into<Column>) -> Option<Cow<'a, str>> {
        let column = column.into();
        self.cells.iter().find(|it| it.0 == column).map(|it| it.1.clone())
    }

    pub fn is_number(&self, column: Column) -> bool {
        self.cells.iter().any(|it| it.0 == column && it.2)
    }

    pub fn has(&self, is_wanted: impl Fn(Column) -> bool) -> bool {
        self.cells.iter().any(|it| is_wanted(it.0))
    }

    /// Parses a cell that stops the import if it is wrong.
    pub fn strict<T>(
        &mut self,
        column: impl Into<Column>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        let column = column.into();
        let cell = self.get(column)?;
        parse(&cell).map_err(|problem| self.reject(column, problem, &cell)).ok()
    }

    /// Parses a cell that is left out, with a note, if it is wrong.
    pub fn lenient<T>(
        &mut self,
        column: impl Into<Column>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        let column = column.into();
        let cell = self.get(column)?;
        parse(&cell).map_err(|problem| self.drop_cell(column, problem, &cell)).ok()
    }

    /// Looks up one of the merchant's own words, and asks what it means if `find` does not know it.
    /// `answered` reads the answer.
    pub fn word<T>(
        &mut self,
        (column, about): (Column, WordColumn),
        find: impl FnOnce(&str) -> Option<T>,
        answered: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        let cell = self.get(column)?;
        find(&cell).or_else(|| {
            let word = crate::findings::quoted(&cell).to_lowercase();
            answered(self.ask(Topic::Word(about, word), &cell).filter(|it| *it != NOTHING)?)
        })
    }

    /// Returns the answer, if there is one yet.
    pub fn ask(&mut self, topic: Topic, cell: &str) -> Option<&'a str> {
        let answer = self.context.answer(&topic);
        self.findings.push(Finding::Question(topic, cell.to_owned()));
        answer
    }

    pub fn reject(&mut self, column: Column, problem: Problem, cell: &str) {
        self.fault(Message::invalid(self.text(), &self.error(column, problem), cell));
    }

    pub fn drop_cell(&mut self, column: Column, problem: Problem, cell: &str) {
        self.leave_out(&describe(&self.error(column, problem), self.text()), cell);
    }

    pub fn leave_out(&mut self, cause: &str, cell: &str) {
        let cause = self.text().say_with("import-note-left-out", [("cause", cause.into())]);
        self.note(Message::about_cell(self.text(), cause, cell));
    }

    pub fn fault(&mut self, message: Message) {
        self.findings.push(Finding::Fault(message));
    }

    pub fn note(&mut self, message: Message) {
        self.findings.push(Finding::Note(message));
    }

    /// Takes a value that all of a company's or a location's rows must agree on.
    pub fn agree<T: PartialEq>(
        &mut self,
        column: impl Into<Column>,
        held: &mut Option<T>,
        read: Option<T>,
    ) {
        match (held.as_ref(), read) {
            (None, read) => *held = read,
            (Some(held), Some(read)) if *held != read => self.disagree(column.into()),
            _ => {}
        }
    }

    pub fn disagree(&mut self, column: Column) {
        let label = self.context.schema.label(self.text(), column);
        let cause = self.text().say_with("import-rows-disagree", [("column", label.into())]);
        self.fault(Message::about_cell(self.text(), cause, &self.get(column).unwrap_or_default()));
    }

    fn error(&self, column: Column, problem: Problem) -> FieldError {
        let question = match column {
            Column::Answer(at) => self.context.schema.questions.get(at),
            _ => None,
        };
        let custom_label = question.map(|it| it.label_in(self.text().language()).to_owned());
        FieldError { label: column.field(), custom_label, problem }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// It says whom the row is about, and so is never taken for a placeholder.
    Identity,
    /// Digits that a spreadsheet may have taken for a number.
    Digits,
    Text,
    LongText,
    Other,
}

impl Kind {
    fn of(column: Column, context: &Context) -> Self {
        use {AccountField as Account, AddressField as Address, ContactField as Contact};
        match column {
            Column::Contact(_, Contact::Email) if context.options.subject == Subject::Users => {
                Self::Identity
            }
            Column::Account(Account::Company | Account::Companies) => Self::Identity,
            Column::Account(Account::AccountNumber | Account::TaxId)
            | Column::Address(_, Address::PostalCode | Address::Phone)
            | Column::Contact(_, Contact::MobileNumber) => Self::Digits,
            Column::Account(Account::Note | Account::Tags | Account::Exemptions)
            | Column::Answer(_) => Self::LongText,
            Column::Account(Account::Location)
            | Column::Contact(_, Contact::FirstName | Contact::LastName | Contact::FullName) => {
                Self::Text
            }
            _ => Self::Other,
        }
    }
}

/// Strips `="…"`, which forces a spreadsheet cell to be text. Also strips quotes that the CSV
/// reader left in because a space followed the delimiter.
pub(super) fn unquote(cell: &str) -> &str {
    let trimmed = cell.trim();
    let opened = trimmed
        .strip_prefix("=\"")
        .or_else(|| trimmed.strip_prefix('"').filter(|_| cell.starts_with(' ')));
    opened.and_then(|inner| inner.strip_suffix('"')).unwrap_or(trimmed)
}
