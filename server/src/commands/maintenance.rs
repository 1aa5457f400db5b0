use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail, ensure};
use clap::Subcommand;
use platform::{
    clock::{Clock, SystemClock, rfc3339},
    maintenance,
};

use super::serve::stop_signal;
use crate::{installation, key_file::KeyFile, settings::Settings};

#[derive(Subcommand)]
pub enum Command {
    /// Write the database and the documents to one file; safe while serving
    Backup { file: PathBuf },
    /// Put a backup in the database's place; stop every server first
    Restore { file: PathBuf },
    /// Copy the SQLite database into an empty PostgreSQL one; stop the server first
    MoveToPostgres {
        /// `postgres://user@host/database`; the password may be in PGPASSWORD
        url: String,
    },
    /// Manage the secret key
    #[command(subcommand)]
    Key(KeyCommand),
}

#[derive(Subcommand)]
pub enum KeyCommand {
    /// Seal the data under a new key; stop every server first
    Rotate {
        /// A file with the new key, where the key is a setting
        #[arg(long, value_name = "FILE")]
        to: Option<PathBuf>,
    },
}

impl Command {
    pub async fn run(self, settings: &Settings) -> Result<()> {
        let url = installation::database_url(settings);
        match self {
            Self::Backup { file } => {
                let (key, interrupted) = (installation::key(settings)?, stop_signal()?);
                let files = installation::files(settings)?;
                // Dropping an unfinished backup removes what it has written.
                let missing = tokio::select! {
                    biased;
                    written = maintenance::back_up(&url, &key, &files, &file) => written?,
                    () = interrupted => bail!("interrupted; no backup was written"),
                };
                println!("Wrote {}.", file.display());
                if missing > 0 {
                    println!(
                        "It lacks {missing} of the documents, which the file storage does not have."
                    );
                }
                println!(
                    "It opens only with the secret key ({}); keep that apart.",
                    key_name(settings)
                );
            }
            Self::Restore { file } => restore(settings, &url, &file).await?,
            Self::MoveToPostgres { url: target } => {
                let key = installation::key(settings)?;
                let copied = maintenance::move_to_postgres(&url, &key, &target).await?;
                for table in copied.iter().filter(|table| table.rows > 0) {
                    println!("{:>8}  {}", table.rows, table.table);
                }
                println!(
                    "\nThe SQLite file is as it was. Set ANTEROOM_DATABASE_URL to that URL and"
                );
                println!(
                    "ANTEROOM_SECRET_KEY to the present key ({}), then serve.",
                    key_name(settings)
                );
            }
            Self::Key(KeyCommand::Rotate { to }) => {
                rotate_key(settings, &url, to.map(KeyFile)).await?;
                println!(
                    "Codes that were on their way have ended, and limits and locks start afresh."
                );
            }
        }
        Ok(())
    }
}

async fn restore(settings: &Settings, url: &str, file: &Path) -> Result<()> {
    // Require an existing key, because a newly generated one could not open the backup.
    ensure!(
        settings.secret_key.is_some() || KeyFile::within(&settings.data_dir).0.exists(),
        "a backup opens only with its secret key; put secret.key in {} or set ANTEROOM_SECRET_KEY",
        settings.data_dir.display()
    );
    let aside = installation::data_folder(settings)?.join(format!("before-restore-{}.db", stamp()));
    let (key, files) = (installation::key(settings)?, installation::files(settings)?);
    let is_kept = maintenance::restore(url, &key, &files, file, &aside).await?;
    println!("Restored {}.", file.display());
    if is_kept {
        println!("What it replaced is in {}.", aside.display());
    }
    Ok(())
}

async fn rotate_key(settings: &Settings, url: &str, to: Option<KeyFile>) -> Result<()> {
    let old = installation::key(settings)?;
    if settings.secret_key.is_some() {
        let to =
            to.context("the key is a setting, so name a file that holds the new one with --to")?;
        maintenance::rotate_key(url, &old, &to.read()?, &service::STORAGE).await?;
        println!("Set ANTEROOM_SECRET_KEY to the content of {} on every node.", to.0.display());
        println!("Earlier backups open only with the old key.");
        return Ok(());
    }
    ensure!(
        to.is_none(),
        "--to is for a key that is a setting; without it, a new secret.key is made"
    );
    // Write the new key to disk before any data depends on it, so that a second run can finish an
    // interrupted one.
    let current = KeyFile::within(&settings.data_dir);
    let (new, former) = (current.beside("new"), current.beside(&format!("before-{}", stamp())));
    maintenance::rotate_key(url, &old, &new.read_or_generate()?, &service::STORAGE).await?;
    fs::copy(&current.0, &former.0)?;
    fs::File::open(&former.0)?.sync_all()?;
    fs::rename(&new.0, &current.0)?;
    println!("{} holds a new key.", current.0.display());
    println!("Earlier backups open only with the old one, now {}.", former.0.display());
    Ok(())
}

fn key_name(settings: &Settings) -> String {
    match settings.secret_key {
        Some(_) => "the setting secret_key".to_owned(),
        None => KeyFile::within(&settings.data_dir).0.display().to_string(),
    }
}

/// The time, as part of a file's name.
fn stamp() -> String {
    let now = SystemClock.now();
    format!("{}-{:03}", rfc3339(now).replace([':', '-'], ""), now.millis() % 1000)
}
