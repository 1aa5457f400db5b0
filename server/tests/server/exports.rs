use accounts::{
    admin::manage::{self, Action},
    profile,
};
use testkit::{BOSS, NORTH_BUYER, PORTAL_ADMIN, fields};

use crate::client::Server;

#[tokio::test]
async fn an_export_follows_the_filters_and_keeps_formulas_as_text() {
    let server = Server::start().await;
    server.populate().await;
    let name = fields([("first_name", "=1+1"), ("last_name", "Say \"hi\", Zoë")]);
    profile::update(&server.portal, &server.identity(BOSS).await, &name.parse()).await.unwrap();
    let mut browser = server.browser();
    browser.log_in(PORTAL_ADMIN).await;

    let export = browser.get("/admin/users.csv?q=zoe").await;
    let rows: Vec<&str> = export.text.lines().skip(1).collect();
    let id = server.user(BOSS).await.id;
    assert_eq!(
        rows,
        [format!(
            "{id},{BOSS},'=1+1,\"Say \"\"hi\"\", Zoë\",,company,active,Acme,2030-01-01T00:00:00Z"
        )]
    );
    assert_eq!(export.header("content-disposition"), "attachment; filename=\"users.csv\"");
}

#[tokio::test]
async fn no_admin_page_or_export_shows_a_code_or_link() {
    let server = Server::start().await;
    server.populate().await;
    let mut browser = server.browser();
    browser.log_in(PORTAL_ADMIN).await;
    let (code, token) = (
        server.code(BOSS).await,
        server.apply(&testkit::application("Newco", "new@example.com")).await,
    );
    for list in ["activity", "mail", "activity.csv", "mail.csv"] {
        let page = browser.get(&format!("/admin/{list}")).await.text;
        let words: Vec<&str> = page.split(|c: char| !c.is_alphanumeric()).collect();
        assert!(
            page.contains("new@example.com")
                && !words.contains(&code.as_str())
                && !page.contains(&token),
            "{list}"
        );
    }
}

#[tokio::test]
async fn a_bad_filter_is_named_on_the_page() {
    let server = Server::start().await;
    server.populate().await;
    let mut browser = server.browser();
    browser.log_in(PORTAL_ADMIN).await;
    let page = browser.get("/admin/activity?from=yesterday&kind=nonsense&page=99999999999").await;
    assert!(
        page.text.contains("From must be a date")
            && page.text.contains("Event must be one of the listed choices")
    );
}

#[tokio::test]
async fn the_audit_export_names_an_erased_user_by_their_label() {
    let server = Server::with_companies().await;
    let (admin, id) = (server.portal_admin().await, server.user(NORTH_BUYER).await.id);
    manage::apply(&server.portal, &admin, id, Action::Erase).await.unwrap();
    let mut browser = server.signed_in(PORTAL_ADMIN).await;
    let export = browser.get("/admin/activity.csv?kind=user_erased").await.text;
    let cells = format!(",erased-{},{PORTAL_ADMIN},", id.to_string().split_at(28).1);
    assert!(export.contains(&cells), "{export}");
}
