//! Keeps `updated_at` of companies and users, by which a program asks what has changed.
//!
//! A program misses no change for two reasons. A new `updated_at` is always after the latest one
//! that is committed, even within a millisecond or if this node's clock is behind. And a list waits for the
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
use platform::{Deferred, Error, Portal, Result, SharedRows, Tx, events::Listener};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    UpdateMany,
    sea_query::{Expr, Func, LockType},
};

const TICK: Duration = Duration::from_millis(1);

pub fn touch_companies(tx: &Tx<'_>, ids: impl IntoIterator<Item = CompanyId>) -> Result<()> {
    tx.defer(|touched: &mut Touched| touched.companies.extend(ids))
}

pub fn touch_users(tx: &Tx<'_>, ids: impl IntoIterator<Item = UserId>) -> Result<()> {
    tx.defer(|touched: &mut Touched| touched.users.extend(ids))
}

/// Marks a user within the transaction's scope at once, and returns the new time.
pub(crate) async fn touch_user_now(tx: &Tx<'_>, id: UserId) -> Result<Timestamp> {
    let touched = touching::<user::Entity>(tx, user::Column::UpdatedAt);
    let touched = touched.filter(user::Column::Id.eq(id)).exec_with_returning(&tx.db).await?;
    Ok(touched.first().ok_or(Error::NotFound)?.updated_at)
}

pub(crate) async fn for_new_user(tx: &Tx<'_>) -> Result<Timestamp> {
    Ok(Ord::max(latest::<user::Entity>(&tx.db, user::Column::UpdatedAt).await? + TICK, tx.now))
}

#[derive(Default)]
struct Touched {
    users: BTreeSet<UserId>,
    companies: BTreeSet<CompanyId>,
}

#[async_trait]
impl Deferred for Touched {
    fn rows() -> SharedRows {
        SharedRows::UpdateTimes
    }

    async fn store(&self, tx: &Tx<'_>) -> Result<()> {
        touch::<user::Entity, _>(tx, user::Column::Id, user::Column::UpdatedAt, &self.users)
            .await?;
        let (id, updated_at) = (company::Column::Id, company::Column::UpdatedAt);
        touch::<company::Entity, _>(tx, id, updated_at, &self.companies).await
    }
}

async fn touch<E: EntityTrait, Id: Copy + Into<sea_orm::Value> + Send + Sync>(
    tx: &Tx<'_>,
    id: E::Column,
    updated_at: E::Column,
    ids: &BTreeSet<Id>,
) -> Result<()> {
    for list in value_lists(&ids.iter().copied().collect::<Vec<_>>()) {
        // An `UPDATE` alone would lock its rows in any order.
        let in_order = E::find().select_only().column(id).filter(id.is_in(list)).order_by_asc(id);
        let in_order = in_order.lock(LockType::NoKeyUpdate).into_query();
        tx.db.change(touching::<E>(tx, updated_at).filter(id.in_subquery(in_order))).await?;
    }
    Ok(())
}

fn touching<E: EntityTrait>(tx: &Tx<'_>, updated_at: E::Column) -> UpdateMany<E> {
    let latest = E::find().select_only().expr(ColumnTrait::max(&updated_at)).into_query();
    // The row's own time is later than that if another transaction has just changed it.
    let times = [Expr::SubQuery(None, Box::new(latest.into())), updated_at.into_expr()];
    let after = times.map(|time| sea_orm::ExprTrait::add(time, 1_i64));
    let next = Func::greatest(after.into_iter().chain([tx.now.into()]));
    E::update_many().col_expr(updated_at, next.into())
}

/// The time up to which every change of the table has been committed.
pub(crate) async fn settled<E: EntityTrait>(
    portal: &Portal,
    updated_at: E::Column,
) -> Result<Timestamp> {
    let latest = latest::<E>(portal.reader(), updated_at).await?;
    Ok(Ord::max(latest, portal.settled_now().await? - TICK))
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
        touch_companies(tx, companies)?;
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
        touch_users(tx, users)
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
