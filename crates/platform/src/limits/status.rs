//! A user's lockouts and rate-limit usage, which an admin can view and clear.

use domain::Timestamp;
use entity::user;

use super::{
    HOUR, LOGIN_CODES, MINUTE, PASSWORDS, RECOVERY, RateLimit, SECOND_FACTOR, STEP_UP_CODES,
    sends_scope, subject,
};
use crate::{Portal, Result, Tx};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct LockoutStatus {
    /// Wrong codes since the last success, summed over all browsers.
    pub wrong_codes: i64,
    pub locked_until: Option<Timestamp>,
    pub password_locked_until: Option<Timestamp>,
    pub recovery_locked_until: Option<Timestamp>,
    pub factor_locked_until: Option<Timestamp>,
    pub codes_this_hour: i64,
    pub sends_blocked_until: Option<Timestamp>,
}

impl LockoutStatus {
    pub async fn of(portal: &Portal, user: &user::Model) -> Result<Self> {
        let (store, now, limits) = (portal.ephemeral(), portal.now(), &portal.config().limits);
        let (mut locks, mut counters) = (Vec::new(), Vec::new());
        for subject in subjects(portal, user) {
            locks.extend(store.locks(&subject).await?);
            counters.extend(store.counters(&subject).await?);
        }
        locks.extend(store.locks(&RateLimit::of_second_factor(portal, user.id).subject).await?);
        counters.retain(|(scope, _)| scope.starts_with(LOGIN_CODES));

        let over = |window| {
            let of_length = move |scope: &str| scope.ends_with(&sends_scope("", window));
            counters.iter().filter(move |(scope, _)| of_length(scope)).map(|(_, counter)| counter)
        };
        let full = [
            (MINUTE, limits.sends_per_address_per_minute),
            (HOUR, limits.sends_per_address_per_hour),
        ]
        .into_iter()
        .flat_map(|(window, max)| {
            over(window).filter(move |counter| counter.hits >= max.get().into())
        });
        let of = |rate_limit: &'static str| {
            locks
                .iter()
                .filter(move |(scope, _)| scope.starts_with(rate_limit))
                .map(|(_, lock)| lock)
        };
        let locked_until = |rate_limit| {
            of(rate_limit).map(|lock| lock.locked_until).filter(|&until| until > now).max()
        };
        Ok(Self {
            wrong_codes: of(LOGIN_CODES).chain(of(STEP_UP_CODES)).map(|lock| lock.guesses).sum(),
            locked_until: locked_until(LOGIN_CODES).max(locked_until(STEP_UP_CODES)),
            password_locked_until: locked_until(PASSWORDS),
            recovery_locked_until: locked_until(RECOVERY),
            factor_locked_until: locked_until(SECOND_FACTOR),
            codes_this_hour: over(HOUR).map(|counter| counter.hits).sum(),
            sends_blocked_until: full.map(|counter| counter.resets_at).max(),
        })
    }
}

/// When the last of the locks ends that are in force on the address, or on its user's second factor.
pub async fn locked_until(
    portal: &Portal,
    address: &domain::LoginAddress,
    user: Option<entity::UserId>,
) -> Result<Option<Timestamp>> {
    let mut locks = portal.ephemeral().locks(&subject(portal, address)).await?;
    if let Some(user) = user {
        locks.extend(
            portal.ephemeral().locks(&RateLimit::of_second_factor(portal, user).subject).await?,
        );
    }
    Ok(locks.iter().map(|(_, lock)| lock.locked_until).max().filter(|&until| until > portal.now()))
}

/// Clears the user's rate limits and lockouts, including the second factor's. Only for use by an
/// admin or the operator.
pub async fn unlock(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    clear(tx, user).await?;
    RateLimit::of_second_factor(tx.portal, user.id).forget_guesses(tx).await
}

pub async fn clear(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    for subject in subjects(tx.portal, user) {
        tx.ephemeral().clear_limits(&subject).await?;
    }
    Ok(())
}

fn subjects(portal: &Portal, user: &user::Model) -> Vec<Vec<u8>> {
    let account = RateLimit::of_account(portal, user.id).subject;
    user.addresses().map(|address| subject(portal, &address)).chain([account]).collect()
}
