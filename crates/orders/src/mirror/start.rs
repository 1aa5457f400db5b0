//! Adjusting the copy to a new store or to other scopes.

use accounts::shop::ShopApi;
use db::insert_all;
use domain::money::Currency;
use entity::{CompanyId, order, order_details, order_load, order_refresh, shopify_company};
use platform::{Tx, storage::prune};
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
    let is_other_store = former.domain.as_ref() != Some(&mirror.api.shop.domain);
    if is_other_store {
        prune::<order::Entity>(portal, Condition::all()).await?;
    } else if former.access.drafts && !access.drafts {
        prune::<order::Entity>(portal, order::Column::Status.is_in(order::Status::DRAFTS)).await?;
    }
    if access.variants && !former.access.variants {
        prune::<order_details::Entity>(portal, Condition::all()).await?;
    }

    let mut write = mirror.write().await?;
    if is_other_store {
        write.tx.db.change(order_refresh::Entity::delete_many()).await?;
    }
    if is_other_store || !access.orders || reveals_more(access, former.access) {
        restart_loads(&write.tx, access).await?;
        write.state.pass =
            access.orders.then(|| pass::after(write.tx.now, mirror.api.pass_interval));
    }
    let domain = Some(mirror.api.shop.domain.clone());
    write.state = State { domain, is_demo: false, access, currency, ..write.state };
    write.succeed().await?;
    Ok(holds::release_outdated(portal).await?)
}

/// Whether the copy lacks something that a load would now bring. Totals are hidden during a load.
fn reveals_more(now: Access, before: Access) -> bool {
    let loaded = |it: Access| [it.orders, it.history, it.terms, it.drafts];
    loaded(now).into_iter().zip(loaded(before)).any(|(has, had)| has && !had)
}

async fn restart_loads(tx: &Tx<'_>, access: Access) -> Result<(), Stop> {
    tx.db.change(order_load::Entity::delete_many()).await?;
    if access.orders {
        let links = shopify_company::Entity::find()
            .select_only()
            .columns([shopify_company::Column::CompanyId, shopify_company::Column::ShopifyId]);
        let links: Vec<(CompanyId, String)> = links.into_tuple().all(&tx.db).await?;
        let loads = links.into_iter().map(|(id, shopify_id)| load::new(id, shopify_id, tx.now));
        insert_all(&tx.db, loads.map(IntoActiveModel::into_active_model).collect::<Vec<_>>())
            .await?;
    }
    Ok(())
}
