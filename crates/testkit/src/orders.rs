//! A portal that copies the orders of a store double.

use orders::mirror;
use platform::clock::Clock;
use store_double::{Line, Order, Store};

use crate::{World, connected_to};

pub const ORDER_SCOPES: [&str; 7] = [
    "read_customers",
    "write_customers",
    "read_orders",
    "read_all_orders",
    "read_payment_terms",
    "read_draft_orders",
    "read_products",
];

impl World {
    /// The store has every scope for orders, and goes by the portal's clock.
    pub async fn with_orders() -> (Self, Store) {
        Self::with_scopes(&ORDER_SCOPES).await
    }

    pub async fn with_scopes(scopes: &[&str]) -> (Self, Store) {
        let store = Store::start().await;
        store.set_scopes(scopes);
        let world = Self::with(connected_to(&store)).await;
        let clock = world.clock.clone();
        store.use_clock(move || clock.now().millis());
        world.until(async || accounts::shop::api(&world.portal).await.unwrap().is_some()).await;
        world.until(async || store.subscriptions().len() >= 14).await;
        world.settle_orders().await;
        (world, store)
    }

    /// Waits until the orders are copied, and any hold that follows has been sent to the store.
    pub async fn settle_orders(&self) {
        self.settle_syncs().await;
        self.until(async || !mirror::is_busy(&self.portal).await.unwrap()).await;
        self.settle_syncs().await;
    }
}

/// An unpaid order of one item, placed by this contact for the location of this name.
pub fn order_of(store: &Store, email: &str, location: &str, cents: i64) -> Order {
    let mut companies = store.companies().into_iter();
    let company = companies.find(|it| it.locations.iter().any(|it| it.name == location)).unwrap();
    let contact = company.contacts.iter().find(|it| it.customer.email.as_deref() == Some(email));
    let name = "Flour".to_owned();
    Order {
        location_id: company
            .locations
            .iter()
            .find(|it| it.name == location)
            .map(|it| it.id.clone()),
        contact_id: contact.map(|it| it.id.clone()),
        lines: vec![Line { name, variant: Some(7), price: cents, quantity: 1, removed: 0 }],
        ..Order::default()
    }
}
