//! Twilio's Message resource.

use std::time::Duration;

use serde::Deserialize;
use url::Url;

use super::Text;
use crate::{Failure, Secret, endpoint::Endpoint};

const ORIGIN: &str = "https://api.twilio.com";
const SID_LENGTH: usize = 34;
const LONGEST_VALIDITY_SECONDS: u64 = 36_000;

pub struct Twilio {
    messages: Endpoint,
    from: String,
}

#[derive(Deserialize)]
struct Created {
    sid: String,
    error_code: Option<u32>,
}

#[derive(Deserialize)]
struct Rejection {
    code: u32,
}

impl Twilio {
    pub fn new(
        url: Option<Url>,
        account_sid: &str,
        (user, password): (&str, &Secret),
        from: String,
        timeout: Duration,
    ) -> anyhow::Result<Self> {
        let messages = Endpoint::new("Twilio", url.unwrap_or(ORIGIN.parse()?), timeout)?
            .below(&["2010-04-01", "Accounts", account_sid, "Messages.json"])?
            .with_basic(user, password)?;
        Ok(Self { messages, from })
    }

    pub async fn send(
        &self,
        Text { to, body, valid_for, .. }: Text<'_>,
    ) -> Result<String, Failure> {
        // A sender id may start with these letters too, but is much shorter.
        let is_service = self.from.starts_with("MG") && self.from.len() == SID_LENGTH;
        let sender = if is_service { "MessagingServiceSid" } else { "From" };
        // Without a validity period, a text could wait in Twilio's queue for ten hours, long after
        // its code has expired.
        let validity = valid_for.as_secs().clamp(1, LONGEST_VALIDITY_SECONDS).to_string();
        let fields =
            [("To", to), (sender, &self.from), ("Body", body), ("ValidityPeriod", &validity)];
        let mut reply = self.messages.post_form(&fields).await?;
        if reply.is_success() {
            let Created { sid, error_code } = reply.json().await?;
            return error_code.map(failure).map_or(Ok(sid), Err);
        }
        let by_status = reply.failure();
        if by_status.is_transient() {
            return Err(by_status);
        }
        Err(reply.json().await.map_or(by_status, |Rejection { code }| failure(code)))
    }
}

fn failure(code: u32) -> Failure {
    use Failure::{NotFound, Refused};
    let (kind, meaning): (fn(String) -> Failure, _) = match code {
        20429 | 21611 | 30001 => return Failure::RateLimited { retry_after: None },
        21211 => (NotFound, "the number is not valid"),
        21610 => (NotFound, "the recipient has opted out of texts from this sender"),
        21612 => (NotFound, "the number cannot be reached from this sender"),
        21614 => (NotFound, "the number cannot receive texts"),
        20003 => (Refused, "the account SID or API key and its token are not accepted"),
        20005 => (Refused, "the account is not active"),
        20404 => (Refused, "the account or messaging service does not exist"),
        21212 | 21606 | 21659 => (Refused, "the account cannot send texts from this sender"),
        21408 => (Refused, "the account may not send texts to that region"),
        21608 => (Refused, "a trial account can text only verified numbers"),
        30032 | 30034 => (Refused, "the sender is not registered for texts to the US"),
        21617 => (Refused, "the text is too long"),
        _ => (Refused, "the text is not accepted"),
    };
    kind(format!("Twilio error {code}: {meaning}"))
}
