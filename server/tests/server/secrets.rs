//! After every flow, no database, log or webhook holds a code, token or password.

use std::{fs, sync::Arc};

use accounts::login::link::{self, Delivery};
use entity::oidc_key;
use platform::Operator;
use sea_orm::EntityTrait;
use tempfile::NamedTempFile;
use testkit::{
    BOSS, MOBILE, PASSWORD, Receiver, application, fields, new_password, texting,
    without_send_limits,
};
use tracing_subscriber::fmt::format::FmtSpan;
use webhooks::endpoints;

use crate::{
    client::{Browser, Server, send},
    oidc::app::App,
};

const NEW_PASSWORD: &str = "ledger mango copper drizzle";
const WRONG_PASSWORD: &str = "mistyped plum tractor viola";
const WEAK_PASSWORD: &str = "tiny secret";

struct Watch<'a> {
    server: &'a Server,
    secrets: Vec<String>,
}

impl Watch<'_> {
    /// The next mail, whose code and token are watched for from now on.
    async fn mail(&mut self) -> testkit::Mail {
        let mail = self.server.mail().await;
        if mail.subject.contains("code") {
            self.secrets.push(mail.code());
        }
        if mail.text.contains("token=") {
            self.secrets.extend(mail.token().rsplit('.').next().map(str::to_owned));
        }
        mail
    }

    /// Posts a form that has to lead to `page`.
    async fn step(
        &mut self,
        browser: &mut Browser<'_>,
        form: &str,
        fields: domain::Fields,
        page: &str,
    ) {
        let answer = browser.post(form, &fields.with("_page", "/refused")).await;
        assert!(answer.location().starts_with(page), "{form}: {answer:?}");
        self.secrets.extend(browser.cookies.values().cloned());
    }

    async fn registration_and_code(&mut self, browser: &mut Browser<'_>) {
        self.step(browser, "register", application("Acme", BOSS), "/app/login").await;
        let token = self.mail().await.token();
        self.step(browser, "verification/confirm", fields([("token", &token)]), "/app").await;
        self.step(browser, "login/request", fields([("email", BOSS)]), "/app/login").await;
        let code = self.mail().await.code();
        self.step(browser, "login/verify", fields([("email", BOSS), ("code", &code)]), "/app")
            .await;
    }

    async fn passwords(&mut self, browser: &mut Browser<'_>) {
        self.step(browser, "security/set-password", new_password(WEAK_PASSWORD), "/refused").await;
        browser.post("check/password", &new_password(PASSWORD)).await;
        self.step(browser, "security/set-password", new_password(PASSWORD), "/account/security")
            .await;
        self.mail().await;
        for (password, page) in [(WRONG_PASSWORD, "/refused"), (PASSWORD, "/app")] {
            self.step(
                browser,
                "login/password",
                fields([("email", BOSS), ("password", password)]),
                page,
            )
            .await;
        }
        let granted = self
            .server
            .api("auth/login", &fields([("email", BOSS), ("password", PASSWORD)]))
            .await
            .json();
        let token = granted["token"].as_str().unwrap();
        assert_eq!(send(self.server.get("/api/v1/me").bearer_auth(token)).await.status, 200);
        self.secrets.push(token.to_owned());
    }

    async fn link_with_step_up(&mut self, browser: &mut Browser<'_>) {
        link::issue(
            &self.server.portal,
            &Operator,
            Delivery::Sent,
            &fields([("email", BOSS)]).parse(),
        )
        .await
        .unwrap();
        let token = self.mail().await.token();
        assert_eq!(browser.get(&format!("/login/magic?token={token}")).await.status, 200);
        self.step(browser, "login/link", fields([("token", &token)]), "/login/magic/code").await;
        let code = self.mail().await.code();
        self.step(browser, "login/step-up/verify", fields([("code", &code)]), "/app").await;
    }

    async fn texts(&mut self, browser: &mut Browser<'_>, gateway: &Receiver) {
        let number = fields([("mobile", MOBILE)]);
        for (flow, code_page, last_page) in
            [("enrol", "/account", "/app/profile"), ("login", "/app/login", "/app")]
        {
            self.step(browser, &format!("{flow}/request"), number.clone(), code_page).await;
            let code = gateway.text(self.server).await.code();
            self.step(
                browser,
                &format!("{flow}/verify"),
                number.clone().with("code", &code),
                last_page,
            )
            .await;
            self.secrets.push(code);
        }
        self.mail().await;
    }

    async fn single_sign_on(&mut self, browser: &mut Browser<'_>) {
        let app = App::register(self.server, &[]).await;
        let code = app.code(browser, &[]).await;
        let tokens = app.redeem(&code, &[]).await.tokens();
        assert!(app.accepts(&tokens).await);
        browser.get(&app.url(&[("id_token_hint", &tokens.id)])).await.returned("code");

        // The end of the signing key is private. It could be stored as bytes, or as JSON.
        let stored = oidc_key::Entity::find().one(&self.server.db).await.unwrap().unwrap();
        let key: Vec<u8> = self.server.key.open(&stored.sealed_key).unwrap();
        let private = &key[key.len() - 128..];
        self.secrets.push(String::from_utf8_lossy(private).chars().skip(4).take(64).collect());
        self.secrets.push(serde_json::to_string(private).unwrap().replace(['[', ']'], ""));
        self.secrets.extend([app.secret, code, tokens.access, tokens.refresh, tokens.id]);
    }

    /// It is told of all that follows.
    async fn webhook(&mut self, receiver: &Receiver) {
        self.server.admin(testkit::PORTAL_ADMIN).await;
        let (portal, admin) = (&self.server.portal, self.server.portal_admin().await);
        let topics = [
            "code_requested",
            "code_verified",
            "login_succeeded",
            "login_failed",
            "link",
            "registration",
        ];
        let ticked: domain::Fields =
            topics.map(|it| (format!("topics.{it}"), "true")).into_iter().collect();
        let endpoint = endpoints::add(portal, &admin, &ticked.with("url", &receiver.url).parse())
            .await
            .unwrap();
        self.secrets.push(
            endpoints::secret(portal, &admin, &endpoint).unwrap().expose().replace("whsec_", ""),
        );
    }

    async fn reset(&mut self, browser: &mut Browser<'_>) {
        self.step(browser, "recover/request", fields([("email", BOSS)]), "/recover/code").await;
        let code = self.mail().await.code();
        self.step(
            browser,
            "recover/verify",
            fields([("email", BOSS), ("code", &code)]),
            "/recover/reset",
        )
        .await;
        self.step(browser, "recover/reset", new_password(NEW_PASSWORD), "/app/login").await;
        self.mail().await;
    }
}

/// On one thread, so that the server's every task logs to this test's subscriber.
#[tokio::test]
async fn no_flow_leaves_a_secret_in_the_database_or_the_log() {
    // With only one subscriber alive, tracing switches off for good any log line that another test's
    // thread reaches first.
    let _second = tracing::Dispatch::new(tracing::subscriber::NoSubscriber::new());
    let log = NamedTempFile::new().unwrap();
    let subscriber = tracing_subscriber::fmt()
        .with_max_level(tracing::Level::TRACE)
        .with_span_events(FmtSpan::NEW);
    let _guard = tracing::subscriber::set_default(
        subscriber.with_writer(Arc::new(log.reopen().unwrap())).finish(),
    );
    let (gateway, receiver) = (Receiver::start().await, Receiver::start().await);
    let server = Server::with("", |config| {
        texting(config, &gateway);
        config.webhooks.allow_private = true;
        without_send_limits(config);
        config.links.step_up = true;
        // Six digits would turn up by chance.
        config.codes.digits = 10.try_into().unwrap();
    })
    .await;
    let secrets = [PASSWORD, NEW_PASSWORD, WRONG_PASSWORD, WEAK_PASSWORD].map(str::to_owned).into();
    let (mut watch, mut browser) = (Watch { server: &server, secrets }, server.browser());
    watch.webhook(&receiver).await;
    watch.registration_and_code(&mut browser).await;
    watch.passwords(&mut browser).await;
    watch.single_sign_on(&mut browser).await;
    watch.texts(&mut browser, &gateway).await;
    watch.link_with_step_up(&mut server.browser()).await;
    watch.reset(&mut server.browser()).await;

    // The write-ahead log still has the rows that were deleted, such as each mail's job.
    let files = fs::read_dir(server.folder()).unwrap().map(|entry| entry.unwrap().path());
    let read = |path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
    let (database, log) = (files.map(read).collect::<String>(), read(log.path().to_owned()));
    assert!(database.contains(BOSS) && log.contains("TRACE") && watch.secrets.len() > 15);
    let told = format!("{:?}", receiver.take());
    assert!(told.contains("code.verified"));
    for secret in &watch.secrets {
        assert!(!told.contains(secret), "a webhook holds {secret}");
        assert!(!database.contains(secret), "the database holds {secret}");
        for spelling in [secret.clone(), secret.replace(' ', "+")] {
            assert_eq!(log.lines().find(|line| line.contains(&spelling)), None);
        }
    }
}
