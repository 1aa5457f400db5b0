//! A window opens with its first hit and takes a fixed number.

use std::time::Duration;

use domain::Timestamp;
use entity::counter;
use sea_orm::{ConnectionTrait, EntityTrait, Statement};

use crate::{Error, Limit, Result, config::Count};

pub(super) struct Window {
    scope: String,
    max: i64,
    length: Duration,
    limit: Limit,
}

impl Window {
    pub fn new(scope: impl Into<String>, max: Count, length: Duration, limit: Limit) -> Self {
        Self { scope: scope.into(), max: max.get().into(), length, limit }
    }

    /// Takes one hit and says how long it is until another may be taken. A refused hit is not counted.
    pub async fn claim(
        self,
        db: &impl ConnectionTrait,
        subject: &[u8],
        now: Timestamp,
    ) -> Result<Duration> {
        let Self { scope, max, length, limit } = self;
        let statement = Statement::from_sql_and_values(
            db.get_database_backend(),
            "INSERT INTO counters (subject, scope, hits, resets_at) VALUES ($1, $2, 1, $3)
             ON CONFLICT (subject, scope) DO UPDATE SET
                 hits = CASE WHEN counters.resets_at <= $4 THEN 1 ELSE counters.hits + 1 END,
                 resets_at = CASE WHEN counters.resets_at <= $4 THEN $3 ELSE counters.resets_at END
             WHERE counters.resets_at <= $4 OR counters.hits < $5
             RETURNING *",
            [subject.into(), scope.as_str().into(), (now + length).into(), now.into(), max.into()],
        );
        match counter::Entity::find().from_raw_sql(statement).one(db).await? {
            Some(counter) if counter.hits < max => Ok(Duration::ZERO),
            Some(counter) => Ok(now.until(counter.resets_at)),
            None => {
                let full = counter::Entity::find_by_id((subject.to_vec(), scope)).one(db).await?;
                Err(Error::Limited {
                    limit,
                    wait: full.map_or(length, |full| now.until(full.resets_at)),
                })
            }
        }
    }
}
