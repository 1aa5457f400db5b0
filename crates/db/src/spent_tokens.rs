//! Marks a one-time token as used, without waiting for the write lock.
//!
//! SQLite has one writer for each file, so there the marks are in a second file. It holds only the
//! last few minutes, and needs no backup.

use entity::spent_token::{Column, Entity, Model};
use sea_orm::{DbErr, EntityTrait, IntoActiveModel, sea_query::OnConflict};

use crate::{Database, Engine, errors::failed, sqlite};

impl Database {
    /// Returns whether this was the token's first use, on any node. `now` is in milliseconds.
    pub async fn spend(&self, token: Model, now: i64) -> Result<bool, DbErr> {
        let Engine::Sqlite(file) = &self.engine else {
            let first = OnConflict::column(Column::Hash).do_nothing().to_owned();
            let insert = Entity::insert(token.into_active_model()).on_conflict(first);
            return Ok(self.take_urgently().await?.change(insert).await? == 1);
        };
        let file = file.clone();
        let spent = tokio::task::spawn_blocking(move || {
            file.spent_tokens.spend(&sqlite::sibling(&file.path, "-spent"), &token, now)
        });
        spent.await.map_err(|error| DbErr::Custom(error.to_string()))?.map_err(failed)
    }
}
