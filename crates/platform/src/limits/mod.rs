//! Rate limits and lockouts.

mod counter;
pub mod lockout;
mod status;
mod texts;

use std::{
    net::{IpAddr, Ipv6Addr},
    time::Duration,
};

use domain::LoginAddress;
use entity::{CompanyId, UserId, api_key};

use self::counter::Window;
pub(crate) use self::texts::claim_text;
pub use self::{
    status::{LockoutStatus, clear, locked_until, unlock},
    texts::texts_today,
};
use crate::{Caller, Limit, Portal, Result, Tx, config::Count, ephemeral};

// Rate-limit scopes. All browsers share them, except those that have signed in to the account.
pub const LOGIN_CODES: &str = "login-code";
pub const STEP_UP_CODES: &str = "step-up";
pub const PASSWORDS: &str = "password";
pub const RECOVERY: &str = "recovery";
const SECOND_FACTOR: &str = "factor";
pub const ENROLMENT: &str = "enrolment";

const MINUTE: Duration = Duration::from_mins(1);
const HOUR: Duration = Duration::from_hours(1);

/// The per-IP rate limits that trigger a bot check when they are nearly used up.
#[derive(Debug, Clone, Copy)]
pub(crate) enum IpLimit {
    Posts,
    Registrations,
    Recoveries,
}

impl IpLimit {
    fn window(self, portal: &Portal) -> Window {
        let (limits, recovery) = (&portal.config().limits, &portal.config().recovery);
        match self {
            Self::Posts => Window::new("posts", limits.per_ip_per_minute, MINUTE, Limit::Requests),
            Self::Registrations => Window::new(
                "registrations",
                limits.registrations_per_ip_per_hour,
                HOUR,
                Limit::Registrations,
            ),
            Self::Recoveries => {
                Window::new(RECOVERY, recovery.per_ip_per_hour, HOUR, Limit::Requests)
            }
        }
    }
}

/// Returns whether `ip` has used at least `percent` of any of `limits`.
pub(crate) async fn is_near_limit(
    portal: &Portal,
    ip: IpAddr,
    limits: &[IpLimit],
    percent: Count,
) -> Result<bool> {
    let counters = portal.ephemeral().counters(&ip_subject(portal, ip)).await?;
    Ok(limits.iter().any(|limit| limit.window(portal).is_filled_to(percent, &counters)))
}

/// Returns `true` only for the first use of `value` within `span`, across all nodes.
pub async fn claim_once(tx: &Tx<'_>, value: &str, span: Duration) -> Result<bool> {
    let subject = tx.portal.key().digest("once", &[value]);
    let claim = tx.ephemeral().claim_hit(&subject, "once", 1, span).await?;
    Ok(matches!(claim, ephemeral::Claim::Granted(_)))
}

/// Counts a post by someone who is not signed in.
pub async fn admit_anonymous(portal: &Portal, caller: &Caller) -> Result<()> {
    admit(portal, caller, IpLimit::Posts.window(portal)).await
}

/// Counts a live validation request from a form. These have their own rate limit, so that filling
/// in a long form cannot use up the limit for submitting it.
pub async fn admit_field_check(portal: &Portal, caller: &Caller) -> Result<()> {
    let max = portal.config().limits.field_checks_per_ip_per_minute;
    admit(portal, caller, Window::new("checks", max, MINUTE, Limit::Requests)).await
}

pub async fn admit_link_redemption(portal: &Portal, caller: &Caller) -> Result<()> {
    let max = portal.config().limits.link_redemptions_per_ip_per_minute;
    admit(portal, caller, Window::new("links", max, MINUTE, Limit::Requests)).await
}

/// Counts a request against the key's own rate limit.
pub async fn admit_api_key(portal: &Portal, key: &api_key::Model) -> Result<()> {
    let window = Window::new(
        "requests",
        Count::of(key.requests_per_minute.unsigned_abs()),
        MINUTE,
        Limit::ApiKey,
    );
    admit_subject(portal, &portal.key().digest("api-key", &[&key.id.to_string()]), window).await
}

pub async fn claim_registration(tx: &Tx<'_>, caller: &Caller) -> Result<()> {
    claim_for_ip(tx, caller.ip, IpLimit::Registrations.window(tx.portal)).await
}

/// Counts an upload before any of it is stored.
pub async fn admit_upload(portal: &Portal, caller: &Caller, user: Option<UserId>) -> Result<()> {
    let limits = &portal.config().limits;
    admit(
        portal,
        caller,
        Window::new("uploads", limits.uploads_per_ip_per_hour, HOUR, Limit::Uploads),
    )
    .await?;
    let Some(user) = user else { return Ok(()) };
    admit_subject(portal, &user_subject(portal, user), daily_uploads(portal, "uploads")).await
}

/// Counts a file that is handed in with an application. An applicant who is not signed in is known
/// only at this point.
pub async fn claim_document(tx: &Tx<'_>, user: UserId) -> Result<()> {
    daily_uploads(tx.portal, "documents").claim(tx, &user_subject(tx.portal, user)).await.map(drop)
}

fn daily_uploads(portal: &Portal, scope: &str) -> Window {
    Window::new(scope, portal.config().limits.uploads_per_user_per_day, 24 * HOUR, Limit::Uploads)
}

fn user_subject(portal: &Portal, user: UserId) -> Vec<u8> {
    portal.key().digest("uploader", &[&user.to_string()])
}

/// Limits texts per IP address, so that one visitor cannot use up the portal's daily cap.
pub async fn claim_text_for_ip(tx: &Tx<'_>, ip: Option<IpAddr>) -> Result<()> {
    let config = tx.portal.config();
    let max = config.sms.per_ip_per_hour.unwrap_or(config.limits.per_ip_per_minute);
    claim_for_ip(tx, ip, Window::new("texts", max, HOUR, Limit::Requests)).await
}

pub async fn claim_invitation(tx: &Tx<'_>, company: CompanyId) -> Result<()> {
    let max = tx.portal.config().limits.invitations_per_company_per_hour;
    let subject = tx.portal.key().digest("company", &[&company.to_string()]);
    Window::new("invitations", max, HOUR, Limit::Invitations).claim(tx, &subject).await.map(drop)
}

/// Returns the keyed hash under which an address's codes, counters and lockouts are stored.
pub fn subject(portal: &Portal, address: &LoginAddress) -> Vec<u8> {
    portal.key().digest("address", &[address.as_str()])
}

/// Counts a hit for the caller's IP address. Commits separately, so that the hit counts even if the
/// request fails.
async fn admit(portal: &Portal, caller: &Caller, window: Window) -> Result<()> {
    let Some(ip) = caller.ip else { return Ok(()) };
    admit_subject(portal, &ip_subject(portal, ip), window).await
}

async fn admit_subject(portal: &Portal, subject: &[u8], window: Window) -> Result<()> {
    if portal.redis().is_some() {
        return window.claim_in(&*portal.ephemeral(), subject, portal.now()).await.map(drop);
    }
    let db = portal.begin_bookkeeping().await?;
    let now = portal.now();
    window.claim_in(&*portal.ephemeral_on(&db, now, None), subject, now).await?;
    Ok(db.commit().await?)
}

async fn claim_for_ip(tx: &Tx<'_>, ip: Option<IpAddr>, window: Window) -> Result<()> {
    let Some(ip) = ip else { return Ok(()) };
    window.claim(tx, &ip_subject(tx.portal, ip)).await.map(drop)
}

fn ip_subject(portal: &Portal, ip: IpAddr) -> Vec<u8> {
    portal.key().digest("ip", &[&subscriber(ip).to_string()])
}

fn sends_scope(rate_limit: &str, window: Duration) -> String {
    format!("{rate_limit}:sends:{}", window.as_secs())
}

/// Reduces an IPv6 address to its /64 prefix, because one subscriber controls the whole range.
fn subscriber(ip: IpAddr) -> IpAddr {
    match ip.to_canonical() {
        IpAddr::V6(ip) => Ipv6Addr::from_bits(ip.to_bits() >> 64 << 64).into(),
        ip @ IpAddr::V4(_) => ip,
    }
}

/// The rate limit on sends and guesses for one address. It applies even if no account has that
/// address.
pub struct RateLimit {
    pub subject: Vec<u8>,
    scope: String,
}

impl RateLimit {
    pub fn new(
        portal: &Portal,
        address: impl Into<LoginAddress>,
        scope: impl Into<String>,
    ) -> Self {
        Self { subject: subject(portal, &address.into()), scope: scope.into() }
    }

    /// The rate limit on what one account can have sent to addresses that it has not confirmed yet.
    pub fn of_account(portal: &Portal, user: UserId) -> Self {
        Self {
            subject: portal.key().digest("account", &[&user.to_string()]),
            scope: "new-address".to_owned(),
        }
    }

    /// Failed second-factor attempts are counted per account. A password reset or a new browser
    /// does not clear the count, because access to the mailbox is enough for both.
    pub fn of_second_factor(portal: &Portal, user: UserId) -> Self {
        Self {
            subject: portal.key().digest("second-factor", &[&user.to_string()]),
            scope: SECOND_FACTOR.to_owned(),
        }
    }

    pub fn set_scope(&mut self, scope: &str) {
        scope.clone_into(&mut self.scope);
    }

    /// Switches to a separate rate limit for this known browser, which strangers cannot use up.
    pub fn scope_to_browser(&mut self, browser: &str) {
        self.scope = format!("{}:{browser}", self.scope);
    }

    /// Counts one send, and returns the wait until the next is allowed.
    pub async fn claim_send(&self, tx: &Tx<'_>) -> Result<Duration> {
        let limits = &tx.portal.config().limits;
        // Check the hourly window first, so that the longer wait is reported when both are full.
        let hourly = self.claim_window(tx, limits.sends_per_address_per_hour, HOUR).await?;
        let per_minute = self.claim_window(tx, limits.sends_per_address_per_minute, MINUTE).await?;
        Ok(hourly.max(per_minute))
    }

    pub async fn claim_link(&self, tx: &Tx<'_>) -> Result<()> {
        let max = tx.portal.config().limits.links_per_address_per_hour;
        Window::new("links", max, HOUR, Limit::Links).claim(tx, &self.subject).await.map(drop)
    }

    /// Counts one password-reset code, and returns the wait until the next is allowed.
    pub async fn claim_recovery(&self, tx: &Tx<'_>, caller: &Caller) -> Result<Duration> {
        let config = &tx.portal.config().recovery;
        let hourly = self.claim_window(tx, config.per_address_per_hour, HOUR).await?;
        let pause = Window::new(
            format!("{}:pause", self.scope),
            Count::of(1),
            config.resend_seconds.get(),
            Limit::Sends,
        );
        let pause = pause.claim(tx, &self.subject).await?;
        claim_for_ip(tx, caller.ip, IpLimit::Recoveries.window(tx.portal)).await?;
        Ok(hourly.max(pause))
    }

    async fn claim_window(&self, tx: &Tx<'_>, max: Count, length: Duration) -> Result<Duration> {
        let scope = sends_scope(&self.scope, length);
        Window::new(scope, max, length, Limit::Sends).claim(tx, &self.subject).await
    }
}
