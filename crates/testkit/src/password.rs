use accounts::login::{SessionKind, SignedIn, password};
use domain::Fields;

use crate::{World, caller, fields};

pub const PASSWORD: &str = "plum tractor viola ninety";

/// The fields that choose a password.
pub fn new_password(password: &str) -> Fields {
    fields([("password", password), ("password_confirmation", password)])
}

impl World {
    /// Signs the user in and sets [`PASSWORD`].
    pub async fn give_password(&self, email: &str) {
        password::set(&self.portal, &self.identity(email).await, &new_password(PASSWORD).parse())
            .await
            .unwrap();
        self.mail().await;
    }

    pub async fn try_password(&self, email: &str, password: &str) -> platform::Result<SignedIn> {
        let proof = fields([("email", email), ("password", password)]);
        password::login(&self.portal, &caller(), SessionKind::ApiToken, &proof.parse()).await
    }
}
