//! Imports that run in batches, what a company import stores, and welcome mails.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, boolean, integer, json, pk_uuid, text, text_null, uuid,
        uuid_null,
    },
};

use crate::{columns, index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("companies", text_null("customer_since")),
            ("users", boolean("is_imported").default(false).take()),
        ] {
            schema.alter_table(Table::alter().table(table).add_column(column).take()).await?;
        }
        for table in [import_runs(), welcomes(), recipients()] {
            schema.create_table(table).await?;
        }
        schema.create_index(index("welcome_recipients", &["user_id"])).await?;
        schema.create_index(index("welcome_recipients", &["welcome_id", "state"])).await?;
        schema.get_connection().execute_unprepared(FROM_THE_STORE).await.map(drop)
    }
}

/// Companies from the store shared their origin with those from spreadsheets. Only the events of
/// the latter name a user or the command line.
const FROM_THE_STORE: &str = "UPDATE companies SET origin = 'shopify'
    WHERE origin = 'import'
      AND id IN (SELECT company_id FROM shopify_companies)
      AND NOT EXISTS (
        SELECT 1 FROM events
        WHERE events.company_id = companies.id AND kind = 'company_created'
          AND (channel = 'cli' OR actor_id IS NOT NULL))";

fn import_runs() -> TableCreateStatement {
    table("import_runs", [pk_uuid("import_id"), json("progress")])
        .foreign_key(&mut owned_by("imports", "import_id"))
        .take()
}

fn welcomes() -> TableCreateStatement {
    table(
        "welcomes",
        [
            pk_uuid("id"),
            text("subject"),
            text("body"),
            text_null("language"),
            json("audience"),
            integer("per_hour"),
            text("state"),
            integer("run"),
            uuid_null("cursor"),
            big_integer("created_at"),
            big_integer_null("started_at"),
        ],
    )
}

fn recipients() -> TableCreateStatement {
    table(
        "welcome_recipients",
        [
            uuid("welcome_id"),
            uuid("user_id"),
            text("state"),
            text_null("reason"),
            big_integer("at"),
        ],
    )
    .primary_key(&mut columns(&["welcome_id", "user_id"]))
    .foreign_key(&mut owned_by("welcomes", "welcome_id"))
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}
