//! Signing an ID token, and reading one that a client sends back as a hint.

use std::time::Duration;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::Timestamp;
use entity::{ClientId, GrantId, UserId, oidc_grant};
use jsonwebtoken::{Algorithm, DecodingKey, Header, Validation};
use platform::{Portal, Result};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use crate::keys;

/// Also that of an access token. It is short because a client learns that a user has lost access
/// only when it refreshes.
pub(crate) const LIFETIME: Duration = Duration::from_mins(10);

#[derive(Serialize)]
struct Payload<'a> {
    iss: &'a str,
    aud: ClientId,
    sid: GrantId,
    iat: i64,
    exp: i64,
    auth_time: i64,
    at_hash: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    nonce: Option<&'a str>,
    #[serde(flatten)]
    user: &'a Map<String, Value>,
}

pub(crate) async fn sign(
    portal: &Portal,
    grant: &oidc_grant::Model,
    user: &Map<String, Value>,
    access_token: &str,
) -> Result<String> {
    let ((id, key), now) = (keys::current(portal).await?, portal.now());
    let left_half: Vec<u8> = Sha256::digest(access_token).into_iter().take(16).collect();
    let payload = Payload {
        iss: portal.config().public_url.origin(),
        aud: grant.client_id,
        sid: grant.id,
        iat: seconds(now),
        exp: seconds(now + LIFETIME),
        auth_time: seconds(grant.authenticated_at),
        at_hash: BASE64_URL_SAFE_NO_PAD.encode(left_half),
        nonce: grant.nonce.as_deref(),
        user,
    };
    let header = Header { kid: Some(id.to_string()), ..Header::new(Algorithm::RS256) };
    Ok(jsonwebtoken::encode(&header, &payload, &key).map_err(anyhow::Error::from)?)
}

pub(crate) fn seconds(at: Timestamp) -> i64 {
    at.millis().div_euclid(1000)
}

#[derive(Debug, Clone, Copy, Deserialize)]
pub(crate) struct Hint {
    pub sub: UserId,
    pub aud: ClientId,
    pub sid: GrantId,
}

/// `None` unless this portal signed the token. An expired one is still a valid hint.
pub(crate) async fn read_hint(portal: &Portal, token: &str) -> Result<Option<Hint>> {
    let id = jsonwebtoken::decode_header(token).ok().and_then(|header| header.kid?.parse().ok());
    let Some(key) = keys::all(portal).await?.into_iter().find(|key| Some(key.id) == id) else {
        return Ok(None);
    };
    let mut validation = Validation::new(Algorithm::RS256);
    (validation.validate_exp, validation.validate_aud) = (false, false);
    validation.set_issuer(&[portal.config().public_url.origin()]);
    let key = DecodingKey::from_rsa_raw_components(&key.modulus, &key.exponent);
    Ok(jsonwebtoken::decode(token, &key, &validation).ok().map(|token| token.claims))
}
