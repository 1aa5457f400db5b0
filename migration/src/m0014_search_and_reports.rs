//! What finds a company or an application by its address, and the times that reports count.

use domain::{postal_address::Address, registration::Application};
use sea_orm_migration::{
    prelude::*,
    schema::{big_integer_null, text},
    sea_orm::prelude::Uuid,
};

#[derive(DeriveMigrationName)]
pub struct Migration;

/// The audit log has these times for as long as it keeps its events. The condition on `kind` that
/// looks redundant lets the index of a user's events be used.
const TIMES_FROM_EVENTS: [&str; 3] = [
    "UPDATE registrations SET verified_at = COALESCE((SELECT MIN(at) FROM events
        WHERE user_id = registrations.user_id AND kind NOT IN ('code_request', 'mail')
        AND kind || '' = 'verification' AND outcome || '' = 'succeeded'
        AND at >= registrations.created_at), created_at)
     WHERE stage IN ('awaiting_approval', 'rejected', 'confirmed')",
    "UPDATE registrations SET decided_at = (SELECT MIN(at) FROM events
        WHERE user_id = registrations.user_id AND kind NOT IN ('code_request', 'mail')
        AND (kind || '' = 'registration_approved' AND company_id = registrations.company_id
            OR kind || '' = 'registration_rejected' AND registrations.stage = 'rejected')
        AND at >= registrations.verified_at)
     WHERE stage IN ('rejected', 'confirmed')",
    "UPDATE companies SET activated_at = COALESCE((SELECT MIN(at) FROM events
        WHERE user_id IN (SELECT user_id FROM memberships WHERE company_id = companies.id)
        AND kind NOT IN ('code_request', 'mail') AND kind || '' = 'login'
        AND outcome || '' = 'succeeded' AND at >= companies.created_at), created_at)
     WHERE id IN (SELECT last_company_id FROM users)",
];

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        for (table, column) in [
            ("locations", text("search_key").default("").take()),
            ("locations", text("billing_search_key").default("").take()),
            ("registrations", big_integer_null("verified_at")),
            ("registrations", big_integer_null("decided_at")),
            ("companies", big_integer_null("activated_at")),
        ] {
            schema.alter_table(Table::alter().table(table).add_column(column).take()).await?;
        }
        let db = schema.get_connection();
        for statement in TIMES_FROM_EVENTS {
            db.execute_unprepared(statement).await?;
        }

        let columns = ["id", "name", "shipping_address", "billing_address"];
        for row in db.query_all(Query::select().columns(columns).from("locations")).await? {
            let (id, name, shipping, billing): (Uuid, String, Option<Address>, Option<Address>) =
                row.try_get_many_by_index()?;
            let [shipping, billing] =
                [shipping, billing].map(|it| it.map(|it| it.search_key()).unwrap_or_default());
            let mut keyed = Query::update();
            keyed
                .table("locations")
                .value("search_key", format!("{} {shipping}", domain::search_key(&name)))
                .value("billing_search_key", billing);
            db.execute(keyed.and_where(Expr::col("id").eq(id))).await?;
        }
        for row in db
            .query_all(Query::select().columns(["id", "application"]).from("registrations"))
            .await?
        {
            let (id, application): (Uuid, Application) = row.try_get_many_by_index()?;
            let mut keyed = Query::update();
            keyed.table("registrations").value("search_key", application.search_key());
            db.execute(keyed.and_where(Expr::col("id").eq(id))).await?;
        }
        Ok(())
    }
}
