//! The addresses that are locked after wrong guesses.

use domain::{LoginAddress, Timestamp, UserKind};
use entity::{
    event::{Column, Entity, Outcome},
    user,
};
use platform::{Permission, Portal, Result, allow_if, limits};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use crate::{
    access::{Admin, CompanyScope},
    users,
};

/// Locks are stored under a hash, so their addresses are found among this many of those that failed
/// most often in the time that a lock can last.
const CANDIDATES: u64 = 200;

#[derive(Debug)]
pub struct Lock {
    pub address: LoginAddress,
    /// `None` if the address has no account, or one that this admin does not see.
    pub user: Option<user::Model>,
    pub until: Timestamp,
}

/// Whether this admin is told of locks, which are not tied to a company.
pub fn is_shown_to(admin: &Admin) -> bool {
    admin.holds(Permission::HelpUsers) && admin.companies() == CompanyScope::All
}

pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<Lock>> {
    allow_if(is_shown_to(admin))?;
    let since = portal.now() - portal.config().codes.longest_lock_seconds.get();
    let candidates = Entity::find()
        .select_only()
        .column(Column::Address)
        .filter(Column::Outcome.is_in([
            Outcome::WrongCode,
            Outcome::WrongPassword,
            Outcome::Locked,
        ]))
        .filter(Column::At.gte(since))
        .filter(Column::Address.is_not_null())
        .group_by(Column::Address)
        .order_by_desc(Column::Id.count())
        .order_by_desc(Column::At.max())
        .limit(CANDIDATES);
    let mut locks = Vec::new();
    for address in candidates.into_tuple::<LoginAddress>().all(portal.reader()).await? {
        let user = users::AddressStatus::look_up(portal, &address).await?.user;
        if let Some(until) =
            limits::locked_until(portal, &address, user.as_ref().map(|it| it.id)).await?
        {
            let user = user
                .filter(|it| it.kind == UserKind::Company || admin.holds(Permission::ManageStaff));
            locks.push(Lock { address, user, until });
        }
    }
    Ok(locks)
}
