//! An order's lines, totals and shipments. An old order has none until someone opens it.

use domain::{Timestamp, money::Amount};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::OrderId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "order_details")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub order_id: OrderId,
    pub details: Details,
    /// They are out of date if the order has changed since.
    pub changed_at: Timestamp,
}

/// Stored as JSON under these field names. Amounts are in the order's currency.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Details {
    pub lines: Vec<Line>,
    pub subtotal: Amount,
    pub shipping: Amount,
    pub tax: Amount,
    pub is_tax_included: bool,
    pub refunded: Amount,
    pub shipments: Vec<Shipment>,
}

impl Details {
    /// A discount on the whole order, which Shopify takes off the subtotal but not off the lines.
    pub fn discount(&self) -> Amount {
        let lines: Amount = self.lines.iter().map(|line| line.total).sum();
        (lines - self.subtotal).max(Amount::ZERO)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    pub name: String,
    pub sku: Option<String>,
    /// The number of Shopify's product variant, with which it can be ordered again.
    pub variant: Option<u64>,
    pub ordered: u32,
    /// Without the units that were removed or returned.
    pub quantity: u32,
    pub unit_price: Amount,
    pub total: Amount,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shipment {
    pub shipped_at: Timestamp,
    pub expected_at: Option<Timestamp>,
    pub delivered_at: Option<Timestamp>,
    pub tracking: Vec<Tracking>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tracking {
    pub carrier: Option<String>,
    pub number: Option<String>,
    /// Always `http` or `https`.
    pub url: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
