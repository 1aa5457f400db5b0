//! An import from the admin panel: stored, previewed, confirmed, and then run from the queue.

use std::{
    sync::{Mutex, PoisonError},
    time::Duration,
};

use accounts::access::Admin;
use async_trait::async_trait;
use db::insert;
use entity::{
    ImportId, UserId,
    event::Outcome,
    import::{ActiveModel, Column, Entity, Model, State},
    job::{self, Lane},
};
use platform::{
    Actor, Caller, Error, Permission, Portal, Result, Rule, Scope, System, Tx,
    queue::Job,
    retry::Failure,
    signals::{self, Signal, SignalHandler},
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, Set};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;

use crate::{Options, Report, rows};

/// How long an upload is kept. It holds personal data, so housekeeping then deletes it.
pub(crate) const KEPT: Duration = Duration::from_hours(24);

/// The delays between these attempts add up to about half a minute.
const MAX_ATTEMPTS: i32 = 5;

#[derive(Debug)]
pub enum Stage {
    Preview(Report),
    Running { percent: usize },
    Ended(Report),
}

/// The progress of the running import; only one runs at a time. It is kept in memory and broadcast
/// to the other nodes, because the import's writes are invisible until its transaction commits.
#[derive(Default)]
pub(crate) struct RunningImport(Mutex<Option<(ImportId, usize)>>);

/// Takes in the progress of an import that runs on another node.
pub(crate) const PROGRESS: SignalHandler = SignalHandler {
    feature: "import",
    handle: |portal, payload| {
        if let Ok((id, percent)) = Deserialize::deserialize(payload)
            && let Ok(running) = portal.state::<RunningImport>()
        {
            running.note(id, percent);
        }
    },
};

impl RunningImport {
    pub fn note(&self, id: ImportId, percent: usize) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some((id, percent));
    }

    fn percent(&self, id: ImportId) -> usize {
        let latest = *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        latest.filter(|(running, _)| *running == id).map_or(0, |(_, percent)| percent)
    }
}

/// Stores the file with a preview of what it would do.
pub async fn store(
    portal: &Portal,
    admin: &Admin,
    file_name: &str,
    file: Vec<u8>,
    options: &Options,
) -> Result<ImportId> {
    admin.require(Permission::ImportUsers)?;
    let report = crate::preview(portal, file.clone(), options).await?;
    let (tx, id) =
        (portal.write(admin, Permission::ImportUsers, Scope::Portal).await?, ImportId::generate());
    let upload = Model {
        id,
        file_name: file_name.chars().filter(|c| !c.is_control()).take(255).collect(),
        file: if report.fault_count == 0 { file } else { Vec::new() },
        options: to_json(options)?,
        state: State::Preview,
        report: to_json(&report)?,
        created_at: tx.now,
    };
    insert(&tx.db, upload).await?;
    tx.commit().await?;
    Ok(id)
}

/// Returns the file's name and the import's current stage.
pub async fn stage(portal: &Portal, admin: &Admin, id: ImportId) -> Result<(String, Stage)> {
    admin.require(Permission::ImportUsers)?;
    let Head { file_name, state, report, .. } = head(portal.reader(), id).await?;
    let stage = match state {
        State::Preview => Stage::Preview(report),
        State::Running => Stage::Running { percent: portal.state::<RunningImport>()?.percent(id) },
        State::Ended => Stage::Ended(report),
    };
    Ok((file_name, stage))
}

/// `vouched_for` are the slugs of self-registered companies that the admin has confirmed.
pub async fn confirm(
    portal: &Portal,
    admin: &Admin,
    id: ImportId,
    vouched_for: &[&str],
) -> Result<()> {
    let tx = portal.write(admin, Permission::ImportUsers, Scope::Portal).await?;
    let Head { state, report, options, .. } = head(&tx.db, id).await?;
    if state != State::Preview {
        return Ok(());
    }
    if report.fault_count > 0 {
        return Err(Error::Conflict(Rule::Outdated));
    }
    if report.unconfirmed.iter().any(|company| !vouched_for.contains(&company.slug.as_str())) {
        return Err(Error::Conflict(Rule::UnconfirmedCompany));
    }
    let confirmed_companies = report.unconfirmed.into_iter().map(|company| company.name).collect();
    let options = to_json(&Options { confirmed_companies, ..options })?;
    change(
        &tx,
        id,
        ActiveModel { state: Set(State::Running), options: Set(options), ..Default::default() },
    )
    .await?;
    tx.enqueue([ImportJob { id, admin_id: admin.identity()?.user().id }], tx.now + KEPT).await?;
    tx.commit().await
}

#[derive(Serialize, Deserialize)]
pub(crate) struct ImportJob {
    id: ImportId,
    admin_id: UserId,
}

#[async_trait]
impl Job for ImportJob {
    fn name() -> &'static str {
        "import"
    }

    fn lane(&self) -> Lane {
        Lane::Imports
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        attempt(portal, self.id, self.admin_id, row.attempts).await?;
        Ok(Outcome::Succeeded)
    }

    async fn discard(&self, tx: &Tx<'_>) -> Result<()> {
        Entity::delete_by_id(self.id).exec(&tx.db).await?;
        Ok(())
    }
}

/// The queue, running an import that an admin has confirmed. The import's events name that admin.
#[derive(Clone)]
struct OnBehalfOf(UserId);

impl Actor for OnBehalfOf {
    fn caller(&self) -> &Caller {
        System.caller()
    }

    fn user_id(&self) -> Option<UserId> {
        Some(self.0)
    }

    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()> {
        System.authorise(portal, permission)
    }
}

/// Runs the import job. `attempt` counts from 1, and includes attempts interrupted by a crash.
async fn attempt(portal: &Portal, id: ImportId, admin_id: UserId, attempt: i32) -> Result<()> {
    if attempt <= MAX_ATTEMPTS {
        match import(portal, id, admin_id).await {
            Err(error) if attempt == MAX_ATTEMPTS => {
                tracing::error!(%error, "an import was given up");
            }
            outcome => return outcome,
        }
    }
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    if head(&tx.db, id).await?.state == State::Running {
        let (mut report, args) = (Report::default(), [("attempts", MAX_ATTEMPTS.into())]);
        report.add_fault(None, portal.catalogue().say_with("import-fault-given-up", args));
        end(&tx, id, report).await?;
    }
    tx.commit().await
}

async fn import(portal: &Portal, id: ImportId, admin_id: UserId) -> Result<()> {
    let running = Entity::find_by_id(id).filter(Column::State.eq(State::Running));
    let Some(upload) = running.one(portal.reader()).await? else { return Ok(()) };
    let (options, read) = (from_json(upload.options)?, rows::read(portal, upload.file).await?);
    let running = portal.state::<RunningImport>()?;
    let progress = |done: usize, total: usize| {
        let percent = done * 100 / total;
        if percent != running.percent(id) {
            running.note(id, percent);
            let portal = portal.clone();
            tokio::spawn(async move {
                signals::broadcast(
                    &portal,
                    Signal::for_feature(PROGRESS.feature, serde_json::json!([id, percent])),
                )
                .await;
            });
        }
    };

    let tx =
        portal.write(&OnBehalfOf(admin_id), Permission::RunBackgroundWork, Scope::Portal).await?;
    if head(&tx.db, id).await?.state == State::Running {
        let report = crate::run::write(&tx, read, &options, &progress).await?;
        end(&tx, id, report).await?;
        tx.commit().await?;
    }
    Ok(())
}

async fn end(tx: &Tx<'_>, id: ImportId, report: Report) -> Result<()> {
    let report = Set(to_json(&Report { sample: Vec::new(), ..report })?);
    let (state, file) = (Set(State::Ended), Set(Vec::new()));
    change(tx, id, ActiveModel { state, file, report, ..Default::default() }).await
}

/// An upload without its file.
struct Head {
    file_name: String,
    state: State,
    options: Options,
    report: Report,
}

async fn head(db: &impl ConnectionTrait, id: ImportId) -> Result<Head> {
    let columns = Entity::find_by_id(id).select_only().columns([
        Column::FileName,
        Column::State,
        Column::Options,
        Column::Report,
    ]);
    let (file_name, state, options, report) =
        columns.into_tuple().one(db).await?.ok_or(Error::NotFound)?;
    Ok(Head { file_name, state, options: from_json(options)?, report: from_json(report)? })
}

async fn change(tx: &Tx<'_>, id: ImportId, change: ActiveModel) -> Result<()> {
    Entity::update_many().set(change).filter(Column::Id.eq(id)).exec(&tx.db).await?;
    Ok(())
}

fn to_json(value: &impl Serialize) -> anyhow::Result<Value> {
    Ok(serde_json::to_value(value)?)
}

fn from_json<T: DeserializeOwned>(value: Value) -> anyhow::Result<T> {
    Ok(serde_json::from_value(value)?)
}
