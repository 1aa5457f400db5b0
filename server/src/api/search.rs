//! One search over companies, users and applications.

use accounts::records::{Company, Registration, User};
use app::web::{Failure, Site};
use axum::{Json, extract::Query};
use domain::Fields;
use serde::Serialize;
use service::search::{self, LIMIT};
use utoipa::ToSchema;

use super::extract::Merchant;

/// Up to ten of each.
#[derive(Serialize, ToSchema)]
pub struct SearchResults {
    companies: Vec<Company>,
    users: Vec<User>,
    registrations: Vec<Registration>,
}

/// Search companies, users and registrations.
#[utoipa::path(get, path = "/search", params(("q" = Option<String>, Query, description = "Words of a name, an e-mail address, a phone number, an account number, a city or a postal code.")), security(("bearer" = [])), responses(
    (status = 200, body = SearchResults, description = "The matches."),
))]
pub async fn search(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<SearchResults>, Failure> {
    let found = Box::pin(search::everything(&site.portal, &admin, &query.parse())).await?;
    let (companies, users) =
        (found.companies.into_iter().take(LIMIT), found.users.into_iter().take(LIMIT));
    Ok(Json(SearchResults {
        companies: Company::all(&site.portal, companies.map(|it| it.company).collect()).await?,
        users: User::all(&site.portal, admin.companies(), users.map(|it| it.user).collect())
            .await?,
        registrations: found.registrations.into_iter().take(LIMIT).map(Into::into).collect(),
    }))
}
