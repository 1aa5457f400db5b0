//! What a write may change, and the lock that follows from it.

use db::LockMode;
use entity::{CompanyId, UserId};

/// What a transaction may change. It decides the lock.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Portal,
    /// One company. The transaction's events belong to that company's log.
    Company(CompanyId),
    User(UserId),
    /// Only adds logins, events and jobs, and changes one address's codes, links and rate limits.
    /// It also covers the row, password and second factors of the user who has that address.
    /// Build it with [`Scope::sign_in`].
    SignIn {
        subject: Option<i64>,
    },
    /// Only adds events and jobs, and updates rows that belong to a job which this worker holds.
    Log,
}

impl Scope {
    /// `subject` is the keyed hash of the address, as its rate limits know it.
    pub fn sign_in(subject: &[u8]) -> Self {
        Self::SignIn { subject: subject.first_chunk().map(|start| i64::from_be_bytes(*start)) }
    }

    pub(crate) fn lock(self) -> LockMode {
        match self {
            // Rules such as unique names and the last admin span companies and users.
            Self::Portal | Self::Company(_) | Self::User(_) => LockMode::Exclusive,
            Self::SignIn { subject } => LockMode::Shared { subject },
            Self::Log => LockMode::Shared { subject: None },
        }
    }
}
