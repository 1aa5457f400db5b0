//! A portal that is connected to a store double.

use std::time::Duration;

use entity::{company, sync};
use platform::config::Seconds;
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, PaginatorTrait, QueryFilter};
use shopify_sync::webhooks::{self, Delivery};
use store_double::{CLIENT_ID, CLIENT_SECRET, Store, Webhook};

use crate::{TestConfig, World, without_send_limits};

/// By client credentials.
pub fn connected_to(store: &Store) -> impl FnOnce(&mut TestConfig) + use<> {
    let url = store.url();
    |config| {
        without_send_limits(config);
        config.shopify.url = Some(url.try_into().unwrap());
        config.shopify.client_id = Some(CLIENT_ID.to_owned());
        config.shopify.client_secret = Some(CLIENT_SECRET.to_owned().into());
        // On a busy machine, the default would leave a form without the store's answer.
        config.shopify.form_wait_seconds = Seconds::of(30);
    }
}

impl World {
    pub async fn with_store() -> (Self, Store) {
        let store = Store::start().await;
        let world = Self::with(connected_to(&store)).await;
        world.until(async || store.subscriptions().len() == 14).await;
        (world, store)
    }

    /// Waits for something that the workers bring about.
    pub async fn until(&self, mut is_so: impl AsyncFnMut() -> bool) {
        for _ in 0..12_000 {
            if is_so().await {
                return;
            }
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
        panic!("it never happened: {:?}", sync::Entity::find().all(&self.db).await);
    }

    /// Waits until every company has had the run that it is due.
    pub async fn settle_syncs(&self) {
        use sync::Column::{DueAt, Lease};
        self.settle().await;
        self.until(async || {
            let busy = DueAt.lte(self.portal.now()).or(Lease.ne(0));
            self.count(sync::Entity).await == self.count(company::Entity).await
                && sync::Entity::find().filter(busy).count(&self.db).await.unwrap() == 0
        })
        .await;
    }

    pub async fn company_named(&self, name: &str) -> company::Model {
        let named = company::Entity::find().filter(company::Column::Name.eq(name));
        named.one(&self.db).await.unwrap().unwrap()
    }

    pub async fn sync_of(&self, name: &str) -> sync::Model {
        let id = self.company_named(name).await.id;
        sync::Entity::find_by_id(id).one(&self.db).await.unwrap().unwrap()
    }

    /// Takes in webhooks and waits for what they set off.
    pub async fn hear(&self, webhooks: impl IntoIterator<Item = Webhook>) {
        for Webhook { topic, id, body, hmac } in webhooks {
            let delivery = Delivery { id: &id, topic: &topic, signature: &hmac, body: &body };
            webhooks::receive(&self.portal, delivery).await.unwrap();
        }
        self.settle_syncs().await;
    }
}
