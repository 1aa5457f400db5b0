//! Finding a company's orders.

use std::{collections::HashMap, fmt, str::FromStr};

use accounts::access::Member;
use db::{contains, every_word, unindexed};
use domain::{Flatten, Name, Optional, Timestamp, Validator, choice, input, money::Amount};
use entity::{
    LocationId, OrderId,
    order::{Column, Entity, Model, Status},
    user,
};
use platform::{
    Error, Permission, Portal, Result,
    listing::{DateRange, Page, Total},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, Select, sea_query::Expr,
};

use crate::{coverage::Coverage, locations, visibility};

/// Counting more would slow the page.
const MAX_COUNTED: u64 = 1000;

input! {
    pub struct OrderFilters {
        /// Words from the order's number or its PO number.
        q: Optional<String>,
        status: Optional<StatusFilter>,
        location: Optional<LocationId>,
        dates: Flatten<DateRange>,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum StatusFilter {
    AwaitingReview,
    Unpaid,
    Overdue,
    Settled,
    Cancelled,
}

#[derive(Debug)]
pub struct Row {
    pub order: Model,
    pub location: Option<Name>,
    pub buyer: Option<user::Model>,
}

/// The orders that match, newest first. Its methods do not check access again.
pub struct Orders(Select<Entity>);

pub async fn open(portal: &Portal, member: &Member, filters: &OrderFilters) -> Result<Orders> {
    Ok(Orders(matching(portal, member, filters).await?))
}

impl Orders {
    /// The first rows, without counting the rest.
    pub async fn first(self, portal: &Portal, count: u64) -> Result<Vec<Row>> {
        rows(portal, newest(portal, self.0, 0, count).await?).await
    }

    pub async fn page(self, portal: &Portal, number: u32) -> Result<Page<Row>> {
        let total = Total::of(portal, self.0.clone(), Some(MAX_COUNTED));
        let orders = |skipped, count| newest(portal, self.0, skipped, count);
        let mut page = Page::fetch(number, orders, total).await?;
        let rows = rows(portal, std::mem::take(&mut page.rows)).await?;
        Ok(page.with_rows(rows))
    }
}

async fn rows(portal: &Portal, orders: Vec<Model>) -> Result<Vec<Row>> {
    let names = locations::names(portal, orders.iter().map(|it| it.location_id)).await?;
    let ids = orders.iter().filter_map(|it| it.user_id);
    let buyers = user::Entity::find().filter(user::Column::Id.is_in(ids));
    let buyers: HashMap<_, _> =
        buyers.all(portal.reader()).await?.into_iter().map(|it| (it.id, it)).collect();
    let row = |order: Model| Row {
        location: order.location_id.and_then(|id| names.get(&id).cloned()),
        buyer: order.user_id.and_then(|id| buyers.get(&id).cloned()),
        order,
    };
    Ok(orders.into_iter().map(row).collect())
}

/// A place in the list, for the API.
#[derive(Debug, Clone, Copy)]
pub struct Cursor(Timestamp, OrderId);

impl Cursor {
    pub fn of(order: &Model) -> Self {
        Self(order.placed_at, order.id)
    }
}

impl fmt::Display for Cursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}_{}", self.0.millis(), self.1)
    }
}

impl FromStr for Cursor {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let (millis, id) = text.split_once('_').unwrap_or_default();
        Ok(Self(Timestamp::from_millis(millis.parse()?), id.parse()?))
    }
}

/// Newest first.
pub async fn after(
    portal: &Portal,
    member: &Member,
    filters: &OrderFilters,
    cursor: Option<Cursor>,
    limit: u64,
) -> Result<Vec<Model>> {
    let rest = matching(portal, member, filters).await?.apply_if(cursor, |all, Cursor(at, id)| {
        all.filter(Column::PlacedAt.lte(at)).filter(Column::PlacedAt.lt(at).or(Column::Id.lt(id)))
    });
    newest(portal, rest, 0, limit).await
}

/// An order that the member does not see is not found.
pub async fn find(portal: &Portal, member: &Member, id: OrderId) -> Result<Row> {
    let order =
        visible(portal, member).await?.filter(Column::Id.eq(id)).one(portal.reader()).await?;
    rows(portal, order.into_iter().collect()).await?.pop().ok_or(Error::NotFound)
}

async fn visible(portal: &Portal, member: &Member) -> Result<Select<Entity>> {
    member.require(Permission::ViewOrders)?;
    Coverage::of(portal, portal.reader(), member.company().id).await?.orders()?;
    Ok(Entity::find().filter(visibility::orders(member)))
}

async fn matching(
    portal: &Portal,
    member: &Member,
    filters: &OrderFilters,
) -> Result<Select<Entity>> {
    let (visible, mut validator) = (visible(portal, member).await?, Validator::default());
    let status = validator.choice(&filters.status).map(|status| {
        let is_unpaid = Column::Outstanding.gt(Amount::ZERO);
        match status {
            StatusFilter::AwaitingReview => Column::Status.is_in(Status::DRAFTS),
            StatusFilter::Unpaid => is_unpaid,
            StatusFilter::Overdue => is_unpaid.and(Column::DueOn.lt(portal.today())),
            StatusFilter::Settled => Column::Status.eq(Status::Placed).and(is_unpaid.not()),
            StatusFilter::Cancelled => Column::Status.eq(Status::Cancelled),
        }
    });
    let location = validator.parse(&filters.location, choice::<LocationId>);
    let condition = Condition::all()
        .add(every_word(filters.q.text(), |word| contains(word, &[Column::SearchKey])))
        .add_option(status)
        .add_option(location.map(|id| unindexed(Column::LocationId).eq(id)))
        .add(filters.dates.condition(portal, &mut validator, Expr::col(Column::PlacedAt)));
    Ok(visible.filter(validator.finish(Some(condition))?))
}

/// Finds the ids first, which the index alone can give. Asked for whole rows, PostgreSQL reads the
/// table for every order that it passes over.
async fn newest(
    portal: &Portal,
    orders: Select<Entity>,
    skipped: u64,
    count: u64,
) -> Result<Vec<Model>> {
    let ids = newest_first(orders).select_only().column(Column::Id).offset(skipped).limit(count);
    let found = Entity::find().filter(Column::Id.in_subquery(ids.into_query()));
    Ok(newest_first(found).all(portal.reader()).await?)
}

fn newest_first(orders: Select<Entity>) -> Select<Entity> {
    orders.order_by_desc(Column::PlacedAt).order_by_desc(Column::Id)
}
