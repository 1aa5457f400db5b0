//! The welcomes, and how each has fared.

use std::collections::HashSet;

use accounts::access::Admin;
use entity::{
    UserId, WelcomeId, company, user,
    welcome::{self, Column, Entity, Model},
    welcome_recipient::{self as recipient, State},
};
use platform::{Error, Permission, Portal, Result, listing::Page};
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, Select,
};
use strum::{Display, EnumIter, EnumString, IntoEnumIterator};

use crate::{
    audience::{self, has_signed_in_since},
    wording::{self, Filled},
};

/// Where one person stands with a welcome.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Status {
    Waiting,
    /// The mail server took the mail, and they have not signed in since.
    Sent,
    SignedIn,
    Bounced,
    Failed,
}

#[derive(Debug)]
pub struct Person {
    pub user: user::Model,
    /// Absent while the mail is not queued.
    pub delivery: Option<recipient::Model>,
}

pub async fn find(portal: &Portal, admin: &Admin, id: WelcomeId) -> Result<Model> {
    admin.require(Permission::SendWelcomes)?;
    Entity::find_by_id(id).one(portal.reader()).await?.ok_or(Error::NotFound)
}

/// Newest first, each with how many mails the mail server has taken.
pub async fn page(portal: &Portal, admin: &Admin, number: u32) -> Result<Page<(Model, u64)>> {
    admin.require(Permission::SendWelcomes)?;
    let (page, mut rows) =
        (Page::of(portal, Entity::find().order_by_desc(Column::Id), number).await?, Vec::new());
    for welcome in &page.rows {
        rows.push((welcome.clone(), in_state(welcome, State::Sent).count(portal.reader()).await?));
    }
    Ok(page.with_rows(rows))
}

/// How many people have each status.
pub async fn counts(portal: &Portal, admin: &Admin, welcome: &Model) -> Result<Vec<(Status, u64)>> {
    admin.require(Permission::SendWelcomes)?;
    let mut counts = Vec::new();
    for status in Status::iter() {
        let mut count = with_status(welcome, status).count(portal.reader()).await?;
        if status == Status::Waiting && welcome.state != welcome::State::Finished {
            count += audience::waiting(welcome).count(portal.reader()).await?;
        }
        counts.push((status, count));
    }
    Ok(counts)
}

pub async fn people(
    portal: &Portal,
    admin: &Admin,
    welcome: &Model,
    status: Status,
    number: u32,
) -> Result<Page<Person>> {
    admin.require(Permission::SendWelcomes)?;
    let db = portal.reader();
    let ids = with_status(welcome, status).select_only().column(recipient::Column::UserId);
    let mut is_listed = user::Column::Id.in_subquery(ids.into_query());
    if status == Status::Waiting && welcome.state != welcome::State::Finished {
        let waiting = audience::waiting(welcome).select_only().column(user::Column::Id);
        is_listed = is_listed.or(user::Column::Id.in_subquery(waiting.into_query()));
    }
    let users = Page::of(
        portal,
        user::Entity::find().filter(is_listed).order_by_asc(user::Column::Id),
        number,
    )
    .await?;
    let ids: HashSet<UserId> = users.rows.iter().map(|it| it.id).collect();
    let own = recipient::Entity::find().filter(recipient::Column::WelcomeId.eq(welcome.id));
    let deliveries = own.filter(recipient::Column::UserId.is_in(ids)).all(db).await?;
    let person = |user: &user::Model| Person {
        delivery: deliveries.iter().find(|it| it.user_id == user.id).cloned(),
        user: user.clone(),
    };
    Ok(users.with_rows(users.rows.iter().map(person).collect()))
}

/// The welcome as its next recipient would read it, or as it is written if there is none.
pub async fn example(portal: &Portal, admin: &Admin, welcome: &Model) -> Result<Filled> {
    admin.require(Permission::SendWelcomes)?;
    let written = || Filled { subject: welcome.subject.to_string(), body: welcome.body.clone() };
    let first = first_recipient(portal, welcome).await?;
    Ok(first.map_or_else(written, |(user, company)| {
        wording::fill(welcome, &user, company.name.as_str())
    }))
}

pub(crate) async fn first_recipient(
    portal: &Portal,
    welcome: &Model,
) -> Result<Option<(user::Model, company::Model)>> {
    let first =
        audience::waiting(welcome).order_by_asc(user::Column::Id).one(portal.reader()).await?;
    let Some(user) = first else { return Ok(None) };
    Ok(audience::company_of(portal.reader(), welcome, user.id)
        .await?
        .map(|company| (user, company)))
}

/// Of those who wait, only the ones whose mail is queued have a row.
fn with_status(welcome: &Model, status: Status) -> Select<recipient::Entity> {
    match status {
        Status::Waiting => in_state(welcome, State::Queued),
        Status::Sent => in_state(welcome, State::Sent).filter(has_signed_in_since().not()),
        Status::SignedIn => in_state(welcome, State::Sent).filter(has_signed_in_since()),
        Status::Bounced => in_state(welcome, State::Bounced),
        Status::Failed => in_state(welcome, State::Failed),
    }
}

fn in_state(welcome: &Model, state: State) -> Select<recipient::Entity> {
    let own = recipient::Entity::find().filter(recipient::Column::WelcomeId.eq(welcome.id));
    own.filter(recipient::Column::State.eq(state))
}
