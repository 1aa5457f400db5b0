//! One sync run for one company.

use accounts::shop::Templates;
use db::update;
use entity::{
    CompanyId, SyncBaseline,
    company::{self, Status},
    event::Kind,
    shopify_company, shopify_contact, shopify_location,
    sync::{State, SyncIssue, SyncIssueKind},
};
use platform::{Error, Permission, Portal, Result, Scope, Shopify, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use shopify::Id;

use crate::{
    connection,
    lease::{Lease, Outcome},
    pull::Pull,
    push::{self, Push},
    snapshot::CompanySnapshot,
    stop::Stop,
    store, terms, triggers,
};

pub(super) async fn run(portal: &Portal, lease: Lease) -> Result<State> {
    // A handle of its own, because it renews the lease while the run has a transaction open.
    let keeper = portal.clone();
    let outcome = tokio::select! {
        outcome = Box::pin(reconcile(portal, &lease)) => outcome,
        lost = lease.keep(&keeper) => Err(lost),
    };
    if let Err(Stop::Shopify(shopify::Error::Halted(halt))) = &outcome {
        connection::pause(portal, halt.clone()).await?;
    }
    lease.release(portal, outcome).await
}

async fn reconcile(portal: &Portal, lease: &Lease) -> Result<Outcome, Stop> {
    let (id, db) = (lease.company_id(), portal.reader());
    let store = store::require(portal)?;
    let client = &store.client;
    connection::require_same_shop(portal, db).await?;
    let terms = terms::fetch(portal).await?;
    let company = company::Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)?;

    let (link, remote) = match shopify_company::Entity::find_by_id(id).one(db).await? {
        Some(link) => match client.company(&Id::new(&link.shopify_id)).await? {
            Some(remote) => (link, remote),
            None => return archive(portal, id).await,
        },
        None if company.status == Status::Archived => {
            let mut issues = lease.earlier_issues().to_vec();
            issues.retain(|issue| issue.kind == SyncIssueKind::DeletedInShopify);
            return Ok(Outcome { state: State::NotConnected, issues });
        }
        None => match push::found(portal, client, &terms, &company, lease.is_resend()).await? {
            Ok(founded) => founded,
            Err(issue) => return Ok(vec![issue].into()),
        },
    };

    // Most runs change no account and no name, and so need not keep other companies waiting.
    let pull = |scope| Box::pin(pull(portal, scope, lease, link.clone(), &remote, &terms));
    let (snapshot, mut issues) = match pull(Scope::Company(id)).await {
        Err(Stop::Portal(error)) if error.is_out_of_scope() => {
            pull(Scope::CompanyAndUsers(id)).await?
        }
        pulled => pulled?,
    };
    issues.extend(Box::pin(Push::run(portal, client, &terms, snapshot, remote)).await?);
    Ok(issues.into())
}

/// Loads the portal's side after Shopify was read, and inside the transaction, so that it sees
/// portal edits made in the meantime and does not overwrite them.
async fn pull(
    portal: &Portal,
    scope: Scope,
    lease: &Lease,
    link: shopify_company::Model,
    remote: &shopify::Company,
    terms: &Templates,
) -> Result<(CompanySnapshot, Vec<SyncIssue>), Stop> {
    let tx = portal.write(&Shopify, Permission::RunBackgroundWork, scope).await?;
    connection::require_same_shop(portal, &tx.db).await?;
    let mut snapshot = CompanySnapshot::load(&tx.db, link).await?;
    let stored = snapshot.links.clone();
    if lease.is_resend() {
        forget_kept_locations(&mut snapshot, lease.earlier_issues());
    }
    let mut issues = Pull::run(&tx, &mut snapshot, remote, terms).await?;
    if lease.is_resend() {
        clear_baselines(&mut snapshot, &mut issues);
    }
    snapshot.links.save(&tx, &stored).await?;
    tx.commit().await?;
    Ok((snapshot, issues))
}

/// Archives a company that was deleted in Shopify. Restoring it in the portal creates it in Shopify
/// again.
async fn archive(portal: &Portal, id: CompanyId) -> Result<Outcome, Stop> {
    let tx = portal.write(&Shopify, Permission::RunBackgroundWork, Scope::Company(id)).await?;
    connection::require_same_shop(portal, &tx.db).await?;
    accounts::updates::touch_companies(&tx, [id])?;
    shopify_company::Entity::delete_by_id(id).exec(&tx.db).await?;
    let locations = shopify_location::Entity::delete_many();
    locations.filter(shopify_location::Column::CompanyId.eq(id)).exec(&tx.db).await?;
    let contacts =
        shopify_contact::Entity::delete_many().filter(shopify_contact::Column::CompanyId.eq(id));
    let contacts = contacts.exec_with_returning(&tx.db).await?;
    accounts::updates::touch_users(&tx, contacts.iter().map(|it| it.user_id))?;
    for contact in contacts {
        triggers::queue_other_companies(&tx, contact.user_id, id).await?;
    }
    let company = company::Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;

    let event = Event::new(Kind::CompanyArchived).within(id).noting(&company.name);
    update(&tx.db, &company, company::Model { status: Status::Archived, ..company.clone() })
        .await?;
    tx.succeed(event).await?;
    Ok(vec![SyncIssueKind::DeletedInShopify.into()].into())
}

/// Drops the links of locations that Shopify refused to delete, so that the pull imports them
/// again.
fn forget_kept_locations(snapshot: &mut CompanySnapshot, issues: &[SyncIssue]) {
    let kept = issues.iter().filter(|issue| issue.kind == SyncIssueKind::LocationKept);
    for id in kept.filter_map(|issue| issue.location_id) {
        snapshot.links.forget_location(id);
    }
}

/// Clears the baselines so that everything is sent again, except customers' e-mail addresses.
fn clear_baselines(snapshot: &mut CompanySnapshot, issues: &mut Vec<SyncIssue>) {
    let links = &mut snapshot.links;
    for removed in issues.extract_if(.., |issue| issue.kind == SyncIssueKind::AdminRemoved) {
        links.contacts.retain(|&user, _| Some(user) != removed.user_id);
    }
    (links.company.name, links.company.main_contact) = Default::default();
    for it in links.locations.values_mut() {
        [it.name, it.shipping, it.billing, it.terms] = Default::default();
        it.commerce.agreed.catalog = None;
    }
    for contact in links.contacts.values_mut() {
        contact.names = SyncBaseline::default();
        for held in contact.roles.0.values_mut() {
            held.role = SyncBaseline::default();
        }
    }
}
