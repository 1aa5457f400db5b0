//! Backup and restore. A backup is always one SQLite file, even for a PostgreSQL database.

use std::{fs, io, path::Path};

use anyhow::{Context, Result, ensure};
use db::{Database, Engine, LockMode, copy, schema, sqlite};
use entity::user;
use sea_orm::{ConnectionTrait, DbBackend, EntityTrait, SelectExt, Statement};

use super::{Schema, Stopped, close, connect, draft::Draft, inspect, is_postgres, open};
use crate::secrets::AppKey;

/// Writes a consistent snapshot of the database. The file appears only once it is complete.
pub async fn back_up(url: &str, key: &AppKey, file: &Path) -> Result<()> {
    ensure!(!file.try_exists()?, "{} exists already", file.display());
    // Do not migrate: a backup taken before an upgrade must work with the old release.
    let database = match inspect(url, key).await? {
        Schema::Empty => open(url, key).await?,
        Schema::Behind { .. } | Schema::Current => connect(url).await?,
    };
    write(&database, file).await
}

/// Replaces the database with a backup. Returns whether there was existing data, which is then
/// saved at `aside`.
pub async fn restore(url: &str, key: &AppKey, file: &Path, aside: &Path) -> Result<bool> {
    if !is_postgres(url) {
        return replace_file(&sqlite::path_of(url)?, key, file, aside).await;
    }
    let staged = stage(file, key, aside).await?;
    let (source, target) = (connect(&sqlite::url_of(&staged.path)).await?, connect(url).await?);
    let (tx, _) = Stopped::begin(&target).await?;
    let is_used =
        schema::read(&tx).await? != Schema::Empty && user::Entity::find().exists(&tx).await?;
    if is_used {
        write(&target, aside).await?;
    }
    schema::migrate(&tx).await?;
    copy::all(&source, &tx).await?;
    tx.commit().await?;
    close(source).await?;
    Ok(is_used)
}

async fn write(database: &Database, file: &Path) -> Result<()> {
    let draft = Draft::beside(file)?;
    match database.engine {
        Engine::Sqlite(_) => {
            let path = draft.path.to_str().context("the backup's path must be Unicode")?;
            let vacuum =
                Statement::from_sql_and_values(DbBackend::Sqlite, "VACUUM INTO ?", [path.into()]);
            database.reader.execute_raw(vacuum).await?;
        }
        Engine::Postgres => {
            ensure!(
                schema::read(&database.reader).await? == Schema::Current,
                "the database belongs to an earlier release; back it up with that one, or with pg_dump"
            );
            let backup = connect(&sqlite::url_of(&draft.path)).await?;
            let tx = backup.begin(LockMode::Exclusive).await?;
            schema::migrate(&tx).await?;
            copy::all(database, &tx).await?;
            tx.commit().await?;
            seal(backup).await?;
        }
    }
    fs::File::open(&draft.path)?.sync_all()?;
    draft.path.persist_noclobber(file).with_context(|| format!("cannot write {}", file.display()))
}

/// Restores by swapping files, so that it works even if the existing database is corrupt.
async fn replace_file(database: &Path, key: &AppKey, file: &Path, aside: &Path) -> Result<bool> {
    let _stopped = Stopped::of_file(database)?;
    let staged = stage(file, key, database).await?;
    let is_used = database.try_exists()?;
    if is_used {
        // Checkpoint any write-ahead log that a killed server left. If that fails, the log is moved
        // aside with the database.
        _ = sqlite::open_directly(database)
            .and_then(|it| it.execute_batch("PRAGMA wal_checkpoint"));
    }
    for suffix in ["", "-wal", "-shm"] {
        let (from, to) = (sqlite::sibling(database, suffix), sqlite::sibling(aside, suffix));
        match fs::rename(&from, &to) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) if error.kind() == io::ErrorKind::CrossesDevices => {
                fs::copy(&from, &to)?;
                fs::remove_file(&from)?;
            }
            other => other.with_context(|| format!("cannot move {} aside", from.display()))?,
        }
    }
    staged.path.persist(database)?;
    Ok(is_used)
}

/// Copies a backup into the same folder as `beside`, then verifies and migrates the copy.
async fn stage(file: &Path, key: &AppKey, beside: &Path) -> Result<Draft> {
    let (staged, name) = (Draft::beside(beside)?, file.display());
    let mut backup = fs::File::open(file).with_context(|| format!("cannot read {name}"))?;
    io::copy(&mut backup, &mut fs::File::create(&staged.path)?)?;
    let verdict = sqlite::open_directly(&staged.path)?
        .query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))
        .unwrap_or_else(|error| error.to_string());
    ensure!(verdict == "ok", "{name} is damaged, or not a backup: {verdict}");

    let url = sqlite::url_of(&staged.path);
    let found = inspect(&url, key).await.with_context(|| format!("cannot restore {name}"))?;
    ensure!(found != Schema::Empty, "{name} is not a backup of Anteroom");
    seal(open(&url, key).await?).await?;
    fs::File::open(&staged.path)?.sync_all()?;
    Ok(staged)
}

/// Checkpoints and closes the database, so that all its data is in the main file.
async fn seal(database: Database) -> Result<()> {
    database.writer.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await?;
    close(database).await
}
