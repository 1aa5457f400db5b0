//! Lists, revokes and purges issued sign-in links, for admins and the operator. Secrets are never
//! shown.

use db::{BATCH, search, update};
use domain::{Flatten, Optional, Timestamp, UserKind, Validator, input};
use entity::{
    LinkId, company,
    event::{Kind, Outcome},
    sign_in_link::{Column, Entity, Model, Origin, State},
};
use platform::{
    Actor, Error, Permission, Portal, Result, Rule, Scope, System,
    events::Event,
    listing::{AgeFilters, Listing, Source},
    storage::prune,
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use super::about;
use crate::access::Admin;

input! {
    pub struct LinkFilters {
        q: Optional<String>,
        status: Optional<State>,
        age: Flatten<AgeFilters>,
    }
}

#[derive(Debug)]
pub struct Row {
    pub link: Model,
    pub state: State,
    pub company: Option<company::Model>,
}

pub struct Links;

impl Source for Links {
    type Entity = Entity;
    type Row = Row;
    const ID: Column = Column::Id;

    async fn rows(portal: &Portal, links: Vec<Model>) -> Result<Vec<Row>> {
        let named = company::Column::Id.is_in(links.iter().filter_map(|link| link.company_id));
        let companies = company::Entity::find().filter(named).all(portal.reader()).await?;
        let row = |link: Model| Row {
            state: link.state_at(portal.now()),
            company: companies.iter().find(|it| Some(it.id) == link.company_id).cloned(),
            link,
        };
        Ok(links.into_iter().map(row).collect())
    }
}

pub fn list(portal: &Portal, admin: &Admin, input: &LinkFilters) -> Result<Listing<Links>> {
    admin.require(Permission::IssueSignInLinks)?;
    let mut validator = Validator::default();
    let state = validator.choice(&input.status).map(|state| in_state(state, portal.now()));
    let only_buyers =
        (!admin.holds(Permission::ManageStaff)).then(|| Column::UserKind.eq(UserKind::Company));
    let links = Entity::find()
        .filter(Column::Origin.eq(Origin::Issued))
        .filter(Condition::all().add_option(state).add_option(only_buyers))
        .filter(input.age.dates.condition(portal, &mut validator, Column::CreatedAt.into_expr()))
        .filter(search(input.q.text(), &[Column::Address, Column::Persona, Column::Metadata]));
    let sorted = links.clone().order_by(Column::Id, input.age.order(&mut validator));
    Ok(validator.finish(Some(Listing::new(sorted, links)))?)
}

/// Revokes a link. Sessions that it has already started stay valid.
pub async fn revoke(portal: &Portal, issuer: &impl Actor, id: LinkId) -> Result<Model> {
    let tx = portal.write(issuer, Permission::IssueSignInLinks, Scope::Portal).await?;
    let link = Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    if link.user_kind == UserKind::Admin {
        issuer.authorise(portal, Permission::ManageStaff)?;
    }
    if link.state_at(tx.now) != State::Live {
        return Err(Error::Conflict(Rule::LinkEnded));
    }
    update(&tx.db, &link, Model { state: State::Revoked, ..link.clone() }).await?;
    tx.succeed(about(&link, Event::new(Kind::LinkRevoked))).await?;
    Ok(link)
}

/// Deletes every link that no longer works, and returns how many. Their audit events are kept.
pub async fn purge(portal: &Portal) -> Result<u64> {
    record_expiries(portal).await?;
    prune::<Entity>(portal, in_state(State::Live, portal.now()).not()).await
}

/// Marks issued links that have run out as expired, and records an audit event for each. No code
/// runs at the moment of expiry itself.
pub(crate) async fn record_expiries(portal: &Portal) -> Result<()> {
    loop {
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let issued = Entity::find().filter(Column::Origin.eq(Origin::Issued));
        let expired =
            issued.filter(Column::State.eq(State::Live)).filter(Column::ExpiresAt.lte(tx.now));
        let expired = expired.limit(BATCH as u64).all(&tx.db).await?;
        if expired.is_empty() {
            return tx.commit().await;
        }
        for link in expired {
            tx.record(about(&link, Event::new(Kind::LinkExpired)), Outcome::Succeeded).await?;
            update(&tx.db, &link, Model { state: State::Expired, ..link.clone() }).await?;
        }
        tx.commit().await?;
    }
}

/// The SQL equivalent of `Model::state_at`.
fn in_state(state: State, now: Timestamp) -> Condition {
    let stored = |state: State| Condition::all().add(Column::State.eq(state));
    match state {
        State::Live => stored(state).add(Column::ExpiresAt.gt(now)),
        State::Expired => Condition::any()
            .add(stored(state))
            .add(stored(State::Live).add(Column::ExpiresAt.lte(now))),
        State::Used | State::Revoked => stored(state),
    }
}
