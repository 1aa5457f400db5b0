//! Storage for browser sessions: found by the hash of their id, and encrypted, as they hold what
//! people typed.

use domain::Timestamp;
use entity::session::{Column, Entity, Model};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Portal, Result, db::insert, secrets::Token};

pub async fn create(
    portal: &Portal,
    id: &Token,
    data: &(impl Serialize + Sync),
    expires_at: Timestamp,
) -> Result<()> {
    let session = Model { id_hash: id.hash(), sealed_data: portal.key().seal(data)?, expires_at };
    Ok(insert(portal.writer(), session).await?)
}

/// A session that was deleted meanwhile stays deleted.
pub async fn update(
    portal: &Portal,
    id: &Token,
    data: &(impl Serialize + Sync),
    expires_at: Timestamp,
) -> Result<()> {
    Entity::update_many()
        .col_expr(Column::SealedData, portal.key().seal(data)?.into())
        .col_expr(Column::ExpiresAt, expires_at.into())
        .filter(Column::IdHash.eq(id.hash()))
        .exec(portal.writer())
        .await?;
    Ok(())
}

pub async fn load<T: DeserializeOwned>(portal: &Portal, id: &Token) -> Result<Option<T>> {
    let session = Entity::find_by_id(id.hash())
        .filter(Column::ExpiresAt.gt(portal.now()))
        .one(portal.reader())
        .await?;
    Ok(session.map(|session| portal.key().open(&session.sealed_data)).transpose()?)
}

pub async fn delete(portal: &Portal, id: &Token) -> Result<()> {
    Entity::delete_by_id(id.hash()).exec(portal.writer()).await?;
    Ok(())
}
