//! Access is a type. Only this module makes an [`Identity`], an [`Admin`] or a [`Member`], and it
//! reads the present state each time, so a change takes effect on the next request.

use std::time::Duration;

use domain::{Role, UserKind};
use entity::{
    LoginId, company,
    login::{self, Kind},
    membership, user,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Select};

use crate::{Error, Portal, Result, secrets::Token};

/// How stale a login's "last seen" may get. Most requests then write nothing.
const SEEN_PRECISION: Duration = Duration::from_mins(1);

/// A live login of an active user, who may still be unverified.
#[derive(Debug, Clone)]
pub struct Identity {
    login_id: LoginId,
    is_limited: bool,
    user: user::Model,
}

impl Identity {
    pub async fn of_login(portal: &Portal, id: LoginId) -> Result<Self> {
        Self::load(portal, login::Entity::find_by_id(id)).await
    }

    pub async fn of_token(portal: &Portal, token: &Token) -> Result<Self> {
        Self::load(portal, login::Entity::find().filter(login::Column::TokenHash.eq(token.hash())))
            .await
    }

    async fn load(portal: &Portal, query: Select<login::Entity>) -> Result<Self> {
        let Some((login, Some(user))) =
            query.find_also_related(user::Entity).one(portal.reader()).await?
        else {
            return Err(Error::Unauthenticated);
        };
        let (now, config) = (portal.now(), &portal.config().logins);
        let idle_limit = match (login.kind, user.kind) {
            (Kind::Browser, UserKind::Admin) => config.admin_idle_seconds.get(),
            (Kind::Browser, UserKind::Company) => config.idle_seconds.get(),
            _ => Duration::MAX,
        };
        let idle = login.last_seen_at.until(now);
        if now >= login.expires_at || idle >= idle_limit || !user.is_active() {
            return Err(Error::Unauthenticated);
        }
        if idle >= SEEN_PRECISION.min(idle_limit / 10) {
            login::Entity::update_many()
                .col_expr(login::Column::LastSeenAt, now.into())
                .filter(login::Column::Id.eq(login.id))
                .exec(portal.writer())
                .await?;
        }
        let is_limited = login.kind == Kind::UnverifiedToken || user.verified_at.is_none();
        Ok(Self { login_id: login.id, is_limited, user })
    }

    pub fn login_id(&self) -> LoginId {
        self.login_id
    }

    pub fn user(&self) -> &user::Model {
        &self.user
    }

    /// Passes for a verified user of the given kind.
    pub fn require(&self, kind: UserKind) -> Result<()> {
        if self.is_limited {
            Err(Error::Unverified)
        } else if self.user.kind == kind {
            Ok(())
        } else {
            Err(Error::Forbidden)
        }
    }
}

/// One of the merchant's admins.
#[derive(Debug, Clone)]
pub struct Admin(Identity);

impl Admin {
    pub fn check(identity: Identity) -> Result<Self> {
        identity.require(UserKind::Admin)?;
        Ok(Self(identity))
    }

    pub fn identity(&self) -> &Identity {
        &self.0
    }
}

/// A company user within one of their companies.
#[derive(Debug, Clone)]
pub struct Member {
    identity: Identity,
    company: company::Model,
    role: Role,
}

impl Member {
    /// Someone else's company is not found, exactly like one that does not exist.
    pub async fn check(portal: &Portal, identity: Identity, slug: &str) -> Result<Self> {
        identity.require(UserKind::Company)?;
        let found = membership::Entity::find()
            .find_also_related(company::Entity)
            .filter(membership::Column::UserId.eq(identity.user.id))
            .filter(company::Column::Slug.eq(slug))
            .one(portal.reader())
            .await?;
        match found {
            Some((membership, Some(company))) => {
                Ok(Self { identity, company, role: membership.role })
            }
            _ => Err(Error::NotFound),
        }
    }

    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    pub fn company(&self) -> &company::Model {
        &self.company
    }

    pub fn role(&self) -> Role {
        self.role
    }
}
