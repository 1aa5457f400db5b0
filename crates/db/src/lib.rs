//! Connections, locks and row helpers for SQLite and PostgreSQL.
//!
//! This crate knows the tables but no business rule. The SQLite fast path (`sqlite::direct`) stays
//! inside it, behind [`Handle`] and [`Lookup`].

mod batches;
pub mod copy;
mod database;
mod errors;
mod flagged;
mod handle;
mod keyset;
mod limits;
mod lock;
mod lookup;
pub mod postgres;
mod rows;
pub mod schema;
mod search;
mod search_index;
mod spent_tokens;
pub mod sqlite;

pub use self::{
    batches::{row_batches, value_lists},
    database::{Database, Engine, is_postgres},
    errors::{ErrorKind, storable},
    flagged::Flagged,
    handle::Handle,
    keyset::rows_after,
    limits::{BATCH, DEADLINE},
    lock::{LockKey, LockMode},
    lookup::{Lookup, LookupSource, parameter},
    rows::{insert, insert_all, not_among, queue_inserts, unclaimed, update, upsert, upsert_all},
    search::{contains, every_word, phone_digits, search, search_with, unindexed},
    search_index::{
        Checked, MAX_MATCHES_COUNTED, Matches, Search, Searched, exists_for_row, is_search_table,
        missing_search_indexes,
    },
    sqlite::shape::Shape,
};
