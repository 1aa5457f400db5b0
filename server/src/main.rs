use std::process::ExitCode;

use anteroom::commands::Cli;
use clap::Parser;
use tokio::task::LocalSet;

/// glibc's allocator is slow to free what another thread allocated, as an import does all the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How soon freed memory goes back to the system. The default of a second lets peaks add up.
const PURGE_DELAY_MS: std::ffi::c_long = 10;

#[tokio::main]
async fn main() -> ExitCode {
    mimalloc::option_set(mimalloc::sys::mi_option_purge_delay, PURGE_DELAY_MS);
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
