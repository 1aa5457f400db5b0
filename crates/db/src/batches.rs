//! Spreading many rows or ids over statements of only a few sizes.
//!
//! A connection caches each statement's text as a compiled program. Lists of every length would fill
//! that cache with large programs that never run again.

use std::iter;

use sea_orm::{ConnectionTrait, DbBackend};

use crate::BATCH;

/// It bounds the memory that one table's cached statements take.
const SQLITE_ROWS: usize = 128;

/// Splits rows for inserting. On SQLite each batch's length is a power of two. PostgreSQL gets full
/// batches, because there a further round trip costs more than compiling does.
pub fn row_batches<T, I: IntoIterator<Item = T>, C: ConnectionTrait>(
    db: &C,
    rows: I,
) -> impl Iterator<Item = Vec<T>> + use<T, I, C> {
    let is_sqlite = db.get_database_backend() == DbBackend::Sqlite;
    let (mut rows, mut next) = (rows.into_iter(), Vec::new());
    iter::from_fn(move || {
        let most = if is_sqlite { SQLITE_ROWS } else { BATCH };
        next.extend(rows.by_ref().take(most - next.len()));
        let power = 1 << next.len().checked_ilog2()?;
        let rest = next.split_off(if is_sqlite { power } else { next.len() });
        Some(std::mem::replace(&mut next, rest))
    })
}

/// Splits values into lists for `IN`. The last list repeats a value up to a power of two.
pub fn value_lists<T: Clone>(values: &[T]) -> impl Iterator<Item = Vec<T>> {
    values.chunks(BATCH).map(|list| {
        let padded = list.len().next_power_of_two().min(BATCH);
        list.iter().chain(list.last().into_iter().cycle()).take(padded).cloned().collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn sqlite_gets_every_row_once_in_powers_of_two() {
        let db = sea_orm::Database::connect("sqlite::memory:").await.unwrap();
        let batches: Vec<_> = row_batches(&db, 0..300).collect();
        assert_eq!(batches.iter().map(Vec::len).collect::<Vec<_>>(), [128, 128, 32, 8, 4]);
        assert_eq!(batches.concat(), (0..300).collect::<Vec<_>>());
        assert_eq!(row_batches(&db, 0..0).count(), 0);
    }

    #[test]
    fn only_the_last_list_is_padded() {
        let values: Vec<_> = (0..BATCH + 3).collect();
        let lists: Vec<_> = value_lists(&values).collect();
        assert_eq!(lists, [&values[..BATCH], &[BATCH, BATCH + 1, BATCH + 2, BATCH + 2]]);
        assert_eq!(value_lists::<u8>(&[]).count(), 0);
    }
}
