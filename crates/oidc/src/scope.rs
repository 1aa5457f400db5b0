//! The scopes that a client can ask for.

use std::{collections::BTreeSet, fmt};

use serde::{Deserialize, Serialize};

#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::EnumString,
    strum::EnumIter,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Scope {
    Openid,
    Email,
    Profile,
    Phone,
    Address,
    Companies,
    /// It changes nothing, because a refresh token is always issued.
    OfflineAccess,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Scopes(BTreeSet<Scope>);

impl Scopes {
    /// Unknown scopes are left out, as OpenID Connect asks.
    pub fn parse(text: &str) -> Self {
        Self(text.split(' ').filter_map(|it| it.parse().ok()).collect())
    }

    pub fn has(&self, scope: Scope) -> bool {
        self.0.contains(&scope)
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.0.is_subset(&other.0)
    }
}

impl fmt::Display for Scopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(<&str>::from).collect::<Vec<_>>().join(" "))
    }
}
