//! Uploaded files in a backup. They travel in a table that only backups have.

use std::path::Path;

use anyhow::{Context, Result};
use bytes::Bytes;
use db::sqlite;
use entity::FileId;
use futures_util::TryStreamExt;

use crate::files::FileStore;

const TABLE: &str = "backup_files";

/// Adds the content of every file that the database at `path` lists. Returns how many the store no
/// longer has.
pub(super) async fn pack(path: &Path, store: &FileStore) -> Result<usize> {
    let (files, mut missing) = (listed(path)?, 0);
    if files.is_empty() {
        return Ok(0);
    }
    let backup = sqlite::open_directly(path)?;
    backup.execute_batch(&format!(
        "CREATE TABLE {TABLE} (id TEXT PRIMARY KEY, content BLOB NOT NULL)"
    ))?;
    for id in files {
        let Some(chunks) = store.read(id).await? else {
            missing += 1;
            continue;
        };
        let content = chunks.try_collect::<Vec<Bytes>>().await?.concat();
        backup.execute(&format!("INSERT INTO {TABLE} VALUES (?, ?)"), (id.to_string(), content))?;
    }
    backup.execute_batch("PRAGMA wal_checkpoint(TRUNCATE)")?;
    Ok(missing)
}

/// Moves the files from the database at `path` to the store.
pub(super) async fn unpack(path: &Path, store: &FileStore) -> Result<()> {
    let backup = sqlite::open_directly(path)?;
    if !backup.table_exists(None, TABLE)? {
        return Ok(());
    }
    for id in ids(path, &format!("SELECT id FROM {TABLE}"))? {
        let select = format!("SELECT content FROM {TABLE} WHERE id = ?");
        let content: Vec<u8> = backup.query_row(&select, [id.to_string()], |row| row.get(0))?;
        store.write(id, content.into()).await.context("cannot restore the documents")?;
    }
    Ok(backup
        .execute_batch(&format!("DROP TABLE {TABLE}; VACUUM; PRAGMA wal_checkpoint(TRUNCATE)"))?)
}

/// The complete files that the database at `path` lists. One from an earlier release lists none.
pub(super) fn listed(path: &Path) -> Result<Vec<FileId>> {
    if !sqlite::open_directly(path)?.table_exists(None, "files")? {
        return Ok(Vec::new());
    }
    ids(path, "SELECT hex(id) FROM files WHERE bytes IS NOT NULL")
}

fn ids(path: &Path, query: &str) -> Result<Vec<FileId>> {
    let database = sqlite::open_directly(path)?;
    let mut statement = database.prepare(query)?;
    let ids = statement.query_map([], |row| row.get::<_, String>(0))?;
    ids.map(|id| Ok(id?.parse()?)).collect()
}
