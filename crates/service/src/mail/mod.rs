//! Mail: what is said, how it is rendered, and how it leaves.

mod inbox;
mod smtp;
mod templates;

use domain::{Code, Email, Panel, Timestamp};
use entity::{UserId, event::Kind, job::Lane, user};
use serde::{Deserialize, Serialize};

pub(crate) use self::templates::Templates;
pub use self::{
    inbox::{Delivery, INBOX_PATH, Inbox},
    smtp::{Sender, Smtp, SmtpUrl},
    templates::Rendered,
};
use crate::{
    Caller, Portal, Result,
    db::Tx,
    events::Event,
    queue::{Failure, Job},
    secrets::Token,
};

pub enum Mailer {
    Smtp(Box<Smtp>),
    Local(Inbox),
}

/// No letter quotes what an applicant typed: that would let a stranger write to anyone in the
/// merchant's name.
#[derive(Debug, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "letter", rename_all = "snake_case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Letter {
    LoginCode { code: Code },
    Verification { token: Token },
    AlreadyRegistered { panel: Panel },
}

impl Letter {
    fn name(&self) -> &'static str {
        self.into()
    }
}

/// Always a stored address, never a typed one.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Recipient {
    user_id: Option<UserId>,
    email: Email,
}

impl From<&user::Model> for Recipient {
    fn from(user: &user::Model) -> Self {
        Self { user_id: Some(user.id), email: user.email.clone() }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Outgoing {
    to: Option<Recipient>,
    letter: Letter,
    requested_at: Timestamp,
    expires_at: Timestamp,
}

impl Outgoing {
    pub fn lane(&self) -> Lane {
        if matches!(self.letter, Letter::LoginCode { .. }) { Lane::Codes } else { Lane::Mail }
    }

    pub async fn deliver(&self, portal: &Portal) -> Result<(), Failure> {
        let Some(to) = &self.to else { return Ok(()) };
        let mail = portal
            .templates()
            .render(portal, self)
            .map_err(|error| Failure::Final(error.to_string()))?;
        match portal.mailer() {
            Mailer::Smtp(smtp) => smtp.send(&to.email, mail, &portal.config().brand.name).await,
            Mailer::Local(inbox) => {
                inbox.keep(Delivery { to: to.email.clone(), at: portal.now(), mail });
                Ok(())
            }
        }
    }

    pub fn event<'a>(&self, caller: &'a Caller) -> Option<Event<'a>> {
        let to = self.to.as_ref()?;
        let mut event = Event::new(Kind::Mail, caller);
        (event.user_id, event.email) = (to.user_id, Some(to.email.clone()));
        event.detail = Some(self.letter.name().to_owned());
        Some(event)
    }
}

impl Tx<'_> {
    /// Queues a letter. Without a recipient the job is written all the same and then does nothing,
    /// so the request takes no less time.
    pub async fn send(
        &mut self,
        to: Option<Recipient>,
        letter: Letter,
        expires_at: Timestamp,
    ) -> Result<()> {
        self.enqueue(
            &Job::Mail(Outgoing { to, letter, requested_at: self.now, expires_at }),
            expires_at,
        )
        .await
    }
}
