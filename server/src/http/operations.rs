//! Health check and metrics endpoints, for load balancers and Prometheus.

use axum::{
    Router,
    extract::{FromRef, State},
    http::{StatusCode, header},
    response::IntoResponse,
    routing::{MethodRouter, get},
};
use platform::Portal;

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

pub fn health_routes<S>() -> [(&'static str, MethodRouter<S>); 2]
where
    S: Clone + Send + Sync + 'static,
    Portal: FromRef<S>,
{
    [("/healthz", get(async || "ok")), ("/readyz", get(ready))]
}

pub fn metrics_router(portal: Portal) -> Router {
    let render = async |State(portal): State<Portal>| {
        let text = platform::monitoring::render(&portal)
            .await
            .map_err(|_| StatusCode::INTERNAL_SERVER_ERROR);
        ([(header::CONTENT_TYPE, OPEN_METRICS)], text)
    };
    Router::new().route("/metrics", get(render)).with_state(portal)
}

async fn ready(State(portal): State<Portal>) -> impl IntoResponse {
    match tokio::join!(portal.ping(), portal.ping_redis()) {
        (Ok(()), Ok(())) => (StatusCode::OK, "ok"),
        (Err(_), _) => (StatusCode::SERVICE_UNAVAILABLE, "the database does not answer"),
        (_, Err(_)) => (StatusCode::SERVICE_UNAVAILABLE, "Redis does not answer"),
    }
}
