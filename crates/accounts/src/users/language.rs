//! Which language a person is addressed in: the one that they picked, or else their browser's.

use domain::Language;
use entity::{
    UserId,
    user::{Column, Entity, Model},
};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

/// Stores the language of the user's request, for later notifications that the user does not
/// trigger.
pub async fn note(tx: &Tx<'_>, user: &Model) -> Result<()> {
    match tx.portal.asked_language().filter(|&asked| user.seen_language != Some(asked)) {
        Some(asked) => set(&tx.db, user.id, Column::SeenLanguage, asked).await,
        None => Ok(()),
    }
}

pub(crate) async fn set(
    db: &impl ConnectionTrait,
    user: UserId,
    column: Column,
    language: Language,
) -> Result<()> {
    Entity::update_many()
        .col_expr(column, language.into())
        .filter(Column::Id.eq(user))
        .exec(db)
        .await?;
    Ok(())
}
