//! Which of a company's orders someone sees.

use accounts::access::Member;
use db::unindexed;
use domain::Role;
use entity::{location_assignment, order};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::SelectStatement,
};

/// The ids of the member's locations. `None` for someone who has them all.
pub(crate) fn own_locations(member: &Member) -> Option<SelectStatement> {
    use location_assignment::{Column, Entity};
    member.assignment().filter(|it| it.role != Role::CompanyAdmin && !it.has_all_locations)?;
    let own = Entity::find()
        .select_only()
        .column(Column::LocationId)
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::UserId.is_in(member.member_id()));
    Some(own.into_query())
}

/// A condition on any table, whose `column` holds the id of one of the company's locations.
pub(crate) fn at_own_locations(member: &Member, column: impl ColumnTrait) -> Condition {
    Condition::all().add_option(own_locations(member).map(|ids| unindexed(column).in_subquery(ids)))
}

/// A buyer sees the orders that they placed. The other roles also see those of their locations.
pub(crate) fn orders(member: &Member) -> Condition {
    use order::Column::{CompanyId, LocationId, UserId};
    let (company, own) = (
        Condition::all().add(CompanyId.eq(member.company().id)),
        unindexed(UserId).is_in(member.member_id()),
    );
    match own_locations(member) {
        _ if member.role() == Some(Role::Buyer) => company.add(own),
        Some(ids) => company.add(own.or(unindexed(LocationId).in_subquery(ids))),
        None => company,
    }
}
