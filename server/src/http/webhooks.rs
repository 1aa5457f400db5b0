use app::web::{Failure, Site};
use axum::{
    body::Bytes,
    extract::{DefaultBodyLimit, State},
    http::{HeaderMap, StatusCode},
    routing::{MethodRouter, post},
};
use shopify_sync::webhooks::{self, Delivery, ID_HEADER, SIGNATURE_HEADER, TOPIC_HEADER};

/// The limit is generous, because a customer's payload lists all their addresses and Shopify drops
/// a subscription whose deliveries keep being rejected.
const MAX_BYTES: usize = 1024 * 1024;

pub fn shopify() -> MethodRouter<Site> {
    post(receive).layer(DefaultBodyLimit::max(MAX_BYTES))
}

async fn receive(
    State(site): State<Site>,
    headers: HeaderMap,
    body: Bytes,
) -> Result<StatusCode, Failure> {
    let header =
        |name: &str| headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let (id, topic, signature) =
        (header(ID_HEADER), header(TOPIC_HEADER), header(SIGNATURE_HEADER));
    webhooks::receive(&site.portal, Delivery { id, topic, signature, body: &body }).await?;
    Ok(StatusCode::OK)
}
