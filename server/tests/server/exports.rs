use accounts::{
    admin::manage::{self, Action},
    companies::status,
    profile,
};
use entity::company::Status;
use import::{Counts, Options};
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

#[tokio::test]
async fn the_exports_of_users_and_companies_import_again_without_a_change() {
    let server = Server::with_companies().await;
    let (portal, admin) = (&server.portal, server.portal_admin().await);
    let book = format!(
        "account number,company,tags,rep,customer since,email,first name\n\
         007,\"=Smith, Jones; Co\",\"vip,cafe\",{PORTAL_ADMIN},2019-01-31,smith@example.com,=1+1\n\
         8,Gone,,,,gone@example.com,Gus\n9,Nobody Yet,,,,,"
    );
    assert!(import::run(portal, book.into(), &Options::for_companies()).await.unwrap().is_clean());
    server.members(&format!("{NORTH_BUYER},Rival,buyer,Abroad\n{BOSS},Gone,buyer,Gone")).await;
    status::set(portal, &server.member(PORTAL_ADMIN, "gone").await, Status::Archived)
        .await
        .unwrap();
    let loner = fields([
        ("email", "loner@example.com"),
        ("type", "company"),
        ("first_name", "Lo"),
        ("last_name", "Ner"),
    ]);
    manage::create(portal, &admin, &loner.parse()).await.unwrap();
    server.mails().await;
    let mut browser = server.signed_in(PORTAL_ADMIN).await;

    let updating = Options { update: true, ..Options::for_companies() };
    let creating = Options { create_companies: true, ..Options::default() };
    for (list, options, named) in [
        ("users.csv", &Options::default(), "loner@example.com"),
        ("users.csv", &creating, PORTAL_ADMIN),
        ("companies.csv", &updating, "Nobody Yet"),
        ("companies.csv?status=archived", &updating, "Gone"),
    ] {
        let export = browser.get(&format!("/admin/{list}")).await.text;
        assert!(export.contains(named), "{export}");
        let report = import::run(portal, export.clone().into(), options).await.unwrap();
        assert!(report.is_clean() && report.rows > 0, "{export}\n{report:#?}");
        assert_eq!(
            (report.counts, report.differences),
            (Counts::default(), Vec::new()),
            "{export}"
        );
    }
    assert!(server.mails().await.is_empty());
}
