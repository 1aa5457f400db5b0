//! Which order a webhook is about.

use serde_json::Value;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct OrderEvent {
    /// Of an order or a draft.
    pub id: String,
    pub is_deleted: bool,
    /// The payload says that it is no company's. Many payloads say neither.
    pub is_retail: bool,
}

impl OrderEvent {
    /// `None` for any other topic, and for a payload that names no order.
    pub fn parse(topic: &str, body: &[u8]) -> Option<Self> {
        let (kind, id_at) = match topic.split_once('/')? {
            ("orders", "edited") => ("Order", "/order_edit/order_id"),
            ("orders", _) => ("Order", "/id"),
            ("draft_orders", _) => ("DraftOrder", "/id"),
            ("refunds" | "fulfillments", _) => ("Order", "/order_id"),
            _ => return None,
        };
        let payload: Value = serde_json::from_slice(body).ok()?;
        let number = payload.pointer(id_at)?.as_u64()?;
        Some(Self {
            id: format!("gid://shopify/{kind}/{number}"),
            is_deleted: topic.ends_with("orders/delete"),
            is_retail: payload.get("company") == Some(&Value::Null)
                || payload.get("b2b?") == Some(&Value::Bool(false)),
        })
    }
}
