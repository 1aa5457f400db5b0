//! Keyset pagination, which stays fast on late pages where an offset does not.

use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, Value,
};

/// Up to `limit` rows whose `key` is above `cursor`. They are sorted by `key` alone, which must be
/// unique.
pub fn rows_after<E: EntityTrait>(
    mut query: Select<E>,
    key: E::Column,
    cursor: Option<impl Into<Value>>,
    limit: u64,
) -> Select<E> {
    QueryTrait::query(&mut query).clear_order_by();
    query.apply_if(cursor, |query, last| query.filter(key.gt(last))).order_by_asc(key).limit(limit)
}
