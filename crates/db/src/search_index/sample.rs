//! A few rows' text, which shows how common a trigram is. Neither index can tell that without
//! reading all of the trigram's entries.

use memchr::memmem;
use sea_orm::{ConnectionTrait, DbBackend, DbErr, Statement};

use super::sources::{Searched, Source};

/// How many rows are read at each end of a table.
pub(super) const ROWS: usize = 500;

/// The characters that the index has trigrams of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Alphabet {
    /// FTS5.
    Everything,
    /// `pg_trgm`.
    Alphanumeric,
    /// `pg_trgm` in a database with the locale `C`.
    AsciiAlphanumeric,
    /// There is no index.
    Nothing,
}

pub(super) struct Sample {
    pub alphabet: Alphabet,
    /// The text of the oldest rows and of the newest, for each source.
    pub ends: Vec<[String; 2]>,
}

impl Alphabet {
    pub fn has(self, character: char) -> bool {
        match self {
            Self::Everything => true,
            Self::Alphanumeric => character.is_alphanumeric(),
            Self::AsciiAlphanumeric => character.is_ascii_alphanumeric(),
            Self::Nothing => false,
        }
    }
}

impl Sample {
    pub async fn read(db: &impl ConnectionTrait, table: Searched) -> Result<Self, DbErr> {
        let (backend, sources) = (db.get_database_backend(), table.sources());
        let mut columns: Vec<_> =
            sources.iter().flat_map(|it| [end(it, "ASC"), end(it, "DESC")]).collect();
        if backend == DbBackend::Postgres {
            let is_indexed: Vec<_> = sources.iter().map(Source::is_indexed).collect();
            columns.push(format!("{} AS is_indexed", is_indexed.join(" AND ")));
            columns.push(
                "(SELECT datctype::text IN ('C', 'POSIX') FROM pg_database
                  WHERE datname = current_database()) AS is_ascii"
                    .to_owned(),
            );
        }
        let select = Statement::from_string(backend, format!("SELECT {}", columns.join(", ")));
        let row = db.query_one_raw(select).await?;
        let row = row.ok_or_else(|| DbErr::RecordNotFound("a sample of rows".to_owned()))?;

        let alphabet = if backend != DbBackend::Postgres {
            Alphabet::Everything
        } else if !row.try_get::<bool>("", "is_indexed")? {
            Alphabet::Nothing
        } else if row.try_get("", "is_ascii")? {
            Alphabet::AsciiAlphanumeric
        } else {
            Alphabet::Alphanumeric
        };
        let ends = (0..sources.len())
            .map(|n| Ok([row.try_get_by_index(2 * n)?, row.try_get_by_index(2 * n + 1)?]));
        Ok(Self { alphabet, ends: ends.collect::<Result<_, DbErr>>()? })
    }

    /// How often the trigram occurs in [`ROWS`] rows. The end with fewer counts, because one import
    /// can fill an end with the same company's people.
    pub fn occurrences(&self, trigram: &str) -> usize {
        let count = |text: &String| memmem::find_iter(text.as_bytes(), trigram).count();
        self.ends.iter().map(|[oldest, newest]| count(oldest).min(count(newest))).sum()
    }
}

fn end(source: &Source, order: &str) -> String {
    let (table, text) = (source.table, source.text());
    format!(
        "(SELECT coalesce(string_agg(text, ' '), '')
          FROM (SELECT {text} AS text FROM {table} ORDER BY id {order} LIMIT {ROWS}) AS sample)"
    )
}
