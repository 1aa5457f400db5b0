//! A key that is kept in a file.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use platform::secrets::{AppKey, Token};

pub struct KeyFile(pub PathBuf);

impl KeyFile {
    pub fn within(data_folder: &Path) -> Self {
        Self(data_folder.join("secret.key"))
    }

    pub fn beside(&self, suffix: &str) -> Self {
        Self(self.0.with_added_extension(suffix))
    }

    pub fn read(&self) -> Result<AppKey> {
        let read = || AppKey::new(&text_of(&fs::read(&self.0)?));
        read().with_context(|| format!("cannot use {}", self.0.display()))
    }

    pub fn read_or_generate(&self) -> Result<AppKey> {
        if !self.0.exists() {
            self.generate().with_context(|| format!("cannot write {}", self.0.display()))?;
        }
        self.read()
    }

    /// Writes a new key to an owner-only temporary file, then moves it into place without
    /// overwriting. If two processes start at once, both end up with the same complete key.
    fn generate(&self) -> io::Result<()> {
        let mut draft = tempfile::NamedTempFile::new_in(self.0.parent().unwrap_or(Path::new(".")))?;
        writeln!(draft, "{}", Token::generate().expose())?;
        draft.as_file().sync_all()?;
        match draft.persist_noclobber(&self.0) {
            Err(failure) if failure.error.kind() != io::ErrorKind::AlreadyExists => {
                Err(failure.error)
            }
            _ => Ok(()),
        }
    }
}

/// Decodes the file without the byte-order mark and line ending that an editor or a shell adds.
fn text_of(bytes: &[u8]) -> String {
    encoding_rs::UTF_8.decode(bytes).0.trim().to_owned()
}
