//! Who is behind a request: a person or an API key.

use std::time::Duration;

use domain::StaffRole;
use entity::{ApiKeyId, UserId, api_key, api_key::State};
use platform::{
    Actor, ActorRole, Caller, Error, Permission, Portal, Result, Tx, allow_if, limits,
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{CompanyScope, Identity};

/// How stale a key's last-used time may get, so that most requests need no write for it.
const USED_PRECISION: Duration = Duration::from_mins(1);

#[derive(Debug, Clone)]
pub(super) enum Principal {
    User(Box<Identity>),
    ApiKey(Caller, Box<api_key::Model>),
}

impl Principal {
    /// Also counts the request against the key's rate limit.
    pub async fn of_api_key(portal: &Portal, caller: Caller, secret: &Token) -> Result<Self> {
        let found = api_key::Entity::find().filter(api_key::Column::SecretHash.eq(secret.hash()));
        let (key, now) = (found.one(portal.reader()).await?, portal.now());
        let key =
            key.filter(|key| key.state_at(now) == State::Active).ok_or(Error::Unauthenticated)?;
        if let Some(rep) = key.rep_id
            && !crate::users::by_id(portal.reader(), rep).await?.is_active()
        {
            return Err(Error::Unauthenticated);
        }
        limits::admit_api_key(portal, &key).await?;
        if key.last_used_at.is_none_or(|at| at.until(now) >= USED_PRECISION) {
            let used =
                api_key::Entity::update_many().col_expr(api_key::Column::LastUsedAt, now.into());
            portal
                .change_in_background(
                    "when a key was last used",
                    used.filter(api_key::Column::Id.eq(key.id)),
                )
                .await;
        }
        Ok(Self::ApiKey(caller, key.into()))
    }

    pub fn identity(&self) -> Result<&Identity> {
        match self {
            Self::User(identity) => Ok(identity),
            Self::ApiKey(..) => Err(Error::Forbidden),
        }
    }

    pub fn caller(&self) -> &Caller {
        match self {
            Self::User(identity) => identity.caller(),
            Self::ApiKey(caller, _) => caller,
        }
    }

    pub fn user_id(&self) -> Option<UserId> {
        self.identity().ok()?.user_id()
    }

    /// The signed-in user, or the rep whose key this is.
    pub fn responsible_user(&self) -> Option<UserId> {
        match self {
            Self::User(identity) => Some(identity.user().id),
            Self::ApiKey(_, key) => key.rep_id,
        }
    }

    pub fn api_key_id(&self) -> Option<ApiKeyId> {
        if let Self::ApiKey(_, key) = self { Some(key.id) } else { None }
    }

    pub fn staff_role(&self) -> Option<StaffRole> {
        match self {
            Self::User(identity) => identity.user().staff_role,
            Self::ApiKey(_, key) => Some(key.role),
        }
    }

    pub fn companies(&self) -> CompanyScope {
        match (self.staff_role(), self) {
            (Some(StaffRole::Owner | StaffRole::Manager | StaffRole::Support), _) => {
                CompanyScope::All
            }
            (Some(StaffRole::Rep), Self::User(identity)) => CompanyScope::OfRep(identity.user().id),
            (Some(StaffRole::Rep), Self::ApiKey(_, key)) => {
                key.rep_id.map_or(CompanyScope::None, CompanyScope::OfRep)
            }
            (None, _) => CompanyScope::None,
        }
    }

    pub fn holds(&self, role: ActorRole, permission: Permission) -> bool {
        permission.is_held_by(role)
            && !(self.api_key_id().is_some() && permission.is_only_for_people())
    }

    pub fn authorise_if(
        &self,
        is_held: bool,
        portal: &Portal,
        permission: Permission,
    ) -> Result<()> {
        match self {
            Self::User(identity) => identity.authorise_if(is_held, portal, permission),
            Self::ApiKey(..) => allow_if(is_held),
        }
    }

    pub async fn reload(&self, tx: &Tx<'_>) -> Result<Self> {
        match self {
            Self::User(identity) => Ok(Self::User(Box::new(identity.reload(tx).await?))),
            Self::ApiKey(caller, key) => {
                let key = api_key::Entity::find_by_id(key.id).one(&tx.db).await?;
                let key = key.filter(|key| key.state_at(tx.now) == State::Active);
                Ok(Self::ApiKey(caller.clone(), key.ok_or(Error::Unauthenticated)?.into()))
            }
        }
    }
}
