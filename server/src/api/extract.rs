//! What API handlers take from a request.

use accounts::access::Identity;
use app::web::{ClientIp, Failure, Site};
use axum::{
    body::Bytes,
    extract::{FromRequest, FromRequestParts, Request},
    http::{header, request::Parts},
    response::{IntoResponse, Response},
};
use domain::input::{Input, WrongShape};
use entity::event::Channel;
use platform::{Caller, Error, limits, secrets::Token};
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
        let is_json = head.headers.get(header::CONTENT_TYPE).is_some_and(|kind| {
            kind.as_bytes().to_ascii_lowercase().starts_with(b"application/json")
        });
        let body = Bytes::from_request(Request::from_parts(head, body), site)
            .await
            .map_err(IntoResponse::into_response)?;
        // Require JSON, because any site can make a browser post other content types without a CORS
        // preflight.
        let object = if is_json { read_object(&body) } else { Err(Failure::NotJson) };
        let object = object.map_err(IntoResponse::into_response)?;
        let input = T::from_json(&object)
            .map_err(|WrongShape { field }| Failure::NotText { field }.into_response())?;
        Ok(Self { caller, input })
    }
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

/// The holder of a live bearer token.
pub struct Bearer(pub Identity);

impl FromRequestParts<Site> for Bearer {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let token = head
            .headers
            .get(header::AUTHORIZATION)
            .and_then(|value| value.to_str().ok()?.split_once(' '))
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"))
            .map(|(_, token)| Token::presented(token.trim()))
            .ok_or(Error::Unauthenticated)?;
        Ok(Self(
            Identity::of_token(&site.portal, ClientIp::caller(head, Channel::Api)?, &token).await?,
        ))
    }
}
