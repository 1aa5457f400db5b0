//! Queueing and delivering mail. Features supply what it says, as a [`Content`].

mod content;
pub mod reader;
mod render;

use std::time::Duration;

use async_trait::async_trait;
use domain::{Email, Language, Timestamp};
use entity::{
    UserId,
    event::{Kind, Outcome},
    job::{self, Lane},
    user,
};
use serde::{Deserialize, Serialize};

pub use self::content::Content;
use crate::{
    Portal, Result, Tx,
    events::Event,
    queue::Job,
    retry::Failure,
    transport::{Delivery, Mailer},
};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Recipient {
    /// `None` if the address has no user yet.
    pub user_id: Option<UserId>,
    pub email: Email,
}

impl Recipient {
    pub fn user(id: UserId, email: &Email) -> Self {
        Self { user_id: Some(id), email: email.clone() }
    }

    pub fn of(user: &user::Model) -> Option<Self> {
        Some(Self::user(user.id, user.email.as_ref()?))
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Mail<C> {
    /// `None` makes the job do nothing. Such a job is queued to keep request timing equal.
    pub to: Option<Recipient>,
    #[serde(rename = "letter")]
    pub notification: C,
    /// The language of the request that caused this mail.
    #[serde(default)]
    pub language: Option<Language>,
    pub requested_at: Timestamp,
    pub expires_at: Timestamp,
}

impl<C> Mail<C> {
    pub fn user_id(&self) -> Option<UserId> {
        self.to.as_ref()?.user_id
    }
}

#[async_trait]
impl<C: Content> Job for Mail<C> {
    fn name() -> &'static str {
        "mail"
    }

    fn lane(&self) -> Lane {
        let single = if self.notification.is_awaited() { Lane::Codes } else { Lane::Mail };
        self.notification.bulk_lane().unwrap_or(single)
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        let Some(to) = &self.to else { return Ok(Outcome::Succeeded) };
        let user = reader::find(portal, to.user_id).await?;
        if let Some(reason) = user.as_ref().and_then(|user| self.notification.objection(user)) {
            return Err(Failure::Final(reason.to_owned()));
        }
        let portal =
            &portal.speaking(reader::language(user.as_ref(), &self.notification, self.language));
        let mail =
            render::render(portal, self).map_err(|error| Failure::Final(error.to_string()))?;
        match portal.mailer() {
            Mailer::Smtp(smtp) => {
                let (brand, has_failed_before) = (portal.brand(), row.last_error.is_some());
                smtp.send(
                    portal.clock(),
                    &brand.name,
                    &to.email,
                    mail,
                    self.lane(),
                    has_failed_before,
                )
                .await?;
            }
            Mailer::Local(inbox) => {
                inbox.keep(Delivery { to: (&to.email).into(), at: portal.now(), mail });
            }
        }
        Ok(Outcome::Succeeded)
    }

    fn event(&self) -> Option<Event> {
        let to = self.to.as_ref()?;
        let mut event =
            Event::new(Kind::Mail).addressed_to(&to.email).noting(&self.notification.name());
        event.user_id = to.user_id;
        Some(event)
    }

    async fn set_failed(&self, tx: &Tx<'_>, has_failed: bool) -> Result<()> {
        C::set_undeliverable(tx, self, has_failed).await
    }
}

/// How long to keep retrying a notification that has no expiring code or link.
pub const NOTICE_LIFETIME: Duration = Duration::from_hours(72);

impl Tx<'_> {
    /// Queues a notice to the user. Notices go by mail only, so a user with no e-mail address gets
    /// none.
    pub async fn notify(&self, user: &user::Model, notification: impl Content) -> Result<()> {
        self.send(Recipient::of(user), notification, self.now + NOTICE_LIFETIME).await
    }

    /// Queues a mail. With no recipient it queues a job that does nothing, so that timing does not
    /// reveal whether an account exists.
    pub async fn send(
        &self,
        to: Option<Recipient>,
        notification: impl Content,
        expires_at: Timestamp,
    ) -> Result<()> {
        let mail = Mail {
            to,
            notification,
            language: self.portal.asked_language(),
            requested_at: self.now,
            expires_at,
        };
        self.enqueue([mail], expires_at).await
    }
}
