//! SQLite allows one writer at a time. Writers queue on a mutex, which is fair and wakes the next
//! one at once. Separate connections would have to poll SQLite's lock instead.

pub(crate) mod direct;
pub(crate) mod shape;
mod spent_tokens;
mod values;
mod writer;

use std::{
    fs,
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicU32, Ordering},
    },
    time::Duration,
};

use anyhow::Context;
use rusqlite::{Connection, ErrorCode, OpenFlags, config::DbConfig};
use sea_orm::{
    ConnAcquireErr, ConnectOptions, ConnectionTrait, DatabaseConnection, DatabaseTransaction,
    DbErr, RuntimeErr, SqliteTransactionMode, TransactionOptions, TransactionTrait,
    sqlx::{
        error::DatabaseError,
        sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous},
    },
};
use tokio::{
    sync::OwnedMutexGuard,
    task::spawn_blocking,
    time::{Instant, timeout},
};

use self::{spent_tokens::SpentTokens, writer::Writer};
use crate::{DEADLINE, errors::failed};

const CONNECT_RETRIES: u32 = 100;
const READERS: u32 = 4;
const CACHED_STATEMENTS: usize = 256;
/// The write-ahead log size, in pages, at which to checkpoint. It is large because a checkpoint
/// writes each page once, however often the page changed.
const CHECKPOINT_PAGES: i64 = 16384;
/// How many changed pages a transaction may hold in memory. Beyond that they go to the log early, and
/// are written again at each further change.
const CHANGED_PAGES_HELD: i64 = 4096;
/// How many `Direct` commits trigger a checkpoint, which runs on another thread.
const CHECKPOINT_COMMITS: u32 = 1000;
/// How many commits one batch of a long job counts as, since it changes far more pages.
const COMMITS_PER_BATCH: u32 = 100;
const BUSY_POLL: Duration = Duration::from_millis(1);
const CHECKPOINT_TIMEOUT: Duration = Duration::from_millis(250);
/// The size that the write-ahead log is truncated to after a large write, such as an import.
const KEPT_LOG_BYTES: &str = "67108864";

/// The SQLite file, and the rusqlite connections that run on their callers' threads.
#[derive(Default)]
pub struct File {
    pub path: PathBuf,
    idle: Mutex<Vec<Connection>>,
    writer: Writer,
    /// An empty in-memory database that turns rusqlite rows into sqlx rows. The read pool is not
    /// used for that, because slow searches could keep it busy.
    echo: DatabaseConnection,
    write_lock: Arc<tokio::sync::Mutex<()>>,
    commits: AtomicU32,
    pub(crate) spent_tokens: SpentTokens,
}

impl File {
    pub(super) fn read<T>(
        &self,
        read: impl FnOnce(&Connection) -> Result<T, DbErr>,
    ) -> Result<T, DbErr> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let taken = idle().pop();
        let connection = taken.map_or_else(|| self.connect(), Ok).map_err(failed)?;
        let result = read(&connection);
        idle().push(connection);
        result
    }

    /// Begins a transaction on the write connection, once no other process is writing. The caller
    /// holds the write lock.
    ///
    /// SQLite's own wait would block this thread. It also backs off to 100 ms, and so would keep
    /// missing the pauses between the batches of a command's import.
    pub(super) async fn begin_directly(&self, subject: Option<i64>) -> Result<(), DbErr> {
        let deadline = Instant::now() + DEADLINE;
        loop {
            match self.writer.begin(subject, || self.connect_writer()) {
                Err(error)
                    if error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy)
                        && Instant::now() < deadline =>
                {
                    tokio::time::sleep(BUSY_POLL).await;
                }
                other => return other.map_err(failed),
            }
        }
    }

    /// Commits the short transactions that wait for a shared commit, and waits until no other
    /// process is writing. The caller holds the write lock.
    pub(crate) async fn wait_until_free(&self) -> Result<(), DbErr> {
        self.writer.commit();
        self.begin_directly(None).await?;
        self.writer.roll_back();
        Ok(())
    }

    /// Pauses for long enough that a writer in another process notices the free lock.
    pub(crate) async fn yield_to_writers(self: &Arc<Self>) {
        self.note_commits(COMMITS_PER_BATCH);
        tokio::time::sleep(3 * BUSY_POLL).await;
    }

    fn connect(&self) -> rusqlite::Result<Connection> {
        let connection = open_directly(&self.path)?;
        // Without this, SQLite plans a cached statement again whenever its bound values change.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
        Ok(connection)
    }

    /// Opens the write connection. It is configured like the pool's connections, except that it
    /// never waits for a lock or runs a checkpoint.
    pub(super) fn connect_writer(&self) -> rusqlite::Result<Connection> {
        let connection = self.connect()?;
        connection.set_prepared_statement_cache_capacity(CACHED_STATEMENTS / 2);
        connection.execute_batch(&format!(
            "PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;
             PRAGMA temp_store = MEMORY; PRAGMA wal_autocheckpoint = 0;
             PRAGMA journal_size_limit = {KEPT_LOG_BYTES}"
        ))?;
        connection.busy_timeout(Duration::ZERO)?;
        Ok(connection)
    }

    pub(super) async fn lock_for_writing(&self) -> Result<OwnedMutexGuard<()>, DbErr> {
        let write_lock = timeout(DEADLINE, Arc::clone(&self.write_lock).lock_owned()).await;
        write_lock.map_err(|_| DbErr::ConnectionAcquire(ConnAcquireErr::Timeout))
    }

    /// Schedules a group commit, to run after the writers that are already waiting. It is a
    /// separate task because the request's future can be dropped at any moment.
    pub(super) fn commit_soon(self: &Arc<Self>) {
        let file = Arc::clone(self);
        tokio::spawn(async move {
            tokio::task::yield_now().await;
            let _lock = file.write_lock.lock().await;
            file.writer.commit();
        });
    }

    pub(super) fn note_commits(self: &Arc<Self>, count: u32) {
        let before = self.commits.fetch_add(count, Ordering::Relaxed) % CHECKPOINT_COMMITS;
        if before + count >= CHECKPOINT_COMMITS {
            let file = Arc::clone(self);
            spawn_blocking(move || {
                if let Err(error) = file.checkpoint() {
                    tracing::warn!(%error, "cannot fold the write-ahead log into the database");
                }
            });
        }
    }

    /// Copies the write-ahead log into the database. The log restarts only when fully copied, so
    /// the last pass blocks writers. Two non-blocking passes come first to keep that one short.
    fn checkpoint(&self) -> rusqlite::Result<()> {
        let connection = open_directly(&self.path)?;
        connection.busy_timeout(CHECKPOINT_TIMEOUT)?;
        let pass = |mode: &str| {
            connection.query_row(&format!("PRAGMA wal_checkpoint({mode})"), [], |row| {
                row.get::<_, i64>(1)
            })
        };
        pass("PASSIVE")?;
        let pages = pass("PASSIVE")?;
        let _lock = self.write_lock.blocking_lock();
        self.writer.commit();
        // Constantly overlapping reads would let the log grow for ever. `RESTART` waits for them.
        pass(if pages > CHECKPOINT_PAGES { "RESTART" } else { "PASSIVE" }).map(drop)
    }
}

pub fn url_of(path: &Path) -> String {
    let path = path.to_string_lossy().replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    format!("sqlite:{path}")
}

pub fn path_of(url: &str) -> anyhow::Result<PathBuf> {
    Ok(url.parse::<SqliteConnectOptions>()?.get_filename().to_owned())
}

/// Appends `suffix` to the path, which is how SQLite names its `-wal` and `-shm` files.
pub fn sibling(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Every server holds a shared lock on this file.
pub fn presence_file(database: &Path) -> anyhow::Result<fs::File> {
    let path = sibling(database, "-serving");
    let file = fs::File::options().read(true).append(true).create(true).open(&path);
    file.with_context(|| format!("cannot open {}", path.display()))
}

/// Opens a blocking connection to an existing file.
pub fn open_directly(path: &Path) -> rusqlite::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    Connection::open_with_flags(path, flags)
}

/// Returns the pool for reads, the pool for writes, and the file.
pub(super) async fn connect(
    url: &str,
) -> anyhow::Result<(DatabaseConnection, DatabaseConnection, Arc<File>)> {
    let mut echo = ConnectOptions::new("sqlite::memory:");
    echo.max_connections(1).connect_lazy(true).test_before_acquire(false).sqlx_logging(false);
    let echo = sea_orm::Database::connect(echo).await?;
    let file = Arc::new(File { path: path_of(url)?, echo, ..File::default() });
    let writer = Box::pin(pool(url, 1)).await?;
    Ok((Box::pin(pool(url, READERS)).await?, writer, file))
}

async fn pool(url: &str, connections: u32) -> Result<DatabaseConnection, DbErr> {
    let mut options = ConnectOptions::new(url);
    options
        .max_connections(connections)
        .test_before_acquire(false)
        .sqlx_logging(false)
        .map_sqlx_sqlite_opts(|sqlite| {
            sqlite
                .create_if_missing(true)
                .journal_mode(SqliteJournalMode::Wal)
                .synchronous(SqliteSynchronous::Normal)
                .pragma("secure_delete", "on")
                .pragma("cache_spill", CHANGED_PAGES_HELD.to_string())
                .pragma("wal_autocheckpoint", CHECKPOINT_PAGES.to_string())
                .pragma("journal_size_limit", KEPT_LOG_BYTES)
                .statement_cache_capacity(CACHED_STATEMENTS)
                .busy_timeout(Duration::from_secs(30))
        });
    // Switching a new file to WAL fails at once if another process is doing the same.
    for _ in 0..CONNECT_RETRIES {
        match sea_orm::Database::connect(options.clone()).await {
            Err(error) if is_busy(&error) => tokio::time::sleep(Duration::from_millis(50)).await,
            other => return other,
        }
    }
    sea_orm::Database::connect(options).await
}

/// A statement that writes many rows first copies each page to a journal, by default in a temporary
/// file. Migrations and restores keep that default, because their statements span whole tables.
pub(super) async fn keep_journals_in_memory(writer: &DatabaseConnection) -> Result<(), DbErr> {
    let pool = writer.get_sqlite_connection_pool();
    pool.set_connect_options((*pool.connect_options()).clone().pragma("temp_store", "memory"));
    writer.execute_unprepared("PRAGMA temp_store = MEMORY").await.map(drop)
}

fn is_busy(error: &DbErr) -> bool {
    const SQLITE_BUSY: &str = "5";
    let DbErr::Conn(RuntimeErr::SqlxError(error)) = error else { return false };
    error.as_database_error().and_then(DatabaseError::code).is_some_and(|code| code == SQLITE_BUSY)
}

/// Takes the write lock at once: upgrading a read lock later fails if another process wrote
/// meanwhile.
pub(super) async fn begin(writer: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    let sqlite_transaction_mode = Some(SqliteTransactionMode::Immediate);
    writer
        .begin_with_options(TransactionOptions { sqlite_transaction_mode, ..Default::default() })
        .await
}
