//! The command line.

mod admin;
mod serve;

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use clap::{Parser, Subcommand};
use service::{Error, Portal};

use crate::{installation, settings::Settings};

/// A self-hosted B2B portal. Settings come from anteroom.toml and ANTEROOM_* variables.
#[derive(Parser)]
#[command(name = "anteroom", version)]
pub struct Cli {
    /// The settings file [default: anteroom.toml, if it exists]
    #[arg(long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database, then serve the portal
    Serve,
    /// Manage the merchant's admins
    #[command(subcommand)]
    Admin(admin::Command),
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        let settings = Settings::load(self.config.as_deref())?;
        let portal = installation::open(&settings).await?;
        match self.command {
            Command::Serve => serve::run(portal, settings).await,
            Command::Admin(command) => {
                command.run(&portal).await.map_err(|error| in_words(&portal, error))
            }
        }
    }
}

fn in_words(portal: &Portal, error: Error) -> anyhow::Error {
    if let Error::Internal(cause) = error {
        return cause;
    }
    let explanation = error.explain(portal.catalogue());
    if explanation.fields.is_empty() {
        anyhow!(explanation.message)
    } else {
        anyhow!(explanation.fields.into_values().collect::<Vec<_>>().join(" "))
    }
}
