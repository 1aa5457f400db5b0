//! Writes at the same moment. On SQLite they take turns anyway, so these matter on PostgreSQL.

mod deadlocks;
mod rules;
mod waiting;

use accounts::access::Member;
use futures_util::future::join_all;
use platform::{Error, Portal, Result};
use testkit::{PORTAL_ADMIN, TestConfig, World, without_send_limits};

/// As many as there are connections for writes.
const RACERS: usize = 8;
const ROUNDS: usize = 5;

fn boss(firm: usize) -> String {
    format!("boss@firm{firm}.example")
}

/// [`RACERS`] companies, from "Firm 0" on, each with an admin and the location "Depot".
async fn world_of_firms(adjust: impl FnOnce(&mut TestConfig)) -> World {
    let world = Box::pin(World::with(|config| {
        without_send_limits(config);
        adjust(config);
    }))
    .await;
    world.admin(PORTAL_ADMIN).await;
    let rows = (0..RACERS).map(|n| format!("{},Firm {n},company_admin,Depot", boss(n)));
    world.members(&rows.collect::<Vec<_>>().join("\n")).await;
    world
}

/// One member for each firm. `email` says who acts there.
async fn in_each_firm(world: &World, email: impl Fn(usize) -> String) -> Vec<Member> {
    let mut members = Vec::new();
    for n in 0..RACERS {
        members.push(world.member(&email(n), &format!("firm-{n}")).await);
    }
    members
}

/// Starts all at once, each on a handle of its own.
async fn race<I, T>(
    world: &World,
    racers: impl IntoIterator<Item = I>,
    run: impl AsyncFn(&Portal, I) -> Result<T>,
) -> Vec<Result<T>> {
    let run = async |racer| Box::pin(run(&world.portal.clone(), racer)).await;
    join_all(racers.into_iter().map(run)).await
}

/// The refusals, which must be all results but one.
#[track_caller]
fn losers<T: std::fmt::Debug>(mut results: Vec<Result<T>>) -> Vec<Result<T>> {
    assert_eq!(results.iter().filter(|it| it.is_ok()).count(), 1, "{results:?}");
    results.retain(Result::is_err);
    let is_failure = |it: &Result<T>| matches!(it, Err(Error::Unavailable(_) | Error::Internal(_)));
    assert!(!results.iter().any(is_failure), "{results:?}");
    results
}
