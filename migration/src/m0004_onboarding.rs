//! The ways into the portal other than registration: invitations, imports and address proofs.

use sea_orm_migration::{
    prelude::*,
    schema::{big_integer, blob, json, pk_uuid, text, uuid},
};

use crate::{index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for table in [invitations(), email_proofs(), imports()] {
            schema.create_table(table).await?;
        }
        schema.create_index(index("invitations", &["company_id", "email"]).unique().take()).await?;
        schema.create_index(index("invitations", &["email"])).await?;
        schema.create_index(index("email_proofs", &["user_id"])).await
    }
}

fn invitations() -> TableCreateStatement {
    table(
        "invitations",
        [
            pk_uuid("id"),
            uuid("company_id"),
            text("email"),
            text("role"),
            json("locations"),
            uuid("sent_by"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}

fn email_proofs() -> TableCreateStatement {
    table(
        "email_proofs",
        [
            blob("token_hash").primary_key().take(),
            uuid("user_id"),
            text("email"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}

fn imports() -> TableCreateStatement {
    table(
        "imports",
        [
            pk_uuid("id"),
            text("file_name"),
            blob("file"),
            json("options"),
            text("state"),
            json("report"),
            big_integer("created_at"),
        ],
    )
}
