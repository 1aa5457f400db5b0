//! Orders for the demo, which has no store.

use domain::money::Currency;
use entity::{CompanyId, order_details};
use platform::{Result, Tx};
use shopify::orders::Access;

pub use crate::records::{Due, Entry};
use crate::{holds, state::State};

/// Has the pages show the orders. Connecting a store deletes them.
pub async fn begin(tx: &Tx<'_>, currency: Currency) -> Result<()> {
    let access = Access { orders: true, history: true, terms: true, drafts: true, variants: true };
    State { is_demo: true, access, currency: Some(currency), ..State::default() }.save(tx).await
}

pub async fn add(tx: &Tx<'_>, entry: Entry, details: order_details::Details) -> Result<()> {
    let order = entry.store(tx).await?;
    let row = order_details::Model { order_id: order.id, details, changed_at: order.changed_at };
    Ok(db::insert(&tx.db, row).await?)
}

/// Call it once the company has its orders and its credit limit.
pub async fn apply_credit_limit(tx: &Tx<'_>, company: CompanyId) -> Result<()> {
    holds::check(tx, company, &[]).await
}
