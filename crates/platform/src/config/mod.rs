//! The portal's settings. `docs/operator/settings.md` leads to each one.

mod credentials;
mod editable;
mod embedding;
mod files;
mod public_url;
mod scaling;
pub mod sms;
mod smtp;
pub mod sources;
pub mod turnstile;
mod values;

use std::{
    collections::{BTreeMap, BTreeSet},
    path::PathBuf,
    time::Duration,
};

use anyhow::Context;
pub use credentials::{
    Methods, MinLength, NationalIds, PanelMethods, Passwords, Profile, Recovery, SecondFactor,
};
use domain::{LoginAddress, Name, TaxId, avatar};
pub use editable::{Notifications, SettingKey};
pub use embedding::{Api, Label, List, LoginMode, Navigation, Target, WebUrl};
pub use files::S3;
use i18n::TimeZone;
pub use public_url::{PublicUrl, is_loopback};
pub use scaling::{Connections, Queue};
use serde::Deserialize;
pub use smtp::SmtpSettings;
pub use values::{Count, Digits, PhoneRegion, Seconds};

use crate::Result;

/// The longest allowed timeout for an outbound call. A call occupies one of its lane's few worker
/// slots, and a sign-in may be waiting for it.
const LONGEST_CALL: Duration = Duration::from_secs(30);

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Config {
    pub public_url: PublicUrl,
    pub database_connections: Connections,
    pub redis_url: Option<crate::RedisUrl>,
    pub queue: Queue,
    pub hide_accounts: bool,
    /// This, `methods`, `second_factor.required_of_admins`, `shop_url`, `time_zone`, `vat_number`
    /// and `notifications` can also be set in the panel. Read them from [`crate::Portal::settings`].
    pub require_approval: bool,
    pub shop_url: Option<WebUrl>,
    pub time_zone: TimeZone,
    #[serde(deserialize_with = "editable::typed_vat_number")]
    pub vat_number: Option<TaxId>,
    pub notifications: Notifications,
    /// Which of those keys the file or the environment gives, so that the panel cannot change them.
    #[serde(skip)]
    pub locked: BTreeSet<SettingKey>,
    pub phone_region: Option<PhoneRegion>,
    pub brand: Brand,
    pub limits: Limits,
    pub codes: Codes,
    pub links: Links,
    pub logins: Logins,
    pub methods: Methods,
    pub passwords: Passwords,
    pub recovery: Recovery,
    pub retention: Retention,
    pub smtp: SmtpSettings,
    pub sms: sms::Settings,
    pub sources: BTreeMap<String, sources::Settings>,
    pub profile: Profile,
    pub navigation: Navigation,
    pub avatar: avatar::Look,
    pub api: Api,
    pub second_factor: SecondFactor,
    pub turnstile: turnstile::Settings,
    pub s3: S3,
    /// The folder with the operator's edited templates and messages.
    pub custom_dir: Option<PathBuf>,
}

impl Config {
    /// The country assumed for phone numbers that have no country code.
    pub fn region(&self) -> Option<&str> {
        self.phone_region.as_ref().map(PhoneRegion::code)
    }

    /// Validates what parsing each value alone cannot, such as settings that depend on each other.
    pub fn check(&self) -> anyhow::Result<()> {
        self.smtp.oauth()?;
        self.sms.account()?;
        self.turnstile.client()?;
        for (name, source) in &self.sources {
            source.open().with_context(|| format!("the setting `sources.{name}` is wrong"))?;
            check_timeout(&format!("sources.{name}"), source.timeout_seconds)?;
        }
        check_timeout("sms", self.sms.timeout_seconds)?;
        self.methods.check()
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Brand {
    #[serde(deserialize_with = "one_line")]
    pub name: String,
}

impl Default for Brand {
    fn default() -> Self {
        Self { name: "Anteroom".to_owned() }
    }
}

fn one_line<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    Name::parse(&String::deserialize(deserializer)?)
        .map(|name| name.to_string())
        .map_err(|_| serde::de::Error::custom("expected a line of 1 to 255 characters"))
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Limits {
    pub per_ip_per_minute: Count,
    pub field_checks_per_ip_per_minute: Count,
    pub registrations_per_ip_per_hour: Count,
    pub sends_per_address_per_minute: Count,
    pub sends_per_address_per_hour: Count,
    pub invitations_per_company_per_hour: Count,
    pub links_per_address_per_hour: Count,
    pub link_redemptions_per_ip_per_minute: Count,
    pub uploads_per_ip_per_hour: Count,
    pub uploads_per_user_per_day: Count,
    pub body_bytes: Count,
    pub import_bytes: Count,
    pub connections: Count,
    pub read_seconds: Seconds,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            per_ip_per_minute: Count::of(60),
            field_checks_per_ip_per_minute: Count::of(600),
            registrations_per_ip_per_hour: Count::of(10),
            sends_per_address_per_minute: Count::of(2),
            sends_per_address_per_hour: Count::of(20),
            invitations_per_company_per_hour: Count::of(100),
            links_per_address_per_hour: Count::of(5),
            link_redemptions_per_ip_per_minute: Count::of(20),
            uploads_per_ip_per_hour: Count::of(30),
            uploads_per_user_per_day: Count::of(30),
            body_bytes: Count::of(64 * 1024),
            import_bytes: Count::of(20 * 1024 * 1024),
            connections: Count::of(1024),
            // Longer than proxies keep idle connections open, so that the proxy closes them first.
            read_seconds: Seconds::of(75),
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Codes {
    pub digits: Digits,
    pub mail_seconds: Seconds,
    pub sms_seconds: Seconds,
    pub resend_seconds: Seconds,
    pub guesses: Count,
    pub first_lock_seconds: Seconds,
    pub longest_lock_seconds: Seconds,
}

impl Codes {
    pub fn lifetime(&self, address: &LoginAddress) -> Duration {
        if address.is_mobile() { self.sms_seconds } else { self.mail_seconds }.get()
    }
}

impl Default for Codes {
    fn default() -> Self {
        Self {
            digits: Digits::FEWEST,
            mail_seconds: Seconds::of(10 * MINUTE),
            sms_seconds: Seconds::of(5 * MINUTE),
            resend_seconds: Seconds::of(30),
            guesses: Count::of(5),
            first_lock_seconds: Seconds::of(15 * MINUTE),
            longest_lock_seconds: Seconds::of(DAY),
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Links {
    pub verification_seconds: Seconds,
    pub invitation_seconds: Seconds,
    pub sign_in_seconds: Seconds,
    /// Whether a sign-in link also requires a code on devices that are not trusted.
    pub step_up: bool,
}

impl Default for Links {
    fn default() -> Self {
        Self {
            verification_seconds: Seconds::of(DAY),
            invitation_seconds: Seconds::of(7 * DAY),
            sign_in_seconds: Seconds::of(15 * MINUTE),
            step_up: false,
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Logins {
    pub idle_seconds: Seconds,
    pub admin_idle_seconds: Seconds,
    pub total_seconds: Seconds,
    pub remembered_seconds: Seconds,
    pub token_seconds: Seconds,
    pub limited_token_seconds: Seconds,
    pub known_browser_seconds: Seconds,
    /// How long after signing in sensitive changes are allowed.
    pub recent_seconds: Seconds,
    /// How long staff can view a company as one of its buyers before they have to start again.
    pub view_as_seconds: Seconds,
}

impl Default for Logins {
    fn default() -> Self {
        Self {
            idle_seconds: Seconds::of(2 * HOUR),
            admin_idle_seconds: Seconds::of(30 * MINUTE),
            total_seconds: Seconds::of(12 * HOUR),
            remembered_seconds: Seconds::of(30 * DAY),
            token_seconds: Seconds::of(30 * DAY),
            limited_token_seconds: Seconds::of(30 * MINUTE),
            known_browser_seconds: Seconds::of(365 * DAY),
            recent_seconds: Seconds::of(10 * MINUTE),
            view_as_seconds: Seconds::of(15 * MINUTE),
        }
    }
}

/// How long housekeeping keeps old or expired records before deleting them.
#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Retention {
    pub events_seconds: Seconds,
    pub registrations_seconds: Seconds,
    pub jobs_seconds: Seconds,
    pub links_seconds: Seconds,
    pub guesses_seconds: Seconds,
}

impl Default for Retention {
    fn default() -> Self {
        Self {
            events_seconds: Seconds::of(365 * DAY),
            registrations_seconds: Seconds::of(30 * DAY),
            jobs_seconds: Seconds::of(30 * DAY),
            links_seconds: Seconds::of(7 * DAY),
            guesses_seconds: Seconds::of(30 * DAY),
        }
    }
}

const MINUTE: u32 = 60;
const HOUR: u32 = 60 * MINUTE;
const DAY: u32 = 24 * HOUR;

/// Refuses a `timeout_seconds` in `section` that would hold up a worker for too long.
pub fn check_timeout(section: &str, timeout: Seconds) -> anyhow::Result<()> {
    anyhow::ensure!(
        timeout.get() <= LONGEST_CALL,
        "the setting `{section}.timeout_seconds` is above {}",
        LONGEST_CALL.as_secs()
    );
    Ok(())
}
