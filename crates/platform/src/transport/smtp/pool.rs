//! An SMTP connection pool that adapts to the server's connection limit, and pauses when throttled.
//!
//! lettre's own pool has no priorities and cannot set `TCP_NODELAY`, without which each mail waits
//! 40 ms for an acknowledgement.

use std::{
    collections::BTreeSet,
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use domain::Timestamp;
use tokio::sync::Notify;

use crate::{Result, retry::jitter};

/// Connections idle for longer are closed. A firewall may have dropped them silently, and using one
/// would then take the whole timeout.
const LONGEST_IDLE: Duration = Duration::from_mins(1);
/// The idle time allowed once the server limits connections, which another node or command may
/// need.
const LONGEST_IDLE_IF_SCARCE: Duration = Duration::from_secs(3);
/// The connection limit rises by one after this many mails per connection without a refusal.
const MAILS_BEFORE_RAISE: usize = 4;
/// The lowest connection limit after an outage, whose refusals say nothing about the real limit.
/// Microsoft 365 allows this many.
const LIMIT_AFTER_OUTAGE: usize = 3;
const LONGEST_CODE_PAUSE: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Priority {
    /// A code or link that a user is waiting for.
    Code,
    /// An invitation, a verification link or any other single mail.
    Notice,
    Bulk,
}

impl Priority {
    /// How many times as long as codes this mail pauses, so that more urgent mail gets the first try.
    fn pause_factor(self) -> u32 {
        match self {
            Self::Code => 1,
            Self::Notice => 3,
            Self::Bulk => 6,
        }
    }
}

#[derive(Debug)]
pub(super) struct Paused {
    pub reason: String,
    pub wait: Duration,
}

pub(super) struct Pool<C> {
    max: usize,
    state: Mutex<State<C>>,
    changed: Notify,
}

struct State<C> {
    /// The current limit on connections, counting both those in use and idle ones.
    limit: usize,
    in_use: usize,
    /// Idle connections and when each was last used, most recent last.
    idle: Vec<(C, Instant)>,
    sent_at_this_limit: usize,
    /// The waiting senders, ordered by priority and then by arrival.
    waiting: BTreeSet<(Priority, u64)>,
    tickets: u64,
    code_pause: Pause,
    notice_pause: Pause,
    bulk_pause: Pause,
}

#[derive(Default)]
struct Pause {
    until: Option<Timestamp>,
    /// The number of pauses since the server last accepted a mail.
    streak: u32,
    reason: String,
}

impl Pause {
    fn current(&self, now: Timestamp) -> Option<Paused> {
        let until = self.until.filter(|until| now < *until)?;
        Some(Paused { reason: self.reason.clone(), wait: now.until(until) })
    }

    fn extend(&mut self, until: Timestamp, reason: &str) {
        self.until = self.until.max(Some(until));
        reason.clone_into(&mut self.reason);
    }
}

impl<C> State<C> {
    fn pause(&mut self, priority: Priority) -> &mut Pause {
        match priority {
            Priority::Code => &mut self.code_pause,
            Priority::Notice => &mut self.notice_pause,
            Priority::Bulk => &mut self.bulk_pause,
        }
    }

    /// Bulk mail leaves one connection free, unless there is only one.
    fn has_room(&self, priority: Priority) -> bool {
        let reserved = usize::from(priority == Priority::Bulk && self.limit > 1);
        self.in_use + reserved < self.limit
    }
}

impl<C> Pool<C> {
    pub fn new(max: usize) -> Self {
        let state = State {
            limit: max,
            in_use: 0,
            idle: Vec::new(),
            sent_at_this_limit: 0,
            waiting: BTreeSet::new(),
            tickets: 0,
            code_pause: Pause::default(),
            notice_pause: Pause::default(),
            bulk_pause: Pause::default(),
        };
        Self { max, state: Mutex::new(state), changed: Notify::new() }
    }

    /// Returns how many mails a worker should hold: none during a pause, one to probe the server
    /// after a pause, and otherwise two per connection so that the next is always ready.
    pub fn capacity(&self, priority: Priority, now: Timestamp) -> usize {
        let mut state = self.state();
        match state.pause(priority) {
            pause if pause.current(now).is_some() => 0,
            pause if pause.streak > 0 => 1,
            _ => state.limit.saturating_mul(2),
        }
    }

    /// Waits for a connection slot. Fails if mail of this priority is paused.
    pub async fn acquire(
        &self,
        priority: Priority,
        now: impl Fn() -> Timestamp,
    ) -> Result<Slot<'_, C>, Paused> {
        self.close_idle();
        let ticket = Ticket::new(self, priority);
        loop {
            let changed = self.changed.notified();
            {
                let mut state = self.state();
                if let Some(paused) = state.pause(priority).current(now()) {
                    return Err(paused);
                }
                if state.has_room(priority) && state.waiting.first() == Some(&ticket.place) {
                    state.in_use += 1;
                    let (connection, used_at) = state.idle.pop().unzip();
                    let idle_for = used_at.map(|at| at.elapsed()).unwrap_or_default();
                    return Ok(Slot {
                        pool: self,
                        priority,
                        connection,
                        idle_for,
                        is_reusable: false,
                    });
                }
            }
            changed.await;
        }
    }

    pub fn close_idle(&self) {
        let mut state = self.state();
        let longest = if state.limit < self.max { LONGEST_IDLE_IF_SCARCE } else { LONGEST_IDLE };
        state.idle.retain(|(_, used_at)| used_at.elapsed() < longest);
    }

    fn state(&self) -> MutexGuard<'_, State<C>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A place in the line for a connection.
struct Ticket<'a, C> {
    pool: &'a Pool<C>,
    place: (Priority, u64),
}

impl<'a, C> Ticket<'a, C> {
    fn new(pool: &'a Pool<C>, priority: Priority) -> Self {
        let mut state = pool.state();
        state.tickets += 1;
        let place = (priority, state.tickets);
        state.waiting.insert(place);
        Self { pool, place }
    }
}

impl<C> Drop for Ticket<'_, C> {
    fn drop(&mut self) {
        self.pool.state().waiting.remove(&self.place);
        self.pool.changed.notify_waiters();
    }
}

/// A permit to use one connection. Dropping it closes the connection, unless `succeed` was called.
pub(super) struct Slot<'a, C> {
    pool: &'a Pool<C>,
    priority: Priority,
    /// Starts as an idle connection from the pool, if there was one.
    pub connection: Option<C>,
    pub idle_for: Duration,
    is_reusable: bool,
}

impl<C> Slot<'_, C> {
    pub fn succeed(mut self) {
        self.is_reusable = true;
        let mut state = self.pool.state();
        state.pause(self.priority).streak = 0;
        state.sent_at_this_limit += 1;
        if state.sent_at_this_limit >= state.limit.saturating_mul(MAILS_BEFORE_RAISE) {
            (state.limit, state.sent_at_this_limit) = (self.pool.max.min(state.limit + 1), 0);
        }
    }

    /// Handles a refused connection by lowering the limit to the number of other connections. If
    /// there are no others, pauses mail instead.
    pub fn lower_limit(self, reason: String, now: Timestamp) -> Result<(), Paused> {
        let mut state = self.pool.state();
        state.sent_at_this_limit = 0;
        // Cap at the current limit, so that each of several simultaneous refusals lowers it even
        // though their slots still count as in use.
        let others = (state.in_use + state.idle.len()).min(state.limit) - 1;
        if others > 0 {
            state.limit = others;
            return Ok(());
        }
        if state.in_use > 1 {
            return Ok(());
        }
        state.limit = state.limit.max(LIMIT_AFTER_OUTAGE).min(self.pool.max);
        drop(state);
        Err(self.pause(reason, now))
    }

    /// Pauses sending, with exponential backoff. A refusal pauses mail of its own priority and of
    /// lower ones.
    pub fn pause(self, reason: String, now: Timestamp) -> Paused {
        let mut state = self.pool.state();
        let own = state.pause(self.priority);
        if let Some(paused) = own.current(now) {
            return Paused { reason, ..paused };
        }
        let code_wait = Duration::from_secs(2_u64.saturating_pow(own.streak));
        let code_wait = jitter(code_wait.min(LONGEST_CODE_PAUSE));
        own.streak = own.streak.saturating_add(1);
        for priority in [Priority::Code, Priority::Notice, Priority::Bulk] {
            if priority >= self.priority {
                state.pause(priority).extend(now + code_wait * priority.pause_factor(), &reason);
            }
        }
        Paused { reason, wait: code_wait * self.priority.pause_factor() }
    }
}

impl<C> Drop for Slot<'_, C> {
    fn drop(&mut self) {
        let kept = self.connection.take().filter(|_| self.is_reusable);
        let mut state = self.pool.state();
        state.in_use -= 1;
        if state.in_use + state.idle.len() < state.limit {
            state.idle.extend(kept.map(|connection| (connection, Instant::now())));
        }
        drop(state);
        self.pool.changed.notify_waiters();
    }
}

#[cfg(test)]
mod tests {
    use std::pin::pin;

    use futures_util::FutureExt;

    use super::*;

    const NOW: Timestamp = Timestamp::EPOCH;

    fn take(pool: &Pool<()>, priority: Priority) -> Option<Slot<'_, ()>> {
        pool.acquire(priority, || NOW).now_or_never()?.ok()
    }

    fn take_all(pool: &Pool<()>) -> Vec<Slot<'_, ()>> {
        std::iter::from_fn(|| take(pool, Priority::Code)).collect()
    }

    #[test]
    fn a_code_goes_before_bulk_mail_that_has_waited_longer() {
        let pool = Pool::new(1);
        let held = take(&pool, Priority::Bulk);
        let mut bulk = pin!(pool.acquire(Priority::Bulk, || NOW));
        let mut code = pin!(pool.acquire(Priority::Code, || NOW));
        assert!(bulk.as_mut().now_or_never().is_none() && code.as_mut().now_or_never().is_none());
        drop(held);
        assert!(bulk.as_mut().now_or_never().is_none());
        code.now_or_never().unwrap().unwrap().succeed();
        assert!(bulk.now_or_never().is_some());
    }

    #[test]
    fn the_limit_falls_to_what_was_allowed_and_rises_again() {
        let pool = Pool::new(5);
        for refused in take_all(&pool).drain(2..) {
            refused.lower_limit(String::new(), NOW).unwrap();
        }
        assert_eq!(take_all(&pool).len(), 2);
        for _ in 0..100 {
            take(&pool, Priority::Code).unwrap().succeed();
        }
        assert_eq!(take_all(&pool).len(), 5);
    }

    #[test]
    fn bulk_mail_leaves_a_connection_for_other_mail() {
        let pool = Pool::new(3);
        let bulk: Vec<_> = std::iter::from_fn(|| take(&pool, Priority::Bulk)).collect();
        assert_eq!(bulk.len(), 2);
        assert!(take(&pool, Priority::Notice).is_some());
    }

    #[test]
    fn refused_bulk_mail_pauses_no_other_mail() {
        let pool = Pool::new(5);
        let paused = take(&pool, Priority::Bulk).unwrap().pause(String::new(), NOW);
        assert!(take(&pool, Priority::Bulk).is_none() && take(&pool, Priority::Code).is_some());
        assert!(take(&pool, Priority::Notice).is_some());
        assert_eq!(pool.capacity(Priority::Bulk, NOW + paused.wait), 1);
    }
}
