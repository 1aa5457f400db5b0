//! The merchant's side of the portal.

use domain::{StaffRole, UserKind};
use entity::{ApiKeyId, UserId, user};
use platform::{
    Actor, ActorRole, Caller, Error, Permission, Portal, Result, Tx, allow_if, secrets::Token,
};
use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, QueryFilter};

use super::{CompanyScope, Identity, principal::Principal};

/// One of the merchant's staff, or an API key, with its role.
#[derive(Debug, Clone)]
pub struct Admin {
    pub(super) principal: Principal,
    role: StaffRole,
}

impl Admin {
    pub fn check(identity: Identity) -> Result<Self> {
        Self::new(Principal::User(Box::new(identity)))
    }

    pub async fn of_api_key(portal: &Portal, caller: Caller, secret: &Token) -> Result<Self> {
        Self::new(Principal::of_api_key(portal, caller, secret).await?)
    }

    fn new(principal: Principal) -> Result<Self> {
        if let Principal::User(identity) = &principal {
            identity.require(UserKind::Admin)?;
        }
        Ok(Self { role: principal.staff_role().ok_or(Error::Forbidden)?, principal })
    }

    /// Fails for an API key, which has no sign-in.
    pub fn identity(&self) -> Result<&Identity> {
        self.principal.identity()
    }

    pub fn companies(&self) -> CompanyScope {
        self.principal.companies()
    }

    /// Whether their role has the permission. It does not ask how recent their sign-in is.
    pub fn holds(&self, permission: Permission) -> bool {
        self.principal.holds(ActorRole::Staff(self.role), permission)
    }

    /// The check that every read begins with.
    pub fn require(&self, permission: Permission) -> Result<()> {
        allow_if(self.holds(permission))
    }

    /// A condition on the table of users. Only those who manage staff see their accounts.
    pub fn users(&self) -> Condition {
        self.users_checked(db::Checked::AtOnce)
    }

    pub(crate) fn users_checked(&self, checked: db::Checked) -> Condition {
        let members = match checked {
            db::Checked::AtOnce => self.companies().users(),
            db::Checked::RowByRow => self.companies().each_user(),
        };
        let customers = user::Column::Kind.eq(UserKind::Company);
        members.add_option((!self.holds(Permission::ManageStaff)).then_some(customers))
    }

    /// Finds a user. One whom this admin does not see is not found.
    pub async fn find_user(&self, db: &impl ConnectionTrait, id: UserId) -> Result<user::Model> {
        self.require(Permission::ViewCustomers)?;
        user::Entity::find_by_id(id).filter(self.users()).one(db).await?.ok_or(Error::NotFound)
    }
}

impl Actor for Admin {
    fn caller(&self) -> &Caller {
        self.principal.caller()
    }

    fn user_id(&self) -> Option<UserId> {
        self.principal.user_id()
    }

    fn api_key_id(&self) -> Option<ApiKeyId> {
        self.principal.api_key_id()
    }

    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()> {
        self.principal.authorise_if(self.holds(permission), portal, permission)
    }

    async fn reload(&self, tx: &Tx<'_>) -> Result<Self> {
        Self::new(self.principal.reload(tx).await?)
    }
}
