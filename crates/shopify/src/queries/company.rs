//! Reads a whole company. A small one takes a single call.
//!
//! A page's query cost grows with the logarithm of its size, so large pages are cheaper overall.

use cynic::{Id, QueryBuilder, QueryFragment, QueryVariables};

use crate::{
    Client, Company, Contact, Error, Location, Result, Role,
    client::LARGEST_PAGE,
    model::{PageInfo, RoleAssignmentPage},
    schema,
};

/// The first page is small, because a query cannot start until the rate limit covers its full cost,
/// and most companies are small.
const FIRST_PAGE: i32 = 50;

impl Client {
    /// `None` only if Shopify says that there is no such company.
    pub async fn company(&self, id: &Id) -> Result<Option<Company>> {
        let query = |first| CompanyById::build(ById { id: id.clone(), first });
        match self.run_page(FIRST_PAGE, query).await?.company {
            Some(start) => self.read_on(start).await.map(Some),
            None => Ok(None),
        }
    }

    async fn read_on(&self, start: CompanyStart) -> Result<Company> {
        let CompanyStart { id, name, external_id, contact_roles, locations, contacts } = start;
        let rest = |after: &str, first| Rest { id: id.clone(), after: after.to_owned(), first };

        let (mut next, mut locations) = (locations.page_info.next(), locations.nodes);
        while let Some(after) = next {
            let query = |first| CompanyLocations::build(rest(&after, first));
            let company = self.run_page(LARGEST_PAGE, query).await?.company;
            let page = company.ok_or_else(|| Error::missing("company"))?.locations;
            locations.extend(page.nodes);
            next = page.page_info.next();
        }
        let (mut next, mut contacts) = (contacts.page_info.next(), contacts.nodes);
        while let Some(after) = next {
            let query = |first| CompanyContacts::build(rest(&after, first));
            let company = self.run_page(LARGEST_PAGE, query).await?.company;
            let page = company.ok_or_else(|| Error::missing("company"))?.contacts;
            contacts.extend(page.nodes);
            next = page.page_info.next();
        }
        for contact in &mut contacts {
            self.read_roles(contact).await?;
        }
        Ok(Company { id, name, external_id, roles: contact_roles.nodes, locations, contacts })
    }

    async fn read_roles(&self, contact: &mut Contact) -> Result<()> {
        let held = &mut contact.role_assignments;
        while let Some(after) = held.page_info.next() {
            let query = |first| {
                ContactRoleAssignments::build(Rest {
                    id: contact.id.clone(),
                    after: after.clone(),
                    first,
                })
            };
            let more = self.run_page(LARGEST_PAGE, query).await?.company_contact;
            let page = more.ok_or_else(|| Error::missing("contact"))?.role_assignments;
            held.nodes.extend(page.nodes);
            held.page_info = page.page_info;
        }
        Ok(())
    }
}

#[derive(QueryVariables)]
struct ById {
    id: Id,
    first: i32,
}

#[derive(QueryVariables)]
struct Rest {
    id: Id,
    after: String,
    first: i32,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "ById")]
struct CompanyById {
    #[arguments(id: $id)]
    company: Option<CompanyStart>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Company", variables = "ById")]
struct CompanyStart {
    id: Id,
    name: String,
    external_id: Option<String>,
    #[arguments(first: 10)]
    contact_roles: CompanyContactRoleConnection,
    #[arguments(first: $first)]
    locations: CompanyLocationConnection,
    #[arguments(first: $first)]
    contacts: CompanyContactConnection,
}

/// A newly created company, which has one location and no contacts.
#[derive(QueryFragment)]
#[cynic(graphql_type = "Company")]
pub(crate) struct NewCompany {
    id: Id,
    name: String,
    external_id: Option<String>,
    #[arguments(first: 10)]
    contact_roles: CompanyContactRoleConnection,
    #[arguments(first: 1)]
    locations: CompanyLocationConnection,
}

impl From<NewCompany> for Company {
    fn from(NewCompany { id, name, external_id, contact_roles, locations }: NewCompany) -> Self {
        let (roles, locations) = (contact_roles.nodes, locations.nodes);
        Self { id, name, external_id, roles, locations, contacts: Vec::new() }
    }
}

#[derive(QueryFragment)]
struct CompanyContactRoleConnection {
    nodes: Vec<Role>,
}

#[derive(QueryFragment)]
struct CompanyLocationConnection {
    nodes: Vec<Location>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
struct CompanyContactConnection {
    nodes: Vec<Contact>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Rest")]
struct CompanyLocations {
    #[arguments(id: $id)]
    company: Option<MoreLocations>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Company", variables = "Rest")]
struct MoreLocations {
    #[arguments(first: $first, after: $after)]
    locations: CompanyLocationConnection,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Rest")]
struct CompanyContacts {
    #[arguments(id: $id)]
    company: Option<MoreContacts>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Company", variables = "Rest")]
struct MoreContacts {
    #[arguments(first: $first, after: $after)]
    contacts: CompanyContactConnection,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Rest")]
struct ContactRoleAssignments {
    #[arguments(id: $id)]
    company_contact: Option<MoreRoles>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "CompanyContact", variables = "Rest")]
struct MoreRoles {
    #[arguments(first: $first, after: $after)]
    role_assignments: RoleAssignmentPage,
}
