use accounts::login::{
    link::{self, Delivery},
    password,
};
use entity::login;
use futures_util::future::join_all;
use platform::{Operator, config::Count};
use reqwest::Method;
use tempfile::TempDir;
use testkit::{BOSS, PASSWORD, PORTAL_ADMIN, fields, new_password, without_send_limits};

use crate::{
    cli::run,
    client::{Server, send},
};

async fn server() -> Server {
    let server = Server::with("", |config| {
        without_send_limits(config);
        config.limits.link_redemptions_per_ip_per_minute = Count::of(1000);
    })
    .await;
    server.populate().await;
    server
}

#[tokio::test]
async fn a_scanners_get_and_head_spend_nothing_and_sign_nobody_in() {
    let server = server().await;
    server.browser().post("login/request", &fields([("email", BOSS)])).await;
    let mail = server.mail().await;
    let (path, events) =
        (mail.link().strip_prefix("http://localhost:3000").unwrap(), server.events().await);
    for method in [Method::HEAD, Method::GET, Method::GET] {
        let answer = send(server.request(method, path)).await;
        assert_eq!((answer.status, answer.set_cookies().len()), (200, 0));
        assert_eq!(
            (answer.header("referrer-policy"), answer.header("cache-control")),
            ("strict-origin", "no-store")
        );
    }
    assert_eq!(
        send(server.get(&format!("/forms/login/link?token={}", mail.token()))).await.status,
        405
    );
    assert_eq!((server.count(login::Entity).await, server.events().await), (0, events));

    let (mut browser, form) = (server.browser(), fields([("token", &mail.token())]));
    assert_eq!(browser.post("login/link", &form).await.location(), "/app");
    assert_eq!(browser.get("/app/acme").await.status, 200);
    let mut other = server.browser();
    other.post("login/request", &fields([("email", BOSS)])).await;
    let dead = other.get(path).await;
    assert!(other.get(dead.location()).await.text.contains("That sign-in link was already used"));
    let proof = fields([("email", BOSS), ("code", &server.mail().await.code())]);
    assert_eq!(other.post("login/verify", &proof).await.location(), "/app");
}

#[tokio::test]
async fn an_admins_security_mail_leads_to_the_admin_login() {
    let server = server().await;
    let identity = server.identity(PORTAL_ADMIN).await;
    password::set(&server.portal, &identity, &new_password(PASSWORD).parse()).await.unwrap();
    let path = server.mail().await.link().replace("http://localhost:3000", "");
    assert!(server.browser().get(&path).await.location().starts_with("/admin/login?next="));
}

#[tokio::test]
async fn the_address_of_a_refused_password_goes_along_to_the_reset() {
    let server = server().await;
    let mut browser = server.browser();
    browser.post("login/password", &fields([("email", BOSS), ("password", PASSWORD)])).await;
    assert!(browser.get("/recover/initiate").await.text.contains(&format!("value=\"{BOSS}\"")));
}

#[tokio::test(flavor = "multi_thread")]
async fn fifty_parallel_posts_of_a_three_use_link_give_three_logins() {
    let server = server().await;
    let options = fields([("email", BOSS), ("uses", "3")]);
    link::issue(&server.portal, &Operator, Delivery::Sent, &options.parse()).await.unwrap();
    let form = fields([("token", &server.mail().await.token())]);
    let answers =
        join_all((0..50).map(async |_| server.browser().post("login/link", &form).await)).await;
    let led_to = |page: &str| answers.iter().filter(|answer| answer.location() == page).count();
    assert_eq!((led_to("/app"), led_to("/app/login?link=used")), (3, 47));
    assert_eq!(server.count(login::Entity).await, 3);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_commands_issue_revoke_and_purge_without_a_server() {
    let (folder, smtp) = (TempDir::new().unwrap(), testkit::SmtpServer::start().await);
    let url = smtp.url();
    let anteroom = |args: &[&str]| {
        tokio::task::block_in_place(|| run(&folder, &[("ANTEROOM_SMTP_URL", &url)], args))
    };
    assert!(anteroom(&["link", "test", "a@example.com"]).unwrap_err().contains("no active user"));
    anteroom(&["admin", "create", "a@example.com"]).unwrap();
    assert!(
        anteroom(&["link", "test", "a@example.com", "--ttl", "0"])
            .unwrap_err()
            .contains("from 1 to 43200")
    );

    let printed =
        anteroom(&["link", "test", "A@example.com", "--uses", "2", "--persona", "QA"]).unwrap();
    let (id, secret) = printed
        .strip_prefix("http://localhost:3000/login/magic?token=")
        .unwrap()
        .split_once('.')
        .unwrap();
    assert_eq!((secret.len(), printed.lines().count()), (44, 1));
    assert!(smtp.take().is_empty());
    let printed = anteroom(&["link", "send", "a@example.com", "--ttl", "120"]).unwrap();
    let mail = smtp.take().remove(0);
    assert!(
        mail.text.contains("2 hours") && !printed.contains(mail.token().split_once('.').unwrap().1),
        "{printed}"
    );

    assert_eq!(
        anteroom(&["link", "revoke", &format!("{id}.{secret}")]).unwrap(),
        "Revoked the link for a@example.com.\n"
    );
    assert!(anteroom(&["link", "revoke", "7"]).unwrap_err().contains("no link with the id 7"));
    assert_eq!(anteroom(&["link", "purge"]).unwrap(), "Links deleted: 1\n");
    assert!(anteroom(&["cleanup"]).unwrap().contains("0  expired codes"));
}
