//! A bounded pool for hashing and scoring passwords. Under load, requests queue or are rejected, so
//! they cannot exhaust memory or block the async threads.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use anyhow::anyhow;
use platform::{Error, Limit, Result, config::Passwords};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::hasher::Hasher;

const WAITING_METERS: usize = 8;
const TRY_AGAIN_IN: Duration = Duration::from_secs(5);

pub(crate) struct Pool {
    work: Arc<Queue>,
    /// A separate queue for the strength meter, so that it cannot delay sign-ins.
    meter: Arc<Queue>,
}

struct Queue {
    places: Arc<Semaphore>,
    running: Arc<Semaphore>,
    idle: Mutex<Vec<Hasher>>,
}

/// A place in a queue.
pub(super) struct Ticket {
    place: OwnedSemaphorePermit,
    queue: Arc<Queue>,
}

impl Pool {
    pub fn new(config: &Passwords) -> Self {
        let [running, waiting] =
            [config.parallel_hashes, config.waiting_hashes].map(|it| it.get() as usize);
        Self { work: Queue::new(running, waiting), meter: Queue::new(1, WAITING_METERS) }
    }

    pub(super) fn ticket(&self) -> Result<Ticket> {
        self.work.ticket()
    }

    pub(super) fn meter_ticket(&self) -> Result<Ticket> {
        self.meter.ticket()
    }
}

impl Queue {
    fn new(running: usize, waiting: usize) -> Arc<Self> {
        let [places, running] = [running + waiting, running].map(|it| Arc::new(Semaphore::new(it)));
        Arc::new(Self { places, running, idle: Mutex::default() })
    }

    fn ticket(self: &Arc<Self>) -> Result<Ticket> {
        let place = self.places.clone().try_acquire_owned();
        let place = place.map_err(|_| Error::Limited { limit: Limit::Busy, wait: TRY_AGAIN_IN })?;
        Ok(Ticket { place, queue: self.clone() })
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Hasher>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Ticket {
    pub async fn run<T: Send + 'static>(
        self,
        work: impl FnOnce(&mut Hasher) -> T + Send + 'static,
    ) -> Result<T> {
        let Self { place, queue } = self;
        let turn = queue.running.clone().acquire_owned().await.map_err(anyhow::Error::from)?;
        let done = tokio::task::spawn_blocking(move || {
            // Move the permits into the task, so that a client that disconnects does not free them
            // while the work is still running.
            let _held = (place, turn);
            let mut hasher = queue.idle().pop().unwrap_or_default();
            let result = work(&mut hasher);
            queue.idle().push(hasher);
            result
        });
        Ok(done.await.map_err(|_| anyhow!("checking a password panicked"))?)
    }
}
