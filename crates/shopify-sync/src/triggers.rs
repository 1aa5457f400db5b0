//! Schedules company syncs. Each company has one row, so any number of triggers lead to a single
//! next run.

use std::collections::{BTreeMap, BTreeSet};

use async_trait::async_trait;
use db::row_batches;
use domain::Timestamp;
use entity::{
    CompanyId, UserId, company,
    event::{self, Channel, Kind, Outcome},
    membership, shopify_contact,
    sync::{AT_ONCE, Column, Entity, Model, State, SyncIssues},
};
use platform::{Deferred, Result, SharedRows, Tx, events::Listener};
use sea_orm::{
    ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QuerySelect, sea_query::OnConflict,
};

use crate::store;

/// Queues the companies that successful events have changed.
pub(crate) struct Changes;

#[async_trait]
impl Listener for Changes {
    async fn wants(&self, tx: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(outcome == Outcome::Succeeded
            && (changes_user(kind) || changes_company(kind))
            && store::connected(tx.portal).is_some())
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        let mut companies = BTreeSet::new();
        // A change that came from the store must not be sent back to it.
        for event in events.iter().filter(|event| event.channel != Channel::Shopify) {
            if changes_company(event.kind) {
                companies.extend(event.company_id);
            } else if let Some(user) = event.user_id {
                companies.extend(companies_of(tx, user).await?);
            }
        }
        queue(tx, companies)
    }
}

fn changes_user(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::UserChanged
            | Kind::Verification
            | Kind::InvitationAccepted
            | Kind::EmailChanged
            | Kind::UserDisabled
            | Kind::UserEnabled
            | Kind::UserDeleted
            | Kind::UserRestored
            | Kind::UserErased
    )
}

fn changes_company(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Registration
            | Kind::RegistrationApproved
            | Kind::CompanyCreated
            | Kind::CompanyRenamed
            | Kind::CompanySuspended
            | Kind::CompanyArchived
            | Kind::CompanyRestored
            | Kind::LocationAdded
            | Kind::LocationChanged
            | Kind::LocationRemoved
            | Kind::LocationRestored
            | Kind::TermsChanged
            | Kind::CommerceSettingsChanged
            | Kind::BillingAddressShared
            | Kind::MemberAdded
            | Kind::MemberChanged
            | Kind::MemberRemoved
            | Kind::MemberLeft
            | Kind::MainContactChanged
            | Kind::OrdersHeld
            | Kind::OrdersReleased
            | Kind::SyncRetried
            | Kind::SyncResent
    )
}

/// Schedules a sync after a change in the portal. The companies show as waiting until it has run.
pub(crate) fn queue(tx: &Tx<'_>, companies: impl IntoIterator<Item = CompanyId>) -> Result<()> {
    make_due(tx, companies, Cause::Portal)
}

/// Schedules a sync because Shopify may have changed. The displayed state stays as it is, since the
/// trigger may only be an echo of the portal's own write.
pub(super) fn reread(tx: &Tx<'_>, companies: BTreeSet<CompanyId>) -> Result<()> {
    make_due(tx, companies, Cause::Shopify)
}

/// Queues the companies that were made while no store was connected.
pub(super) async fn queue_backlog(tx: &Tx<'_>) -> Result<()> {
    let backlog = company::Entity::find().select_only().column(company::Column::Id);
    let backlog =
        backlog.filter(db::not_among(company::Column::Id, Entity::find(), Column::CompanyId));
    queue(tx, backlog.into_tuple::<CompanyId>().all(&tx.db).await?)
}

/// Schedules a sync of the user's other companies after the user stops being a contact of `former`.
/// Shopify allows one company per customer, so another company may now add them.
pub(super) async fn queue_other_companies(
    tx: &Tx<'_>,
    user: UserId,
    former: CompanyId,
) -> Result<()> {
    queue(tx, companies_of(tx, user).await?.into_iter().filter(|&id| id != former))
}

/// The companies that the user is a member of, or is still a Shopify contact of.
async fn companies_of(tx: &Tx<'_>, user: UserId) -> Result<BTreeSet<CompanyId>> {
    let held_roles = membership::Entity::find().filter(membership::Column::UserId.eq(user));
    let contacts = shopify_contact::Entity::find().filter(shopify_contact::Column::UserId.eq(user));
    let (held_roles, contacts) = (held_roles.all(&tx.db).await?, contacts.all(&tx.db).await?);
    Ok(held_roles
        .iter()
        .map(|it| it.company_id)
        .chain(contacts.iter().map(|it| it.company_id))
        .collect())
}

pub(super) fn waiting(company_id: CompanyId) -> Model {
    Model {
        company_id,
        state: State::Waiting,
        issues: SyncIssues::default(),
        due_at: AT_ONCE,
        attempts: 0,
        resend: false,
        lease: 0,
        leased_until: Timestamp::EPOCH,
        compared_at: None,
    }
}

fn make_due(
    tx: &Tx<'_>,
    companies: impl IntoIterator<Item = CompanyId>,
    cause: Cause,
) -> Result<()> {
    let mut companies = companies.into_iter().peekable();
    if store::connected(tx.portal).is_none() || companies.peek().is_none() {
        return Ok(());
    }
    tx.signal_on_commit(store::FEATURE);
    tx.defer(|Due(due): &mut Due| {
        for company in companies {
            due.entry(company)
                .and_modify(|earlier| *earlier = cause.max(*earlier))
                .or_insert(cause);
        }
    })
}

/// Which side may have changed. If both have, the portal's change counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cause {
    Shopify,
    Portal,
}

#[derive(Default)]
struct Due(BTreeMap<CompanyId, Cause>);

#[async_trait]
impl Deferred for Due {
    fn rows() -> SharedRows {
        SharedRows::Syncs
    }

    async fn store(&self, tx: &Tx<'_>) -> Result<()> {
        let due: Vec<_> = self.0.iter().collect();
        for alike in due.chunk_by(|one, next| one.1 == next.1) {
            let reset = match alike.first() {
                Some((_, Cause::Portal)) => vec![Column::DueAt, Column::State, Column::Attempts],
                _ => vec![Column::DueAt],
            };
            let or_reset = OnConflict::column(Column::CompanyId).update_columns(reset).to_owned();
            let rows: Vec<_> =
                alike.iter().map(|(id, _)| waiting(**id).into_active_model()).collect();
            for batch in row_batches(&tx.db, rows) {
                tx.db.change(Entity::insert_many(batch).on_conflict(or_reset.clone())).await?;
            }
        }
        Ok(())
    }
}
