//! A database for one test: on the server that `TEST_POSTGRES_URL` names, or else SQLite.

use std::{env, path::Path};

use db::{Database, schema};
use entity::UserId;
use platform::{RedisUrl, maintenance};
use sea_orm::{ConnectOptions, ConnectionTrait, DatabaseConnection, DbBackend, Statement};
use tempfile::TempDir;
use tokio::sync::OnceCell;

use crate::World;

const FILE: &str = "test.db";

pub struct Scratch {
    pub url: String,
    folder: TempDir,
}

impl Scratch {
    /// On PostgreSQL it goes with the throwaway server.
    pub async fn new() -> Self {
        let Ok(server) = env::var("TEST_POSTGRES_URL") else { return Self::sqlite() };
        Self::postgres(&server, "template1").await
    }

    /// A copy of a database that is migrated once for all tests, and has no key yet.
    pub async fn migrated() -> Self {
        static POSTGRES_TEMPLATE: OnceCell<String> = OnceCell::const_new();
        static SQLITE_TEMPLATE: OnceCell<Vec<u8>> = OnceCell::const_new();
        if let Ok(server) = env::var("TEST_POSTGRES_URL") {
            let template = POSTGRES_TEMPLATE.get_or_init(async || {
                Self::new().await.migrate().await.url.rsplit_once('/').unwrap().1.to_owned()
            });
            return Self::postgres(&server, template.await).await;
        }
        let template = SQLITE_TEMPLATE.get_or_init(async || {
            std::fs::read(Self::sqlite().migrate().await.folder().join(FILE)).unwrap()
        });
        let scratch = Self::sqlite();
        std::fs::write(scratch.folder().join(FILE), template.await).unwrap();
        scratch
    }

    async fn migrate(self) -> Self {
        let database = Database::connect(&self.url, 2).await.unwrap();
        let tx = database.begin_maintenance().await.unwrap();
        schema::migrate(&tx).await.unwrap();
        tx.commit().await.unwrap();
        if !db::is_postgres(&self.url) {
            database.writer.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await.unwrap();
        }
        database.close().await.unwrap();
        self
    }

    async fn postgres(server: &str, template: &str) -> Self {
        let name = format!("test_{}", UserId::generate()).replace('-', "");
        let admin = sea_orm::Database::connect(server).await.unwrap();
        admin
            .execute_unprepared(&format!("CREATE DATABASE {name} TEMPLATE {template}"))
            .await
            .unwrap();
        let url = format!("{}/{name}", server.rsplit_once('/').unwrap().0);
        Self { url, folder: TempDir::new().unwrap() }
    }

    pub fn sqlite() -> Self {
        let folder = TempDir::new().unwrap();
        Self { url: maintenance::sqlite_url(&folder.path().join(FILE)), folder }
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Every row of a SQLite database as a line of text, after its table's name. The search
    /// indexes are left out.
    pub async fn rows(&self) -> Vec<String> {
        let db = self.connect().await;
        let texts = async |sql: String| -> Vec<String> {
            let rows = db.query_all_raw(Statement::from_string(DbBackend::Sqlite, sql)).await;
            rows.unwrap().iter().map(|row| row.try_get_by_index(0).unwrap()).collect()
        };
        let tables = "SELECT name FROM sqlite_master
                      WHERE type = 'table' AND name NOT IN ('sqlite_sequence', 'seaql_migrations')";
        let mut rows = Vec::new();
        for table in texts(tables.to_owned()).await.iter().filter(|it| !db::is_search_table(it)) {
            let columns = texts(format!("SELECT name FROM pragma_table_info('{table}')")).await;
            let cells: Vec<_> =
                columns.iter().map(|it| format!(r#"ifnull("{it}", '-')"#)).collect();
            let cells = cells.join(" || ' ' || ");
            let sql = format!("SELECT CAST('{table}: ' || {cells} AS BLOB) FROM {table}");
            let found =
                db.query_all_raw(Statement::from_string(DbBackend::Sqlite, sql)).await.unwrap();
            let bytes = found.iter().map(|row| row.try_get_by_index::<Vec<u8>>(0).unwrap());
            rows.extend(bytes.map(|bytes| String::from_utf8_lossy(&bytes).into_owned()));
        }
        rows.sort();
        rows
    }

    pub async fn connect(&self) -> DatabaseConnection {
        let mut options = ConnectOptions::new(&self.url);
        options.max_connections(1).map_sqlx_sqlite_opts(|it| it.create_if_missing(true));
        Box::pin(sea_orm::Database::connect(options)).await.unwrap()
    }
}

impl World {
    /// The database as a SQLite file, whichever kind it is.
    pub async fn snapshot(&self) -> Scratch {
        let copy = Scratch::sqlite();
        let file = copy.folder().join(FILE);
        Box::pin(maintenance::back_up(&self.scratch.url, &self.key, self.portal.files(), &file))
            .await
            .unwrap();
        copy
    }

    /// Makes every insert into the table fail, until the table is mended.
    pub async fn break_table(&self, table: &str) {
        self.by_backend(
            &format!("CREATE TRIGGER broken BEFORE INSERT ON {table} BEGIN SELECT RAISE(ABORT, 'no'); END"),
            &format!("ALTER TABLE {table} ADD CONSTRAINT broken CHECK (false) NOT VALID"),
        )
        .await;
    }

    pub async fn mend_table(&self, table: &str) {
        self.by_backend(
            "DROP TRIGGER broken",
            &format!("ALTER TABLE {table} DROP CONSTRAINT broken"),
        )
        .await;
    }

    async fn by_backend(&self, sqlite: &str, postgres: &str) {
        let is_sqlite = self.db.get_database_backend() == DbBackend::Sqlite;
        self.db.execute_unprepared(if is_sqlite { sqlite } else { postgres }).await.unwrap();
    }
}

/// Each test has a key of its own, and so its own part of the server.
pub fn redis_url() -> Option<RedisUrl> {
    env::var("TEST_REDIS_URL").ok().map(|url| url.try_into().unwrap())
}
