//! The Redis connection, and the journal that undoes Redis changes when a transaction rolls back.

use std::{
    fmt,
    sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::Timestamp;
use redis::{
    AsyncConnectionConfig, Client, Cmd, FromRedisValue, InfoDict, RedisResult, Script,
    aio::MultiplexedConnection,
};
use serde::Deserialize;

use crate::{Error, Result, secrets::AppKey};

const TIMEOUT: Duration = Duration::from_secs(2);

static RECORDS: LazyLock<Script> = LazyLock::new(|| Script::new(include_str!("records.lua")));

/// A Redis URL. It may contain a password, so errors and debug output never show it.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct RedisUrl(Client);

impl TryFrom<String> for RedisUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Client::open(text).map(Self).map_err(|_| {
            "expected redis://user:password@host:6379 or rediss://…, \
             with any of / ? # % in the password percent-encoded"
        })
    }
}

impl fmt::Debug for RedisUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("RedisUrl(..)")
    }
}

/// The Redis server's configuration, as far as `INFO` reports it.
#[derive(Debug)]
pub struct RedisInfo {
    pub is_cluster: bool,
    pub evicts: bool,
    pub forgets_on_restart: bool,
}

impl RedisUrl {
    /// Checks that the server accepts the portal's script, and reads its configuration. Changes no
    /// data.
    pub async fn examine(&self) -> Result<RedisInfo> {
        let mut connection = self.connect().await?;
        RECORDS.load_async(&mut connection).await?;
        let info = redis::cmd("INFO").query_async::<InfoDict>(&mut connection).await.ok();
        let field = |name| info.as_ref()?.get::<String>(name);
        Ok(RedisInfo {
            is_cluster: field("cluster_enabled").is_some_and(|is_on| is_on == "1"),
            evicts: field("maxmemory_policy").is_some_and(|policy| policy != "noeviction"),
            forgets_on_restart: field("aof_enabled").is_some_and(|is_on| is_on == "0"),
        })
    }

    async fn connect(&self) -> RedisResult<MultiplexedConnection> {
        #[expect(deprecated, reason = "the Redis client takes its cryptography from nowhere else")]
        let _already_set = rustls::crypto::ring::default_provider().install_default();
        let config = AsyncConnectionConfig::new()
            .set_connection_timeout(Some(TIMEOUT))
            .set_response_timeout(Some(TIMEOUT));
        self.0.get_multiplexed_async_connection_with_config(&config).await
    }
}

impl From<redis::RedisError> for Error {
    fn from(error: redis::RedisError) -> Self {
        Self::Unavailable(anyhow::anyhow!("Redis: {error}"))
    }
}

pub(crate) struct Redis {
    url: RedisUrl,
    /// A prefix for Redis keys, derived from the secret key. It separates installations, and hides
    /// records written before a key rotation.
    prefix: String,
    connection: Mutex<Option<MultiplexedConnection>>,
}

/// The answer of `records.lua`.
pub(super) struct Answer {
    pub is_granted: bool,
    pub record: String,
    pub changes: Vec<Change>,
}

pub(super) struct Change {
    key: String,
    scope: String,
    before: String,
    after: String,
}

impl Redis {
    /// Connects when it is first needed, so a server that is down does not stop start-up.
    pub fn new(url: RedisUrl, key: &AppKey) -> Self {
        let mut installation = key.digest("redis", &[]);
        installation.truncate(6);
        let prefix = format!("anteroom:{}", BASE64_URL_SAFE_NO_PAD.encode(installation));
        Self { url, prefix, connection: Mutex::default() }
    }

    pub async fn ping(&self) -> Result<()> {
        self.query(redis::cmd("PING")).await
    }

    pub(super) fn key(&self, kind: &str, subject: &[u8]) -> String {
        format!("{}:{kind}:{}", self.prefix, BASE64_URL_SAFE_NO_PAD.encode(subject))
    }

    pub(super) fn locked_key(&self) -> String {
        format!("{}:locked", self.prefix)
    }

    pub(super) async fn query<T: FromRedisValue>(&self, command: Cmd) -> Result<T> {
        self.checked(command.query_async(&mut self.connection().await?).await)
    }

    pub(super) async fn run(
        &self,
        action: &str,
        now: Timestamp,
        (key, scope): (&str, &str),
        arguments: &[String],
    ) -> Result<Answer> {
        let mut call = RECORDS.key(key);
        call.key(self.locked_key()).arg(action).arg(now.millis()).arg(scope).arg(arguments);
        let (is_granted, record, changes): (bool, String, Vec<String>) =
            self.checked(call.invoke_async(&mut self.connection().await?).await)?;
        let changes = changes.as_chunks().0.iter().cloned();
        let changes = changes.map(|[scope, before, after]| Change {
            key: key.to_owned(),
            scope,
            before,
            after,
        });
        Ok(Answer { is_granted, record, changes: changes.collect() })
    }

    async fn connection(&self) -> Result<MultiplexedConnection> {
        let open = lock(&self.connection).clone();
        if let Some(open) = open {
            return Ok(open);
        }
        let new = self.url.connect().await?;
        Ok(lock(&self.connection).get_or_insert(new).clone())
    }

    /// Drops the connection on any error, because after a failover it may be open but unusable.
    fn checked<T>(&self, result: RedisResult<T>) -> Result<T> {
        Ok(result.inspect_err(|_| *lock(&self.connection) = None)?)
    }

    async fn undo(&self, changes: Vec<Change>, now: Timestamp) -> Result<()> {
        for Change { key, scope, before, after } in changes.into_iter().rev() {
            self.run("undo", now, (&key, &scope), &[before, after]).await?;
        }
        Ok(())
    }
}

/// A transaction's changes in Redis, which are undone when this is dropped. A failed undo is safe:
/// a hit stays counted or a code stays spent, and neither grants access.
pub(crate) struct Journal {
    redis: Option<Arc<Redis>>,
    began_at: Timestamp,
    changes: Mutex<Vec<Change>>,
}

impl Journal {
    pub fn new(redis: Option<Arc<Redis>>, began_at: Timestamp) -> Self {
        Self { redis, began_at, changes: Mutex::default() }
    }

    pub(super) fn note(&self, changes: Vec<Change>) {
        lock(&self.changes).extend(changes);
    }

    pub fn keep(&self) {
        self.take();
    }

    pub async fn undo(&self) -> Result<()> {
        let Some(redis) = &self.redis else { return Ok(()) };
        redis.undo(self.take(), self.began_at).await
    }

    fn take(&self) -> Vec<Change> {
        std::mem::take(&mut lock(&self.changes))
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        let (changes, now) = (self.take(), self.began_at);
        if let Some(redis) = self.redis.take().filter(|_| !changes.is_empty())
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
        {
            runtime.spawn(async move { redis.undo(changes, now).await });
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
