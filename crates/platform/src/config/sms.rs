use anyhow::{Context, ensure};
use domain::phone::Phone;
use outbound::{Secret, sms::Account};
use serde::Deserialize;

use super::{Count, List, PhoneRegion, Seconds, WebUrl};

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// If unset, texts go to the local inbox when mail does, and are otherwise off.
    pub driver: Option<Driver>,
    pub url: Option<WebUrl>,
    pub account_sid: Option<String>,
    /// The SID of a Twilio API key. If set, `token` is that key's secret.
    pub api_key_sid: Option<String>,
    pub token: Option<Secret>,
    pub from: Option<String>,
    pub template: Option<String>,
    pub signup: bool,
    /// Empty allows every country.
    pub countries: List<PhoneRegion>,
    pub per_day: Count,
    /// Defaults to the value of `limits.per_ip_per_minute`, so that raising that setting raises
    /// both.
    pub per_ip_per_hour: Option<Count>,
    pub timeout_seconds: Seconds,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Driver {
    Off,
    Inbox,
    Twilio,
    Kavenegar,
    Webhook,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            driver: None,
            url: None,
            account_sid: None,
            api_key_sid: None,
            token: None,
            from: None,
            template: None,
            signup: false,
            countries: List::default(),
            per_day: Count::of(1000),
            per_ip_per_hour: None,
            timeout_seconds: Seconds::of(10),
        }
    }
}

impl Settings {
    /// Returns the gateway account, or `None` if no gateway is used. Incomplete settings are an
    /// error.
    pub fn account(&self) -> anyhow::Result<Option<Account>> {
        let Some(driver) = self.driver else {
            ensure!(
                self.url.is_none() && self.token.is_none(),
                "an SMS gateway's URL or token is set, but ANTEROOM_SMS__DRIVER is not"
            );
            return Ok(None);
        };
        let needs = |name: &str| format!("the SMS driver `{driver}` needs ANTEROOM_SMS__{name}");
        let url = self.url.clone().map(|url| url.0);
        let token = || self.token.clone().with_context(|| needs("TOKEN"));
        ensure!(
            driver != Driver::Twilio
                || !self.account_sid.as_ref().is_some_and(|it| it.starts_with("SK")),
            "ANTEROOM_SMS__ACCOUNT_SID holds an API key; put that in ANTEROOM_SMS__API_KEY_SID, \
             and the account's SID (AC…) here"
        );
        Ok(match driver {
            Driver::Off | Driver::Inbox => None,
            Driver::Twilio => Some(Account::Twilio {
                url,
                account_sid: self.account_sid.clone().with_context(|| needs("ACCOUNT_SID"))?,
                api_key: self.api_key_sid.clone(),
                auth_token: token()?,
                from: self.from.clone().with_context(|| needs("FROM"))?,
            }),
            Driver::Kavenegar => Some(Account::Kavenegar {
                url,
                api_key: token()?,
                from: self.from.clone(),
                template: self.template.clone(),
            }),
            Driver::Webhook => Some(Account::Webhook {
                url: url.with_context(|| needs("URL"))?,
                token: self.token.clone(),
            }),
        })
    }

    pub(crate) fn allows(&self, phone: &Phone) -> bool {
        let (allowed, country) = (&self.countries.0, phone.country());
        allowed.is_empty() || allowed.iter().any(|it| Some(it.code()) == country)
    }
}
