//! Reading orders and draft orders.

mod details;
mod lists;
mod model;

use cynic::{Id, QueryVariables};

pub use self::{
    details::{Details, Fulfillment, Line, TrackingInfo},
    lists::{Change, Slice},
    model::{DateTime, Draft, Money, MoneyBag, Order, PaymentSchedule, Purchaser, Record},
};
use crate::{ShopInfo, schema};

/// What the app's scopes let it read of orders. Stored as JSON under these field names.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "one for each scope")]
pub struct Access {
    pub orders: bool,
    /// Orders that are older than 60 days.
    pub history: bool,
    pub terms: bool,
    pub drafts: bool,
    /// Which product a line is for.
    pub variants: bool,
}

impl Access {
    pub fn of(shop: &ShopInfo) -> Self {
        if !shop.can_read("orders") {
            return Self::default();
        }
        Self {
            orders: true,
            history: shop.can_read("all_orders"),
            terms: shop.can_read("payment_terms"),
            drafts: shop.can_read("draft_orders"),
            variants: shop.can_read("products"),
        }
    }
}

/// The scopes with which more of the orders could be read.
pub fn missing_scopes(shop: &ShopInfo) -> Vec<&'static str> {
    let scopes = [
        "read_orders",
        "read_all_orders",
        "read_payment_terms",
        "read_draft_orders",
        "read_products",
    ];
    scopes.into_iter().filter(|scope| !shop.can_read(scope.trim_start_matches("read_"))).collect()
}

pub fn is_draft(id: &str) -> bool {
    id.starts_with("gid://shopify/DraftOrder/")
}

/// Those of all these queries, because a fragment and its query must have the same.
#[derive(QueryVariables)]
pub struct Variables {
    id: Id,
    first: i32,
    after: Option<String>,
    query: Option<String>,
    with_terms: bool,
    with_variants: bool,
}

impl Variables {
    fn new(id: &str, access: Access) -> Self {
        Self {
            id: Id::new(id),
            first: 1,
            after: None,
            query: None,
            with_terms: access.terms,
            with_variants: access.variants,
        }
    }

    fn page(self, first: i32, after: Option<&str>) -> Self {
        Self { first, after: after.map(str::to_owned), ..self }
    }
}
