//! An authorization request that has been checked. While its user signs in it travels encrypted in
//! the URL, so a stranger's request stores nothing and any tab can finish it.

use std::time::Duration;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::{ReturnPath, Timestamp};
use entity::{ClientId, UserId, oidc_client};
use platform::{Portal, Result};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{
    ErrorCode, Parameters, ProtocolError, paths,
    scope::{Scope, Scopes},
};

const LIFETIME: Duration = Duration::from_hours(2);
/// For `state` and `nonce` together, so that the request fits into a `ReturnPath`.
const MAX_ECHOED_BYTES: usize = 1024;
const CHALLENGE_BYTES: usize = 32;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Request {
    pub client: ClientId,
    /// A short hash of the redirect URI, which may be too long to carry.
    redirect: String,
    pub scopes: Scopes,
    pub state: Option<String>,
    pub nonce: Option<String>,
    pub challenge: Option<String>,
    /// A sign-in from this moment or before is too old.
    pub stale_at: Option<Timestamp>,
    /// The user whom `id_token_hint` names.
    pub user: Option<UserId>,
    expires_at: Timestamp,
}

/// What the parameter `prompt` asks for. Clients are the merchant's own, so there is no consent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Prompt {
    IfNeeded,
    None,
    Login,
    SelectAccount,
}

impl Prompt {
    pub fn parse(parameters: &Parameters) -> Result<Self, ProtocolError> {
        let words: Vec<&str> = parameters.get("prompt").unwrap_or_default().split(' ').collect();
        Ok(match words.as_slice() {
            ["none"] => Self::None,
            _ if words.contains(&"none") => {
                return Err(ErrorCode::InvalidRequest.because("`prompt=none` must stand alone."));
            }
            _ if words.contains(&"select_account") => Self::SelectAccount,
            _ if words.contains(&"login") => Self::Login,
            _ => Self::IfNeeded,
        })
    }
}

impl Request {
    pub fn parse(
        client: &oidc_client::Model,
        redirect_uri: &str,
        parameters: &Parameters,
        now: Timestamp,
    ) -> Result<Self, ProtocolError> {
        require_code_flow(parameters)?;
        let scopes = Scopes::parse(parameters.get("scope").unwrap_or_default());
        if !scopes.has(Scope::Openid) {
            return Err(ErrorCode::InvalidScope.because("`scope` must include `openid`."));
        }
        let [state, nonce] = ["state", "nonce"].map(|it| parameters.get(it).map(str::to_owned));
        check_echoed([&state, &nonce].into_iter().flatten())?;
        let max_age = parameters.get("max_age").map(str::parse).transpose();
        let max_age = max_age
            .map_err(|_| ErrorCode::InvalidRequest.because("`max_age` must be whole seconds."))?;
        let stale_at = match Prompt::parse(parameters)? {
            Prompt::Login if !client.reuses_session => Some(now),
            _ => max_age.map(|seconds| now - Duration::from_secs(seconds)),
        };
        Ok(Self {
            client: client.id,
            redirect: short_hash(redirect_uri),
            scopes,
            state,
            nonce,
            challenge: challenge(parameters)?,
            stale_at,
            user: None,
            expires_at: now + LIFETIME,
        })
    }

    /// `None` if it is no longer registered.
    pub fn redirect_uri<'a>(&self, client: &'a oidc_client::Model) -> Option<&'a str> {
        client.redirect_uris.0.iter().map(String::as_str).find(|it| short_hash(it) == self.redirect)
    }

    /// The page that goes on with the request.
    pub fn path(&self, portal: &Portal) -> Result<String> {
        let sealed = BASE64_URL_SAFE_NO_PAD.encode(portal.key().seal(self)?);
        Ok(format!("{}?request={sealed}", paths::RESUME))
    }

    /// The reverse of [`Self::path`]. `None` for any other page, and once the request has expired.
    pub fn of_path(portal: &Portal, path: &ReturnPath) -> Option<Self> {
        let query = path.as_str().strip_prefix(paths::RESUME)?.strip_prefix('?')?;
        let sealed = Parameters::parse(query.as_bytes());
        let sealed = BASE64_URL_SAFE_NO_PAD.decode(sealed.get("request")?).ok()?;
        portal.key().open::<Self>(&sealed).ok().filter(|it| portal.now() < it.expires_at)
    }
}

fn require_code_flow(parameters: &Parameters) -> Result<(), ProtocolError> {
    parameters.require_unique()?;
    Err(match parameters.get("response_type") {
        _ if parameters.has("request") => {
            ErrorCode::RequestNotSupported.because("Request objects are not supported.")
        }
        _ if parameters.has("request_uri") => {
            ErrorCode::RequestUriNotSupported.because("Request objects are not supported.")
        }
        _ if parameters.get("response_mode").is_some_and(|mode| mode != "query") => {
            ErrorCode::InvalidRequest.because("`response_mode` must be `query`.")
        }
        Some("code") => return Ok(()),
        Some(_) => ErrorCode::UnsupportedResponseType.because("`response_type` must be `code`."),
        None => ErrorCode::InvalidRequest.because("`response_type` is missing."),
    })
}

fn check_echoed<'a>(values: impl Iterator<Item = &'a String> + Clone) -> Result<(), ProtocolError> {
    // These two are escaped in JSON, and so take two bytes.
    let length = |value: &String| value.len() + value.matches(['"', '\\']).count();
    let reason = if values.clone().any(|value| value.contains(char::is_control)) {
        "`state` and `nonce` must have no control characters."
    } else if values.map(length).sum::<usize>() > MAX_ECHOED_BYTES {
        "`state` and `nonce` together must have at most 1024 bytes."
    } else {
        return Ok(());
    };
    Err(ErrorCode::InvalidRequest.because(reason))
}

fn challenge(parameters: &Parameters) -> Result<Option<String>, ProtocolError> {
    let is_hash =
        |it| BASE64_URL_SAFE_NO_PAD.decode(it).is_ok_and(|it| it.len() == CHALLENGE_BYTES);
    match ["code_challenge", "code_challenge_method"].map(|name| parameters.get(name)) {
        [None, None] => Ok(None),
        [Some(challenge), Some("S256")] if is_hash(challenge) => Ok(Some(challenge.to_owned())),
        _ => Err(ErrorCode::InvalidRequest
            .because("PKCE needs a `code_challenge` with `code_challenge_method=S256`.")),
    }
}

fn short_hash(uri: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(uri).into_iter().take(12).collect::<Vec<_>>())
}
