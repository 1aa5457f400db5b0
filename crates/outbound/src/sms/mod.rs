//! Text messages. Success means that the gateway took the text, not that it arrived.

mod kavenegar;
mod twilio;
mod webhook;

use std::time::Duration;

use url::Url;

use self::{kavenegar::Kavenegar, twilio::Twilio, webhook::Webhook};
use crate::{Failure, Secret};

#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// An idempotency key for gateways that support one. It is the same in every attempt, and below
    /// 2^48.
    pub id: u64,
    /// Counts from 1.
    pub attempt: u64,
    /// In E.164.
    pub to: &'a str,
    pub body: &'a str,
    /// The one-time code in `body`, for gateways that fill a template of their own.
    pub code: Option<&'a str>,
    /// How much longer the code or link in `body` is valid.
    pub valid_for: Duration,
}

/// Not `Debug`: a URL may hold a secret.
#[derive(Clone)]
pub enum Account {
    Twilio {
        /// Overrides the API's origin.
        url: Option<Url>,
        account_sid: String,
        /// An API key (`SK…`) to sign in with, in place of the account's own SID.
        api_key: Option<String>,
        /// The account's auth token, or the API key's secret.
        auth_token: Secret,
        /// A number, a sender id or a messaging service (`MG…`).
        from: String,
    },
    Kavenegar {
        /// Overrides the API's origin.
        url: Option<Url>,
        api_key: Secret,
        from: Option<String>,
        /// If set, a text that has a code is sent with this template through `verify/lookup`.
        template: Option<String>,
    },
    /// Posts `{"to": …, "text": …}` to the URL, with `token` as a bearer token.
    Webhook { url: Url, token: Option<Secret> },
}

pub struct Gateway(Vendor);

enum Vendor {
    Twilio(Twilio),
    Kavenegar(Box<Kavenegar>),
    Webhook(Webhook),
}

impl Gateway {
    pub fn new(account: Account, timeout: Duration) -> anyhow::Result<Self> {
        Ok(Self(match account {
            Account::Twilio { url, account_sid, api_key, auth_token, from } => {
                let user = api_key.as_deref().unwrap_or(&account_sid);
                Vendor::Twilio(Twilio::new(url, &account_sid, (user, &auth_token), from, timeout)?)
            }
            Account::Kavenegar { url, api_key, from, template } => {
                Vendor::Kavenegar(Kavenegar::new(url, &api_key, from, template, timeout)?.into())
            }
            Account::Webhook { url, token } => Vendor::Webhook(Webhook::new(url, token, timeout)?),
        }))
    }

    /// Sends the text, and returns the gateway's id for the message if it gives one.
    pub async fn send(&self, text: Text<'_>) -> Result<Option<String>, Failure> {
        match &self.0 {
            Vendor::Twilio(twilio) => twilio.send(text).await.map(Some),
            Vendor::Kavenegar(kavenegar) => kavenegar.send(text).await,
            Vendor::Webhook(webhook) => webhook.send(text).await.map(|()| None),
        }
    }
}
