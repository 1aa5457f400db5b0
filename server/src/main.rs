use std::{io::IsTerminal, process::ExitCode};

use anteroom::commands::Cli;
use clap::Parser;
use tracing_subscriber::EnvFilter;

/// The session layer warns of every expired cookie, and the migrator narrates each start.
const DEFAULT_LOG: &str =
    "info,tower_sessions=error,tower_sessions_core=error,sea_orm_migration=warn";

#[tokio::main]
async fn main() -> ExitCode {
    tracing_subscriber::fmt()
        .with_env_filter(EnvFilter::try_from_default_env().unwrap_or_else(|_| DEFAULT_LOG.into()))
        .with_writer(std::io::stderr)
        .with_ansi(std::io::stderr().is_terminal())
        .init();
    match Cli::parse().run().await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
