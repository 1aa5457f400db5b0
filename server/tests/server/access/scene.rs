//! The records and logins that the table's requests act on, and a way to put them back.

use std::collections::{BTreeMap, HashMap};

use accounts::{
    access::{CompanyKey, Member},
    admins,
    companies::{invitations, locations},
    login::{self, link, recovery},
    profile::{self, security},
};
use back_office::brand;
use domain::Fields;
use entity::{job, registration::Stage};
use import::{Options, upload};
use platform::Operator;
use sea_orm::{ConnectionTrait, EntityTrait, IntoActiveModel, Statement};
use testkit::{
    BOSS, MANAGER, MOBILE, NORTH_BUYER, PASSWORD, PORTAL_ADMIN, RIVAL, Receiver, SOUTH_BUYER,
    application, caller, fields, texting, without_send_limits,
};
use webhooks::{endpoints, log};

use super::table::{Case, Method};
use crate::client::{Answer, Server, send};

const UNVERIFIED: &str = "unverified@example.com";
const APPLICANT: &str = "applicant@example.com";
const REP: &str = "rep@portal.example";
const SUPPORT: &str = "support@portal.example";
const STAFF: [(&str, &str); 4] = [
    ("manager@portal.example", "manager"),
    (REP, "rep"),
    ("other@portal.example", "rep"),
    (SUPPORT, "support"),
];
const FILE: &str = "email,first_name,last_name,company\nnew@example.com,A,B,Acme";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Actor {
    Anonymous,
    User(&'static str),
    /// Rival's admin, naming their own company but Acme's records.
    RivalAtHome,
    /// An API key with the role of this one of the staff.
    Key(&'static str),
}

impl Actor {
    pub const ALL: [Self; 17] = [
        Self::Anonymous,
        Self::User(UNVERIFIED),
        Self::User(NORTH_BUYER),
        Self::User(MANAGER),
        Self::User(BOSS),
        Self::User(RIVAL),
        Self::RivalAtHome,
        Self::User(PORTAL_ADMIN),
        Self::User(STAFF[0].0),
        Self::User(REP),
        Self::User(STAFF[2].0),
        Self::User(SUPPORT),
        Self::Key(PORTAL_ADMIN),
        Self::Key(STAFF[0].0),
        Self::Key(REP),
        Self::Key(STAFF[2].0),
        Self::Key(SUPPORT),
    ];

    fn email(self) -> Option<&'static str> {
        match self {
            Self::Anonymous | Self::Key(_) => None,
            Self::User(email) => Some(email),
            Self::RivalAtHome => Some(RIVAL),
        }
    }
}

pub struct Scene {
    server: Server,
    /// Each user's cookies and API token.
    logins: HashMap<&'static str, (String, String)>,
    keys: HashMap<&'static str, String>,
    records: BTreeMap<&'static str, String>,
    /// What `slug`, `company_id` and `home` mean to the rival at home.
    rival_records: BTreeMap<&'static str, String>,
    tables: Vec<String>,
}

impl Scene {
    pub async fn set() -> Self {
        let receiver = Receiver::start().await;
        let server = Server::with("", |config| {
            texting(config, &receiver);
            config.webhooks.allow_private = true;
            without_send_limits(config);
            config.require_approval = true;
        })
        .await;
        let (mut records, rival_records) = Box::pin(records(&server)).await;
        let keys = Box::pin(back_office(&server, &mut records)).await;
        let mut logins = HashMap::new();
        for email in Actor::ALL.into_iter().filter_map(Actor::email) {
            let mut browser = server.browser();
            browser.log_in(email).await;
            logins.insert(
                email,
                (browser.cookie_header(), server.token(email).await.expose().to_owned()),
            );
        }
        records.extend(Box::pin(credentials(&server)).await);
        records.extend(Box::pin(integrations(&server, &receiver)).await);
        records.insert("buyers_passkey", Box::pin(passkey_and_draft(&server)).await);
        records.insert("code", server.code(SOUTH_BUYER).await);

        let tables = strings(
            &server,
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
        )
        .await;
        server.db.execute_unprepared("PRAGMA foreign_keys = OFF").await.unwrap();
        for table in &tables {
            server
                .db
                .execute_unprepared(&format!(
                    "CREATE TEMP TABLE saved_{table} AS SELECT * FROM {table}"
                ))
                .await
                .unwrap();
        }
        Self { server, logins, keys, records, rival_records, tables }
    }

    pub async fn try_as(&self, actor: Actor, case: &Case) -> Answer {
        let fill = |template: &str| {
            let own = self.rival_records.iter().filter(|_| actor == Actor::RivalAtHome);
            own.chain(&self.records)
                .fold(template.replace("{id}", case.id), |text, (name, value)| {
                    text.replace(&format!("{{{name}}}"), value)
                })
        };
        let (path, query, is_api) =
            (fill(&case.route), fill(case.fields), case.route.starts_with("/api/"));
        let base = if case.method == Method::PostApplication {
            application("Newco", "newco@example.com")
        } else {
            Fields::default()
        };
        let body = query
            .split('&')
            .filter_map(|pair| pair.split_once('='))
            .fold(base, |body, (name, value)| body.with(name, value));
        let request = match case.method {
            Method::Get => self.server.get(&format!("{path}?{query}")),
            Method::Upload => (self.server.post(&path).header("content-type", "multipart/form-data; boundary=X"))
                .body(format!("--X\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n{FILE}\r\n--X--\r\n")),
            Method::Patch => self.server.request(reqwest::Method::PATCH, &path).json(&body),
Method::Delete => self.server.request(reqwest::Method::DELETE, &path),
_ if is_api => self.server.post(&path).json(&body),
            _ => self.server.post(&path).form(&body),
        };
        let request = match actor.email().map(|email| &self.logins[email]) {
            Some((_, token)) if is_api => request.bearer_auth(token),
            Some((cookies, _)) => request.header("cookie", cookies),
            None => match actor {
                Actor::Key(of) => request.bearer_auth(&self.keys[of]),
                _ => request,
            },
        };
        send(request.header("sec-fetch-site", "same-origin")).await
    }

    /// Restores the scene, and names the tables that differed from it. Rate counters always may.
    pub async fn undo(&self) -> Vec<String> {
        self.server.settle().await;
        let differs = |table: &String| {
            format!(
                "SELECT '{table}' WHERE EXISTS (SELECT * FROM {table} EXCEPT SELECT * FROM saved_{table}) \
                 OR EXISTS (SELECT * FROM saved_{table} EXCEPT SELECT * FROM {table})"
            )
        };
        let mut changed = strings(
            &self.server,
            &self.tables.iter().map(differs).collect::<Vec<_>>().join(" UNION ALL "),
        )
        .await;
        for table in &changed {
            let restore =
                format!("DELETE FROM {table}; INSERT INTO {table} SELECT * FROM saved_{table}");
            self.server.db.execute_unprepared(&restore).await.unwrap();
        }
        changed.retain(|table| table != "counters");
        changed
    }
}

async fn strings(server: &Server, sql: &str) -> Vec<String> {
    let rows = server
        .db
        .query_all_raw(Statement::from_string(server.db.get_database_backend(), sql))
        .await
        .unwrap();
    rows.iter().map(|row| row.try_get_by_index(0).unwrap()).collect()
}

async fn records(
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

/// Adds the staff and their records, and returns a key for each of them and the owner.
async fn back_office(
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
        applications::approval::assign_rep(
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

async fn credentials(server: &Server) -> [(&'static str, String); 6] {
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

/// The receiver takes both texts and webhooks.
async fn integrations(server: &Server, receiver: &Receiver) -> [(&'static str, String); 3] {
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
async fn passkey_and_draft(server: &Server) -> String {
    brand::set_logo(
        &server.portal,
        &server.portal_admin().await,
        Some(b"<svg xmlns='http://www.w3.org/2000/svg'/>"),
    )
    .await
    .unwrap();
    server.give_passkey(NORTH_BUYER).await.to_string()
}
