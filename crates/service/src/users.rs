//! Lookups that several use cases share.

use domain::{Email, Timestamp, UserKind};
use entity::{UserId, user};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use crate::Result;

pub(crate) async fn by_email(
    db: &impl ConnectionTrait,
    email: &Email,
) -> Result<Option<user::Model>> {
    Ok(user::Entity::find().filter(user::Column::Email.eq(email.clone())).one(db).await?)
}

/// A user who is not stored yet: nameless and unverified.
pub(crate) fn draft(kind: UserKind, email: Email, now: Timestamp) -> user::Model {
    user::Model {
        id: UserId::generate(),
        kind,
        email,
        first_name: None,
        last_name: None,
        mobile_number: None,
        verified_at: None,
        disabled_at: None,
        deleted_at: None,
        created_at: now,
    }
}
