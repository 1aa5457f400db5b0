//! Events on their way to other software.

use accounts::{
    access::Admin,
    admin::manage,
    companies::{self, team},
    login::{
        self, SessionKind,
        link::{self, Delivery},
    },
};
use base64::{Engine, prelude::BASE64_STANDARD};
use domain::{Fields, Problem};
use entity::{
    webhook_delivery::{self, State},
    webhook_endpoint::{Model, Topic},
};
use hmac::{Hmac, KeyInit, Mac};
use platform::{
    Operator, Rule, housekeeping,
    secrets::{AppKey, Token},
};
use serde_json::json;
use service::integrations::Integrations;
use strum::IntoEnumIterator;
use testkit::{
    BOSS, HOUR, MINUTE, MOBILE, NORTH_BUYER, Posted, Receiver, World, caller, fields, texting,
    without_send_limits,
};
use webhooks::{
    endpoints::{self, Action, TOPIC_PREFIX},
    log,
};

use crate::{problem, rule};

struct Scene {
    world: World,
    receiver: Receiver,
    gateway: Receiver,
    admin: Admin,
    endpoint: Model,
}

fn subscription(url: &str, topics: impl IntoIterator<Item = Topic>) -> Fields {
    let ticked = topics.into_iter().map(|topic| (format!("{TOPIC_PREFIX}{topic}"), "true"));
    ticked.collect::<Fields>().with("url", url)
}

impl Scene {
    async fn set(topics: impl IntoIterator<Item = Topic>) -> Self {
        let (receiver, gateway) = (Receiver::start().await, Receiver::start().await);
        let world = Box::pin(World::with(|config| {
            without_send_limits(config);
            texting(config, &gateway);
            (config.webhooks.allow_private, config.sms.signup) = (true, true);
        }))
        .await;
        Box::pin(world.populate()).await;
        let admin = Box::pin(world.portal_admin()).await;
        let input = subscription(&receiver.url, topics).parse();
        let endpoint = Box::pin(endpoints::add(&world.portal, &admin, &input)).await.unwrap();
        Self { world, receiver, gateway, admin, endpoint }
    }

    async fn posted(&self) -> Vec<Posted> {
        self.world.settle().await;
        self.receiver.take()
    }

    /// Sorted, as deliveries keep no order.
    async fn types(&self) -> Vec<String> {
        let mut types: Vec<String> = self
            .posted()
            .await
            .iter()
            .map(|it| it.json()["type"].as_str().unwrap().to_owned())
            .collect();
        types.sort();
        types
    }

    async fn log_out(&self, email: &str) {
        login::sign_out(&self.world.portal, self.world.identity(email).await).await.unwrap();
    }

    async fn latest(&self) -> webhook_delivery::Model {
        log::page(&self.world.portal, &self.admin, self.endpoint.id, None, 1)
            .await
            .unwrap()
            .rows
            .remove(0)
            .delivery
    }

    fn secret(&self) -> Token {
        endpoints::secret(&self.world.portal, &self.admin, &self.endpoint).unwrap()
    }

    fn is_signed(posted: &Posted, secret: &Token) -> bool {
        let key = BASE64_STANDARD.decode(secret.expose().strip_prefix("whsec_").unwrap()).unwrap();
        let header = |name: &str| posted.headers[name].to_str().unwrap();
        let mac = Hmac::<sha2::Sha256>::new_from_slice(&key).unwrap();
        let mac = mac.chain_update(format!(
            "{}.{}.{}",
            header("webhook-id"),
            header("webhook-timestamp"),
            posted.body
        ));
        let signature = format!("v1,{}", BASE64_STANDARD.encode(mac.finalize().into_bytes()));
        header("webhook-signature").split(' ').any(|it| it == signature)
    }
}

#[tokio::test]
async fn a_subscriber_gets_its_topics_alone_signed_with_its_own_secret() {
    let scene = Scene::set([Topic::LoginSucceeded]).await;
    scene.log_out(BOSS).await;
    let ([posted], id) =
        (<[Posted; 1]>::try_from(scene.posted().await).unwrap(), scene.world.user(BOSS).await.id);
    let data = json!({
        "event": "login", "outcome": "succeeded", "user_id": id, "email": BOSS, "mobile": null, "company_id": null,
        "actor_id": null, "method": "email_code", "channel": "api", "ip": "127.0.0.1", "detail": null,
        "api_key_id": null, "location_id": null, "registration_id": null, "company": null, "member": null, "location": null, "registration": null,
        "user": accounts::records::User::find(&scene.world.portal, id).await.unwrap().unwrap(),
    });
    assert_eq!(
        posted.json(),
        json!({"type": "login.succeeded", "timestamp": "2030-01-01T00:00:00Z", "data": data})
    );
    assert!(
        Scene::is_signed(&posted, &scene.secret())
            && posted.headers["webhook-timestamp"] == "1893456000"
    );
}

#[tokio::test]
async fn a_replaced_secret_also_signs_for_a_day_or_until_it_is_retired() {
    for retires in [false, true] {
        let mut scene = Scene::set([Topic::Logout]).await;
        let (id, old) = (scene.endpoint.id, scene.secret());
        endpoints::apply(&scene.world.portal, &scene.admin, id, Action::Rotate).await.unwrap();
        scene.endpoint = endpoints::get(&scene.world.portal, &scene.admin, id).await.unwrap();
        let secrets = [old, scene.secret()];

        // Both outlast a change of the portal's key.
        let (world, key) = (scene.world, AppKey::new(Token::generate().expose()).unwrap());
        world.stop_workers().await;
        Box::pin(platform::maintenance::rotate_key(
            &world.scratch.url,
            &world.key,
            &key,
            &service::STORAGE,
        ))
        .await
        .unwrap();
        scene.world = Box::pin(world.rekeyed(key)).await;
        let signed_with = async || {
            scene.log_out(BOSS).await;
            let posted = scene.posted().await.remove(0);
            secrets.each_ref().map(|secret| Scene::is_signed(&posted, secret))
        };
        assert_eq!(signed_with().await, [true, true]);
        if retires {
            endpoints::apply(&scene.world.portal, &scene.admin, id, Action::Retire).await.unwrap();
        } else {
            scene.world.clock.advance(24 * HOUR);
        }
        assert_eq!(signed_with().await, [false, true]);
    }
}

#[tokio::test]
async fn every_kind_of_event_has_its_message() {
    let scene = Scene::set(Topic::iter()).await;
    let (world, portal) = (&scene.world, &scene.world.portal);
    scene.log_out(BOSS).await;
    assert_eq!(
        scene.types().await,
        ["code.requested", "code.verified", "login.succeeded", "logout"]
    );
    let stranger = fields([("email", "nobody@example.com"), ("code", "123456")]);
    login::request_code(portal, &caller(), None, &stranger.parse()).await.unwrap();
    login::verify_code(portal, &caller(), SessionKind::ApiToken, &stranger.parse())
        .await
        .unwrap_err();
    assert_eq!(scene.types().await, ["code.requested", "login.failed"]);

    world.company("Newco", "new@example.com").await;
    assert_eq!(
        scene.types().await,
        ["company.created", "membership.added", "registration.submitted", "registration.verified"]
    );
    world.members("imported@example.com,Imported,buyer,Depot").await;
    assert_eq!(scene.types().await, ["company.created", "membership.added"]);
    let issued = link::issue(portal, &Operator, Delivery::Sent, &fields([("email", BOSS)]).parse())
        .await
        .unwrap();
    let token = world.mail().await.token();
    link::admin::revoke(portal, &Operator, issued.link.id).await.unwrap();
    let posted = scene.posted().await;
    assert!(
        posted.len() == 3
            && posted.iter().all(|it| it.body.contains("link.") && !it.body.contains(&token))
    );

    let (boss, newcomer) = (world.in_acme(BOSS).await, scene.gateway.sign_in(world, MOBILE).await);
    scene.posted().await;
    let newcomer =
        accounts::access::Identity::of_token(portal, caller(), &newcomer.token).await.unwrap();
    let names = fields([("first_name", "A"), ("last_name", "B")]);
    login::complete_profile(portal, &newcomer, SessionKind::ApiToken, &names.parse())
        .await
        .unwrap();
    companies::rename(portal, &boss, &fields([("company_name", "Acme Two")]).parse())
        .await
        .unwrap();
    team::remove(portal, &boss, world.user(NORTH_BUYER).await.id).await.unwrap();
    assert_eq!(scene.types().await, ["company.renamed", "membership.removed", "profile.completed"]);
}

#[tokio::test]
async fn a_failure_is_retried_for_three_days_and_can_then_be_redelivered_under_the_same_id() {
    let scene = Scene::set([Topic::Logout]).await;
    let (world, portal) = (&scene.world, &scene.world.portal);
    scene.receiver.fail(500);
    scene.log_out(BOSS).await;
    let mut posted = scene.posted().await;
    world.clock.advance(MINUTE);
    posted.extend(scene.posted().await);
    world.clock.advance(MINUTE);
    assert!(scene.posted().await.is_empty());
    for _ in 0..8 {
        assert_eq!(scene.latest().await.state, State::Waiting);
        world.clock.advance(24 * HOUR);
        posted.extend(scene.posted().await);
    }
    let failed = scene.latest().await;
    assert_eq!(
        (failed.state, failed.attempts, failed.last_result.as_deref()),
        (State::Failed, 10, Some("HTTP 500"))
    );
    assert!(Integrations::load(portal, &scene.admin).await.unwrap().endpoints[0].is_failing);

    scene.receiver.fail(204);
    log::redeliver(portal, &scene.admin, failed.id).await.unwrap();
    posted.extend(scene.posted().await);
    let is_same = |it: &Posted| {
        it.body == posted[0].body && it.headers["webhook-id"] == posted[0].headers["webhook-id"]
    };
    assert!(posted.len() == 11 && posted.iter().all(is_same));
    assert_eq!(scene.latest().await.state, State::Delivered);
    world.clock.advance(30 * 24 * HOUR);
    housekeeping::run(portal).await.unwrap();
    assert_eq!(world.count(webhook_delivery::Entity).await, 0);
}

#[tokio::test]
async fn redelivering_a_waiting_message_adds_one_try_and_keeps_its_schedule() {
    let scene = Scene::set([Topic::Logout]).await;
    scene.receiver.fail(500);
    scene.log_out(BOSS).await;
    assert_eq!(scene.posted().await.len(), 1);
    for answer in [500, 204] {
        scene.world.clock.advance(24 * HOUR);
        assert_eq!(scene.posted().await.len(), 1);
        scene.receiver.fail(answer);
        log::redeliver(&scene.world.portal, &scene.admin, scene.latest().await.id).await.unwrap();
        assert_eq!(scene.posted().await.len(), 1);
    }
    scene.world.clock.advance(24 * HOUR);
    assert!(scene.posted().await.is_empty());
    assert_eq!(scene.latest().await.state, State::Delivered);
}

#[tokio::test]
async fn a_receiver_that_is_gone_is_paused_until_an_admin_resumes_it() {
    let scene = Scene::set([Topic::Logout]).await;
    let (portal, admin) = (&scene.world.portal, &scene.admin);
    scene.receiver.fail(410);
    for expected in [1, 0] {
        scene.log_out(BOSS).await;
        assert_eq!(scene.posted().await.len(), expected);
    }
    assert_eq!(
        rule(&log::redeliver(portal, admin, scene.latest().await.id).await),
        Rule::EndpointPaused
    );
    scene.receiver.fail(200);
    for (action, expected) in [(Action::Resume, 1), (Action::Delete, 0)] {
        endpoints::apply(portal, admin, scene.endpoint.id, action).await.unwrap();
        scene.log_out(BOSS).await;
        assert_eq!(scene.posted().await.len(), expected);
    }
}

#[tokio::test]
async fn a_receiver_that_hangs_holds_up_no_code() {
    let scene = Scene::set([Topic::CodeRequested]).await;
    let _closed = scene.receiver.gate.write().await;
    for _ in 0..20 {
        login::request_code(
            &scene.world.portal,
            &caller(),
            None,
            &fields([("email", BOSS)]).parse(),
        )
        .await
        .unwrap();
    }
    let mut mails = 0;
    while mails < 20 {
        mails += scene.world.smtp.take().len();
        tokio::task::yield_now().await;
    }
    let log =
        log::page(&scene.world.portal, &scene.admin, scene.endpoint.id, Some(State::Waiting), 1)
            .await;
    assert_eq!(log.unwrap().rows.iter().filter(|it| it.delivery.attempts == 0).count(), 20);
}

#[tokio::test]
async fn a_receiver_that_hangs_holds_up_no_other() {
    let (scene, healthy) = (Scene::set([Topic::CodeRequested]).await, Receiver::start().await);
    let (world, portal) = (&scene.world, &scene.world.portal);
    let subscription = subscription(&healthy.url, [Topic::CodeRequested]);
    endpoints::add(portal, &scene.admin, &subscription.parse()).await.unwrap();
    let closed = scene.receiver.gate.write().await;
    for _ in 0..40 {
        login::request_code(portal, &caller(), None, &fields([("email", BOSS)]).parse())
            .await
            .unwrap();
    }
    let (mut delivered, mut hanging) = (0, 0);
    world
        .until(async || {
            delivered += healthy.take().len();
            hanging += scene.receiver.take().len();
            delivered == 40 && hanging >= 16
        })
        .await;
    assert_eq!(hanging, 16);
    drop(closed);
    assert_eq!(scene.posted().await.len(), 24);
}

#[tokio::test]
async fn erasing_a_person_takes_them_out_of_the_log() {
    let scene = Scene::set([Topic::Logout, Topic::Membership]).await;
    let (portal, id) = (&scene.world.portal, scene.world.user(NORTH_BUYER).await.id);
    scene.log_out(NORTH_BUYER).await;
    assert!(scene.posted().await[0].body.contains(NORTH_BUYER));
    manage::apply(portal, &scene.admin, id, manage::Action::Erase).await.unwrap();
    assert_eq!(scene.types().await, ["membership.removed"]);
    let log = log::page(portal, &scene.admin, scene.endpoint.id, None, 1).await.unwrap().rows;
    assert!(log.len() == 2 && log.iter().all(|it| !it.body.contains(NORTH_BUYER)), "{log:?}");
}

/// Nothing here connects: each URL is refused as it is entered.
#[tokio::test]
async fn a_subscription_needs_a_public_url_a_topic_and_a_recent_login() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    let add = async |url, topics: &[Topic]| {
        endpoints::add(&world.portal, &admin, &subscription(url, topics.to_vec()).parse()).await
    };
    for (url, cause) in [
        ("https://127.0.0.1/in", Problem::PrivateUrl),
        ("http://localhost:8080", Problem::PrivateUrl),
        ("http://example.com", Problem::NotHttps),
        ("example.com/in", Problem::MalformedUrl),
    ] {
        assert_eq!(problem(&add(url, &[Topic::Logout]).await, "url"), cause, "{url}");
    }
    assert_eq!(problem(&add("https://example.com", &[]).await, "topics"), Problem::NoTopicChosen);
    world.clock.advance(10 * MINUTE);
    assert_eq!(rule(&add("https://example.com", &[]).await), Rule::StaleLogin);
}

#[tokio::test]
async fn withdrawing_the_allowance_stops_deliveries_to_a_private_address() {
    let scene = Scene::set([Topic::Logout]).await;
    let scene = Scene {
        world: scene.world.restarted(|it| it.webhooks.allow_private = false).await,
        ..scene
    };
    scene.log_out(BOSS).await;
    assert!(scene.posted().await.is_empty());
    assert_eq!(scene.latest().await.state, State::Failed);
}
