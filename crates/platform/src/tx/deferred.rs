//! Changes that a transaction gathers, and stores just before it commits.
//!
//! They are to rows outside its scope, which other transactions change too. Each transaction locks
//! those rows last and in the same order, so it holds them briefly and cannot deadlock.

use std::{any::Any, collections::BTreeMap};

use async_trait::async_trait;

use crate::{Result, Tx};

/// The rows that transactions share, in the order in which they are locked. The daily counts
/// come last of all.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SharedRows {
    /// `updated_at` of users and companies.
    UpdateTimes,
    /// When each company's next sync is due.
    Syncs,
}

/// Add to one with [`Tx::defer`]. It must store its rows in the order of their keys.
#[async_trait]
pub trait Deferred: Any + Send + Sync {
    /// No two implementations may name the same rows.
    fn rows() -> SharedRows
    where
        Self: Sized;

    async fn store(&self, tx: &Tx<'_>) -> Result<()>;
}

#[derive(Default)]
pub(crate) struct DeferredChanges(BTreeMap<SharedRows, Box<dyn Deferred>>);

impl DeferredChanges {
    pub fn of<D: Deferred + Default>(&mut self) -> Option<&mut D> {
        let changes = self.0.entry(D::rows()).or_insert_with(|| Box::new(D::default()));
        (changes.as_mut() as &mut dyn Any).downcast_mut()
    }

    pub async fn store(&self, tx: &Tx<'_>) -> Result<()> {
        for changes in self.0.values() {
            changes.store(tx).await?;
        }
        Ok(())
    }
}
