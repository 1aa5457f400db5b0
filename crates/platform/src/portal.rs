use std::{
    borrow::Borrow,
    sync::{Arc, PoisonError, RwLock},
    time::Duration,
};

use db::{Database, Handle, LookupSource};
use domain::{Date, Language, Panel, Timestamp};
use i18n::{Catalogue, Catalogues};
use outbound::turnstile::Turnstile;
use sea_orm::{ConnectionTrait, QueryTrait};
use serde::Serialize;
use tokio::sync::Semaphore;

use crate::{
    Error, Result,
    brand::Brand,
    clock::Clock,
    config::Config,
    ephemeral::{self, Ephemeral, Journal, Redis},
    files::FileStore,
    installation_values,
    metrics::Metrics,
    open_writes::OpenWrites,
    registry::Registry,
    secrets::{AppKey, Token},
    settings::Settings,
    transport::{Inbox, Mailer, SmsTransport, Templates},
    wakers::Wakers,
};

const PING_TIMEOUT: Duration = Duration::from_secs(5);
const BACKGROUND_WAIT: Duration = Duration::from_millis(100);
const MAX_BACKGROUND_CHANGES: usize = 256;

/// The inputs to [`PortalBuilder::open`].
pub struct Parts {
    pub config: Config,
    pub database_url: String,
    pub key: AppKey,
    pub clock: Arc<dyn Clock>,
    pub mailer: Mailer,
    pub files: FileStore,
}

/// A handle to the installation's shared state, plus the request's language if known. Cheap to
/// clone; every use case takes it.
#[derive(Clone)]
pub struct Portal {
    shared: Arc<Shared>,
    language: Option<Language>,
    open_writes: OpenWrites,
}

/// A portal that features are still being added to.
pub struct PortalBuilder(Shared);

struct Shared {
    parts: Parts,
    database: Database,
    catalogues: Catalogues,
    brand: RwLock<Arc<Brand>>,
    settings: RwLock<Arc<Settings>>,
    reloading_settings: tokio::sync::Mutex<()>,
    turnstile: Option<Turnstile>,
    templates: Templates,
    wakers: Wakers,
    background_changes: Arc<Semaphore>,
    redis: Option<Arc<Redis>>,
    metrics: Metrics,
    sms_transport: SmsTransport,
    registry: Registry,
}

impl PortalBuilder {
    /// Opens the portal, running any pending database migrations.
    pub async fn open(parts: Parts) -> anyhow::Result<Self> {
        let custom = parts.config.custom_dir.as_deref();
        let (catalogues, templates) = (Catalogues::load(custom)?, Templates::load(custom)?);
        let connections = parts.config.database_connections.0.get();
        let database =
            Database::open(&parts.database_url, connections, &parts.key.check_value()).await?;
        let settings = Settings::load(&parts.config, &database.reader).await?;
        catalogues.set_time_zone(&settings.time_zone);
        let shared = Shared {
            settings: RwLock::new(settings.into()),
            reloading_settings: tokio::sync::Mutex::default(),
            brand: RwLock::new(Brand::load(&parts.config, &database.reader).await?.into()),
            turnstile: parts.config.turnstile.client()?,
            sms_transport: SmsTransport::open(&parts.config, &parts.mailer)?,
            database,
            templates,
            wakers: Wakers::new(),
            background_changes: Arc::new(Semaphore::new(MAX_BACKGROUND_CHANGES)),
            redis: parts.config.redis_url.clone().map(|url| Arc::new(Redis::new(url, &parts.key))),
            metrics: Metrics::new(),
            registry: Registry::default(),
            catalogues,
            parts,
        };
        Ok(Self(shared))
    }

    pub fn config(&self) -> &Config {
        &self.0.parts.config
    }

    pub fn reader(&self) -> &Handle {
        &self.0.database.reader
    }

    /// Plugs in a job, a listener or a feature's own state. [`Portal::all`] finds it by its type.
    pub fn add<T: Send + Sync + 'static>(&mut self, value: T) {
        self.0.registry.add(value);
    }

    pub fn build(self) -> Portal {
        Portal { shared: Arc::new(self.0), language: None, open_writes: OpenWrites::default() }
    }
}

impl Portal {
    /// Everything of this type that features have added, in the order in which they did.
    pub fn all<T: 'static>(&self) -> &[T] {
        self.shared.registry.all()
    }

    /// The state of a feature that is always there.
    pub fn state<T: 'static>(&self) -> Result<&T> {
        let missing = || anyhow::anyhow!("no feature has added {}", std::any::type_name::<T>());
        Ok(self.all().first().ok_or_else(missing)?)
    }

    /// Returns a handle to the same portal that uses `language` for messages and notifications.
    pub fn speaking(&self, language: Option<Language>) -> Self {
        Self { language, ..self.clone() }
    }

    pub fn asked_language(&self) -> Option<Language> {
        self.language
    }

    pub fn brand(&self) -> Arc<Brand> {
        self.shared.brand.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub async fn reload_brand(&self) -> Result<()> {
        let brand = Brand::load(self.config(), self.reader()).await?;
        *self.shared.brand.write().unwrap_or_else(PoisonError::into_inner) = brand.into();
        Ok(())
    }

    /// The settings that the merchant decides, as they are now.
    pub fn settings(&self) -> Arc<Settings> {
        self.shared.settings.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(crate) async fn reload_settings(&self) -> Result<()> {
        // One at a time, or a slow reading could replace a newer one.
        let _reloading = self.shared.reloading_settings.lock().await;
        let settings = Settings::load(self.config(), self.reader()).await?;
        self.shared.catalogues.set_time_zone(&settings.time_zone);
        *self.shared.settings.write().unwrap_or_else(PoisonError::into_inner) = settings.into();
        Ok(())
    }

    pub fn catalogues(&self) -> &Catalogues {
        &self.shared.catalogues
    }

    /// Whether this panel's users can have passkeys. Browsers bind passkeys to a domain name, so a
    /// portal served at an IP address has none.
    pub fn offers_passkeys(&self, panel: Panel) -> bool {
        self.settings().methods.of(panel).passkey && self.config().public_url.domain().is_some()
    }

    pub(crate) fn turnstile(&self) -> Option<&Turnstile> {
        self.shared.turnstile.as_ref()
    }

    pub fn config(&self) -> &Config {
        &self.shared.parts.config
    }

    pub(crate) fn clock(&self) -> &dyn Clock {
        &*self.shared.parts.clock
    }

    pub fn now(&self) -> Timestamp {
        self.shared.parts.clock.now()
    }

    /// The date in the merchant's time zone.
    pub fn today(&self) -> Date {
        Date::from_day(self.settings().time_zone.day_of(self.now()))
    }

    pub fn catalogue(&self) -> &Catalogue {
        self.shared.catalogues.of(self.language.unwrap_or_default())
    }

    pub fn mailer(&self) -> &Mailer {
        &self.shared.parts.mailer
    }

    pub fn files(&self) -> &FileStore {
        &self.shared.parts.files
    }

    /// The local inbox that collects mail or texts when no real transport is configured.
    pub fn inbox(&self) -> Option<&Inbox> {
        match (self.mailer(), self.sms_transport()) {
            (Mailer::Local(inbox), _) | (_, SmsTransport::Local(inbox)) => Some(inbox),
            _ => None,
        }
    }

    pub fn sends_texts(&self) -> bool {
        !matches!(self.sms_transport(), SmsTransport::Off)
    }

    /// Whether this panel's users can sign in by text.
    pub fn offers_mobile(&self, panel: Panel) -> bool {
        self.sends_texts() && self.settings().methods.of(panel).takes_mobile()
    }

    /// Succeeds when the database answers.
    pub async fn ping(&self) -> Result<()> {
        let answer =
            tokio::time::timeout(PING_TIMEOUT, self.reader().execute_unprepared("SELECT 1")).await;
        answer.map_err(|_| Error::timed_out())??;
        Ok(())
    }

    /// Succeeds when Redis answers or is not configured.
    pub async fn ping_redis(&self) -> Result<()> {
        match self.redis() {
            Some(redis) => redis.ping().await,
            None => Ok(()),
        }
    }

    pub fn metrics(&self) -> &Metrics {
        &self.shared.metrics
    }

    pub fn lookups(&self) -> LookupSource<'_> {
        self.database().into()
    }

    /// Private to this crate, so that a feature takes a lock only through [`Self::write`].
    pub(crate) fn database(&self) -> &Database {
        &self.shared.database
    }

    pub(crate) fn redis(&self) -> Option<&Arc<Redis>> {
        self.shared.redis.as_ref()
    }

    /// Codes, counters and lockouts, for reading.
    pub fn ephemeral(&self) -> Box<dyn Ephemeral + '_> {
        self.ephemeral_on(self.reader(), self.now(), None)
    }

    /// `db` is used when there is no Redis.
    pub(crate) fn ephemeral_on<'a>(
        &'a self,
        db: impl Borrow<Handle> + Send + Sync + 'a,
        now: Timestamp,
        journal: Option<&'a Journal>,
    ) -> Box<dyn Ephemeral + 'a> {
        let guesses_kept = self.config().retention.guesses_seconds.get();
        ephemeral::open(self.redis(), guesses_kept, db, now, journal)
    }

    pub fn key(&self) -> &AppKey {
        &self.shared.parts.key
    }

    pub fn reader(&self) -> &Handle {
        &self.shared.database.reader
    }

    /// Commits one statement of bookkeeping, such as a session or a lease, and returns how many
    /// rows it changed. A change that someone makes, and that has an event, goes through
    /// [`Self::write`].
    pub async fn change(&self, change: impl QueryTrait) -> Result<u64> {
        let db = self.begin_bookkeeping().await?;
        let changed = db.change(change).await?;
        db.commit().await?;
        Ok(changed)
    }

    /// Like [`Self::change`], for one of the installation's named values.
    pub async fn set_installation_value(
        &self,
        name: &str,
        value: &(impl Serialize + Sync),
    ) -> Result<()> {
        let db = self.begin_bookkeeping().await?;
        installation_values::write(&db, name, value).await?;
        Ok(db.commit().await?)
    }

    /// Like [`Self::change`], for a statement that returns rows. The caller commits the handle.
    pub async fn begin_bookkeeping(&self) -> Result<Handle> {
        self.open_writes.check()?;
        Ok(self.database().take_briefly().await?)
    }

    /// Call it between the transactions of a long job, to let other writers have their turn.
    pub async fn yield_to_writers(&self) {
        self.database().yield_to_writers().await;
    }

    /// Returns whether this is the first use of a one-time token. It never waits for the write lock.
    pub async fn spend_once(&self, token: &Token, expires_at: Timestamp) -> Result<bool> {
        let spent = entity::spent_token::Model { hash: token.hash(), expires_at };
        Ok(self.database().spend(spent, self.now().millis()).await?)
    }

    pub(crate) fn open_writes(&self) -> &OpenWrites {
        &self.open_writes
    }

    /// Runs a non-essential write, such as a last-used time, in the background. The request waits
    /// only briefly for it, so a long transaction or a full disk cannot block pages that only read.
    pub async fn change_in_background(
        &self,
        what: &'static str,
        change: impl QueryTrait + Send + 'static,
    ) {
        // If too many writes are pending, drop this one. A later request will repeat it.
        let Ok(permit) = self.shared.background_changes.clone().try_acquire_owned() else { return };
        let portal = self.clone();
        let task = tokio::spawn(async move {
            if let Err(error) = portal.change(change).await {
                tracing::warn!(%error, "cannot store {what}");
            }
            drop(permit);
        });
        _ = tokio::time::timeout(BACKGROUND_WAIT, task).await;
    }

    pub(crate) fn templates(&self) -> &Templates {
        &self.shared.templates
    }

    pub(crate) fn sms_transport(&self) -> &SmsTransport {
        &self.shared.sms_transport
    }

    pub(crate) fn wakers(&self) -> &Wakers {
        &self.shared.wakers
    }
}
