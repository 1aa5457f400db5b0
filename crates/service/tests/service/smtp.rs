//! Mail through servers that limit, throttle and authenticate as providers do.

use std::time::Duration;

use accounts::companies::invitations;
use base64::{Engine, prelude::BASE64_STANDARD};
use entity::job;
use platform::config::Count;
use sea_orm::EntityTrait;
use serde_json::json;
use testkit::{BOSS, MINUTE, RIVAL, Receiver, SmtpRules, TestConfig, World, fields};

use crate::login::request;

const BUSY: &str = "421 4.7.0 Try again later";

/// On a new process, which has no connection open yet.
async fn world_under(rules: SmtpRules, adjust: impl FnOnce(&mut TestConfig)) -> World {
    let world = Box::pin(World::with_companies()).await;
    world.smtp.follow(rules);
    Box::pin(world.restarted(adjust)).await
}

async fn jobs(world: &World) -> Vec<job::Model> {
    job::Entity::find().all(&world.db).await.unwrap()
}

async fn request_codes(world: &World, count: usize) {
    for _ in 0..count {
        request(world, None, BOSS).await.unwrap();
    }
}

async fn invite(world: &World, emails: impl IntoIterator<Item = String>) {
    let boss = world.in_acme(BOSS).await;
    world.stop_workers().await;
    for email in emails {
        let offer = fields([("email", &email), ("role", "company_admin")]);
        invitations::invite(&world.portal, &boss, &offer.parse()).await.unwrap();
    }
}

/// The clock stands still, so a mail that had to wait for a retry would never arrive.
#[tokio::test]
async fn a_burst_goes_through_three_connections_without_a_retry() {
    for (command, reply) in
        [("", BUSY), ("DATA", "432 4.3.2 Concurrent connections limit exceeded")]
    {
        let world = world_under(SmtpRules::default(), |_| {}).await;
        world.stop_workers().await;
        request_codes(&world, 100).await;
        let connection_limit = Some((3, command, reply));
        world.smtp.follow(SmtpRules { connection_limit, ..SmtpRules::default() });
        let closed = world.smtp.gate.write().await;
        world.start_workers();
        world.until(async || world.smtp.held() > 0 && world.smtp.refusals() > 0).await;
        drop(closed);
        assert_eq!(world.mails().await.len(), 100);
        assert!(world.smtp.refusals() < 50, "{}", world.smtp.refusals());
    }
}

#[tokio::test]
async fn a_code_overtakes_bulk_mail_that_waits_for_a_connection() {
    let world = world_under(SmtpRules::default(), |config| {
        config.smtp.max_connections = Count::of(1);
    })
    .await;
    invite(&world, (0..10).map(|number| format!("guest{number}@example.com"))).await;
    let closed = world.smtp.gate.write().await;
    world.start_workers();
    world.until(async || world.smtp.held() == 1).await;
    request_codes(&world, 1).await;
    let is_code_in_hand = |job: &job::Model| job.lane == job::Lane::Codes && job.attempts == 1;
    world.until(async || jobs(&world).await.iter().any(is_code_in_hand)).await;
    drop(closed);
    let mails = world.mails().await;
    let place = mails.iter().position(|mail| mail.recipients == [BOSS]).unwrap();
    assert!(mails.len() == 11 && place <= 2, "{place}");
}

#[tokio::test]
async fn a_rate_limit_a_quota_or_an_outage_pauses_mail_and_costs_no_attempt() {
    for refusal in [
        ("MAIL", "421 4.4.2 Message submission rate for this client has exceeded the limit"),
        ("DATA", "454 Throttling failure: Maximum sending rate exceeded"),
        ("DATA", "550 5.4.5 Daily user sending limit exceeded"),
        ("RCPT", "550 5.4.5 Daily user sending limit exceeded"),
        ("", BUSY),
    ] {
        let rules = SmtpRules { refusal: Some(refusal), ..SmtpRules::default() };
        let world = world_under(rules, |_| {}).await;
        let is_put_back = |job: &job::Model| job.lease == 0 && job.attempts == 0;
        request_codes(&world, 1).await;
        assert!(world.mails().await.is_empty());
        let job = jobs(&world).await.remove(0);
        assert!(is_put_back(&job) && job.last_error.unwrap().contains(refusal.1.split_at(4).1));

        // One mail tries the server for all that have come meanwhile.
        request_codes(&world, 9).await;
        assert_eq!(world.smtp.refusals(), 1);
        world.clock.advance(MINUTE);
        world
            .until(async || world.smtp.refusals() > 1 && jobs(&world).await.iter().all(is_put_back))
            .await;
        assert_eq!(world.smtp.refusals(), 2);

        world.smtp.follow(SmtpRules::default());
        world.clock.advance(MINUTE);
        assert_eq!(world.mails().await.len(), 10, "{refusal:?}");
    }
}

#[tokio::test]
async fn a_limit_that_one_recipient_keeps_meeting_does_not_keep_other_mail_paused() {
    for reply in ["450 4.7.1 Recipient address rejected: rate limit exceeded", BUSY] {
        let rules = SmtpRules { refused_recipient: Some((RIVAL, reply)), ..SmtpRules::default() };
        let world = world_under(rules, |_| {}).await;
        let boss = world.in_acme(BOSS).await;
        request(&world, None, RIVAL).await.unwrap();
        world.settle().await;
        let offer = fields([("email", "guest@example.com"), ("role", "company_admin")]);
        invitations::invite(&world.portal, &boss, &offer.parse()).await.unwrap();
        let is_put_back = |job: &job::Model| {
            job.lane == job::Lane::Codes && job.lease == 0 && job.run_at > world.portal.now()
        };
        for _ in 0..10 {
            world.clock.advance(Duration::from_secs(1));
            world.until(async || jobs(&world).await.iter().any(is_put_back)).await;
        }
        assert_eq!(world.mail().await.recipients, ["guest@example.com"], "{reply}");
    }
}

#[tokio::test]
async fn it_greets_with_the_public_host_and_sends_from_a_punycode_domain() {
    let sender = Some("Großhandel <portal@münchen.example>");
    let rules = SmtpRules { sender, lacks_smtputf8: true, ..SmtpRules::default() };
    let world = world_under(rules, |config| {
        config.public_url = "https://b2b.example.com:8443".to_owned().try_into().unwrap();
    })
    .await;
    request_codes(&world, 1).await;
    assert_eq!(
        world.mail().await.commands,
        ["EHLO b2b.example.com", "MAIL FROM:<portal@xn--mnchen-3ya.example>"]
    );
}

#[tokio::test]
async fn a_non_ascii_address_fails_at_once_where_the_server_cannot_take_it() {
    let rules = SmtpRules { lacks_smtputf8: true, ..SmtpRules::default() };
    let world = world_under(rules, |_| {}).await;
    invite(&world, ["zoë@example.com", "zoe@münchen.example"].map(str::to_owned)).await;
    world.start_workers();
    assert_eq!(world.mail().await.recipients, ["zoe@xn--mnchen-3ya.example"]);
    let job = jobs(&world).await.remove(0);
    assert!(job.failed_at.is_some() && job.last_error.unwrap().contains("SMTPUTF8"));
}

fn accepting(token: &str) -> SmtpRules {
    let login = format!("user=portal@example.com\x01auth=Bearer {token}\x01\x01");
    let login = Some(format!("AUTH XOAUTH2 {}", BASE64_STANDARD.encode(login)));
    SmtpRules { login, ..SmtpRules::default() }
}

#[tokio::test]
async fn an_oauth_token_is_fetched_once_and_replaced_when_it_is_refused() {
    let issuer = Receiver::start().await;
    let issue = |token| issuer.answer(200, &json!({"access_token": token, "expires_in": 3599}));
    let settings = json!({
        "oauth_token_url": issuer.url, "oauth_client_id": "app", "oauth_client_secret": "s3&cret",
        "oauth_scope": "https://outlook.office365.com/.default",
    });
    let world =
        world_under(accepting("first"), |it| it.smtp = serde_json::from_value(settings).unwrap())
            .await;

    issuer.answer(401, &json!({"error": "invalid_client", "error_description": "s3&cret"}));
    request_codes(&world, 1).await;
    assert!(world.mails().await.is_empty());
    let reason = jobs(&world).await.remove(0).last_error.unwrap();
    assert!(reason.contains("secret is wrong") && !reason.contains("s3&cret"), "{reason}");
    assert_eq!(
        issuer.take()[0].body,
        "grant_type=client_credentials&client_id=app&client_secret=s3%26cret\
         &scope=https%3A%2F%2Foutlook.office365.com%2F.default"
    );

    issue("first");
    world.clock.advance(MINUTE);
    assert_eq!(world.mail().await.commands[1], accepting("first").login.unwrap());
    // A refused recipient costs the connection, so the next mail signs in anew.
    let reconnect = async |token| {
        world.smtp.refuse_with(Some("550 no such mailbox"));
        request_codes(&world, 1).await;
        world.settle().await;
        world.smtp.follow(accepting(token));
        request_codes(&world, 1).await;
        world.settle().await;
        world.clock.advance(MINUTE);
        assert_eq!(world.mail().await.commands[1], accepting(token).login.unwrap());
    };
    issue("second");
    for token in ["first", "second"] {
        reconnect(token).await;
        assert_eq!(issuer.take().len(), 1, "{token}");
    }
}
