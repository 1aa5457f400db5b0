//! Orders and drafts, and what buyers and the merchant do to them.

use std::sync::Arc;

use serde_json::{Value, json};

use crate::{
    Order, Store,
    shop::{OrderRow, Shop},
};

pub fn is_draft(id: &str) -> bool {
    id.starts_with("gid://shopify/DraftOrder/")
}

impl Store {
    /// `now` gives milliseconds since 1970. It replaces the system's clock.
    pub fn use_clock(&self, now: impl Fn() -> i64 + Send + Sync + 'static) {
        self.state().shop.clock = Arc::new(now);
    }

    /// Places an order as a buyer does: it becomes a draft if the location's orders are reviewed.
    pub fn check_out(&self, order: Order) -> String {
        let shop = &mut self.state().shop;
        let location = order.location_id.as_ref().map(|id| &shop.location_mut(id).location);
        let is_reviewed = location.is_some_and(|it| it.checkout_to_draft);
        shop.add_order(order, is_reviewed)
    }

    pub fn add_draft(&self, order: Order) -> String {
        self.state().shop.add_order(order, true)
    }

    /// Returns the id of the order that the draft becomes.
    pub fn complete_draft(&self, id: &str) -> String {
        self.edit_order(id, "draft_orders/update", |it| {
            "COMPLETED".clone_into(&mut it.draft_status);
        });
        let shop = &mut self.state().shop;
        shop.add_order(Order { placed_at: None, ..shop.orders[id].order.clone() }, false)
    }

    /// The change is announced under `topic`, such as `refunds/create`.
    pub fn edit_order(&self, id: &str, topic: &str, edit: impl FnOnce(&mut Order)) {
        let shop = &mut self.state().shop;
        let (now, row) = ((shop.clock)(), shop.orders.get_mut(id).unwrap());
        edit(&mut row.order);
        row.updated_at = now;
        let company_id = shop.company_of(&shop.orders[id].order);
        shop.orders.get_mut(id).unwrap().company_id = company_id;
        shop.announce_order(topic, id);
    }

    pub fn delete_order(&self, id: &str) {
        let shop = &mut self.state().shop;
        shop.announce_order(if is_draft(id) { "draft_orders/delete" } else { "orders/delete" }, id);
        shop.orders.remove(id);
    }
}

impl Shop {
    fn company_of(&self, order: &Order) -> Option<String> {
        order.location_id.as_ref().map(|id| self.locations[id].company_id.clone())
    }

    fn add_order(&mut self, mut order: Order, is_draft: bool) -> String {
        let (kind, prefix, topic) = if is_draft {
            ("DraftOrder", "#D", "draft_orders/create")
        } else {
            ("Order", "#", "orders/create")
        };
        let (id, now) = (self.new_id(kind), (self.clock)());
        let updated_at = *order.placed_at.get_or_insert(now);
        if let Some(location) = &order.location_id {
            self.location_mut(location).has_orders = true;
        }
        self.orders_placed += 1;
        let (name, company_id) =
            (format!("{prefix}{}", 1000 + self.orders_placed), self.company_of(&order));
        self.orders.insert(id.clone(), OrderRow { order, name, company_id, updated_at });
        self.announce_order(topic, &id);
        id
    }

    /// Each family of topics names the order in its own way, and by its REST number.
    fn announce_order(&mut self, topic: &str, id: &str) {
        let number = |id: &str| id.rsplit('/').next().unwrap().parse::<u64>().unwrap();
        let (row, (subject, verb)) = (&self.orders[id], topic.split_once('/').unwrap());
        let company = row.company_id.as_deref().zip(row.order.location_id.as_deref());
        let company: Value = company
            .map(|(company, location)| json!({ "id": number(company), "location_id": number(location) }))
            .into();
        let payload = match (subject, verb) {
            (_, "delete") => json!({ "id": number(id) }),
            ("orders", "edited") => json!({ "order_edit": { "id": 1, "order_id": number(id) } }),
            ("orders", _) => {
                json!({ "id": number(id), "admin_graphql_api_id": id, "company": company })
            }
            ("draft_orders", _) => {
                json!({ "id": number(id), "admin_graphql_api_id": id, "b2b?": !company.is_null() })
            }
            _ => json!({ "id": 1, "order_id": number(id) }),
        };
        self.announce(subject, verb, &payload);
    }
}
