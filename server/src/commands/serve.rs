use std::{net::SocketAddr, time::Duration};

use accounts::admins;
use anyhow::{Context, Result};
use platform::{Portal, housekeeping, queue, signals::Presence, transport::Mailer};
use tokio::{net::TcpListener, signal};
use tokio_util::sync::CancellationToken;

use crate::{
    http,
    settings::{Role, Settings},
};

/// How long running requests and jobs may take to finish at shutdown.
const DRAIN: Duration = Duration::from_secs(10);
/// File descriptors needed on top of client connections, for the database, mail and other outgoing
/// calls.
const SPARE_FILES: u64 = 1024;

pub async fn run(portal: Portal, settings: Settings) -> Result<()> {
    let stop_signal = stop_signal()?;
    let listener = bind(settings.listen, "ANTEROOM_LISTEN").await?;
    let address = listener.local_addr()?;
    let connections = portal.config().limits.connections.get();
    if let Err(error) = rlimit::increase_nofile_limit(u64::from(connections) + SPARE_FILES) {
        tracing::warn!(%error, "cannot raise the limit on open files");
    }
    tokio::spawn(Presence::announce(&portal).await?.keep(portal.clone()));

    let (stop_requests, stop_jobs) = (CancellationToken::new(), CancellationToken::new());
    if let Some(address) = settings.metrics_listen {
        let listener = bind(address, "ANTEROOM_METRICS_LISTEN").await?;
        tokio::spawn(http::serve_metrics(listener, portal.clone(), stop_jobs.clone()));
    }
    let workers = (settings.role != Role::Web).then(|| {
        tokio::spawn(housekeeping::keep(portal.clone(), stop_jobs.clone()));
        tokio::spawn(queue::work(portal.clone(), stop_jobs.clone()))
    });
    let mut server = if settings.role == Role::Worker {
        tokio::spawn(http::serve_health(listener, portal, stop_requests.clone()))
    } else {
        announce(&portal).await?;
        for warning in settings.warnings(address.port()) {
            tracing::warn!("{warning}");
        }
        tokio::spawn(http::serve(listener, portal, settings.trusted_proxies, stop_requests.clone()))
    };
    tracing::info!("listening on {address}");

    stop_signal.await;
    tracing::info!("stopping");
    // Stop requests before jobs, because a running request may still queue a code.
    let drained = async {
        stop_requests.cancel();
        // Wait only half the time, so that a slow client leaves the rest for the jobs.
        _ = tokio::time::timeout(DRAIN / 2, &mut server).await;
        stop_jobs.cancel();
        if let Some(workers) = workers {
            workers.await?;
        }
        if !server.is_finished() {
            server.await?;
        }
        Ok(())
    };
    tokio::time::timeout(DRAIN, drained).await.unwrap_or_else(|_| {
        tracing::warn!(
            "stopping with work in hand; unfinished jobs run again after the next start"
        );
        Ok(())
    })
}

async fn bind(address: SocketAddr, setting: &str) -> Result<TcpListener> {
    TcpListener::bind(address)
        .await
        .with_context(|| format!("cannot listen on {address} ({setting})"))
}

/// Printed rather than logged: two of these links are secrets.
async fn announce(portal: &Portal) -> Result<()> {
    let url = &portal.config().public_url;
    let setup_link = admins::issue_setup_link(portal).await?;
    println!("\nAnteroom is running at {url}\n");
    if let Some(link) = setup_link {
        println!("  Create the first admin (works once):\n  {link}\n");
    }
    if let Some(inbox) = portal.inbox() {
        let what = match portal.mailer() {
            Mailer::Local(_) => "No SMTP server is set, so mail goes",
            Mailer::Smtp(_) => "Texts go",
        };
        println!("  {what} to the local inbox:\n  {}\n", url.link(&inbox.path()));
    }
    Ok(())
}

/// Returns a future that resolves on SIGTERM or SIGINT. The handlers are installed at once, not on
/// the first poll.
#[cfg(unix)]
pub(super) fn stop_signal() -> Result<impl Future<Output = ()>> {
    use signal::unix::{SignalKind, signal};
    let mut terminate = signal(SignalKind::terminate())?;
    let mut interrupt = signal(SignalKind::interrupt())?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
pub(super) fn stop_signal() -> Result<impl Future<Output = ()>> {
    let mut interrupt = signal::windows::ctrl_c()?;
    Ok(async move { _ = interrupt.recv().await })
}
