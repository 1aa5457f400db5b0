//! Operator tasks on a whole database: backup, restore, moving to PostgreSQL and key rotation.

mod backup;
mod backup_files;
mod draft;
mod rekey;

use std::{fs::File, path::Path};

use anyhow::{Result, bail, ensure};
use db::{Database, Engine, copy, postgres, schema, sqlite};
use entity::user;
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, EntityTrait, SelectExt, Statement};

use crate::secrets::AppKey;

pub use self::{
    backup::{back_up, restore},
    rekey::rotate_key,
};
pub use db::{
    copy::Copied, is_postgres, missing_search_indexes, postgres::pools_by_transaction,
    schema::Schema, sqlite::url_of as sqlite_url,
};

const IN_USE: &str = "a server is running on this database; stop every one first";

/// Returns the database's migration state, and fails if `key` is not its key. Changes nothing.
pub async fn inspect(url: &str, key: &AppKey) -> Result<Schema> {
    if !is_postgres(url) && url.starts_with("sqlite:") && !sqlite::path_of(url)?.try_exists()? {
        return Ok(Schema::Empty);
    }
    let database = connect(url).await?;
    let found = async {
        let found = schema::read(&database.reader).await?;
        if found != Schema::Empty {
            schema::check_key(&database.reader, &key.check_value()).await?;
        }
        Ok(found)
    }
    .await;
    database.close().await.and(found)
}

/// Copies a SQLite installation into a PostgreSQL database that has no users.
pub async fn move_to_postgres(url: &str, key: &AppKey, target_url: &str) -> Result<Vec<Copied>> {
    ensure!(!is_postgres(url), "the portal is on PostgreSQL already; unset ANTEROOM_DATABASE_URL");
    ensure!(is_postgres(target_url), "expected a URL that starts with postgres://");
    let path = sqlite::path_of(url)?;
    let _stopped = Stopped::of_file(&path)?;
    match inspect(url, key).await? {
        Schema::Current => {}
        Schema::Empty => bail!("there is no portal at {}; check ANTEROOM_DATA_DIR", path.display()),
        Schema::Behind { .. } => {
            bail!("the database is an earlier release's; serve it once with this one")
        }
    }
    let source = connect(url).await?;
    let target = connect(target_url).await?;
    let (tx, _) = Stopped::begin(&target).await?;
    schema::migrate(&tx).await?;
    ensure!(
        !user::Entity::find().exists(&tx).await?,
        "that PostgreSQL database has users already; name an empty one"
    );
    let copied = copy::all(&source, &tx).await?;
    tx.commit().await?;
    Ok(copied)
}

/// A guard that proves no server is running on a database. No server can start while it is held.
struct Stopped {
    _lock: Option<File>,
}

impl Stopped {
    fn of_file(database: &Path) -> Result<Self> {
        let file = sqlite::presence_file(database)?;
        ensure!(file.try_lock().is_ok(), IN_USE);
        Ok(Self { _lock: Some(file) })
    }

    /// Begins an exclusive transaction, and fails if a server is running. On PostgreSQL the
    /// transaction, not the guard, keeps servers from starting.
    async fn begin(database: &Database) -> Result<(DatabaseTransaction, Self)> {
        let tx = database.begin_maintenance().await?;
        if let Engine::Sqlite(file) = &database.engine {
            return Ok((tx, Self::of_file(&file.path)?));
        }
        let sql = format!("SELECT 1 WHERE pg_try_advisory_xact_lock({})", postgres::SERVING);
        let locked = tx.query_one_raw(Statement::from_string(DbBackend::Postgres, sql)).await?;
        ensure!(locked.is_some(), IN_USE);
        // The transaction may sit idle while a backup is written.
        tx.execute_unprepared("SET LOCAL idle_in_transaction_session_timeout = 0").await?;
        Ok((tx, Self { _lock: None }))
    }
}

async fn connect(url: &str) -> Result<Database> {
    Database::connect(url, 2).await
}

async fn open(url: &str, key: &AppKey) -> Result<Database> {
    Database::open(url, 2, &key.check_value()).await
}
