//! Who is still to get a welcome.

use accounts::{access::CompanyScope, queries::companies};
use db::unindexed;
use domain::{Tags, UserKind};
use entity::{
    UserId, company,
    event::{self, Kind, Outcome},
    membership, user,
    welcome::{Group, Model},
    welcome_recipient::{self as recipient, State},
};
use platform::Result;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, IntoSimpleExpr, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait, Select, sea_query::Expr,
};

/// The people who match, and for whom it has not been queued yet.
pub(crate) fn waiting(welcome: &Model) -> Select<user::Entity> {
    use user::Column;
    let (audience, id) = (&welcome.audience, || Column::Id.into_simple_expr());
    let mailed =
        || recipient::Entity::find().filter(recipient::Column::UserId.into_simple_expr().eq(id()));
    let own = mailed().filter(recipient::Column::WelcomeId.eq(welcome.id));
    let is_member =
        memberships(welcome).filter(membership::Column::UserId.into_simple_expr().eq(id()));
    let users = user::Entity::find()
        .filter(unindexed(Column::Kind).eq(UserKind::Company))
        .filter(Column::DeletedAt.is_null().and(Column::DisabledAt.is_null()))
        .filter(unindexed(Column::Email).is_not_null())
        .filter(exists(is_member))
        .filter(exists(own).not());
    if let Some(earlier) = audience.reminds {
        let sent = mailed()
            .filter(recipient::Column::WelcomeId.eq(earlier))
            .filter(unindexed(recipient::Column::State).eq(State::Sent));
        return users.filter(exists(sent.filter(has_signed_in_since().not())));
    }
    let welcomed = mailed().filter(unindexed(recipient::Column::State).ne(State::Failed));
    users
        .apply_if((!audience.include_welcomed).then_some(welcomed), |all, it| {
            all.filter(exists(it).not())
        })
        .apply_if((audience.group != Group::Everyone).then(|| sign_ins(id())), |all, it| {
            all.filter(exists(it).not())
        })
        .apply_if((audience.group == Group::Imported).then_some(true), |all, it| {
            all.filter(Column::IsImported.eq(it))
        })
}

/// The company that a welcome names for this person: the first of theirs that matches.
pub(crate) async fn company_of(
    db: &impl ConnectionTrait,
    welcome: &Model,
    user: UserId,
) -> Result<Option<company::Model>> {
    let own = memberships(welcome).filter(membership::Column::UserId.eq(user));
    let oldest = own.order_by_asc(membership::Column::CreatedAt);
    let first = oldest.order_by_asc(membership::Column::CompanyId).one(db).await?;
    let Some(first) = first else { return Ok(None) };
    Ok(company::Entity::find_by_id(first.company_id).one(db).await?)
}

/// For a query of recipients.
pub(crate) fn has_signed_in_since() -> Expr {
    let since = event::Column::At.into_simple_expr().gte(recipient::Column::At.into_simple_expr());
    exists(sign_ins(recipient::Column::UserId.into_simple_expr()).filter(since))
}

fn memberships(Model { audience, started_at, .. }: &Model) -> Select<membership::Entity> {
    use membership::Column;
    let tags = Tags::parse([audience.tag.as_str()]).unwrap_or_default();
    let company = company::Entity::find()
        .filter(company::Column::Id.into_simple_expr().eq(Column::CompanyId.into_simple_expr()))
        .filter(unindexed(company::Column::Status).eq(company::Status::Active))
        .filter(companies::has_all(&tags))
        .apply_if(audience.rep, |all, rep| all.filter(unindexed(company::Column::RepId).eq(rep)));
    membership::Entity::find()
        .filter(exists(company))
        .apply_if(companies::ids_named(CompanyScope::All, &audience.company), |all, named| {
            all.filter(unindexed(Column::CompanyId).in_subquery(named))
        })
        .apply_if(audience.role, |all, role| all.filter(unindexed(Column::Role).eq(role)))
        .apply_if(*started_at, |all, at| all.filter(Column::CreatedAt.lte(at)))
}

/// They are read from the audit log, so that signing in has nothing more to write.
fn sign_ins(user: Expr) -> Select<event::Entity> {
    event::Entity::find()
        .filter(platform::events::history_of(user))
        .filter(unindexed(event::Column::Kind).eq(Kind::Login))
        .filter(unindexed(event::Column::Outcome).eq(Outcome::Succeeded))
}

fn exists<E: EntityTrait>(query: Select<E>) -> Expr {
    Expr::exists(query.select_only().expr(Expr::cust("1")).into_query())
}
