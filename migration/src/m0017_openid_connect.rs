//! The OpenID Connect provider's clients, signing keys and grants.

use sea_orm_migration::{
    prelude::*,
    schema::{big_integer, blob, boolean, json, pk_uuid, text, text_null, uuid},
};

use crate::{index, owned_by, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for table in [clients(), keys(), grants(), spent_tokens()] {
            schema.create_table(table).await?;
        }
        for index in [
            index("oidc_grants", &["code_hash"]).unique().take(),
            index("oidc_grants", &["refresh_hash"]).unique().take(),
            index("oidc_grants", &["user_id", "client_id"]),
            index("oidc_grants", &["client_id"]),
            index("oidc_grants", &["expires_at"]),
        ] {
            schema.create_index(index).await?;
        }
        Ok(())
    }
}

fn clients() -> TableCreateStatement {
    table(
        "oidc_clients",
        [
            pk_uuid("id"),
            text("name"),
            blob("secret_hash"),
            json("redirect_uris"),
            json("logout_uris"),
            boolean("admits_anyone"),
            boolean("reuses_session"),
            big_integer("created_at"),
        ],
    )
}

fn keys() -> TableCreateStatement {
    table(
        "oidc_keys",
        [
            pk_uuid("id"),
            blob("sealed_key"),
            blob("modulus"),
            blob("exponent"),
            big_integer("signs_from"),
        ],
    )
}

fn grants() -> TableCreateStatement {
    table(
        "oidc_grants",
        [
            pk_uuid("id"),
            uuid("client_id"),
            uuid("user_id"),
            uuid("login_id"),
            blob("code_hash"),
            blob("refresh_hash"),
            text("redirect_uri"),
            text("scope"),
            text_null("nonce"),
            text_null("code_challenge"),
            boolean("has_second_factor"),
            big_integer("authenticated_at"),
            big_integer("created_at"),
            big_integer("expires_at"),
        ],
    )
    .foreign_key(&mut owned_by("oidc_clients", "client_id"))
    .foreign_key(&mut owned_by("users", "user_id"))
    .take()
}

fn spent_tokens() -> TableCreateStatement {
    table("spent_tokens", [blob("hash").primary_key().take(), big_integer("expires_at")])
}
