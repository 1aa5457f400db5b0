//! Kavenegar's `sms/send` and `verify/lookup`.

use std::time::Duration;

use serde::Deserialize;
use url::Url;

use super::Text;
use crate::{Failure, Secret, endpoint::Endpoint};

const SERVICE: &str = "Kavenegar";
const ORIGIN: &str = "https://api.kavenegar.com";
const CARRIER_REFUSED: u16 = 6;
/// How many `localid` values each text reserves. It exceeds the queue's maximum number of attempts.
const IDS_PER_TEXT: u64 = 1000;

pub struct Kavenegar {
    send: Endpoint,
    lookup: Endpoint,
    from: Option<String>,
    template: Option<String>,
}

#[derive(Deserialize)]
struct Envelope {
    #[serde(rename = "return")]
    outcome: Status,
    entries: Option<Vec<Message>>,
}

#[derive(Deserialize)]
struct Message {
    messageid: Option<u64>,
    status: u16,
}

#[derive(Deserialize)]
struct Status {
    status: u16,
}

impl Kavenegar {
    pub fn new(
        url: Option<Url>,
        api_key: &Secret,
        from: Option<String>,
        template: Option<String>,
        timeout: Duration,
    ) -> anyhow::Result<Self> {
        let account = Endpoint::new(SERVICE, url.unwrap_or(ORIGIN.parse()?), timeout)?
            .below(&["v1", api_key.expose()])?;
        let send = account.below(&["sms", "send.json"])?;
        let lookup = account.below(&["verify", "lookup.json"])?;
        Ok(Self { send, lookup, from, template })
    }

    pub async fn send(&self, text: Text<'_>) -> Result<Option<String>, Failure> {
        let receptor = as_dialled_in_iran(text.to);
        if let Some((template, code)) = self.template.as_deref().zip(text.code) {
            // This method takes no `localid`.
            let fields = [("receptor", receptor.as_str()), ("template", template), ("token", code)];
            return post(&self.lookup, &fields).await?.taken();
        }
        // Kavenegar treats `localid` as an idempotency key: a known id sends nothing and returns
        // the earlier message. So move on to the next id only if the carrier refused that message.
        // Each attempt may go one id further than the previous one.
        let mut tries = 0;
        loop {
            let local_id = (text.id * IDS_PER_TEXT + tries).to_string();
            let mut fields = vec![
                ("receptor", receptor.as_str()),
                ("message", text.body),
                ("localid", &local_id),
            ];
            fields.extend(self.from.as_deref().map(|from| ("sender", from)));
            let message = post(&self.send, &fields).await?;
            tries += 1;
            if message.status != CARRIER_REFUSED || tries >= text.attempt.min(IDS_PER_TEXT) {
                return message.taken();
            }
        }
    }
}

async fn post(endpoint: &Endpoint, fields: &[(&str, &str)]) -> Result<Message, Failure> {
    let mut reply = endpoint.post_form(fields).await?;
    // Kavenegar gives HTTP's status codes meanings of its own, so the body decides.
    match reply.json().await {
        Ok(Envelope { outcome: Status { status: 200 }, entries }) => {
            entries.into_iter().flatten().next().ok_or_else(|| Failure::unreadable(SERVICE))
        }
        Ok(Envelope { outcome, .. }) => Err(failure(outcome.status, reply.retry_after())),
        Err(unreadable) if reply.is_success() => Err(unreadable),
        Err(_) => Err(reply.failure()),
    }
}

fn as_dialled_in_iran(e164: &str) -> String {
    match e164.strip_prefix("+98") {
        Some(national) => format!("0{national}"),
        None => e164.replacen('+', "00", 1),
    }
}

impl Message {
    /// Returns the message's id, or its failure. A call can succeed although its message has
    /// already failed.
    fn taken(self) -> Result<Option<String>, Failure> {
        let explain = |meaning| format!("{SERVICE} message status {}: {meaning}", self.status);
        match self.status {
            CARRIER_REFUSED => {
                Err(Failure::Unavailable(explain("the carrier did not take the text")))
            }
            13 => Err(Failure::Refused(explain("the text was cancelled"))),
            14 => Err(Failure::NotFound(explain("the recipient blocks texts from this line"))),
            11 => Err(Failure::NotFound(explain("the text could not be delivered"))),
            _ => Ok(self.messageid.map(|id| id.to_string())),
        }
    }
}

fn failure(code: u16, retry_after: Option<Duration>) -> Failure {
    use Failure::{NotFound, Refused, Unavailable};
    let (kind, meaning): (fn(String) -> Failure, _) = match code {
        451 => return Failure::RateLimited { retry_after },
        411 => (NotFound, "the number is not valid"),
        401 => (Refused, "the account is disabled"),
        403 => (Refused, "the API key is not accepted"),
        407 | 416 | 429 => (Refused, "this server's IP address or this key is not allowed"),
        412 | 427 => (Refused, "the account cannot send from this line"),
        413 => (Refused, "the text is empty or too long"),
        418 => (Refused, "the account is out of credit"),
        420 => (Refused, "the account may not send links"),
        422 | 431 => (Refused, "the text or code has characters that are not allowed"),
        424 => (Refused, "the template does not exist or is not approved"),
        426 => (Refused, "templates need the advanced plan"),
        432 => (Refused, "the template has no place for the code"),
        501 => (Refused, "a test account can text only its owner"),
        409 | 500..600 => (Unavailable, "it cannot answer now"),
        _ => (Refused, "the text is not accepted"),
    };
    kind(format!("{SERVICE} error {code}: {meaning}"))
}
