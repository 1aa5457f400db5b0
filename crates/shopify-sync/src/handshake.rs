//! Checking the store and readying it for syncing, and recording the result in `Connection`.

use std::time::Duration;

use platform::{Permission, Portal, Result, Scope, System, retry::backoff};
use shopify::ShopInfo;

use crate::{
    arrivals,
    connection::{Connection, Trouble, Webhooks, probe},
    stop::Stop,
    store::{self, Store},
    terms, triggers, webhooks,
};

const LONGEST_PAUSE: Duration = Duration::from_mins(2);

/// Checks the connection, prepares the store for syncing and records the result.
pub(super) async fn establish(portal: &Portal, store: &Store) -> Result<Connection> {
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    triggers::queue_backlog(&tx).await?;
    tx.commit().await?;

    let former = Connection::load(portal.reader()).await?;
    let readied = match probe(store).await.and_then(|shop| former.admit(shop)) {
        Ok(shop) => match ready(portal, store, shop).await {
            Ok(webhooks) => Ok(webhooks),
            Err(Stop::Shopify(error)) => Err(error.into()),
            Err(Stop::Portal(error)) => return Err(error),
        },
        Err(trouble) => Err(trouble),
    };
    let (tx, pass) = (
        portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?,
        store::settings(portal).pass_seconds.get(),
    );
    let connection = Connection::change(&tx, |it| {
        // The operator switched shops during this check. Discard the result, so that the next check
        // is due at once.
        if let Err(Trouble::OtherShop(former)) = &readied
            && it.shop.as_ref().is_some_and(|shop| shop.domain != *former)
        {
            return;
        }
        let has_failed = matches!(readied, Err(_) | Ok(Webhooks::Failed(_)));
        it.failed_checks = if has_failed { it.failed_checks.saturating_add(1) } else { 0 };
        let wait = if has_failed { backoff(it.failed_checks).min(LONGEST_PAUSE) } else { pass };
        (it.checked_at, it.next_check) = (Some(tx.now), tx.now + wait);
        it.other_version = store.client.other_version();
        (it.trouble, it.webhooks) = (readied.clone().err(), readied.ok());
    })
    .await?;
    tx.commit().await?;
    if let Some(trouble) = &connection.trouble {
        tracing::warn!(reason = trouble.explain(portal), "syncing with Shopify is paused");
    }
    Ok(connection)
}

async fn ready(portal: &Portal, store: &Store, shop: ShopInfo) -> Result<Webhooks, Stop> {
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    let origin = store::settings(portal).url.as_ref().map(ToString::to_string);
    let connection =
        Connection::change(&tx, |it| (it.shop, it.origin) = (Some(shop.clone()), origin));
    let seen_up_to = connection.await?.newest_company;
    tx.commit().await?;
    let readiness = store.client.interactive().readiness().await?;
    store.terms.forget_failure().await;
    terms::fetch(portal).await?;

    // The first connection only records the newest company. Companies that already exist are not
    // imported until the merchant asks.
    let (newest, arrived) = match seen_up_to {
        Some(number) => {
            let arrived = store.client.companies_after(number).await?;
            (arrived.last().cloned(), arrived)
        }
        None => (store.client.newest_company().await?, Vec::new()),
    };
    let newest = newest.and_then(|company| shopify::number_of(company.id.inner()));
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    arrivals::expect(&tx, arrived).await?;
    Connection::change(&tx, |it| {
        it.newest_company = newest.or(seen_up_to).or(Some(0));
        it.has_legacy_accounts = readiness.has_legacy_accounts;
    })
    .await?;
    tx.commit().await?;

    if let Some(obstacle) = Webhooks::obstacle(portal) {
        return Ok(obstacle);
    }
    let uri = portal.config().public_url.link(webhooks::PATH);
    let subscribed = store.client.subscribe(&shop, &uri, webhooks::PATH).await;
    Ok(subscribed
        .map_or_else(|error| Webhooks::Failed(error.to_string()), |()| Webhooks::Subscribed))
}
