//! A real portal for one test: its own database, workers and SMTP server, and a clock to move.
#![expect(clippy::unwrap_used, clippy::panic, reason = "a failure here should fail the test")]

mod applying;
mod clock;
mod config;
mod database;
mod orders;
mod passkey;
mod password;
mod receiver;
mod scene;
mod smtp;
mod store;
mod texts;

use std::{
    net::Ipv4Addr,
    path::Path,
    sync::{Arc, Mutex},
    time::Duration,
};

use accounts::{
    access::Identity,
    admins,
    login::{self, SessionKind},
};
use domain::Fields;
use entity::{
    event::{self, Channel},
    job, user,
};
use platform::{
    Caller, Parts, Portal,
    config::{Config, Count},
    files::FileStore,
    queue,
    secrets::{AppKey, Token},
    transport::{Mailer, Smtp},
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, DatabaseConnection, EntityTrait, PaginatorTrait, QueryFilter,
    QueryOrder,
};
use service::FeatureSettings;
use tokio::task::JoinHandle;
use tokio_util::sync::{CancellationToken, DropGuard};

pub use crate::{
    applying::{PDF, from_json},
    clock::ManualClock,
    config::TestConfig,
    database::Scratch,
    orders::{ORDER_SCOPES, order_of},
    password::{PASSWORD, new_password},
    receiver::{Posted, Receiver},
    scene::*,
    smtp::{Mail, SmtpRules, SmtpServer},
    store::connected_to,
    texts::{MOBILE, OTHER_MOBILE, Text, texting},
};

pub const MINUTE: Duration = Duration::from_mins(1);
pub const HOUR: Duration = Duration::from_hours(1);

pub struct World {
    pub portal: Portal,
    pub clock: Arc<ManualClock>,
    pub smtp: SmtpServer,
    /// A connection of the test's own, to look at the tables or to set a scene.
    pub db: DatabaseConnection,
    pub stop: CancellationToken,
    _stop_on_drop: DropGuard,
    workers: Mutex<Option<(JoinHandle<()>, CancellationToken)>>,
    pub key: AppKey,
    pub scratch: Scratch,
    config: TestConfig,
}

impl World {
    /// The default settings, but for the limits per IP address: every test comes from one.
    pub async fn new() -> Self {
        Self::with(|_| {}).await
    }

    pub async fn with(adjust: impl FnOnce(&mut TestConfig)) -> Self {
        let mut config = TestConfig {
            platform: Config {
                redis_url: database::redis_url(),
                s3: config::s3(),
                ..Config::default()
            },
            ..TestConfig::default()
        };
        config.limits.per_ip_per_minute = Count::of(10_000);
        config.limits.registrations_per_ip_per_hour = Count::of(10_000);
        config.limits.uploads_per_ip_per_hour = Count::of(10_000);
        adjust(&mut config);

        let key = AppKey::new(Token::generate().expose()).unwrap();
        Self::open(
            config,
            key,
            Box::pin(Scratch::migrated()).await,
            Arc::default(),
            SmtpServer::start().await,
        )
        .await
    }

    /// A portal that starts from this SQL dump, which was made under `key`.
    pub async fn from_dump(dump: &str, key: &str) -> Self {
        let scratch = Scratch::sqlite();
        let db = Box::pin(scratch.connect()).await;
        db.execute_unprepared(&format!("PRAGMA foreign_keys = OFF; {dump}")).await.unwrap();
        db.close().await.unwrap();
        Self::open(
            TestConfig::default(),
            AppKey::new(key).unwrap(),
            scratch,
            Arc::default(),
            SmtpServer::start().await,
        )
        .await
    }

    /// A new process on the same data, with these changes to the settings.
    pub async fn restarted(self, adjust: impl FnOnce(&mut TestConfig)) -> Self {
        self.stop_workers().await;
        let mut config = self.config.clone();
        adjust(&mut config);
        Self::open(config, self.key, self.scratch, self.clock, self.smtp).await
    }

    async fn open(
        config: TestConfig,
        key: AppKey,
        scratch: Scratch,
        clock: Arc<ManualClock>,
        smtp: SmtpServer,
    ) -> Self {
        let mailer =
            Smtp::new(smtp.url().try_into().unwrap(), smtp.sender().try_into().unwrap(), &config);
        let parts = Parts {
            config: config.platform.clone(),
            database_url: scratch.url.clone(),
            key: key.clone(),
            clock: clock.clone(),
            mailer: Mailer::Smtp(Box::new(mailer.unwrap())),
            files: FileStore::open(&config.s3, scratch.folder()).unwrap(),
        };
        let url = config.vies_url.clone().map(|url| url.try_into().unwrap());
        let vies = applications::tax_checks::Settings {
            enabled: url.is_some(),
            url,
            ..Default::default()
        };
        let features = FeatureSettings {
            vies,
            shopify: config.shopify.clone(),
            webhooks: config.webhooks.clone(),
        };
        let (portal, stop) =
            (Box::pin(service::open(parts, &features)).await.unwrap(), CancellationToken::new());
        let db = Box::pin(scratch.connect()).await;
        let (guard, workers) = (stop.clone().drop_guard(), Mutex::default());
        let world = Self {
            portal,
            clock,
            smtp,
            db,
            _stop_on_drop: guard,
            stop,
            workers,
            key,
            scratch,
            config,
        };
        world.start_workers();
        world
    }

    /// A new process on another database.
    pub async fn moved(self, scratch: Scratch) -> Self {
        Self::open(self.config.clone(), self.key, scratch, self.clock, self.smtp).await
    }

    /// A new process with another key.
    pub async fn rekeyed(self, key: AppKey) -> Self {
        Self::open(self.config.clone(), key, self.scratch, self.clock, self.smtp).await
    }

    pub fn start_workers(&self) {
        let stop = self.stop.child_token();
        let workers = tokio::spawn(queue::work(self.portal.clone(), stop.clone()));
        *self.workers.lock().unwrap() = Some((workers, stop));
    }

    pub async fn stop_workers(&self) {
        let (workers, stop) = self.workers.lock().unwrap().take().unwrap();
        stop.cancel();
        workers.await.unwrap();
    }

    /// Drops whatever they have in hand, as a crash would.
    pub async fn kill_workers(&self) {
        let (workers, _) = self.workers.lock().unwrap().take().unwrap();
        workers.abort();
        workers.await.unwrap_err();
    }

    /// Where a portal on this database would keep its files.
    pub fn files_of(&self, scratch: &Scratch) -> FileStore {
        FileStore::open(&self.config.s3, scratch.folder()).unwrap()
    }

    pub fn folder(&self) -> &Path {
        self.scratch.folder()
    }

    /// Waits until no job is due or running.
    pub async fn settle(&self) {
        let due = job::Entity::find()
            .filter(job::Column::FailedAt.is_null())
            .filter(job::Column::RunAt.lte(self.portal.now()));
        for _ in 0..6000 {
            if due.clone().count(&self.db).await.unwrap() == 0 {
                return;
            }
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
        panic!("jobs are left over: {:?}", due.all(&self.db).await);
    }

    /// All mail since the last call.
    pub async fn mails(&self) -> Vec<Mail> {
        self.settle().await;
        self.smtp.take()
    }

    /// The only mail since the last call.
    pub async fn mail(&self) -> Mail {
        let [mail] = <[Mail; 1]>::try_from(self.mails().await).unwrap();
        mail
    }

    pub async fn count<E: EntityTrait<Model: Sync>>(&self, _table: E) -> u64 {
        E::find().count(&self.db).await.unwrap()
    }

    pub async fn events(&self) -> Vec<event::Model> {
        event::Entity::find().order_by_asc(event::Column::Id).all(&self.db).await.unwrap()
    }

    pub async fn user(&self, email: &str) -> user::Model {
        user::Entity::find()
            .filter(user::Column::Email.eq(email))
            .one(&self.db)
            .await
            .unwrap()
            .unwrap()
    }

    pub async fn set_now(&self, email: &str, column: user::Column) {
        let update = user::Entity::update_many().col_expr(column, self.portal.now().into());
        update.filter(user::Column::Email.eq(email)).exec(&self.db).await.unwrap();
    }

    /// Submits an application, and returns the token from its mail.
    pub async fn apply(&self, fields: &Fields) -> String {
        applications::submit(&self.portal, &caller(), &fields.parse()).await.unwrap();
        self.mail().await.token()
    }

    /// Registers and confirms a company, and returns its slug.
    pub async fn company(&self, name: &str, email: &str) -> String {
        let token = self.apply(&application(name, email)).await;
        applications::confirm(&self.portal, &caller(), &fields([("token", &token)]).parse())
            .await
            .unwrap()
            .company
            .unwrap()
            .slug
    }

    pub async fn admin(&self, email: &str) {
        admins::create(&self.portal, &fields([("email", email)]).parse()).await.unwrap();
    }

    /// Imports verified users from these rows of `email,company,role,location`.
    pub async fn members(&self, rows: &str) {
        let file = format!("email,company,role,location,first_name,last_name\n{rows}");
        let named = rows.lines().filter_map(|row| row.split(',').nth(1)).map(str::to_owned);
        let options = import::Options {
            verified: true,
            create_companies: true,
            confirmed_companies: named.collect(),
            ..import::Options::default()
        };
        let report = import::run(&self.portal, file.into(), &options).await.unwrap();
        assert!(report.is_clean(), "{report:?}");
    }

    /// Asks for a login code, and returns it from its mail.
    pub async fn code(&self, email: &str) -> String {
        login::request_code(&self.portal, &caller(), None, &fields([("email", email)]).parse())
            .await
            .unwrap();
        self.mail().await.code()
    }

    pub async fn token(&self, email: &str) -> Token {
        let proof = fields([("email", email), ("code", &self.code(email).await)]);
        login::verify_code(&self.portal, &caller(), SessionKind::ApiToken, &proof.parse())
            .await
            .unwrap()
            .token
    }

    pub async fn identity(&self, email: &str) -> Identity {
        Identity::of_token(&self.portal, caller(), &self.token(email).await).await.unwrap()
    }
}

pub fn caller() -> Caller {
    Caller::remote(Channel::Api, Ipv4Addr::LOCALHOST.into(), Some("Test client"))
}

pub fn fields<const N: usize>(pairs: [(&str, &str); N]) -> Fields {
    pairs.into_iter().collect()
}

/// A complete, valid registration.
pub fn application(company_name: &str, email: &str) -> Fields {
    fields([
        ("company_name", company_name),
        ("location_name", "Head office"),
        ("shipping_first_name", "Goods"),
        ("shipping_last_name", "Inward"),
        ("shipping_address_1", "1 Rue Principale"),
        ("shipping_city", "Montréal"),
        ("shipping_country_code", "CA"),
        ("shipping_province", "québec"),
        ("shipping_postal_code", "h2x1y4"),
        ("billing_same_as_shipping", "true"),
        ("first_name", "Main"),
        ("last_name", "Contact"),
        ("email", email),
        ("payment_terms_id", "net-30"),
    ])
}

/// A code of the right shape that is not `code`.
pub fn other_than(code: &str) -> &'static str {
    if code == "000000" { "000001" } else { "000000" }
}
