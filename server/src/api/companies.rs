//! Companies. Their members can read them, and an API key can change them.

use accounts::companies::commerce::{self, CommerceChange};
use accounts::{
    companies::{
        self, NewCompanyFields,
        billing::{self, BillingInput},
        details::{self, CompanyChange},
        status::{self, SuspensionInput},
        terms::{self, TermsInput},
    },
    queries::changes::{self, Cursor},
    records::Company,
};
use app::web::{Failure, Site};
use axum::{Json, extract::Query, http::StatusCode};
use domain::Fields;
use entity::company::Status;
use platform::Error;

use super::{
    extract::{Body, CompanyPath, InCompany, Merchant},
    paging::{Position, Slice},
};

/// List companies.
#[utoipa::path(get, path = "/companies", operation_id = "list_companies", params(Position,
    ("q" = Option<String>, Query, description = "Words of a name, an account number, a tag or an address."),
    ("status" = Option<String>, Query, description = "`active`, `suspended` or `archived`. Without it, all three."),
    ("account_number" = Option<String>, Query, description = "The whole account number, in any case."),
    ("updated_since" = Option<String>, Query, description = "Only records whose `updated_at` is this time or later, such as `2026-01-31T08:00:00Z`.")), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Company>, description = "Some companies, the least recently changed first."),
))]
pub async fn list(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Company>>, Failure> {
    let filters = query.parse();
    let fetch = |cursor, limit| changes::companies(&site.portal, &admin, &filters, cursor, limit);
    let slice = Slice::load(&query, fetch, |it| Cursor(it.updated_at, it.id)).await?;
    slice.map(|found| Company::all(&site.portal, found)).await
}

/// Create a company with its first location.
#[utoipa::path(post, path = "/companies", operation_id = "create_company", request_body = NewCompanyFields, security(("bearer" = [])), responses(
    (status = 201, body = Company, description = "The company."),
))]
pub async fn create(
    site: Site,
    Merchant(admin): Merchant,
    Body(input): Body<NewCompanyFields>,
) -> Result<(StatusCode, Json<Company>), Failure> {
    let company = Box::pin(companies::create_from_fields(&site.portal, &admin, &input)).await?;
    let record = Company::find(&site.portal, company.id).await?.ok_or(Error::NotFound)?;
    Ok((StatusCode::CREATED, Json(record)))
}

/// Read a company.
#[utoipa::path(get, path = "/companies/{id}", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn company(site: Site, InCompany(member): InCompany) -> Result<Json<Company>, Failure> {
    Ok(Json(Company::of(&site.portal, &member).await?))
}

/// Change a company.
#[utoipa::path(patch, path = "/companies/{id}", operation_id = "change_company", params(CompanyPath), request_body = CompanyChange, security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn change(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<CompanyChange>,
) -> Result<Json<Company>, Failure> {
    details::change(&site.portal, &member, &input).await?;
    company(site, InCompany(member)).await
}

/// Suspend a company. Its members lose access at once.
#[utoipa::path(post, path = "/companies/{id}/suspend", operation_id = "suspend_company", params(CompanyPath), request_body = SuspensionInput, security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn suspend(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<SuspensionInput>,
) -> Result<Json<Company>, Failure> {
    status::suspend(&site.portal, &member, &input).await?;
    company(site, InCompany(member)).await
}

/// Restore a suspended or archived company.
#[utoipa::path(post, path = "/companies/{id}/restore", operation_id = "restore_company", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn restore(site: Site, InCompany(member): InCompany) -> Result<Json<Company>, Failure> {
    status::set(&site.portal, &member, Status::Active).await?;
    company(site, InCompany(member)).await
}

/// Archive a company. It disappears for its members.
#[utoipa::path(post, path = "/companies/{id}/archive", operation_id = "archive_company", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn archive(site: Site, InCompany(member): InCompany) -> Result<Json<Company>, Failure> {
    status::set(&site.portal, &member, Status::Archived).await?;
    company(site, InCompany(member)).await
}

/// Give all of a company's locations the same payment terms.
#[utoipa::path(post, path = "/companies/{id}/payment-terms", params(CompanyPath), request_body = TermsInput, security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn set_terms(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<TermsInput>,
) -> Result<Json<Company>, Failure> {
    terms::set_for_all(&site.portal, &member, &input).await?;
    company(site, InCompany(member)).await
}

/// Give all of a company's locations the billing address of one of them.
#[utoipa::path(post, path = "/companies/{id}/billing-address", params(CompanyPath), request_body = BillingInput, security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
    (status = 409, description = "That location has no billing address, or the `Idempotency-Key` was used for another request."),
))]
pub async fn share_billing(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<BillingInput>,
) -> Result<Json<Company>, Failure> {
    billing::share(&site.portal, &member, &input).await?;
    company(site, InCompany(member)).await
}

/// Stop giving new locations the shared billing address.
#[utoipa::path(delete, path = "/companies/{id}/billing-address", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn stop_sharing_billing(
    site: Site,
    InCompany(member): InCompany,
) -> Result<Json<Company>, Failure> {
    billing::stop_sharing(&site.portal, &member).await?;
    company(site, InCompany(member)).await
}

/// Change the catalog, tax and checkout settings of a company's locations.
#[utoipa::path(patch, path = "/companies/{id}/commerce", params(CompanyPath), request_body = CommerceChange, security(("bearer" = [])), responses(
    (status = 204, description = "They are set. The locations' records show them."),
))]
pub async fn change_commerce(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<CommerceChange>,
) -> Result<StatusCode, Failure> {
    commerce::change(&site.portal, &member, &input).await?;
    Ok(StatusCode::NO_CONTENT)
}
