//! Creating, listing and revoking API keys. Only a key's hash is stored.

use db::{insert, update};
use domain::{Name, Optional, Problem, Required, StaffRole, Validator, input};
use entity::{
    ApiKeyId, UserId,
    api_key::{Column, Entity, Model},
    event::Kind,
};
use i18n::TimeZone;
use platform::{Actor, Error, Permission, Portal, Result, Scope, events::Event, secrets::Token};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    access::{Admin, CompanyScope},
    staff,
};

pub const DEFAULT_REQUESTS_PER_MINUTE: u32 = 600;
const MAX_REQUESTS_PER_MINUTE: u32 = 100_000;

input! {
    pub struct ApiKeyInput {
        name: Required<Name>,
        /// Without one, `manager`.
        role: Optional<StaffRole>,
        /// For the role `rep`: whose companies the key sees.
        rep: Optional<UserId>,
        /// The last day on which the key works.
        expires: Optional<i64>,
        requests_per_minute: Optional<u32>,
    }
}

/// Returns the key, and its secret, which cannot be read again.
pub async fn create(
    portal: &Portal,
    actor: &impl Actor,
    input: &ApiKeyInput,
) -> Result<(Model, Token)> {
    let tx = portal.write(actor, Permission::ManageApiKeys, Scope::Portal).await?;
    let mut validator = Validator::default();
    let name = validator.parse(&input.name, Name::parse);
    let role = validator.choice(&input.role).unwrap_or(StaffRole::Manager);
    let rep = staff::read_rep(&tx.db, &mut validator, &input.rep, None).await?;
    if rep.is_some() && role != StaffRole::Rep {
        validator.reject_field(&input.rep, Problem::RepOfOtherRole);
    }
    let last_day = validator.parse(&input.expires, TimeZone::parse_day);
    let expires_at = last_day.map(|day| portal.settings().time_zone.start_of_day(day + 1));
    if expires_at.is_some_and(|at| at <= tx.now) {
        validator.reject_field(&input.expires, Problem::PastTime);
    }
    let rate = validator.parse(&input.requests_per_minute, |it| {
        domain::digits::count_up_to(it, MAX_REQUESTS_PER_MINUTE)
    });
    let secret = Token::generate_api_key();
    let key = Model {
        id: ApiKeyId::generate(),
        name: validator.finish(name)?,
        role,
        rep_id: rep.map(|rep| rep.id),
        secret_hash: secret.hash(),
        requests_per_minute: rate.unwrap_or(DEFAULT_REQUESTS_PER_MINUTE).cast_signed(),
        created_at: tx.now,
        expires_at,
        last_used_at: None,
        revoked_at: None,
    };
    insert(&tx.db, key.clone()).await?;
    tx.succeed(Event::new(Kind::ApiKeyCreated).noting(&key.name)).await?;
    Ok((key, secret))
}

/// Every key, also those that no longer work, newest first.
pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    admin.require(Permission::ManageApiKeys)?;
    all(portal).await
}

/// The keys to filter the audit log by. None for someone who sees only a part of it.
pub async fn for_audit_log(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    if admin.holds(Permission::ViewAuditLog) && admin.companies() == CompanyScope::All {
        all(portal).await
    } else {
        Ok(Vec::new())
    }
}

/// For the operator.
pub async fn all(portal: &Portal) -> Result<Vec<Model>> {
    Ok(Entity::find().order_by_desc(Column::Id).all(portal.reader()).await?)
}

/// `key` is an id, or a name that only one unrevoked key has.
pub async fn revoke(portal: &Portal, actor: &impl Actor, key: &str) -> Result<Model> {
    let tx = portal.write(actor, Permission::ManageApiKeys, Scope::Portal).await?;
    let mut named = Entity::find().filter(Column::RevokedAt.is_null()).all(&tx.db).await?;
    named.retain(|it| it.id.to_string() == key || it.name.as_str() == key);
    let [key] = <[Model; 1]>::try_from(named)
        .map_err(|_| Error::field("api_key", Problem::NoSuchApiKey))?;
    update(&tx.db, &key, Model { revoked_at: Some(tx.now), ..key.clone() }).await?;
    tx.succeed(Event::new(Kind::ApiKeyRevoked).noting(&key.name)).await?;
    Ok(key)
}
