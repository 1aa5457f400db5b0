//! The job queue, the audit log and the installation's own facts.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, big_pk_auto, blob, integer, text, text_null, uuid_null,
    },
};

use crate::{columns, index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        let installation =
            table("installation", [text("name").primary_key().take(), blob("value")]);
        for table in [installation, jobs(), events(), daily_counts()] {
            schema.create_table(table).await?;
        }
        for index in [
            index("jobs", &["lane", "failed_at", "run_at"]),
            index("events", &["at"]),
            index("events", &["kind", "at"]),
            index("events", &["outcome", "at"]),
            index("events", &["kind", "outcome", "at"]),
            index("events", &["email", "at"]),
            index("events", &["company_id", "at"])
                .and_where(Expr::col("company_id").is_not_null())
                .take(),
        ] {
            schema.create_index(index).await?;
        }
        Ok(())
    }
}

fn jobs() -> TableCreateStatement {
    table(
        "jobs",
        [
            big_pk_auto("id"),
            text("lane"),
            uuid_null("user_id"),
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
            uuid_null("actor_id"),
            uuid_null("user_id"),
            uuid_null("company_id"),
            text_null("email"),
            text_null("ip"),
            text_null("user_agent"),
            text_null("detail"),
        ],
    )
}

fn daily_counts() -> TableCreateStatement {
    table(
        "daily_counts",
        [big_integer("day"), text("kind"), text("outcome"), big_integer("events")],
    )
    .primary_key(&mut columns(&["day", "kind", "outcome"]))
    .take()
}
