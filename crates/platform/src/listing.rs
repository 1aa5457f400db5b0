//! The portal's lists: filtered, paged for the screen, and read whole for export.

use db::BATCH;
use futures_util::{Stream, stream};
use sea_orm::{
    ColumnTrait, EntityTrait, ModelTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select,
    Value,
};

use crate::{Portal, Result};

const PAGE_ROWS: u8 = 25;

#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    /// The page number, starting at 1.
    pub number: u32,
    pub has_next: bool,
}

impl<T> Page<T> {
    pub async fn of<E: EntityTrait<Model = T>>(
        portal: &Portal,
        query: Select<E>,
        number: u32,
    ) -> Result<Self> {
        let (number, size) = (Ord::max(number, 1), u64::from(PAGE_ROWS));
        // One row more than is shown tells whether another page follows, without counting the
        // table.
        let mut rows =
            query.offset(u64::from(number - 1) * size).limit(size + 1).all(portal.reader()).await?;
        let has_next = rows.len() > PAGE_ROWS.into();
        rows.truncate(PAGE_ROWS.into());
        Ok(Self { rows, number, has_next })
    }
}

/// A table, and how its records become the rows of a list.
pub trait Source: 'static {
    type Entity: EntityTrait<Model: Send + Sync>;
    type Row: Send;
    const ID: <Self::Entity as EntityTrait>::Column;

    fn rows(
        portal: &Portal,
        records: Vec<<Self::Entity as EntityTrait>::Model>,
    ) -> impl Future<Output = Result<Vec<Self::Row>>> + Send;
}

/// A filtered list. Only functions that check access create one, so its methods do not check again.
pub struct Listing<S: Source> {
    sorted: Select<S::Entity>,
    unsorted: Select<S::Entity>,
}

impl<S: Source> Listing<S> {
    pub fn new(sorted: Select<S::Entity>, unsorted: Select<S::Entity>) -> Self {
        Self { sorted, unsorted }
    }

    pub async fn page(self, portal: &Portal, number: u32) -> Result<Page<S::Row>> {
        let Page { rows, number, has_next } = Page::of(portal, self.sorted, number).await?;
        Ok(Page { rows: S::rows(portal, rows).await?, number, has_next })
    }

    /// Every row, oldest first, a batch at a time: a million rows never sit in memory together.
    pub fn batches(
        self,
        portal: Portal,
    ) -> impl Stream<Item = Result<Vec<S::Row>>> + Send + use<S> {
        stream::try_unfold(None::<Value>, move |after| {
            let (portal, query) = (portal.clone(), self.unsorted.clone());
            async move {
                let rest =
                    query.apply_if(after, |query, id| query.filter(ColumnTrait::gt(&S::ID, id)));
                let records =
                    rest.order_by_asc(S::ID).limit(BATCH as u64).all(portal.reader()).await?;
                let Some(last) = records.last().map(|record| record.get(S::ID)) else {
                    return Ok(None);
                };
                Ok(Some((S::rows(&portal, records).await?, Some(last))))
            }
        })
    }
}
