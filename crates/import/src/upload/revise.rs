//! Changing how an upload is read, which makes its preview again.

use std::collections::{BTreeMap, HashSet};

use accounts::access::Admin;
use domain::{FieldErrors, Problem};
use entity::{
    ImportId,
    import::{ActiveModel, State},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope};
use sea_orm::Set;

use super::store::{self, Head, to_json};
use crate::{
    Options, Report, Subject,
    check::{Detail, check},
    columns::{Column, Schema},
    remembered::remember,
};

#[derive(Debug)]
pub enum Revision {
    /// A column's key, or nothing to ignore it, by the key of each heading.
    Columns(BTreeMap<String, String>),
    /// An empty answer takes back an earlier one.
    Answers(BTreeMap<String, String>),
    Update(bool),
    CreateCompanies,
    SkipBadRows(bool),
    /// Whether the company of this name is another one than the file means.
    Separate(String, bool),
    /// Preview what is left of an import that was stopped.
    Resume,
}

/// Returns the new preview.
pub async fn revise(
    portal: &Portal,
    admin: &Admin,
    id: ImportId,
    revision: Revision,
) -> Result<Report> {
    admin.require(Permission::ImportCustomers)?;
    let Head { state, options: before, report, .. } = store::head(portal.reader(), id).await?;
    let may_revise = match revision {
        Revision::Resume => state == State::Preview || state == State::Ended && !report.is_clean(),
        _ => state == State::Preview,
    };
    if !may_revise {
        return Err(Error::Conflict(Rule::Outdated));
    }
    let is_lasting = matches!(revision, Revision::Columns(_) | Revision::Answers(_));
    let options = revised(portal, before.clone(), revision).await?;
    let report =
        Box::pin(check(portal, store::file(portal.reader(), id).await?, &options, Detail::Summary))
            .await?
            .report;

    let tx = portal.write(admin, Permission::ImportCustomers, Scope::Portal).await?;
    let now = store::head(&tx.db, id).await?;
    if (now.state, now.options) != (state, before) {
        return Err(Error::Conflict(Rule::Outdated));
    }
    if is_lasting && !report.needs_mapping {
        remember(&tx, &options, &report.headings).await?;
    }
    let (options, stored) = (Set(to_json(&options)?), Set(to_json(&report)?));
    store::change(
        &tx,
        id,
        ActiveModel { state: Set(State::Preview), options, report: stored, ..Default::default() },
    )
    .await?;
    tx.commit().await.map(|()| report)
}

async fn revised(portal: &Portal, mut options: Options, revision: Revision) -> Result<Options> {
    match revision {
        Revision::Columns(columns) => {
            validate(&Schema::load(portal, options.subject).await?, &columns)?;
            options.columns.extend(columns);
        }
        Revision::Answers(answers) => {
            options.answers.extend(answers);
            options.answers.retain(|_, answer| !answer.is_empty());
        }
        Revision::Update(update) => {
            options.update = update && options.subject == Subject::Companies;
        }
        Revision::CreateCompanies => options.create_companies = true,
        Revision::SkipBadRows(skip) => options.skip_bad_rows = skip,
        Revision::Separate(name, is_separate) => {
            options.separate_companies.retain(|it| *it != name);
            options.separate_companies.extend(is_separate.then_some(name));
        }
        Revision::Resume => {}
    }
    Ok(options)
}

/// Each error is under `column.` and its heading's key.
fn validate(schema: &Schema, columns: &BTreeMap<String, String>) -> Result<()> {
    let (mut errors, mut used) = (FieldErrors::default(), HashSet::new());
    for (heading, column) in columns.iter().filter(|(_, column)| !column.is_empty()) {
        let problem = match schema.parse(column) {
            None => Problem::UnknownChoice,
            Some(_) if !used.insert(column) => Problem::ColumnTaken,
            Some(_) => continue,
        };
        errors.add(format!("column.{heading}"), "column", problem);
    }
    if errors.iter().next().is_some() { Err(errors.into()) } else { Ok(()) }
}

/// The key and the label of each column that a heading can be mapped to.
pub async fn column_choices(
    portal: &Portal,
    subject: Subject,
    report: &Report,
) -> Result<Vec<(String, String)>> {
    let schema = Schema::load(portal, subject).await?;
    let number = |key: &str| {
        if let Column::Contact(number, _) = schema.parse(key)? { Some(number) } else { None }
    };
    let contacts = report.headings.iter().filter_map(|it| number(&it.column)).max().unwrap_or(0);
    let choice = |column| (schema.key(column), schema.label(portal.catalogue(), column));
    Ok(schema.columns(contacts.max(2) + 1).map(choice).collect())
}
