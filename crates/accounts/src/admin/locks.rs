//! The addresses that are locked after wrong guesses.

use std::collections::HashSet;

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

/// Locks are stored under a hash, so their addresses are found among this many recent failures of
/// each kind.
const RECENT_FAILURES: u64 = 100;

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
    let (db, mut seen, mut locks) = (portal.reader(), HashSet::new(), Vec::new());
    for outcome in [Outcome::WrongCode, Outcome::WrongPassword, Outcome::Locked] {
        let recent = Entity::find().filter(Column::Outcome.eq(outcome)).order_by_desc(Column::At);
        for address in
            recent.limit(RECENT_FAILURES).all(db).await?.into_iter().filter_map(|it| it.address)
        {
            if !seen.insert(address.to_string()) {
                continue;
            }
            let user = users::look_up(portal, &address).await?;
            if let Some(until) =
                limits::locked_until(portal, &address, user.as_ref().map(|it| it.id)).await?
            {
                let user = user.filter(|it| {
                    it.kind == UserKind::Company || admin.holds(Permission::ManageStaff)
                });
                locks.push(Lock { address, user, until });
            }
        }
    }
    Ok(locks)
}
