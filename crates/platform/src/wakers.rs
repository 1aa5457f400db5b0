//! Waking this node's job workers.

use std::sync::atomic::{AtomicBool, Ordering};

use entity::job::Lane;
use serde::{Deserialize, Serialize};
use strum::IntoEnumIterator;
use tokio::sync::Notify;

/// A set of lanes.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Lanes {
    lanes: u32,
}

impl Lanes {
    pub const ALL: Self = Self { lanes: u32::MAX };

    pub fn add(&mut self, lane: Lane) {
        self.lanes |= 1 << lane as u32;
    }

    pub fn is_empty(self) -> bool {
        self.lanes == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Lane> {
        Lane::iter().filter(move |&lane| self.lanes & 1 << lane as u32 != 0)
    }
}

/// Stands between new jobs and this node's worker for one lane.
#[derive(Default)]
pub(crate) struct Waker {
    notify: Notify,
    has_room: AtomicBool,
}

impl Waker {
    pub fn wake(&self) {
        self.notify.notify_one();
    }

    pub async fn woken(&self) {
        self.notify.notified().await;
    }

    /// Whether the worker is running, and would start another job now.
    pub fn has_room(&self) -> bool {
        self.has_room.load(Ordering::Relaxed)
    }

    pub fn set_has_room(&self, has_room: bool) {
        self.has_room.store(has_room, Ordering::Relaxed);
    }
}

pub(crate) struct Wakers {
    /// A random id that lets this node ignore its own broadcasts.
    pub node: u64,
    lanes: [Waker; 11],
}

impl Wakers {
    pub fn new() -> Self {
        Self { node: rand::random(), lanes: Default::default() }
    }

    pub fn of(&self, lane: Lane) -> &Waker {
        let [
            codes,
            texts,
            sources,
            mail,
            imports,
            shopify,
            webhooks,
            tax_checks,
            applications,
            bulk_mail,
            welcomes,
        ] = &self.lanes;
        match lane {
            Lane::Codes => codes,
            Lane::Texts => texts,
            Lane::Sources => sources,
            Lane::Mail => mail,
            Lane::Imports => imports,
            Lane::Shopify => shopify,
            Lane::Webhooks => webhooks,
            Lane::TaxChecks => tax_checks,
            Lane::Applications => applications,
            Lane::BulkMail => bulk_mail,
            Lane::Welcomes => welcomes,
        }
    }
}
