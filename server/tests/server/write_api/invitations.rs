//! Inviting people, many at a time.

use accounts::admin::manage::{self, Action};
use reqwest::Method;
use serde_json::json;
use testkit::{BOSS, HOUR, MINUTE, PORTAL_ADMIN, Receiver, fields};

use super::{Erp, values};
use crate::client::{Server, send};

async fn of_acme(server: &Server) -> String {
    format!("companies/{}/invitations", server.company_named("Acme").await.id)
}

#[tokio::test]
async fn invitations_are_sent_once_listed_accepted_and_revoked() {
    let server = Server::with_companies().await;
    let (erp, path) = (Erp::new(&server, "manager").await, of_acme(&server).await);
    let north = server.location_id("North").await;
    let body = json!({ "emails": ["a@example.com", " A@example.com", "b@example.com", BOSS], "role": "location_admin", "location_ids": [north] });
    assert_eq!(
        erp.post(&path, body.clone()).await.json(),
        json!({ "sent": 2, "skipped": [BOSS], "postponed": [], "retry_after_seconds": 0 })
    );
    assert_eq!(erp.post(&path, body).await.json()["sent"], 0);
    assert_eq!(server.mails().await.len(), 2);

    let first = erp.get(&format!("{path}?limit=1")).await;
    let rest = erp.get(&format!("{path}?cursor={}", first["next_cursor"].as_str().unwrap())).await;
    assert_eq!(
        [values(&first, "email"), values(&rest, "email")],
        [["a@example.com"], ["b@example.com"]]
    );
    assert_eq!(first["items"][0]["location_ids"], json!([north]));

    let acceptance = fields([("id", &values(&first, "id")[0]), ("first_name", "Ada")]);
    let mut invitee = server.browser();
    invitee.log_in_with(fields([("email", "a@example.com")])).await;
    invitee.post("signed-in/invitation/accept", &acceptance).await;
    let joined = server.in_acme("a@example.com").await;
    assert!(joined.manages_location(north) && !joined.runs_company());

    let id = &values(&rest, "id")[0];
    let under_rival = format!("companies/{}/invitations", server.company_named("Rival").await.id);
    for (list, status) in [(&under_rival, 404), (&path, 204), (&path, 404)] {
        assert_eq!(send(erp.request(Method::DELETE, &format!("{list}/{id}"))).await.status, status);
    }
    assert_eq!(erp.get(&path).await["items"], json!([]));
}

#[tokio::test]
async fn a_wrong_field_is_named_and_nobody_is_invited() {
    let server = Server::with_companies().await;
    let (erp, path) = (Erp::new(&server, "manager").await, of_acme(&server).await);
    let too_many: Vec<String> = (0..501).map(|it| format!("{it}@example.com")).collect();
    for (body, field, words) in [
        (json!({ "all_locations": true }), "emails", "required"),
        (json!({ "emails": [" "], "all_locations": true }), "emails", "required"),
        (
            json!({ "emails": ["a@example.com", "nobody"], "all_locations": true }),
            "emails",
            "nobody",
        ),
        (json!({ "emails": too_many, "all_locations": true }), "emails", "500"),
        (json!({ "emails": ["a@example.com"] }), "location_ids", "location"),
    ] {
        let refused = erp.post(&path, body).await.json();
        assert!(refused["error"]["fields"][field].to_string().contains(words), "{refused}");
    }
    assert!(server.mails().await.is_empty());
}

#[tokio::test]
async fn addresses_past_the_hourly_limit_are_postponed_and_can_be_sent_later() {
    let server = Server::with_companies().await;
    let (erp, path) = (Erp::new(&server, "manager").await, of_acme(&server).await);
    server.stop_workers().await;
    let emails: Vec<String> = (0..101).map(|it| format!("{it}@example.com")).collect();
    let body = json!({ "emails": emails, "all_locations": true });
    assert_eq!(
        erp.post(&path, body.clone()).await.json(),
        json!({ "sent": 100, "skipped": [], "postponed": ["100@example.com"], "retry_after_seconds": 3600 })
    );
    server.clock.advance(HOUR);
    assert_eq!(erp.post(&path, body).await.json()["sent"], 1);
}

#[tokio::test]
async fn what_a_reps_key_sent_is_withdrawn_with_the_rep_and_other_invitations_stay() {
    let server = Server::with_companies().await;
    server.staff("rep@portal.example", "rep").await;
    server.set_rep("acme", "rep@portal.example").await;
    let key = server.api_key(fields([("role", "rep"), ("rep", "rep@portal.example")])).await;
    let (erp, path) = (Erp::new(&server, "manager").await, of_acme(&server).await);
    for (sender, email) in [(&Erp(&server, key), "a@example.com"), (&erp, "b@example.com")] {
        let body = json!({ "emails": [email], "role": "company_admin" });
        assert_eq!(sender.post(&path, body).await.json()["sent"], 1);
    }
    assert_eq!(server.mails().await.len(), 2);
    let (admin, rep) = (server.portal_admin().await, server.user("rep@portal.example").await);
    manage::apply(&server.portal, &admin, rep.id, Action::Disable).await.unwrap();
    assert_eq!(values(&erp.get(&path).await, "email"), ["b@example.com"]);
}

#[tokio::test]
async fn sending_and_revoking_have_webhooks() {
    let receiver = Receiver::start().await;
    let server = Server::with("", |config| config.webhooks.allow_private = true).await;
    server.admin(PORTAL_ADMIN).await;
    let erp = Erp::new(&server, "manager").await;
    let endpoint = fields([("url", &receiver.url), ("topics.administration", "true")]);
    webhooks::endpoints::add(&server.portal, &server.portal_admin().await, &endpoint.parse())
        .await
        .unwrap();
    let path = format!("{}/invitations", erp.create("Newco").await);
    erp.post(&path, json!({ "emails": ["a@example.com"] })).await;
    let id = values(&erp.get(&path).await, "id").remove(0);
    send(erp.request(Method::DELETE, &format!("{path}/{id}"))).await;
    server.settle().await;
    let posted: Vec<_> = receiver.take().iter().map(testkit::Posted::json).collect();
    for kind in ["invitation.sent", "invitation.revoked"] {
        let data = &posted.iter().find(|it| it["type"] == kind).unwrap()["data"];
        assert_eq!([&data["email"], &data["company"]["name"]], ["a@example.com", "Newco"]);
    }
}

#[tokio::test]
async fn nobody_is_invited_to_a_company_that_they_could_not_join() {
    let server = Server::with_companies().await;
    let (erp, path) = (Erp::new(&server, "manager").await, of_acme(&server).await);
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let body = |email| json!({ "emails": [email], "role": "company_admin" });
    erp.post(&path, body("earlier@example.com")).await;
    server.mail().await;
    server.clock.advance(5 * MINUTE);
    let form = fields([("company", "acme"), ("email", "a@example.com"), ("role", "company_admin")])
        .with("id", &values(&erp.get(&path).await, "id")[0]);

    for change in ["suspend", "archive"] {
        erp.post(&path.replace("invitations", change), json!({})).await;
        for refused in [
            erp.post(&path, body("a@example.com")).await,
            owner.post_hydrated("signed-in/invitation/send", &form).await,
            owner.post_hydrated("signed-in/invitation/resend", &form).await,
        ] {
            assert!(refused.status == 409 && refused.text.contains("Restore it"), "{refused:?}");
        }
        assert!(!owner.get("/admin/companies/acme").await.text.contains("/team/invite"));
    }
    assert!(server.mails().await.is_empty());
    erp.post(&path.replace("invitations", "restore"), json!({})).await;
    assert!(owner.get("/admin/companies/acme").await.text.contains("/team/invite"));
    assert_eq!(erp.post(&path, body("a@example.com")).await.json()["sent"], 1);
}
