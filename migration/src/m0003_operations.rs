//! The job queue, the audit log and the installation's own facts.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, big_pk_auto, blob, integer, text, text_null, uuid_null,
    },
};

use crate::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        let installation =
            table("installation", [text("name").primary_key().take(), blob("value")]);
        for table in [installation, jobs(), events()] {
            schema.create_table(table).await?;
        }
        schema.create_index(index("jobs", &["lane", "failed_at", "run_at"])).await
    }
}

fn jobs() -> TableCreateStatement {
    table(
        "jobs",
        [
            big_pk_auto("id"),
            text("lane"),
            blob("sealed_payload"),
            integer("attempts"),
            big_integer("run_at"),
            big_integer("leased_until"),
            big_integer("expires_at"),
            big_integer_null("failed_at"),
            text_null("last_error"),
            big_integer("created_at"),
        ],
    )
}

/// No foreign keys: the log outlives what it tells of.
fn events() -> TableCreateStatement {
    table(
        "events",
        [
            big_pk_auto("id"),
            big_integer("at"),
            text("kind"),
            text("outcome"),
            text("channel"),
            text_null("method"),
            uuid_null("user_id"),
            uuid_null("company_id"),
            text_null("email"),
            text_null("ip"),
            text_null("user_agent"),
            text_null("detail"),
        ],
    )
}
