//! A local inbox that stands in for the mail server and SMS gateway on a first run. It is kept in
//! memory, so no code is written to disk.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use domain::{LoginAddress, Timestamp};

use super::Rendered;
use crate::{config::PublicUrl, secrets::Token};

pub const INBOX_PATH: &str = "/inbox";
const CAPACITY: usize = 100;

#[derive(Debug, Clone)]
pub struct Delivery {
    pub to: LoginAddress,
    pub at: Timestamp,
    pub mail: Rendered,
}

#[derive(Clone)]
pub struct Inbox {
    secret: Token,
    deliveries: Arc<Mutex<VecDeque<Delivery>>>,
}

impl Inbox {
    /// Returns `None` unless the portal is on localhost. Remote users would wait for mail that
    /// never arrives.
    pub fn for_portal_at(url: &PublicUrl) -> Option<Self> {
        url.is_loopback().then(|| Self { secret: Token::generate(), deliveries: Arc::default() })
    }

    pub fn path(&self) -> String {
        format!("{INBOX_PATH}?token={}", self.secret.expose())
    }

    /// Returns the deliveries, newest first, if `secret` is correct.
    pub fn open(&self, secret: &Token) -> Option<Vec<Delivery>> {
        // Compare hashes, so that timing does not reveal how much of a guess was right.
        (secret.hash() == self.secret.hash()).then(|| self.lock().iter().cloned().collect())
    }

    pub fn keep(&self, delivery: Delivery) {
        let mut deliveries = self.lock();
        deliveries.push_front(delivery);
        deliveries.truncate(CAPACITY);
    }

    fn lock(&self) -> MutexGuard<'_, VecDeque<Delivery>> {
        self.deliveries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
