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
use platform::{Permission, Portal, Result};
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

/// What an admin may not see is empty or zero. A rep's figures count their own companies.
#[derive(Debug, Default)]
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
        admin.require(Permission::ViewCustomers)?;
        let (db, companies) =
            (portal.reader(), company::Entity::find().filter(admin.companies().companies()));
        let users = user::Entity::find().filter(users::present()).filter(admin.users()).count(db);
        let without_admin =
            companies.clone().filter(companies::Filter::NoAdmin.condition()).count(db);
        let (users, companies_without_admin) = tokio::try_join!(users, without_admin)?;
        let companies = companies.filter(companies::unarchived()).count(db).await?;
        let mut figures = Self { users, companies, companies_without_admin, ..Self::default() };
        if admin.holds(Permission::ViewApplications) {
            figures.registrations = by_stage(portal, admin).await?;
        }
        if admin.holds(Permission::ViewReports) {
            [figures.logins, figures.mail] = daily(portal, [Kind::Login, Kind::Mail]).await?;
        }
        if admin.holds(Permission::ManageSync) {
            figures.syncs = shopify_sync::admin::tally(portal, admin).await?;
            figures.pending_revocations = revocation::count_pending(portal, admin).await?;
        }
        if admin.holds(Permission::ManageJobs) {
            let troubled = job::Entity::find().filter(job::Column::LastError.is_not_null());
            figures.failed_jobs =
                troubled.clone().filter(job::Column::FailedAt.is_not_null()).count(db).await?;
            figures.delayed_jobs =
                troubled.filter(job::Column::FailedAt.is_null()).count(db).await?;
        }
        if accounts::admin::locks::is_shown_to(admin) {
            figures.locks = portal.ephemeral().count_locked().await?;
        }
        figures.has_unreviewed_credit = admin.holds(Permission::ManageSettings)
            && shop::connected(portal).is_some()
            && !portal.settings().require_approval
            && accounts::application_form::load(db).await?.asks_for_terms();
        Ok(figures)
    }

    pub fn syncs_in(&self, state: State) -> u64 {
        self.syncs.iter().filter(|(found, _)| *found == state).map(|(_, count)| count).sum()
    }

    pub fn registrations_at(&self, stage: Stage) -> u64 {
        self.registrations.iter().filter(|(found, _)| *found == stage).map(|(_, count)| count).sum()
    }
}

async fn daily<const N: usize>(portal: &Portal, kinds: [Kind; N]) -> Result<[Vec<Day>; N]> {
    let zone = &portal.settings().time_zone;
    let today = zone.day_of(portal.now());
    let days = today - DAYS + 1..=today;
    let counts = daily_count::Entity::find()
        .filter(daily_count::Column::Day.gte(*days.start()))
        .all(portal.reader())
        .await?;
    Ok(kinds.map(|kind| {
        let sum = |day: i64, succeeded: bool| {
            let of_day = counts.iter().filter(|count| count.day == day && count.kind == kind);
            of_day
                .filter(|count| (count.outcome == Outcome::Succeeded) == succeeded)
                .map(|count| count.events.unsigned_abs())
                .sum()
        };
        days.clone()
            .map(|day| Day {
                start: zone.start_of_day(day),
                succeeded: sum(day, true),
                failed: sum(day, false),
            })
            .collect()
    }))
}

async fn by_stage(portal: &Portal, admin: &Admin) -> Result<Vec<(Stage, u64)>> {
    let seen = registration::Entity::find()
        .filter(admin.companies().registrations())
        .select_only()
        .column(registration::Column::Stage);
    let counts = seen.expr(registration::Column::Id.count()).group_by(registration::Column::Stage);
    let counts: Vec<(Stage, i64)> = counts.into_tuple().all(portal.reader()).await?;
    let at = |stage| {
        counts
            .iter()
            .find(|(found, _)| *found == stage)
            .map_or(0, |(_, count)| count.unsigned_abs())
    };
    Ok(Stage::iter().map(|stage| (stage, at(stage))).collect())
}
