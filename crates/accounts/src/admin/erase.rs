//! Erases a user's personal data from every table. A blank user row stays, so that audit events
//! still refer to it.

use entity::user;
use platform::{Result, Tx, storage::Storage};

use crate::users;

/// Erases the user's data and returns the blanked row, which the caller must save.
pub(super) async fn erase(tx: &Tx<'_>, user: &user::Model) -> Result<user::Model> {
    // The platform goes last, because the features' erasure records events that it must anonymise.
    for storage in tx.portal.all::<&dyn Storage>().iter().rev() {
        storage.erase(tx, user).await?;
    }
    let blank = users::draft(user.kind, None, user.created_at);
    Ok(user::Model {
        id: user.id,
        staff_role: user.staff_role,
        deleted_at: Some(tx.now),
        erased_at: Some(tx.now),
        ..blank
    })
}
