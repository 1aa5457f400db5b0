//! The settings that the merchant decides. They are stored in the database, and a value in the
//! settings file or the environment wins over the stored one.

use domain::TaxId;
use i18n::TimeZone;
use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use strum::IntoEnumIterator;

use crate::{
    Result,
    config::{Config, Methods, Notifications, SettingKey},
    installation_values,
};

/// The installation value that holds them, as one JSON object with a member for each key.
pub const STORED: &str = "settings";

/// The values in force. Their JSON has the shape of the settings file.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Settings {
    pub require_approval: bool,
    /// Where buyers go to order.
    pub shop_url: Option<String>,
    pub time_zone: TimeZone,
    /// The merchant's own, which VIES needs in order to give proof of a check.
    pub vat_number: Option<TaxId>,
    pub methods: Methods,
    pub second_factor: SecondFactorPolicy,
    pub notifications: Notifications,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SecondFactorPolicy {
    pub required_of_admins: bool,
}

/// What has been set in the panel or through the API.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Stored(Map<String, Value>);

impl Stored {
    pub async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(installation_values::read(db, STORED).await?.unwrap_or_default())
    }

    pub fn get(&self, key: SettingKey) -> Option<&Value> {
        self.0.get(key.into())
    }

    /// `None` returns the setting to its default.
    pub fn set(&mut self, key: SettingKey, value: Option<Value>) {
        match value {
            Some(value) => self.0.insert(key.to_string(), value),
            None => self.0.remove::<str>(key.into()),
        };
    }
}

impl Settings {
    pub(crate) async fn load(config: &Config, db: &impl ConnectionTrait) -> Result<Self> {
        let mut settings = Self::merge(config, &Stored::load(db).await?);
        // The file may since have switched off the only method that the panel had left on.
        if let Err(error) = settings.methods.check() {
            tracing::warn!(%error, "the sign-in methods that were set in the panel are ignored");
            settings.methods = config.methods.clone();
        }
        Ok(settings)
    }

    pub fn merge(config: &Config, stored: &Stored) -> Self {
        let from_file = Self {
            require_approval: config.require_approval,
            shop_url: config.shop_url.as_ref().map(|url| url.0.to_string()),
            time_zone: config.time_zone.clone(),
            vat_number: config.vat_number.clone(),
            methods: config.methods.clone(),
            second_factor: SecondFactorPolicy {
                required_of_admins: config.second_factor.required_of_admins,
            },
            notifications: config.notifications.clone(),
        };
        let unlocked = SettingKey::iter().filter(|key| !config.locked.contains(key));
        unlocked.fold(from_file, |settings, key| {
            stored.get(key).and_then(|value| settings.with(key, value)).unwrap_or(settings)
        })
    }

    pub fn get(&self, key: SettingKey) -> Value {
        json!(self).pointer(&key.pointer()).cloned().unwrap_or_default()
    }

    fn with(&self, key: SettingKey, value: &Value) -> Option<Self> {
        let mut all = json!(self);
        all.pointer_mut(&key.pointer())?.clone_from(value);
        serde_json::from_value(all)
            .inspect_err(|error| tracing::warn!(%error, "the stored setting `{key}` is ignored"))
            .ok()
    }
}
