//! Orders, balances, budgets and the links into the store, beside a store double.

mod balance;
mod budgets;
mod faults;
mod finance;
mod holds;
mod mirror;
mod scopes;
mod storefront;

use std::time::Duration;

use accounts::access::Member;
use orders::list::Row;
use store_double::{Order, Store};
use testkit::{BOSS, HOUR, NORTH_BUYER, ORDER_SCOPES, PORTAL_ADMIN, World, fields, order_of};

const DAY: Duration = Duration::from_hours(24);

/// Acme and Rival, synced, with no orders yet. It is 1 January 2030.
struct Scene {
    world: World,
    store: Store,
}

impl Scene {
    async fn set() -> Self {
        Self::with_scopes(&ORDER_SCOPES).await
    }

    async fn with_scopes(scopes: &[&str]) -> Self {
        let (world, store) = Box::pin(World::with_scopes(scopes)).await;
        world.populate().await;
        world.settle_orders().await;
        store.take_webhooks();
        Self { world, store }
    }

    /// An unpaid order by North's buyer.
    fn order(&self, cents: i64) -> Order {
        order_of(&self.store, NORTH_BUYER, "North", cents)
    }

    /// Noon, so many days from today.
    fn in_days(&self, days: i64) -> i64 {
        (self.world.portal.today().day() + days) * 86_400_000 + 43_200_000
    }

    async fn place(&self, order: Order) -> String {
        let id = self.store.check_out(order);
        self.hear().await;
        id
    }

    async fn edit(&self, id: &str, topic: &str, edit: impl FnOnce(&mut Order)) {
        self.store.edit_order(id, topic, edit);
        self.hear().await;
    }

    async fn hear(&self) {
        self.world.hear(self.store.take_webhooks()).await;
        self.world.settle_orders().await;
    }

    /// Loses the pending webhooks, and waits for the periodic pass.
    async fn pass(&self) {
        self.store.take_webhooks();
        self.world.clock.advance(HOUR);
        self.world.settle_orders().await;
    }

    async fn boss(&self) -> Member {
        self.world.in_acme(BOSS).await
    }

    async fn staff(&self) -> Member {
        self.world.in_acme(PORTAL_ADMIN).await
    }

    async fn rows(&self, member: &Member, filters: domain::Fields) -> Vec<Row> {
        let portal = &self.world.portal;
        let listing = orders::list::open(portal, member, &filters.parse()).await.unwrap();
        listing.first(portal, 1000).await.unwrap()
    }

    /// The number and status of each order that the member sees, newest first.
    async fn listed(&self, member: &Member) -> Vec<String> {
        let rows = self.rows(member, fields([])).await;
        rows.iter().map(|Row { order, .. }| format!("{} {}", order.name, order.status)).collect()
    }

    /// The open balance in each currency.
    async fn open(&self, member: &Member) -> Vec<String> {
        let owed = orders::balance::totals(&self.world.portal, member).await.unwrap();
        owed.iter().map(|it| it.open.of(&it.currency).to_string()).collect()
    }

    /// Acme's locations whose orders the store sends to review.
    fn reviewed(&self) -> Vec<String> {
        let acme = self.store.companies().into_iter().find(|it| it.name == "Acme").unwrap();
        acme.locations.into_iter().filter(|it| it.checkout_to_draft).map(|it| it.name).collect()
    }

    async fn set_credit_limit(&self, amount: &str) {
        let input = fields([("amount", amount)]).parse();
        Box::pin(orders::credit::set(&self.world.portal, &self.staff().await, &input))
            .await
            .unwrap();
        self.world.settle_orders().await;
    }

    /// For North.
    async fn set_budget(&self, period: &str, amount: &str, holds: bool) {
        let input = fields([("period", period), ("amount", amount)]);
        let input = input.with("hold_orders", holds.to_string()).parse();
        let (boss, north) = (self.boss().await, self.world.location_id("North").await);
        Box::pin(orders::budgets::set(&self.world.portal, &boss, north, &input)).await.unwrap();
        self.world.settle_orders().await;
    }
}
