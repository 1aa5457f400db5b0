//! Catches a write that is started inside another. It would wait for the lock that its own caller
//! holds, and stall every other write meanwhile.

use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::anyhow;
use tokio::task;

use crate::Result;

/// The tasks that have a transaction open through one `Portal` handle.
///
/// A clone starts empty. So futures that run side by side in one task each need their own handle.
#[derive(Default)]
pub(crate) struct OpenWrites(Mutex<Vec<task::Id>>);

/// Marks the task as writing, until it is dropped.
pub(crate) struct WriteGuard<'a>(&'a OpenWrites, Option<task::Id>);

impl OpenWrites {
    /// Fails if the current task has a transaction open.
    pub fn check(&self) -> Result<()> {
        if task::try_id().is_some_and(|task| self.tasks().contains(&task)) {
            return Err(anyhow!(
                "a write was started inside another; pass the open transaction on"
            )
            .into());
        }
        Ok(())
    }

    pub fn enter(&self) -> Result<WriteGuard<'_>> {
        self.check()?;
        self.tasks().extend(task::try_id());
        Ok(WriteGuard(self, task::try_id()))
    }

    fn tasks(&self) -> MutexGuard<'_, Vec<task::Id>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Clone for OpenWrites {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Drop for WriteGuard<'_> {
    fn drop(&mut self) {
        self.0.tasks().retain(|&task| Some(task) != self.1);
    }
}
