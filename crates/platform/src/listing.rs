//! The portal's lists: filtered, paged for the screen, and read whole for export.

use std::sync::Arc;

use db::{BATCH, MAX_MATCHES_COUNTED, Search, rows_after};
use domain::{Flatten, Optional, Validator, input};
use futures_util::{Stream, stream};
use i18n::TimeZone;
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, ModelTrait, Order, QueryFilter,
    QuerySelect, QueryTrait, Select, Value,
    sea_query::{Expr, Query},
};

use crate::{Portal, Result};

pub const PAGE_ROWS: u8 = 25;
/// Up to this many matches are found in one pass over the table.
const FEW: u16 = 200;

#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    /// The page number, starting at 1.
    pub number: u32,
    pub has_next: bool,
    pub total: Total,
}

/// How many rows a list has on all its pages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Total {
    Exactly(u64),
    MoreThan(u64),
}

impl Total {
    /// Counts the query's rows, but stops after `most`.
    pub async fn of<E: EntityTrait>(
        portal: &Portal,
        query: Select<E>,
        most: Option<u64>,
    ) -> Result<Self> {
        let mut counted =
            query.select_only().expr(Expr::cust("1")).limit(most.map(|most| most + 1)).into_query();
        counted.clear_order_by();
        let count =
            Query::select().expr(Expr::cust("COUNT(*)")).from_subquery(counted, "counted").take();
        let row = portal.reader().query_one(&count).await?;
        let count =
            row.map(|row| row.try_get_by_index::<i64>(0)).transpose()?.unwrap_or(0).unsigned_abs();
        Ok(most.filter(|&most| count > most).map_or(Self::Exactly(count), Self::MoreThan))
    }
}

impl<T> Page<T> {
    pub async fn of<E: EntityTrait<Model = T>>(
        portal: &Portal,
        query: Select<E>,
        number: u32,
    ) -> Result<Self> {
        Self::counting_up_to(portal, query, number, None).await
    }

    /// One page of a list that is in memory already.
    pub fn among(all: Vec<T>, number: u32) -> Self {
        let (number, size, total) = (Ord::max(number, 1), usize::from(PAGE_ROWS), all.len());
        let before = (number as usize - 1).saturating_mul(size);
        let rows = all.into_iter().skip(before).take(size).collect();
        Self {
            rows,
            number,
            has_next: before.saturating_add(size) < total,
            total: Total::Exactly(total as u64),
        }
    }

    pub fn with_rows<U>(&self, rows: Vec<U>) -> Page<U> {
        Page { rows, number: self.number, has_next: self.has_next, total: self.total }
    }

    async fn counting_up_to<E: EntityTrait<Model = T>>(
        portal: &Portal,
        query: Select<E>,
        number: u32,
        most: Option<u64>,
    ) -> Result<Self> {
        let total = Total::of(portal, query.clone(), most);
        let rows = |skipped, count| async move {
            Ok(query.offset(skipped).limit(count).all(portal.reader()).await?)
        };
        Self::fetch(number, rows, total).await
    }

    /// `rows` is told how many to skip and how many to read.
    pub async fn fetch<Rows: Future<Output = Result<Vec<T>>>>(
        number: u32,
        rows: impl FnOnce(u64, u64) -> Rows,
        total: impl Future<Output = Result<Total>>,
    ) -> Result<Self> {
        let (number, size) = (Ord::max(number, 1), u64::from(PAGE_ROWS));
        // One row more than is shown tells whether another page follows.
        let rows = rows(u64::from(number - 1) * size, size + 1);
        // Side by side, because each may have to read the whole table.
        let (rows, total) = tokio::try_join!(Box::pin(rows), Box::pin(total))?;
        Ok(Self::cut(rows, number, total))
    }

    async fn of_search<E: EntityTrait<Model = T>>(
        portal: &Portal,
        search: &Search,
        sorted: Select<E>,
        number: u32,
    ) -> Result<Self> {
        let (number, size) = (Ord::max(number, 1), u64::from(PAGE_ROWS));
        let page = sorted.offset(u64::from(number - 1) * size).limit(size + 1);
        let found = Box::pin(search.run(portal.reader(), page)).await?;
        let total = found.count.map_or(Total::MoreThan(MAX_MATCHES_COUNTED), Total::Exactly);
        Ok(Self::cut(found.rows, number, total))
    }

    /// `rows` has one too many if another page follows.
    fn cut(mut rows: Vec<T>, number: u32, total: Total) -> Self {
        let has_next = rows.len() > PAGE_ROWS.into();
        rows.truncate(PAGE_ROWS.into());
        Self { rows, number, has_next, total }
    }
}

input! {
    /// Days of the portal's time zone, such as `2026-01-31`.
    pub struct DateRange {
        /// The first day.
        from: Optional<i64>,
        /// The last day.
        to: Optional<i64>,
    }
}

impl DateRange {
    /// A condition that the time in `column` lies within the range.
    pub fn condition(&self, portal: &Portal, validator: &mut Validator, column: Expr) -> Condition {
        use sea_orm::ExprTrait;
        let zone = &portal.settings().time_zone;
        let [from, to] = [&self.from, &self.to].map(|it| validator.parse(it, TimeZone::parse_day));
        Condition::all()
            .add_option(from.map(|first| column.clone().gte(zone.start_of_day(first))))
            .add_option(to.map(|last| column.lt(zone.start_of_day(last + 1))))
    }
}

input! {
    /// The filters of a list that is sorted only by age.
    pub struct AgeFilters {
        dates: Flatten<DateRange>,
        sort: Optional<Age>,
    }
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter,
)]
#[strum(serialize_all = "snake_case")]
pub enum Age {
    #[default]
    Newest,
    Oldest,
}

impl AgeFilters {
    pub fn order(&self, validator: &mut Validator) -> Order {
        match validator.choice(&self.sort).unwrap_or_default() {
            Age::Newest => Order::Desc,
            Age::Oldest => Order::Asc,
        }
    }
}

/// A table, and how its records become the rows of a list.
pub trait Source: 'static {
    type Entity: EntityTrait<Model: Send + Sync>;
    type Row: Send;
    const ID: <Self::Entity as EntityTrait>::Column;
    /// Set for a table that is too large to count on every page.
    const MAX_COUNTED: Option<u64> = None;

    fn rows(
        portal: &Portal,
        records: Vec<<Self::Entity as EntityTrait>::Model>,
    ) -> impl Future<Output = Result<Vec<Self::Row>>> + Send;
}

/// A filtered list. Only functions that check access create one, so its methods do not check again.
pub struct Listing<S: Source> {
    sorted: Select<S::Entity>,
    unsorted: Select<S::Entity>,
    redact: Arc<Redact<S::Row>>,
    should_probe: bool,
    /// If there is one, it holds the filters, and `sorted` has only the order.
    search: Option<Search>,
}

type Redact<Row> = dyn Fn(&mut Row) + Send + Sync;

impl<S: Source> Listing<S> {
    pub fn new(sorted: Select<S::Entity>, unsorted: Select<S::Entity>) -> Self {
        Self { sorted, unsorted, redact: Arc::new(|_| {}), should_probe: false, search: None }
    }

    /// The search's matches, in the order of `sorted`.
    pub fn searching(sorted: Select<S::Entity>, search: Search) -> Self {
        let unsorted = S::Entity::find().filter(search.condition());
        Self { search: Some(search), ..Self::new(sorted, unsorted) }
    }

    /// For filters that no index serves. If few rows match, sorting them and counting them would
    /// each read the whole table, so their ids are looked for first.
    pub fn probing_if(self, should_probe: bool) -> Self {
        Self { should_probe, ..self }
    }

    /// Removes from each row what its reader may not see.
    pub fn redacted(self, redact: impl Fn(&mut S::Row) + Send + Sync + 'static) -> Self {
        Self { redact: Arc::new(redact), ..self }
    }

    /// The first rows, without counting the rest.
    pub async fn first(self, portal: &Portal, count: u64) -> Result<Vec<S::Row>> {
        let first = self.narrowed(portal).await?.limit(count);
        let records = match &self.search {
            Some(search) => Box::pin(search.run(portal.reader(), first)).await?.rows,
            None => first.all(portal.reader()).await?,
        };
        rows::<S>(portal, records, &*self.redact).await
    }

    pub async fn page(self, portal: &Portal, number: u32) -> Result<Page<S::Row>> {
        let sorted = self.narrowed(portal).await?;
        let mut page = match &self.search {
            Some(search) => Page::of_search(portal, search, sorted, number).await?,
            None => Page::counting_up_to(portal, sorted, number, S::MAX_COUNTED).await?,
        };
        let rows = rows::<S>(portal, std::mem::take(&mut page.rows), &*self.redact).await?;
        Ok(page.with_rows(rows))
    }

    async fn narrowed(&self, portal: &Portal) -> Result<Select<S::Entity>> {
        let sorted = self.sorted.clone();
        if !self.should_probe {
            return Ok(sorted);
        }
        let probe = self.unsorted.clone().limit(u64::from(FEW) + 1);
        let found = probe.all(portal.reader()).await?;
        let ids = found.iter().map(|record| record.get(S::ID));
        Ok(if found.len() > FEW.into() { sorted } else { sorted.filter(S::ID.is_in(ids)) })
    }

    /// Every row, oldest first, a batch at a time: a million rows never sit in memory together.
    pub fn batches(
        self,
        portal: Portal,
    ) -> impl Stream<Item = Result<Vec<S::Row>>> + Send + use<S> {
        stream::try_unfold(None::<Value>, move |after| {
            let (portal, query, redact) =
                (portal.clone(), self.unsorted.clone(), self.redact.clone());
            async move {
                let rest = rows_after(query, S::ID, after, BATCH as u64);
                let records = rest.all(portal.reader()).await?;
                let Some(last) = records.last().map(|record| record.get(S::ID)) else {
                    return Ok(None);
                };
                Ok(Some((rows::<S>(&portal, records, &*redact).await?, Some(last))))
            }
        })
    }
}

async fn rows<S: Source>(
    portal: &Portal,
    records: Vec<<S::Entity as EntityTrait>::Model>,
    redact: &Redact<S::Row>,
) -> Result<Vec<S::Row>> {
    let mut rows = S::rows(portal, records).await?;
    rows.iter_mut().for_each(redact);
    Ok(rows)
}
