//! The figures of the reports page.

use app::web::{Failure, Site};
use axum::{Json, extract::Query};
use domain::Fields;
use serde::Serialize;
use service::reports::Report;
use utoipa::ToSchema;

use super::extract::Merchant;

#[derive(Serialize, ToSchema)]
pub struct ReportRows {
    items: Vec<ReportRow>,
}

#[derive(Serialize, ToSchema)]
struct ReportRow {
    /// A month such as `2026-01`, a country's code or a rep's address. Empty for none.
    group: String,
    applications: u64,
    approved: u64,
    rejected: u64,
    approval_percent: Option<u64>,
    median_seconds_to_decision: Option<u64>,
    activated: u64,
}

/// Count applications, decisions and activated accounts.
#[utoipa::path(get, path = "/reports", params(("by" = Option<String>, Query, description = "`month`, `country` or `rep`; `month` unless given."),
    ("from" = Option<String>, Query, description = "The first day, such as `2026-01-31`. Without it, the report has twelve months."),
    ("to" = Option<String>, Query, description = "The last day; today unless given.")), security(("bearer" = [])), responses(
    (status = 200, body = ReportRows, description = "A row for each group."),
))]
pub async fn report(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<ReportRows>, Failure> {
    let report = Report::load(&site.portal, &admin, &query.parse()).await?;
    let items = report.rows.iter().map(|(group, it)| ReportRow {
        group: report.key(group),
        applications: it.applications,
        approved: it.approved,
        rejected: it.rejected,
        approval_percent: it.approval_rate(),
        median_seconds_to_decision: it.time_to_decision().map(|time| time.as_secs()),
        activated: it.activated,
    });
    Ok(Json(ReportRows { items: items.collect() }))
}
