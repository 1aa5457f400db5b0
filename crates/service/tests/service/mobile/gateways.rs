//! What the settings and the queue make of a request to each SMS gateway.

use accounts::login;
use testkit::{MINUTE, MOBILE, OTHER_MOBILE, Receiver, World, caller, fields};

use super::request;

#[tokio::test]
async fn a_retried_text_keeps_its_id_and_is_valid_only_as_long_as_its_code() {
    for driver in ["kavenegar", "twilio"] {
        let gateway = Receiver::start().await;
        gateway.fail(503);
        let settings = serde_json::json!({
            "driver": driver, "url": gateway.url, "token": "t", "account_sid": "AC1", "from": "Portal",
            "signup": true,
        });
        let world = World::with(|it| it.sms = serde_json::from_value(settings).unwrap()).await;
        let sent = async |name: &str| -> String {
            world.settle().await;
            let body = gateway.take().remove(0).body;
            let mut fields = url::form_urlencoded::parse(body.as_bytes());
            fields.find(|(field, _)| field == name).unwrap().1.into_owned()
        };
        let ask = async |mobile| {
            let number = fields([("mobile", mobile)]);
            login::request_code(&world.portal, &caller(), None, &number.parse()).await.unwrap();
        };
        ask(MOBILE).await;
        if driver == "twilio" {
            assert_eq!(sent("ValidityPeriod").await, "300");
            world.clock.advance(MINUTE);
            assert_eq!(sent("ValidityPeriod").await, "240");
        } else {
            let id = sent("localid").await;
            world.clock.advance(MINUTE);
            assert_eq!(sent("localid").await, id);
            ask(OTHER_MOBILE).await;
            assert_ne!(sent("localid").await, id);
        }
    }
}

#[tokio::test]
async fn twilio_is_called_with_the_api_key_when_one_is_set() {
    let gateway = Receiver::start().await;
    let settings = serde_json::json!({
        "driver": "twilio", "url": gateway.url, "token": "t", "account_sid": "AC1",
        "api_key_sid": "SK1", "from": "Portal", "signup": true,
    });
    let world = World::with(|it| it.sms = serde_json::from_value(settings).unwrap()).await;
    request(&world, MOBILE).await.unwrap();
    world.settle().await;
    assert_eq!(gateway.take()[0].headers["authorization"], "Basic U0sxOnQ=", "SK1:t");
}
