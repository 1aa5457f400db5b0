//! A portal whose texts go to a [`Receiver`].

use accounts::{
    access::Identity,
    login::{self, SessionKind, SignedIn, enrolment},
};
use serde_json::json;

use crate::{Receiver, TestConfig, World, caller, fields};

pub const MOBILE: &str = "+447400123456";
pub const OTHER_MOBILE: &str = "+447400654321";

#[derive(Debug, Clone)]
pub struct Text {
    pub to: String,
    pub body: String,
}

impl Text {
    pub fn code(&self) -> String {
        self.body.split(' ').next().unwrap().to_owned()
    }
}

pub fn texting(config: &mut TestConfig, gateway: &Receiver) {
    config.sms = serde_json::from_value(json!({"driver": "webhook", "url": gateway.url})).unwrap();
}

impl Receiver {
    /// All texts since the last call.
    pub async fn texts(&self, world: &World) -> Vec<Text> {
        world.settle().await;
        let field = |json: &serde_json::Value, name: &str| json[name].as_str().unwrap().to_owned();
        let posted = self.take().into_iter().map(|it| it.json());
        posted.map(|json| Text { to: field(&json, "to"), body: field(&json, "text") }).collect()
    }

    /// The only text since the last call.
    pub async fn text(&self, world: &World) -> Text {
        let [text] = <[Text; 1]>::try_from(self.texts(world).await).unwrap();
        text
    }

    pub async fn sign_in(&self, world: &World, mobile: &str) -> SignedIn {
        let number = fields([("mobile", mobile)]);
        login::request_code(&world.portal, &caller(), None, &number.parse()).await.unwrap();
        let proof = number.with("code", self.text(world).await.code());
        login::verify_code(&world.portal, &caller(), SessionKind::ApiToken, &proof.parse())
            .await
            .unwrap()
    }

    /// Confirms the number for this login's user, and drops the mail that announces it.
    pub async fn enrol(
        &self,
        world: &World,
        identity: &Identity,
        mobile: &str,
    ) -> platform::Result<()> {
        let number = fields([("mobile", mobile)]);
        enrolment::request(&world.portal, identity, &number.parse()).await?;
        enrolment::confirm(
            &world.portal,
            identity,
            &number.with("code", self.text(world).await.code()).parse(),
        )
        .await?;
        world.mails().await;
        Ok(())
    }
}
