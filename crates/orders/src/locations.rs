//! The locations that orders, balances and budgets name.

use std::collections::{BTreeSet, HashMap};

use accounts::access::Member;
use db::{BATCH, search};
use domain::Name;
use entity::{
    LocationId,
    location::{Column, Entity, Model},
};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, Select};

use crate::visibility;

/// Also of archived locations. One that was removed has none.
pub(crate) async fn names(
    portal: &Portal,
    ids: impl IntoIterator<Item = Option<LocationId>>,
) -> Result<HashMap<LocationId, Name>> {
    let (ids, mut names) = (ids.into_iter().flatten().collect::<BTreeSet<_>>(), HashMap::new());
    for batch in Vec::from_iter(ids).chunks(BATCH) {
        let found = Entity::find().select_only().columns([Column::Id, Column::Name]);
        let found = found.filter(Column::Id.is_in(batch.to_vec()));
        names.extend(found.into_tuple::<(LocationId, Name)>().all(portal.reader()).await?);
    }
    Ok(names)
}

/// The member's locations in use that match `query`, oldest first.
pub(crate) fn own(member: &Member, query: &str) -> Select<Entity> {
    Entity::in_use_at(member.company().id)
        .filter(visibility::at_own_locations(member, Column::Id))
        .filter(search(query, &[Column::SearchKey]))
}

/// The first of the member's locations, to filter a list by.
pub async fn first_own(portal: &Portal, member: &Member, limit: u64) -> Result<Vec<Model>> {
    Ok(own(member, "").limit(limit).all(portal.reader()).await?)
}
