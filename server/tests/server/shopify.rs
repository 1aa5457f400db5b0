use store_double::{ACCESS_TOKEN, CLIENT_ID, CLIENT_SECRET, Fault, Store, Webhook};
use tempfile::TempDir;
use testkit::{BOSS, MINUTE, PORTAL_ADMIN, connected_to, fields};

use crate::{cli, client::Server};

/// Runs `anteroom shopify` with every log line on, and checks that none holds a secret.
fn shopify(folder: &TempDir, store: &Store, secret: &str, args: &[&str]) -> Result<String, String> {
    let url = store.url();
    let variables = [
        ("RUST_LOG", "trace,sea_orm=off,sqlx=off"),
        ("ANTEROOM_SHOPIFY__URL", url.as_str()),
        ("ANTEROOM_SHOPIFY__CLIENT_ID", CLIENT_ID),
        (
            if secret.starts_with("shpat_") {
                "ANTEROOM_SHOPIFY__ACCESS_TOKEN"
            } else {
                "ANTEROOM_SHOPIFY__CLIENT_SECRET"
            },
            secret,
        ),
    ];
    let result = tokio::task::block_in_place(|| {
        cli::run(folder, &variables, &[&["shopify"], args].concat())
    });
    let (Ok(printed) | Err(printed)) = &result;
    assert!(!printed.contains("shpat_") && !printed.contains(secret), "{printed}");
    result
}

#[tokio::test(flavor = "multi_thread")]
async fn check_says_what_is_wrong_and_changes_nothing() {
    let (folder, store) = (TempDir::new().unwrap(), Store::start().await);
    assert!(
        cli::run(&folder, &[], &["shopify", "check"])
            .unwrap_err()
            .contains("No Shopify store is connected")
    );
    let check = |secret| shopify(&folder, &store, secret, &["check"]);
    assert!(
        check(CLIENT_SECRET).unwrap().contains("Connected to Test shop (test-shop.myshopify.com).")
    );
    assert!(check(ACCESS_TOKEN).unwrap().contains("Webhooks need the app's client secret"));
    assert!(check("shpat_revoked").unwrap_err().contains("does not accept the access token"));
    assert!(check("mistyped").unwrap_err().contains("does not accept the client id and secret"));
    store.use_legacy_accounts();
    assert!(check(CLIENT_SECRET).unwrap().contains("legacy customer accounts"));
    store.refuse_grants(Some("app_not_installed"));
    assert!(check(CLIENT_SECRET).unwrap_err().contains("not installed on this store"));
    store.refuse_grants(None);
    store.set_scopes(&["read_customers"]);
    assert!(check(CLIENT_SECRET).unwrap_err().contains("lacks the scope write_customers"));
    assert!(store.calls().iter().all(|call| !call.is_mutation));
}

#[tokio::test(flavor = "multi_thread")]
async fn import_and_sync_work_without_a_server() {
    let (folder, store) = (TempDir::new().unwrap(), Store::start().await);
    store.add_company("Theirs");
    let run = |args: &[&str]| shopify(&folder, &store, CLIENT_SECRET, args);
    let printed = run(&["import"]).unwrap();
    assert!(
        printed.contains("1 of 1 companies") && printed.contains("1  companies imported"),
        "{printed}"
    );

    std::fs::write(
        folder.path().join("a.csv"),
        "email,first_name,last_name,company\na@x.example,A,B,Ours\n",
    )
    .unwrap();
    cli::run(&folder, &[], &["user", "import", "a.csv", "--create-companies", "--verified"])
        .unwrap();
    assert!(run(&["sync"]).unwrap().contains("2  Synced"));
    assert_eq!(store.companies()[1].contacts.len(), 1);
    assert!(run(&["sync", "--company", "nobody"]).is_err());
    store.fail_all(Some(Fault::Status(402)));
    assert!(run(&["sync", "--company", "ours"]).unwrap_err().contains("frozen"));
}

#[tokio::test]
async fn a_webhook_is_taken_over_http_only_with_its_signature() {
    let store = Store::start().await;
    let server = Server::with("", connected_to(&store)).await;
    server.company("Acme", BOSS).await;
    server.settle_syncs().await;
    assert!(
        store
            .subscriptions()
            .iter()
            .all(|(_, uri)| uri == "http://localhost:3000/webhooks/shopify")
    );
    store.rename_company(&store.companies()[0].id, "Acme Ltd");
    let (webhook, url) =
        (store.take_webhooks().pop().unwrap(), format!("{}/webhooks/shopify", server.base));

    assert_eq!(Webhook { hmac: "AAAA".to_owned(), ..webhook.clone() }.deliver(&url).await, 401);
    assert_eq!(webhook.deliver(&url).await, 200);
    server.settle_syncs().await;
    assert_eq!(server.company_named("Acme Ltd").await.slug, "acme");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_doctor_warns_of_unreviewed_credit_until_approval_is_required() {
    let (folder, store) = (TempDir::new().unwrap(), Store::start().await);
    let url = store.url();
    for (approval, warns) in [("false", true), ("true", false)] {
        let variables = [
            ("ANTEROOM_SHOPIFY__URL", url.as_str()),
            ("ANTEROOM_SHOPIFY__ACCESS_TOKEN", ACCESS_TOKEN),
            ("ANTEROOM_REQUIRE_APPROVAL", approval),
        ];
        let printed = tokio::task::block_in_place(|| cli::run(&folder, &variables, &["doctor"]));
        assert_eq!(printed.unwrap().contains("can choose credit terms"), warns);
    }
}

#[tokio::test]
async fn the_panel_says_what_a_suspension_does_in_the_store_and_when_it_has_not_yet() {
    let store = Store::start().await;
    let server = Server::with("", connected_to(&store)).await;
    server.company("Acme", BOSS).await;
    server.admin(PORTAL_ADMIN).await;
    server.settle_syncs().await;
    let (mut browser, details) = (server.browser(), "/admin/companies/acme");
    let user = format!("/admin/users/{}", server.user(BOSS).await.id);
    browser.log_in(PORTAL_ADMIN).await;
    assert!(browser.get("/admin").await.text.contains("can choose credit terms"));
    for page in [details, "/admin/companies/acme/suspend", &user] {
        assert!(browser.get(page).await.text.contains("revoked by the next sync"), "{page}");
    }

    store.fail_all(Some(Fault::ErrorBefore));
    browser
        .post("signed-in/company/status", &fields([("company", "acme"), ("status", "suspended")]))
        .await;
    for is_pending in [true, false] {
        server.settle_syncs().await;
        for page in ["/admin", "/admin/shopify", details, &user] {
            let text = browser.get(page).await.text;
            assert_eq!(text.contains("not yet revoked in Shopify"), is_pending, "{page}");
        }
        store.fail_all(None);
        server.clock.advance(MINUTE);
    }
    assert_eq!(store.companies()[0].contacts[0].roles, []);
}
