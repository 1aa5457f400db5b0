use accounts::{
    access::AuthState,
    login::{
        self, CodeInput, CodeRequestInput, SessionKind, SignedIn, SignupInput,
        factors::{self, SecondFactorInput},
        password::{self, PasswordLoginInput},
    },
};
use app::web::{Failure, Site};
use axum::{Json, http::StatusCode};
use domain::Ability;
use platform::{clock::rfc3339, secrets::Token};
use serde::Serialize;
use utoipa::ToSchema;

use super::extract::{Bearer, Post};

#[derive(Serialize, ToSchema)]
pub struct Requested {
    #[schema(inline)]
    next: Next,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
enum Next {
    Otp,
    Password,
}

/// Start a login.
///
/// A user who has a password is sent nothing, and the answer is `password`. Otherwise it is `otp`,
/// whether or not the address has an account and so gets a code.
#[utoipa::path(post, path = "/auth/request", request_body = CodeRequestInput, responses(
    (status = 200, body = Requested, description = "What to ask the person for."),
))]
pub async fn request(site: Site, post: Post<CodeRequestInput>) -> Result<Json<Requested>, Failure> {
    let next = match login::request_next(&site.portal, &post.caller, &post.input).await? {
        login::Next::Code => Next::Otp,
        login::Next::Password => Next::Password,
    };
    Ok(Json(Requested { next }))
}

#[derive(Serialize, ToSchema)]
pub struct Granted {
    /// For the header `Authorization: Bearer …`.
    #[schema(value_type = String)]
    token: Token,
    /// Unless it is `ok`, the token is limited and short-lived.
    #[schema(inline)]
    status: Status,
    /// The most that the token can do. It never does more than its owner may at that moment.
    abilities: Vec<Ability>,
    #[schema(format = DateTime)]
    expires_at: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
enum Status {
    Ok,
    PendingVerification,
    PendingProfile,
    PendingSecondFactor,
}

impl From<SignedIn> for Granted {
    fn from(SignedIn { token, auth_state, expires_at, .. }: SignedIn) -> Self {
        let status = match auth_state {
            AuthState::Full => Status::Ok,
            AuthState::PendingVerification => Status::PendingVerification,
            AuthState::PendingProfile => Status::PendingProfile,
            AuthState::PendingSecondFactor | AuthState::PendingEnrolment => {
                Status::PendingSecondFactor
            }
        };
        Self {
            token,
            status,
            abilities: auth_state.abilities().to_vec(),
            expires_at: rfc3339(expires_at),
        }
    }
}

/// Exchange a code for a token.
#[utoipa::path(post, path = "/auth/verify-otp", request_body = CodeInput, responses(
    (status = 200, body = Granted, description = "The code was right."),
    (status = 422, description = "The code is wrong, used, replaced or expired, or other input is wrong."),
    (status = 503, description = "The user's account source does not answer. The code still works."),
))]
pub async fn verify_otp(site: Site, post: Post<CodeInput>) -> Result<Json<Granted>, Failure> {
    let signed_in =
        login::verify_code(&site.portal, &post.caller, SessionKind::ApiToken, &post.input).await?;
    Ok(Json(signed_in.into()))
}

/// Exchange a password for a token.
#[utoipa::path(post, path = "/auth/login", request_body = PasswordLoginInput, responses(
    (status = 200, body = Granted, description = "The password was right."),
    (status = 422, description = "The address or the password is not right."),
    (status = 503, description = "The user's account source does not answer."),
))]
pub async fn log_in(site: Site, post: Post<PasswordLoginInput>) -> Result<Json<Granted>, Failure> {
    let signed_in =
        password::login(&site.portal, &post.caller, SessionKind::ApiToken, &post.input).await?;
    Ok(Json(signed_in.into()))
}

/// Complete the profile after signing up by text.
#[utoipa::path(post, path = "/auth/complete-profile", request_body = SignupInput, security(("bearer" = [])), responses(
    (status = 200, body = Granted, description = "A full token. The limited one has ended."),
    (status = 403, description = "The token is not a `pending_profile` one, or passwords are switched off."),
))]
pub async fn complete_profile(
    site: Site,
    Bearer(identity): Bearer,
    post: Post<SignupInput>,
) -> Result<Json<Granted>, Failure> {
    let signed_in =
        login::complete_profile(&site.portal, &identity, SessionKind::ApiToken, &post.input)
            .await?;
    Ok(Json(signed_in.into()))
}

/// Confirm a login with the second factor.
#[utoipa::path(post, path = "/auth/second-factor", request_body = SecondFactorInput, security(("bearer" = [])), responses(
    (status = 200, body = Granted, description = "A full token. The limited one has ended."),
    (status = 403, description = "The token needs no second factor, or its user has yet to set one up."),
    (status = 422, description = "The code is wrong or was used."),
))]
pub async fn second_factor(
    site: Site,
    Bearer(identity): Bearer,
    post: Post<SecondFactorInput>,
) -> Result<Json<Granted>, Failure> {
    Ok(Json(factors::verify(&site.portal, &identity, &post.input).await?.into()))
}

/// End this token.
#[utoipa::path(post, path = "/auth/logout", security(("bearer" = [])), responses(
    (status = 204, description = "It has ended."),
))]
pub async fn logout(site: Site, Bearer(identity): Bearer) -> Result<StatusCode, Failure> {
    login::sign_out(&site.portal, identity).await?;
    Ok(StatusCode::NO_CONTENT)
}
