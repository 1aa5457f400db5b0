use domain::{Role, StaffRole};
use entity::{
    ApiKeyId, CompanyId, LocationId, UserId,
    company::{self, Status},
    user,
};
use platform::{
    Actor, ActorRole, Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, allow_if,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{Ability, Admin, Identity, principal::Principal};
use crate::memberships::{self, Initiator, RoleAssignment};

#[derive(Debug, Clone, Copy)]
pub enum CompanyKey<'a> {
    Slug(&'a str),
    Id(CompanyId),
}

/// Someone acting within one company: one of its members, or the merchant's staff or API key.
#[derive(Debug, Clone)]
pub struct Member {
    principal: Principal,
    company: company::Model,
    role: CompanyRole,
}

/// What gives someone access to a company.
#[derive(Debug, Clone)]
enum CompanyRole {
    Staff(StaffRole),
    Member(RoleAssignment),
    /// Staff who see what this member sees, and can change nothing.
    ViewingAs(Box<user::Model>, RoleAssignment),
}

impl Member {
    /// Checks the user's access to the company. Non-members get `NotFound`, as if it did not exist.
    pub async fn check(portal: &Portal, identity: Identity, key: CompanyKey<'_>) -> Result<Self> {
        Self::load(portal.reader(), Principal::User(Box::new(identity)), key).await
    }

    /// A rep gets `NotFound` for a company that is not theirs.
    pub async fn as_admin(portal: &Portal, admin: &Admin, key: CompanyKey<'_>) -> Result<Self> {
        Self::load(portal.reader(), admin.principal.clone(), key).await
    }

    /// The company as the member sees it whom this admin has begun to view it as.
    pub async fn viewed_by(portal: &Portal, admin: &Admin, key: CompanyKey<'_>) -> Result<Self> {
        admin.require(Permission::ViewAsBuyer)?;
        let viewing = admin.identity()?.viewing(portal).ok_or(Error::Forbidden)?;
        let (staff, db) = (Self::as_admin(portal, admin, key).await?, portal.reader());
        allow_if(staff.company.id == viewing.company_id)?;
        let user =
            user::Entity::find_by_id(viewing.user_id).one(db).await?.filter(user::Model::is_active);
        let viewed = user.zip(memberships::find(db, viewing.company_id, viewing.user_id).await?);
        let (user, assignment) = viewed
            .filter(|_| staff.company.status == Status::Active)
            .ok_or(Error::Conflict(Rule::ViewEnded))?;
        Ok(Self { role: CompanyRole::ViewingAs(Box::new(user), assignment), ..staff })
    }

    async fn load(
        db: &impl ConnectionTrait,
        principal: Principal,
        key: CompanyKey<'_>,
    ) -> Result<Self> {
        if let Principal::User(identity) = &principal {
            identity.need(Ability::Companies)?;
        }
        let company = match key {
            CompanyKey::Slug(slug) => {
                company::Entity::find().filter(company::Column::Slug.eq(slug))
            }
            CompanyKey::Id(id) => company::Entity::find_by_id(id),
        };
        let company = company.one(db).await?.ok_or(Error::NotFound)?;
        let role = match principal.staff_role() {
            Some(role) if principal.companies().includes(&company) => CompanyRole::Staff(role),
            Some(_) => return Err(Error::NotFound),
            None => match (
                memberships::find(db, company.id, principal.identity()?.user().id).await?,
                company.status,
            ) {
                (None, _) | (_, Status::Archived) => return Err(Error::NotFound),
                (_, Status::Suspended) => return Err(Error::Suspended),
                (Some(assignment), Status::Active) => CompanyRole::Member(assignment),
            },
        };
        Ok(Self { principal, company, role })
    }

    /// Who is signed in. Fails for an API key.
    pub fn identity(&self) -> Result<&Identity> {
        self.principal.identity()
    }

    /// The signed-in user, or the rep whose API key is acting.
    pub(crate) fn responsible_user(&self) -> Option<UserId> {
        self.principal.responsible_user()
    }

    /// The member whom staff are viewing the company as.
    pub fn viewed_user(&self) -> Option<&user::Model> {
        if let CompanyRole::ViewingAs(user, _) = &self.role { Some(user) } else { None }
    }

    /// The member whose pages these are, also while staff view as them. `None` for staff.
    pub fn member_id(&self) -> Option<UserId> {
        self.viewed_user()
            .map(|user| user.id)
            .or_else(|| self.user_id().filter(|_| !self.is_staff()))
    }

    pub fn company(&self) -> &company::Model {
        &self.company
    }

    /// The scope of a write to this company.
    pub fn scope(&self) -> Scope {
        Scope::Company(self.company.id)
    }

    /// The scope of a write to this company that also creates or changes someone's account.
    pub fn scope_with_users(&self) -> Scope {
        Scope::CompanyAndUsers(self.company.id)
    }

    /// `None` for the merchant's staff.
    pub fn assignment(&self) -> Option<&RoleAssignment> {
        match &self.role {
            CompanyRole::Staff(_) => None,
            CompanyRole::Member(assignment) | CompanyRole::ViewingAs(_, assignment) => {
                Some(assignment)
            }
        }
    }

    /// `None` for the merchant's staff.
    pub fn role(&self) -> Option<Role> {
        self.assignment().map(|assignment| assignment.role)
    }

    /// Whether their role has the permission. It does not ask how recent their sign-in is.
    pub fn holds(&self, permission: Permission) -> bool {
        let role = match &self.role {
            CompanyRole::Staff(role) => ActorRole::Staff(*role),
            CompanyRole::Member(it) | CompanyRole::ViewingAs(_, it) => ActorRole::Member(it.role),
        };
        self.principal.holds(role, permission)
    }

    pub fn require(&self, permission: Permission) -> Result<()> {
        allow_if(self.holds(permission))
    }

    pub fn is_staff(&self) -> bool {
        self.assignment().is_none()
    }

    pub fn runs_company(&self) -> bool {
        self.holds(Permission::EditCompany)
    }

    pub fn manages_people(&self) -> bool {
        self.holds(Permission::ManageTeam)
    }

    pub fn can_invite(&self) -> bool {
        self.manages_people() && self.company.status == Status::Active
    }

    pub fn manages_location(&self, id: LocationId) -> bool {
        self.assignment().map_or_else(|| self.runs_company(), |own| own.manages_location(id))
    }

    pub(crate) fn initiator(&self) -> Initiator {
        if self.is_staff() { Initiator::Staff } else { Initiator::Member }
    }

    pub fn may_grant(&self, role: Role) -> bool {
        self.runs_company() || self.manages_people() && role != Role::CompanyAdmin
    }

    pub fn may_grant_all_locations(&self) -> bool {
        self.runs_company()
            || self.manages_people() && self.assignment().is_some_and(|own| own.has_all_locations)
    }

    /// Whether this member may grant, change or revoke the role assignment.
    pub fn manages_assignment(&self, assignment: &RoleAssignment) -> bool {
        self.assignment().map_or_else(|| self.manages_people(), |own| own.manages(assignment))
    }
}

impl Actor for Member {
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

    fn reaches(&self, scope: Scope) -> bool {
        scope.company() == Some(self.company.id)
    }

    async fn reload(&self, tx: &Tx<'_>) -> Result<Self> {
        // Reading them again would give the staff's own role back.
        if self.viewed_user().is_some() {
            return Err(Error::Conflict(Rule::ReadOnlyView));
        }
        Self::load(&tx.db, self.principal.reload(tx).await?, CompanyKey::Id(self.company.id)).await
    }
}
