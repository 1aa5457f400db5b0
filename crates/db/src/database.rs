//! Opening a database, and starting a transaction on it.

use std::sync::Arc;

use anyhow::bail;
use sea_orm::{DatabaseConnection, DatabaseTransaction, DbErr, IsolationLevel, TransactionTrait};

use crate::{
    Handle, LockMode,
    postgres::{self, locks},
    schema,
    sqlite::{self, direct::Direct},
};

pub struct Database {
    /// Reads have their own pool, so they never queue behind writes that are waiting for a lock.
    pub reader: Handle,
    /// For migrations and copies, which need SeaORM's own transactions. On SQLite it also serves
    /// the writes that do not take the fast path.
    pub writer: DatabaseConnection,
    pub engine: Engine,
}

pub enum Engine {
    Sqlite(Arc<sqlite::File>),
    Postgres { readers: postgres::Pool, writers: postgres::Pool },
}

pub fn is_postgres(url: &str) -> bool {
    url.starts_with("postgres://") || url.starts_with("postgresql://")
}

impl Database {
    /// Connects, migrates, and checks that the data was written with the key that `key_check` comes
    /// from.
    pub async fn open(url: &str, connections: u32, key_check: &[u8]) -> anyhow::Result<Self> {
        let database = Self::connect(url, connections).await?;
        // One exclusive transaction, so that processes starting together migrate one at a time.
        let setup = database.begin_maintenance().await?;
        schema::migrate(&setup).await?;
        schema::claim(&setup, key_check).await?;
        setup.commit().await?;
        if let Engine::Sqlite(_) = database.engine {
            sqlite::keep_journals_in_memory(&database.writer).await?;
        }
        Ok(database)
    }

    pub async fn connect(url: &str, connections: u32) -> anyhow::Result<Self> {
        if is_postgres(url) {
            let postgres::Pools { readers, writers, maintenance } =
                postgres::connect(url, connections).await?;
            let reader = Handle::PostgresPool(readers.clone());
            Ok(Self { reader, writer: maintenance, engine: Engine::Postgres { readers, writers } })
        } else if url.starts_with("sqlite:") {
            let (reader, writer, file) = Box::pin(sqlite::connect(url)).await?;
            Ok(Self { reader: Handle::SqlitePool(reader), writer, engine: Engine::Sqlite(file) })
        } else {
            bail!("expected a URL that starts with postgres:// or sqlite:")
        }
    }

    /// Closing the last connection to a SQLite file checkpoints its write-ahead log.
    pub async fn close(self) -> anyhow::Result<()> {
        if let Handle::SqlitePool(reader) = self.reader {
            reader.close().await?;
        }
        if let Engine::Postgres { readers, writers } = self.engine {
            readers.close();
            writers.close();
        }
        Ok(self.writer.close().await?)
    }

    /// Queues for the locks and begins a transaction. The server's writes go through this.
    pub async fn take(&self, mode: LockMode) -> Result<Handle, DbErr> {
        let file = match &self.engine {
            Engine::Sqlite(file) => file,
            Engine::Postgres { writers, .. } => {
                let db = writers.acquire().await?.begin(&locks::taking(mode)).await?;
                let db = postgres::Transaction::new(db, matches!(mode, LockMode::Shared { .. }));
                return Ok(Handle::PostgresTransaction(Box::new(db.into())));
            }
        };
        let held = file.lock_for_writing().await?;
        if let LockMode::Shared { subject, .. } = mode {
            return Ok(Handle::Direct(Direct::begin(file, held, subject.map(|it| it.0)).await?));
        }
        file.wait_until_free().await?;
        Ok(Handle::SqliteTransaction { db: sqlite::begin(&self.writer).await?, _lock: held })
    }

    /// Pauses between the transactions of a long job. PostgreSQL queues writers in order, and needs
    /// no pause.
    pub async fn yield_to_writers(&self) {
        if let Engine::Sqlite(file) = &self.engine {
            file.yield_to_writers().await;
        }
    }

    /// Returns a handle for one short write that is atomic by itself. The caller must still commit
    /// it.
    pub async fn take_briefly(&self) -> Result<Handle, DbErr> {
        match &self.engine {
            Engine::Sqlite(_) => self.take(LockMode::SHARED).await,
            Engine::Postgres { writers, .. } => Ok(Handle::PostgresPool(writers.clone())),
        }
    }

    /// Returns a handle for one short, urgent write. On PostgreSQL it uses the read pool, because
    /// every write connection may be busy waiting for a lock.
    pub async fn take_urgently(&self) -> Result<Handle, DbErr> {
        match &self.engine {
            Engine::Sqlite(_) => self.take_briefly().await,
            Engine::Postgres { readers, .. } => Ok(Handle::PostgresPool(readers.clone())),
        }
    }

    /// Begins an exclusive transaction for a migration, a restore or a new key.
    pub async fn begin_maintenance(&self) -> Result<DatabaseTransaction, DbErr> {
        match self.engine {
            Engine::Sqlite(_) => sqlite::begin(&self.writer).await,
            Engine::Postgres { .. } => postgres::begin_maintenance(&self.writer).await,
        }
    }

    /// Begins a transaction that sees the database as it is now, and blocks no writer.
    pub(crate) async fn snapshot(&self) -> Result<DatabaseTransaction, DbErr> {
        match &self.reader {
            // A SQLite read transaction is always a snapshot.
            Handle::SqlitePool(reader) => reader.begin().await,
            _ => self.writer.begin_with_config(Some(IsolationLevel::RepeatableRead), None).await,
        }
    }
}
