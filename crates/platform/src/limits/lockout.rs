//! Lockouts after wrong guesses. A guess is counted before it is checked, and the last allowed
//! guess starts the lockout.

use std::time::Duration;

use super::RateLimit;
use crate::{
    Error, Limit, Result, Tx,
    config::Count,
    ephemeral::{Claim, LockRule},
};

/// The consequence if the guess that was just counted turns out to be wrong.
#[derive(Debug, Clone, Copy)]
pub enum IfWrong {
    GuessesLeft(u32),
    LockedFor(Duration),
}

impl RateLimit {
    pub async fn claim_guess(
        &self,
        tx: &Tx<'_>,
        (allowed, limit): (Count, Limit),
    ) -> Result<IfWrong> {
        let (codes, allowed) = (&tx.portal.config().codes, i64::from(allowed.get()));
        let rule = LockRule {
            guesses: allowed,
            first: codes.first_lock_seconds.get(),
            longest: codes.longest_lock_seconds.get(),
        };
        match tx.ephemeral().claim_guess(&self.subject, &self.scope, rule).await? {
            Claim::Granted(lock) if lock.locked_until > tx.now => {
                Ok(IfWrong::LockedFor(tx.now.until(lock.locked_until)))
            }
            Claim::Granted(lock) => Ok(IfWrong::GuessesLeft(
                u32::try_from(allowed - lock.guesses % allowed).unwrap_or(0),
            )),
            Claim::Refused(lock) => {
                Err(Error::Limited { limit, wait: tx.now.until(lock.locked_until) })
            }
        }
    }

    pub async fn check_lock(&self, tx: &Tx<'_>, limit: Limit) -> Result<()> {
        self.locked_for(tx).await?.map_or(Ok(()), |wait| Err(Error::Limited { limit, wait }))
    }

    pub async fn locked_for(&self, tx: &Tx<'_>) -> Result<Option<Duration>> {
        let locks = tx.ephemeral().locks(&self.subject).await?;
        let own = locks.iter().find(|(scope, _)| *scope == self.scope);
        Ok(own.map(|(_, lock)| tx.now.until(lock.locked_until)).filter(|wait| !wait.is_zero()))
    }

    pub async fn forget_guesses(&self, tx: &Tx<'_>) -> Result<()> {
        tx.ephemeral().forget_guesses(&self.subject, &self.scope).await
    }
}
