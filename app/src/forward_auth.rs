//! Answers a reverse proxy that asks whether a request may reach the app behind it.

use accounts::access::{CompanyKey, Member};
use axum::{
    extract::Path,
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
    routing::get,
};
use domain::{Panel, Role};
use entity::user;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use platform::{Error, Permission, allow_if};

use crate::{
    paths,
    web::{Failure, Route, Visit, route},
};

/// Escaped in addition to non-ASCII characters. `+` is not, because e-mail addresses contain it.
const ESCAPED: &AsciiSet = &CONTROLS.add(b' ').add(b'%');

pub fn routes() -> Vec<Route> {
    vec![route("/auth/forward/{slug}", get(check))]
}

/// nginx treats any status but 2xx, 401 and 403 as an error, so a redirect is sent as a 401.
async fn check(
    visit: Visit,
    Path(slug): Path<String>,
    headers: HeaderMap,
) -> Result<Response, Failure> {
    let member = async {
        let identity = visit.identity().await?;
        allow_if(identity.viewing(visit.portal()).is_none())?;
        let member = Member::check(visit.portal(), identity, CompanyKey::Slug(&slug)).await?;
        allow_if(!member.is_staff() || member.holds(Permission::OpenProtectedApps)).map(|()| member)
    };
    let wanted =
        headers.get("x-forwarded-uri").and_then(|uri| uri.to_str().ok()).unwrap_or_default();
    let next_step = match member.await {
        Ok(member) => {
            return Ok(identity_headers(member.identity()?.user(), &member).into_response());
        }
        Err(Error::Unauthenticated) => paths::login_url(Panel::Company, wanted),
        Err(Error::SecondFactorMissing | Error::SecondFactorUnenrolled) => {
            paths::second_factor_url(wanted)
        }
        Err(Error::Unverified) => paths::VERIFICATION_PROMPT.to_owned(),
        Err(Error::IncompleteProfile) => paths::COMPLETE_PROFILE.to_owned(),
        Err(Error::NotFound) => return Err(Error::Forbidden.into()),
        Err(error) => return Err(error.into()),
    };
    let location = visit.portal().config().public_url.link(&next_step);
    Ok((StatusCode::UNAUTHORIZED, [(header::LOCATION, location)]).into_response())
}

/// Every header is always set and never empty, so that it overrides one that a client has forged.
fn identity_headers(user: &user::Model, member: &Member) -> [(&'static str, String); 6] {
    let company = member.company();
    [
        ("x-anteroom-user-id", user.id.to_string()),
        ("x-anteroom-email", user.handle()),
        ("x-anteroom-name", user.display_name()),
        ("x-anteroom-company-id", company.id.to_string()),
        ("x-anteroom-company", company.slug.clone()),
        (
            "x-anteroom-role",
            member.role().as_ref().map_or_else(|| "portal_admin".to_owned(), Role::to_string),
        ),
    ]
    .map(|(name, value)| (name, utf8_percent_encode(&value, ESCAPED).to_string()))
}
