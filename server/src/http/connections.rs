//! Accepts connections, with limits that stop slow or idle clients from exhausting memory or
//! connection slots.

use std::{
    collections::HashMap,
    io::ErrorKind,
    net::SocketAddr,
    pin::pin,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use axum::{Router, body::Body, extract::ConnectInfo};
use hyper::{Request, body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use platform::config::Limits;
use tokio::{
    net::{TcpListener, TcpStream},
    task::{AbortHandle, Id, JoinSet},
};
use tokio_util::sync::CancellationToken;
use tower::ServiceExt;
use tower_http::timeout::TimeoutBody;

const MAX_HEAD_BYTES: usize = 64 * 1024;
const AFTER_ACCEPT_ERROR: Duration = Duration::from_millis(50);

/// A logical clock. It ticks when a connection opens and when a request begins or ends.
static MOMENTS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Default)]
struct LastActive(Arc<AtomicU64>);

impl LastActive {
    fn now(&self) {
        self.0.store(MOMENTS.fetch_add(1, Ordering::Relaxed), Ordering::Relaxed);
    }
}

#[derive(Default)]
struct Open(HashMap<Id, (LastActive, AbortHandle)>);

impl Open {
    /// Closes the least recently active connection. Rejecting new connections instead would let a
    /// few slow clients shut everyone out.
    fn close_stalest(&mut self) {
        let stalest = self.0.iter().min_by_key(|(_, (at, _))| at.0.load(Ordering::Relaxed));
        if let Some((_, task)) = stalest.map(|(id, _)| *id).and_then(|id| self.0.remove(&id)) {
            task.abort();
        }
    }
}

/// Serves until `stop` is cancelled and the running requests have finished.
pub async fn serve(
    listener: TcpListener,
    router: Router,
    limits: &Limits,
    stop: CancellationToken,
) {
    let (capacity, patience) = (limits.connections.get() as usize, limits.read_seconds.get());
    let (mut tasks, mut open) = (JoinSet::new(), Open::default());
    loop {
        let accepted = tokio::select! {
            biased;
            () = stop.cancelled() => break,
            Some(ended) = tasks.join_next_with_id() => {
                open.0.remove(&ended.map_or_else(|error| error.id(), |(id, ())| id));
                continue;
            }
            accepted = listener.accept() => accepted,
        };
        match accepted {
            Ok(client) => {
                if open.0.len() >= capacity {
                    open.close_stalest();
                }
                let active = LastActive::default();
                active.now();
                let conversation = handle_connection(
                    client,
                    router.clone(),
                    active.clone(),
                    patience,
                    stop.child_token(),
                );
                let task = tasks.spawn(conversation);
                open.0.insert(task.id(), (active, task));
            }
            Err(error)
                if matches!(
                    error.kind(),
                    ErrorKind::ConnectionAborted | ErrorKind::ConnectionReset
                ) => {}
            Err(error) => {
                tracing::error!(%error, "cannot accept a connection");
                open.close_stalest();
                tokio::time::sleep(AFTER_ACCEPT_ERROR).await;
            }
        }
    }
    drop(listener);
    while tasks.join_next().await.is_some() {}
}

async fn handle_connection(
    (socket, peer): (TcpStream, SocketAddr),
    router: Router,
    active: LastActive,
    patience: Duration,
    stop: CancellationToken,
) {
    _ = socket.set_nodelay(true);
    let answer = service_fn(|request: Request<Incoming>| {
        active.now();
        let mut request = request.map(|body| Body::new(TimeoutBody::new(patience, body)));
        request.extensions_mut().insert(ConnectInfo(peer));
        let (response, active) = (router.clone().oneshot(request), active.clone());
        async move { response.await.inspect(|_| active.now()) }
    });
    let mut connection = pin!(
        http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(patience)
            .max_header_size(MAX_HEAD_BYTES)
            .max_buf_size(MAX_HEAD_BYTES)
            .serve_connection(TokioIo::new(socket), answer)
    );
    // Connection errors are the client's problem, so they are ignored.
    if stop.run_until_cancelled(connection.as_mut()).await.is_none() {
        connection.as_mut().graceful_shutdown();
        _ = connection.await;
    }
}
