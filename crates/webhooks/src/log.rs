//! An endpoint's delivery log, from which admins can redeliver messages.

use accounts::access::Admin;
use db::update;
use entity::{
    DeliveryId, EndpointId,
    event::{self, Kind},
    webhook_delivery::{Column, Entity, Model, State},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, events::Event, listing::Page};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait};

use crate::{
    delivery::{Schedule, queue},
    endpoints, message,
};

/// A member's record can list thousands of locations, and a page shows many bodies.
const SHOWN_CHARS: usize = 4000;

#[derive(Debug)]
pub struct Entry {
    pub delivery: Model,
    pub body: String,
}

/// One page of an endpoint's deliveries, newest first.
pub async fn page(
    portal: &Portal,
    admin: &Admin,
    endpoint: EndpointId,
    state: Option<State>,
    number: u32,
) -> Result<Page<Entry>> {
    admin.require(Permission::ManageWebhooks)?;
    let own = Entity::find().filter(Column::EndpointId.eq(endpoint));
    let own = own.apply_if(state, |own, state| own.filter(Column::State.eq(state)));
    let page = Page::of(portal, own.order_by_desc(Column::Id), number).await?;
    let events = event::Entity::find()
        .filter(event::Column::Id.is_in(page.rows.iter().map(|it| it.event_id)));
    let (events, mut entries) = (events.all(portal.reader()).await?, Vec::new());
    for delivery in page.rows.clone() {
        if let Some(event) = events.iter().find(|event| event.id == delivery.event_id) {
            let body = message::body(portal, &delivery.message_type, event).await?;
            let cut = body.chars().nth(SHOWN_CHARS).map(|_| '…');
            entries.push(Entry {
                body: body.chars().take(SHOWN_CHARS).chain(cut).collect(),
                delivery,
            });
        }
    }
    Ok(page.with_rows(entries))
}

/// Returns whether the endpoint's most recent attempted delivery failed.
pub async fn is_failing(portal: &Portal, endpoint: EndpointId) -> Result<bool> {
    let tried =
        Entity::find().filter(Column::EndpointId.eq(endpoint)).filter(Column::Attempts.gt(0));
    let latest = tried.order_by_desc(Column::Id).one(portal.reader()).await?;
    Ok(latest.is_some_and(|latest| latest.state != State::Delivered))
}

/// Queues the delivery again at once, with the same message id.
pub async fn redeliver(portal: &Portal, admin: &Admin, id: DeliveryId) -> Result<Model> {
    let tx = portal.write(admin, Permission::ManageWebhooks, Scope::Portal).await?;
    let delivery = Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    if endpoints::find(&tx.db, delivery.endpoint_id).await?.paused_at.is_some() {
        return Err(Error::Conflict(Rule::EndpointPaused));
    }
    let schedule =
        if delivery.state == State::Waiting { Schedule::OneMore } else { Schedule::Full };
    let (before, delivery) = (delivery.clone(), Model { state: State::Waiting, ..delivery });
    update(&tx.db, &before, delivery.clone()).await?;
    queue(&tx, std::slice::from_ref(&delivery), schedule).await?;
    tx.succeed(Event::new(Kind::WebhookRedelivered).noting(&delivery.message_type)).await?;
    Ok(delivery)
}
