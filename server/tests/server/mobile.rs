//! A program's way from an unknown mobile number to a password login.

use platform::config::NationalIds;
use serde_json::{Value, json};
use testkit::{PASSWORD, Receiver, texting};

use crate::client::{Answer, Server, send};

#[tokio::test]
async fn a_program_signs_up_completes_the_profile_and_returns_with_a_password() {
    let gateway = Receiver::start().await;
    let server = Server::with("", |config| {
        texting(config, &gateway);
        (config.sms.signup, config.profile.national_id) = (true, NationalIds::Ir);
        config.phone_region = Some("IR".to_owned().try_into().unwrap());
    })
    .await;
    let token = |granted: &Value| granted["token"].as_str().unwrap().to_owned();
    let get = async |route: &str, token: &str| {
        send(server.get(&format!("/api/v1/{route}")).bearer_auth(token)).await
    };
    let post = async |route: &str, token: &str, body: Value| -> Answer {
        send(server.post(&format!("/api/v1/{route}")).bearer_auth(token).json(&body)).await
    };

    let number = json!({"mobile": "۰۹۱۲ ۱۲۳ ۴۵۶۷"});
    assert_eq!(server.api("auth/request", &number).await.json(), json!({"next": "otp"}));
    let text = gateway.text(&server).await;
    assert_eq!(text.to, "+989121234567");
    let granted = server
        .api("auth/verify-otp", &json!({"mobile": "09121234567", "code": text.code()}))
        .await
        .json();
    let limited = token(&granted);
    let abilities = ["me", "logout", "complete_profile"];
    assert_eq!(
        granted,
        json!({"token": limited, "status": "pending_profile", "abilities": abilities, "expires_at": "2030-01-01T00:30:00Z"})
    );
    assert_eq!(get("me", &limited).await.json()["first_name"], Value::Null);
    let refused = post("me/addresses", &limited, json!({"email": "new@example.com"})).await;
    assert_eq!(
        (refused.status, &refused.json()["error"]["code"]),
        (403, &json!("incomplete_profile"))
    );

    let profile = json!({"first_name": "A", "last_name": "B", "national_id": "0012345679", "password": PASSWORD});
    let granted = post("auth/complete-profile", &limited, profile).await.json();
    assert_eq!((&granted["status"], get("me", &limited).await.status), (&json!("ok"), 401));
    let (full, me) = (token(&granted), get("me", &token(&granted)).await.json());
    assert_eq!(
        me,
        json!({
            "id": me["id"], "email": null, "mobile": "+989121234567", "mobile_confirmed": true,
            "first_name": "A", "last_name": "B", "type": "company", "companies": [],
        })
    );
    assert_eq!(post("me/addresses", &full, json!({"email": "new@example.com"})).await.status, 204);
    let proof = json!({"email": "new@example.com", "code": server.mail().await.code()});
    assert_eq!(post("me/addresses/confirm", &full, proof).await.status, 204);
    assert_eq!(post("auth/logout", &full, json!({})).await.status, 204);
    assert_eq!(get("me", &full).await.status, 401);

    assert_eq!(server.api("auth/request", &number).await.json(), json!({"next": "password"}));
    assert!(gateway.texts(&server).await.is_empty());
    let granted = server
        .api("auth/login", &json!({"mobile": "+989121234567", "password": PASSWORD}))
        .await
        .json();
    assert_eq!(get("me", &token(&granted)).await.json()["email"], "new@example.com");
}
