//! Which transactions wait for each other.

/// Which other transactions may write while this one is open.
///
/// PostgreSQL enforces it with advisory locks. SQLite runs one writer at a time in every mode.
#[derive(Debug, Clone, Copy)]
pub enum LockMode {
    /// No other transaction writes, so whatever this one has read stays true until it ends.
    Exclusive,
    /// Others run at the same time, unless they name the same record.
    Record(LockKey),
    /// Like `Record`, for a short transaction. On SQLite it takes the fast path, and on PostgreSQL
    /// it sends its queued writes together.
    Shared { subject: Option<LockKey>, record: Option<LockKey> },
}

impl LockMode {
    /// Waits only for exclusive transactions.
    pub const SHARED: Self = Self::Shared { subject: None, record: None };
}

/// Stands for whatever is locked, such as a company or an address.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LockKey(pub(crate) i64);

impl LockKey {
    pub fn from_hash(hash: &[u8]) -> Self {
        Self(hash.iter().take(8).fold(0, |key, &byte| key << 8 | i64::from(byte)))
    }
}
