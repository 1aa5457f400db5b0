//! The queue as an admin sees it. A job's code or link is never shown.

use accounts::access::Admin;
use db::update;
use domain::{Flatten, LoginAddress, Optional, Validator, input};
use entity::{
    event::Kind,
    job::{Column, Entity, Model},
};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, Tx,
    events::Event,
    listing::{AgeFilters, Listing, Source},
    queue::{self, LaneLoad, measure},
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

input! {
    pub struct JobFilters {
        status: Optional<State>,
        age: Flatten<AgeFilters>,
    }
}

pub async fn load(portal: &Portal, admin: &Admin) -> Result<Vec<LaneLoad>> {
    admin.require(Permission::ManageJobs)?;
    measure(portal).await
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Waiting,
    Failed,
}

impl State {
    fn condition(self) -> Condition {
        Condition::all().add(if self == Self::Failed {
            Column::FailedAt.is_not_null()
        } else {
            Column::FailedAt.is_null()
        })
    }
}

#[derive(Debug)]
pub struct Row {
    pub job: Model,
    /// The notification's name, if the job is a mail or a text.
    pub what: Option<String>,
    pub to: Option<LoginAddress>,
    /// Whether the job is past its expiry time, and so cannot run again.
    pub has_expired: bool,
}

impl Row {
    fn new(portal: &Portal, job: Model) -> Self {
        let event = queue::decode(portal, &job).ok().and_then(|job| job.event());
        let (what, to) = event.map(|event| (event.detail, event.address)).unwrap_or_default();
        Self { has_expired: job.expires_at <= portal.now(), job, what, to }
    }

    pub fn state(&self) -> State {
        if self.job.failed_at.is_some() { State::Failed } else { State::Waiting }
    }
}

pub struct Jobs;

impl Source for Jobs {
    type Entity = Entity;
    type Row = Row;
    const ID: Column = Column::Id;

    async fn rows(portal: &Portal, jobs: Vec<Model>) -> Result<Vec<Row>> {
        Ok(jobs.into_iter().map(|job| Row::new(portal, job)).collect())
    }
}

pub fn list(portal: &Portal, admin: &Admin, input: &JobFilters) -> Result<Listing<Jobs>> {
    admin.require(Permission::ManageJobs)?;
    let mut validator = Validator::default();
    let state = validator.choice(&input.status);
    let jobs = Entity::find().filter(Condition::all().add_option(state.map(State::condition)));
    let jobs = jobs.filter(input.age.dates.condition(
        portal,
        &mut validator,
        Column::CreatedAt.into_expr(),
    ));
    let sorted = jobs.clone().order_by(Column::Id, input.age.order(&mut validator));
    Ok(validator.finish(Some(Listing::new(sorted, jobs)))?)
}

/// Makes the job due now, and resets its count of attempts.
pub async fn retry(portal: &Portal, admin: &Admin, id: i64) -> Result<()> {
    let tx = portal.write(admin, Permission::ManageJobs, Scope::Portal).await?;
    let row = idle(&tx, id).await?;
    if row.has_expired {
        return Err(Error::Conflict(Rule::JobExpired));
    }
    tx.wake_on_commit(row.job.lane);
    let job = Model { attempts: 0, run_at: tx.now, failed_at: None, lease: 0, ..row.job.clone() };
    update(&tx.db, &row.job, job).await?;
    record(tx, Kind::JobRetried, row).await
}

pub async fn discard(portal: &Portal, admin: &Admin, id: i64) -> Result<()> {
    let tx = portal.write(admin, Permission::ManageJobs, Scope::Portal).await?;
    let row = idle(&tx, id).await?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    if let Ok(job) = queue::decode(portal, &row.job) {
        job.discard(&tx).await?;
    }
    record(tx, Kind::JobDiscarded, row).await
}

async fn idle(tx: &Tx<'_>, id: i64) -> Result<Row> {
    let job = Entity::find_by_id(id).filter(Column::LeasedUntil.lte(tx.now));
    let job = job.lock_exclusive().one(&tx.db).await?;
    Ok(Row::new(tx.portal, job.ok_or(Error::Conflict(Rule::Outdated))?))
}

async fn record(tx: Tx<'_>, kind: Kind, row: Row) -> Result<()> {
    let mut event = Event::new(kind);
    (event.user_id, event.address, event.detail) = (row.job.user_id, row.to, row.what);
    tx.succeed(event).await
}
