//! Copies a whole database into another. Either can be SQLite or PostgreSQL.

use anyhow::{Context, Result};
use futures_util::{TryStreamExt, future::LocalBoxFuture};
use sea_orm::{
    ActiveModelTrait, ConnectionTrait, DatabaseTransaction, DbBackend, EntityTrait, IntoActiveModel,
};

use crate::{BATCH, Database, insert_all};

type Copier = for<'a> fn(
    &'a DatabaseTransaction,
    &'a DatabaseTransaction,
) -> LocalBoxFuture<'a, Result<Copied>>;

/// In foreign-key order: each table comes after the tables it references.
const TABLES: [Copier; 57] = [
    table::<entity::user::Entity>,
    table::<entity::company::Entity>,
    table::<entity::location::Entity>,
    table::<entity::note::Entity>,
    table::<entity::api_key::Entity>,
    table::<entity::membership::Entity>,
    table::<entity::location_assignment::Entity>,
    table::<entity::registration::Entity>,
    table::<entity::verification_link::Entity>,
    table::<entity::registration_message::Entity>,
    table::<entity::approval_preset::Entity>,
    table::<entity::vat_number::Entity>,
    table::<entity::company_answers::Entity>,
    table::<entity::file::Entity>,
    table::<entity::document::Entity>,
    table::<entity::join_request::Entity>,
    table::<entity::code::Entity>,
    table::<entity::counter::Entity>,
    table::<entity::lockout::Entity>,
    table::<entity::known_browser::Entity>,
    table::<entity::login::Entity>,
    table::<entity::session::Entity>,
    table::<entity::form_submission::Entity>,
    table::<entity::installation::Entity>,
    table::<entity::job::Entity>,
    table::<entity::event::Entity>,
    table::<entity::daily_count::Entity>,
    table::<entity::invitation::Entity>,
    table::<entity::email_proof::Entity>,
    table::<entity::import::Entity>,
    table::<entity::import_run::Entity>,
    table::<entity::welcome::Entity>,
    table::<entity::welcome_recipient::Entity>,
    table::<entity::sync::Entity>,
    table::<entity::shopify_company::Entity>,
    table::<entity::shopify_location::Entity>,
    table::<entity::shopify_contact::Entity>,
    table::<entity::shopify_delivery::Entity>,
    table::<entity::sign_in_link::Entity>,
    table::<entity::password::Entity>,
    table::<entity::reset_proof::Entity>,
    table::<entity::passkey::Entity>,
    table::<entity::authenticator::Entity>,
    table::<entity::recovery_code::Entity>,
    table::<entity::webhook_endpoint::Entity>,
    table::<entity::webhook_delivery::Entity>,
    table::<entity::oidc_client::Entity>,
    table::<entity::oidc_key::Entity>,
    table::<entity::oidc_grant::Entity>,
    table::<entity::spent_token::Entity>,
    table::<entity::budget::Entity>,
    table::<entity::credit_limit::Entity>,
    table::<entity::order::Entity>,
    table::<entity::order_details::Entity>,
    table::<entity::order_due::Entity>,
    table::<entity::order_load::Entity>,
    table::<entity::order_refresh::Entity>,
];
const NUMBERED_TABLES: [&str; 3] = ["codes", "events", "jobs"];

#[derive(Debug)]
pub struct Copied {
    pub table: &'static str,
    pub rows: usize,
}

/// Replaces all rows in `target` with a consistent snapshot of `source`. Both must already be
/// migrated.
pub async fn all(source: &Database, target: &DatabaseTransaction) -> Result<Vec<Copied>> {
    let snapshot = source.snapshot().await?;
    let mut copied = Vec::new();
    for copy in TABLES {
        copied.push(copy(&snapshot, target).await?);
    }
    snapshot.rollback().await?;
    if target.get_database_backend() == DbBackend::Postgres {
        for table in NUMBERED_TABLES {
            let resume = format!(
                "SELECT setval(pg_get_serial_sequence('{table}', 'id'), COALESCE(MAX(id), 0) + 1, false)
                 FROM {table}"
            );
            target.execute_unprepared(&resume).await?;
        }
    }
    Ok(copied)
}

fn table<'a, E>(
    source: &'a DatabaseTransaction,
    target: &'a DatabaseTransaction,
) -> LocalBoxFuture<'a, Result<Copied>>
where
    E: EntityTrait<Model: IntoActiveModel<E::ActiveModel> + Sync, ActiveModel: Send>,
{
    Box::pin(async move {
        let mut copied = Copied { table: E::default().table_name(), rows: 0 };
        E::delete_many().exec(target).await?;
        let mut batches = E::find().stream(source).await?.try_chunks(BATCH);
        while let Some(batch) = batches.try_next().await.map_err(|cut_short| cut_short.1)? {
            copied.rows += batch.len();
            let rows = batch.into_iter().map(|row| row.into_active_model().reset_all());
            insert_all(target, rows).await.with_context(|| format!("copying {}", copied.table))?;
        }
        Ok(copied)
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::{is_search_table, sqlite};

    #[tokio::test]
    async fn no_table_is_left_out() {
        let folder = tempfile::tempdir().unwrap();
        let open = async |name| {
            let url = sqlite::url_of(&folder.path().join(name));
            Database::open(&url, 2, b"key").await.unwrap()
        };
        let (source, target) = (open("source").await, open("target").await);
        let copied = all(&source, &target.begin_maintenance().await.unwrap()).await.unwrap();

        let schema = sqlite::open_directly(&folder.path().join("source")).unwrap();
        let names = |condition: &str| -> BTreeSet<String> {
            let sql =
                format!("SELECT name FROM sqlite_master WHERE type = 'table' AND {condition}");
            let mut statement = schema.prepare(&sql).unwrap();
            let names = statement.query_map([], |row| row.get::<_, String>(0)).unwrap();
            names.map(Result::unwrap).filter(|name| !is_search_table(name)).collect()
        };
        assert_eq!(
            names("name NOT IN ('sqlite_sequence', 'seaql_migrations')"),
            copied.iter().map(|it| it.table.to_owned()).collect()
        );
        assert_eq!(names("sql LIKE '%AUTOINCREMENT%'"), NUMBERED_TABLES.map(String::from).into());
    }
}
