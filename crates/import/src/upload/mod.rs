//! An import from the admin panel: stored, mapped, previewed, confirmed, and then run from the queue.

mod gzip;
mod job;
mod revise;
mod store;

use accounts::access::Admin;
use db::insert;
use domain::{PostedVersion, Timestamp};
use entity::{
    ImportId,
    import::{ActiveModel, Column, Entity, Model, State},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, version::Version};
use sea_orm::{EntityTrait, QueryOrder, QuerySelect, Set};

pub use self::revise::{Revision, column_choices, revise};
use self::store::{Head, from_json, to_json};
pub(crate) use self::{job::ImportJob, store::KEPT};
use crate::{
    Doubt, Options, Progress, Report, StopReason, Subject,
    check::{Detail, check},
    with_remembered,
};

const LISTED: usize = 10;

#[derive(Debug)]
pub struct Upload {
    pub id: ImportId,
    pub file_name: String,
    pub options: Options,
    pub stage: Stage,
}

#[derive(Debug)]
pub enum Stage {
    Preview(Report),
    Running(Progress),
    Ended(Report),
}

/// Stores the file with a preview of what it would do.
pub async fn store(
    portal: &Portal,
    admin: &Admin,
    file_name: &str,
    file: Vec<u8>,
    options: &Options,
) -> Result<ImportId> {
    admin.require(Permission::ImportCustomers)?;
    let options = with_remembered(portal, options.clone()).await?;
    let (file, compressed) = gzip::compress(file).await?;
    let report = Box::pin(check(portal, file, &options, Detail::Summary)).await?.report;
    let is_readable = !report.headings.is_empty() || !report.questions.is_empty();
    let upload = Model {
        id: ImportId::generate(),
        file_name: file_name.chars().filter(|c| !c.is_control()).take(255).collect(),
        file: if is_readable { compressed } else { Vec::new() },
        options: to_json(&options)?,
        state: State::Preview,
        report: to_json(&report)?,
        created_at: portal.now(),
    };
    let (id, tx) =
        (upload.id, portal.write(admin, Permission::ImportCustomers, Scope::Portal).await?);
    insert(&tx.db, upload).await?;
    tx.commit().await.map(|()| id)
}

pub async fn find(portal: &Portal, admin: &Admin, id: ImportId) -> Result<Upload> {
    admin.require(Permission::ImportCustomers)?;
    // Read first, so that an import which ends in between is not shown as just begun.
    let progress = store::progress(portal.reader(), id).await?;
    let Head { file_name, state, options, report } = store::head(portal.reader(), id).await?;
    let stage = match state {
        State::Preview => Stage::Preview(report),
        State::Running => Stage::Running(progress.unwrap_or_default()),
        State::Ended => Stage::Ended(report),
    };
    Ok(Upload { id, file_name, options, stage })
}

/// The latest uploads of one kind, with when each was made.
pub async fn recent(
    portal: &Portal,
    admin: &Admin,
    subject: Subject,
) -> Result<Vec<(Upload, Timestamp)>> {
    admin.require(Permission::ImportCustomers)?;
    let all = Entity::find()
        .select_only()
        .columns([Column::Id, Column::CreatedAt, Column::Options])
        .order_by_desc(Column::Id);
    let mut uploads = Vec::new();
    for (id, at, options) in all.into_tuple().all(portal.reader()).await? {
        if uploads.len() < LISTED && from_json::<Options>(options)?.subject == subject {
            uploads.push((find(portal, admin, id).await?, at));
        }
    }
    Ok(uploads)
}

pub async fn bad_rows(portal: &Portal, admin: &Admin, id: ImportId) -> Result<Vec<u8>> {
    let options = find(portal, admin, id).await?.options;
    crate::bad_rows(portal, store::file(portal.reader(), id).await?, &options).await
}

/// The version of what a preview was made with, to detect a change in another tab.
pub fn version(options: &Options) -> Version {
    Version::default().with_words(
        "import-preview",
        &serde_json::to_string(options).unwrap_or_default(),
        String::new(),
    )
}

/// What the person who confirms an import has seen and ticked.
#[derive(Debug, Default)]
pub struct Confirmation<'a> {
    pub version: Option<String>,
    /// The slugs of the companies that they have checked one by one.
    pub vouched_for: Vec<&'a str>,
    pub all_from_shopify: bool,
}

pub async fn confirm(
    portal: &Portal,
    admin: &Admin,
    id: ImportId,
    confirmation: &Confirmation<'_>,
) -> Result<()> {
    let tx = portal.write(admin, Permission::ImportCustomers, Scope::Portal).await?;
    let Head { state, report, mut options, .. } = store::head(&tx.db, id).await?;
    if state != State::Preview {
        return Ok(());
    }
    if !report.is_ready()
        || version(&options).check(&PostedVersion(confirmation.version.clone())).is_err()
    {
        return Err(Error::Conflict(Rule::Outdated));
    }
    for company in &report.unconfirmed {
        match company.doubt {
            Doubt::FromShopify if confirmation.all_from_shopify => {
                options.confirm_shopify_companies = true;
            }
            _ if confirmation.vouched_for.contains(&company.slug.as_str()) => {
                options.confirmed_companies.push(company.name.clone());
            }
            _ => return Err(Error::Conflict(Rule::UnconfirmedCompany)),
        }
    }
    let running = ActiveModel {
        state: Set(State::Running),
        options: Set(to_json(&options)?),
        ..Default::default()
    };
    store::change(&tx, id, running).await?;
    store::set_progress(
        &tx,
        id,
        Progress { total: report.rows - report.rows_skipped, ..Progress::default() },
    )
    .await?;
    let job =
        ImportJob { id, admin_id: admin.identity()?.user().id, language: portal.asked_language() };
    tx.enqueue([job], tx.now + KEPT).await?;
    tx.commit().await
}

/// Stops a running import after its current batch. One that has ended meanwhile stays as it is.
pub async fn cancel(portal: &Portal, admin: &Admin, id: ImportId) -> Result<()> {
    let tx = portal.write(admin, Permission::ImportCustomers, Scope::Portal).await?;
    let Head { state, report, .. } = store::head(&tx.db, id).await?;
    if state != State::Running {
        return Ok(());
    }
    let progress = store::progress(&tx.db, id).await?.unwrap_or_default();
    let stopped = Some(progress.stopped(StopReason::Cancelled));
    store::end(
        &tx,
        id,
        Report { counts: progress.counts, stopped, unconfirmed: Vec::new(), ..report },
    )
    .await?;
    tx.commit().await
}
