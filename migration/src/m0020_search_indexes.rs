//! Trigram indexes of the text that users, companies and locations are searched by.

use sea_orm_migration::{prelude::*, sea_orm::DbBackend};

#[derive(DeriveMigrationName)]
pub struct Migration;

const INDEXED: [(&str, &[&str]); 3] = [
    ("users", &["search_key", "email", "login_mobile", "mobile_number"]),
    ("companies", &["search_key", "slug", "account_key", "tags_key"]),
    ("locations", &["search_key", "billing_search_key"]),
];

/// The server may lack the extension, or refuse it to this user. Searches then read the tables.
const TRY_EXTENSION: &str = "DO $$ BEGIN
        CREATE EXTENSION IF NOT EXISTS pg_trgm;
    EXCEPTION WHEN OTHERS THEN
        RAISE WARNING 'searches will have no index: %', SQLERRM;
    END $$";

/// By default FTS5 only marks an entry as deleted, which would keep what an erasure must remove.
/// Removing it is ten times slower, so only people's entries are.
const SECURE_DELETE: &str =
    "INSERT INTO users_search (users_search, rank) VALUES ('secure-delete', 1)";

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        let (first, last) = match schema.get_database_backend() {
            DbBackend::Postgres => (TRY_EXTENSION.to_owned(), INDEXED.map(gin_index).concat()),
            _ => (INDEXED.map(fts5_index).concat(), SECURE_DELETE.to_owned()),
        };
        schema.get_connection().execute_unprepared(&format!("{first};\n{last}")).await.map(drop)
    }
}

fn text(row: &str, columns: &[&str]) -> String {
    let parts: Vec<_> = columns.iter().map(|it| format!("coalesce({row}.{it}, '')")).collect();
    parts.join(" || ' ' || ")
}

/// Every search reads the whole list of pending entries, so that is kept short.
fn gin_index((table, columns): (&str, &[&str])) -> String {
    let text = text(table, columns);
    format!(
        "DO $$ BEGIN
            IF EXISTS (SELECT FROM pg_opclass
                       WHERE opcname = 'gin_trgm_ops' AND pg_opclass_is_visible(oid)) THEN
                CREATE INDEX {table}_search ON {table} USING gin (({text}) gin_trgm_ops)
                    WITH (gin_pending_list_limit = 256);
            END IF;
        END $$;"
    )
}

/// The index stores neither the text nor positions. FTS5 needs an integer for each row, and `VACUUM`
/// may change a table's own rowids, so a second table numbers the rows.
fn fts5_index((table, columns): (&str, &[&str])) -> String {
    let (index, numbers) = (format!("{table}_search"), format!("{table}_search_rows"));
    let [stored, old, new] = [table, "old", "new"].map(|row| text(row, columns));
    let add = format!(
        "INSERT INTO {index} (rowid, text)
         VALUES ((SELECT number FROM {numbers} WHERE id = new.id), {new})"
    );
    let remove = format!(
        "INSERT INTO {index} ({index}, rowid, text)
         VALUES ('delete', (SELECT number FROM {numbers} WHERE id = old.id), {old})"
    );
    let columns = columns.join(", ");
    format!(
        "CREATE TABLE {numbers} (number INTEGER PRIMARY KEY, id BLOB NOT NULL UNIQUE);
        CREATE VIRTUAL TABLE {index}
            USING fts5(text, tokenize = 'trigram', content = '', detail = none, columnsize = 0);
        INSERT INTO {numbers} (id) SELECT id FROM {table} ORDER BY id;
        INSERT INTO {index} (rowid, text)
            SELECT number, {stored} FROM {numbers} JOIN {table} USING (id) ORDER BY number;

        CREATE TRIGGER {index}_insert AFTER INSERT ON {table} BEGIN
            INSERT INTO {numbers} (id) VALUES (new.id);
            {add};
        END;
        CREATE TRIGGER {index}_update AFTER UPDATE OF {columns} ON {table}
        WHEN {old} <> {new} BEGIN
            {remove};
            {add};
        END;
        CREATE TRIGGER {index}_delete AFTER DELETE ON {table} BEGIN
            {remove};
            DELETE FROM {numbers} WHERE id = old.id;
        END;"
    )
}
