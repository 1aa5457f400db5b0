//! A statement: every open amount, with its order.

use std::collections::HashMap;

use accounts::access::Member;
use domain::Name;
use entity::{
    LocationId, order,
    order_due::{Column, Model},
};
use platform::{Portal, Result};
use sea_orm::{
    ColumnTrait, EntityTrait, Order, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, Select, sea_query::NullOrdering,
};

use crate::{
    balance::{self, Owed},
    locations,
};

/// Many, so that nearly every statement prints as one page.
pub const PAGE_ITEMS: u64 = 250;

#[derive(Debug)]
pub struct Item {
    pub due: Model,
    pub order: order::Model,
    pub location: Option<Name>,
}

/// Its methods do not check access again.
pub struct Statement(Select<entity::order_due::Entity>);

impl Statement {
    /// Of the locations that the member sees, or of one of them.
    pub async fn open(portal: &Portal, member: &Member, only: Option<LocationId>) -> Result<Self> {
        let dues = balance::visible_dues(portal, member).await?;
        Ok(Self(dues.apply_if(only, |dues, id| dues.filter(Column::LocationId.eq(id)))))
    }

    pub async fn totals(&self, portal: &Portal) -> Result<Vec<Owed>> {
        balance::of_dues(portal, self.0.clone()).await
    }

    pub async fn count(&self, portal: &Portal) -> Result<u64> {
        Ok(self.0.clone().select_only().column(Column::CompanyId).count(portal.reader()).await?)
    }

    /// Pages count from 1.
    pub async fn page(&self, portal: &Portal, number: u32) -> Result<Vec<Item>> {
        let skipped = u64::from(number.saturating_sub(1)) * PAGE_ITEMS;
        let dues = self.sorted().offset(skipped).limit(PAGE_ITEMS);
        with_orders(portal, dues.all(portal.reader()).await?).await
    }

    /// Read at one moment, so that they add up. Pass them to [`with_orders`] in batches.
    pub async fn dues(&self, portal: &Portal) -> Result<Vec<Model>> {
        Ok(self.sorted().all(portal.reader()).await?)
    }

    fn sorted(&self) -> Select<entity::order_due::Entity> {
        (self.0.clone())
            .order_by_with_nulls(Column::DueOn, Order::Asc, NullOrdering::Last)
            .order_by_asc(Column::OrderId)
            .order_by_asc(Column::Position)
    }
}

pub async fn with_orders(portal: &Portal, dues: Vec<Model>) -> Result<Vec<Item>> {
    let ids = dues.iter().map(|due| due.order_id);
    let orders = order::Entity::find().filter(order::Column::Id.is_in(ids));
    let orders: HashMap<_, _> =
        orders.all(portal.reader()).await?.into_iter().map(|it| (it.id, it)).collect();
    let places: Vec<_> = dues.iter().map(|due| due.location_id).collect();
    let names = locations::names(portal, places).await?;
    let item = |due: Model| {
        let location = due.location_id.and_then(|id| names.get(&id).cloned());
        Some(Item { order: orders.get(&due.order_id)?.clone(), location, due })
    };
    Ok(dues.into_iter().filter_map(item).collect())
}
