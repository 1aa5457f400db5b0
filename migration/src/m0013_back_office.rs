//! Staff roles, API keys, and what the merchant keeps about a company.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, blob, boolean, integer, json, json_null, pk_uuid, text,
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
            ("users", text_null("staff_role")),
            ("users", big_integer("updated_at").default(0).take()),
            ("companies", text_null("account_number")),
            ("companies", text_null("account_key")),
            ("companies", json("tags").default("[]").take()),
            ("companies", text("tags_key").default("").take()),
            ("companies", uuid_null("rep_id")),
            ("companies", text_null("suspension_reason")),
            ("companies", json_null("billing_address")),
            ("companies", big_integer("updated_at").default(0).take()),
            ("memberships", boolean("has_all_locations").default(false).take()),
            ("invitations", boolean("has_all_locations").default(false).take()),
            ("registrations", uuid_null("rep_id")),
            ("logins", json_null("viewing")),
            ("events", uuid_null("api_key_id")),
            ("events", uuid_null("location_id")),
            ("events", uuid_null("registration_id")),
        ] {
            schema.alter_table(Table::alter().table(table).add_column(column).take()).await?;
        }
        for table in [api_keys(), notes()] {
            schema.create_table(table).await?;
        }
        for statement in [
            "UPDATE users SET staff_role = 'owner' WHERE kind = 'admin'",
            "UPDATE users SET updated_at = created_at",
            "UPDATE companies SET updated_at = created_at",
        ] {
            schema.get_connection().execute_unprepared(statement).await?;
        }
        let where_set = |table, on: &[&'static str], column| {
            index(table, on).and_where(Expr::col(column).is_not_null()).take()
        };
        for index in [
            index("users", &["updated_at", "id"]),
            where_set("users", &["staff_role"], "staff_role"),
            index("companies", &["updated_at", "id"]),
            index("companies", &["account_key"]).unique().take(),
            index("companies", &["rep_id"]),
            index("registrations", &["search_key", "id"]),
            index("registrations", &["stage", "search_key", "id"]),
            index("notes", &["company_id", "id"]),
            where_set("events", &["actor_id", "at"], "actor_id"),
            where_set("events", &["api_key_id", "at"], "api_key_id"),
        ] {
            schema.create_index(index).await?;
        }
        Ok(())
    }
}

fn api_keys() -> TableCreateStatement {
    table(
        "api_keys",
        [
            pk_uuid("id"),
            text("name"),
            text("role"),
            uuid_null("rep_id"),
            blob("secret_hash").unique_key().take(),
            integer("requests_per_minute"),
            big_integer("created_at"),
            big_integer_null("expires_at"),
            big_integer_null("last_used_at"),
            big_integer_null("revoked_at"),
        ],
    )
}

fn notes() -> TableCreateStatement {
    table(
        "notes",
        [
            pk_uuid("id"),
            uuid("company_id"),
            uuid_null("author_id"),
            uuid_null("api_key_id"),
            text("text"),
            big_integer("created_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}
