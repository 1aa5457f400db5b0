//! The settings, the checklist and the test mail.

use reqwest::Method;
use serde_json::json;
use testkit::{BOSS, MINUTE, PORTAL_ADMIN, application, fields};

use super::{Erp, values};
use crate::client::{Server, send};

#[tokio::test]
async fn settings_change_at_once_and_survive_a_restart_unless_the_file_sets_them() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "owner").await;
    let changed = erp.patch("settings", json!({ "require_approval": true, "time_zone": "asia/tokyo", "notifications": { "application_waiting": true } })).await.json();
    assert_eq!(
        (&changed["require_approval"], &changed["time_zone"]),
        (&json!(true), &json!("Asia/Tokyo"))
    );
    let token = server.apply(&application("Waiting", "a@example.com")).await;
    server.browser().post("verification/confirm", &fields([("token", &token)])).await;
    assert_eq!(server.mail().await.subject, "Waiting waits for approval");
    for wrong in [
        json!({ "time_zone": "Mars/Base" }),
        json!({ "shop_url": "javascript://x" }),
        json!({ "methods": { "admin": { "code": false, "link": false, "password": false } } }),
    ] {
        assert_eq!(erp.patch("settings", wrong).await.status, 422);
    }

    let key = erp.1;
    let world = server
        .into_world()
        .restarted(|config| config.locked = [platform::config::SettingKey::RequireApproval].into())
        .await;
    let server = Server::serving(world, "").await;
    let erp = Erp(&server, key);
    let settings = erp.get("settings").await;
    assert_eq!(
        [&settings["require_approval"], &settings["time_zone"], &settings["locked"]],
        [&json!(false), &json!("Asia/Tokyo"), &json!(["require_approval"])]
    );
    assert_eq!(erp.patch("settings", json!({ "require_approval": true })).await.status, 422);
    assert_eq!(
        erp.patch("settings", json!({ "require_approval": false, "time_zone": null })).await.json()
            ["time_zone"],
        "UTC"
    );
}

#[tokio::test]
async fn a_test_mail_goes_only_to_an_owner_and_ticks_the_checklist_once_it_is_accepted() {
    let server = Server::with_companies().await;
    server.staff("manager@portal.example", "manager").await;
    let erp = Erp::new(&server, "owner").await;
    for email in ["stranger@example.com", BOSS, "manager@portal.example"] {
        let refused = erp.post("settings/test-mail", json!({ "email": email })).await.json();
        assert_eq!(refused["error"]["fields"]["email"], "No active owner has this e-mail address.");
    }
    assert_eq!(erp.post("settings/test-mail", json!({})).await.status, 422);
    let latest = format!("settings/test-mail?email={PORTAL_ADMIN}");
    assert_eq!(erp.get(&latest).await["state"], "none");

    for (reply, state) in [(Some("550 no such box"), "failed"), (None, "accepted")] {
        server.clock.advance(5 * MINUTE);
        server.smtp.refuse_with(reply);
        assert_eq!(
            erp.post("settings/test-mail", json!({ "email": PORTAL_ADMIN })).await.status,
            202
        );
        assert_eq!(server.mails().await.len(), usize::from(reply.is_none()));
        let mail = erp.get(&latest).await;
        assert_eq!(mail["state"], state);
        assert_eq!(mail["reason"].to_string().contains("no such box"), reply.is_some(), "{mail}");
        assert_eq!(erp.get("settings/checklist").await["items"][0]["is_done"], reply.is_none());
    }
}

#[tokio::test]
async fn a_dismissed_checklist_leaves_the_dashboard_but_can_still_be_read() {
    let server = Server::with_companies().await;
    let (erp, mut owner) = (Erp::new(&server, "owner").await, server.signed_in(PORTAL_ADMIN).await);
    assert!(owner.get("/admin").await.text.contains("checklist/dismiss"));
    assert_eq!(send(erp.request(Method::DELETE, "settings/checklist")).await.status, 204);
    assert!(!owner.get("/admin").await.text.contains("checklist/dismiss"));
    assert_eq!(
        values(&erp.get("settings/checklist").await, "step"),
        ["mail", "store", "brand", "approval", "import"]
    );
}
