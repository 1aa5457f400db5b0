//! Named values that belong to the whole installation, stored as JSON.

use db::upsert;
use entity::installation;
use sea_orm::{ConnectionTrait, EntityTrait};
use serde::{Serialize, de::DeserializeOwned};

use crate::Result;

pub async fn read<T: DeserializeOwned>(db: &impl ConnectionTrait, name: &str) -> Result<Option<T>> {
    let stored = installation::Entity::find_by_id(name).one(db).await?;
    Ok(stored
        .map(|it| serde_json::from_slice(&it.value))
        .transpose()
        .map_err(anyhow::Error::from)?)
}

pub async fn write(
    db: &impl ConnectionTrait,
    name: &str,
    value: &(impl Serialize + Sync),
) -> Result<()> {
    let value = serde_json::to_vec(value).map_err(anyhow::Error::from)?;
    Ok(upsert(db, installation::Model { name: name.to_owned(), value }).await?)
}
