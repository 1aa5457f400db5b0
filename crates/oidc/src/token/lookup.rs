//! Finding an unexpired grant with its user. These take the sign-in's fast path, because the read
//! pool may be busy with slow searches.

use db::{Lookup, parameter};
use entity::{
    GrantId,
    oidc_grant::{Column, Entity, Model},
    user,
};
use platform::{Portal, Result, secrets::Token};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectTwo, Value};

type Query = SelectTwo<Entity, user::Entity>;
type Found = Result<Option<(Model, user::Model)>>;

pub(crate) async fn by_id(portal: &Portal, id: GrantId) -> Found {
    static BY_ID: Lookup<Query> = Lookup::new(|| by(Column::Id));
    find(portal, &BY_ID, id.into()).await
}

pub(super) async fn by_code(portal: &Portal, code: &Token) -> Found {
    static BY_CODE: Lookup<Query> = Lookup::new(|| by(Column::CodeHash));
    find(portal, &BY_CODE, code.hash().into()).await
}

pub(super) async fn by_refresh_token(portal: &Portal, token: &Token) -> Found {
    static BY_TOKEN: Lookup<Query> = Lookup::new(|| by(Column::RefreshHash));
    find(portal, &BY_TOKEN, token.hash().into()).await
}

fn by(column: Column) -> Query {
    Entity::find().filter(column.eq(parameter())).find_also_related(user::Entity)
}

async fn find(portal: &Portal, lookup: &Lookup<Query>, key: Value) -> Found {
    let found = lookup.one(portal.lookups(), &[key]).await?;
    Ok(found.filter(|(grant, _)| portal.now() < grant.expires_at))
}
