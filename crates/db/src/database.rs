//! Opening a database, and starting a transaction on it.

use std::sync::Arc;

use anyhow::bail;
use sea_orm::{DatabaseConnection, DatabaseTransaction, DbErr};

use crate::{
    Handle, LockMode, postgres, schema,
    sqlite::{self, direct::Direct},
};

/// Reads have their own pool, so they never queue behind writes that are waiting for the lock.
pub struct Database {
    pub reader: DatabaseConnection,
    pub writer: DatabaseConnection,
    pub engine: Engine,
}

pub enum Engine {
    Sqlite(Arc<sqlite::File>),
    Postgres,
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
        let setup = database.begin(LockMode::Exclusive).await?;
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
            let (reader, writer) = postgres::connect(url, connections).await?;
            Ok(Self { reader, writer, engine: Engine::Postgres })
        } else if url.starts_with("sqlite:") {
            let (reader, writer, file) = Box::pin(sqlite::connect(url)).await?;
            Ok(Self { reader, writer, engine: Engine::Sqlite(file) })
        } else {
            bail!("expected a URL that starts with postgres:// or sqlite:")
        }
    }

    /// Queues for the write lock and begins a transaction. The server's writes go through this.
    pub async fn take(&self, mode: LockMode) -> Result<Handle, DbErr> {
        let Engine::Sqlite(file) = &self.engine else {
            return Ok(Handle::Transaction { db: self.begin(mode).await?, _sqlite_lock: None });
        };
        let held = file.lock_for_writing().await?;
        if let LockMode::Shared { subject } = mode {
            return Ok(Handle::Direct(Direct::begin(file, held, subject).await?));
        }
        file.wait_until_free().await?;
        Ok(Handle::Transaction { db: self.begin(mode).await?, _sqlite_lock: Some(held) })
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
        match self.engine {
            Engine::Sqlite(_) => self.take(LockMode::Shared { subject: None }).await,
            Engine::Postgres => Ok(Handle::Pool(self.writer.clone())),
        }
    }

    /// Returns a handle for one short, urgent write. On PostgreSQL it uses the read pool, because
    /// every write connection may be busy waiting for the lock.
    pub async fn take_urgently(&self) -> Result<Handle, DbErr> {
        match self.engine {
            Engine::Sqlite(_) => self.take_briefly().await,
            Engine::Postgres => Ok(Handle::Pool(self.reader.clone())),
        }
    }

    pub async fn begin(&self, mode: LockMode) -> Result<DatabaseTransaction, DbErr> {
        match self.engine {
            Engine::Sqlite(_) => sqlite::begin(&self.writer).await,
            Engine::Postgres => postgres::begin(&self.writer, mode).await,
        }
    }
}
