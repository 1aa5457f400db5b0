use anyhow::{Result, ensure};
use db::{Engine, schema};
use sea_orm::ConnectionTrait;

use super::{Stopped, connect};
use crate::{
    secrets::AppKey,
    storage::{KeyRotation, Storage},
};

/// Re-encrypts all secrets with `new`. Codes, counters and lockouts are deleted, because their
/// keyed hashes cannot be converted. Running it again after a success does nothing.
pub async fn rotate_key(
    url: &str,
    old: &AppKey,
    new: &AppKey,
    storage: &[&dyn Storage],
) -> Result<()> {
    ensure!(old.digest("same", &[]) != new.digest("same", &[]), "the new key is the one in use");
    let database = connect(url).await?;
    let (tx, _stopped) = Stopped::begin(&database).await?;
    schema::migrate(&tx).await?;
    if schema::has_key(&tx, &new.check_value()).await? {
        return Ok(());
    }
    schema::claim(&tx, &old.check_value()).await?;

    for storage in storage {
        storage.rotate_key(&KeyRotation { db: &tx, old, new }).await?;
    }
    schema::set_key(&tx, &new.check_value()).await?;
    tx.commit().await?;
    // Flush to disk before the caller discards the old key.
    if let Engine::Sqlite(_) = database.engine {
        database.writer.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await?;
    }
    Ok(())
}
