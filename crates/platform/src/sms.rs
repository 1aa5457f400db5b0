//! SMS: which numbers may receive a text, its content and its delivery.

use async_trait::async_trait;
use domain::{Code, Language, Problem, Timestamp, phone::Phone};
use entity::{
    UserId,
    event::{Kind, Outcome},
    job::{self, Lane},
};
use outbound::sms::Text;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Portal, Result, Tx,
    events::Event,
    limits,
    mail::{Content, reader},
    queue::Job,
    retry::Failure,
    transport::{Delivery, Rendered, SmsTransport},
};

/// Checks that texts can be sent to this number. Depends only on the settings and the number, so it
/// reveals nothing about any account.
pub fn check_reach(portal: &Portal, phone: &Phone, field: &'static str) -> Result<()> {
    if !portal.sends_texts() {
        Err(Error::field(field, Problem::TextsOff))
    } else if portal.config().sms.allows(phone) {
        Ok(())
    } else {
        Err(Error::field(field, Problem::CountryNotTexted))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Sms<C> {
    /// `None` makes the job do nothing. Such a job is queued to keep request timing equal.
    pub to: Option<Phone>,
    pub user_id: Option<UserId>,
    #[serde(rename = "letter")]
    pub notification: C,
    #[serde(default)]
    pub language: Option<Language>,
    pub requested_at: Timestamp,
    pub expires_at: Timestamp,
}

#[async_trait]
impl<C: Content> Job for Sms<C> {
    fn name() -> &'static str {
        "text"
    }

    fn lane(&self) -> Lane {
        Lane::Texts
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        self.deliver(portal, row.attempts).await.map(|()| Outcome::Succeeded)
    }

    fn event(&self) -> Option<Event> {
        let mut event = Event::new(Kind::Mail).addressed_to(self.to.as_ref()?);
        event.user_id = self.user_id;
        Some(event.noting(&self.notification.name()))
    }
}

impl<C: Content> Sms<C> {
    /// Queues the text, and counts it against the daily cap.
    pub async fn queue(self, tx: &Tx<'_>) -> Result<()> {
        limits::claim_text(tx, self.to.is_some()).await?;
        let expires_at = self.expires_at;
        tx.enqueue([self], expires_at).await
    }

    async fn deliver(&self, portal: &Portal, attempt: i32) -> Result<(), Failure> {
        let Some(to) = &self.to else { return Ok(()) };
        let user = reader::find(portal, self.user_id).await?;
        let portal =
            &portal.speaking(reader::language(user.as_ref(), &self.notification, self.language));
        let body = self.body(portal);
        match portal.sms_transport() {
            SmsTransport::Off => Err(Failure::Final("SMS is switched off".to_owned())),
            SmsTransport::Local(inbox) => {
                let subject = portal.catalogue().say("inbox-text");
                let mail = Rendered { subject, text: body, html: String::new() };
                inbox.keep(Delivery { to: to.into(), at: portal.now(), mail });
                Ok(())
            }
            SmsTransport::Gateway(gateway) => {
                let text = Text {
                    id: self.id(portal, to),
                    attempt: attempt.unsigned_abs().into(),
                    to: to.as_str(),
                    body: &body,
                    code: self.notification.code().map(Code::expose),
                    valid_for: portal.now().until(self.expires_at),
                };
                if let Some(message_id) = gateway.send(text).await? {
                    tracing::info!(message_id, "the SMS gateway took a text");
                }
                Ok(())
            }
        }
    }

    /// Returns an id for the gateway that stays the same across retries. It is a keyed hash, so it
    /// does not reveal the code. The job's id is not used because it could repeat after a restore.
    fn id(&self, portal: &Portal, to: &Phone) -> u64 {
        let (time, link) = (self.requested_at.millis().to_string(), self.notification.path());
        let secret =
            self.notification.code().map(Code::expose).or(link.as_deref()).unwrap_or_default();
        let digest = portal.key().digest("text id", &[to.as_str(), &time, secret]);
        digest.iter().take(6).fold(0, |id, byte| id << 8 | u64::from(*byte))
    }

    fn body(&self, portal: &Portal) -> String {
        let (config, text) = (portal.config(), portal.catalogue());
        let args = [
            ("brand", Some(portal.brand().name.clone())),
            ("code", self.notification.code().map(|code| code.expose().to_owned())),
            ("link", self.notification.path().map(|path| config.public_url.link(&path))),
            ("lifetime", Some(text.duration(self.requested_at.until(self.expires_at)))),
        ];
        let args = args.into_iter().filter_map(|(name, value)| Some((name, value?.into())));
        // Strip Unicode isolation marks, which phones would treat as part of the code or link.
        text.say_with(&format!("sms-{}", self.notification.name()), args)
            .replace(['\u{2068}', '\u{2069}'], "")
    }
}
