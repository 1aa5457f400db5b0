//! Backup and restore. A backup is always one SQLite file, even for a PostgreSQL database.

use std::{collections::HashSet, fs, io, path::Path};

use anyhow::{Context, Result, ensure};
use db::{Database, Engine, copy, schema, sqlite};
use entity::{FileId, user};
use sea_orm::{ConnectionTrait, DbBackend, EntityTrait, SelectExt, Statement};

use super::{Schema, Stopped, backup_files, connect, draft::Draft, inspect, is_postgres, open};
use crate::{files::FileStore, secrets::AppKey};

/// Writes a consistent snapshot of the database, with the uploaded files. The backup appears only
/// once it is complete. Returns how many files the store lacked.
pub async fn back_up(url: &str, key: &AppKey, files: &FileStore, file: &Path) -> Result<usize> {
    ensure!(!file.try_exists()?, "{} exists already", file.display());
    // Do not migrate: a backup taken before an upgrade must work with the old release.
    let database = match inspect(url, key).await? {
        Schema::Empty => open(url, key).await?,
        Schema::Behind { .. } | Schema::Current => connect(url).await?,
    };
    let draft = snapshot(&database, file).await?;
    let missing = backup_files::pack(&draft.path, files).await?;
    persist(draft, file).map(|()| missing)
}

/// Replaces the database with a backup. Returns whether there was existing data, which is then
/// saved at `aside`.
pub async fn restore(
    url: &str,
    key: &AppKey,
    files: &FileStore,
    file: &Path,
    aside: &Path,
) -> Result<bool> {
    let (is_used, restored) = if is_postgres(url) {
        replace_rows(url, key, files, file, aside).await?
    } else {
        replace_file(&sqlite::path_of(url)?, key, files, file, aside).await?
    };
    // The replaced database may be damaged, which must not fail the restore.
    if is_used && let Err(error) = move_files_aside(files, aside, &restored).await {
        tracing::warn!(%error, "the replaced database's documents were left where they are");
    }
    Ok(is_used)
}

/// Makes the replaced database a whole backup, and deletes the files that only it refers to.
async fn move_files_aside(files: &FileStore, aside: &Path, restored: &[FileId]) -> Result<()> {
    backup_files::pack(aside, files).await?;
    fs::File::open(aside)?.sync_all()?;
    let restored: HashSet<&FileId> = restored.iter().collect();
    for id in backup_files::listed(aside)?.into_iter().filter(|id| !restored.contains(id)) {
        files.delete(id).await?;
    }
    Ok(())
}

/// Returns whether there was data, and the files that the backup lists. So does [`replace_file`].
async fn replace_rows(
    url: &str,
    key: &AppKey,
    files: &FileStore,
    file: &Path,
    aside: &Path,
) -> Result<(bool, Vec<FileId>)> {
    let staged = stage(file, key, aside).await?;
    let (source, target) = (connect(&sqlite::url_of(&staged.path)).await?, connect(url).await?);
    let (tx, _) = Stopped::begin(&target).await?;
    let is_used =
        schema::read(&tx).await? != Schema::Empty && user::Entity::find().exists(&tx).await?;
    if is_used {
        persist(snapshot(&target, aside).await?, aside)?;
    }
    backup_files::unpack(&staged.path, files).await?;
    schema::migrate(&tx).await?;
    copy::all(&source, &tx).await?;
    tx.commit().await?;
    source.close().await?;
    Ok((is_used, backup_files::listed(&staged.path)?))
}

async fn snapshot(database: &Database, file: &Path) -> Result<Draft> {
    let draft = Draft::beside(file)?;
    match database.engine {
        Engine::Sqlite(_) => {
            let path = draft.path.to_str().context("the backup's path must be Unicode")?;
            let vacuum =
                Statement::from_sql_and_values(DbBackend::Sqlite, "VACUUM INTO ?", [path.into()]);
            database.reader.execute_raw(vacuum).await?;
        }
        Engine::Postgres { .. } => {
            ensure!(
                schema::read(&database.reader).await? == Schema::Current,
                "the database belongs to an earlier release; back it up with that one, or with pg_dump"
            );
            let backup = connect(&sqlite::url_of(&draft.path)).await?;
            let tx = backup.begin_maintenance().await?;
            schema::migrate(&tx).await?;
            copy::all(database, &tx).await?;
            tx.commit().await?;
            seal(backup).await?;
        }
    }
    Ok(draft)
}

fn persist(draft: Draft, file: &Path) -> Result<()> {
    fs::File::open(&draft.path)?.sync_all()?;
    draft.path.persist_noclobber(file).with_context(|| format!("cannot write {}", file.display()))
}

/// Restores by swapping files, so that it works even if the existing database is corrupt.
async fn replace_file(
    database: &Path,
    key: &AppKey,
    files: &FileStore,
    file: &Path,
    aside: &Path,
) -> Result<(bool, Vec<FileId>)> {
    let _stopped = Stopped::of_file(database)?;
    let staged = stage(file, key, database).await?;
    backup_files::unpack(&staged.path, files).await?;
    fs::File::open(&staged.path)?.sync_all()?;
    let restored = backup_files::listed(&staged.path)?;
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
    Ok((is_used, restored))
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
    Ok(staged)
}

/// Checkpoints and closes the database, so that all its data is in the main file.
async fn seal(database: Database) -> Result<()> {
    database.writer.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await?;
    database.close().await
}
