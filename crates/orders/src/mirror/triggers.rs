//! What the Shopify sync passes on: webhooks about orders, and the end of a company's run.

use accounts::shop::ShopListener;
use async_trait::async_trait;
use db::upsert;
use entity::{CompanyId, order, order_load, order_refresh, shopify_company};
use platform::{
    Portal, Result, Tx,
    signals::{self, Signal},
};
use sea_orm::{
    ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, SelectExt, sea_query::OnConflict,
};
use shopify::webhook::OrderEvent;

use super::{WAKE, load, matching, refresh};
use crate::{holds, state::State};

pub(crate) struct Triggers;

#[async_trait]
impl ShopListener for Triggers {
    async fn order_changed(&self, portal: &Portal, event: &OrderEvent) -> Result<()> {
        use order_refresh::{Column, Entity, Model};
        let stored = order::Entity::find().filter(order::Column::ShopifyId.eq(&event.id));
        if event.is_retail && !stored.exists(portal.reader()).await?
            || !State::load(portal.reader()).await?.access.orders
        {
            return Ok(());
        }
        let request = Model {
            is_deleted: event.is_deleted,
            ..refresh::new(event.id.clone(), true, portal.now())
        };
        // A late webhook about an earlier change must not take back a deletion.
        let renewed = [Column::HasChanged, Column::Revision].into_iter();
        let if_queued = OnConflict::column(Column::ShopifyId)
            .update_columns(renewed.chain(event.is_deleted.then_some(Column::IsDeleted)))
            .to_owned();
        portal.change(Entity::insert(request.into_active_model()).on_conflict(if_queued)).await?;
        signals::send(portal, Signal::for_feature(WAKE.feature, serde_json::Value::Null)).await;
        Ok(())
    }

    async fn company_synced(&self, tx: &Tx<'_>, company: CompanyId) -> Result<()> {
        if !State::load(&tx.db).await?.access.orders {
            return Ok(());
        }
        let Some(link) = shopify_company::Entity::find_by_id(company).one(&tx.db).await? else {
            return Ok(());
        };
        let load = order_load::Entity::find_by_id(company).one(&tx.db).await?;
        if load.is_none_or(|load| load.shopify_id != link.shopify_id) {
            upsert(&tx.db, load::new(company, link.shopify_id, tx.now)).await?;
            tx.signal_on_commit(WAKE.feature);
        }
        let matched = matching::catch_up(tx, company).await?;
        if matched.is_empty() { Ok(()) } else { holds::check(tx, company, &matched).await }
    }
}
