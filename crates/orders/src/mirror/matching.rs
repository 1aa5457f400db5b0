//! Finding an order's location and buyer from their Shopify ids. An order can arrive before the
//! sync knows them, and is then matched after a later run.

use entity::{
    CompanyId, LocationId, UserId,
    order::{ActiveModel, Column, Entity, Model},
    order_due, shopify_contact, shopify_location,
};
use platform::{Result, Tx};
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select, Set,
    sea_query::Expr,
};
use shopify::orders::Purchaser;

pub(super) async fn apply(tx: &Tx<'_>, order: &mut Model, purchaser: Purchaser) -> Result<()> {
    let Purchaser { location, contact, .. } = purchaser;
    let link =
        locations(order.company_id).filter(shopify_location::Column::ShopifyId.eq(&location));
    match link.into_tuple::<(LocationId, String)>().one(&tx.db).await? {
        Some((id, _)) => order.location_id = Some(id),
        None => order.unmatched_location = Some(location),
    }
    if let Some(contact) = contact {
        let link =
            contacts(order.company_id).filter(shopify_contact::Column::ShopifyId.eq(&contact));
        order.user_id = link.into_tuple::<(UserId, String)>().one(&tx.db).await?.map(|it| it.0);
        order.unmatched_contact = order.user_id.is_none().then_some(contact);
    }
    Ok(())
}

/// Returns the locations that have gained orders.
pub(super) async fn catch_up(tx: &Tx<'_>, company: CompanyId) -> Result<Vec<LocationId>> {
    // Looks each id up in the small indexes of unmatched orders, and reads no other order.
    let is_awaited = |unmatched: Column, id: Expr| {
        let orders =
            Entity::find().select_only().column(unmatched).filter(unmatched.into_expr().eq(id));
        Expr::exists(orders.into_query())
    };
    let id = shopify_contact::Column::ShopifyId.into_expr();
    let found = contacts(company).filter(is_awaited(Column::UnmatchedContact, id));
    for (user, contact) in found.into_tuple::<(UserId, String)>().all(&tx.db).await? {
        let matched = ActiveModel {
            user_id: Set(Some(user)),
            unmatched_contact: Set(None),
            ..Default::default()
        };
        let orders =
            Entity::update_many().set(matched).filter(Column::UnmatchedContact.eq(contact));
        tx.db.change(orders).await?;
    }

    let id = shopify_location::Column::ShopifyId.into_expr();
    let found = locations(company).filter(is_awaited(Column::UnmatchedLocation, id));
    let found = found.into_tuple::<(LocationId, String)>().all(&tx.db).await?;
    for (location, shopify_id) in &found {
        let which = Column::UnmatchedLocation.eq(shopify_id);
        let ids = Entity::find().select_only().column(Column::Id).filter(which.clone());
        let dues = order_due::Entity::update_many()
            .col_expr(order_due::Column::LocationId, (*location).into())
            .filter(order_due::Column::OrderId.in_subquery(ids.into_query()));
        tx.db.change(dues).await?;
        let matched = ActiveModel {
            location_id: Set(Some(*location)),
            unmatched_location: Set(None),
            ..Default::default()
        };
        tx.db.change(Entity::update_many().set(matched).filter(which)).await?;
    }
    Ok(found.into_iter().map(|(location, _)| location).collect())
}

fn locations(company: CompanyId) -> Select<shopify_location::Entity> {
    use shopify_location::{Column, Entity};
    let ids = Entity::find().select_only().columns([Column::LocationId, Column::ShopifyId]);
    ids.filter(Column::CompanyId.eq(company))
}

fn contacts(company: CompanyId) -> Select<shopify_contact::Entity> {
    use shopify_contact::{Column, Entity};
    let ids = Entity::find().select_only().columns([Column::UserId, Column::ShopifyId]);
    ids.filter(Column::CompanyId.eq(company))
}
