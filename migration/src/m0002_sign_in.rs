//! Codes, limits, logins and sessions.

use sea_orm_migration::{
    prelude::*,
    schema::{big_integer, big_pk_auto, blob, blob_null, pk_uuid, text, text_null, uuid},
};

use crate::{columns, index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for table in [codes(), counters(), lockouts(), known_browsers(), logins(), sessions()] {
            schema.create_table(table).await?;
        }
        schema.create_index(index("codes", &["subject"])).await?;
        schema.create_index(index("logins", &["user_id"])).await
    }
}

fn codes() -> TableCreateStatement {
    table(
        "codes",
        [
            big_pk_auto("id"),
            blob("subject"),
            text("purpose"),
            blob("code_hash"),
            text("state"),
            big_integer("issued_at"),
            big_integer("expires_at"),
        ],
    )
}

fn counters() -> TableCreateStatement {
    table(
        "counters",
        [blob("subject"), text("scope"), big_integer("hits"), big_integer("resets_at")],
    )
    .primary_key(&mut columns(&["subject", "scope"]))
    .take()
}

fn lockouts() -> TableCreateStatement {
    table(
        "lockouts",
        [
            blob("subject"),
            text("scope"),
            big_integer("guesses"),
            big_integer("lock_millis"),
            big_integer("locked_until"),
        ],
    )
    .primary_key(&mut columns(&["subject", "scope"]))
    .take()
}

fn known_browsers() -> TableCreateStatement {
    table("known_browsers", [blob("token_hash"), uuid("user_id"), big_integer("expires_at")])
        .primary_key(&mut columns(&["token_hash", "user_id"]))
        .foreign_key(&mut owned_by("users", "user_id"))
        .take()
}

fn logins() -> TableCreateStatement {
    table(
        "logins",
        [
            pk_uuid("id"),
            uuid("user_id"),
            text("kind"),
            blob_null("token_hash").unique_key().take(),
            text("method"),
            text_null("ip"),
            text_null("user_agent"),
            big_integer("created_at"),
            big_integer("last_seen_at"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}

fn sessions() -> TableCreateStatement {
    table(
        "sessions",
        [blob("id_hash").primary_key().take(), blob("sealed_data"), big_integer("expires_at")],
    )
}
