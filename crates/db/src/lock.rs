/// Which other transactions may write while this one is open.
///
/// PostgreSQL enforces it with advisory locks. SQLite runs one writer at a time in either mode.
#[derive(Debug, Clone, Copy)]
pub enum LockMode {
    /// No other transaction writes, so whatever this one has read stays true until it ends.
    Exclusive,
    /// Other shared transactions run at the same time, unless they name the same subject.
    Shared { subject: Option<i64> },
}
