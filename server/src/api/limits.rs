//! Credit limits and budgets.

use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::Fields;
use entity::LocationId;
use orders::{
    budgets::{self, BudgetInput, Progress},
    credit::{self, Credit, CreditLimitInput},
};
use platform::{Error, Portal};
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{Body, CompanyPath, InCompany},
    money::Money,
    paging::{Position, Slice},
};

#[derive(Serialize, ToSchema)]
pub struct CreditLimit {
    limit: Money,
    /// The open balance in the limit's currency. Null while it would not be true.
    used: Option<Money>,
    /// Whether the company's new orders go to the merchant for review.
    is_holding: bool,
}

impl From<Credit> for CreditLimit {
    fn from(Credit { limit, used }: Credit) -> Self {
        Self {
            limit: Money::new(limit.amount, &limit.currency),
            used: used.ok().map(|it| Money::new(it.amount, &limit.currency)),
            is_holding: limit.is_holding,
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Budget {
    #[schema(value_type = String, format = "uuid")]
    location_id: LocationId,
    /// `monthly`, `quarterly` or `yearly`.
    period: String,
    limit: Money,
    /// In the present period. Null while it would not be true.
    spent: Option<Money>,
    hold_orders: bool,
    /// Whether the location's new orders go to the merchant for review.
    is_holding: bool,
}

impl From<Progress> for Budget {
    fn from(Progress { budget, spent, .. }: Progress) -> Self {
        Self {
            location_id: budget.location_id,
            period: budget.period.to_string(),
            limit: Money::new(budget.amount, &budget.currency),
            spent: spent.ok().map(|it| Money::new(it.amount, &budget.currency)),
            hold_orders: budget.holds_orders,
            is_holding: budget.is_holding,
        }
    }
}

/// `Accept-Language` must not change what an amount means: in German, `1.250` is over a thousand.
fn without_language(site: &Site) -> Portal {
    site.portal.speaking(None)
}

/// Set a company's credit limit.
#[utoipa::path(put, path = "/companies/{id}/credit-limit", operation_id = "set_credit_limit", params(CompanyPath), request_body = CreditLimitInput, security(("bearer" = [])), responses(
    (status = 200, body = CreditLimit, description = "The limit."),
))]
pub async fn set_credit_limit(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<CreditLimitInput>,
) -> Result<Json<CreditLimit>, Failure> {
    Box::pin(credit::set(&without_language(&site), &member, &input)).await?;
    Ok(Json(credit::of(&site.portal, &member).await?.ok_or(Error::NotFound)?.into()))
}

/// Remove a company's credit limit.
#[utoipa::path(delete, path = "/companies/{id}/credit-limit", operation_id = "remove_credit_limit", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 204, description = "It is removed."),
))]
pub async fn remove_credit_limit(
    site: Site,
    InCompany(member): InCompany,
) -> Result<StatusCode, Failure> {
    credit::remove(&site.portal, &member).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// List the budgets of a company's locations.
#[utoipa::path(get, path = "/companies/{id}/budgets", operation_id = "list_budgets", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Budget>, description = "Some of the budgets that the caller sees, by the age of their locations."),
    (status = 409, description = "No store is connected, or it does not share its orders."),
))]
pub async fn list_budgets(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Budget>>, Failure> {
    let fetch = |cursor, limit| budgets::after(&site.portal, &member, cursor, limit);
    let convert = async |rows: Vec<budgets::Row>| {
        Ok(rows.into_iter().filter_map(|row| row.budget).map(Budget::from).collect())
    };
    Slice::load(&query, fetch, |it| it.location.id).await?.map(convert).await
}

/// Set a location's budget.
#[utoipa::path(put, path = "/companies/{id}/budgets/{location_id}", operation_id = "set_budget", params(CompanyPath, ("location_id" = String, Path, format = "uuid", description = "The location's id.")), request_body = BudgetInput, security(("bearer" = [])), responses(
    (status = 200, body = Budget, description = "The budget."),
    (status = 409, description = "No store is connected, or it does not share its orders."),
))]
pub async fn set_budget(
    site: Site,
    InCompany(member): InCompany,
    Path((_, location)): Path<(String, String)>,
    Body(input): Body<BudgetInput>,
) -> Result<Json<Budget>, Failure> {
    let location = id(&location)?;
    Box::pin(budgets::set(&without_language(&site), &member, location, &input)).await?;
    let budget = budgets::find(&site.portal, &member, location).await?.budget;
    Ok(Json(budget.ok_or(Error::NotFound)?.into()))
}

/// Remove a location's budget.
#[utoipa::path(delete, path = "/companies/{id}/budgets/{location_id}", operation_id = "remove_budget", params(CompanyPath, ("location_id" = String, Path, format = "uuid", description = "The location's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is removed."),
))]
pub async fn remove_budget(
    site: Site,
    InCompany(member): InCompany,
    Path((_, location)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    budgets::remove(&site.portal, &member, id(&location)?).await?;
    Ok(StatusCode::NO_CONTENT)
}
