//! Gives each request an id, a log line and metrics. These record the route pattern and never the
//! URL, which may contain a token.

use std::time::Instant;

use axum::{
    extract::{MatchedPath, Request},
    http::{HeaderValue, StatusCode},
    response::Response,
};
use platform::Portal;
use tracing::Span;

use crate::logging::REQUESTS;

const METHODS: [&str; 7] = ["GET", "POST", "HEAD", "OPTIONS", "PUT", "PATCH", "DELETE"];

pub struct Watch {
    id: String,
    began: Instant,
    method: &'static str,
    route: Option<MatchedPath>,
    span: Span,
}

impl Watch {
    pub fn start(request: &Request) -> Self {
        let id = format!("{:016x}", rand::random::<u64>());
        let method = METHODS.into_iter().find(|it| *it == request.method().as_str());
        Self {
            // An error-level span is enabled at every log level, so all log lines carry the id.
            span: tracing::error_span!("request", id),
            id,
            began: Instant::now(),
            method: method.unwrap_or("other"),
            route: request.extensions().get().cloned(),
        }
    }

    pub fn span(&self) -> Span {
        self.span.clone()
    }

    pub fn finish(self, portal: &Portal, response: &mut Response) {
        let Self { id, began, method, route, span } = self;
        let route = route.as_ref().map_or("unknown", MatchedPath::as_str);
        let (status, took) = (response.status().as_u16(), began.elapsed());
        portal.metrics().time_request(route, method, status, took);
        let ms = (took.as_secs_f64() * 10_000.0).round() / 10.0;
        if response.status().is_server_error() {
            tracing::error!(target: REQUESTS, parent: &span, method, route, status, ms, "failed");
        } else if status == StatusCode::FORBIDDEN {
            tracing::warn!(target: REQUESTS, parent: &span, method, route, status, ms, "denied");
        } else {
            tracing::info!(target: REQUESTS, parent: &span, method, route, status, ms, "answered");
        }
        if let Ok(id) = HeaderValue::try_from(id) {
            response.headers_mut().insert("x-request-id", id);
        }
    }
}
