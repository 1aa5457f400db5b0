//! An amount as the API writes it.

use domain::money;
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Serialize, ToSchema)]
pub struct Money {
    /// A decimal, such as `1250.00`.
    amount: String,
    /// Such as `USD`.
    currency: String,
}

impl Money {
    pub(super) fn new(amount: money::Amount, currency: &money::Currency) -> Self {
        Self { amount: amount.of(currency).decimal(), currency: currency.to_string() }
    }
}
