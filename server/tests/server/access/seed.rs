//! Creates the records that the table's requests act on.

use std::collections::{BTreeMap, HashMap};

use accounts::{
    access::{CompanyKey, Member},
    admins,
    companies::{invitations, locations},
    join_requests,
    login::{self, link, recovery},
    profile::{self, security},
};
use applications::documents;
use back_office::brand;
use domain::PostedVersion;
use entity::{job, registration::Stage};
use import::{Options, upload};
use platform::Operator;
use sea_orm::{ConnectionTrait, EntityTrait, IntoActiveModel};
use serde_json::json;
use testkit::{
    BOSS, MOBILE, NORTH_BUYER, PASSWORD, PDF, PORTAL_ADMIN, RIVAL, Receiver, SOUTH_BUYER,
    application, caller, fields,
};
use webhooks::{endpoints, log};
use welcome::{drafts, queries, sending};

use crate::{
    client::{Server, send},
    oidc::app::App,
    ordering,
};

pub const UNVERIFIED: &str = "unverified@example.com";
const APPLICANT: &str = "applicant@example.com";
pub const REP: &str = "rep@portal.example";
pub const SUPPORT: &str = "support@portal.example";
pub const STAFF: [(&str, &str); 4] = [
    ("manager@portal.example", "manager"),
    (REP, "rep"),
    ("other@portal.example", "rep"),
    (SUPPORT, "support"),
];
pub const FILE: &str = "email,first_name,last_name,company\nnew@example.com,A,B,Acme";

pub async fn records(
    server: &Server,
) -> (BTreeMap<&'static str, String>, BTreeMap<&'static str, String>) {
    let portal = &server.portal;
    let setup_link = populate(server).await;
    let boss = server.in_acme(BOSS).await;
    let rival = Member::check(portal, server.identity(RIVAL).await, CompanyKey::Slug("rival"))
        .await
        .unwrap();
    let invite = async |member: &Member, email: &str, location: &str| {
        invitations::invite(
            portal,
            member,
            &server.assignment("buyer", &[location]).await.with("email", email).parse(),
        )
        .await
        .unwrap();
        server.mail().await.link().rsplit('/').next().unwrap().to_owned()
    };
    let registration_of = async |email: &str, stage| {
        applications::of_user(portal, &server.identity(email).await, stage).await.unwrap()[0]
            .id
            .to_string()
    };
    let registration_token = server.apply(&application("Pending", UNVERIFIED)).await;
    applications::confirm(
        portal,
        &caller(),
        &fields([("token", &server.apply(&application("Waiting", APPLICANT)).await)]).parse(),
    )
    .await
    .unwrap();
    server.mails().await;
    profile::request_email_change(
        portal,
        &server.identity(APPLICANT).await,
        &fields([("email", "b@example.com")]).parse(),
    )
    .await
    .unwrap();
    let address_token = server.mail().await.token();

    server.smtp.refuse_with(Some("550 no"));
    login::request_code(portal, &caller(), None, &fields([("email", APPLICANT)]).parse())
        .await
        .unwrap();
    server.settle().await;
    server.smtp.refuse_with(None);
    let page = send(server.get("/")).await.text;
    let records = [
        ("slug", "acme".to_owned()),
        ("company_id", boss.company().id.to_string()),
        ("home", server.location_id("North").await.to_string()),
        ("north", server.location_id("North").await.to_string()),
        ("south", server.location_id("South").await.to_string()),
        ("archived", archived_location(server, &boss).await),
        ("north_buyer", server.user(NORTH_BUYER).await.id.to_string()),
        ("south_buyer", server.user(SOUTH_BUYER).await.id.to_string()),
        ("north_invitation", invite(&boss, "guest@example.com", "North").await),
        ("buyers_invitation", invite(&rival, NORTH_BUYER, "Abroad").await),
        ("pending", registration_of(UNVERIFIED, Stage::Pending).await),
        ("awaiting", registration_of(APPLICANT, Stage::AwaitingApproval).await),
        ("job", job::Entity::find().one(&server.db).await.unwrap().unwrap().id.to_string()),
        (
            "import",
            upload::store(
                portal,
                &server.portal_admin().await,
                "a.csv",
                FILE.into(),
                &Options::default(),
            )
            .await
            .unwrap()
            .to_string(),
        ),
        (
            "name",
            page.split('"').find_map(|part| part.strip_prefix("/assets/")).unwrap().to_owned(),
        ),
        ("setup_token", setup_link.rsplit('=').next().unwrap().to_owned()),
        ("registration_token", registration_token),
        ("address_token", address_token),
    ];
    let rival_records = [
        ("slug", "rival".to_owned()),
        ("company_id", rival.company().id.to_string()),
        ("home", server.location_id("Abroad").await.to_string()),
    ];
    (records.into(), rival_records.into())
}

/// Orders of several companies, locations and buyers, with budgets and credit limits.
pub async fn orders(server: &Server) -> [(&'static str, String); 5] {
    ordering::seed::begin(server).await;
    ordering::seed::place(server, &ordering::seed::ORDERS).await;
    ordering::seed::limits(server).await;
    let id = async |name| ordering::seed::id_of(server, name).await.to_string();
    [
        ("order_id", id("#N1").await),
        ("buyers_order", id("#N1").await),
        ("colleagues_order", id("#N5").await),
        ("south_order", id("#S3").await),
        ("rivals_order", id("#R2").await),
    ]
}

/// A company import with a question and a bad row, and a welcome in each state that has forms.
pub async fn moving_in(server: &Server) -> [(&'static str, String); 5] {
    let (portal, admin) = (&server.portal, server.portal_admin().await);
    let (file, options) = ("company,terms,email\nOne,usual,\nTwo,,no@", Options::for_companies());
    let unclear = upload::store(portal, &admin, "b.csv", file.into(), &options).await.unwrap();
    let input =
        fields([("subject", "Hi"), ("body", "Hi"), ("per_hour", "1"), ("group", "everyone")]);
    let draft = async || drafts::create(portal, &admin, &input.parse()).await.unwrap();
    let (unsent, paused, running) = (draft().await, draft().await, draft().await);
    sending::start(portal, &admin, paused, &PostedVersion(None)).await.unwrap();
    server.mail().await;
    sending::pause(portal, &admin, paused).await.unwrap();
    sending::start(portal, &admin, running, &PostedVersion(None)).await.unwrap();
    server.mail().await;
    let version = drafts::version(&queries::find(portal, &admin, paused).await.unwrap());
    [
        ("unclear_import", unclear.to_string()),
        ("draft_welcome", unsent.to_string()),
        ("paused_welcome", paused.to_string()),
        ("sending_welcome", running.to_string()),
        ("welcome_version", version.to_string()),
    ]
}

/// Adds the staff and their records, and returns a key for each of them and the owner.
pub async fn back_office(
    server: &Server,
    records: &mut BTreeMap<&'static str, String>,
) -> HashMap<&'static str, String> {
    let (portal, mut keys) = (&server.portal, HashMap::new());
    for (email, role) in [(PORTAL_ADMIN, "owner")].into_iter().chain(STAFF) {
        if role != "owner" {
            server.staff(email, role).await;
        }
        let key = server
            .api_key(fields([
                ("role", role),
                ("rep", if role == "rep" { email } else { "" }),
                ("requests_per_minute", "100000"),
            ]))
            .await;
        // The first use is stored, which a refusal must not be blamed for.
        send(server.get("/api/v1/companies").bearer_auth(&key)).await;
        keys.insert(email, key);
    }
    server.set_rep("acme", REP).await;
    let (admin, acme) = (server.portal_admin().await, server.in_acme(PORTAL_ADMIN).await);
    for registration in [&records["pending"], &records["awaiting"]] {
        applications::manage::assign_rep(
            portal,
            &admin,
            registration.parse().unwrap(),
            &fields([("rep", REP)]).parse(),
        )
        .await
        .unwrap();
    }
    let note = accounts::companies::notes::add(portal, &acme, &fields([("text", "Hello")]).parse())
        .await
        .unwrap();
    let addressed =
        locations::add(portal, &acme, &application("", "").with("location_name", "East").parse())
            .await
            .unwrap();
    records.extend([
        ("note_id", note.id.to_string()),
        ("addressed", addressed.id.to_string()),
        ("location_id", records["north"].clone()),
        ("invitation_id", records["north_invitation"].clone()),
        ("owner", PORTAL_ADMIN.to_owned()),
        ("user_id", records["north_buyer"].clone()),
        ("support", server.user(SUPPORT).await.id.to_string()),
        ("key", accounts::api_keys::all(portal).await.unwrap()[0].id.to_string()),
    ]);
    keys
}

async fn archived_location(server: &Server, boss: &Member) -> String {
    let closed = application("", "").with("location_name", "Closed");
    let archived = locations::add(&server.portal, boss, &closed.parse()).await.unwrap().id;
    server
        .db
        .execute_unprepared("UPDATE locations SET archived_at = 1 WHERE name = 'Closed'")
        .await
        .unwrap();
    archived.to_string()
}

/// Returns the link that makes the first admin.
async fn populate(server: &Server) -> String {
    let setup_link = admins::issue_setup_link(&server.portal).await.unwrap().unwrap();
    let setup_row = entity::installation::Entity::find_by_id("setup-token")
        .one(&server.db)
        .await
        .unwrap()
        .unwrap();
    server.populate().await;
    // Making an admin ended the link, but the table has to reach the page behind it.
    entity::installation::Entity::insert(IntoActiveModel::into_active_model(setup_row))
        .exec(&server.db)
        .await
        .unwrap();
    setup_link
}

pub async fn credentials(server: &Server) -> [(&'static str, String); 6] {
    let (portal, south) = (&server.portal, fields([("email", SOUTH_BUYER)]));
    server.give_password(SOUTH_BUYER).await;
    recovery::request(portal, &caller(), &south.parse()).await.unwrap();
    let reset_code = server.mail().await.code();
    let issued =
        link::issue(portal, &Operator, link::Delivery::Sent, &south.parse()).await.unwrap();
    let link_token = server.mail().await.token();
    server.db.execute_unprepared("UPDATE known_browsers SET trusted_at = 1").await.unwrap();
    let buyer = server.identity(NORTH_BUYER).await;
    let device = security::overview(portal, &buyer).await.unwrap().devices[0].device_id.unwrap();
    [
        ("password", PASSWORD.to_owned()),
        ("reset_code", reset_code),
        ("link", issued.link.id.to_string()),
        ("link_token", link_token),
        ("buyers_login", buyer.login_id().to_string()),
        ("buyers_device", device.to_string()),
    ]
}

/// An application that the buyer has signed in to.
pub async fn single_sign_on(server: &Server) -> [(&'static str, String); 4] {
    let app = App::register(server, &[]).await;
    let (_, tokens) = app.session(NORTH_BUYER).await;
    let login = app.authorize(&mut server.browser(), &[]).await.form("login/request");
    let query = |url: &str| url.split_once('?').unwrap().1.to_owned();
    [
        ("authorization", query(&app.url(&[]))),
        ("waiting_request", query(login.get("next"))),
        ("refresh_token", tokens.refresh),
        ("client", app.id),
    ]
}

/// The receiver takes both texts and webhooks.
pub async fn integrations(server: &Server, receiver: &Receiver) -> [(&'static str, String); 3] {
    let (portal, admin, buyer) =
        (&server.portal, server.portal_admin().await, server.identity(NORTH_BUYER).await);
    receiver.enrol(server, &buyer, MOBILE).await.unwrap();
    let subscription = fields([("url", &receiver.url), ("topics.logout", "true")]);
    let webhook = endpoints::add(portal, &admin, &subscription.parse()).await.unwrap().id;
    login::sign_out(portal, buyer).await.unwrap();
    let delivery = log::page(portal, &admin, webhook, None, 1).await.unwrap().rows[0].delivery.id;
    [
        ("receiver", receiver.url.clone()),
        ("webhook", webhook.to_string()),
        ("delivery", delivery.to_string()),
    ]
}

/// Gives the buyer's passkey's id, and leaves a draft of the brand with a logo.
pub async fn passkey_and_draft(server: &Server) -> String {
    brand::set_logo(
        &server.portal,
        &server.portal_admin().await,
        Some(b"<svg xmlns='http://www.w3.org/2000/svg'/>"),
    )
    .await
    .unwrap();
    server.give_passkey(NORTH_BUYER).await.to_string()
}

/// The form's design, a preset, Acme's documents and requests to join it.
pub async fn applying(server: &Server) -> [(&'static str, String); 7] {
    let (portal, boss) = (&server.portal, server.in_acme(BOSS).await);
    let question = |key: &str, kind: &str| json!({ "key": key, "label": key, "type": kind });
    let (questions, empty) = (
        [question("first", "text"), question("second", "file")],
        json!({ "key": "empty", "label": "Empty" }),
    );
    server.design_form(json!({ "questions": questions, "sections": [empty] })).await;
    let preset = server.add_preset(json!({ "name": "Trade", "payment_terms_id": "net-7" })).await;
    let add_certificate = async || {
        let certificate =
            fields([("file", &server.upload("a.pdf", PDF).await.unwrap()), ("state", "US-CA")]);
        documents::add(portal, &boss, &certificate.parse()).await.unwrap().id.to_string()
    };
    // Two, because putting the rows back does not bring back a deleted file.
    let (deleted, fetched) = (add_certificate().await, add_certificate().await);
    server.mails().await;
    let request =
        fields([("company_name", "Acme"), ("first_name", "New"), ("email", "asker@example.com")]);
    join_requests::ask(portal, &caller(), &request.parse()).await.unwrap();
    let join_token = server.mail().await.token();
    join_requests::ask_signed_in(portal, &server.identity(APPLICANT).await, &request.parse())
        .await
        .unwrap();
    server.mails().await;
    let further = application("Further", "");
    Box::pin(applications::register_further(
        portal,
        &server.identity(NORTH_BUYER).await,
        &further.parse(),
    ))
    .await
    .unwrap();
    server.mails().await;
    let own =
        applications::of_user(portal, &server.identity(NORTH_BUYER).await, Stage::AwaitingApproval)
            .await;
    [
        ("preset", preset.to_string()),
        ("document_id", deleted),
        ("fetched", fetched),
        ("upload", server.upload("b.pdf", PDF).await.unwrap()),
        ("join_token", join_token),
        (
            "request_id",
            join_requests::list_after(portal, &boss, None, 1).await.unwrap()[0].id.to_string(),
        ),
        ("buyers_application", own.unwrap()[0].id.to_string()),
    ]
}
