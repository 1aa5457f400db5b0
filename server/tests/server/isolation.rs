//! Changes reach open browsers and tokens on their very next request, and tabs keep their company.

use accounts::{
    admin::manage::{self, Action},
    companies::{self, invitations, team},
};
use entity::company::Status;
use serde_json::{Value, json};
use testkit::{BOSS, MANAGER, PORTAL_ADMIN, RIVAL, fields, without_send_limits};

use crate::client::{Server, send};

async fn populated() -> Server {
    let server = Server::with("", without_send_limits).await;
    server.populate().await;
    server
}

#[tokio::test]
async fn removal_demotion_disabling_and_suspension_act_on_the_next_request() {
    for (change, expected) in [
        ("remove", (404, 404)),
        ("demote", (403, 200)),
        ("disable", (303, 401)),
        ("suspend", (403, 403)),
    ] {
        let server = populated().await;
        let (overseer, id) = (server.in_acme(PORTAL_ADMIN).await, server.user(MANAGER).await.id);
        let (mut browser, token) = (server.browser(), server.token(MANAGER).await);
        browser.log_in(MANAGER).await;
        let api = || {
            send(
                server
                    .get(&format!("/api/v1/companies/{}", overseer.company().id))
                    .bearer_auth(token.expose()),
            )
        };
        assert_eq!(
            (browser.get("/app/acme/team/invite").await.status, api().await.json()["role"].take()),
            (200, json!("location_admin"))
        );

        match change {
            "remove" => team::remove(&server.portal, &overseer, id).await,
            "demote" => {
                team::change(
                    &server.portal,
                    &overseer,
                    id,
                    &server.assignment("buyer", &["North"]).await.parse(),
                )
                .await
            }
            "disable" => {
                manage::apply(&server.portal, &server.portal_admin().await, id, Action::Disable)
                    .await
            }
            _ => companies::status::set(&server.portal, &overseer, Status::Suspended).await,
        }
        .unwrap();
        let answer = api().await;
        assert_eq!(
            (browser.get("/app/acme/team/invite").await.status, answer.status),
            expected,
            "{change}"
        );
        assert_ne!(answer.json()["role"], "location_admin");
    }
}

#[tokio::test]
async fn a_form_writes_to_its_own_company_and_login_opens_the_last_one_used() {
    let server = populated().await;
    server.members(&format!("{BOSS},Zenith,company_admin")).await;
    let mut browser = server.browser();
    browser.log_in(BOSS).await;
    let page = browser.get("/app/acme/details").await.text;
    assert!(
        page.contains(r#"name="company" value="acme""#)
            && page.contains(r#"href="/app/zenith/details""#)
    );

    browser.get("/app/zenith").await;
    browser
        .post(
            "signed-in/company/rename",
            &fields([("company", "acme"), ("company_name", "Renamed")]),
        )
        .await;
    let names = companies::of_user(&server.portal, &server.identity(BOSS).await).await.unwrap();
    assert_eq!(
        names.iter().map(|(company, _)| company.name.as_str()).collect::<Vec<_>>(),
        ["Renamed", "Zenith"]
    );

    let mut later = server.browser();
    later.log_in(BOSS).await;
    assert_eq!(later.get("/app").await.location(), "/app/zenith");
}

#[tokio::test]
async fn an_invitation_survives_a_switch_of_account_and_the_login() {
    let server = populated().await;
    let offer = server.assignment("buyer", &["North"]).await.with("email", "guest@example.com");
    invitations::invite(&server.portal, &server.in_acme(BOSS).await, &offer.parse()).await.unwrap();
    let path = server.mail().await.link().replace("http://localhost:3000", "");
    let mut browser = server.browser();
    browser.log_in(RIVAL).await;
    let mismatch = browser.get(&path).await.text;
    assert!(
        mismatch.contains("Switch account")
            && !mismatch.contains("Acme")
            && !mismatch.contains("guest@")
    );

    let login_page = browser.post("signed-in/sign-out", &fields([("next", &path)])).await;
    assert_eq!(login_page.location(), browser.get(&path).await.location());
    assert_eq!(
        browser
            .log_in_with(fields([("email", "guest@example.com"), ("next", &path)]))
            .await
            .location(),
        path
    );
    let accepted = browser
        .post("signed-in/invitation/accept", &fields([("id", path.rsplit('/').next().unwrap())]))
        .await;
    assert!(browser.get(accepted.location()).await.text.contains("Switch company, now Acme"));
}

#[tokio::test]
async fn a_company_s_lists_are_read_by_cursor() {
    let server = populated().await;
    let (base, token) = (
        format!("/api/v1/companies/{}", server.in_acme(BOSS).await.company().id),
        server.token(BOSS).await,
    );
    let get = async |rest: &str| {
        send(server.get(&format!("{base}{rest}")).bearer_auth(token.expose())).await.json()
    };
    let first = get("/members?limit=3").await;
    let second =
        get(&format!("/members?limit=3&cursor={}", first["next_cursor"].as_str().unwrap())).await;
    assert_eq!(
        (first["items"].as_array().unwrap().len(), &second["next_cursor"]),
        (3, &Value::Null)
    );
    assert_eq!(
        second["items"],
        json!([{
            "id": server.user("south@acme.example").await.id, "email": "south@acme.example", "first_name": null, "last_name": null,
            "status": "active", "role": "buyer", "location_ids": [server.location_id("South").await], "all_locations": false, "shopify_id": null, "shopify_customer_id": null,
            "is_main_contact": false,
        }])
    );
    assert_eq!(get("/locations").await["items"][1]["name"], "South");
    assert_eq!(
        get("/locations?limit=0&cursor=x").await["error"]["fields"].as_object().unwrap().len(),
        2
    );
}
