//! Approving by rule. A rule leaves to people whatever is in doubt: a likely duplicate, or an
//! application that someone has begun to review.

use std::time::Duration;

use accounts::{access::CompanyScope, companies::name_is_taken, shop, users};
use async_trait::async_trait;
use entity::{
    RegistrationId,
    approval_preset::Rule,
    event::{Kind, Outcome},
    job::{self, Lane},
    registration::{Entity, Model, Stage},
};
use platform::{
    Permission, Portal, Result, Scope, System, Tx, events::Event, queue::Job, retry::Failure,
};
use sea_orm::EntityTrait;
use serde::{Deserialize, Serialize};

use crate::{
    approval, duplicates,
    establish::Setup,
    messages,
    notifications::{Notification, notify_staff},
    presets,
    tax_checks::{self, TaxCheck},
};

const JOB_LIFETIME: Duration = Duration::from_hours(24);
/// How long VIES has to answer before the staff are told of an application that waits for it.
const VIES_WAIT: Duration = Duration::from_mins(1);

enum Verdict {
    Approved,
    AwaitsVies,
    ForStaff,
}

/// Tells the staff that an application waits, unless a rule approves it at once.
pub(crate) async fn approve_or_announce(tx: &Tx<'_>, registration: &Model) -> Result<()> {
    if queue(tx, ApplyRules { id: registration.id, announces: true }).await? {
        Ok(())
    } else {
        announce(tx, registration).await
    }
}

pub(crate) async fn try_again(tx: &Tx<'_>, id: RegistrationId) -> Result<()> {
    queue(tx, ApplyRules { id, announces: false }).await.map(drop)
}

/// Returns whether there are any rules to try.
async fn queue(tx: &Tx<'_>, job: ApplyRules) -> Result<bool> {
    let has_rules = presets::all(&tx.db).await?.iter().any(|it| it.rule.is_some());
    tx.enqueue(has_rules.then_some(job), tx.now + JOB_LIFETIME).await.map(|()| has_rules)
}

async fn announce(tx: &Tx<'_>, registration: &Model) -> Result<()> {
    if !tx.portal.settings().notifications.application_waiting {
        return Ok(());
    }
    let company = registration.application.company_name.clone();
    notify_staff(tx, Notification::ApplicationWaiting { id: registration.id, company }).await
}

#[derive(Serialize, Deserialize)]
pub(crate) struct ApplyRules {
    id: RegistrationId,
    /// Tell the staff if no rule approves it.
    announces: bool,
}

#[async_trait]
impl Job for ApplyRules {
    fn name() -> &'static str {
        "apply_approval_rules"
    }

    fn lane(&self) -> Lane {
        Lane::Applications
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        Ok(Box::pin(self.apply(portal)).await.map(|()| Outcome::Succeeded)?)
    }
}

impl ApplyRules {
    async fn apply(&self, portal: &Portal) -> Result<()> {
        let Some(seen) = Entity::find_by_id(self.id).one(portal.reader()).await? else {
            return Ok(());
        };
        // Before the lock, because the search scans. A twin that is approved meanwhile was waiting
        // until then, and so is found either way.
        let is_unique = duplicates::find(portal, CompanyScope::All, &seen).await?.is_empty();
        shop::fresh_capabilities(portal).await;
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let waiting = Entity::find_by_id(self.id).one(&tx.db).await?;
        let Some(registration) = waiting.filter(|it| it.stage == Stage::AwaitingApproval) else {
            return Ok(());
        };
        let verdict = if is_unique && is_untouched(&tx, &registration).await? {
            Box::pin(approve(&tx, &registration)).await?
        } else {
            Verdict::ForStaff
        };
        let patient_until = registration.verified_at.map(|it| it + VIES_WAIT);
        match (verdict, patient_until.filter(|it| tx.now < *it)) {
            _ if !self.announces => {}
            (Verdict::Approved, _) => {}
            (Verdict::AwaitsVies, Some(later)) => {
                let again = Self { id: self.id, announces: true };
                tx.schedule([again], later, later + JOB_LIFETIME).await?;
            }
            _ => announce(&tx, &registration).await?,
        }
        tx.commit().await
    }
}

async fn is_untouched(tx: &Tx<'_>, registration: &Model) -> Result<bool> {
    Ok(registration.assignee_id.is_none()
        && messages::of(&tx.db, registration.id).await?.is_empty()
        && users::by_id(&tx.db, registration.user_id).await?.is_active()
        && !name_is_taken(&tx.db, &registration.application.company_name).await?)
}

/// Approves with the first preset whose rule holds. VIES matters only to a rule that asks for it, so
/// that no other depends on how soon it answers.
async fn approve(tx: &Tx<'_>, registration: &Model) -> Result<Verdict> {
    let check = TaxCheck::of_registration(tx.portal, &tx.db, registration).await?;
    for preset in presets::all(&tx.db).await? {
        let Some(rule) = &preset.rule else { continue };
        let Some(reasons) = reasons(rule, registration, &check) else { continue };
        // Until VIES has answered, it is not known which rule is the first to hold.
        if rule.valid_vat_number && check == TaxCheck::NotCheckedYet {
            return Ok(Verdict::AwaitsVies);
        }
        let setup =
            approval::with_preset(&tx.db, Setup::as_requested(registration), &preset).await?;
        if !approval::is_on_offer(tx.portal, &setup) {
            return Ok(Verdict::ForStaff);
        }
        let why = Event::new(Kind::RuleApplied).for_registration(registration.id);
        tx.record(
            why.noting(&format!("{}: {}", preset.name, reasons.join(", "))),
            Outcome::Succeeded,
        )
        .await?;
        let company = approval::grant(tx, registration.clone(), setup).await?;
        if check.is_invalid() {
            tax_checks::report_invalid(tx, company).await?;
        }
        return Ok(Verdict::Approved);
    }
    Ok(Verdict::ForStaff)
}

/// What the rule finds in the application, as facts that need no translation. `None` if it does not
/// hold, and could not even once VIES has answered.
fn reasons(
    rule: &Rule,
    Model { application, .. }: &Model,
    check: &TaxCheck,
) -> Option<Vec<String>> {
    let mut reasons = Vec::new();
    if !rule.countries.is_empty() {
        let countries = [&application.shipping.country_code, &application.billing.country_code];
        countries.iter().all(|it| rule.countries.contains(it)).then_some(())?;
        reasons.push(application.shipping.country_code.clone());
    }
    if rule.valid_vat_number {
        let may_be_valid = *check != TaxCheck::NotCheckable && !check.is_invalid();
        let number = application.tax_id.as_ref().filter(|_| may_be_valid)?;
        let proof = check.latest().and_then(|it| it.consultation_number.as_deref());
        reasons
            .push(format!("{number} ✓ VIES {}", proof.unwrap_or_default()).trim_end().to_owned());
    }
    if let Some(condition) = &rule.answer {
        let answer = condition.matching_answer(&application.answers)?;
        reasons.push(format!("{} = {}", answer.label, answer.value));
    }
    Some(reasons)
}
