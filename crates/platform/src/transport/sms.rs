//! Where texts go.

use anyhow::Context;
use outbound::sms::Gateway;

use super::{Inbox, Mailer};
use crate::config::{Config, sms::Driver};

pub(crate) enum SmsTransport {
    Off,
    Local(Inbox),
    Gateway(Box<Gateway>),
}

impl SmsTransport {
    pub fn open(config: &Config, mailer: &Mailer) -> anyhow::Result<Self> {
        let settings = &config.sms;
        if let Some(account) = settings.account()? {
            return Ok(Self::Gateway(Box::new(Gateway::new(
                account,
                settings.timeout_seconds.get(),
            )?)));
        }
        let sms_transport = match (settings.driver, mailer) {
            (None | Some(Driver::Inbox), Mailer::Local(inbox)) => Self::Local(inbox.clone()),
            (Some(Driver::Inbox), Mailer::Smtp(_)) => Self::Local(
                Inbox::for_portal_at(&config.public_url)
                    .context("ANTEROOM_SMS__DRIVER is `inbox`, which exists only on localhost")?,
            ),
            _ => Self::Off,
        };
        anyhow::ensure!(
            !settings.signup || !matches!(sms_transport, Self::Off),
            "ANTEROOM_SMS__SIGNUP is on, but no text can be sent: set ANTEROOM_SMS__DRIVER"
        );
        Ok(sms_transport)
    }
}
