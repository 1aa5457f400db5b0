//! The router and its middleware.

mod assets;
mod client_ip;
mod connections;
mod csrf;
mod failures;
mod headers;
mod observe;
mod oidc;
mod operations;
mod sessions;
mod webhooks;

use std::sync::Arc;

use app::web::Site;
use axum::{
    Router,
    extract::{DefaultBodyLimit, Request, State},
    middleware::{Next, from_fn_with_state},
    response::Response,
    routing::{MethodRouter, get},
};
pub use client_ip::TrustedProxies;
use platform::Portal;
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;
use tower_http::{
    catch_panic::CatchPanicLayer,
    compression::{CompressionLayer, predicate::SizeAbove},
};
use tracing::Instrument;

use crate::api;

/// Smaller bodies fit one packet anyway.
const WORTH_COMPRESSING: u16 = 1400;

/// Serves until `stop` is cancelled and the running requests have finished.
pub async fn serve(
    listener: TcpListener,
    portal: Portal,
    proxies: TrustedProxies,
    stop: CancellationToken,
) {
    let router = router(portal.clone(), proxies);
    connections::serve(listener, router, &portal.config().limits, stop).await;
}

/// Serves only the health checks, for a node that only runs jobs.
pub async fn serve_health(listener: TcpListener, portal: Portal, stop: CancellationToken) {
    let router = mount(operations::health_routes()).with_state(portal.clone());
    connections::serve(listener, router, &portal.config().limits, stop).await;
}

pub async fn serve_metrics(listener: TcpListener, portal: Portal, stop: CancellationToken) {
    let router = operations::metrics_router(portal.clone());
    connections::serve(listener, router, &portal.config().limits, stop).await;
}

/// The path of every route that is served.
pub fn paths() -> Vec<String> {
    app::routes().into_iter().chain(cookieless_routes()).map(|(path, _)| path).collect()
}

fn cookieless_routes() -> impl Iterator<Item = (String, MethodRouter<Site>)> {
    let own = [
        ("/assets/{name}", get(assets::serve)),
        (shopify_sync::webhooks::PATH, webhooks::shopify()),
    ];
    let own = own.into_iter().chain(operations::health_routes()).chain(oidc::routes());
    own.map(|(path, handler)| (path.to_owned(), handler)).chain(api::routes())
}

fn mount<S: Clone + Send + Sync + 'static>(
    routes: impl IntoIterator<Item = (impl AsRef<str>, MethodRouter<S>)>,
) -> Router<S> {
    let add = |router: Router<S>, (path, handler)| router.route(AsRef::as_ref(&path), handler);
    routes.into_iter().fold(Router::new(), add)
}

fn router(portal: Portal, proxies: TrustedProxies) -> Router {
    let body_limit = portal.config().limits.body_bytes.get() as usize;
    // The API takes no cookies, so it needs neither a session nor a defence against forged posts.
    let pages = mount(app::routes()).layer((
        from_fn_with_state(portal.clone(), csrf::guard),
        from_fn_with_state(portal.clone(), sessions::set_cookie_only_for_new_id),
        sessions::layer(&portal),
    ));
    let site = Site::new(portal, &assets::NAMES);
    let cors_origins = site.portal.config().api.cors_origins.0.clone();
    let once = from_fn_with_state(site.clone(), api::idempotency::run_once);
    let cookieless = cookieless_routes().map(|(path, handler)| {
        let handler =
            if api::idempotency::applies_to(&path) { handler.layer(once.clone()) } else { handler };
        (path, handler)
    });
    let router = mount(cookieless)
        .merge(pages)
        .fallback(failures::not_found)
        .layer((
            CompressionLayer::new().compress_when(SizeAbove::new(WORTH_COMPRESSING.into())),
            from_fn_with_state(Arc::new((site.clone(), proxies)), common_middleware),
            CatchPanicLayer::custom(failures::panicked),
            DefaultBodyLimit::max(body_limit),
        ))
        .with_state(site);
    // CORS is the outermost layer, so that a storefront can read error responses too.
    if cors_origins.is_empty() { router } else { router.layer(api::cors::layer(cors_origins)) }
}

/// The middleware that every request passes through. It is a single layer, because each axum layer
/// clones all the layers below it on every request.
async fn common_middleware(
    State(state): State<Arc<(Site, TrustedProxies)>>,
    mut request: Request,
    next: Next,
) -> Response {
    let (site, proxies) = &*state;
    let watch = observe::Watch::start(&request);
    proxies.attach_client(&mut request);
    let mut response = failures::present(site, request, next).instrument(watch.span()).await;
    headers::add(&site.portal, response.headers_mut());
    watch.finish(&site.portal, &mut response);
    response
}
