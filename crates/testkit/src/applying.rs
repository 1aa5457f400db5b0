//! Designing the registration form, and applying with it.

use applications::{
    documents::{self, Upload},
    form, presets,
};
use domain::{Fields, input::Input};
use entity::{PresetId, RegistrationId, registration};
use futures_util::stream;
use sea_orm::{EntityTrait, QueryOrder};
use serde_json::Value;

use crate::{Mail, World, caller, fields};

pub const PDF: &[u8] = b"%PDF-1.7\nA resale certificate\n%%EOF";

/// An input as the API reads it from a JSON body.
pub fn from_json<T: Input>(body: &Value) -> T {
    T::from_json(body.as_object().unwrap()).unwrap()
}

impl World {
    pub async fn design_form(&self, form: Value) {
        form::replace(&self.portal, &self.portal_admin().await, &from_json(&form)).await.unwrap();
    }

    pub async fn add_preset(&self, preset: Value) -> PresetId {
        let admin = self.portal_admin().await;
        presets::save(&self.portal, &admin, None, &from_json(&preset)).await.unwrap().id
    }

    /// Returns the reference to the file.
    pub async fn upload(&self, name: &str, content: &[u8]) -> platform::Result<String> {
        let upload = Upload { caller: &caller(), user: None, name, post_id: None };
        let chunks = content.chunks(64 * 1024).map(|it| Ok(it.to_vec().into()));
        documents::upload(&self.portal, upload, stream::iter(chunks)).await
    }

    /// Submits an application and confirms it. Returns it with the mail that this set off.
    pub async fn apply_and_confirm(&self, application: &Fields) -> (RegistrationId, Vec<Mail>) {
        let token = fields([("token", &self.apply(application).await)]);
        Box::pin(applications::confirm(&self.portal, &caller(), &token.parse())).await.unwrap();
        let newest = registration::Entity::find().order_by_desc(registration::Column::Id);
        (newest.one(&self.db).await.unwrap().unwrap().id, self.mails().await)
    }

    pub async fn registration(&self, id: RegistrationId) -> registration::Model {
        registration::Entity::find_by_id(id).one(&self.db).await.unwrap().unwrap()
    }
}
