//! An account source that queries the operator's own HTTP service.

use std::time::Duration;

use async_trait::async_trait;
use domain::Email;
use serde_json::json;
use url::Url;

use super::{AccountSource, Person, record::Record};
use crate::{Failure, Secret, endpoint::Endpoint};

const SERVICE: &str = "the account source";

pub struct Http(Endpoint);

impl Http {
    pub fn new(url: Url, token: Option<Secret>, timeout: Duration) -> anyhow::Result<Self> {
        Endpoint::new(SERVICE, url, timeout)?.with_bearer(token).map(Self)
    }
}

#[async_trait]
impl AccountSource for Http {
    async fn owner_of(&self, email: &Email) -> Result<Option<Person>, Failure> {
        // Send the address in the body, to keep it out of access logs.
        let mut reply = self.0.post_json(&json!({ "email": email })).await?;
        match reply.status() {
            200 => match reply.json::<Record>().await? {
                record if record.id.0.is_empty() => Err(Failure::unreadable(SERVICE)),
                record => Ok(Some(record.into())),
            },
            204 | 404 => Ok(None),
            _ => Err(reply.failure()),
        }
    }
}
