//! A Shopify store on loopback, for tests: it keeps state, enforces Shopify's B2B rules, charges
//! for queries and fails on demand. It shares nothing with the client but the schema, so that a
//! misunderstanding in one shows up against the other.
#![expect(
    clippy::unwrap_used,
    clippy::panic,
    clippy::indexing_slicing,
    reason = "a failure here should fail the test"
)]

mod access;
mod bucket;
mod control;
mod faults;
mod graphql;
mod merchant;
mod mutations;
mod orders;
mod records;
mod search;
mod server;
mod shop;
mod snapshot;
mod terms;
mod views;
mod webhooks;

use std::{
    net::{Ipv4Addr, SocketAddr},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use tokio::net::TcpListener;
use tokio_util::sync::{CancellationToken, DropGuard};

use crate::{access::Grants, bucket::Bucket, faults::Faults, server::Traffic, shop::Shop};
pub use crate::{
    access::{ACCESS_TOKEN, CLIENT_ID, CLIENT_SECRET},
    faults::Fault,
    records::{
        Address, Assignment, Call, Company, Contact, Customer, Line, Location, Order, Webhook,
    },
};

pub const SHOP_NAME: &str = "Test shop";
pub const SHOP_DOMAIN: &str = "test-shop.myshopify.com";
pub const API_VERSION: &str = "2026-10";

/// A running store. It stops when the last clone is dropped.
#[derive(Clone)]
pub struct Store {
    address: SocketAddr,
    state: Arc<Mutex<State>>,
    stop: CancellationToken,
    /// The server's own handle has none, or it would keep itself running.
    _stop_on_drop: Option<Arc<DropGuard>>,
}

#[derive(Default)]
struct State {
    shop: Shop,
    grants: Grants,
    bucket: Bucket,
    faults: Faults,
    traffic: Traffic,
}

impl Store {
    pub async fn start() -> Self {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.unwrap();
        let stop = CancellationToken::new();
        let store = Self {
            address: listener.local_addr().unwrap(),
            state: Arc::default(),
            stop: stop.clone(),
            _stop_on_drop: None,
        };
        let routes = server::routes().merge(control::routes()).with_state(store.clone());
        let server =
            axum::serve(listener, routes).with_graceful_shutdown(stop.clone().cancelled_owned());
        tokio::spawn(server.into_future());
        Self { _stop_on_drop: Some(Arc::new(stop.drop_guard())), ..store }
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    /// One mistaken id panics once, instead of in everything that follows.
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
