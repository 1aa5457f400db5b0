//! What an earlier release stored opens whole.

use accounts::access::Admin;
use domain::{StaffRole, Timestamp, UserKind};
use entity::{company, lockout, registration::Stage};
use sea_orm::EntityTrait;
use testkit::{BOSS, RIVAL, World, application, fields};

use crate::client::{Server, send};

const KEY: &str = "the-key-of-the-first-release-fixture";
const TOKEN: &str = "anteroom_i0-DDHSDWQNcvJPq-3Es7z8Cw4GVSlJZOL6tbx4NzdI";
const COOKIES: [(&str, &str); 2] = [
    ("anteroom_session", "oVWUm2oyW2W4ZoNh-ZhAng"),
    ("anteroom_browser", "BokDc9OdY_G8yvNouVOhQuJrOttSF6lz58p2wldqIlw"),
];

#[tokio::test]
async fn a_portal_from_before_shopify_and_passwords_goes_on_where_it_stopped() {
    let server = Server::serving(
        World::from_dump(include_str!("../fixtures/four_migrations.sql"), KEY).await,
        "",
    )
    .await;
    let company =
        send(server.get("/api/v1/me").bearer_auth(TOKEN)).await.json()["companies"][0].clone();
    let path = format!("/api/v1/companies/{}/locations", company["id"].as_str().unwrap());
    let location = send(server.get(&path).bearer_auth(TOKEN)).await.json()["items"][0].clone();
    assert_eq!(
        (&location["shipping_address"]["city"], &location["payment_terms_id"]),
        (&"Montréal".into(), &"net-30".into())
    );

    let mut browser = server.browser();
    browser.cookies = COOKIES.map(|(name, value)| (name.to_owned(), value.to_owned())).into();
    assert!(browser.get("/account/security").await.text.contains("This browser"));
    let lock = lockout::Entity::find().one(&server.db).await.unwrap().unwrap();
    assert!(lock.guesses == 1 && lock.guessed_at > Timestamp::EPOCH, "{lock:?}");
    let queued = fields([("email", BOSS), ("code", &server.mail().await.code())]);
    assert_eq!(server.api("auth/verify-otp", &queued).await.status, 200);
    assert_eq!(browser.log_in(BOSS).await.location(), "/app");
}

async fn after_eight_migrations() -> Server {
    after_eight_migrations_and("").await
}

/// `sql` changes the database before it is migrated.
pub async fn after_eight_migrations_and(sql: &str) -> Server {
    let dump = [include_str!("../fixtures/eight_migrations.sql"), sql].concat();
    Server::serving(World::from_dump(&dump, "the-key-of-the-second-release-fixture").await, "")
        .await
}

#[tokio::test]
async fn the_logins_and_credentials_of_eight_migrations_still_work() {
    let server = after_eight_migrations().await;
    server.mails().await;
    let token = "anteroom_evt2Y_uu803uAFDdlgdJoHBDyrcH2CD6VEF0BuWSNHU";
    let me = send(server.get("/api/v1/me").bearer_auth(token)).await.json();
    assert_eq!(me["companies"][0]["name"], "Acme");

    let mut browser = server.browser();
    browser.cookies.insert("anteroom_session".to_owned(), "Jax63E3GFWSE86O9unOznQ".to_owned());
    let team = browser.get("/app/acme/team").await.text;
    assert!(team.contains("guest@example.com") && team.contains("Northern Goods"));

    let password = fields([("email", BOSS), ("password", "walnut ferry plaster orbit")]);
    assert_eq!(server.api("auth/login", &password).await.status, 200);

    let mut browser = server.browser();
    browser.log_in("dara@deli.example").await;
    let recovery_code = fields([("code", "y4yn-89kh-mpqr-jp34-8kvr-4aaa")]);
    assert_eq!(browser.post("login/second-factor", &recovery_code).await.location(), "/app");
    server.mails().await;
    assert_eq!(server.browser().log_in("o’hara@deli.example").await.location(), "/app");
}

#[tokio::test]
async fn the_mails_queued_under_eight_migrations_go_out_and_work() {
    let server = after_eight_migrations().await;
    let mails = server.mails().await;
    let to = |address: &str| mails.iter().find(|mail| mail.recipients == [address]).unwrap();
    assert!(to("guest@example.com").subject.contains("Acme"));

    let mut browser = server.browser();
    browser.cookies.insert("anteroom_session".to_owned(), "HTxJfBRMPO3NLnFIajM0Fw".to_owned());
    let code = fields([("email", RIVAL), ("code", &to(RIVAL).code())]);
    assert_eq!(browser.post("login/verify", &code).await.location(), "/app");

    for (form, address) in [
        ("verification/confirm", "founder@newco.example"),
        ("verification/address", "moved@acme.example"),
    ] {
        server.browser().post(form, &fields([("token", &to(address).token())])).await;
        assert!(server.user(address).await.is_able(), "{address}");
    }
    assert_eq!(server.count(company::Entity).await, 5);
}

#[tokio::test]
async fn look_alike_companies_stay_apart_and_a_third_is_refused() {
    let server = after_eight_migrations().await;
    server.mails().await;
    let companies = company::Entity::find().all(&server.db).await.unwrap();
    for name in ["Dara's Deli", "Dara’s Deli"] {
        assert!(companies.iter().any(|company| company.name.as_str() == name), "{name}");
    }
    let third = server.api("registrations", &application("Dara‘s Deli", "a@example.com")).await;
    assert!(third.status == 422 && third.text.contains("already taken"), "{third:?}");
}

#[tokio::test]
async fn earlier_admins_are_owners_and_earlier_records_are_searched_and_counted() {
    let server = after_eight_migrations().await;
    server.mails().await;
    let users = entity::user::Entity::find().all(&server.db).await.unwrap();
    let admin = users.iter().find(|it| it.kind == UserKind::Admin).unwrap();
    assert_eq!(admin.staff_role, Some(StaffRole::Owner));
    let key = server.api_key(fields([])).await;
    let found = send(server.get("/api/v1/search?q=montreal").bearer_auth(&key)).await.json();
    assert!(
        found["companies"][0]["name"].is_string()
            && found["registrations"][0]["company_name"].is_string(),
        "{found}"
    );
    let registrations = entity::registration::Entity::find().all(&server.db).await.unwrap();
    assert!(
        registrations.iter().all(|it| it.verified_at.is_some() == (it.stage == Stage::Confirmed)),
        "{registrations:?}"
    );
}

#[tokio::test]
async fn an_earlier_invitation_keeps_its_sender() {
    let server = after_eight_migrations().await;
    let invitation = entity::invitation::Entity::find().one(&server.db).await.unwrap().unwrap();
    assert_eq!(invitation.sender_id, Some(server.user(BOSS).await.id));
}

#[tokio::test]
async fn earlier_users_companies_and_locations_are_found_through_the_search_indexes() {
    let dump = include_str!("../fixtures/four_migrations.sql");
    let world = World::from_dump(dump, KEY).await;
    world.admin("searcher@example.com").await;
    world.mails().await;
    let admin = Admin::check(world.identity("searcher@example.com").await).unwrap();
    let search = async |query: &str| {
        let input = fields([("q", query)]).parse();
        Box::pin(service::search::everything(&world.portal, &admin, &input)).await.unwrap()
    };
    assert_eq!(search(BOSS).await.users[0].user.handle(), BOSS);
    let company = search("montreal").await.companies.remove(0).company;
    assert_eq!(search(&company.slug).await.companies[0].company.id, company.id);
}
