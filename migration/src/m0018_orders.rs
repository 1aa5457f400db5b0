//! The copy of the store's orders, what is due on them, budgets and credit limits.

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
        for table in [orders(), details(), dues(), loads(), refreshes(), budgets(), credit_limits()]
        {
            schema.create_table(table).await?;
        }
        let where_set = |table, column| {
            index(table, &[column]).and_where(Expr::col(column).is_not_null()).take()
        };
        // These hold every column that a list filters by or a total adds up, so that neither has to
        // read the table.
        let covering = |table, name, on| columns(on).name(name).table(table).take();
        let listed = &[
            "company_id",
            "placed_at",
            "id",
            "location_id",
            "user_id",
            "status",
            "outstanding",
            "due_on",
            "search_key",
        ];
        let spent = &[
            "location_id",
            "status",
            "placed_at",
            "currency",
            "total",
            "shop_currency",
            "shop_total",
        ];
        let owed = &[
            "company_id",
            "location_id",
            "currency",
            "due_on",
            "amount",
            "shop_currency",
            "shop_amount",
        ];
        schema.create_index(covering("orders", "orders_for_lists", listed)).await?;
        schema.create_index(covering("orders", "orders_for_budgets", spent)).await?;
        schema.create_index(covering("order_dues", "order_dues_for_balances", owed)).await?;
        for column in ["user_id", "unmatched_location", "unmatched_contact", "recheck_at"] {
            schema.create_index(where_set("orders", column)).await?;
        }
        schema.create_index(index("orders", &["shopify_id"]).unique().take()).await?;
        schema.create_index(where_set("order_loads", "due_at")).await?;
        schema.create_index(index("budgets", &["company_id"])).await
    }
}

fn orders() -> TableCreateStatement {
    table(
        "orders",
        vec![
            pk_uuid("id"),
            text("shopify_id"),
            uuid("company_id"),
            uuid_null("location_id"),
            uuid_null("user_id"),
            text_null("unmatched_location"),
            text_null("unmatched_contact"),
            text("name"),
            text_null("po_number"),
            text("search_key"),
            text("status"),
            text_null("payment_status"),
            text_null("delivery_status"),
            text("currency"),
            big_integer("total"),
            big_integer("outstanding"),
            text("shop_currency"),
            big_integer("shop_total"),
            text_null("terms"),
            text_null("due_on"),
            big_integer("placed_at"),
            big_integer("changed_at"),
            big_integer("read_at"),
            big_integer_null("recheck_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}

fn details() -> TableCreateStatement {
    table("order_details", [pk_uuid("order_id"), json("details"), big_integer("changed_at")])
        .foreign_key(&mut owned_by("orders", "order_id"))
        .take()
}

fn dues() -> TableCreateStatement {
    table(
        "order_dues",
        [
            uuid("order_id"),
            integer("position"),
            uuid("company_id"),
            uuid_null("location_id"),
            text_null("due_on"),
            text("currency"),
            big_integer("amount"),
            text("shop_currency"),
            big_integer("shop_amount"),
        ],
    )
    .primary_key(&mut columns(&["order_id", "position"]))
    .foreign_key(&mut owned_by("orders", "order_id"))
    .take()
}

fn loads() -> TableCreateStatement {
    table(
        "order_loads",
        [
            pk_uuid("company_id"),
            text("shopify_id"),
            boolean("is_at_drafts"),
            text_null("cursor"),
            integer("attempts"),
            big_integer_null("due_at"),
        ],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}

fn refreshes() -> TableCreateStatement {
    table(
        "order_refreshes",
        [
            text("shopify_id").primary_key().take(),
            boolean("has_changed"),
            boolean("is_deleted"),
            big_integer("revision"),
            integer("attempts"),
            big_integer("due_at"),
        ],
    )
}

fn budgets() -> TableCreateStatement {
    table(
        "budgets",
        [
            pk_uuid("location_id"),
            uuid("company_id"),
            text("period"),
            text("currency"),
            big_integer("amount"),
            boolean("holds_orders"),
            boolean("is_holding"),
            integer("alerted_percent"),
            text("alerted_period"),
        ],
    )
    .foreign_key(&mut owned_by("locations", "location_id"))
    .take()
}

fn credit_limits() -> TableCreateStatement {
    table(
        "credit_limits",
        [pk_uuid("company_id"), text("currency"), big_integer("amount"), boolean("is_holding")],
    )
    .foreign_key(&mut owned_by("companies", "company_id"))
    .take()
}
