//! Recognising a client by its secret. A secret has 256 random bits, so guesses need no rate limit,
//! and a limit could lock out a store whose calls all come from a few addresses.

use base64::{Engine, prelude::BASE64_STANDARD};
use entity::oidc_client;
use percent_encoding::percent_decode_str;
use platform::{Portal, secrets::Token};

use super::{Call, Result};
use crate::{ErrorCode, clients};

pub(super) async fn authenticate(portal: &Portal, call: &Call<'_>) -> Result<oidc_client::Model> {
    call.parameters.require_unique()?;
    let unknown = ErrorCode::InvalidClient.because("The client id or the secret is wrong.");
    let [id, secret] = ["client_id", "client_secret"].map(|name| call.parameters.get(name));
    let (id, secret) = match (credentials(call.authorization, "basic"), secret) {
        (Some(_), Some(_)) => {
            return Err(ErrorCode::InvalidRequest.because("Send the secret in only one way."));
        }
        (Some(encoded), None) => basic(encoded).filter(|it| id.is_none_or(|id| id == it.0)),
        (None, _) => id.map(str::to_owned).zip(secret.map(str::to_owned)),
    }
    .ok_or(unknown)?;
    let client = clients::find(portal, id.parse().ok()).await?;
    client.filter(|it| it.secret_hash == Token::presented(&secret).hash()).ok_or(unknown)
}

/// What follows the scheme in an `Authorization` header.
pub(super) fn credentials<'a>(header: Option<&'a str>, scheme: &str) -> Option<&'a str> {
    let (name, credentials) = header?.split_once(' ')?;
    name.eq_ignore_ascii_case(scheme).then(|| credentials.trim())
}

/// OAuth has both parts percent-encoded before they are joined (RFC 6749, 2.3.1).
fn basic(encoded: &str) -> Option<(String, String)> {
    let joined = String::from_utf8(BASE64_STANDARD.decode(encoded).ok()?).ok()?;
    let (id, secret) = joined.split_once(':')?;
    Some([id, secret].map(|it| percent_decode_str(it).decode_utf8_lossy().into_owned()).into())
}
