//! Finds who must have no role in Shopify, and whether the sync has revoked their roles yet.

use accounts::access::Admin;
use entity::{
    CompanyId, UserId,
    company::{self, Status},
    shopify_company, shopify_contact, user,
};
use platform::{Permission, Portal, Result};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, PaginatorTrait, QueryFilter, QuerySelect,
    QueryTrait, Select, SelectExt, sea_query::Expr,
};

use crate::store;

/// The value of a list's `status` filter for companies with a revocation that has not gone through.
pub const PENDING_FILTER: &str = "revocation_pending";

/// How many companies have contacts who can still order in the store, though they must not.
pub async fn count_pending(portal: &Portal, admin: &Admin) -> Result<u64> {
    admin.require(Permission::ManageSync)?;
    if store::connected(portal).is_none() {
        return Ok(0);
    }
    Ok(company::Entity::find().filter(is_pending(portal)).count(portal.reader()).await?)
}

/// Whether a user can still order in the store, though they or their company have lost access.
pub async fn is_pending_for(portal: &Portal, admin: &Admin, user: UserId) -> Result<bool> {
    use shopify_contact::Column::{CompanyId, UserId};
    admin.require(Permission::ViewCustomers)?;
    if store::connected(portal).is_none() {
        return Ok(false);
    }
    let inactive = company::Entity::find().select_only().column(company::Column::Id);
    let inactive = inactive.filter(company::Column::Status.ne(Status::Active)).into_query();
    let is_inactive = inactive_users().filter(user::Column::Id.eq(user)).into_query();
    let own = unrevoked_contacts()
        .filter(UserId.eq(user))
        .filter(admin.companies().by_company(CompanyId));
    let barred = own.filter(UserId.in_subquery(is_inactive).or(CompanyId.in_subquery(inactive)));
    Ok(barred.exists(portal.reader()).await?)
}

/// A SQL condition that matches companies with a pending revocation. Always false if no store is
/// configured.
pub(super) fn is_pending(portal: &Portal) -> Expr {
    if store::connected(portal).is_none() {
        return Expr::value(false);
    }
    let unrevoked = shopify_company::Entity::find()
        .select_only()
        .column(shopify_company::Column::CompanyId)
        .filter(shopify_company::Column::IsRevoked.eq(false));
    let with_inactive_user = unrevoked_contacts()
        .select_only()
        .column(shopify_contact::Column::CompanyId)
        .filter(shopify_contact::Column::UserId.in_subquery(inactive_users().into_query()));
    (company::Column::Status.ne(Status::Active))
        .and(company::Column::Id.in_subquery(unrevoked.into_query()))
        .or(company::Column::Id.in_subquery(with_inactive_user.into_query()))
}

/// Whether the company and the user, if there is one, are active at this moment.
pub(super) async fn may_order(
    db: &impl ConnectionTrait,
    company: CompanyId,
    user: Option<UserId>,
) -> Result<bool> {
    let active =
        company::Entity::find_by_id(company).filter(company::Column::Status.eq(Status::Active));
    let active = active.apply_if(user, |active, id| {
        let inactive = inactive_users().filter(user::Column::Id.eq(id));
        active.filter(Expr::exists(inactive.into_query()).not())
    });
    Ok(active.exists(db).await?)
}

fn unrevoked_contacts() -> Select<shopify_contact::Entity> {
    shopify_contact::Entity::find().filter(shopify_contact::Column::IsRevoked.eq(false))
}

fn inactive_users() -> Select<user::Entity> {
    let is_inactive =
        user::Column::DisabledAt.is_not_null().or(user::Column::DeletedAt.is_not_null());
    user::Entity::find().select_only().column(user::Column::Id).filter(is_inactive)
}
