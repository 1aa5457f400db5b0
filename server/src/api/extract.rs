//! What API handlers take from a request.

use std::collections::HashMap;

use accounts::access::{Admin, CompanyKey, Identity, Member};
use app::web::{ClientIp, Failure, Site, id};
use axum::{
    body::Bytes,
    extract::{FromRequest, FromRequestParts, Path, Request},
    http::{header, request::Parts},
    response::{IntoResponse, Response},
};
use domain::{
    Fields,
    input::{Input, WrongShape},
};
use entity::event::Channel;
use platform::{Caller, Error, allow_if, limits, secrets::Token};
use serde::Deserialize;
use serde_json::{Map, Value};

/// A JSON body, parsed into a use case's input and counted against its sender's IP address.
pub struct Post<T> {
    pub caller: Caller,
    pub input: T,
}

impl<T: Input> FromRequest<Site> for Post<T> {
    type Rejection = Response;

    async fn from_request(request: Request, site: &Site) -> Result<Self, Response> {
        let (head, body) = request.into_parts();
        let caller = admit(&head, site).await.map_err(IntoResponse::into_response)?;
        Ok(Self { caller, input: read_body(head, body, site, false).await? })
    }
}

/// The body of a request by an API key, which has its own rate limit. An empty body has no fields.
pub struct Body<T>(pub T);

impl<T: Input> FromRequest<Site> for Body<T> {
    type Rejection = Response;

    async fn from_request(request: Request, site: &Site) -> Result<Self, Response> {
        let (head, body) = request.into_parts();
        // An empty `PUT` would clear the whole record.
        let may_be_empty = head.method != axum::http::Method::PUT;
        read_body(head, body, site, may_be_empty).await.map(Self)
    }
}

async fn read_body<T: Input>(
    head: Parts,
    body: axum::body::Body,
    site: &Site,
    may_be_empty: bool,
) -> Result<T, Response> {
    let is_json = head
        .headers
        .get(header::CONTENT_TYPE)
        .is_some_and(|kind| kind.as_bytes().to_ascii_lowercase().starts_with(b"application/json"));
    let body = Bytes::from_request(Request::from_parts(head, body), site)
        .await
        .map_err(IntoResponse::into_response)?;
    if may_be_empty && body.is_empty() {
        return Ok(Fields::default().parse());
    }
    // Require JSON, because any site can make a browser post other content types without a CORS
    // preflight.
    let object = if is_json { read_object(&body) } else { Err(Failure::NotJson) };
    let object = object.map_err(IntoResponse::into_response)?;
    T::from_json(&object).map_err(|WrongShape { field }| Failure::NotText { field }.into_response())
}

async fn admit(head: &Parts, site: &Site) -> Result<Caller, Failure> {
    let caller = ClientIp::caller(head, Channel::Api)?;
    limits::admit_anonymous(&site.portal, &caller).await?;
    Ok(caller)
}

fn read_object(body: &[u8]) -> Result<Map<String, Value>, Failure> {
    let body = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
    serde_json::from_slice(body).map_err(|error| Failure::MalformedJson(error.to_string()))
}

/// The holder of a live login token.
pub struct Bearer(pub Identity);

impl FromRequestParts<Site> for Bearer {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let (token, caller) = (token(head)?, ClientIp::caller(head, Channel::Api)?);
        if token.is_api_key() {
            // A key that works is told that this route is not for it.
            Admin::of_api_key(&site.portal, caller, &token).await?;
            return Err(Error::Forbidden.into());
        }
        Ok(Self(Identity::of_token(&site.portal, caller, &token).await?))
    }
}

pub fn token(head: &Parts) -> Result<Token, Error> {
    let credentials = head
        .headers
        .get(header::AUTHORIZATION)
        .and_then(|value| value.to_str().ok()?.split_once(' '));
    let bearer = credentials.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
    bearer.map(|(_, token)| Token::presented(token.trim())).ok_or(Error::Unauthenticated)
}

/// An API key, or for reading also the login token of one of the merchant's staff.
#[derive(Clone)]
pub struct Merchant(pub Admin);

impl FromRequestParts<Site> for Merchant {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        // A key that `idempotency` has checked must not be counted twice.
        if let Some(checked) = head.extensions.remove() {
            return Ok(checked);
        }
        let token = token(head)?;
        if token.is_api_key() {
            return Ok(Self(
                Admin::of_api_key(&site.portal, ClientIp::caller(head, Channel::Api)?, &token)
                    .await?,
            ));
        }
        let admin = Admin::check(Bearer::from_request_parts(head, site).await?.0)?;
        allow_if(head.method.is_safe())?;
        Ok(Self(admin))
    }
}

/// Someone who may act in the company that the path's `{id}` names. Its members may only read.
pub struct InCompany(pub Member);

impl FromRequestParts<Site> for InCompany {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let segments = Path::<HashMap<String, String>>::from_request_parts(head, site).await;
        let company =
            segments.ok().and_then(|Path(mut segments)| segments.remove("id")).unwrap_or_default();
        if token(head)?.is_api_key() || !head.method.is_safe() {
            let Merchant(admin) = Merchant::from_request_parts(head, site).await?;
            return Ok(Self(
                Member::as_admin(&site.portal, &admin, CompanyKey::Id(id(&company)?)).await?,
            ));
        }
        let Bearer(identity) = Bearer::from_request_parts(head, site).await?;
        Ok(Self(Member::check(&site.portal, identity, CompanyKey::Id(id(&company)?)).await?))
    }
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Path)]
pub struct CompanyPath {
    /// The company's id.
    #[param(format = "uuid")]
    #[expect(dead_code, reason = "`InCompany` reads it, and this describes it")]
    id: String,
}
