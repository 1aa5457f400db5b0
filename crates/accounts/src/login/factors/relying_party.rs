//! The portal's side of a WebAuthn ceremony.

use std::time::Duration;

use anyhow::Context;
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::{Required, Timestamp, input};
use platform::{Error, Portal, Result, Rule, Tx, limits, secrets::Token};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;
use webauthn_rs::{Webauthn, WebauthnBuilder};

/// How long a challenge is valid. A login page that offers passkeys may stay open for a while.
const LIFETIME: Duration = Duration::from_mins(15);
pub(super) const REFUSED: Error = Error::Conflict(Rule::PasskeyRefused);

/// What a browser needs to ask its authenticator.
#[derive(Debug)]
pub struct Challenge {
    /// The `publicKey` options, as JSON.
    pub options: String,
    /// The encrypted ceremony state, which the browser posts back. Viewing a login page therefore
    /// stores nothing on the server.
    pub state: String,
}

#[derive(Serialize, Deserialize)]
struct Pending<T> {
    nonce: Token,
    expires_at: Timestamp,
    ceremony: T,
}

input! {
    /// A browser's answer to a challenge.
    pub struct CeremonyInput {
        /// The challenge's own `state`.
        state: Required<String>,
        /// The authenticator's answer, as JSON.
        credential: Required<String>,
    }
}

pub(super) fn open(portal: &Portal) -> anyhow::Result<Webauthn> {
    let (url, brand) = (&portal.config().public_url, portal.brand());
    let origin = url.origin().parse()?;
    let builder =
        WebauthnBuilder::new(url.domain().context("the portal has no host name")?, &origin)?;
    Ok(builder.rp_name(&brand.name).build()?)
}

pub(super) fn challenge(
    portal: &Portal,
    options: &Value,
    ceremony: impl Serialize,
) -> Result<Challenge> {
    let pending =
        Pending { nonce: Token::generate(), expires_at: portal.now() + LIFETIME, ceremony };
    let state = BASE64_URL_SAFE_NO_PAD.encode(portal.key().seal(&pending)?);
    Ok(Challenge { options: options.to_string(), state })
}

pub(super) fn answer<T: DeserializeOwned>(input: &CeremonyInput) -> Result<T> {
    serde_json::from_str(input.credential.raw()).map_err(|_| REFUSED)
}

/// Decrypts the state and spends it, so that it works only once.
pub(super) async fn take_ceremony<T: DeserializeOwned>(
    tx: &Tx<'_>,
    input: &CeremonyInput,
) -> Result<T> {
    let sealed = BASE64_URL_SAFE_NO_PAD.decode(input.state.raw()).map_err(|_| REFUSED)?;
    let pending: Pending<T> = tx.portal.key().open(&sealed).map_err(|_| REFUSED)?;
    let is_fresh = tx.now < pending.expires_at
        && limits::claim_once(tx, pending.nonce.expose(), LIFETIME).await?;
    is_fresh.then_some(pending.ceremony).ok_or(REFUSED)
}
