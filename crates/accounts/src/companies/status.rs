//! Suspending, archiving and restoring a company.

use db::update;
use domain::{Flag, Name, Optional, Validator, input};
use entity::{
    company::{Model, Status},
    event::{Kind, Outcome},
    membership, user,
};
use platform::{Permission, Portal, Result, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait};

use crate::{access::Member, memberships, notifications::Notification};

input! {
    pub struct SuspensionInput as "Suspension" {
        /// Only staff see it, unless it is mailed.
        reason: Optional<Name>,
        /// Mails the reason to the company's admins.
        notify: Flag,
    }
}

/// Returns how many people are mailed.
pub async fn suspend(portal: &Portal, member: &Member, input: &SuspensionInput) -> Result<usize> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let (company, mut validator) = (member.company(), Validator::default());
    let notify = validator.flag(&input.notify);
    let reason = if notify {
        validator.require(&input.reason, Name::parse)
    } else {
        validator.parse(&input.reason, Name::parse)
    };
    let reason = validator.finish(Some(reason))?.map(|it| it.to_string());
    if !store(&tx, company, Status::Suspended, reason.clone()).await? {
        return Ok(0);
    }
    let mut mailed = 0;
    if let Some(reason) = reason {
        tx.record(Event::new(Kind::SuspensionReasonGiven).noting(&reason), Outcome::Succeeded)
            .await?;
        let admins =
            memberships::able_admins().filter(membership::Column::CompanyId.eq(company.id));
        let ids = admins.select_only().column(membership::Column::UserId).into_query();
        let admins =
            user::Entity::find().filter(user::Column::Id.in_subquery(ids)).all(&tx.db).await?;
        for admin in admins.iter().filter(|_| notify) {
            tx.notify(
                admin,
                Notification::CompanySuspended {
                    company: company.name.clone(),
                    reason: reason.clone(),
                },
            )
            .await?;
            mailed += 1;
        }
    }
    tx.commit().await.map(|()| mailed)
}

/// Does nothing if the company has this status already.
pub async fn set(portal: &Portal, member: &Member, status: Status) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    store(&tx, member.company(), status, None).await?;
    tx.commit().await
}

/// Returns whether anything changed.
async fn store(
    tx: &Tx<'_>,
    company: &Model,
    status: Status,
    suspension_reason: Option<String>,
) -> Result<bool> {
    if company.status == status
        && (suspension_reason.is_none() || suspension_reason == company.suspension_reason)
    {
        return Ok(false);
    }
    update(&tx.db, company, Model { status, suspension_reason, ..company.clone() }).await?;
    let kind = match status {
        Status::Active => Kind::CompanyRestored,
        Status::Suspended => Kind::CompanySuspended,
        Status::Archived => Kind::CompanyArchived,
    };
    tx.record(Event::new(kind).noting(&company.name), Outcome::Succeeded).await.map(|()| true)
}
