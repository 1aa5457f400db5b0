//! Checking EU VAT numbers in VIES, from the queue. An outage stores no verdict, so the number
//! stays "not checked yet".

use std::time::Duration;

use async_trait::async_trait;
use db::{BATCH, upsert};
use domain::{Panel, TaxId};
use entity::{
    company,
    event::{Kind, Outcome},
    job::{self, Lane},
    location,
    registration::{self, Stage},
    vat_number::{Check, Checks, Column, Entity, Model},
};
use outbound::vies::{Verdict, Vies};
use platform::{
    Permission, Portal, Result, Scope, System, Tx,
    config::{PublicUrl, Seconds},
    events::Event,
    queue::Job,
    retry::Failure,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select,
    SelectExt,
};
use serde::{Deserialize, Serialize};
use tokio::sync::OnceCell;
use url::Url;

use crate::notifications::{Notification, notify_staff};

const COMMISSION: &str = "https://ec.europa.eu";
const TIMEOUT: Duration = Duration::from_secs(20);
/// How long one job keeps trying. Housekeeping then queues another.
const JOB_LIFETIME: Duration = Duration::from_hours(24);
/// Ten years of monthly checks.
const CHECKS_KEPT: usize = 120;

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub enabled: bool,
    pub url: Option<PublicUrl>,
    pub recheck_seconds: Seconds,
}

impl Default for Settings {
    fn default() -> Self {
        Self { enabled: true, url: None, recheck_seconds: Seconds::of(30 * 24 * 60 * 60) }
    }
}

pub(crate) struct Client {
    /// Set up on first use, because that loads the system's root certificates.
    vies: OnceCell<Vies>,
    origin: Url,
    recheck_after: Duration,
}

impl Settings {
    pub(crate) fn client(&self) -> anyhow::Result<Option<Client>> {
        let origin = self.url.as_ref().map_or(COMMISSION, PublicUrl::origin).parse()?;
        let (vies, recheck_after) = (OnceCell::new(), self.recheck_seconds.get());
        Ok(self.enabled.then_some(Client { vies, origin, recheck_after }))
    }
}

fn client(portal: &Portal) -> Option<&Client> {
    portal.all::<Option<Client>>().first()?.as_ref()
}

/// What is known about a tax id beyond its format.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum TaxCheck {
    /// It is no EU VAT number, was never entered in the portal, or VIES is switched off.
    NotCheckable,
    NotCheckedYet,
    /// Oldest first, and never empty.
    Checked(Vec<Check>),
}

impl TaxCheck {
    pub async fn of(db: &impl ConnectionTrait, tax_key: Option<&str>) -> Result<Self> {
        let Some(number) = tax_key else { return Ok(Self::NotCheckable) };
        Ok(match Entity::find_by_id(number).one(db).await? {
            None => Self::NotCheckable,
            Some(row) if row.checks.0.is_empty() => Self::NotCheckedYet,
            Some(row) => Self::Checked(row.checks.0),
        })
    }

    /// A check from before the application was confirmed does not count for it.
    pub async fn of_registration(
        portal: &Portal,
        db: &impl ConnectionTrait,
        registration: &registration::Model,
    ) -> Result<Self> {
        let is_checkable = client(portal).is_some()
            && registration.application.tax_id.as_ref().is_some_and(|it| it.for_vies().is_some());
        let mut checks = Self::of(db, registration.tax_key.as_deref()).await?.into_checks();
        checks
            .retain(|check| registration.verified_at.is_some_and(|verified| verified <= check.at));
        Ok(match (checks.is_empty(), is_checkable) {
            (false, _) => Self::Checked(checks),
            (true, true) => Self::NotCheckedYet,
            (true, false) => Self::NotCheckable,
        })
    }

    pub fn latest(&self) -> Option<&Check> {
        if let Self::Checked(checks) = self { checks.last() } else { None }
    }

    pub fn is_invalid(&self) -> bool {
        self.latest().is_some_and(|it| !it.is_valid)
    }

    pub fn into_checks(self) -> Vec<Check> {
        if let Self::Checked(checks) = self { checks } else { Vec::new() }
    }
}

/// Queues a check, if VIES knows such numbers.
pub(crate) async fn queue(tx: &Tx<'_>, tax_id: &TaxId) -> Result<()> {
    if client(tx.portal).is_none() || tax_id.for_vies().is_none() {
        return Ok(());
    }
    let (number, due_at) = (tax_id.to_string(), tx.now + JOB_LIFETIME);
    let checks = Checks(TaxCheck::of(&tx.db, Some(&number)).await?.into_checks());
    upsert(&tx.db, Model { number, checks, due_at }).await?;
    tx.enqueue([CheckVatNumber { number: tax_id.clone() }], due_at).await
}

/// A number that nobody used for a while has not been checked since.
pub(crate) async fn queue_unless_recent(tx: &Tx<'_>, tax_id: &TaxId) -> Result<()> {
    let Some(client) = client(tx.portal) else { return Ok(()) };
    let check = TaxCheck::of(&tx.db, Some(tax_id.as_str())).await?;
    let is_recent = check == TaxCheck::NotCheckedYet
        || check.latest().is_some_and(|it| tx.now < it.at + client.recheck_after);
    if is_recent { Ok(()) } else { queue(tx, tax_id).await }
}

/// Queues the numbers that are due for another check. One that nobody uses any more keeps its
/// checks, and is looked at again later.
pub(crate) async fn queue_due(portal: &Portal) -> Result<()> {
    let Some(client) = client(portal) else { return Ok(()) };
    let due = Entity::find().filter(Column::DueAt.lte(portal.now())).limit(BATCH as u64);
    if !due.clone().exists(portal.reader()).await? {
        return Ok(());
    }
    // One batch at a time, which spreads the calls over the day.
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    for row in due.all(&tx.db).await? {
        let is_used = applications_with(&row.number).exists(&tx.db).await?
            || companies_with(&row.number).exists(&tx.db).await?;
        match TaxId::parse_eu(&row.number).filter(|_| is_used) {
            Some(tax_id) => queue(&tx, &tax_id).await?,
            None => upsert(&tx.db, Model { due_at: tx.now + client.recheck_after, ..row }).await?,
        }
    }
    tx.commit().await
}

/// Deletes the checks of numbers that no registration and no location has.
pub(crate) async fn forget_unused(tx: &Tx<'_>, numbers: Vec<String>) -> Result<()> {
    let applied = registration::Entity::find().select_only().column(registration::Column::TaxKey);
    let held = location::Entity::find().select_only().column(location::Column::TaxKey);
    let unused =
        Entity::delete_many()
            .filter(Column::Number.is_in(&numbers))
            .filter(Column::Number.not_in_subquery(
                applied.filter(registration::Column::TaxKey.is_in(&numbers)).into_query(),
            ))
            .filter(Column::Number.not_in_subquery(
                held.filter(location::Column::TaxKey.is_in(&numbers)).into_query(),
            ));
    Ok(tx.db.change(unused).await.map(drop)?)
}

fn applications_with(number: &str) -> Select<registration::Entity> {
    registration::Entity::find()
        .filter(registration::Column::TaxKey.eq(number))
        .filter(registration::Column::Stage.is_in(Stage::IN_REVIEW))
}

fn companies_with(number: &str) -> Select<company::Entity> {
    let holders = location::Entity::find().select_only().column(location::Column::CompanyId);
    let holders = holders
        .filter(location::Column::TaxKey.eq(number))
        .filter(location::Column::ArchivedAt.is_null());
    company::Entity::find()
        .filter(company::Column::Id.in_subquery(holders.into_query()))
        .filter(company::Column::Status.ne(company::Status::Archived))
}

#[derive(Serialize, Deserialize)]
pub(crate) struct CheckVatNumber {
    number: TaxId,
}

#[async_trait]
impl Job for CheckVatNumber {
    fn name() -> &'static str {
        "check_vat_number"
    }

    fn lane(&self) -> Lane {
        Lane::TaxChecks
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        let Some((client, number)) = client(portal).zip(self.number.for_vies()) else {
            return Ok(Outcome::MethodOff);
        };
        let settings = portal.settings();
        let vies = client.vies.get_or_try_init(async || Vies::new(client.origin.clone(), TIMEOUT));
        let vies = vies.await.map_err(|error| Failure::Transient(format!("{error:#}")))?;
        let verdict =
            vies.check(number, settings.vat_number.as_ref().and_then(TaxId::for_vies)).await?;
        store(portal, self.number.as_str(), verdict, client.recheck_after).await?;
        Ok(Outcome::Succeeded)
    }
}

async fn store(
    portal: &Portal,
    number: &str,
    verdict: Verdict,
    recheck_after: Duration,
) -> Result<()> {
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    // The row is gone if its applicant was erased meanwhile.
    let Some(Model { checks: Checks(mut checks), .. }) =
        Entity::find_by_id(number).one(&tx.db).await?
    else {
        return Ok(());
    };
    let Verdict { is_valid, name, address, consultation_number } = verdict;
    let is_news = checks.last().is_none_or(|last| last.is_valid != is_valid);
    checks.push(Check { at: tx.now, is_valid, name, address, consultation_number });
    // The first check stays: it is the proof from when the customer was taken on.
    if checks.len() > CHECKS_KEPT {
        checks.remove(1);
    }
    upsert(
        &tx.db,
        Model { number: number.to_owned(), checks: Checks(checks), due_at: tx.now + recheck_after },
    )
    .await?;

    let event =
        || Event::new(Kind::TaxIdChecked).noting(&if is_valid { "valid" } else { "invalid" });
    for registration in applications_with(number).all(&tx.db).await? {
        tx.record(event().for_registration(registration.id), Outcome::Succeeded).await?;
    }
    for company in companies_with(number).all(&tx.db).await?.into_iter().filter(|_| is_news) {
        tx.record(event().within(company.id), Outcome::Succeeded).await?;
        if !is_valid {
            report_invalid(&tx, company).await?;
        }
    }
    tx.commit().await
}

pub(crate) async fn report_invalid(tx: &Tx<'_>, company: company::Model) -> Result<()> {
    let page = format!("{}/commerce", Panel::Admin.company_page(&company.slug));
    notify_staff(tx, Notification::VatNumberInvalid { company: company.name, page }).await
}
