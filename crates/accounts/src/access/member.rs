use domain::{Role, UserKind};
use entity::{
    CompanyId, LocationId, UserId,
    company::{self, Status},
};
use platform::{Actor, ActorRole, Caller, Error, Permission, Portal, Result, Scope, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{Ability, Identity};
use crate::memberships::{self, Initiator, RoleAssignment};

#[derive(Debug, Clone, Copy)]
pub enum CompanyKey<'a> {
    Slug(&'a str),
    Id(CompanyId),
}

/// A user acting within one company: one of its members, or a portal admin, who outranks every
/// role.
#[derive(Debug, Clone)]
pub struct Member {
    identity: Identity,
    company: company::Model,
    role: CompanyRole,
}

/// What gives someone access to a company.
#[derive(Debug, Clone)]
enum CompanyRole {
    Owner,
    Member(RoleAssignment),
}

impl Member {
    /// Checks the user's access to the company. Non-members get `NotFound`, as if it did not exist.
    pub async fn check(portal: &Portal, identity: Identity, key: CompanyKey<'_>) -> Result<Self> {
        Self::load(portal.reader(), identity, key).await
    }

    async fn load(
        db: &impl ConnectionTrait,
        identity: Identity,
        key: CompanyKey<'_>,
    ) -> Result<Self> {
        identity.need(Ability::Companies)?;
        let company = match key {
            CompanyKey::Slug(slug) => {
                company::Entity::find().filter(company::Column::Slug.eq(slug))
            }
            CompanyKey::Id(id) => company::Entity::find_by_id(id),
        };
        let company = company.one(db).await?.ok_or(Error::NotFound)?;
        if identity.user().kind == UserKind::Admin {
            return Ok(Self { identity, company, role: CompanyRole::Owner });
        }
        match (memberships::find(db, company.id, identity.user().id).await?, company.status) {
            (None, _) | (_, Status::Archived) => Err(Error::NotFound),
            (_, Status::Suspended) => Err(Error::Suspended),
            (Some(assignment), Status::Active) => {
                Ok(Self { identity, company, role: CompanyRole::Member(assignment) })
            }
        }
    }

    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    pub fn company(&self) -> &company::Model {
        &self.company
    }

    /// The scope of a write to this company.
    pub fn scope(&self) -> Scope {
        Scope::Company(self.company.id)
    }

    /// `None` for a portal admin.
    pub fn role(&self) -> Option<Role> {
        match &self.role {
            CompanyRole::Owner => None,
            CompanyRole::Member(assignment) => Some(assignment.role),
        }
    }

    /// Whether their role has the permission. It does not ask how recent their sign-in is.
    pub fn holds(&self, permission: Permission) -> bool {
        permission.is_held_by(match &self.role {
            CompanyRole::Owner => ActorRole::Owner,
            CompanyRole::Member(assignment) => ActorRole::Member(assignment.role),
        })
    }

    pub fn is_portal_admin(&self) -> bool {
        matches!(self.role, CompanyRole::Owner)
    }

    pub fn runs_company(&self) -> bool {
        self.holds(Permission::EditCompany)
    }

    pub fn manages_people(&self) -> bool {
        self.holds(Permission::ManageTeam)
    }

    pub fn manages_location(&self, id: LocationId) -> bool {
        match &self.role {
            CompanyRole::Owner => true,
            CompanyRole::Member(assignment) => assignment.manages_location(id),
        }
    }

    pub(crate) fn initiator(&self) -> Initiator {
        match self.role {
            CompanyRole::Owner => Initiator::Staff,
            CompanyRole::Member(_) => Initiator::Member,
        }
    }

    pub fn may_grant(&self, role: Role) -> bool {
        self.runs_company() || self.manages_people() && role != Role::CompanyAdmin
    }

    /// Whether this member may grant, change or revoke the role assignment.
    pub fn manages_assignment(&self, assignment: &RoleAssignment) -> bool {
        match &self.role {
            CompanyRole::Owner => true,
            CompanyRole::Member(own) => own.manages(assignment),
        }
    }
}

impl Actor for Member {
    fn caller(&self) -> &Caller {
        self.identity.caller()
    }

    fn user_id(&self) -> Option<UserId> {
        self.identity.user_id()
    }

    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()> {
        self.identity.authorise_if(self.holds(permission), portal, permission)
    }

    fn reaches(&self, scope: Scope) -> bool {
        scope == self.scope()
    }

    async fn reload(&self, tx: &Tx<'_>) -> Result<Self> {
        Self::load(&tx.db, self.identity.reload(tx).await?, CompanyKey::Id(self.company.id)).await
    }
}
