//! Storage for browser sessions. Rows are keyed by the hash of the session id, and encrypted
//! because they hold form input.

use db::{Lookup, parameter};
use domain::Timestamp;
use entity::session::{Column, Entity, Model};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, Select};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Portal, Result, secrets::Token};

pub async fn create(portal: &Portal, id: &Token, data: &(impl Serialize + Sync)) -> Result<()> {
    let session = Model {
        id_hash: id.hash(),
        sealed_data: portal.key().seal(data)?,
        expires_at: expiry(portal),
    };
    portal.change(Entity::insert(session.into_active_model())).await.map(drop)
}

/// Saves the session's data. Does not recreate a session that was deleted in the meantime.
pub async fn update(portal: &Portal, id: &Token, data: &(impl Serialize + Sync)) -> Result<()> {
    let saved = Entity::update_many()
        .col_expr(Column::SealedData, portal.key().seal(data)?.into())
        .col_expr(Column::ExpiresAt, expiry(portal).into())
        .filter(Column::IdHash.eq(id.hash()));
    portal.change(saved).await.map(drop)
}

/// The session's data, and when it expires.
pub async fn load<T: DeserializeOwned>(
    portal: &Portal,
    id: &Token,
) -> Result<Option<(T, Timestamp)>> {
    static LIVE: Lookup<Select<Entity>> = Lookup::new(|| {
        Entity::find()
            .filter(Column::IdHash.eq(parameter()))
            .filter(Column::ExpiresAt.gt(parameter()))
    });
    let values = [id.hash().into(), portal.now().into()];
    let Some(session) = LIVE.one(portal.lookups(), &values).await? else { return Ok(None) };
    Ok(Some((portal.key().open(&session.sealed_data)?, session.expires_at)))
}

pub async fn delete(portal: &Portal, id: &Token) -> Result<()> {
    portal.change(Entity::delete_by_id(id.hash())).await.map(drop)
}

/// A session row grants no access by itself, so it only has to outlive the login it refers to.
fn expiry(portal: &Portal) -> Timestamp {
    let logins = &portal.config().logins;
    portal.now() + logins.total_seconds.get().max(logins.remembered_seconds.get())
}
