//! Keeps `updated_at` of companies and users, by which a program asks what has changed.
//!
//! A program misses no change for two reasons. A new `updated_at` is always after the latest one,
//! even within a millisecond or if this node's clock is behind. And a list waits for the
//! transactions in progress and stops at [`settled`], so a later one cannot belong before its end.

use std::{collections::BTreeSet, time::Duration};

use async_trait::async_trait;
use db::value_lists;
use domain::Timestamp;
use entity::{
    CompanyId, UserId, company, event,
    event::{Kind, Outcome},
    membership, user,
};
use platform::{Portal, Result, Tx, events::Listener};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

const TICK: Duration = Duration::from_millis(1);

pub async fn touch_companies(tx: &Tx<'_>, ids: impl IntoIterator<Item = CompanyId>) -> Result<()> {
    let ids: BTreeSet<_> = ids.into_iter().collect();
    touch::<company::Entity, _>(
        tx,
        company::Column::Id,
        company::Column::UpdatedAt,
        Vec::from_iter(ids),
    )
    .await
}

pub async fn touch_users(tx: &Tx<'_>, ids: impl IntoIterator<Item = UserId>) -> Result<()> {
    let ids: BTreeSet<_> = ids.into_iter().collect();
    touch::<user::Entity, _>(tx, user::Column::Id, user::Column::UpdatedAt, Vec::from_iter(ids))
        .await
}

pub(crate) async fn next_for_user(tx: &Tx<'_>) -> Result<Timestamp> {
    next::<user::Entity>(tx, user::Column::UpdatedAt).await
}

async fn touch<E: EntityTrait, Id: Copy + Into<sea_orm::Value> + Send + Sync>(
    tx: &Tx<'_>,
    id: E::Column,
    updated_at: E::Column,
    ids: Vec<Id>,
) -> Result<()> {
    if ids.is_empty() {
        return Ok(());
    }
    let at = next::<E>(tx, updated_at).await?;
    for list in value_lists(&ids) {
        let changed = E::update_many().filter(id.is_in(list));
        tx.db.change(changed.col_expr(updated_at, at.into())).await?;
    }
    Ok(())
}

/// The time up to which every change of the table has been committed.
pub(crate) async fn settled<E: EntityTrait>(
    portal: &Portal,
    updated_at: E::Column,
) -> Result<Timestamp> {
    let latest = latest::<E>(portal.reader(), updated_at).await?;
    Ok(Ord::max(latest, portal.settled_now().await? - TICK))
}

async fn next<E: EntityTrait>(tx: &Tx<'_>, updated_at: E::Column) -> Result<Timestamp> {
    Ok(Ord::max(latest::<E>(&tx.db, updated_at).await? + TICK, tx.now))
}

async fn latest<E: EntityTrait>(
    db: &impl ConnectionTrait,
    updated_at: E::Column,
) -> Result<Timestamp> {
    let latest = E::find().select_only().column(updated_at).order_by_desc(updated_at);
    Ok(latest.into_tuple().one(db).await?.unwrap_or(Timestamp::EPOCH))
}

/// Marks the companies and members that successful events have changed. A change to a user's own
/// row is marked by `users::save`.
pub(crate) struct Changes;

#[async_trait]
impl Listener for Changes {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(outcome == Outcome::Succeeded
            && (changes_company(kind) || changes_membership(kind) || kind == Kind::EmailChanged))
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        let mut companies: Vec<CompanyId> = events.iter().filter_map(|it| it.company_id).collect();
        // A company's record has its rep's address.
        for rep in
            events.iter().filter(|it| it.kind == Kind::EmailChanged).filter_map(|it| it.user_id)
        {
            let own = company::Entity::find().select_only().column(company::Column::Id);
            companies.extend(
                own.filter(company::Column::RepId.eq(rep))
                    .into_tuple::<CompanyId>()
                    .all(&tx.db)
                    .await?,
            );
        }
        touch_companies(tx, companies).await?;
        // A registration that has not become a company changes nobody.
        let joined =
            events.iter().filter(|it| changes_membership(it.kind) && it.company_id.is_some());
        let mut users: Vec<UserId> = joined.filter_map(|it| it.user_id).collect();
        // They are news to the key of the company's new rep.
        for company in
            events.iter().filter(|it| it.kind == Kind::RepChanged).filter_map(|it| it.company_id)
        {
            let members =
                membership::Entity::find().select_only().column(membership::Column::UserId);
            users.extend(
                members
                    .filter(membership::Column::CompanyId.eq(company))
                    .into_tuple::<UserId>()
                    .all(&tx.db)
                    .await?,
            );
        }
        touch_users(tx, users).await
    }
}

fn changes_company(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::CompanyCreated
            | Kind::CompanyRenamed
            | Kind::CompanySuspended
            | Kind::CompanyArchived
            | Kind::CompanyRestored
            | Kind::AccountNumberChanged
            | Kind::CustomerSinceChanged
            | Kind::TagsChanged
            | Kind::RepChanged
            | Kind::BillingAddressShared
            | Kind::BillingAddressUnshared
            | Kind::LocationAdded
            | Kind::LocationChanged
            | Kind::LocationRemoved
            | Kind::LocationArchived
            | Kind::LocationRestored
            | Kind::TermsChanged
            | Kind::CommerceSettingsChanged
            | Kind::MainContactChanged
    )
}

fn changes_membership(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Registration
            | Kind::Verification
            | Kind::RegistrationApproved
            | Kind::InvitationAccepted
            | Kind::MemberAdded
            | Kind::MemberChanged
            | Kind::MemberRemoved
            | Kind::MemberLeft
    )
}
