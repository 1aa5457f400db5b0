//! Which of a file's columns is which.

use std::collections::BTreeMap;

use super::{
    AccountField::{Companies, Company},
    Column,
    ContactField::Email,
    Schema, name_of, programs, recognition,
};
use crate::{Subject, values::words::normalize};

/// What a mapping knows a heading by.
pub fn heading_key(heading: &str) -> String {
    let (name, repeat) = heading.rsplit_once('#').unwrap_or_default();
    match repeat.parse::<u16>() {
        Ok(number) if !name.ends_with(' ') => format!("{}#{number}", normalize(name)),
        _ => name_of(heading),
    }
}

fn keys(names: &[String]) -> Vec<String> {
    let key =
        |(at, name): (usize, &String)| match names.iter().take(at).filter(|it| *it == name).count()
        {
            _ if name.is_empty() => format!("#{}", at + 1),
            0 => name.clone(),
            earlier => format!("{name}#{}", earlier + 1),
        };
    names.iter().enumerate().map(key).collect()
}

#[derive(Debug, Clone)]
pub(crate) struct Layout {
    pub header: Vec<String>,
    /// Each heading's key. One that is blank or repeated gets a number, as in `city#2`.
    pub keys: Vec<String>,
    columns: Vec<Option<Column>>,
    /// The position of a heading that stands in for an empty cell, and the position of that cell.
    pub stand_ins: Vec<(usize, usize)>,
    /// A column whose heading appears twice, which makes the file ambiguous.
    pub doubled: Option<Column>,
    subject: Subject,
}

impl Layout {
    /// `mapping` overrides what the headings say.
    pub fn of(schema: &Schema, header: &[String], mapping: &BTreeMap<String, String>) -> Self {
        let names: Vec<String> = header.iter().map(|it| name_of(it)).collect();
        let mut layout = Self {
            header: header.to_vec(),
            keys: keys(&names),
            columns: vec![None; header.len()],
            stand_ins: Vec::new(),
            doubled: None,
            subject: schema.subject,
        };
        let mut open = layout.map(schema, mapping);
        layout.follow_program(schema, &names, &mut open);
        recognition::recognise(schema, &mut layout, &open);
        layout.doubled =
            open.iter().filter(|&&at| layout.column_at(at).is_none()).find_map(|&at| {
                let first = names.iter().position(|it| Some(it) == names.get(at))?;
                layout.column_at(first).filter(|_| open.contains(&first))
            });
        layout
    }

    /// Returns the positions of the headings that the mapping leaves open.
    fn map(&mut self, schema: &Schema, mapping: &BTreeMap<String, String>) -> Vec<usize> {
        let mapped: Vec<_> = self.keys.iter().map(|key| mapping.get(key)).collect();
        let mut open = Vec::new();
        for (at, key) in mapped.into_iter().enumerate() {
            match key.map(|key| (key, schema.parse(key))) {
                Some((_, Some(column))) => self.assign(at, column),
                Some((key, None)) if key.is_empty() => {}
                _ => open.push(at),
            }
        }
        open
    }

    /// Takes the headings that the file's program settles out of `open`.
    fn follow_program(&mut self, schema: &Schema, names: &[String], open: &mut Vec<usize>) {
        let mapped: Vec<Column> = self.columns().collect();
        for (at, column) in programs::settled(names) {
            let is_free =
                |it: &Column| open.contains(&at) && schema.has(*it) && !mapped.contains(it);
            if let Some(column) = column.filter(is_free) {
                self.stand_ins.extend(self.position(column).map(|better| (at, better)));
                self.assign(at, column);
            }
            // A heading that lost to a better one may have its usual meaning too.
            open.retain(|&it| it != at || column.is_some() && self.column_at(at).is_none());
        }
    }

    /// Does nothing if the heading or the column is taken.
    pub(super) fn assign(&mut self, at: usize, column: Column) {
        if self.position(column).is_none()
            && let Some(free @ None) = self.columns.get_mut(at)
        {
            *free = Some(column);
        }
    }

    pub(super) fn release(&mut self, at: usize) {
        if let Some(column) = self.columns.get_mut(at) {
            *column = None;
        }
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.columns.iter().position(|&it| it == Some(column))
    }

    pub fn column_at(&self, position: usize) -> Option<Column> {
        self.columns.get(position).copied().flatten()
    }

    pub fn columns(&self) -> impl Iterator<Item = Column> {
        self.columns.iter().copied().flatten()
    }

    pub fn recognised(&self) -> usize {
        self.columns().count()
    }

    /// The numbers of the contacts that have a column for their e-mail address, in order.
    pub fn contacts(&self) -> Vec<u8> {
        let number = |column| if let Column::Contact(it, Email) = column { Some(it) } else { None };
        let mut numbers: Vec<u8> = self.columns().filter_map(number).collect();
        numbers.sort_unstable();
        numbers
    }

    pub(super) fn has_company(&self) -> bool {
        self.columns().any(|it| matches!(it, Column::Account(Company | Companies)))
    }

    /// The keys of the required columns that the file lacks.
    pub fn missing(&self) -> Vec<&'static str> {
        let lacks_email = self.subject == Subject::Users && self.contacts().is_empty();
        let missing =
            [lacks_email.then_some(Email.into()), (!self.has_company()).then_some(Company.into())];
        missing.into_iter().flatten().collect()
    }

    pub fn ignored(&self) -> Vec<&str> {
        let is_read =
            |at| self.column_at(at).is_some() || self.stand_ins.iter().any(|it| it.0 == at);
        let unread = self.header.iter().enumerate().filter(|(at, _)| !is_read(*at));
        unread.map(|(_, name)| name.trim()).filter(|name| !name.is_empty()).collect()
    }
}
