//! Settings and the store, changed in the panel.

use testkit::{MINUTE, PORTAL_ADMIN, fields};

use crate::client::Server;

#[tokio::test]
async fn a_settings_form_in_a_second_tab_saves_only_what_was_changed_in_it() {
    let server = Server::with_companies().await;
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let shown = fields([
        ("_shown_time_zone", "UTC"),
        ("time_zone", "UTC"),
        ("_shown_shop_url", ""),
        ("shop_url", ""),
    ]);
    owner
        .post("signed-in/admin/settings/save", &shown.clone().with("time_zone", "Europe/Paris"))
        .await;
    owner.post("signed-in/admin/settings/save", &shown.with("shop_url", "shop.example")).await;
    let settings = server.portal.settings();
    assert_eq!(
        (settings.time_zone.to_string().as_str(), settings.shop_url.as_deref()),
        ("Europe/Paris", Some("https://shop.example/"))
    );

    owner.post("signed-in/admin/settings/test-mail", &fields([])).await;
    assert_eq!(server.mail().await.recipients, [PORTAL_ADMIN]);
    assert!(owner.get("/admin/settings").await.text.contains("accepted the test mail"));
    server.clock.advance(11 * MINUTE);
    let stale = owner
        .post_hydrated(
            "signed-in/admin/settings/save",
            &fields([("methods.company.password", "false")]),
        )
        .await;
    assert!(stale.status == 409 && server.portal.settings().methods.company.password);
}

#[tokio::test]
async fn a_store_is_connected_imported_and_disconnected_in_the_panel() {
    let (server, store) = (Server::with_companies().await, store_double::Store::start().await);
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let form = fields([
        ("store_url", &store.url()),
        ("client_id", store_double::CLIENT_ID),
        ("client_secret", store_double::CLIENT_SECRET),
        ("_page", "/admin/shopify/connect"),
    ]);
    for (field, value, error) in [
        ("client_secret", "mistyped", "does not accept"),
        ("store_url", "example.com", "myshopify.com address"),
    ] {
        let page = owner
            .submit("signed-in/admin/shopify/connect", &form.clone().with(field, value))
            .await
            .text;
        assert!(
            page.contains(error)
                && !page.contains("mistyped")
                && !page.contains(store_double::CLIENT_SECRET),
            "{page}"
        );
    }
    assert!(
        owner.submit("signed-in/admin/shopify/connect", &form).await.text.contains("is connected")
    );
    server.settle_syncs().await;
    assert!(owner.get("/admin/companies/acme").await.text.contains("Yes. The company is active"));
    assert!(!owner.get("/admin/shopify/connect").await.text.contains(store_double::CLIENT_SECRET));
    let stored = <entity::installation::Entity as sea_orm::EntityTrait>::find()
        .all(&server.db)
        .await
        .unwrap();
    assert!(
        stored
            .iter()
            .all(|it| !String::from_utf8_lossy(&it.value).contains(store_double::CLIENT_SECRET))
    );

    owner.post("signed-in/admin/shopify/import", &fields([])).await;
    server.settle().await;
    assert!(owner.get("/admin/shopify").await.text.contains("New companies: 0. Here already: 2."));
    let server = Server::serving(server.into_world().restarted(|_| {}).await, "").await;
    assert!(accounts::shop::connected(&server.portal).is_some());
    server
        .signed_in(PORTAL_ADMIN)
        .await
        .post("signed-in/admin/shopify/disconnect", &fields([]))
        .await;
    assert!(accounts::shop::connected(&server.portal).is_none());
}

#[tokio::test]
async fn switching_mailed_codes_off_leaves_texted_codes_as_they_are_shown() {
    let server = Server::with_companies().await;
    let form = fields([
        ("_shown_methods.company.code", "true"),
        ("methods.company.code", "false"),
        ("_shown_methods.company.mobile", "true"),
        ("methods.company.mobile", "true"),
    ]);
    server.signed_in(PORTAL_ADMIN).await.post("signed-in/admin/settings/save", &form).await;
    let methods = server.portal.settings().methods.company;
    assert!(!methods.code && methods.takes_mobile());
}
