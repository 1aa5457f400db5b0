//! Checks a database's schema version and secret key.

use anyhow::{Context, Result, bail, ensure};
use entity::installation;
use migration::{Migrator, MigratorTrait};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, EntityTrait, Statement};

use crate::upsert;

/// The row that holds a keyed hash, by which the database recognises its key.
pub const KEY_CHECK: &str = "key-check";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Schema {
    Empty,
    Behind { migrations: usize },
    Current,
}

/// Reads the migration state without changing anything. Fails on a newer release's database.
pub async fn read(db: &impl ConnectionTrait) -> Result<Schema> {
    let backend = db.get_database_backend();
    let ask = |sql: &str| db.query_all_raw(Statement::from_string(backend, sql));
    let has_migrations = if backend == DbBackend::Postgres {
        "SELECT 1 WHERE to_regclass('seaql_migrations') IS NOT NULL"
    } else {
        "SELECT 1 FROM sqlite_master WHERE name = 'seaql_migrations'"
    };
    if ask(has_migrations).await?.is_empty() {
        return Ok(Schema::Empty);
    }
    let (known, applied) = (Migrator::migrations(), ask("SELECT version FROM seaql_migrations"));
    let known: Vec<String> = known.into_iter().map(|it| it.name().to_owned()).collect();
    let applied = applied.await?;
    for row in &applied {
        let name: String = row.try_get_by_index(0)?;
        ensure!(
            known.contains(&name),
            "this database belongs to a newer release of Anteroom (it has the migration `{name}`); \
             run that release, or restore a backup from before the upgrade"
        );
    }
    Ok(match known.len().saturating_sub(applied.len()) {
        0 => Schema::Current,
        migrations => Schema::Behind { migrations },
    })
}

pub async fn migrate(db: &DatabaseTransaction) -> Result<()> {
    if read(db).await? != Schema::Current {
        Migrator::up(db, None).await.context("migrating the database")?;
    }
    Ok(())
}

/// Binds a new database to the key that `check` comes from. Fails if it is bound to another key.
pub async fn claim(db: &DatabaseTransaction, check: &[u8]) -> Result<()> {
    match stored_check(db).await? {
        Some(_) => check_key(db, check).await,
        None => set_key(db, check).await,
    }
}

pub async fn check_key(db: &impl ConnectionTrait, check: &[u8]) -> Result<()> {
    if !has_key(db, check).await? {
        bail!(
            "the secret key is not the one this database was made with; \
             restore the data folder's secret.key or set ANTEROOM_SECRET_KEY to the original"
        );
    }
    Ok(())
}

pub async fn has_key(db: &impl ConnectionTrait, check: &[u8]) -> Result<bool> {
    Ok(stored_check(db).await?.as_deref() == Some(check))
}

pub async fn set_key(db: &DatabaseTransaction, check: &[u8]) -> Result<()> {
    let value = check.to_vec();
    Ok(upsert(db, installation::Model { name: KEY_CHECK.to_owned(), value }).await?)
}

async fn stored_check(db: &impl ConnectionTrait) -> Result<Option<Vec<u8>>> {
    Ok(installation::Entity::find_by_id(KEY_CHECK).one(db).await?.map(|stored| stored.value))
}
