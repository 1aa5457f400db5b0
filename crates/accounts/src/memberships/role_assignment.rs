use domain::Role;
use entity::{LocationId, invitation};

/// A role, and the locations it is held at.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RoleAssignment {
    pub role: Role,
    pub locations: Vec<LocationId>,
}

impl RoleAssignment {
    pub fn manages_location(&self, id: LocationId) -> bool {
        match self.role {
            Role::CompanyAdmin => true,
            Role::LocationAdmin => self.locations.contains(&id),
            Role::Buyer => false,
        }
    }

    /// Whether the holder may grant, change or revoke the assignment `other`. Its role must not be
    /// above theirs, and its locations must all be ones they manage.
    pub(crate) fn manages(&self, other: &Self) -> bool {
        self.role == Role::CompanyAdmin
            || other.role != Role::CompanyAdmin
                && !other.locations.is_empty()
                && other.locations.iter().all(|&id| self.manages_location(id))
    }
}

impl From<&invitation::Model> for RoleAssignment {
    fn from(invitation: &invitation::Model) -> Self {
        Self { role: invitation.role, locations: invitation.locations.0.clone() }
    }
}
