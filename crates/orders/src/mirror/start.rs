//! Starting over, for a new store or with other scopes.

use accounts::shop::ShopApi;
use db::insert_all;
use domain::money::Currency;
use entity::{CompanyId, order, order_details, order_load, order_refresh, shopify_company};
use platform::storage::prune;
use sea_orm::{ColumnTrait, Condition, EntityTrait, IntoActiveModel, QuerySelect};
use shopify::orders::Access;

use super::{
    lease::{Mirror, Stop},
    load, pass,
};
use crate::{holds, state::State};

/// A portal whose app has never been able to read orders stores nothing about them.
pub(super) fn is_needed(state: &State, api: &ShopApi) -> bool {
    let is_other_store = state.domain.as_ref().is_some_and(|domain| *domain != api.shop.domain);
    state.is_demo || is_other_store || state.access != Access::of(&api.shop)
}

pub(super) async fn if_needed(mirror: &Mirror<'_>) -> Result<(), Stop> {
    let (portal, access) = (mirror.portal, mirror.access);
    let former = State::load(portal.reader()).await?;
    if !is_needed(&former, &mirror.api) {
        return Ok(());
    }
    let mut currency = None;
    if access.orders {
        currency = Some(Currency::of_store(&mirror.api.client.shop_currency().await?));
    }
    if former.domain.as_ref() != Some(&mirror.api.shop.domain) {
        prune::<order::Entity>(portal, Condition::all()).await?;
    } else if former.access.drafts && !access.drafts {
        prune::<order::Entity>(portal, order::Column::Status.is_in(order::Status::DRAFTS)).await?;
    }
    if access.variants && !former.access.variants {
        prune::<order_details::Entity>(portal, Condition::all()).await?;
    }

    let mut write = mirror.write().await?;
    let (db, now) = (&write.tx.db, write.tx.now);
    db.change(order_refresh::Entity::delete_many()).await?;
    db.change(order_load::Entity::delete_many()).await?;
    if access.orders {
        let links = shopify_company::Entity::find()
            .select_only()
            .columns([shopify_company::Column::CompanyId, shopify_company::Column::ShopifyId]);
        let links: Vec<(CompanyId, String)> = links.into_tuple().all(db).await?;
        let loads = links.into_iter().map(|(id, shopify_id)| load::new(id, shopify_id, now));
        insert_all(db, loads.map(IntoActiveModel::into_active_model).collect::<Vec<_>>()).await?;
    }
    write.state = State {
        domain: Some(mirror.api.shop.domain.clone()),
        is_demo: false,
        access,
        currency,
        pass: access.orders.then(|| pass::after(now, mirror.api.pass_interval)),
        ..write.state
    };
    write.succeed().await?;
    Ok(holds::release_outdated(portal).await?)
}
