//! The address and credentials of a store that was connected in the panel. They are stored encrypted.

use entity::installation;
use platform::{Result, Tx};
use sea_orm::{ConnectionTrait, EntityTrait};
use serde::{Deserialize, Serialize};

use crate::settings::{Settings, ShopUrl};

pub(crate) const VALUE_NAME: &str = "shopify-credentials";

/// Stored as JSON under these field names.
#[derive(Serialize, Deserialize)]
pub(crate) struct Credentials {
    pub url: String,
    pub access_token: Option<String>,
    pub client_id: Option<String>,
    pub client_secret: Option<String>,
}

impl Credentials {
    pub async fn load_sealed(db: &impl ConnectionTrait) -> Result<Option<Vec<u8>>> {
        Ok(installation::Entity::find_by_id(VALUE_NAME).one(db).await?.map(|row| row.value))
    }

    pub async fn save(&self, tx: &Tx<'_>) -> Result<()> {
        let row =
            installation::Model { name: VALUE_NAME.to_owned(), value: tx.portal.key().seal(self)? };
        Ok(db::upsert(&tx.db, row).await?)
    }

    /// `settings`, for this store.
    pub fn applied_to(&self, settings: &Settings) -> Settings {
        Settings {
            url: ShopUrl::try_from(self.url.clone()).ok(),
            access_token: self.access_token.clone().map(Into::into),
            client_id: self.client_id.clone(),
            client_secret: self.client_secret.clone().map(Into::into),
            ..settings.clone()
        }
    }
}
