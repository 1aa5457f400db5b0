//! One search over companies, users and applications.

use accounts::{
    access::Admin,
    queries::{companies, users},
};
use domain::{Fields, Optional, input};
use entity::registration;
use platform::{Permission, Portal, Result};

/// How many of each kind are returned.
pub const LIMIT: usize = 10;

input! {
    pub struct SearchInput {
        /// Words of a name, an e-mail address, a phone number, an account number, a city or a postal code.
        q: Optional<String>,
    }
}

/// Each list has one more than [`LIMIT`] if there are further matches.
#[derive(Debug, Default)]
pub struct Found {
    pub companies: Vec<companies::Row>,
    pub users: Vec<users::Row>,
    pub registrations: Vec<registration::Model>,
}

pub async fn everything(portal: &Portal, admin: &Admin, input: &SearchInput) -> Result<Found> {
    admin.require(Permission::ViewCustomers)?;
    let (query, count) = (input.q.text(), LIMIT as u64 + 1);
    if query.is_empty() {
        return Ok(Found::default());
    }
    let users = users::list(portal, admin, &Fields::default().with("q", query).parse())?;
    let others = async {
        let companies = companies::search_all(portal, admin, query, count).await?;
        if !admin.holds(Permission::ViewApplications) {
            return Ok((companies, Vec::new()));
        }
        Ok((
            companies,
            applications::queries::search_all(admin, query)?.first(portal, count).await?,
        ))
    };
    // The users take about as long as the others together.
    let (users, (companies, registrations)) =
        tokio::try_join!(Box::pin(users.first(portal, count)), Box::pin(others))?;
    Ok(Found { companies, users, registrations })
}
