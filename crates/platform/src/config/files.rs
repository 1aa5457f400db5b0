//! The S3-compatible storage for uploaded files. Without it, they are kept in the data folder.

use outbound::Secret;
use serde::Deserialize;
use url::Url;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct S3 {
    pub bucket: Option<String>,
    /// Left out for Amazon's own.
    pub endpoint: Option<Url>,
    pub region: Option<String>,
    pub access_key_id: Option<String>,
    pub secret_access_key: Option<Secret>,
}
