//! Delivery by SMTP, and what each kind of refusal means for the mail's job.

mod connector;
mod message;
mod pool;
mod refusal;

use std::time::Duration;

use domain::{Email, Timestamp};
use entity::job::Lane;
use lettre::{
    Message,
    transport::smtp::{
        client::AsyncSmtpConnection,
        commands::{Data, Mail, Rcpt},
        extension::{Extension, MailBodyParameter, MailParameter},
    },
};
use tokio::time::{Instant, timeout_at};

use self::{
    connector::Connector,
    pool::{Pool, Priority, Slot},
    refusal::{Kind, Refusal, Stage},
};
use super::{Rendered, SmtpUrl};
use crate::{Result, clock::Clock, config::Config, retry::Failure};

pub use self::message::Sender;

/// The timeout for one attempt, counted from when it gets a slot in the pool.
const TIMEOUT: Duration = Duration::from_secs(30);
/// A connection that has been idle for longer is tested before use.
const TEST_AFTER: Duration = Duration::from_millis(100);

pub struct Smtp {
    from: Sender,
    connector: Connector,
    pool: Pool<AsyncSmtpConnection>,
}

impl Smtp {
    /// Connects only when there is mail, so a server that is down does not stop start-up.
    pub fn new(url: SmtpUrl, from: Sender, config: &Config) -> anyhow::Result<Self> {
        let pool = Pool::new(usize::try_from(config.smtp.max_connections.get())?);
        Ok(Self { connector: Connector::new(url, &from, config)?, from, pool })
    }

    /// Connects and signs in, but sends nothing.
    pub async fn check(&self) -> Result<(), String> {
        let opening = Box::pin(self.connector.open());
        let opened = in_time(Instant::now() + TIMEOUT, Stage::Opening, opening).await;
        connector::close(opened.map_err(|refusal| refusal.reason)?).await;
        Ok(())
    }

    /// Returns how many of this lane's jobs a worker should hold at once right now.
    pub fn capacity(&self, lane: Lane, now: Timestamp) -> usize {
        self.pool.capacity(lane.into(), now)
    }

    pub(crate) fn close_idle_connections(&self) {
        self.pool.close_idle();
    }

    pub async fn send(
        &self,
        clock: &dyn Clock,
        brand_name: &str,
        to: &Email,
        mail: Rendered,
        lane: Lane,
        has_failed_before: bool,
    ) -> Result<(), Failure> {
        let message = message::compose(&self.from, to, mail, brand_name)
            .map_err(|error| Failure::Final(error.to_string()))?;
        loop {
            let mut slot = self.pool.acquire(lane.into(), || clock.now()).await?;
            let Err(Refusal { kind, stage, reason }) =
                Box::pin(self.try_once(&mut slot, &message)).await
            else {
                slot.succeed();
                return Ok(());
            };
            if let Some(connection) = slot.connection.take() {
                connector::close(connection).await;
            }
            match kind {
                // The limit may apply only to this recipient, so their retries must not keep
                // pausing all mail.
                Kind::Busy | Kind::RateLimited
                    if stage == Stage::Recipient && has_failed_before =>
                {
                    return Err(Failure::Transient(reason));
                }
                // Lower the connection limit, then loop to wait for a connection that the server
                // accepted.
                Kind::Busy => slot.lower_limit(reason, clock.now())?,
                Kind::RateLimited | Kind::OverQuota => {
                    return Err(slot.pause(reason, clock.now()).into());
                }
                Kind::Transient => return Err(Failure::Transient(reason)),
                Kind::Undeliverable => return Err(Failure::Undeliverable(reason)),
                Kind::Permanent => return Err(Failure::Final(reason)),
            }
        }
    }

    async fn try_once(
        &self,
        slot: &mut Slot<'_, AsyncSmtpConnection>,
        message: &Message,
    ) -> Result<(), Refusal> {
        let deadline = Instant::now() + TIMEOUT;
        if let Some(connection) = &mut slot.connection {
            let reuse = async {
                // The server may have closed it meanwhile, and said anything in parting.
                if slot.idle_for > TEST_AFTER && !connection.test_connected().await {
                    return Ok(false);
                }
                match transmit(connection, message).await {
                    Err(Refusal { stage: Stage::Sender, kind: Kind::Transient, .. }) => Ok(false),
                    sent => sent.map(|()| true),
                }
            };
            if in_time(deadline, Stage::Content, reuse).await? {
                return Ok(());
            }
            slot.connection = None;
        }
        let opened = in_time(deadline, Stage::Opening, self.connector.open()).await?;
        in_time(deadline, Stage::Content, transmit(slot.connection.insert(opened), message)).await
    }
}

impl From<Lane> for Priority {
    fn from(lane: Lane) -> Self {
        match lane {
            Lane::Codes => Self::Code,
            Lane::BulkMail | Lane::Welcomes => Self::Bulk,
            _ => Self::Notice,
        }
    }
}

impl From<pool::Paused> for Failure {
    fn from(pool::Paused { reason, wait }: pool::Paused) -> Self {
        Self::Deferred { reason, wait }
    }
}

/// Sends the message command by command, because lettre's `send` does not report which command was
/// refused.
async fn transmit(connection: &mut AsyncSmtpConnection, message: &Message) -> Result<(), Refusal> {
    let (envelope, content) = (message.envelope(), message.formatted());
    let supports = |extension| connection.server_info().supports_feature(extension);
    let unsupported = |kind, what: &str| {
        Err(Refusal {
            kind,
            stage: Stage::Sender,
            reason: format!("the mail server cannot take {what}"),
        })
    };
    let is_ascii = |address: &lettre::Address| address.user().is_ascii();
    let is_recipient_ascii = envelope.to().iter().all(is_ascii);
    let mut parameters = Vec::new();
    if !is_recipient_ascii || !envelope.from().is_none_or(is_ascii) {
        if !supports(Extension::SmtpUtfEight) {
            let kind = if is_recipient_ascii { Kind::Permanent } else { Kind::Undeliverable };
            return unsupported(kind, "an address with non-ASCII letters: it lacks SMTPUTF8");
        }
        parameters.push(MailParameter::SmtpUtfEight);
    }
    if !content.is_ascii() {
        if !supports(Extension::EightBitMime) {
            return unsupported(Kind::Permanent, "non-ASCII headers: it lacks 8BITMIME");
        }
        parameters.push(MailParameter::Body(MailBodyParameter::EightBitMime));
    }

    let sender = Mail::new(envelope.from().cloned(), parameters);
    connection.command(sender).await.map_err(Refusal::at(Stage::Sender))?;
    for to in envelope.to() {
        let recipient = Rcpt::new(to.clone(), Vec::new());
        connection.command(recipient).await.map_err(Refusal::at(Stage::Recipient))?;
    }
    connection.command(Data).await.map_err(Refusal::at(Stage::Content))?;
    connection.command(as_data(&content)).await.map(drop).map_err(Refusal::at(Stage::Content))
}

/// The content as it follows `DATA` (RFC 5321, section 4.5.2). lettre would send the closing dot in
/// a packet of its own.
fn as_data(content: &[u8]) -> String {
    String::from_utf8_lossy(content).replace("\r\n.", "\r\n..") + "\r\n.\r\n"
}

async fn in_time<T>(
    deadline: Instant,
    stage: Stage,
    talk: impl Future<Output = Result<T, Refusal>>,
) -> Result<T, Refusal> {
    let late = |_| Refusal::unanswered(stage, "the mail server did not answer in time".to_owned());
    timeout_at(deadline, talk).await.map_err(late)?
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_line_of_a_mail_ends_its_data() {
        assert_eq!(
            super::as_data(b"To: a\r\n\r\n.\r\n.net\r\na.b"),
            "To: a\r\n\r\n..\r\n..net\r\na.b\r\n.\r\n"
        );
    }
}
