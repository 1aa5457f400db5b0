//! Trying a welcome, starting it and pausing it.

use std::time::Duration;

use accounts::access::Admin;
use db::update;
use domain::{Email, PostedVersion};
use entity::{
    WelcomeId,
    event::Kind,
    welcome::{Column, Entity, Model, State},
    welcome_recipient as recipient,
};
use platform::{
    Error, Portal, Result, Rule,
    events::Event,
    limits::RateLimit,
    mail::{NOTICE_LIFETIME, Recipient},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{
    audience,
    drafts::{self, begin, in_state},
    notification::{NAME, Notification},
    pacer::PacerJob,
    queries, wording,
};

const TEST_LIFETIME: Duration = Duration::from_hours(1);

/// Queues the welcome for the admin, with their own name in it, and returns their address.
pub async fn send_test(portal: &Portal, admin: &Admin, id: WelcomeId) -> Result<Email> {
    let (welcome, user) = (queries::find(portal, admin, id).await?, admin.identity()?.user());
    let company =
        queries::first_recipient(portal, &welcome).await?.map(|(_, company)| company.name);
    let company = company.map_or_else(|| portal.brand().name.clone(), |it| it.to_string());
    let to = Recipient::of(user).ok_or(Error::Conflict(Rule::NeedsEmail))?;
    let (tx, email) = (begin(portal, admin).await?, to.email.clone());
    RateLimit::new(portal, &email, NAME).claim_send(&tx).await?;
    tx.send(
        Some(to),
        Notification::new(wording::fill(&welcome, user, &company), true),
        tx.now + TEST_LIFETIME,
    )
    .await?;
    tx.commit().await.map(|()| email)
}

/// Starts a draft, or goes on with a welcome. Those whose mail has failed are tried again, but
/// last, so that a run of refused addresses cannot hold up the rest.
pub async fn start(
    portal: &Portal,
    admin: &Admin,
    id: WelcomeId,
    seen: &PostedVersion,
) -> Result<()> {
    let draft = Some(queries::find(portal, admin, id).await?).filter(|it| it.state == State::Draft);
    // Asked before the lock is taken, because it may read every user.
    if let Some(draft) = draft
        && !audience::waiting(&draft).exists(portal.reader()).await?
    {
        return Err(Error::Conflict(Rule::NoRecipients));
    }
    let tx = begin(portal, admin).await?;
    let before = in_state(&tx.db, id, &[State::Draft, State::Paused, State::Finished]).await?;
    drafts::version(&before).check(seen).map_err(|_| Error::Conflict(Rule::Outdated))?;
    if Entity::find().filter(Column::State.eq(State::Sending)).exists(&tx.db).await? {
        return Err(Error::Conflict(Rule::WelcomeSending));
    }
    let own = recipient::Entity::delete_many().filter(recipient::Column::WelcomeId.eq(id));
    tx.db.change(own.filter(recipient::Column::State.eq(recipient::State::Failed))).await?;
    let (run, started_at) = (before.run + 1, before.started_at.or(Some(tx.now)));
    update(&tx.db, &before, Model { state: State::Sending, run, started_at, ..before.clone() })
        .await?;
    tx.enqueue([PacerJob { id, run, began_after: before.cursor }], tx.now + NOTICE_LIFETIME)
        .await?;
    tx.succeed(Event::new(Kind::WelcomeStarted).noting(&before.subject)).await
}

pub async fn pause(portal: &Portal, admin: &Admin, id: WelcomeId) -> Result<()> {
    let tx = begin(portal, admin).await?;
    let before = in_state(&tx.db, id, &[State::Sending]).await?;
    update(&tx.db, &before, Model { state: State::Paused, ..before.clone() }).await?;
    tx.succeed(Event::new(Kind::WelcomePaused).noting(&before.subject)).await
}
