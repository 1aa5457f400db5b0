//! The first-run checklist, and the test mail that is its first step.

use app::web::{Failure, Site};
use axum::{Json, extract::Query, http::StatusCode};
use back_office::test_mail::{self, Delivery, TestMailInput};
use domain::Fields;
use serde::Serialize;
use service::checklist;
use utoipa::ToSchema;

use super::extract::{Body, Merchant};

#[derive(Serialize, ToSchema)]
pub struct Checklist {
    items: Vec<ChecklistStep>,
}

#[derive(Serialize, ToSchema)]
struct ChecklistStep {
    /// `mail`, `store`, `brand`, `approval` or `import`.
    step: String,
    is_done: bool,
}

#[derive(Serialize, ToSchema)]
pub struct TestMail {
    /// `none`, `waiting`, `accepted` or `failed`.
    state: &'static str,
    /// Why it has failed, or is to be tried again.
    #[schema(required)]
    reason: Option<String>,
}

/// Read the first-run checklist. Only for owners.
#[utoipa::path(get, path = "/settings/checklist", operation_id = "checklist", security(("bearer" = [])), responses(
    (status = 200, body = Checklist, description = "Its steps, in order."),
))]
pub async fn steps(site: Site, Merchant(admin): Merchant) -> Result<Json<Checklist>, Failure> {
    let steps = checklist::steps(&site.portal, &admin).await?.into_iter();
    let items = steps.map(|(step, is_done)| ChecklistStep { step: step.to_string(), is_done });
    Ok(Json(Checklist { items: items.collect() }))
}

/// Hide the checklist from the dashboard. Only for owners.
#[utoipa::path(delete, path = "/settings/checklist", operation_id = "dismiss_checklist", security(("bearer" = [])), responses(
    (status = 204, description = "It is hidden."),
))]
pub async fn dismiss(site: Site, Merchant(admin): Merchant) -> Result<StatusCode, Failure> {
    checklist::dismiss(&site.portal, &admin).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// Send an owner a test mail. Only for owners.
#[utoipa::path(post, path = "/settings/test-mail", operation_id = "send_test_mail", request_body = TestMailInput, security(("bearer" = [])), responses(
    (status = 202, description = "It is queued."),
))]
pub async fn send_test_mail(
    site: Site,
    Merchant(admin): Merchant,
    Body(input): Body<TestMailInput>,
) -> Result<StatusCode, Failure> {
    test_mail::send(&site.portal, &admin, &input).await?;
    Ok(StatusCode::ACCEPTED)
}

/// Read how an owner's latest test mail fared. Only for owners.
#[utoipa::path(get, path = "/settings/test-mail", operation_id = "test_mail", params(("email" = Option<String>, Query, description = "The owner's e-mail address. Only an API key needs it.")), security(("bearer" = [])), responses(
    (status = 200, body = TestMail, description = "Its state."),
))]
pub async fn latest_test_mail(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<TestMail>, Failure> {
    let (state, reason) = match test_mail::latest(&site.portal, &admin, &query.parse()).await? {
        None => ("none", None),
        Some(Delivery::Waiting(reason)) => ("waiting", reason),
        Some(Delivery::Accepted(_)) => ("accepted", None),
        Some(Delivery::Failed(_, reason)) => ("failed", Some(reason)),
    };
    Ok(Json(TestMail { state, reason }))
}
