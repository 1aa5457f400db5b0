//! The figures on the admin panel's first page.

use accounts::{
    access::Admin,
    queries::{companies, users},
    shop,
};
use domain::Timestamp;
use entity::{
    company, daily_count,
    event::{Kind, Outcome},
    job,
    registration::{self, Stage},
    sync::State,
    user,
};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QuerySelect};
use shopify_sync::{self, revocation};
use strum::IntoEnumIterator;

const DAYS: i64 = 14;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Day {
    pub start: Timestamp,
    pub succeeded: u64,
    pub failed: u64,
}

#[derive(Debug)]
pub struct Dashboard {
    pub users: u64,
    pub companies: u64,
    /// The last two weeks, oldest first.
    pub logins: Vec<Day>,
    pub mail: Vec<Day>,
    pub registrations: Vec<(Stage, u64)>,
    pub companies_without_admin: u64,
    pub failed_jobs: u64,
    pub delayed_jobs: u64,
    pub locks: u64,
    pub syncs: Vec<(State, u64)>,
    pub pending_revocations: u64,
    /// True if a store is connected and approval is off, so anyone who registers gets the payment
    /// terms that they chose.
    pub has_unreviewed_credit: bool,
}

impl Dashboard {
    pub async fn load(portal: &Portal, admin: &Admin) -> Result<Self> {
        let (db, now) = (portal.reader(), portal.now());
        let days = now.day() - DAYS + 1..=now.day();
        let counts = daily_count::Entity::find()
            .filter(daily_count::Column::Day.gte(*days.start()))
            .all(db)
            .await?;
        let series = |kind: Kind| {
            let sum = |day: i64, succeeded: bool| {
                let of_day = counts.iter().filter(|count| count.day == day && count.kind == kind);
                of_day
                    .filter(|count| (count.outcome == Outcome::Succeeded) == succeeded)
                    .map(|count| count.events.unsigned_abs())
                    .sum()
            };
            days.clone()
                .map(|day| Day {
                    start: Timestamp::start_of_day(day),
                    succeeded: sum(day, true),
                    failed: sum(day, false),
                })
                .collect()
        };
        let by_stage =
            registration::Entity::find().select_only().column(registration::Column::Stage);
        let by_stage =
            by_stage.expr(registration::Column::Id.count()).group_by(registration::Column::Stage);
        let by_stage: Vec<(Stage, i64)> = by_stage.into_tuple().all(db).await?;
        let at = |stage| {
            by_stage
                .iter()
                .find(|(found, _)| *found == stage)
                .map_or(0, |(_, count)| count.unsigned_abs())
        };
        let troubled = job::Entity::find().filter(job::Column::LastError.is_not_null());

        Ok(Self {
            users: user::Entity::find().filter(users::present()).count(db).await?,
            companies: company::Entity::find().filter(companies::unarchived()).count(db).await?,
            syncs: shopify_sync::admin::tally(portal, admin).await?,
            pending_revocations: revocation::count_pending(portal, admin).await?,
            has_unreviewed_credit: shop::connected(portal).is_some()
                && !portal.config().require_approval,
            logins: series(Kind::Login),
            mail: series(Kind::Mail),
            registrations: Stage::iter().map(|stage| (stage, at(stage))).collect(),
            companies_without_admin: company::Entity::find()
                .filter(companies::Filter::NoAdmin.condition())
                .count(db)
                .await?,
            failed_jobs: troubled
                .clone()
                .filter(job::Column::FailedAt.is_not_null())
                .count(db)
                .await?,
            delayed_jobs: troubled.filter(job::Column::FailedAt.is_null()).count(db).await?,
            locks: portal.ephemeral().count_locked().await?,
        })
    }

    pub fn syncs_in(&self, state: State) -> u64 {
        self.syncs.iter().filter(|(found, _)| *found == state).map(|(_, count)| count).sum()
    }

    pub fn registrations_at(&self, stage: Stage) -> u64 {
        self.registrations.iter().filter(|(found, _)| *found == stage).map(|(_, count)| count).sum()
    }
}
