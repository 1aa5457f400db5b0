//! Optimistic locking. A form carries the version of the record that it was filled from, and a save
//! is refused if the record has changed since.

use std::fmt::{self, Display};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::PostedVersion;
use sha2::{Digest, Sha256};

use crate::{Change, Error, Result};

pub use domain::input::VERSION_FIELD;

const HASH_BYTES: usize = 6;

/// A hash for each value that a form edits, so that a refusal can say which of them changed.
#[derive(Default)]
pub struct Version(Vec<(String, Change)>);

impl Version {
    /// `label` is a message id.
    pub fn with(self, label: &'static str, value: Option<impl Display>) -> Self {
        let value = value.map(|it| it.to_string()).unwrap_or_default();
        self.with_words(label, &value, value.clone())
    }

    /// Adds a value whose display text, `words`, differs from its stored form.
    pub fn with_words(mut self, label: &'static str, stored: &str, words: String) -> Self {
        let hash: Vec<u8> = Sha256::digest(stored).into_iter().take(HASH_BYTES).collect();
        self.0.push((BASE64_URL_SAFE_NO_PAD.encode(hash), Change { label, value: words }));
        self
    }

    /// Refuses input that was filled from another version. Input without a version is not checked.
    pub fn check(self, posted: &PostedVersion) -> Result<()> {
        let Some(posted) = &posted.0 else { return Ok(()) };
        let mut posted = posted.split('.');
        let differing = self.0.into_iter().filter(|(hash, _)| posted.next() != Some(hash));
        let changes: Vec<Change> = differing.map(|(_, change)| change).collect();
        if changes.is_empty() { Ok(()) } else { Err(Error::Stale(changes)) }
    }
}

impl Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hashes: Vec<&str> = self.0.iter().map(|(hash, _)| hash.as_str()).collect();
        f.write_str(&hashes.join("."))
    }
}
