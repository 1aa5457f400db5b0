//! Finding a company's locations, of which there may be thousands.

use std::collections::BTreeSet;

use db::{BATCH, search};
use entity::{
    LocationId, UserId,
    location::{Column, Entity, Model},
    location_assignment,
};
use platform::{Permission, Portal, Result, listing::Page};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait, Select, sea_query::Expr,
};

use crate::access::Member;

/// The locations that match `query`: the member's own first, and then the oldest.
pub async fn page(
    portal: &Portal,
    member: &Member,
    query: &str,
    number: u32,
) -> Result<Page<Model>> {
    Page::of(portal, matching(member, query, member.member_id()), number).await
}

/// Up to `limit` matching locations that the member may give to others. Those that `holder` has
/// come first.
pub async fn grantable(
    portal: &Portal,
    member: &Member,
    holder: Option<UserId>,
    query: &str,
    limit: u64,
) -> Result<Vec<Model>> {
    member.require(Permission::ManageTeam)?;
    let own = member
        .member_id()
        .filter(|_| !member.runs_company())
        .map(|user| is_assigned_to(member, user));
    Ok(matching(member, query, holder)
        .apply_if(own, QueryFilter::filter)
        .limit(limit)
        .all(portal.reader())
        .await?)
}

pub async fn count(portal: &Portal, member: &Member) -> Result<u64> {
    Ok(Entity::in_use_at(member.company().id).count(portal.reader()).await?)
}

/// The company's locations with these ids, oldest first.
pub async fn by_ids(
    db: &impl ConnectionTrait,
    member: &Member,
    ids: impl IntoIterator<Item = LocationId>,
) -> Result<Vec<Model>> {
    let ids: BTreeSet<LocationId> = ids.into_iter().collect();
    let mut found = Vec::new();
    for batch in Vec::from_iter(ids).chunks(BATCH) {
        found.extend(
            Entity::in_use_at(member.company().id)
                .filter(Column::Id.is_in(batch.to_vec()))
                .all(db)
                .await?,
        );
    }
    Ok(found)
}

fn matching(member: &Member, query: &str, first_of: Option<UserId>) -> Select<Entity> {
    Entity::find()
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::ArchivedAt.is_null())
        .filter(search(query, &[Column::SearchKey]))
        .apply_if(first_of, |all, user| all.order_by_desc(is_assigned_to(member, user)))
        .order_by_asc(Column::Id)
}

fn is_assigned_to(member: &Member, user: UserId) -> Expr {
    use location_assignment::Column::{CompanyId, LocationId, UserId};
    let assigned = location_assignment::Entity::find().select_only().column(LocationId);
    Column::Id.in_subquery(
        assigned.filter(CompanyId.eq(member.company().id)).filter(UserId.eq(user)).into_query(),
    )
}
