//! Argon2id with the crate's default costs, which match OWASP ASVS: 19 MiB and two passes.

use anyhow::anyhow;
use argon2::{
    Algorithm, Argon2, Block, Params, Version,
    password_hash::{
        self,
        phc::{Output, ParamsString, PasswordHash, Salt},
    },
};
use domain::Password;
use platform::Result;

const ALGORITHM: Algorithm = Algorithm::Argon2id;
const VERSION: Version = Version::V0x13;

/// Reuses its working memory between hashes. Allocating it for each hash fragments glibc's heap by
/// hundreds of megabytes.
#[derive(Default)]
pub(super) struct Hasher(Vec<Block>);

impl Hasher {
    pub fn hash(&mut self, password: &Password) -> Result<String> {
        let hash =
            self.fresh(password).map_err(|error| anyhow!("cannot hash a password: {error}"))?;
        Ok(hash.to_string())
    }

    /// Returns whether the password matches. With no stored hash it still computes one, so that
    /// timing does not reveal whether the account has a password.
    pub fn matches(&mut self, password: &Password, stored: Option<&str>) -> bool {
        let stored = stored.and_then(|stored| PasswordHash::new(stored).ok());
        let parts = stored.and_then(|it| Some((Params::try_from(&it).ok()?, it.salt?, it.hash?)));
        let Some((params, salt, expected)) = parts else {
            std::hint::black_box(self.fresh(password).is_ok());
            return false;
        };
        // Outputs compare in constant time.
        self.derive(password, &salt, params).is_ok_and(|output| output == expected)
    }

    fn fresh(&mut self, password: &Password) -> password_hash::Result<PasswordHash> {
        let (params, salt) = (Params::default(), Salt::new(&rand::random::<[u8; 16]>())?);
        Ok(PasswordHash {
            algorithm: ALGORITHM.ident(),
            version: Some(VERSION.into()),
            params: ParamsString::try_from(&params)?,
            hash: Some(self.derive(password, &salt, params)?),
            salt: Some(salt),
        })
    }

    fn derive(
        &mut self,
        password: &Password,
        salt: &Salt,
        params: Params,
    ) -> password_hash::Result<Output> {
        let mut output = vec![0; params.output_len().unwrap_or(Params::DEFAULT_OUTPUT_LEN)];
        self.0.resize(params.block_count(), Block::default());
        let (argon2, password) =
            (Argon2::new(ALGORITHM, VERSION, params), password.expose().as_bytes());
        argon2.hash_password_into_with_memory(password, salt, &mut output, &mut self.0)?;
        Ok(Output::new(&output)?)
    }
}

#[cfg(test)]
mod tests {
    use argon2::{PasswordHasher, PasswordVerifier};

    use super::*;

    #[test]
    fn agrees_with_the_crates_own_hashing_whatever_it_hashed_before() {
        let [right, wrong] =
            ["plum tractor", "plum tractors"].map(|it| Password::parse(it).unwrap());
        let (mut hasher, bytes) = (Hasher::default(), right.expose().as_bytes());
        let cheaper = Argon2::new(ALGORITHM, VERSION, Params::new(64, 3, 1, Some(24)).unwrap());
        let theirs = cheaper.hash_password(bytes).unwrap().to_string();
        assert!(!hasher.matches(&right, None) && !hasher.matches(&wrong, Some(&theirs)));
        assert!(hasher.matches(&right, Some(&theirs)));

        let ours = hasher.hash(&right).unwrap();
        Argon2::default().verify_password(bytes, &PasswordHash::new(&ours).unwrap()).unwrap();
        assert_ne!(hasher.hash(&right).unwrap(), ours);
    }
}
