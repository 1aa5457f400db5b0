use async_trait::async_trait;
use domain::Email;
use entity::{
    event::{Kind, Outcome},
    job::{self, Lane},
};
use platform::{
    Permission, Portal, Result, Scope, System,
    events::Event,
    mail::{Content, Mail},
    queue::Job,
    retry::Failure,
};
use serde::{Deserialize, Serialize};

use super::{Answer, ask, dismiss};
use crate::{notifications::Notification, users};

/// A job that looks up an address in the account sources, and sends the e-mail only if one of them
/// has it.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct SourceLookup {
    pub email: Email,
    pub mail: Mail<Notification>,
}

#[async_trait]
impl Job for SourceLookup {
    fn name() -> &'static str {
        "enquiry"
    }

    fn lane(&self) -> Lane {
        Lane::Sources
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        let user = users::by_email(portal.reader(), &self.email).await?;
        match ask(portal, &self.email, user.as_ref()).await? {
            Answer::Found(_) => {
                let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Log).await?;
                tx.enqueue([self.mail.clone()], self.mail.expires_at).await?;
                tx.commit().await?;
                Ok(Outcome::Succeeded)
            }
            Answer::Nobody => {
                dismiss(portal, user.as_ref()).await?;
                Ok(Outcome::UnknownAccount)
            }
            // Retry even if the source refused the request: the operator may fix the token before
            // the code expires.
            Answer::Outage { source, failure } => Err(Failure::Later {
                reason: format!("{source}: {failure}"),
                not_before: failure.retry_after().unwrap_or_default(),
            }),
        }
    }

    fn event(&self) -> Option<Event> {
        let mut event = Event::new(Kind::SourceLookup).addressed_to(&self.email);
        event.user_id = self.mail.user_id();
        Some(event.noting(&self.mail.notification.name()))
    }
}
