//! Keeps the copy of the store's B2B orders.
//!
//! A webhook or the periodic `pass` only names an order, which is then read again (`refresh`). So a
//! webhook that is late or repeated does no harm. A company's earlier orders come from its first
//! `load`. One node works at a time, one call after the other, so an older answer never overwrites
//! a newer one.

mod lease;
mod load;
mod matching;
mod pass;
pub mod progress;
mod refresh;
mod start;
mod triggers;
mod write;

use accounts::shop;
use platform::{Portal, Result, signals::SignalHandler};
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;

use self::lease::{Mirror, Stop};
pub(crate) use self::triggers::Triggers;
use crate::state::State;

/// Wakes this node's worker.
#[derive(Default)]
pub(crate) struct Waker(Notify);

pub(crate) const WAKE: SignalHandler = SignalHandler {
    feature: "order_mirror",
    handle: |portal, _| portal.all::<Waker>().iter().for_each(|waker| waker.0.notify_one()),
};

pub(crate) async fn work(portal: Portal, stop: CancellationToken) {
    let Ok(Waker(waker)) = portal.state() else { return };
    while !stop.is_cancelled() {
        if let Err(error) = Box::pin(round(&portal, &stop)).await {
            tracing::error!(%error, "cannot read or store where the copy of the orders stands");
        }
        tokio::select! {
            () = stop.cancelled() => {}
            () = waker.notified() => {}
            () = tokio::time::sleep(portal.config().queue.poll_seconds.get()) => {}
        }
    }
}

/// Looks without a lock first, because nearly always there is nothing to do.
async fn round(portal: &Portal, stop: &CancellationToken) -> Result<()> {
    let Some(api) = shop::api(portal).await? else { return Ok(()) };
    let state = State::load(portal.reader()).await?;
    if state.busy_until.is_some_and(|until| portal.now() < until)
        || !start::is_needed(&state, &api) && !has_work(portal, &state).await?
    {
        return Ok(());
    }
    let Some(mirror) = Mirror::acquire(portal, api).await? else { return Ok(()) };
    let outcome = stop.run_until_cancelled(Box::pin(run(&mirror))).await;
    mirror.release(outcome.and_then(Result::err)).await
}

/// Whether the copy still has something to catch up on.
pub async fn is_busy(portal: &Portal) -> Result<bool> {
    let (api, state) = (shop::api(portal).await?, State::load(portal.reader()).await?);
    Ok(api.is_some_and(|api| start::is_needed(&state, &api))
        || has_work(portal, &state).await?
        || State::load(portal.reader()).await?.lease != 0)
}

async fn has_work(portal: &Portal, state: &State) -> Result<bool> {
    Ok(state.access.orders
        && (pass::is_due(state, portal.now())
            || refresh::next(portal).await?.is_some()
            || load::next(portal).await?.is_some()))
}

/// Takes turns between the three kinds of work, so that a long first load delays no webhook.
async fn run(mirror: &Mirror<'_>) -> Result<(), Stop> {
    const REFRESHES_IN_A_TURN: usize = 10;
    Box::pin(start::if_needed(mirror)).await?;
    let mut has_worked = mirror.access.orders;
    while has_worked && mirror.is_current().await? {
        has_worked = false;
        for _ in 0..REFRESHES_IN_A_TURN {
            if !Box::pin(refresh::step(mirror)).await? {
                break;
            }
            has_worked = true;
        }
        has_worked |= Box::pin(load::step(mirror)).await?;
        has_worked |= Box::pin(pass::step(mirror)).await?;
    }
    Ok(())
}
