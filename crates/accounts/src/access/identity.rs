//! A signed-in user.

use std::time::Duration;

use db::{Flagged, Lookup, Shape, parameter};
use domain::{Timestamp, UserKind};
use entity::{
    LoginId, UserId,
    login::{self, Kind},
    user,
};
use platform::{
    Actor, ActorRole, Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, allow_if,
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectTwo, sea_query::Expr};

use super::{Ability, AuthState, CompanyPolicy, second_factor};

/// How stale a session's last-seen time may get, so that most requests need no write.
const SEEN_PRECISION: Duration = Duration::from_mins(1);

/// An authenticated request: a valid session of an active user, who may still be unverified.
#[derive(Debug, Clone)]
pub struct Identity {
    caller: Caller,
    login: login::Model,
    auth_state: AuthState,
    user: user::Model,
}

impl Identity {
    pub async fn of_login(portal: &Portal, caller: Caller, id: LoginId) -> Result<Self> {
        Self::check(portal, caller, BY_ID.one(portal.lookups(), &[id.into()]).await?).await
    }

    pub async fn of_token(portal: &Portal, caller: Caller, token: &Token) -> Result<Self> {
        static BY_TOKEN: Lookup<LoginQuery> =
            Lookup::new(|| with_user(login::Column::TokenHash.eq(parameter())));
        Self::check(portal, caller, BY_TOKEN.one(portal.lookups(), &[token.hash().into()]).await?)
            .await
    }

    async fn check(portal: &Portal, caller: Caller, found: Option<Found>) -> Result<Self> {
        let identity = Self::new(portal, caller, found).await?;
        let (login, now, kind) = (&identity.login, portal.now(), identity.user.kind);
        if !is_live(portal, login, kind) {
            return Err(Error::Unauthenticated);
        }
        if login.last_seen_at.until(now) >= SEEN_PRECISION.min(idle_limit(portal, login, kind) / 10)
        {
            let seen = login::Entity::update_many()
                .col_expr(login::Column::LastSeenAt, now.into())
                .filter(login::Column::Id.eq(login.id));
            portal.change_in_background("when a login was last used", seen).await;
        }
        Ok(identity)
    }

    async fn new(portal: &Portal, caller: Caller, found: Option<Found>) -> Result<Self> {
        let Some((Some((login, user)), [is_strict])) = found else {
            return Err(Error::Unauthenticated);
        };
        if !user.is_active() {
            return Err(Error::Unauthenticated);
        }
        let auth_state =
            AuthState::of_login(portal, CompanyPolicy::Known { is_strict }, &login, &user).await?;
        Ok(Self { caller, login, auth_state, user })
    }

    /// The scope of a write to this user's own account.
    pub fn scope(&self) -> Scope {
        Scope::User(self.user.id)
    }

    pub fn login_id(&self) -> LoginId {
        self.login.id
    }

    /// When the user last proved who they are.
    pub fn signed_in_at(&self) -> Timestamp {
        self.login.created_at
    }

    pub fn has_second_factor(&self) -> bool {
        self.login.has_second_factor
    }

    pub(crate) fn login(&self) -> &login::Model {
        &self.login
    }

    /// The company that this member of staff is viewing as one of its buyers, if any.
    pub fn viewing(&self, portal: &Portal) -> Option<login::Viewing> {
        self.login.viewing.filter(|viewing| portal.now() < viewing.until)
    }

    pub fn user(&self) -> &user::Model {
        &self.user
    }

    pub fn auth_state(&self) -> AuthState {
        self.auth_state
    }

    /// Requires `ability`. If a sign-in step is still pending, the error names that step.
    pub fn need(&self, ability: Ability) -> Result<()> {
        match self.auth_state {
            held if held.abilities().contains(&ability) => Ok(()),
            AuthState::PendingVerification => Err(Error::Unverified),
            AuthState::PendingProfile => Err(Error::IncompleteProfile),
            AuthState::PendingSecondFactor => Err(Error::SecondFactorMissing),
            AuthState::PendingEnrolment => Err(Error::SecondFactorUnenrolled),
            AuthState::Full => Err(Error::Forbidden),
        }
    }

    /// Requires a session with no pending sign-in step.
    pub fn require_verified(&self) -> Result<()> {
        self.need(Ability::Account)
    }

    /// Passes if the user signed in a short while ago. Use cases name a permission instead.
    pub fn require_recent_sign_in(&self, portal: &Portal) -> Result<()> {
        let is_recent =
            self.login.created_at.until(portal.now()) < portal.config().logins.recent_seconds.get();
        if is_recent { Ok(()) } else { Err(Error::Conflict(Rule::StaleLogin)) }
    }

    /// Checks, in this order, that the sign-in is complete, that the actor's role has the
    /// permission (`is_held`), and that the sign-in is recent where the permission needs that.
    pub(super) fn authorise_if(
        &self,
        is_held: bool,
        portal: &Portal,
        permission: Permission,
    ) -> Result<()> {
        self.need(match permission {
            Permission::SignOut => Ability::Logout,
            Permission::ResendVerification => Ability::Me,
            Permission::CompleteProfile => Ability::CompleteProfile,
            Permission::ProveSecondFactor => Ability::SecondFactor,
            Permission::AddSecondFactor if self.auth_state == AuthState::PendingEnrolment => {
                Ability::Me
            }
            _ => Ability::Account,
        })?;
        allow_if(is_held)?;
        if permission.needs_recent_sign_in() {
            self.require_recent_sign_in(portal)?;
        }
        Ok(())
    }

    /// Requires a fully signed-in user of the given kind.
    pub fn require(&self, kind: UserKind) -> Result<()> {
        self.require_verified()?;
        allow_if(self.user.kind == kind)
    }
}

impl Actor for Identity {
    fn caller(&self) -> &Caller {
        &self.caller
    }

    fn user_id(&self) -> Option<UserId> {
        Some(self.user.id)
    }

    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()> {
        let as_staff =
            self.user.staff_role.is_some_and(|role| permission.is_held_by(ActorRole::Staff(role)));
        let is_held = as_staff || permission.is_held_by(ActorRole::User);
        self.authorise_if(is_held, portal, permission)
    }

    fn reaches(&self, scope: Scope) -> bool {
        match scope {
            Scope::User(id) => id == self.user.id,
            Scope::Company(_) | Scope::CompanyAndUsers(_) => false,
            Scope::Portal | Scope::SignIn { .. } | Scope::Log => true,
        }
    }

    async fn reload(&self, tx: &Tx<'_>) -> Result<Self> {
        let found = BY_ID.all_during(&tx.db, &[self.login.id.into()]).await?.pop();
        Box::pin(Self::new(tx.portal, self.caller.clone(), found)).await
    }
}

/// A login, its user, and whether one of their companies requires a second factor.
type LoginQuery = Flagged<SelectTwo<login::Entity, user::Entity>, 1>;
type Found = <LoginQuery as Shape>::Row;

static BY_ID: Lookup<LoginQuery> = Lookup::new(|| with_user(login::Column::Id.eq(parameter())));

fn with_user(which: Expr) -> LoginQuery {
    let logins = login::Entity::find().filter(which).find_also_related(user::Entity);
    Flagged::new(logins, [second_factor::strict_companies()])
}

pub(crate) fn is_live(portal: &Portal, login: &login::Model, kind: UserKind) -> bool {
    let now = portal.now();
    now < login.expires_at && login.last_seen_at.until(now) < idle_limit(portal, login, kind)
}

fn idle_limit(portal: &Portal, login: &login::Model, kind: UserKind) -> Duration {
    let config = &portal.config().logins;
    match (login.kind, kind) {
        (Kind::Browser, UserKind::Admin) => config.admin_idle_seconds.get(),
        (Kind::Browser, UserKind::Company) => config.idle_seconds.get(),
        _ => Duration::MAX,
    }
}
