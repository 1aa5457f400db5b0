//! An invitation may have no sender, because an API key can send one.

use sea_orm_migration::{prelude::*, schema::uuid_null};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, schema: &SchemaManager) -> Result<(), DbErr> {
        // A new column, because SQLite cannot make an existing one nullable.
        let alter = || Table::alter().table("invitations").take();
        schema.alter_table(alter().add_column(uuid_null("sender_id")).take()).await?;
        let copy = "UPDATE invitations SET sender_id = sent_by";
        schema.get_connection().execute_unprepared(copy).await?;
        schema.alter_table(alter().drop_column("sent_by").take()).await
    }
}
