//! Which text is indexed. It must agree with the migration that made the indexes.

use sea_orm::{ConnectionTrait, DbBackend, DbErr, Statement};

/// A table that can be searched through an index.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Searched {
    /// By `search_key`, address and mobile numbers.
    Users,
    /// By `search_key`, slug, account number and tags, and by their locations' keys.
    Companies,
}

/// A table with an index of its text.
pub(super) struct Source {
    pub table: &'static str,
    columns: &'static [&'static str],
    /// The column with the id of the row that this text finds.
    pub finds: &'static str,
}

const USERS: Source = Source {
    table: "users",
    columns: &["search_key", "email", "login_mobile", "mobile_number"],
    finds: "id",
};
const COMPANIES: Source = Source {
    table: "companies",
    columns: &["search_key", "slug", "account_key", "tags_key"],
    finds: "id",
};
const LOCATIONS: Source = Source {
    table: "locations",
    columns: &["search_key", "billing_search_key"],
    finds: "company_id",
};
const ALL: [Source; 3] = [USERS, COMPANIES, LOCATIONS];

impl Searched {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Users => USERS.table,
            Self::Companies => COMPANIES.table,
        }
    }

    pub(super) fn sources(self) -> &'static [Source] {
        match self {
            Self::Users => &[USERS],
            Self::Companies => &[COMPANIES, LOCATIONS],
        }
    }
}

impl Source {
    pub fn index(&self) -> String {
        format!("{}_search", self.table)
    }

    /// The indexed expression.
    pub fn text(&self) -> String {
        let parts: Vec<_> = self.columns.iter().map(|it| format!("coalesce({it}, '')")).collect();
        format!("({})", parts.join(" || ' ' || "))
    }

    /// A condition, for PostgreSQL, that the index is there and complete.
    pub fn is_indexed(&self) -> String {
        let index = self.index();
        format!(
            "EXISTS (SELECT FROM pg_index WHERE indexrelid = to_regclass('{index}') AND indisvalid)"
        )
    }
}

/// Whether a SQLite table is part of an index. Triggers fill those, so nothing copies or erases them.
pub fn is_search_table(name: &str) -> bool {
    ALL.iter().any(|source| name.starts_with(&source.index()))
}

/// The statements that make the indexes which PostgreSQL lacks, as it does if `pg_trgm` was not to be
/// had during the migration. They can run beside a server, and searches use each index once it is made.
pub async fn missing_search_indexes(db: &impl ConnectionTrait) -> Result<Vec<String>, DbErr> {
    let mut statements = Vec::new();
    if db.get_database_backend() != DbBackend::Postgres {
        return Ok(statements);
    }
    for source in ALL {
        let ask = format!("SELECT 1 WHERE {}", source.is_indexed());
        if db.query_one_raw(Statement::from_string(DbBackend::Postgres, ask)).await?.is_none() {
            let (table, index, text) = (source.table, source.index(), source.text());
            // An interrupted attempt leaves an invalid index behind.
            statements.push(format!("DROP INDEX IF EXISTS {index};"));
            statements.push(format!(
                "CREATE INDEX CONCURRENTLY {index} ON {table} USING gin ({text} gin_trgm_ops) \
                 WITH (gin_pending_list_limit = 256);"
            ));
        }
    }
    if !statements.is_empty() {
        statements.insert(0, "CREATE EXTENSION IF NOT EXISTS pg_trgm;".to_owned());
    }
    Ok(statements)
}
