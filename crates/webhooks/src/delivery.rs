//! Makes one webhook delivery attempt and schedules the retry.

use std::time::Duration;

use async_trait::async_trait;
use db::storable;
use entity::{
    DeliveryId, EndpointId,
    event::{self, Kind, Outcome},
    job::{self, Lane},
    webhook_delivery::{ActiveModel, Column, Entity, Model, State},
    webhook_endpoint as endpoint,
};
use outbound::{
    Secret,
    hooks::{Answer, Message, WebhookClient},
};
use platform::{
    Permission, Portal, Result, Scope, System, Tx, events::Event, queue::Job, retry::Failure,
};
use sea_orm::{ColumnTrait, EntityTrait, NotSet, QueryFilter, Set};
use serde::{Deserialize, Serialize};

use crate::message;

/// The retry delays that the Standard Webhooks specification suggests: ten attempts in three days.
const WAITS: [Duration; 9] = [
    Duration::from_secs(5),
    Duration::from_mins(5),
    Duration::from_mins(30),
    Duration::from_hours(2),
    Duration::from_hours(5),
    Duration::from_hours(10),
    Duration::from_hours(14),
    Duration::from_hours(20),
    Duration::from_hours(24),
];
/// How long a delivery job lives. It covers all retries, even if the server was down for a while.
const LIFETIME: Duration = Duration::from_hours(30 * 24);
/// The receiver wants no more messages.
const GONE: u16 = 410;

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Schedule {
    Full,
    /// A single extra attempt, in addition to the retries that are already queued.
    OneMore,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct DeliveryJob {
    id: DeliveryId,
    schedule: Schedule,
    #[serde(default)]
    endpoint_id: Option<EndpointId>,
}

#[async_trait]
impl Job for DeliveryJob {
    fn name() -> &'static str {
        "webhook"
    }

    fn lane(&self) -> Lane {
        Lane::Webhooks
    }

    fn partition_key(&self) -> Option<String> {
        self.endpoint_id.map(|id| id.to_string())
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        attempt(portal, self.id, self.schedule, row.attempts).await.map(|()| Outcome::Succeeded)
    }
}

pub(crate) async fn queue(tx: &Tx<'_>, deliveries: &[Model], schedule: Schedule) -> Result<()> {
    let job = |it: &Model| DeliveryJob { id: it.id, schedule, endpoint_id: Some(it.endpoint_id) };
    tx.enqueue(deliveries.iter().map(job).collect::<Vec<_>>(), tx.now + LIFETIME).await
}

/// Makes attempt `number`, counted from 1. A permanent failure returns `Ok`, so it shows in the
/// endpoint's log rather than as a failed job.
async fn attempt(
    portal: &Portal,
    id: DeliveryId,
    schedule: Schedule,
    number: i32,
) -> Result<(), Failure> {
    let Some((delivery, endpoint, event)) = load(portal, id).await? else { return Ok(()) };
    let answer = if endpoint.paused_at.is_some() {
        Err(outbound::Failure::Refused("the endpoint is paused".to_owned()))
    } else {
        let secrets = signing_secrets(portal, &endpoint)?;
        let (id, body) = (
            format!("msg_{id}"),
            Box::pin(message::body(portal, &delivery.message_type, &event)).await?,
        );
        let message = Message { id: &id, unix_seconds: portal.now().millis() / 1000, body: &body };
        portal.state::<WebhookClient>()?.deliver(&endpoint.url, &secrets, message).await
    };
    let is_gone = matches!(answer, Ok(Answer { status: GONE, .. }));
    let (is_delivered, may_pass, asked_wait, result) = match answer {
        Ok(Answer { status, retry_after }) => {
            ((200..300).contains(&status), !is_gone, retry_after, format!("HTTP {status}"))
        }
        Err(failure) => (false, failure.is_transient(), failure.retry_after(), failure.to_string()),
    };
    let wait = usize::try_from(number - 1).ok().and_then(|index| WAITS.get(index));
    let (state, wait) = match (schedule, wait) {
        _ if is_delivered => (Set(State::Delivered), None),
        (Schedule::OneMore, _) if may_pass => (NotSet, None),
        (Schedule::Full, Some(_)) if may_pass => (NotSet, wait),
        _ => (Set(State::Failed), None),
    };
    let change = ActiveModel {
        state,
        attempts: Set(delivery.attempts + 1),
        last_result: Set(Some(storable(&result))),
        attempted_at: Set(Some(portal.now())),
        ..Default::default()
    };
    store(portal, id, change, is_gone.then_some(&endpoint)).await?;
    wait.map_or(Ok(()), |&wait| {
        // Add up to 10% jitter, so that a recovering receiver does not get all retries at once.
        let wait = wait.mul_f64(rand::random_range(0.9..=1.0));
        Err(Failure::Later { reason: result, not_before: wait.max(asked_wait.unwrap_or_default()) })
    })
}

fn signing_secrets(portal: &Portal, endpoint: &endpoint::Model) -> Result<Vec<Secret>> {
    let previous =
        endpoint.rotation_ends_at(portal.now()).and(endpoint.sealed_previous_secret.as_ref());
    let sealed = std::iter::once(&endpoint.sealed_secret).chain(previous);
    sealed.map(|sealed| Ok(portal.key().open(sealed)?)).collect()
}

/// Returns `None` if the delivery is no longer waiting, or its endpoint or event was deleted.
async fn load(
    portal: &Portal,
    id: DeliveryId,
) -> Result<Option<(Model, endpoint::Model, event::Model)>> {
    let (db, waiting) =
        (portal.reader(), Entity::find_by_id(id).filter(Column::State.eq(State::Waiting)));
    let Some(delivery) = waiting.one(db).await? else { return Ok(None) };
    let endpoint = endpoint::Entity::find_by_id(delivery.endpoint_id).one(db).await?;
    let event = event::Entity::find_by_id(delivery.event_id).one(db).await?;
    Ok(endpoint.zip(event).map(|(endpoint, event)| (delivery, endpoint, event)))
}

async fn store(
    portal: &Portal,
    id: DeliveryId,
    change: ActiveModel,
    gone: Option<&endpoint::Model>,
) -> Result<()> {
    let scope = if gone.is_some() { Scope::Portal } else { Scope::Log };
    let tx = portal.write(&System, Permission::RunBackgroundWork, scope).await?;
    Entity::update_many().set(change).filter(Column::Id.eq(id)).exec(&tx.db).await?;
    if let Some(gone) = gone {
        let paused =
            endpoint::Entity::update_many().col_expr(endpoint::Column::PausedAt, tx.now.into());
        paused.filter(endpoint::Column::Id.eq(gone.id)).exec(&tx.db).await?;
        let event = Event::new(Kind::WebhookChanged).noting(&crate::endpoints::host(gone));
        tx.record(event, Outcome::Succeeded).await?;
    }
    tx.commit().await
}
