use reqwest::Method;
use serde_json::json;
use testkit::{PDF, PORTAL_ADMIN, application, fields, without_send_limits};

use super::{Erp, values};
use crate::client::{Server, send};

#[tokio::test]
async fn a_program_designs_the_form_applies_and_decides() {
    let server = Server::with("", |config| {
        without_send_limits(config);
        config.require_approval = true;
    })
    .await;
    server.admin(PORTAL_ADMIN).await;
    let erp = Erp::new(&server, "owner").await;
    let form = json!({ "tax_id": "required", "questions": [
        { "key": "channels", "label": "Channels", "type": "choices", "options": ["Web", "=Fair"], "required": true },
        { "key": "shops", "label": "Shops", "type": "number", "show_if": { "field": "channels", "equals": "=Fair" } },
        { "key": "licence", "label": "Licence", "type": "file" },
    ] });
    let stored = send(erp.request(Method::PUT, "application-form").json(&form)).await.json();
    assert_eq!(send(erp.request(Method::PUT, "application-form")).await.status, 422);
    assert_eq!(send(server.get("/api/v1/application-form")).await.json(), stored);
    let again = send(erp.request(Method::PUT, "application-form").json(&stored)).await;
    assert_eq!(again.json(), stored);

    let checked =
        server.api("tax-ids/check", &json!({ "country_code": "CA", "tax_id": "12345 6782" })).await;
    assert_eq!(checked.json()["tax_id"], "123456782");
    let mut body = json!(application("Newco", "a@newco.example").with("tax_id", "12345 6782"));
    let refused = server.api("registrations", &body).await;
    assert_eq!(refused.status, 422);
    assert!(
        refused.text.contains(r#""answers.channels""#)
            && refused.text.contains("“Channels” is required."),
        "{refused:?}"
    );
    let file = send(server.post("/api/v1/uploads?name=licence.pdf").body(PDF)).await.json();
    body["answers"] = json!({ "channels": ["=Fair"], "shops": 3, "licence": file["file"] });
    assert_eq!(server.api("registrations", &body).await.status, 201);
    let token = fields([("token", &server.mail().await.token())]);
    server.browser().post("verification/confirm", &token).await;

    let path = format!(
        "registrations/{}",
        values(&erp.get("registrations?stage=awaiting_approval").await, "id")[0]
    );
    let document = erp.get(&path).await["documents"][0]["id"].as_str().unwrap().to_owned();
    assert_eq!(
        send(erp.request(Method::GET, &format!("documents/{document}"))).await.text.as_bytes(),
        PDF
    );
    let asked = erp.post(&format!("{path}/ask"), json!({ "message": "Since when?" })).await;
    assert_eq!(asked.json()["stage"], "awaiting_reply");
    let approved = erp
        .post(
            &format!("{path}/approve"),
            json!({ "payment_terms_id": "net-7", "order_review": true }),
        )
        .await;
    assert_eq!(erp.post(&format!("{path}/reject"), json!({ "reason": "Late" })).await.status, 409);

    let company = format!("companies/{}", approved.json()["company_id"].as_str().unwrap());
    let answers = &erp.get(&company).await["answers"];
    assert_eq!((&answers["channels"], &answers["shops"]), (&json!(["=Fair"]), &json!(3)));
    let location = &erp.get(&format!("{company}/locations")).await["items"][0];
    assert_eq!(
        ["payment_terms_id", "tax_id", "order_review"].map(|it| &location[it]),
        [&json!("net-7"), &json!("123456782"), &json!(true)]
    );

    send(erp.request(Method::PUT, "application-form").json(&json!({}))).await;
    server.mails().await;
    let mut panel = server.signed_in(PORTAL_ADMIN).await;
    for list in ["companies", "registrations"] {
        let export = panel.get(&format!("/admin/{list}.csv?stage=any")).await.text;
        assert!(
            export.contains("channels") && export.contains("123456782,'=Fair,3,licence.pdf"),
            "{export}"
        );
    }
}

#[tokio::test]
async fn the_page_grows_no_faster_than_a_chain_of_conditions() {
    let (server, mut sizes) = (Server::with_companies().await, Vec::new());
    let options: Vec<String> = (0..20).map(|it| format!("Option {it}")).collect();
    for length in [10, 30, 50] {
        let question = |index: u8| {
            let show_if = (index > 10)
                .then(|| json!({ "field": format!("q{}", index - 1), "equals": options }));
            json!({ "key": format!("q{index}"), "label": "Which?", "type": "choices", "options": options, "show_if": show_if })
        };
        server
            .design_form(
                json!({ "questions": (10..10 + length).map(question).collect::<Vec<_>>() }),
            )
            .await;
        sizes.push(send(server.get("/app/register")).await.text.len());
    }
    assert!(sizes[2] - sizes[1] < (sizes[1] - sizes[0]) * 11 / 10, "{sizes:?}");
}
