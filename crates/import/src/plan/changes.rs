//! What one batch writes.

use accounts::memberships::RoleAssignment;
use domain::Email;
use entity::{
    CompanyId, UserId, company, company_answers, credit_limit, location, location_assignment,
    membership, note, user,
};
use platform::events::Event;

use crate::Counts;

/// A changed record is given as it was and as it will be.
#[derive(Default)]
pub(crate) struct Plan {
    pub counts: Counts,
    /// How many of the file's rows are done with this batch.
    pub rows: usize,
    /// The positions of the file's companies for which anything is written.
    pub changed: Vec<usize>,

    pub users: Vec<user::Model>,
    pub updated_users: Vec<(user::Model, user::Model)>,
    /// Users who are to get a link to verify their address.
    pub to_verify: Vec<(UserId, Email)>,
    /// They have no slugs yet.
    pub companies: Vec<company::Model>,
    pub updated_companies: Vec<(company::Model, company::Model)>,
    pub locations: Vec<location::Model>,
    pub updated_locations: Vec<(location::Model, location::Model)>,
    pub memberships: Vec<membership::Model>,
    pub role_changes: Vec<RoleChange>,
    pub assignments: Vec<location_assignment::Model>,
    pub notes: Vec<note::Model>,
    pub credit_limits: Vec<credit_limit::Model>,
    pub answers: Vec<company_answers::Model>,
    pub events: Vec<Event>,
    /// Companies that change in a way that has no event.
    pub touched: Vec<CompanyId>,
}

pub(crate) struct RoleChange {
    pub company: CompanyId,
    pub user: user::Model,
    pub assignment: RoleAssignment,
}
