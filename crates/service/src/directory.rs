//! The whole portal as an admin sees it.

use entity::{
    company, event, job,
    registration::{self, Stage},
    user,
};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, Select,
};

use crate::{Portal, Result, access::Admin};

const PAGE_ROWS: u8 = 25;

/// One page of a list, newest first.
#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    /// From 1.
    pub number: u32,
    pub has_next: bool,
}

#[derive(Debug)]
pub struct Totals {
    pub users: u64,
    pub companies: u64,
    pub pending_registrations: u64,
    pub failed_jobs: u64,
}

pub async fn totals(portal: &Portal, _: &Admin) -> Result<Totals> {
    let db = portal.reader();
    Ok(Totals {
        users: present_users().count(db).await?,
        companies: company::Entity::find().count(db).await?,
        pending_registrations: pending().count(db).await?,
        failed_jobs: job::Entity::find()
            .filter(job::Column::FailedAt.is_not_null())
            .count(db)
            .await?,
    })
}

pub async fn users(portal: &Portal, _: &Admin, number: u32) -> Result<Page<user::Model>> {
    page(portal, present_users().order_by_desc(user::Column::Id), number).await
}

pub async fn companies(portal: &Portal, _: &Admin, number: u32) -> Result<Page<company::Model>> {
    page(portal, company::Entity::find().order_by_desc(company::Column::Id), number).await
}

pub async fn pending_registrations(
    portal: &Portal,
    _: &Admin,
    number: u32,
) -> Result<Page<registration::Model>> {
    page(portal, pending().order_by_desc(registration::Column::Id), number).await
}

pub async fn events(portal: &Portal, _: &Admin, number: u32) -> Result<Page<event::Model>> {
    page(portal, event::Entity::find().order_by_desc(event::Column::Id), number).await
}

fn present_users() -> Select<user::Entity> {
    user::Entity::find().filter(user::Column::DeletedAt.is_null())
}

fn pending() -> Select<registration::Entity> {
    registration::Entity::find().filter(registration::Column::Stage.eq(Stage::Pending))
}

async fn page<E: EntityTrait>(
    portal: &Portal,
    query: Select<E>,
    number: u32,
) -> Result<Page<E::Model>> {
    let (number, size) = (number.max(1), u64::from(PAGE_ROWS));
    // One row more than is shown tells whether another page follows, without counting the table.
    let mut rows =
        query.offset(u64::from(number - 1) * size).limit(size + 1).all(portal.reader()).await?;
    let has_next = rows.len() > PAGE_ROWS.into();
    rows.truncate(PAGE_ROWS.into());
    Ok(Page { rows, number, has_next })
}
