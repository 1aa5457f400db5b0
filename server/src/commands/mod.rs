//! The command line.

mod admin;
mod api_key;
mod company;
mod doctor;
mod importing;
mod link;
mod maintenance;
mod oidc;
mod serve;
mod shopify;
mod user;

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use clap::{Parser, Subcommand};
use platform::{Error, Portal, housekeeping};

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
    #[command(flatten)]
    Portal(PortalCommand),
    /// Check the settings, the database, SMTP, Redis and Shopify, and say what to mend
    Doctor,
    /// Write out the mail templates and messages, for editing
    Customize,
    #[command(flatten)]
    Maintenance(maintenance::Command),
}

/// Those that work on an open portal.
#[derive(Subcommand)]
enum PortalCommand {
    /// Migrate the database, then serve the portal
    Serve,
    /// Manage the merchant's staff
    #[command(subcommand)]
    Admin(admin::Command),
    /// Create, list and revoke API keys
    #[command(subcommand)]
    ApiKey(api_key::Command),
    /// Register the applications that use the sign-in through OpenID Connect
    #[command(subcommand)]
    Oidc(oidc::Command),
    /// Import and export companies
    #[command(subcommand)]
    Company(company::Command),
    /// Import, export and unlock company users
    #[command(subcommand)]
    User(user::Command),
    /// Issue, revoke and purge sign-in links
    #[command(subcommand)]
    Link(link::Command),
    /// Delete what has expired now, and print the counts
    Cleanup,
    /// Check, sync and import the Shopify store
    #[command(subcommand)]
    Shopify(shopify::Command),
    /// Fill an empty portal with invented companies and activity
    Demo,
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        let settings = Settings::load(self.config.as_deref());
        match self.command {
            Command::Doctor => Box::pin(doctor::run(settings)).await,
            Command::Customize => customize(&start_log(settings?)),
            Command::Portal(command) => Box::pin(command.run(start_log(settings?))).await,
            Command::Maintenance(command) => Box::pin(command.run(&start_log(settings?))).await,
        }
    }
}

fn customize(settings: &Settings) -> Result<()> {
    installation::data_folder(settings)?;
    let folder = settings.config.custom_dir.as_deref().context("`custom_dir` is not set")?;
    let (written, left) = platform::custom::write_out(folder)?;
    println!("Wrote {written} files to {}, and left {left} as they were.", folder.display());
    println!("Edit what you want to change, delete the rest, and restart the server.");
    Ok(())
}

fn start_log(settings: Settings) -> Settings {
    settings.log.start();
    for variable in &settings.ignored {
        tracing::warn!("{variable} is not a setting and is ignored");
    }
    settings
}

impl PortalCommand {
    async fn run(self, settings: Settings) -> Result<()> {
        let portal = installation::open(&settings).await?;
        match self {
            Self::Serve => Box::pin(serve::run(portal, settings)).await,
            Self::Admin(command) => in_words(&portal, command.run(&portal).await),
            Self::ApiKey(command) => in_words(&portal, command.run(&portal).await),
            Self::Oidc(command) => in_words(&portal, Box::pin(command.run(&portal)).await),
            Self::Company(command) => command.run(&portal).await,
            Self::User(command) => command.run(&portal).await,
            Self::Link(command) => command.run(&portal).await,
            Self::Cleanup => {
                for (task, count) in in_words(&portal, housekeeping::run(&portal).await)? {
                    println!("{count:>8}  {}", portal.catalogue().name("chore", task));
                }
                Ok(())
            }
            Self::Shopify(command) => command.run(&portal).await,
            Self::Demo => {
                let email = in_words(&portal, Box::pin(service::demo::fill(&portal)).await)?;
                println!(
                    "Filled the portal with invented companies. Run `anteroom serve`, then create the first admin"
                );
                println!(
                    "with the link it prints, or sign in as {email} with a code from the local inbox."
                );
                Ok(())
            }
        }
    }
}

fn in_words<T>(portal: &Portal, result: platform::Result<T>) -> Result<T> {
    result.map_err(|error| match error {
        Error::Internal(cause) | Error::Unavailable(cause) => cause,
        Error::Invalid(_) => anyhow!(
            error.explain(portal.catalogue()).fields.into_values().collect::<Vec<_>>().join(" ")
        ),
        _ => anyhow!(error.explain(portal.catalogue()).message),
    })
}
