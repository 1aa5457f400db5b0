use base64::{Engine, prelude::BASE64_STANDARD};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;

use super::Message;
use crate::Secret;

const SECRET_PREFIX: &str = "whsec_";

pub fn generate_secret() -> Secret {
    Secret::new(format!("{SECRET_PREFIX}{}", BASE64_STANDARD.encode(rand::random::<[u8; 32]>())))
}

/// Returns the message's signature, or `None` if the secret is malformed.
pub fn sign(secret: &Secret, Message { id, unix_seconds, body }: Message<'_>) -> Option<String> {
    let encoded = secret.expose().strip_prefix(SECRET_PREFIX)?;
    let key = BASE64_STANDARD.decode(encoded).ok().filter(|key| !key.is_empty())?;
    let mac = Hmac::<Sha256>::new_from_slice(&key).ok()?;
    let tag = mac.chain_update(format!("{id}.{unix_seconds}.")).chain_update(body).finalize();
    Some(format!("v1,{}", BASE64_STANDARD.encode(tag.into_bytes())))
}
