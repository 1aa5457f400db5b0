//! What a write may change, and the lock that follows from it.

use db::{LockKey, LockMode};
use entity::{CompanyId, UserId};

use crate::Portal;

/// What a transaction may change. On PostgreSQL, transactions whose scopes do not overlap run at
/// the same time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Anything. No other transaction runs meanwhile.
    Portal,
    /// One company, with its locations, memberships and invitations, but nobody's account. The
    /// transaction's events belong to that company's log.
    Company(CompanyId),
    /// Like `Portal`, for a change to one company that also creates or changes accounts.
    CompanyAndUsers(CompanyId),
    /// One user's account, logins and credentials. It neither gives them an address nor changes
    /// their access to companies.
    User(UserId),
    /// One address's codes, links and rate limits, and what `User` covers of the user who has it.
    /// Build it with [`Scope::sign_in`].
    SignIn { subject: LockKey, user: Option<UserId> },
    /// Only adds events and jobs, and updates rows that belong to a job which this worker holds.
    Log,
}

impl Scope {
    /// `subject` is the keyed hash of the address, as its rate limits know it.
    pub fn sign_in(subject: &[u8], user: Option<UserId>) -> Self {
        Self::SignIn { subject: LockKey::from_hash(subject), user }
    }

    pub fn company(self) -> Option<CompanyId> {
        match self {
            Self::Company(id) | Self::CompanyAndUsers(id) => Some(id),
            Self::Portal | Self::User(_) | Self::SignIn { .. } | Self::Log => None,
        }
    }

    pub(crate) fn lock(self, portal: &Portal) -> LockMode {
        let of_user = |id: UserId| lock_key(portal, "user", &id.to_string());
        match self {
            Self::Portal | Self::CompanyAndUsers(_) => LockMode::Exclusive,
            Self::Company(id) => LockMode::Record(lock_key(portal, "company", &id.to_string())),
            Self::User(id) => LockMode::Record(of_user(id)),
            Self::SignIn { subject, user } => {
                LockMode::Shared { subject: Some(subject), record: user.map(of_user) }
            }
            Self::Log => LockMode::SHARED,
        }
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        match (self, other) {
            (Self::Portal | Self::CompanyAndUsers(_), _) => true,
            (Self::SignIn { user, .. }, Self::User(id)) => user == Some(id),
            _ => self == other,
        }
    }
}

pub(crate) fn lock_key(portal: &Portal, kind: &str, value: &str) -> LockKey {
    LockKey::from_hash(&portal.key().digest("lock", &[kind, value]))
}
