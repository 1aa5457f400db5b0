use std::ops::{Deref, DerefMut};

use platform::config::Config;

/// All the settings in one value, named as in the settings file.
#[derive(Clone, Default)]
pub struct TestConfig {
    pub platform: Config,
    pub shopify: shopify_sync::Settings,
    pub webhooks: webhooks::Settings,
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
