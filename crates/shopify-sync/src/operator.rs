//! The Shopify commands of the command line. They work with or without a running server.

use std::{sync::Arc, time::Duration};

use anyhow::{Context, anyhow};
use entity::{CompanyId, company, sync::State};
use futures_util::{StreamExt, TryStreamExt, stream};
use platform::{Error, Operator, Permission, Portal, Result, Scope};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use shopify::{CompanyHead, Credentials, Shop, ShopInfo};

use crate::{
    arrivals,
    connection::{self, Connection, Trouble},
    handshake,
    lease::Lease,
    reconcile,
    stop::Stop,
    store::{self, Store},
    triggers, webhooks,
    worker::WIDTH,
};

const TRIES: u32 = 3;
const PAUSE: Duration = Duration::from_millis(250);

/// A progress callback. It receives the number of companies done and the total.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

#[derive(Debug)]
pub struct Check {
    pub shop: ShopInfo,
    pub other_version: Option<String>,
    /// Messages ready for display.
    pub warnings: Vec<String>,
}

#[derive(Debug)]
pub struct Switched {
    pub shop: ShopInfo,
    /// Whether the previous store's webhook subscriptions were removed.
    pub is_unsubscribed: bool,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Imported {
    pub new: usize,
    pub known: usize,
}

/// Tries the credentials, the scopes and the reads that syncing needs. It changes nothing.
pub async fn check(portal: &Portal) -> Result<Check> {
    let store = store::require(portal)?;
    let former = Connection::load(portal.reader()).await?;
    let checked = async {
        let shop = former.admit(connection::probe(&store).await?)?;
        store.client.terms_templates().await?;
        let readiness = store.client.readiness().await?;
        let warnings = [
            readiness.has_legacy_accounts.then_some("shopify-legacy-accounts"),
            (!readiness.has_read_customer).then_some("shopify-no-customer"),
        ];
        let warnings =
            warnings.into_iter().flatten().map(|id| portal.catalogue().say(id)).collect();
        Ok(Check { shop, other_version: store.client.other_version(), warnings })
    };
    checked.await.map_err(|trouble| in_words(portal, &trouble))
}

/// Switches the sync from the previous store to the one in the settings.
pub async fn switch(portal: &Portal) -> Result<Switched> {
    let probed = connection::probe(&*store::require(portal)?).await;
    let shop = probed.map_err(|trouble| in_words(portal, &trouble))?;
    let former = Connection::load(portal.reader()).await?.origin;
    connection::switch_to(portal, shop.clone()).await?;
    let unsubscribed = unsubscribe(portal, former).await;
    if let Err(error) = &unsubscribed {
        tracing::debug!(%error, "cannot end the former store's webhooks");
    }
    Ok(Switched { shop, is_unsubscribed: unsubscribed.is_ok() })
}

/// Removes the previous store's webhook subscriptions. This works only if both stores use the same
/// app, which is also the only case in which its webhooks would still pass the signature check.
async fn unsubscribe(portal: &Portal, origin: Option<String>) -> anyhow::Result<()> {
    let shop = store::settings(portal).shop()?;
    let shop = shop.filter(|shop| matches!(shop.credentials, Credentials::Client { .. }));
    let shop = shop.context("an access token is for one store only")?;
    let origin = origin.context("its address is not known")?.parse()?;
    Ok(shopify::Client::new(Shop { origin, ..shop })?.unsubscribe(webhooks::PATH).await?)
}

/// Syncs every company now, or only the one with this slug, and returns each resulting state.
pub async fn sync(
    portal: &Portal,
    slug: Option<&str>,
    progress: Progress<'_>,
) -> Result<Vec<State>> {
    let companies = company::Entity::find().select_only().column(company::Column::Id);
    let companies =
        companies.apply_if(slug, |all, slug| all.filter(company::Column::Slug.eq(slug)));
    let ids: Vec<CompanyId> =
        companies.order_by_asc(company::Column::Id).into_tuple().all(portal.reader()).await?;
    if slug.is_some() && ids.is_empty() {
        return Err(Error::field("company_name", domain::Problem::NoSuchCompany));
    }
    connect(portal).await?;
    each(portal, ids, progress, |portal, id| async move { sync_now(&portal, id).await }).await
}

/// Imports the store's companies. Those that the portal already has are synced instead.
pub async fn import(portal: &Portal, progress: Progress<'_>) -> Result<Imported> {
    let store = connect(portal).await?;
    let heads = with_retries(async || Ok(store.client.companies_after(0).await?)).await?;
    let are_new =
        each(
            portal,
            heads,
            progress,
            |portal, head| async move { import_one(&portal, head).await },
        )
        .await?;
    let new = are_new.iter().filter(|&&is_new| is_new).count();
    Ok(Imported { new, known: are_new.len() - new })
}

async fn import_one(portal: &Portal, head: CompanyHead) -> Result<bool> {
    match arrivals::counterpart(portal.reader(), &head).await? {
        Some(id) => sync_now(portal, id).await.map(|_| false),
        None => Ok(with_retries(|| arrivals::admit(portal, &head.id)).await?.is_some()),
    }
}

async fn connect(portal: &Portal) -> Result<Arc<Store>> {
    let store = store::require(portal)?;
    match handshake::establish(portal, &store).await?.trouble {
        Some(trouble) => Err(in_words(portal, &trouble)),
        None => Ok(store),
    }
}

/// Syncs the company now, waiting for its lease if another process holds it.
async fn sync_now(portal: &Portal, id: CompanyId) -> Result<State> {
    let tx = portal.write(&Operator, Permission::ManageSync, Scope::Company(id)).await?;
    triggers::reread(&tx, [id].into())?;
    tx.commit().await?;
    let mut tries = 0;
    loop {
        if let Some(lease) = Lease::on(portal, id).await? {
            let state = reconcile::run(portal, lease).await?;
            if let Some(trouble) = Connection::load(portal.reader()).await?.trouble {
                return Err(in_words(portal, &trouble));
            }
            tries += 1;
            if state != State::Waiting || tries == TRIES {
                return Ok(state);
            }
        }
        tokio::time::sleep(PAUSE).await;
    }
}

/// Gives each piece of work a handle of its own, because they write side by side in one task.
async fn each<T, R, F>(
    portal: &Portal,
    items: Vec<T>,
    progress: Progress<'_>,
    work: impl Fn(Portal, T) -> F,
) -> Result<Vec<R>>
where
    F: Future<Output = Result<R>>,
{
    let total = items.len();
    let results = stream::iter(items)
        .map(|item| work(portal.clone(), item))
        .buffer_unordered(WIDTH)
        .enumerate();
    results
        .map(|(index, result)| result.inspect(|_| progress(index + 1, total)))
        .try_collect()
        .await
}

async fn with_retries<T, F: Future<Output = Result<T, Stop>>>(
    attempt: impl Fn() -> F,
) -> Result<T> {
    for _ in 1..TRIES {
        match attempt().await {
            Err(Stop::Shopify(shopify::Error::Uncertain(_))) => tokio::time::sleep(PAUSE).await,
            other => return Ok(other?),
        }
    }
    Ok(attempt().await?)
}

fn in_words(portal: &Portal, trouble: &Trouble) -> Error {
    anyhow!(trouble.explain(portal)).into()
}
