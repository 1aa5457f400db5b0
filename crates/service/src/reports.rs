//! Applications, decisions and activated accounts, by month, country or rep.

use std::{
    collections::{BTreeMap, HashMap},
    time::Duration,
};

use accounts::access::Admin;
use domain::{Flatten, Optional, Problem, Timestamp, Validator, input};
use entity::{UserId, company, registration, registration::Stage, user};
use i18n::TimeZone;
use platform::{Permission, Portal, Result, listing::DateRange};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, sea_query::Expr,
};

const DEFAULT_MONTHS: i32 = 12;
const MAX_MONTHS: i32 = 120;

input! {
    /// Without a range, the last twelve months.
    pub struct ReportFilters {
        /// `month`, `country` or `rep`.
        by: Optional<Grouping>,
        dates: Flatten<DateRange>,
    }
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter,
)]
#[strum(serialize_all = "snake_case")]
pub enum Grouping {
    #[default]
    Month,
    Country,
    Rep,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    /// The number of the month's first day.
    Month(i64),
    Country(Option<String>),
    Rep(Option<UserId>),
}

/// An application counts when its applicant confirmed it, and so does the decision on it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Figures {
    pub applications: u64,
    /// Also those that needed no approval.
    pub approved: u64,
    pub rejected: u64,
    /// The companies whose pages a member opened for the first time.
    pub activated: u64,
    waits: Vec<Duration>,
}

impl Figures {
    /// The approved among the decided, in whole percent.
    pub fn approval_rate(&self) -> Option<u64> {
        let decided = self.approved + self.rejected;
        (self.approved * 100 + decided / 2).checked_div(decided)
    }

    /// The median time from the applicant's confirmation to the staff's decision.
    pub fn time_to_decision(&self) -> Option<Duration> {
        let mut waits = self.waits.clone();
        waits.sort_unstable();
        Some((*waits.get(waits.len() / 2)? + *waits.get((waits.len() - 1) / 2)?) / 2)
    }

    fn count(&mut self, stage: Stage, wait: Option<Duration>) {
        self.applications += 1;
        self.approved += u64::from(stage == Stage::Confirmed);
        self.rejected += u64::from(stage == Stage::Rejected);
        self.waits.extend(wait);
    }
}

#[derive(Debug)]
pub struct Report {
    pub grouping: Grouping,
    /// The first and the last day.
    pub days: (i64, i64),
    /// Every month in order, or else the groups with the most applications first.
    pub rows: Vec<(Group, Figures)>,
    pub total: Figures,
    pub reps: HashMap<UserId, user::Model>,
}

impl Report {
    pub async fn load(portal: &Portal, admin: &Admin, input: &ReportFilters) -> Result<Self> {
        admin.require(Permission::ViewReports)?;
        let (zone, db) = (&portal.settings().time_zone, portal.reader());
        let (grouping, (first, last)) = read(zone.day_of(portal.now()), input)?;
        let (from, before) = (zone.start_of_day(first), zone.start_of_day(last + 1));
        let group = |at, country, rep| match grouping {
            Grouping::Month => Group::Month(TimeZone::first_of_month(zone.day_of(at), 0)),
            Grouping::Country => Group::Country(country),
            Grouping::Rep => Group::Rep(rep),
        };
        let months = (0..)
            .map(|later| TimeZone::first_of_month(first, later))
            .take_while(|&day| day <= last)
            .take(MAX_MONTHS as usize + 1);
        let mut rows: BTreeMap<Group, Figures> = months
            .filter(|_| grouping == Grouping::Month)
            .map(|day| (Group::Month(day), Figures::default()))
            .collect();
        let mut total = Figures::default();
        for (stage, verified_at, decided_at, country, rep) in applications(db, from, before).await?
        {
            for figures in [rows.entry(group(verified_at, country, rep)).or_default(), &mut total] {
                figures.count(stage, decided_at.map(|at| verified_at.until(at)));
            }
        }
        for (at, country, rep) in activations(db, from, before).await? {
            rows.entry(group(at, country, rep)).or_default().activated += 1;
            total.activated += 1;
        }
        let mut rows = Vec::from_iter(rows);
        if grouping != Grouping::Month {
            rows.sort_by_key(|(_, it)| std::cmp::Reverse((it.applications, it.activated)));
        }
        let staff =
            user::Entity::find().filter(user::Column::StaffRole.is_not_null()).all(db).await?;
        Ok(Self {
            grouping,
            days: (first, last),
            rows,
            total,
            reps: staff.into_iter().map(|it| (it.id, it)).collect(),
        })
    }

    /// The group as programs get it: `2026-01`, a country's code or a rep's address. Empty for none.
    pub fn key(&self, group: &Group) -> String {
        match group {
            Group::Month(day) => TimeZone::write_day(*day)
                .rsplit_once('-')
                .map(|(month, _)| month.to_owned())
                .unwrap_or_default(),
            Group::Country(code) => code.clone().unwrap_or_default(),
            Group::Rep(id) => {
                id.and_then(|id| self.reps.get(&id)).map(user::Model::handle).unwrap_or_default()
            }
        }
    }
}

fn read(today: i64, input: &ReportFilters) -> Result<(Grouping, (i64, i64))> {
    let mut validator = Validator::default();
    let grouping = validator.choice(&input.by).unwrap_or_default();
    let last = validator.parse(&input.dates.to, TimeZone::parse_day).unwrap_or(today);
    let first = validator
        .parse(&input.dates.from, TimeZone::parse_day)
        .unwrap_or_else(|| TimeZone::first_of_month(last, 1 - DEFAULT_MONTHS));
    if first > last || first < TimeZone::first_of_month(last, -MAX_MONTHS) {
        validator.reject_field(
            &input.dates.from,
            Problem::ReportRange { years: MAX_MONTHS.unsigned_abs() / 12 },
        );
    }
    Ok(validator.finish(Some((grouping, (first, last))))?)
}

type Applied = (Stage, Timestamp, Option<Timestamp>, Option<String>, Option<UserId>);

/// One that has become a company counts for that company's present rep.
async fn applications(
    db: &impl ConnectionTrait,
    from: Timestamp,
    before: Timestamp,
) -> Result<Vec<Applied>> {
    use registration::Column::{DecidedAt, Stage, VerifiedAt};
    let rep = "CASE WHEN company_id IS NULL THEN rep_id ELSE (SELECT rep_id FROM companies WHERE companies.id = registrations.company_id) END";
    let confirmed = registration::Entity::find()
        .filter(VerifiedAt.gte(from))
        .filter(VerifiedAt.lt(before))
        .select_only()
        .columns([Stage, VerifiedAt, DecidedAt]);
    Ok(confirmed
        .expr(Expr::cust("application -> 'shipping' ->> 'country_code'"))
        .expr(Expr::cust(rep))
        .into_tuple()
        .all(db)
        .await?)
}

/// A company's country is that of its first location.
async fn activations(
    db: &impl ConnectionTrait,
    from: Timestamp,
    before: Timestamp,
) -> Result<Vec<(Timestamp, Option<String>, Option<UserId>)>> {
    use company::Column::{ActivatedAt, RepId};
    let country = "(SELECT shipping_address ->> 'country_code' FROM locations WHERE company_id = companies.id AND archived_at IS NULL ORDER BY id LIMIT 1)";
    let activated = company::Entity::find()
        .filter(ActivatedAt.gte(from))
        .filter(ActivatedAt.lt(before))
        .select_only()
        .column(ActivatedAt);
    Ok(activated.expr(Expr::cust(country)).column(RepId).into_tuple().all(db).await?)
}
