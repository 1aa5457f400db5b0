//! Turning events into deliveries.

use async_trait::async_trait;
use db::{Lookup, insert_all};
use entity::{
    DeliveryId,
    event::{self, Kind, Outcome},
    webhook_delivery::{self, State},
    webhook_endpoint,
};
use platform::{Result, Tx, events::Listener};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, Select};

use crate::{
    delivery::{Schedule, queue},
    message,
};

pub(crate) struct Subscriptions;

#[async_trait]
impl Listener for Subscriptions {
    async fn wants(&self, tx: &Tx<'_>, kind: Kind, _: Outcome) -> Result<bool> {
        Ok(message::is_announced(kind) && !listening(tx).await?.is_empty())
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        announce(tx, &listening(tx).await?, events).await
    }
}

async fn listening(tx: &Tx<'_>) -> Result<Vec<webhook_endpoint::Model>> {
    static ACTIVE: Lookup<Select<webhook_endpoint::Entity>> = Lookup::new(|| {
        webhook_endpoint::Entity::find().filter(webhook_endpoint::Column::PausedAt.is_null())
    });
    Ok(ACTIVE.all_during(&tx.db, &[]).await?)
}

/// Queues each event's messages for the endpoints that have subscribed to them.
async fn announce(
    tx: &Tx<'_>,
    endpoints: &[webhook_endpoint::Model],
    events: &[event::Model],
) -> Result<()> {
    let mut deliveries = Vec::new();
    for event in events {
        for (topic, message_type) in message::types_of(event) {
            let subscribed = endpoints.iter().filter(|endpoint| endpoint.topics.0.contains(&topic));
            deliveries.extend(subscribed.map(|endpoint| webhook_delivery::Model {
                id: DeliveryId::generate(),
                endpoint_id: endpoint.id,
                event_id: event.id,
                message_type: message_type.to_owned(),
                state: State::Waiting,
                attempts: 0,
                last_result: None,
                created_at: tx.now,
                attempted_at: None,
            }));
        }
    }
    queue(tx, &deliveries, Schedule::Full).await?;
    Ok(insert_all(&tx.db, deliveries.into_iter().map(IntoActiveModel::into_active_model)).await?)
}
