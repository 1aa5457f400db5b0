//! How far the copy has got, for the merchant.

use accounts::{access::Admin, shop};
use domain::Timestamp;
use entity::{order, order_load};
use platform::{Permission, Portal, Result, listing::Total};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use shopify::orders::{Access, missing_scopes};

use crate::state::State;

/// Counting more would slow the page.
const MAX_COUNTED: u64 = 100_000;

#[derive(Debug)]
pub struct Progress {
    pub is_on: bool,
    /// The scopes with which more could be shown.
    pub missing_scopes: Vec<&'static str>,
    pub companies: u64,
    /// How many of them have all their orders.
    pub loaded: u64,
    pub orders: Total,
    /// Every change before this time has been looked for.
    pub compared_at: Option<Timestamp>,
    pub trouble: Option<String>,
}

pub async fn get(portal: &Portal, admin: &Admin) -> Result<Progress> {
    admin.require(Permission::ManageSync)?;
    let (db, state) = (portal.reader(), State::load(portal.reader()).await?);
    let shop = shop::api(portal).await?.map(|api| api.shop);
    let loads = order_load::Entity::find();
    let waiting = loads.clone().filter(order_load::Column::DueAt.is_not_null()).count(db).await?;
    let companies = loads.count(db).await?;
    Ok(Progress {
        is_on: shop.as_ref().map_or(state.access, Access::of).orders,
        missing_scopes: shop.as_ref().map(missing_scopes).unwrap_or_default(),
        companies,
        loaded: companies.saturating_sub(waiting),
        orders: Total::of(portal, order::Entity::find(), Some(MAX_COUNTED)).await?,
        compared_at: state.pass.map(|pass| pass.complete_until),
        trouble: state.trouble,
    })
}
