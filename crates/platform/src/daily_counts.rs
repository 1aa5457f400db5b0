//! The number of each day's events by kind and outcome, which the charts read.

use std::collections::BTreeMap;

use entity::daily_count::{Column, Entity, Model};
use sea_orm::{
    EntityTrait, ExprTrait, IntoActiveModel, QueryTrait,
    sea_query::{Expr, OnConflict},
};

/// What one transaction adds. Sorted, so that all transactions lock these rows in the same order.
#[derive(Default)]
pub(crate) struct DailyCounts(BTreeMap<(i64, u16, u16), Model>);

impl DailyCounts {
    pub fn add(&mut self, count: &Model) {
        let key = (count.day, count.kind as u16, count.outcome as u16);
        self.0.entry(key).or_insert(Model { events: 0, ..*count }).events += count.events;
    }

    pub fn iter(&self) -> impl Iterator<Item = &Model> {
        self.0.values()
    }

    /// The statement that adds them to the stored counts, unless there are none.
    pub fn addition(&self) -> Option<impl QueryTrait + use<>> {
        let sum = Expr::col((Entity, Column::Events)).add(Expr::col(("excluded", Column::Events)));
        let add = OnConflict::columns([Column::Day, Column::Kind, Column::Outcome])
            .value(Column::Events, sum)
            .to_owned();
        let rows = self.iter().cloned().map(IntoActiveModel::into_active_model);
        (!self.0.is_empty()).then(|| Entity::insert_many(rows).on_conflict(add))
    }
}
