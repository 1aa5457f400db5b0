//! The job that mails a welcome to one person, and notes what became of it.

use async_trait::async_trait;
use entity::{
    UserId, WelcomeId,
    event::Outcome,
    job::{self, Lane},
    user, welcome,
    welcome_recipient::{ActiveModel, Column, Entity, State},
};
use platform::{
    Permission, Portal, Result, Scope, System, Tx,
    mail::{Mail, Recipient},
    queue::Job,
    retry::Failure,
};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, Set, sea_query::Expr};
use serde::{Deserialize, Serialize};

use crate::{audience, notification::Notification, wording};

/// About half an hour of retries. Mails that wait hold up the pacer, and some mail servers put off
/// a dead domain for ever.
const MAX_ATTEMPTS: i32 = 12;

/// It holds only ids, so the mail has the text and the address as they are when it leaves.
#[derive(Serialize, Deserialize)]
pub(crate) struct DeliveryJob {
    pub welcome: WelcomeId,
    pub user: UserId,
}

#[async_trait]
impl Job for DeliveryJob {
    fn name() -> &'static str {
        "welcome_delivery"
    }

    fn lane(&self) -> Lane {
        Lane::Welcomes
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        let Some(mail) = self.mail(portal, row).await? else {
            // The pacer queues it again if the welcome goes on.
            portal.change(Entity::delete_many().filter(self.is_queued())).await?;
            return Ok(Outcome::Succeeded);
        };
        let (state, reason) = match mail.run(portal, row).await {
            Ok(_) => (State::Sent, None),
            Err(Failure::Undeliverable(reason)) => (State::Bounced, Some(db::storable(&reason))),
            Err(Failure::Final(reason)) => (State::Failed, Some(db::storable(&reason))),
            Err(Failure::Transient(reason)) if row.attempts >= MAX_ATTEMPTS => {
                (State::Failed, Some(db::storable(&reason)))
            }
            Err(passing) => return Err(passing),
        };
        // The job itself succeeds, because the welcome's page shows the failure and can retry it.
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Log).await?;
        self.end(&tx, state, reason.clone()).await?;
        if let Some(mut event) = mail.event() {
            event.detail = event
                .detail
                .map(|name| [name].into_iter().chain(reason).collect::<Vec<_>>().join(": "));
            tx.record(
                event,
                if state == State::Sent { Outcome::Succeeded } else { Outcome::Failed },
            )
            .await?;
        }
        tx.commit().await?;
        Ok(Outcome::Succeeded)
    }

    async fn set_failed(&self, tx: &Tx<'_>, has_failed: bool) -> Result<()> {
        if has_failed { self.end(tx, State::Failed, None).await } else { Ok(()) }
    }

    async fn discard(&self, tx: &Tx<'_>) -> Result<()> {
        self.end(tx, State::Failed, None).await
    }
}

impl DeliveryJob {
    /// `None` if it has been sent, the welcome is paused, or the person is no longer to get it.
    async fn mail(&self, portal: &Portal, row: &job::Model) -> Result<Option<Mail<Notification>>> {
        let db = portal.reader();
        let queued = Entity::find().filter(self.is_queued()).one(db).await?;
        let welcome = welcome::Entity::find_by_id(self.welcome).one(db).await?;
        let welcome = welcome.filter(|it| it.state == welcome::State::Sending && queued.is_some());
        let user = user::Entity::find_by_id(self.user).one(db).await?;
        let user = user.filter(|it| it.is_active() && it.email.is_some());
        let Some((welcome, user)) = welcome.zip(user) else { return Ok(None) };
        Ok(audience::company_of(db, &welcome, user.id).await?.map(|company| Mail {
            to: Recipient::of(&user),
            notification: Notification::new(
                wording::fill(&welcome, &user, company.name.as_str()),
                false,
            ),
            language: welcome.language,
            requested_at: row.created_at,
            expires_at: row.expires_at,
        }))
    }

    async fn end(&self, tx: &Tx<'_>, state: State, reason: Option<String>) -> Result<()> {
        let ended = ActiveModel {
            state: Set(state),
            reason: Set(reason),
            at: Set(tx.now),
            ..Default::default()
        };
        Ok(tx
            .db
            .change(Entity::update_many().set(ended).filter(self.is_queued()))
            .await
            .map(drop)?)
    }

    fn is_queued(&self) -> Expr {
        Column::WelcomeId
            .eq(self.welcome)
            .and(Column::UserId.eq(self.user))
            .and(Column::State.eq(State::Queued))
    }
}
