//! The people whom a company's rows name.

use std::{
    collections::HashMap,
    hash::{BuildHasher, RandomState},
};

use domain::{Email, Name, Problem, Role};

use super::{MemberDraft, row::Row};
use crate::{
    Subject,
    columns::{Column, ContactField},
    findings::{Finding, Message},
    questions::WordColumn,
    values::{people, words},
};

/// Everyone in the file so far. Addresses and names are kept as keyed hashes, to save memory.
#[derive(Default)]
pub(crate) struct People {
    by_email: HashMap<u64, Person>,
    hasher: RandomState,
}

struct Person {
    /// The position of their first company.
    company: usize,
    /// A hash of the first name that a row gave them, and that row's line.
    name: Option<(u64, u64)>,
}

/// One company's members.
pub(super) struct Members<'a> {
    people: &'a mut People,
    company: usize,
    all: Vec<MemberDraft>,
    by_email: HashMap<String, usize>,
    /// Faults that belong to another line than the one being read.
    pub findings: Vec<(u64, Finding)>,
}

impl<'a> Members<'a> {
    pub fn new(people: &'a mut People, company: usize) -> Self {
        Self { people, company, all: Vec::new(), by_email: HashMap::new(), findings: Vec::new() }
    }

    /// `location` is the row's, and `region` is where its phone numbers are dialled from.
    pub fn add(
        &mut self,
        row: &mut Row<'_>,
        number: u8,
        location: Option<usize>,
        region: Option<&str>,
    ) {
        let Some(mut read) = read(row, number, region) else { return };
        self.compare_names(row, &mut read);
        let at = *self.by_email.entry(read.email.to_string()).or_insert(self.all.len());
        let is_placed =
            |member: &MemberDraft, at| member.locations.last().is_some_and(|it| it.0 == at);
        let member = match self.all.get_mut(at) {
            Some(member) => {
                merge(row, member, read);
                member
            }
            None => self.all.push_mut(read),
        };
        match location {
            Some(at) if !is_placed(member, at) => member.locations.push((at, row.line)),
            Some(_) => {}
            None => member.has_unplaced_row = true,
        }
    }

    fn compare_names(&mut self, row: &mut Row<'_>, read: &mut MemberDraft) {
        let People { by_email, hasher } = self.people;
        let new = Person { company: self.company, name: None };
        let person = by_email.entry(hasher.hash_one(read.email.as_str())).or_insert(new);
        read.is_source = person.company == self.company;
        let name = domain::look_alike_key(&read.full_name()).replace(' ', "");
        if name.is_empty() {
            return;
        }
        let name = hasher.hash_one(name);
        let &mut (first, line) = person.name.get_or_insert((name, row.line));
        if first == name {
            return;
        }
        // A customer book often has one shared mailbox under several names.
        if row.context.options.subject == Subject::Companies {
            (read.first_name, read.last_name) = (None, None);
            return row.note(Message::named(
                row.text(),
                "other-name",
                &[("line", &line.to_string())],
            ));
        }
        // Companies are read one after the other, so the first row may be further down.
        let earlier = line.min(row.line).to_string();
        let message = Message::named(row.text(), "two-names", &[("line", &earlier)]);
        self.findings.push((line.max(row.line), Finding::Fault(message)));
    }

    /// Puts the founder first, so that an interrupted import leaves no company with members but
    /// without its admin.
    pub fn finish(mut self) -> Vec<MemberDraft> {
        let is_admin =
            |it: &MemberDraft| it.role.is_some_and(|(role, _)| role == Role::CompanyAdmin);
        let main = self.all.iter().position(|it| it.is_main_contact);
        let admin = self.all.iter().position(is_admin);
        let may_found = |at: &usize| {
            self.all.get(*at).is_some_and(|it| is_admin(it) || admin.is_none() && it.role.is_none())
        };
        if let Some(founder) =
            main.filter(may_found).or(admin).or_else(|| (0..self.all.len()).find(may_found))
        {
            let mut founder = self.all.remove(founder);
            (founder.is_founder, founder.is_main_contact) =
                (true, founder.is_main_contact || main.is_none());
            self.all.insert(0, founder);
        }
        self.all
    }
}

fn read(row: &mut Row<'_>, number: u8, region: Option<&str>) -> Option<MemberDraft> {
    use ContactField as Field;
    let (column, subject) = (|field| Column::Contact(number, field), row.context.options.subject);
    let mut first_name = row.strict(column(Field::FirstName), Name::parse);
    let mut last_name = row.strict(column(Field::LastName), Name::parse);
    if first_name.is_none() && last_name.is_none() {
        let whole = row.strict(column(Field::FullName), Name::parse);
        let (first, last) = people::split_name(whole.as_ref().map_or("", Name::as_str));
        (first_name, last_name) = (Name::parse(&first).ok(), Name::parse(&last).ok());
    }
    let Some(typed) = row.get(column(Field::Email)) else {
        let has_other = row.has(|it| matches!(it, Column::Contact(_, Field::Email)));
        let name =
            first_name.into_iter().chain(last_name).map(|it| it.to_string()).collect::<Vec<_>>();
        if subject == Subject::Users
            && !has_other
            && !row.findings.iter().any(|it| matches!(it, Finding::Fault(_)))
        {
            row.reject(column(Field::Email), Problem::Missing, "");
        } else if !name.is_empty() {
            row.note(Message::about_cell(
                row.text(),
                row.text().say("import-note-no-email"),
                &name.join(" "),
            ));
        }
        return None;
    };
    let (email, role) =
        (row.strict(column(Field::Email), Email::parse), role(row, column(Field::Role)));
    let email = email?;
    let is_main = |cell: &str| {
        words::yes_or_no(cell).unwrap_or_else(|| Email::parse(cell).is_ok_and(|it| it == email))
    };
    Some(MemberDraft {
        line: row.line,
        email_as_typed: Some(typed)
            .filter(|it| !it.is_ascii())
            .and_then(|it| Email::parse_as_typed(&it).ok())
            .filter(|it| *it != email),
        first_name,
        last_name,
        mobile_number: row.lenient(column(Field::MobileNumber), |it| people::phone(it, region)),
        role: role.map(|role| (role, row.line)),
        has_all_locations: row.lenient(column(Field::AllLocations), |it| {
            words::yes_or_no(it).ok_or(Problem::NotYesOrNo)
        }),
        is_main_contact: row.get(column(Field::IsMainContact)).is_some_and(|it| is_main(&it)),
        is_founder: false,
        locations: Vec::new(),
        has_unplaced_row: false,
        is_source: false,
        email,
    })
}

fn role(row: &mut Row<'_>, column: Column) -> Option<Role> {
    let roles = &row.context.roles;
    let find = |cell: &str| roles.get(&words::normalize(cell)).copied();
    match row.context.options.subject {
        Subject::Users => row.strict(column, |cell| find(cell).ok_or(Problem::UnknownRole)),
        // A customer book has job titles here.
        Subject::Companies => row.word((column, WordColumn::Role), find, find),
    }
}

fn merge(row: &mut Row<'_>, member: &mut MemberDraft, more: MemberDraft) {
    if member.first_name.is_none() && member.last_name.is_none() {
        (member.first_name, member.last_name) = (more.first_name, more.last_name);
    }
    member.mobile_number = member.mobile_number.take().or(more.mobile_number);
    member.has_all_locations = member.has_all_locations.or(more.has_all_locations);
    member.is_main_contact |= more.is_main_contact;
    match (member.role, more.role) {
        (Some((first, line)), Some((role, _))) if role != first => {
            row.fault(Message::named(row.text(), "two-roles", &[("line", &line.to_string())]));
        }
        (held, role) => member.role = held.or(role),
    }
}
