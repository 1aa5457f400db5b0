//! A company and its lists, for its members and for portal admins.

use accounts::{
    access::{CompanyKey, Member},
    companies::{
        locations,
        team::{self, Teammate},
    },
    queries::users::Status,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{FromRequestParts, Path, Query},
    http::request::Parts,
};
use domain::{
    Email, Fields, Name, Optional, Problem, Role, Validator,
    input::{Input, InputField, Schema, Source},
    postal_address::Address,
};
use entity::{CompanyId, LocationId, UserId};
use platform::Error;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::extract::Bearer;

const DEFAULT_LIMIT: u8 = 50;
const MAX_LIMIT: u8 = 200;

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Path)]
struct CompanyPath {
    /// The company's id.
    #[param(format = "uuid")]
    id: String,
}

#[derive(utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
struct Position {
    /// The `next_cursor` of the answer before.
    #[param(value_type = Option<String>)]
    cursor: Optional<String>,
    /// How many items at most; 50 unless given.
    #[param(value_type = Option<u8>, minimum = 1, maximum = 200)]
    limit: Optional<u8>,
}

impl Input for Position {
    fn read(source: &Source<'_>) -> Self {
        Self {
            cursor: InputField::read(source, "cursor"),
            limit: InputField::read(source, "limit"),
        }
    }

    /// `IntoParams` describes these, since they are not a body.
    fn describe(_: &mut Schema) {}
}

pub struct InCompany(Member);

impl FromRequestParts<Site> for InCompany {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let Bearer(identity) = Bearer::from_request_parts(head, site).await?;
        let Path(CompanyPath { id: company }) = Path::<CompanyPath>::from_request_parts(head, site)
            .await
            .map_err(|_| Error::NotFound)?;
        Ok(Self(Member::check(&site.portal, identity, CompanyKey::Id(id(&company)?)).await?))
    }
}

#[derive(Serialize, ToSchema)]
pub struct Company {
    #[schema(value_type = String, format = "uuid")]
    id: CompanyId,
    slug: String,
    name: Name,
    /// `active`, `suspended` or `archived`.
    status: String,
    /// The caller's; null for a portal admin.
    #[schema(required)]
    role: Option<Role>,
}

/// Read a company.
#[utoipa::path(get, path = "/companies/{id}", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Company, description = "The company."),
))]
pub async fn company(InCompany(member): InCompany) -> Json<Company> {
    let company = member.company().clone();
    Json(Company {
        id: company.id,
        slug: company.slug,
        name: company.name,
        status: company.status.to_string(),
        role: member.role(),
    })
}

#[derive(Serialize, ToSchema)]
pub struct Slice<T> {
    items: Vec<T>,
    /// Null after the last item.
    #[schema(required)]
    next_cursor: Option<String>,
}

impl<T> Slice<T> {
    /// Builds a page. Fetch `limit + 1` items: the extra one shows whether another page follows.
    fn new(mut items: Vec<T>, limit: u8, id: fn(&T) -> String) -> Json<Self> {
        let has_more = items.len() > limit.into();
        items.truncate(limit.into());
        Json(Self { next_cursor: items.last().filter(|_| has_more).map(id), items })
    }
}

fn position<Id: std::str::FromStr>(query: &Fields) -> Result<(Option<Id>, u8), Error> {
    let (input, mut validator) = (query.parse::<Position>(), Validator::default());
    let cursor = input.cursor.text();
    let cursor = Some(cursor).filter(|it| !it.is_empty()).and_then(|it| {
        it.parse().map_err(|_| validator.reject("cursor", Problem::MalformedCursor)).ok()
    });
    let limit = validator.parse(&input.limit, |limit| {
        limit
            .parse()
            .ok()
            .filter(|limit| (1..=MAX_LIMIT).contains(limit))
            .ok_or(Problem::NotUpTo { max: MAX_LIMIT.into() })
    });
    Ok(validator.finish(Some((cursor, limit.unwrap_or(DEFAULT_LIMIT))))?)
}

#[derive(Serialize, ToSchema)]
pub struct Person {
    #[schema(value_type = String, format = "uuid")]
    id: UserId,
    #[schema(value_type = String)]
    email: Option<Email>,
    first_name: Option<Name>,
    last_name: Option<Name>,
    /// `active`, `unverified` or `disabled`.
    status: String,
    role: Role,
    #[schema(value_type = Vec<String>)]
    location_ids: Vec<LocationId>,
    is_main_contact: bool,
}

/// List a company's members.
#[utoipa::path(get, path = "/companies/{id}/members", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Person>, description = "Some members, oldest account first."),
))]
pub async fn members(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Person>>, Failure> {
    let (cursor, limit) = position(&query)?;
    let team = team::list_after(&site.portal, &member, cursor, u64::from(limit) + 1).await?;
    let people = team.into_iter().map(|Teammate { user, assignment, is_main_contact }| Person {
        status: Status::of(&user).to_string(),
        id: user.id,
        email: user.email,
        first_name: user.first_name,
        last_name: user.last_name,
        role: assignment.role,
        location_ids: assignment.locations,
        is_main_contact,
    });
    Ok(Slice::new(people.collect(), limit, |person| person.id.to_string()))
}

#[derive(Serialize, ToSchema)]
pub struct Location {
    #[schema(value_type = String, format = "uuid")]
    id: LocationId,
    name: Name,
    shipping_address: Option<Address>,
    billing_address: Option<Address>,
    payment_terms_id: Option<String>,
}

/// List a company's locations.
#[utoipa::path(get, path = "/companies/{id}/locations", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Location>, description = "Some locations, oldest first."),
))]
pub async fn locations(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Location>>, Failure> {
    let (cursor, limit) = position(&query)?;
    let locations =
        locations::list_after(&site.portal, &member, cursor, u64::from(limit) + 1).await?;
    let locations = locations.into_iter().map(|location| Location {
        id: location.id,
        name: location.name,
        shipping_address: location.shipping_address,
        billing_address: location.billing_address,
        payment_terms_id: location.payment_terms_id,
    });
    Ok(Slice::new(locations.collect(), limit, |location| location.id.to_string()))
}
