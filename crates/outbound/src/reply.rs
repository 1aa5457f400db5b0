//! Reads a response: its status, its `Retry-After` header and a size-limited body.

use std::time::Duration;

use reqwest::{
    Response,
    header::{DATE, RETRY_AFTER},
};
use serde::de::DeserializeOwned;
use time::{OffsetDateTime, format_description::well_known::Rfc2822};

use crate::{Failure, transport};

const MAX_BODY_BYTES: usize = 256 * 1024;
const LONGEST_PAUSE: Duration = Duration::from_hours(1);

pub struct Reply {
    service: &'static str,
    response: Response,
}

impl Reply {
    pub fn new(service: &'static str, response: Response) -> Self {
        Self { service, response }
    }

    pub fn status(&self) -> u16 {
        self.response.status().as_u16()
    }

    pub fn is_success(&self) -> bool {
        self.response.status().is_success()
    }

    pub fn retry_after(&self) -> Option<Duration> {
        let header = |name| self.response.headers().get(name)?.to_str().ok();
        let date = |text| OffsetDateTime::parse(text, &Rfc2822).ok();
        let wish = header(RETRY_AFTER)?;
        let pause = match wish.parse() {
            Ok(seconds) => Duration::from_secs(seconds),
            // Compare with the response's `Date` header, because the server's clock may differ from
            // ours.
            Err(_) => (date(wish)? - date(header(DATE)?)?).try_into().unwrap_or_default(),
        };
        Some(pause.min(LONGEST_PAUSE))
    }

    pub async fn json<T: DeserializeOwned>(&mut self) -> Result<T, Failure> {
        let (service, mut body) = (self.service, Vec::new());
        while let Some(chunk) =
            self.response.chunk().await.map_err(|error| transport::failure(service, &error))?
        {
            if body.len() + chunk.len() > MAX_BODY_BYTES {
                return Err(Failure::Unavailable(format!("{service} gave too long an answer")));
            }
            body.extend_from_slice(&chunk);
        }
        serde_json::from_slice(&body).map_err(|_| Failure::unreadable(service))
    }

    /// The failure that the status code implies. Use it for any unexpected response.
    pub fn failure(&self) -> Failure {
        match self.status() {
            408 => Failure::TimedOut,
            429 => Failure::RateLimited { retry_after: self.retry_after() },
            300..400 => Failure::Refused(self.explain("a redirect, which is not followed")),
            401 => Failure::Refused(self.explain("the credentials are not accepted")),
            403 => Failure::Refused(self.explain("permission is denied")),
            404 => Failure::Refused(self.explain("there is nothing at that URL")),
            400..500 => Failure::Refused(self.explain("the request is not accepted")),
            500..600 => Failure::Unavailable(self.explain("it is out of order")),
            _ => Failure::Unavailable(self.explain("not the status expected")),
        }
    }

    pub fn explain(&self, meaning: &str) -> String {
        format!("{} answered HTTP {}: {meaning}", self.service, self.status())
    }
}
