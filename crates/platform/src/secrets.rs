//! Tokens, and the key that keeps stored secrets unreadable.

use std::fmt;

use anyhow::{Context, anyhow, ensure};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305, aead::Aead};
use hmac::{Hmac, Mac};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use sha2::{Digest, Sha256};

const MIN_KEY_CHARS: usize = 32;
const NONCE_BYTES: usize = 24;
const API_KEY_PREFIX: &str = "anteroomkey_";

/// A bearer secret. Only its hash is stored.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Token(String);

impl Token {
    /// 256 random bits, safe in a URL or a cookie.
    pub fn generate() -> Self {
        Self(BASE64_URL_SAFE_NO_PAD.encode(rand::random::<[u8; 32]>()))
    }

    /// The prefix lets secret scanners recognise a leaked one.
    pub fn generate_for_api() -> Self {
        Self(format!("anteroom_{}", Self::generate().0))
    }

    pub fn generate_api_key() -> Self {
        Self(format!("{API_KEY_PREFIX}{}", Self::generate().0))
    }

    pub fn is_api_key(&self) -> bool {
        self.0.starts_with(API_KEY_PREFIX)
    }

    pub fn presented(text: &str) -> Self {
        Self(text.to_owned())
    }

    pub fn expose(&self) -> &str {
        &self.0
    }

    pub fn hash(&self) -> Vec<u8> {
        Sha256::digest(&self.0).to_vec()
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Token(..)")
    }
}

/// The installation's secret key. It is kept outside the database, so a copy of the database alone
/// reveals no secrets.
#[derive(Clone)]
pub struct AppKey {
    mac: Hmac<Sha256>,
    cipher: XChaCha20Poly1305,
}

impl AppKey {
    pub fn new(secret: &str) -> anyhow::Result<Self> {
        ensure!(
            secret.chars().count() >= MIN_KEY_CHARS,
            "the key must have at least {MIN_KEY_CHARS} characters"
        );
        let mac = Hmac::new_from_slice(secret.as_bytes())?;
        let cipher = XChaCha20Poly1305::new_from_slice(&digest(&mac, "encryption-key", &[]))?;
        Ok(Self { mac, cipher })
    }

    /// A keyed hash (HMAC), for values so guessable that a plain hash could be brute-forced.
    /// Different `purpose`s give unrelated hashes.
    pub fn digest(&self, purpose: &str, parts: &[&str]) -> Vec<u8> {
        digest(&self.mac, purpose, parts)
    }

    /// What a database stores to recognise this key.
    pub(crate) fn check_value(&self) -> Vec<u8> {
        self.digest(db::schema::KEY_CHECK, &[])
    }

    /// Encrypts a value that must be read back.
    pub fn seal(&self, value: &impl Serialize) -> anyhow::Result<Vec<u8>> {
        self.encrypt(&serde_json::to_vec(value)?)
    }

    pub fn open<T: DeserializeOwned>(&self, sealed: &[u8]) -> anyhow::Result<T> {
        // Serde's own message could quote the secret.
        serde_json::from_slice(&self.decrypt(sealed)?)
            .map_err(|_| anyhow!("sealed data has an unknown shape"))
    }

    pub fn reseal(&self, sealed: &[u8], under: &Self) -> anyhow::Result<Vec<u8>> {
        under.encrypt(&self.decrypt(sealed)?)
    }

    fn encrypt(&self, plain: &[u8]) -> anyhow::Result<Vec<u8>> {
        let nonce: [u8; NONCE_BYTES] = rand::random();
        let sealed =
            self.cipher.encrypt(&nonce.into(), plain).map_err(|_| anyhow!("encryption failed"))?;
        Ok([nonce.as_slice(), &sealed].concat())
    }

    pub(crate) fn decrypt(&self, sealed: &[u8]) -> anyhow::Result<Vec<u8>> {
        let (nonce, sealed) =
            sealed.split_first_chunk::<NONCE_BYTES>().context("sealed data is cut short")?;
        self.cipher.decrypt(nonce.into(), sealed).map_err(|_| anyhow!("sealed data is damaged"))
    }
}

fn digest(keyed: &Hmac<Sha256>, purpose: &str, parts: &[&str]) -> Vec<u8> {
    let mut mac = keyed.clone();
    for part in [purpose].iter().chain(parts) {
        mac.update(&(part.len() as u64).to_be_bytes());
        mac.update(part.as_bytes());
    }
    mac.finalize().into_bytes().to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(letter: &str) -> AppKey {
        AppKey::new(&letter.repeat(32)).unwrap()
    }

    #[test]
    fn sealed_data_opens_only_whole_and_with_its_key() {
        let mut sealed = key("a").seal(&"012345").unwrap();
        assert_eq!(key("a").open::<String>(&sealed).unwrap(), "012345");
        assert!(key("b").open::<String>(&sealed).is_err());
        sealed[NONCE_BYTES] ^= 1;
        assert!(key("a").open::<String>(&sealed).is_err());
    }

    #[test]
    fn digests_keep_their_parts_apart() {
        assert_ne!(key("a").digest("p", &["ab", "c"]), key("a").digest("p", &["a", "bc"]));
    }
}
