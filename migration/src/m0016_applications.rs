//! Answers, documents, tax checks, team review, approval presets and requests to join.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, blob_null, boolean, json, json_null, pk_uuid, text,
        text_null, uuid, uuid_null,
    },
};

use crate::{index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("registrations", uuid_null("assignee_id")),
            ("registrations", text_null("tax_key")),
            ("locations", json("commerce").default("{}").take()),
            ("locations", text_null("tax_key")),
            ("shopify_locations", json("commerce").default("{}").take()),
            ("shopify_companies", json("metafields").default("{}").take()),
        ] {
            schema.alter_table(Table::alter().table(table).add_column(column).take()).await?;
        }
        for table in [
            files(),
            documents(),
            company_answers(),
            messages(),
            presets(),
            vat_numbers(),
            join_requests(),
        ] {
            schema.create_table(table).await?;
        }
        let where_set = |table, column| {
            index(table, &[column]).and_where(Expr::col(column).is_not_null()).take()
        };
        for index in [
            where_set("registrations", "tax_key"),
            where_set("locations", "tax_key"),
            where_set("events", "registration_id"),
            index("files", &["fingerprint"]).unique().take(),
            index("documents", &["file_id"]),
            index("documents", &["user_id"]),
            index("documents", &["registration_id"]),
            index("documents", &["company_id"]),
            where_set("documents", "expires_on"),
            index("registration_messages", &["registration_id"]),
            index("vat_numbers", &["due_at"]),
            index("join_requests", &["company_id"]),
            index("join_requests", &["email"]),
            index("join_requests", &["user_id"]),
            index("join_requests", &["token_hash"]).unique().take(),
        ] {
            schema.create_index(index).await?;
        }
        Ok(())
    }
}

fn files() -> TableCreateStatement {
    table(
        "files",
        [
            pk_uuid("id"),
            text("format"),
            big_integer_null("bytes"),
            blob_null("fingerprint"),
            big_integer("kept_until"),
        ],
    )
}

fn documents() -> TableCreateStatement {
    table(
        "documents",
        [
            pk_uuid("id"),
            uuid_null("file_id"),
            text("name"),
            uuid_null("user_id"),
            uuid_null("registration_id"),
            uuid_null("company_id"),
            boolean("is_certificate"),
            text_null("state"),
            text_null("expires_on"),
            big_integer_null("accepted_at"),
            big_integer_null("reminded_at"),
            big_integer_null("ended_at"),
            big_integer("created_at"),
        ],
    )
    // A company keeps its documents when its registration is deleted.
    .foreign_key(owned_by("registrations", "registration_id").on_delete(ForeignKeyAction::SetNull))
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}

fn company_answers() -> TableCreateStatement {
    table("company_answers", [pk_uuid("company_id"), json("answers")])
        .foreign_key(&mut owned_by("companies", "company_id"))
        .take()
}

fn messages() -> TableCreateStatement {
    table(
        "registration_messages",
        [
            pk_uuid("id"),
            uuid("registration_id"),
            text("kind"),
            uuid_null("author_id"),
            text("text"),
            big_integer("created_at"),
        ],
    )
    .foreign_key(&mut owned_by("registrations", "registration_id"))
    .take()
}

fn presets() -> TableCreateStatement {
    table(
        "approval_presets",
        [
            pk_uuid("id"),
            text("name"),
            text("payment_terms_id"),
            json("commerce"),
            boolean("exempt_by_certificate"),
            uuid_null("rep_id"),
            json("tags"),
            json_null("rule"),
        ],
    )
}

fn vat_numbers() -> TableCreateStatement {
    table(
        "vat_numbers",
        [text("number").primary_key().take(), json("checks"), big_integer("due_at")],
    )
}

fn join_requests() -> TableCreateStatement {
    table(
        "join_requests",
        [
            pk_uuid("id"),
            uuid("company_id"),
            text("company_name"),
            text("email"),
            text("first_name"),
            text_null("last_name"),
            uuid_null("user_id"),
            blob_null("token_hash"),
            big_integer("created_at"),
            big_integer_null("declined_at"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}
