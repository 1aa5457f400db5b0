use std::panic::AssertUnwindSafe;

use entity::job::Lane;
use futures_util::{
    FutureExt,
    future::{BoxFuture, join_all},
};
use strum::IntoEnumIterator;
use tokio::task::JoinSet;
use tokio_util::sync::CancellationToken;

use super::{
    decode,
    lease::{Leased, Leases},
    settle::{Ended, settle},
    store::{self, Source},
};
use crate::{
    Error, Portal, Result,
    error::in_time,
    retry::Failure,
    transport::{Mailer, SmsTransport},
};

/// Limits concurrent webhook calls, and so open sockets. Each endpoint gets an equal share, so a
/// slow one cannot starve the others.
const WEBHOOKS_AT_ONCE: usize = 512;

/// A loop that a feature runs beside the job workers, until the token is cancelled. Add it with
/// `PortalBuilder::add`.
pub struct BackgroundTask(pub fn(Portal, CancellationToken) -> BoxFuture<'static, ()>);

/// Runs jobs and the features' background tasks until `stop` is cancelled, then finishes those in
/// hand.
pub async fn work(portal: Portal, stop: CancellationToken) {
    if let Err(error) = store::retry_mail_now(&portal).await {
        tracing::error!(%error, "cannot read the job queue");
    }
    let lanes = Lane::iter().map(|lane| Worker::new(&portal, lane)).collect::<Vec<_>>();
    let lanes = lanes.iter().map(|worker| worker.leases.kept_during(&portal, worker.work(&stop)));
    let tasks =
        portal.all::<BackgroundTask>().iter().map(|task| task.0(portal.clone(), stop.clone()));
    tokio::join!(join_all(lanes), join_all(tasks));
}

/// Sends queued codes once, for commands that cannot rely on a running server. Jobs that fail stay
/// in the queue.
pub async fn send_codes_now(portal: &Portal) -> Result<()> {
    // The local inbox is in the server's memory, so only the server can deliver to it.
    let lanes = [
        matches!(portal.mailer(), Mailer::Smtp(_)).then_some(Lane::Codes),
        matches!(portal.sms_transport(), SmsTransport::Gateway(_)).then_some(Lane::Texts),
    ];
    for lane in lanes.into_iter().flatten() {
        let worker = Worker::new(portal, lane);
        let jobs = worker.leases.take(portal, Source::Lane(lane), worker.width()).await?;
        let jobs = join_all(jobs.into_iter().map(|job| run_job(portal.clone(), job)));
        let mut ended = Box::pin(worker.leases.kept_during(portal, jobs)).await;
        worker.store_results(&mut ended).await;
    }
    Ok(())
}

/// Runs one lane's jobs.
struct Worker {
    /// A handle of its own, because the workers write side by side in one task.
    portal: Portal,
    lane: Lane,
    leases: Leases,
}

impl Worker {
    fn new(portal: &Portal, lane: Lane) -> Self {
        Self { portal: portal.clone(), lane, leases: Leases::default() }
    }

    /// Returns how many jobs may run at once. For webhooks, the limit is per endpoint.
    fn width(&self) -> usize {
        let widest = match self.lane {
            Lane::Codes => 32,
            Lane::Webhooks => 16,
            Lane::Texts | Lane::Sources => 8,
            Lane::Mail | Lane::BulkMail | Lane::Welcomes => 4,
            Lane::TaxChecks => 2,
            Lane::Imports | Lane::Shopify | Lane::Applications => 1,
        };
        match (self.lane, self.portal.mailer()) {
            (Lane::Codes | Lane::Mail | Lane::BulkMail | Lane::Welcomes, Mailer::Smtp(smtp)) => {
                smtp.capacity(self.lane, self.portal.now()).min(widest)
            }
            _ => widest,
        }
    }

    async fn work(&self, stop: &CancellationToken) {
        let (portal, lane, waker) = (&self.portal, self.lane, self.portal.wakers().of(self.lane));
        let (mut running, mut ended) = (JoinSet::new(), Vec::new());
        let mut poll = tokio::time::interval(portal.config().queue.poll_seconds.get());
        poll.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
        let mut may_have_work = false;
        loop {
            tokio::select! {
                biased;
                () = stop.cancelled() => break,
                () = waker.woken() => may_have_work = true,
                _ = poll.tick() => {
                    may_have_work = true;
                    if let (Lane::Mail, Mailer::Smtp(smtp)) = (lane, portal.mailer()) {
                        smtp.close_idle_connections();
                    }
                }
                Some(Ok(job)) = running.join_next() => ended.push(job),
            }
            ended.extend(std::iter::from_fn(|| running.try_join_next()).flatten());
            self.store_results(&mut ended).await;
            if may_have_work && ended.is_empty() {
                may_have_work = self.start_due(&mut running).await.unwrap_or_else(|error| {
                    tracing::error!(%lane, %error, "cannot read the job queue");
                    false
                });
                waker.set_has_room(!may_have_work);
            }
        }
        waker.set_has_room(false);
        while let Some(job) = running.join_next().await {
            ended.extend(job);
            self.store_results(&mut ended).await;
        }
        self.store_results(&mut ended).await;
    }

    /// Starts due jobs. Returns whether the worker is full, in which case more may be waiting.
    async fn start_due(&self, running: &mut JoinSet<Ended>) -> Result<bool> {
        if self.lane != Lane::Webhooks {
            return self.start(Source::Lane(self.lane), self.width(), running).await;
        }
        let keys = in_time(store::partition_keys(&self.portal)).await?;
        let share = (WEBHOOKS_AT_ONCE / keys.len().max(1)).clamp(1, self.width());
        let mut is_full = false;
        for key in &keys {
            is_full |= self.start(Source::Partition(key), share, running).await?;
        }
        Ok(is_full)
    }

    async fn start(
        &self,
        source: Source<'_>,
        width: usize,
        running: &mut JoinSet<Ended>,
    ) -> Result<bool> {
        let room = width.saturating_sub(self.leases.count(source));
        if room == 0 {
            return Ok(true);
        }
        let jobs = self.leases.take(&self.portal, source, room).await?;
        let is_full = jobs.len() >= room;
        running.extend(jobs.into_iter().map(|job| run_job(self.portal.clone(), job)));
        Ok(is_full)
    }

    /// Stores the results and releases their leases. During an outage, leaves them in `ended` to
    /// retry.
    async fn store_results(&self, ended: &mut Vec<Ended>) {
        if ended.is_empty() {
            return;
        }
        match in_time(settle(&self.portal, ended)).await {
            Ok(()) => {}
            Err(error @ Error::Unavailable(_)) => {
                return tracing::error!(%error, "cannot store jobs' results yet");
            }
            Err(error) => {
                tracing::error!(%error, "cannot store jobs' results; they run again when their leases end");
            }
        }
        for job in ended.drain(..) {
            self.leases.release(job.row.id);
        }
    }
}

async fn run_job(portal: Portal, Leased { row, lost }: Leased) -> Ended {
    let job = decode(&portal, &row);
    let result = match &job {
        Err(error) => Err(Failure::Final(error.to_string())),
        Ok(_) if row.expires_at <= portal.now() => Err(Failure::Final(
            row.last_error.clone().unwrap_or_else(|| "expired before it could run".to_owned()),
        )),
        Ok(job) => tokio::select! {
            biased;
            result = AssertUnwindSafe(job.run(&portal, &row)).catch_unwind() => {
                result.unwrap_or_else(|_| Err(Failure::Final("the job panicked".to_owned())))
            }
            () = lost.cancelled() => Err(Failure::Transient("its lease was lost".to_owned())),
        },
    };
    let ended = Ended { row, job: job.ok(), result };
    ended.report(&portal);
    ended
}
