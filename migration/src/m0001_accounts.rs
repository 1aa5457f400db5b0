//! Users, companies and how the one becomes the other's member.

use sea_orm_migration::{
    prelude::*,
    schema::{
        big_integer, big_integer_null, blob, blob_null, boolean, json, json_null, pk_uuid, text,
        text_null, text_uniq, uuid, uuid_null,
    },
};

use crate::{columns, index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for table in [
            users(),
            companies(),
            locations(),
            memberships(),
            assignments(),
            registrations(),
            links(),
        ] {
            schema.create_table(table).await?;
        }
        for index in [
            index("users", &["search_key", "id"]),
            index("companies", &["search_key", "id"]),
            index("locations", &["company_id"]),
            index("memberships", &["role", "company_id", "user_id"]),
            index("memberships", &["user_id"]),
            index("location_assignments", &["company_id", "user_id"]),
            index("location_assignments", &["user_id"]),
            index("registrations", &["user_id"]),
            index("registrations", &["stage", "id"]),
            index("verification_links", &["registration_id"]),
        ] {
            schema.create_index(index).await?;
        }
        Ok(())
    }
}

fn users() -> TableCreateStatement {
    table(
        "users",
        [
            pk_uuid("id"),
            text("kind"),
            // Nullable, because SQLite can drop NOT NULL only by rebuilding the table.
            text_null("email").unique_key().take(),
            text_null("first_name"),
            text_null("last_name"),
            text("search_key"),
            text_null("mobile_number"),
            boolean("is_placeholder"),
            big_integer_null("verified_at"),
            big_integer_null("disabled_at"),
            big_integer_null("deleted_at"),
            big_integer_null("erased_at"),
            uuid_null("last_company_id"),
            big_integer("created_at"),
        ],
    )
}

fn companies() -> TableCreateStatement {
    table(
        "companies",
        [
            pk_uuid("id"),
            text("name"),
            text_uniq("name_key"),
            text("search_key"),
            text_uniq("slug"),
            text("status"),
            text("origin"),
            big_integer("created_at"),
        ],
    )
}

fn locations() -> TableCreateStatement {
    table(
        "locations",
        [
            pk_uuid("id"),
            uuid("company_id"),
            text("name"),
            json_null("shipping_address"),
            json_null("billing_address"),
            text_null("payment_terms_id"),
            big_integer("created_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}

fn memberships() -> TableCreateStatement {
    table(
        "memberships",
        [
            uuid("company_id"),
            uuid("user_id"),
            text("role"),
            boolean("is_main_contact"),
            big_integer("created_at"),
        ],
    )
    .primary_key(&mut columns(&["company_id", "user_id"]))
    .foreign_key(&mut owned_by("companies", "company_id"))
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}

fn assignments() -> TableCreateStatement {
    table("location_assignments", [uuid("location_id"), uuid("user_id"), uuid("company_id")])
        .primary_key(&mut columns(&["location_id", "user_id"]))
        .foreign_key(&mut owned_by("locations", "location_id"))
        .foreign_key(
            ForeignKey::create()
                .from("location_assignments", ("company_id", "user_id"))
                .to("memberships", ("company_id", "user_id"))
                .on_delete(ForeignKeyAction::Cascade),
        )
        .take()
}

fn registrations() -> TableCreateStatement {
    table(
        "registrations",
        [
            pk_uuid("id"),
            uuid("user_id"),
            json("application"),
            text("stage"),
            blob_null("fingerprint").unique_key().take(),
            uuid_null("company_id"),
            text_null("rejection_reason"),
            text("search_key"),
            big_integer("created_at"),
            big_integer("link_sent_at"),
        ],
    )
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}

fn links() -> TableCreateStatement {
    table(
        "verification_links",
        [
            blob("token_hash").primary_key().take(),
            uuid("registration_id"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("registrations", "registration_id"))
    .take()
}
