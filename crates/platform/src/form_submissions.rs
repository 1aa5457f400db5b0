//! Runs a form post once. A repeat, such as the second of a double click, gets the first one's
//! result. An API request with an `Idempotency-Key` is run once in the same way.

use std::time::Duration;

use entity::form_submission::{Column, Entity, Model};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, sea_query::OnConflict};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Portal, Result};

/// How long an identical post counts as a repeat. Longer than a request may run.
const REPEAT_WINDOW: Duration = Duration::from_mins(1);
const POLL_INTERVAL: Duration = Duration::from_millis(50);

pub enum Submission<T> {
    First(Claim),
    Repeat(T),
}

/// The exclusive right to process a form post. Repeats wait until it is completed or released.
pub struct Claim {
    key_hash: Vec<u8>,
}

/// Claims the post, or returns the result of an identical earlier one. `body` includes the form's
/// token, so the same values entered in two forms count as different posts.
pub async fn begin<T: DeserializeOwned>(
    portal: &Portal,
    path: &str,
    body: &[u8],
) -> Result<Submission<T>> {
    let key_hash = key_hash(portal, path, body);
    loop {
        if let Some(result) = result_by_key(portal, &key_hash).await? {
            return Ok(Submission::Repeat(result));
        }
        if claim(portal, &key_hash).await? {
            return Ok(Submission::First(Claim { key_hash }));
        }
        tokio::time::sleep(POLL_INTERVAL).await;
    }
}

/// Returns the result of an identical earlier post, waiting for it if it is still running.
pub async fn result<T: DeserializeOwned>(
    portal: &Portal,
    path: &str,
    body: &[u8],
) -> Result<Option<T>> {
    result_by_key(portal, &key_hash(portal, path, body)).await
}

async fn result_by_key<T: DeserializeOwned>(portal: &Portal, key_hash: &[u8]) -> Result<Option<T>> {
    let post = Entity::find_by_id(key_hash);
    loop {
        let live = post.clone().filter(Column::ExpiresAt.gt(portal.now()));
        match live.one(portal.reader()).await?.map(|row| row.sealed_result) {
            None => return Ok(None),
            Some(None) => tokio::time::sleep(POLL_INTERVAL).await,
            Some(Some(sealed)) => return Ok(Some(portal.key().open(&sealed)?)),
        }
    }
}

fn key_hash(portal: &Portal, path: &str, body: &[u8]) -> Vec<u8> {
    portal.key().digest("form", &[path, &String::from_utf8_lossy(body)])
}

/// One statement, so that only one of several parallel posts wins, on any node.
async fn claim(portal: &Portal, key_hash: &[u8]) -> Result<bool> {
    let now = portal.now();
    let row =
        Model { key_hash: key_hash.to_vec(), sealed_result: None, expires_at: now + REPEAT_WINDOW };
    let if_expired = OnConflict::column(Column::KeyHash)
        .update_columns([Column::SealedResult, Column::ExpiresAt])
        .action_and_where(Column::ExpiresAt.lte(now))
        .to_owned();
    Ok(portal.change(Entity::insert(row.into_active_model()).on_conflict(if_expired)).await? == 1)
}

impl Claim {
    pub async fn complete(self, portal: &Portal, result: &(impl Serialize + Sync)) -> Result<()> {
        self.complete_for(portal, result, REPEAT_WINDOW).await
    }

    /// Stores the result, which repeats get for this long.
    pub async fn complete_for(
        self,
        portal: &Portal,
        result: &(impl Serialize + Sync),
        kept: Duration,
    ) -> Result<()> {
        let stored = Entity::update_many()
            .col_expr(Column::SealedResult, portal.key().seal(result)?.into())
            .col_expr(Column::ExpiresAt, (portal.now() + kept).into())
            .filter(Column::KeyHash.eq(self.key_hash));
        portal.change(stored).await.map(drop)
    }

    /// Gives up the claim without a result, so that the post (a refused one, say) can be sent
    /// again.
    pub async fn release(self, portal: &Portal) -> Result<()> {
        portal.change(Entity::delete_by_id(self.key_hash)).await.map(drop)
    }
}
