//! Checks that rows about the same person agree, and copies a stated role to their other rows for
//! the same company.

use std::collections::HashMap;

use domain::{Name, Role};
use i18n::Catalogue;

use crate::{Report, rows::Row};

/// Call this after company names have been normalised to one spelling each.
pub(super) fn reconcile(text: &Catalogue, rows: &mut [Row], report: &mut Report) {
    let assignment = |row: &Row| (row.email.to_string(), row.company.to_string());
    let mut roles: HashMap<(String, String), (Role, u64)> = HashMap::new();
    let mut names: HashMap<&str, (String, u64)> = HashMap::new();
    for row in rows.iter() {
        let mut clash = |id: &str, line: u64| {
            report.add_fault(Some(row.line), text.say_with(id, [("line", line.into())]));
        };
        if let Some(role) = row.role {
            let &mut (first, line) = roles.entry(assignment(row)).or_insert((role, row.line));
            if first != role {
                clash("import-fault-two-roles", line);
            }
        }
        let name: String = [&row.first_name, &row.last_name]
            .into_iter()
            .flatten()
            .map(Name::look_alike_key)
            .collect();
        if !name.is_empty() {
            let (first, line) =
                names.entry(row.email.as_str()).or_insert_with(|| (name.clone(), row.line));
            if *first != name {
                clash("import-fault-two-names", *line);
            }
        }
    }
    for row in rows.iter_mut().filter(|row| row.role.is_none() && !roles.is_empty()) {
        row.role = roles.get(&assignment(row)).map(|&(role, _)| role);
    }
}
