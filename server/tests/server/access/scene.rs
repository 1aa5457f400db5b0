//! Sends the table's requests as each actor, and puts the records back afterwards.

use std::collections::{BTreeMap, HashMap};

use domain::Fields;
use sea_orm::{ConnectionTrait, Statement};
use testkit::{
    BOSS, MANAGER, NORTH_BUYER, PORTAL_ADMIN, RIVAL, Receiver, SOUTH_BUYER, application, texting,
    without_send_limits,
};

use super::{
    seed::{self, FILE, REP, STAFF, SUPPORT, UNVERIFIED},
    table::{Case, Method},
};
use crate::{
    client::{Answer, Server, multipart_post, send},
    ordering::seed::{FINANCE, SOUTH_FINANCE},
};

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
    pub const ALL: [Self; 19] = [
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
        Self::User(FINANCE),
        Self::User(SOUTH_FINANCE),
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
        let (mut records, rival_records) = Box::pin(seed::records(&server)).await;
        records.extend(Box::pin(seed::applying(&server)).await);
        records.extend(Box::pin(seed::orders(&server)).await);
        records.extend(Box::pin(seed::moving_in(&server)).await);
        let keys = Box::pin(seed::back_office(&server, &mut records)).await;
        let mut logins = HashMap::new();
        for email in Actor::ALL.into_iter().filter_map(Actor::email) {
            let mut browser = server.browser();
            browser.log_in(email).await;
            // The first page takes the offer of a passkey out of the session.
            browser.get("/").await;
            logins.insert(
                email,
                (browser.cookie_header(), server.token(email).await.expose().to_owned()),
            );
        }
        records.extend(Box::pin(seed::single_sign_on(&server)).await);
        records.extend(Box::pin(seed::credentials(&server)).await);
        records.extend(Box::pin(seed::integrations(&server, &receiver)).await);
        records.insert("buyers_passkey", Box::pin(seed::passkey_and_draft(&server)).await);
        records.insert("code", server.code(SOUTH_BUYER).await);

        let mut tables = strings(
            &server,
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
        )
        .await;
        tables.retain(|name| !db::is_search_table(name));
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
        let base = if matches!(case.method, Method::PostApplication | Method::PostMultipart) {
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
            Method::Upload => self
                .server
                .post(&path)
                .header("content-type", "multipart/form-data; boundary=X")
                .body(multipart()),
            Method::PostMultipart => multipart_post(self.server.post(&path), &body, &[]),
            Method::PostFile => self.server.post(&path).body(testkit::PDF),
            Method::Put => self.server.request(reqwest::Method::PUT, &path).json(&body),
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

fn multipart() -> String {
    let header = "Content-Disposition: form-data; name=\"file\"; filename=\"a.csv\"";
    format!("--X\r\n{header}\r\n\r\n{FILE}\r\n--X--\r\n")
}
