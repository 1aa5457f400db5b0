//! Sync status and actions for portal admins and company members.

use std::collections::HashMap;

use accounts::{
    access::{Admin, Member},
    queries::companies::Sort,
};
use db::search;
use domain::{Optional, Validator, input};
use entity::{
    CompanyId, company,
    event::Kind,
    location, shopify_company,
    sync::{self, Column, Entity, State, SyncIssue, SyncIssueKind},
    user,
};
use platform::{
    Actor, Permission, Portal, Result,
    events::Event,
    listing::{Listing, Source},
};
use sea_orm::{
    ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QuerySelect,
    QueryTrait,
    sea_query::{Expr, OnConflict},
};
use strum::IntoEnumIterator;

use crate::{connection::Connection, handshake, revocation, store, triggers};

#[derive(Debug)]
pub struct SyncStatus {
    pub company: company::Model,
    pub state: State,
    /// Someone who has lost access here can still order in the store.
    pub is_revocation_pending: bool,
    /// Messages ready for display.
    pub reasons: Vec<String>,
    pub compared_at: Option<domain::Timestamp>,
    /// The URL of the company's page in the Shopify admin.
    pub store_url: Option<String>,
}

input! {
    pub struct SyncFilters {
        q: Optional<String>,
        /// A state, or `revocation_pending`.
        status: Optional<State>,
        sort: Optional<Sort>,
    }
}

/// Returns `None` if no store is configured.
pub async fn connection(portal: &Portal, admin: &Admin) -> Result<Option<Connection>> {
    admin.require(Permission::ManageSync)?;
    if store::connected(portal).is_none() {
        return Ok(None);
    }
    Connection::load(portal.reader()).await.map(Some)
}

/// Checks the connection now, which resumes a paused sync if the cause has been fixed.
pub async fn check_now(portal: &Portal, admin: &Admin) -> Result<Connection> {
    admin.authorise(portal, Permission::ManageSync)?;
    let store = store::require(portal)?;
    let connection = handshake::establish(portal, &store).await?;
    store::wake(portal);
    Ok(connection)
}

/// How many companies are in each state.
pub async fn tally(portal: &Portal, admin: &Admin) -> Result<Vec<(State, u64)>> {
    admin.require(Permission::ManageSync)?;
    let mut counts = Vec::new();
    for state in State::iter() {
        counts.push((
            state,
            company::Entity::find().filter(in_state(state)).count(portal.reader()).await?,
        ));
    }
    Ok(counts)
}

pub fn list(portal: &Portal, admin: &Admin, input: &SyncFilters) -> Result<Listing<SyncStatuses>> {
    admin.require(Permission::ManageSync)?;
    let mut validator = Validator::default();
    let status = if input.status.raw() == revocation::PENDING_FILTER {
        Some(revocation::is_pending(portal))
    } else {
        validator.choice(&input.status).map(in_state)
    };
    let companies = company::Entity::find()
        .filter(search(input.q.text(), &[company::Column::SearchKey, company::Column::Slug]))
        .apply_if(status, QueryFilter::filter);
    let sorted = validator.choice(&input.sort).unwrap_or_default().applied_to(companies.clone());
    Ok(validator.finish(Some(Listing::new(sorted, companies)))?)
}

pub async fn status(portal: &Portal, member: &Member) -> Result<Option<SyncStatus>> {
    if !member.is_staff() || store::connected(portal).is_none() {
        return Ok(None);
    }
    Ok(SyncStatuses::rows(portal, vec![member.company().clone()]).await?.pop())
}

/// The sync issues shown to this member: rejected addresses at locations that they manage, and
/// people who cannot order because they are a contact of another company.
pub async fn issues(portal: &Portal, member: &Member) -> Result<Vec<SyncIssue>> {
    if !member.manages_people() && !member.is_staff() || store::connected(portal).is_none() {
        return Ok(Vec::new());
    }
    let sync = Entity::find_by_id(member.company().id).one(portal.reader()).await?;
    let shown =
        sync.into_iter().flat_map(|sync| sync.issues.0).filter_map(|issue| match issue.kind {
            SyncIssueKind::ShippingRefused | SyncIssueKind::BillingRefused => {
                issue.location_id.is_some_and(|id| member.manages_location(id)).then_some(issue)
            }
            // Do not reveal the other company's name.
            SyncIssueKind::ContactElsewhere => Some(SyncIssue { detail: None, ..issue }),
            _ => None,
        });
    Ok(shown.collect())
}

/// Schedules the company's sync to run at once.
pub async fn retry(portal: &Portal, member: &Member) -> Result<()> {
    let tx = portal.write(member, Permission::ManageSync, member.scope()).await?;
    tx.succeed(Event::new(Kind::SyncRetried)).await
}

/// Schedules a full resend: the run pulls Shopify's changes, then sends all other values again. It
/// creates the company even if Shopify has another with the same name.
pub async fn resync(portal: &Portal, member: &Member) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageSync, member.scope()).await?;
    if store::connected(portal).is_some() {
        let row = sync::Model { resend: true, ..triggers::waiting(member.company().id) };
        let or_flag =
            OnConflict::column(Column::CompanyId).update_column(Column::Resend).to_owned();
        tx.db.change(Entity::insert(row.into_active_model()).on_conflict(or_flag)).await?;
    }
    tx.succeed(Event::new(Kind::SyncResent)).await
}

fn in_state(state: State) -> Expr {
    if state == State::NotConnected {
        let others = Entity::find().filter(Column::State.ne(state));
        return db::not_among(company::Column::Id, others, Column::CompanyId);
    }
    let ids = Entity::find().select_only().column(Column::CompanyId);
    company::Column::Id.in_subquery(ids.filter(Column::State.eq(state)).into_query())
}

pub struct SyncStatuses;

impl Source for SyncStatuses {
    type Entity = company::Entity;
    type Row = SyncStatus;
    const ID: company::Column = company::Column::Id;

    async fn rows(portal: &Portal, companies: Vec<company::Model>) -> Result<Vec<SyncStatus>> {
        let (db, ids) =
            (portal.reader(), companies.iter().map(|it| it.id).collect::<Vec<CompanyId>>());
        let syncs = Entity::find().filter(Column::CompanyId.is_in(ids.clone())).all(db).await?;
        let pending: Vec<CompanyId> = company::Entity::find()
            .select_only()
            .column(company::Column::Id)
            .filter(company::Column::Id.is_in(ids.clone()))
            .filter(revocation::is_pending(portal))
            .into_tuple()
            .all(db)
            .await?;
        let links =
            shopify_company::Entity::find().filter(shopify_company::Column::CompanyId.is_in(ids));
        let links: HashMap<_, _> =
            links.all(db).await?.into_iter().map(|it| (it.company_id, it.shopify_id)).collect();
        let mut rows = Vec::new();
        for company in companies {
            let sync = syncs.iter().find(|sync| sync.company_id == company.id);
            let shop = store::settings(portal).url.clone();
            rows.push(SyncStatus {
                state: sync.map_or(State::NotConnected, |sync| sync.state),
                is_revocation_pending: pending.contains(&company.id),
                reasons: explain(portal, sync.map_or(&[], |sync| &sync.issues.0)).await?,
                compared_at: sync.and_then(|sync| sync.compared_at),
                store_url: shop
                    .zip(links.get(&company.id))
                    .and_then(|(shop, id)| shop.company_page(id)),
                company,
            });
        }
        Ok(rows)
    }
}

async fn explain(portal: &Portal, issues: &[SyncIssue]) -> Result<Vec<String>> {
    if issues.is_empty() {
        return Ok(Vec::new());
    }
    let users = user::Column::Id.is_in(issues.iter().filter_map(|issue| issue.user_id));
    let locations = location::Column::Id.is_in(issues.iter().filter_map(|issue| issue.location_id));
    let users = user::Entity::find().filter(users).all(portal.reader()).await?;
    let locations = location::Entity::find().filter(locations).all(portal.reader()).await?;
    let users: HashMap<_, _> = users.iter().map(|it| (it.id, it)).collect();
    let locations: HashMap<_, _> = locations.iter().map(|it| (it.id, it.name.as_str())).collect();
    let explain = |issue: &SyncIssue| {
        let user = issue.user_id.and_then(|id| users.get(&id)).map(|it| it.handle());
        let location = issue.location_id.and_then(|id| locations.get(&id)).copied();
        let args = [("subject", user.as_deref().or(location)), ("detail", issue.detail.as_deref())];
        let id = format!("snag-{}", issue.kind).replace('_', "-");
        portal
            .catalogue()
            .say_with(&id, args.map(|(name, value)| (name, value.unwrap_or_default().into())))
    };
    Ok(issues.iter().map(explain).collect())
}
