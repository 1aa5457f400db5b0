//! Imports companies that were created in Shopify.

use std::time::Duration;

use accounts::companies::record;
use async_trait::async_trait;
use db::insert;
use entity::{
    CompanyId, SyncBaseline,
    company::{self, Origin},
    event::{Kind, Outcome as Ended},
    job::{self, Lane},
    shopify_company,
    sync::{self, SyncIssues},
};
use platform::{
    Permission, Portal, Result, Scope, Shopify, Tx, events::Event, queue::Job, retry::Failure,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};
use shopify::{CompanyHead, Id};

use crate::{
    connection,
    lease::Outcome,
    pull::{self, Pull},
    snapshot::{CompanySnapshot, Links},
    stop::Stop,
    store, terms, translate, triggers,
};

const WORTH_TRYING: Duration = Duration::from_hours(24 * 30);

/// Queues an import job for each of these companies that the portal does not have yet.
pub(super) async fn expect(tx: &Tx<'_>, companies: Vec<CompanyHead>) -> Result<()> {
    for head in companies {
        if counterpart(&tx.db, &head).await?.is_none() {
            let job = NewCompanyJob { shopify_id: head.id.into_inner() };
            tx.enqueue([job], tx.now + WORTH_TRYING).await?;
        }
    }
    Ok(())
}

/// Finds the portal's company for a Shopify company, by stored link or external id. Names are never
/// matched.
pub(super) async fn counterpart(
    db: &impl ConnectionTrait,
    head: &CompanyHead,
) -> Result<Option<CompanyId>> {
    let linked = shopify_company::Entity::find()
        .filter(shopify_company::Column::ShopifyId.eq(head.id.inner()));
    if let Some(link) = linked.one(db).await? {
        return Ok(Some(link.company_id));
    }
    let Some(id) = translate::portal_id::<CompanyId>(head.external_id.as_deref()) else {
        return Ok(None);
    };
    Ok(company::Entity::find_by_id(id).one(db).await?.map(|company| company.id))
}

/// Takes in a company that was made in the store while the portal was connected.
#[derive(Serialize, Deserialize)]
pub(crate) struct NewCompanyJob {
    shopify_id: String,
}

#[async_trait]
impl Job for NewCompanyJob {
    fn name() -> &'static str {
        "shopify_company"
    }

    fn lane(&self) -> Lane {
        Lane::Shopify
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Ended, Failure> {
        let taken = import_company(portal, &self.shopify_id).await;
        taken.map(|()| Ended::Succeeded).map_err(|stop| Failure::Transient(stop.to_string()))
    }
}

async fn import_company(portal: &Portal, shopify_id: &str) -> Result<(), Stop> {
    if store::connected(portal).is_some()
        && let Some(id) = admit(portal, &Id::new(shopify_id)).await?
    {
        // Sync the company again, because webhooks that arrived before the import were ignored.
        let tx = portal.write(&Shopify, Permission::RunBackgroundWork, Scope::Portal).await?;
        triggers::reread(&tx, [id].into())?;
        tx.commit().await?;
    }
    Ok(())
}

/// Imports the company with its locations and contacts in one transaction, without writing to
/// Shopify. Returns `None` if the portal already has it or Shopify no longer does.
pub(super) async fn admit(portal: &Portal, shopify_id: &Id) -> Result<Option<CompanyId>, Stop> {
    let terms = terms::fetch(portal).await?;
    let Some(remote) = store::require(portal)?.client.company(shopify_id).await? else {
        return Ok(None);
    };
    let head = CompanyHead {
        id: remote.id.clone(),
        name: remote.name.clone(),
        external_id: remote.external_id.clone(),
    };
    let tx = portal.write(&Shopify, Permission::RunBackgroundWork, Scope::Portal).await?;
    connection::require_same_shop(portal, &tx.db).await?;
    let is_selftest =
        head.external_id.as_ref().is_some_and(|it| it.starts_with(translate::SELFTEST_PREFIX));
    if is_selftest || counterpart(&tx.db, &head).await?.is_some() {
        return Ok(None);
    }
    let wanted = translate::line(&remote.name).or_else(|| translate::line(remote.id.inner()));
    let name = pull::free_name(&tx, wanted.ok_or(platform::Error::NotFound)?, None).await?;
    let company = record::add(&tx, name, Origin::Shopify).await?;

    tx.record(
        Event::new(Kind::CompanyCreated).within(company.id).noting(&company.name),
        Ended::Succeeded,
    )
    .await?;

    let name = SyncBaseline::on(&company.name, &remote.name);
    let link = shopify_company::Model { name, ..Links::new_company(company.id, &remote.id) };
    insert(&tx.db, link.clone()).await?;
    let mut snapshot = CompanySnapshot::load(&tx.db, link).await?;
    let stored = snapshot.links.clone();
    let Outcome { state, issues } = Pull::run(&tx, &mut snapshot, &remote, &terms).await?.into();
    snapshot.links.save(&tx, &stored).await?;

    let (issues, due_at) =
        (SyncIssues(issues), tx.now + store::settings(portal).pass_seconds.get());
    insert(
        &tx.db,
        sync::Model {
            state,
            issues,
            due_at,
            compared_at: Some(tx.now),
            ..triggers::waiting(company.id)
        },
    )
    .await?;
    tx.commit().await?;
    Ok(Some(company.id))
}
