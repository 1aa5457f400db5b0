//! A copy of one of the store's B2B orders, or of a draft that waits for the merchant.

use domain::{
    Date, Timestamp,
    money::{Amount, Currency},
};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{CompanyId, LocationId, OrderId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "orders")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: OrderId,
    pub shopify_id: String,
    pub company_id: CompanyId,
    /// It stays when the location is removed.
    pub location_id: Option<LocationId>,
    /// The member who placed it.
    pub user_id: Option<UserId>,
    /// Shopify's id of the location, for as long as the sync does not know it.
    pub unmatched_location: Option<String>,
    /// The same for the contact.
    pub unmatched_contact: Option<String>,
    /// The order's number, such as `#1001`.
    pub name: String,
    pub po_number: Option<String>,
    pub search_key: String,
    pub status: Status,
    pub payment_status: Option<PaymentStatus>,
    pub delivery_status: Option<DeliveryStatus>,
    /// What the buyer pays in.
    pub currency: Currency,
    /// After edits and returns.
    pub total: Amount,
    /// Negative if the merchant owes a refund. Zero unless the order is `Placed`.
    pub outstanding: Amount,
    pub shop_currency: Currency,
    pub shop_total: Amount,
    /// The name of the payment terms.
    pub terms: Option<String>,
    /// When the next unpaid part falls due.
    pub due_on: Option<Date>,
    pub placed_at: Timestamp,
    /// By the store's clock.
    pub changed_at: Timestamp,
    pub read_at: Timestamp,
    /// Set while the order is unpaid or a draft. It is then read again from time to time, because
    /// the store's list of changes does not show a deletion.
    pub recheck_at: Option<Timestamp>,
}

impl Model {
    pub fn is_overdue(&self, today: Date) -> bool {
        self.outstanding > Amount::ZERO && self.due_on.is_some_and(|due| due < today)
    }
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Status {
    /// Only these count towards balances and budgets.
    Placed,
    Cancelled,
    Test,
    AwaitingReview,
    /// A draft for which the merchant has mailed an invoice.
    InvoiceSent,
}

impl Status {
    pub const DRAFTS: [Self; 2] = [Self::AwaitingReview, Self::InvoiceSent];
}

/// Shopify's financial statuses.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum PaymentStatus {
    Pending,
    Authorized,
    PartiallyPaid,
    Paid,
    PartiallyRefunded,
    Refunded,
    Voided,
    Expired,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum DeliveryStatus {
    Unfulfilled,
    InProgress,
    OnHold,
    PartiallyFulfilled,
    Fulfilled,
}
