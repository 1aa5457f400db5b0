//! Storing and reading what is written during a review.

use db::insert;
use domain::Problem;
use entity::{
    NoteId, RegistrationId, UserId,
    registration_message::{Column, Entity, Kind, Model},
};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

const MAX_CHARS: usize = 4000;

pub(crate) fn parse(typed: &str) -> Result<String, Problem> {
    domain::multiline(typed, MAX_CHARS)
}

pub(crate) async fn add(
    tx: &Tx<'_>,
    registration_id: RegistrationId,
    kind: Kind,
    author_id: Option<UserId>,
    text: String,
) -> Result<Model> {
    let message = Model {
        id: NoteId::generate(),
        registration_id,
        kind,
        author_id,
        text,
        created_at: tx.now,
    };
    insert(&tx.db, message.clone()).await?;
    Ok(message)
}

/// Oldest first.
pub(crate) async fn of(db: &impl ConnectionTrait, id: RegistrationId) -> Result<Vec<Model>> {
    Ok(Entity::find()
        .filter(Column::RegistrationId.eq(id))
        .order_by_asc(Column::Id)
        .all(db)
        .await?)
}
