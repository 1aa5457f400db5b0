use domain::Role;
use entity::{LocationId, invitation};

/// A role, and the locations it is held at.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RoleAssignment {
    pub role: Role,
    /// Sorted. With `has_all_locations` it is empty, unless `team::with_every_location` filled it.
    pub locations: Vec<LocationId>,
    /// Whether locations that are added later are included.
    pub has_all_locations: bool,
}

impl RoleAssignment {
    pub fn new(role: Role, mut locations: Vec<LocationId>) -> Self {
        locations.sort_unstable();
        Self { role, locations, has_all_locations: false }
    }

    pub fn includes(&self, id: LocationId) -> bool {
        self.has_all_locations || self.locations.binary_search(&id).is_ok()
    }

    pub fn manages_location(&self, id: LocationId) -> bool {
        match self.role {
            Role::CompanyAdmin => true,
            Role::LocationAdmin => self.includes(id),
            Role::Finance | Role::Buyer => false,
        }
    }

    /// Whether the holder may grant, change or revoke the assignment `other`. Its role must not be
    /// above theirs, and its locations must all be ones they manage.
    pub(crate) fn manages(&self, other: &Self) -> bool {
        let has_locations = if other.has_all_locations {
            self.has_all_locations
        } else {
            !other.locations.is_empty() && other.locations.iter().all(|&id| self.includes(id))
        };
        self.role == Role::CompanyAdmin
            || self.role == Role::LocationAdmin && other.role != Role::CompanyAdmin && has_locations
    }
}

impl From<&invitation::Model> for RoleAssignment {
    fn from(invitation: &invitation::Model) -> Self {
        Self {
            has_all_locations: invitation.has_all_locations,
            ..Self::new(invitation.role, invitation.locations.0.clone())
        }
    }
}
