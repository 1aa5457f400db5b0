use std::ops::{Deref, DerefMut};

use platform::config::{Config, S3};
use serde_json::json;

/// All the settings in one value, named as in the settings file.
#[derive(Clone, Default)]
pub struct TestConfig {
    pub platform: Config,
    pub shopify: shopify_sync::Settings,
    pub webhooks: webhooks::Settings,
    /// VIES is off unless a test names a double.
    pub vies_url: Option<String>,
}

impl Deref for TestConfig {
    type Target = Config;

    fn deref(&self) -> &Config {
        &self.platform
    }
}

impl DerefMut for TestConfig {
    fn deref_mut(&mut self) -> &mut Config {
        &mut self.platform
    }
}

/// The bucket on the server that `TEST_S3_URL` names, as `tools/throwaway` sets it up.
pub(crate) fn s3() -> S3 {
    let Ok(url) = std::env::var("TEST_S3_URL") else { return S3::default() };
    let settings = json!({
        "bucket": "anteroom", "endpoint": url, "access_key_id": "throwaway", "secret_access_key": "throwaway",
    });
    serde_json::from_value(settings).unwrap()
}
