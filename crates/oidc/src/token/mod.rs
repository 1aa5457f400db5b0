//! The endpoints that a client's server calls: token, userinfo and revocation.

mod access_token;
mod client_auth;
mod lookup;

use std::time::Duration;

use accounts::access::{AuthState, CompanyPolicy};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use entity::{event::Kind, oidc_client, oidc_grant, user};
use platform::{Caller, Portal, secrets::Token};
use serde::Serialize;
use serde_json::{Map, Value};

pub(crate) use self::lookup::by_id as find_grant;
use self::{access_token::AccessToken, client_auth::authenticate};
use crate::{
    ErrorCode, Parameters, ProtocolError, admission, claims, clients, grants, id_token,
    scope::Scopes,
};

type Result<T> = std::result::Result<T, ProtocolError>;

const CODE_LIFETIME: Duration = Duration::from_mins(1);
/// How long a spent code is remembered. The rest allows for differences between the nodes' clocks.
const SPENT_FOR: Duration = Duration::from_mins(10);
/// How long the answer to a replayed code waits for the revocation, which then goes on by itself.
const REVOCATION_WAIT: Duration = Duration::from_millis(500);

/// A request by a client's server.
pub struct Call<'a> {
    pub caller: &'a Caller,
    /// The `Authorization` header.
    pub authorization: Option<&'a str>,
    pub parameters: &'a Parameters,
}

#[derive(Serialize)]
pub struct Tokens {
    access_token: String,
    token_type: &'static str,
    expires_in: u64,
    /// It is never rotated: a reply that is lost at a client's deadline would end the session.
    refresh_token: Token,
    id_token: String,
    scope: String,
}

pub async fn exchange(portal: &Portal, call: &Call<'_>) -> Result<Tokens> {
    let client = authenticate(portal, call).await?;
    match call.parameters.get("grant_type") {
        Some("authorization_code") => redeem(portal, call, &client).await,
        Some("refresh_token") => refresh(portal, call.parameters, &client).await,
        Some(_) => Err(ErrorCode::UnsupportedGrantType.because("This grant is not supported.")),
        None => Err(ErrorCode::InvalidRequest.because("`grant_type` is missing.")),
    }
}

async fn redeem(portal: &Portal, call: &Call<'_>, client: &oidc_client::Model) -> Result<Tokens> {
    let code = call.parameters.get("code").map(Token::presented);
    let code = code.ok_or(ErrorCode::InvalidRequest.because("`code` is missing."))?;
    let invalid = |reason| ErrorCode::InvalidGrant.because(reason);
    let found = lookup::by_code(portal, &code).await?.filter(|it| it.0.client_id == client.id);
    let (grant, user) = found.ok_or(invalid("The code is unknown, or is another client's."))?;
    if call.parameters.get("redirect_uri") != Some(&grant.redirect_uri) {
        return Err(invalid("`redirect_uri` is not the one that the code was issued for."));
    }
    let verifier = call.parameters.get("code_verifier").map(Token::presented);
    if verifier.map(|it| BASE64_URL_SAFE_NO_PAD.encode(it.hash())) != grant.code_challenge {
        return Err(invalid("`code_verifier` does not fit the request's `code_challenge`."));
    }
    let is_replay = !portal.spend_once(&code, grant.created_at + SPENT_FOR).await?;
    if is_replay || portal.now() >= grant.created_at + CODE_LIFETIME {
        // Someone else may have used it, so the tokens that it gave must end.
        let kind = if is_replay { Kind::CodeReplayed } else { Kind::ApplicationSignedOut };
        let (portal, caller) = (portal.clone(), call.caller.clone());
        let revocation = tokio::spawn(async move {
            if let Err(error) = grants::revoke(&portal, &caller, (&grant, &user), kind).await {
                tracing::error!(%error, "cannot revoke the tokens of a replayed code");
            }
        });
        _ = tokio::time::timeout(REVOCATION_WAIT, revocation).await;
        return Err(invalid("The code has expired or has been used."));
    }
    let scopes = Scopes::parse(&grant.scope);
    issue(portal, client, (&grant, user), scopes, grants::refresh_token_for(portal, &code)).await
}

async fn refresh(
    portal: &Portal,
    parameters: &Parameters,
    client: &oidc_client::Model,
) -> Result<Tokens> {
    let token = parameters.get("refresh_token").map(Token::presented);
    let token = token.ok_or(ErrorCode::InvalidRequest.because("`refresh_token` is missing."))?;
    let found = lookup::by_refresh_token(portal, &token).await?;
    let (grant, user) = found
        .filter(|(grant, _)| grant.client_id == client.id)
        .ok_or(ErrorCode::InvalidGrant.because("The refresh token is unknown or has ended."))?;
    let granted = Scopes::parse(&grant.scope);
    let scopes = parameters.get("scope").map_or_else(|| granted.clone(), Scopes::parse);
    if !scopes.is_within(&granted) {
        return Err(ErrorCode::InvalidScope.because("`scope` asks for more than was granted."));
    }
    issue(portal, client, (&oidc_grant::Model { nonce: None, ..grant }, user), scopes, token).await
}

async fn issue(
    portal: &Portal,
    client: &oidc_client::Model,
    (grant, user): (&oidc_grant::Model, user::Model),
    scopes: Scopes,
    refresh_token: Token,
) -> Result<Tokens> {
    let claims = claims_if_admitted(portal, client, (grant, user), &scopes).await?;
    let claims = claims.ok_or(ErrorCode::InvalidGrant.because("The user has no access now."))?;
    let (scope, expires_at) = (scopes.to_string(), portal.now() + id_token::LIFETIME);
    let access_token = AccessToken { grant: grant.id, scopes, expires_at }.seal(portal)?;
    Ok(Tokens {
        id_token: id_token::sign(portal, grant, &claims, &access_token).await?,
        access_token,
        token_type: "Bearer",
        expires_in: id_token::LIFETIME.as_secs(),
        refresh_token,
        scope,
    })
}

/// Applies today's rules, so that a suspension or a new need for a second factor also binds the
/// grants that exist.
async fn claims_if_admitted(
    portal: &Portal,
    client: &oidc_client::Model,
    (grant, user): (&oidc_grant::Model, user::Model),
    scopes: &Scopes,
) -> platform::Result<Option<Map<String, Value>>> {
    let state =
        AuthState::of_user(portal, CompanyPolicy::LookUp, &user, grant.has_second_factor).await?;
    match admission::admit(portal, client, scopes, user).await? {
        Ok(admitted) if state == AuthState::Full => {
            claims::of(portal, &admitted, scopes).await.map(Some)
        }
        _ => Ok(None),
    }
}

pub async fn userinfo(portal: &Portal, call: &Call<'_>) -> Result<Map<String, Value>> {
    let in_header = client_auth::credentials(call.authorization, "bearer");
    let token = match (in_header, call.parameters.get("access_token")) {
        (Some(_), Some(_)) => {
            return Err(ErrorCode::InvalidRequest.because("Send the access token only once."));
        }
        (one, other) => one.or(other).and_then(|token| AccessToken::open(portal, token)),
    };
    let invalid = ErrorCode::InvalidToken.because("The access token is unknown or has ended.");
    let token = token.filter(|it| portal.now() < it.expires_at).ok_or(invalid)?;
    let (grant, user) = lookup::by_id(portal, token.grant).await?.ok_or(invalid)?;
    let client = clients::find(portal, Some(grant.client_id)).await?.ok_or(invalid)?;
    claims_if_admitted(portal, &client, (&grant, user), &token.scopes).await?.ok_or(invalid)
}

/// Either kind of token ends its whole grant. An unknown one is no error (RFC 7009, 2.2).
pub async fn revoke(portal: &Portal, call: &Call<'_>) -> Result<()> {
    let client = authenticate(portal, call).await?;
    let token = call.parameters.get("token");
    let token = token.ok_or(ErrorCode::InvalidRequest.because("`token` is missing."))?;
    let found = match AccessToken::open(portal, token) {
        Some(access) => lookup::by_id(portal, access.grant).await?,
        None => lookup::by_refresh_token(portal, &Token::presented(token)).await?,
    };
    if let Some((grant, user)) = found.filter(|(grant, _)| grant.client_id == client.id) {
        grants::revoke(portal, call.caller, (&grant, &user), Kind::ApplicationSignedOut).await?;
    }
    Ok(())
}
