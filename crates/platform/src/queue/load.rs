//! How many jobs wait in each lane.

use domain::Timestamp;
use entity::job::{Column, Entity, Lane};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, sea_query::Expr};
use strum::IntoEnumIterator;

use crate::{Portal, Result};

#[derive(Debug)]
pub struct LaneLoad {
    pub lane: Lane,
    pub waiting: i64,
    pub oldest: Option<Timestamp>,
    pub failed: i64,
}

pub async fn measure(portal: &Portal) -> Result<Vec<LaneLoad>> {
    let mut lanes = Vec::new();
    for lane in Lane::iter() {
        let tally = async |which: Expr| {
            let jobs = Entity::find().select_only().filter(Column::Lane.eq(lane)).filter(which);
            let tally = jobs
                .expr(Column::Id.count())
                .expr(Column::CreatedAt.min())
                .into_tuple::<(i64, Option<Timestamp>)>();
            Result::<_>::Ok(tally.one(portal.reader()).await?.unwrap_or_default())
        };
        let ((waiting, oldest), (failed, _)) = (
            tally(Column::FailedAt.is_null()).await?,
            tally(Column::FailedAt.is_not_null()).await?,
        );
        lanes.push(LaneLoad { lane, waiting, oldest, failed });
    }
    Ok(lanes)
}
