use std::process::ExitCode;

use anteroom::commands::Cli;
use clap::Parser;
use tokio::task::LocalSet;

#[tokio::main]
async fn main() -> ExitCode {
    // As a task, because the check for a write inside another goes by the task's id.
    let tasks = LocalSet::new();
    let command = tasks.spawn_local(Cli::parse().run());
    match tasks
        .run_until(command)
        .await
        .unwrap_or_else(|failed| std::panic::resume_unwind(failed.into_panic()))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
