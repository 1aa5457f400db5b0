//! Checking what a transaction has locked, and locking more.

use super::Tx;
use crate::{Error, Result, Scope, scope::lock_key};

/// A transaction was about to change something that it has not locked.
#[derive(Debug, thiserror::Error)]
#[error("a write with the scope {held:?} needs {needed:?}")]
struct OutOfScope {
    held: Scope,
    needed: Scope,
}

impl Error {
    pub fn is_out_of_scope(&self) -> bool {
        matches!(self, Self::Internal(cause) if cause.is::<OutOfScope>())
    }
}

impl Tx<'_> {
    /// Fails unless this transaction has locked `needed`. It fails on SQLite too, so that every
    /// test finds a scope that is too narrow, without a race.
    pub fn require_scope(&self, needed: Scope) -> Result<()> {
        if self.scope.covers(needed) {
            return Ok(());
        }
        Err(Error::Internal(OutOfScope { held: self.scope, needed }.into()))
    }

    /// Locks a value that must be unique across scopes. Call it before checking that the value is
    /// free.
    ///
    /// To avoid a deadlock, lock at most one value of each kind, in the order of [`UniqueValue`].
    pub async fn lock_value(&self, kind: UniqueValue, value: &str) -> Result<()> {
        if !self.scope.covers(Scope::Portal) {
            self.db.lock(lock_key(self.portal, kind.into(), value)).await?;
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy, strum::IntoStaticStr)]
pub enum UniqueValue {
    CompanyName,
    AccountNumber,
}
