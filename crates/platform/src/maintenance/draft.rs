//! A temporary database file that is cleaned up even if the process is killed.

use std::{
    fs::{self, File},
    path::Path,
    process::{Child, Command, Stdio},
};

use anyhow::{Context, Result};
use tempfile::{NamedTempFile, TempDir, TempPath};

const PREFIX: &str = ".anteroom-draft-";
const LOCK_FILE: &str = "lock";

/// Readable by its owner alone, and deleted unless it is persisted.
pub(super) struct Draft {
    pub path: TempPath,
    /// Also holds the journals that SQLite writes beside the file.
    _folder: TempDir,
    /// Tells other processes that this draft is not abandoned.
    _lock: File,
    _cleanup: Option<CleanupProcess>,
}

impl Draft {
    pub fn beside(file: &Path) -> Result<Self> {
        let parent =
            file.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        remove_abandoned(parent);
        let folder = TempDir::with_prefix_in(PREFIX, parent)
            .with_context(|| format!("cannot write in {}", parent.display()))?;
        let cleanup = CleanupProcess::start(folder.path());
        // Lock the file before giving it its name, so that it never looks abandoned. If the file
        // system has no locks, no other process can lock it either.
        let lock = NamedTempFile::new_in(&folder)?;
        _ = lock.as_file().try_lock();
        let lock = lock.persist(folder.path().join(LOCK_FILE))?;
        let path = NamedTempFile::new_in(&folder)?.into_temp_path();
        Ok(Self { path, _folder: folder, _lock: lock, _cleanup: cleanup })
    }
}

/// Removes drafts left by a power cut, or by a kill that also ended the cleanup process.
fn remove_abandoned(parent: &Path) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX)
            && File::open(entry.path().join(LOCK_FILE)).is_ok_and(|lock| lock.try_lock().is_ok())
            && let Err(error) = fs::remove_dir_all(entry.path())
        {
            tracing::warn!(%error, "cannot remove {}", entry.path().display());
        }
    }
}

/// A child process that removes the folder when its stdin closes, which happens even if this
/// process is killed.
struct CleanupProcess(Child);

impl CleanupProcess {
    /// `None` where there is no shell.
    fn start(folder: &Path) -> Option<Self> {
        Command::new("/bin/sh")
            .args(["-c", r#"trap '' HUP INT TERM; read -r _; rm -rf -- "$0""#])
            .arg(folder)
            .env_clear()
            .env("PATH", "/usr/bin:/bin")
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .ok()
            .map(Self)
    }
}

impl Drop for CleanupProcess {
    fn drop(&mut self) {
        // `wait` closes the child's stdin first, which starts the cleanup.
        _ = self.0.wait();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_draft_removes_abandoned_ones_and_nothing_else() {
        let folder = TempDir::new().unwrap();
        let [abandoned, foreign] =
            [format!("{PREFIX}old"), ".other".to_owned()].map(|name| folder.path().join(name));
        let target = folder.path().join("backup.db");
        let running = Draft::beside(&target).unwrap();
        for made in [&abandoned, &foreign] {
            fs::create_dir(made).unwrap();
            fs::write(made.join(LOCK_FILE), "").unwrap();
        }
        drop(Draft::beside(&target).unwrap());
        assert!(running.path.exists() && foreign.exists() && !abandoned.exists());
        drop(running);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
