//! Signals between parts of the portal, on this node and all others. Delivery is not guaranteed, so
//! workers also poll.

use std::{fs::File, time::Duration};

use db::{Engine, postgres, sqlite};
use sea_orm::{
    ConnectionTrait, DbBackend, Statement,
    sqlx::{
        self,
        postgres::{PgListener, PgNotification},
    },
};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tokio::time::timeout;

use crate::{Portal, wakers::Lanes};

const CHANNEL: &str = "anteroom";
const QUIET_FOR: Duration = Duration::from_secs(10);
const RECONNECT_AFTER: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Signal {
    Wake(Lanes),
    Rebranded,
    SettingsChanged,
    Feature { name: String, payload: Value },
}

impl Signal {
    pub fn for_feature(name: &str, payload: Value) -> Self {
        Self::Feature { name: name.to_owned(), payload }
    }
}

/// Receives one feature's signals. Add it with `PortalBuilder::add`.
pub struct SignalHandler {
    pub feature: &'static str,
    /// Also called with a null payload after a reconnection, when signals may have been missed.
    pub handle: fn(&Portal, &Value),
}

/// Signals this node and all others. Call this outside a transaction: `NOTIFY` inside one makes all
/// commits wait for each other.
pub async fn send(portal: &Portal, signal: Signal) {
    act(portal, &signal).await;
    broadcast(portal, signal).await;
}

/// Wakes this node's workers for new jobs, and the other nodes' too if one of them has no room.
pub(crate) async fn wake(portal: &Portal, lanes: Lanes) {
    let has_room = lanes.iter().all(|lane| portal.wakers().of(lane).has_room());
    act(portal, &Signal::Wake(lanes)).await;
    if !has_room {
        broadcast(portal, Signal::Wake(lanes)).await;
    }
}

/// Signals the other nodes, but not this one.
pub async fn broadcast(portal: &Portal, signal: Signal) {
    if let Engine::Postgres { .. } = portal.database().engine
        && let Ok(payload) = serde_json::to_string(&(portal.wakers().node, signal))
    {
        let values = [CHANNEL.into(), payload.into()];
        let notify =
            Statement::from_sql_and_values(DbBackend::Postgres, "SELECT pg_notify($1, $2)", values);
        if let Err(error) = portal.reader().execute_raw(notify).await {
            tracing::warn!(%error, "cannot signal the other nodes");
        }
    }
}

async fn act(portal: &Portal, signal: &Signal) {
    match signal {
        Signal::Wake(lanes) => lanes.iter().for_each(|lane| portal.wakers().of(lane).wake()),
        Signal::Rebranded => {
            if let Err(error) = Box::pin(portal.reload_brand()).await {
                tracing::error!(%error, "cannot read the new brand");
            }
        }
        Signal::SettingsChanged => {
            if let Err(error) = Box::pin(portal.reload_settings()).await {
                tracing::error!(%error, "cannot read the new settings");
            }
        }
        Signal::Feature { name, payload } => {
            for handler in portal.all::<SignalHandler>().iter().filter(|it| it.feature == name) {
                (handler.handle)(portal, payload);
            }
        }
    }
}

/// A shared lock that marks this server as running. While any server holds it, maintenance that
/// needs all servers stopped is refused.
pub struct Presence(Hold);

enum Hold {
    File(File),
    Listener(Box<PgListener>),
}

impl Presence {
    pub async fn announce(portal: &Portal) -> anyhow::Result<Self> {
        Ok(Self(match &portal.database().engine {
            Engine::Sqlite(database) => {
                let file = sqlite::presence_file(&database.path)?;
                anyhow::ensure!(
                    !matches!(file.try_lock_shared(), Err(std::fs::TryLockError::WouldBlock)),
                    "the database is being restored, moved or given a new key; start again afterwards"
                );
                Hold::File(file)
            }
            Engine::Postgres { .. } => Hold::Listener(Box::new(listen(portal).await?)),
        }))
    }

    /// Acts on the other nodes' signals, and never returns.
    pub async fn keep(self, portal: Portal) {
        let mut listener = match self.0 {
            Hold::File(_locked) => return std::future::pending().await,
            Hold::Listener(listener) => *listener,
        };
        loop {
            while let Some(heard) = next(&mut listener).await {
                match serde_json::from_str::<(u64, Signal)>(heard.payload()) {
                    Ok((node, signal)) if node != portal.wakers().node => {
                        act(&portal, &signal).await;
                    }
                    _ => {}
                }
            }
            tracing::warn!("lost the connection that other nodes' signals come through");
            listener = loop {
                tokio::time::sleep(RECONNECT_AFTER).await;
                if let Ok(listener) = listen(&portal).await {
                    break listener;
                }
            };
            for missed in [Signal::Wake(Lanes::ALL), Signal::Rebranded, Signal::SettingsChanged] {
                act(&portal, &missed).await;
            }
            for handler in portal.all::<SignalHandler>() {
                (handler.handle)(&portal, &Value::Null);
            }
        }
    }
}

/// Waits for the next notification, or returns `None` once the connection is lost. After a failover
/// the connection may go silent without closing, so it is pinged when idle.
async fn next(listener: &mut PgListener) -> Option<PgNotification> {
    loop {
        if let Ok(heard) = timeout(QUIET_FOR, listener.try_recv()).await {
            return heard.ok()?;
        }
        timeout(QUIET_FOR, sqlx::query("SELECT 1").execute(&mut *listener)).await.ok()?.ok()?;
    }
}

async fn listen(portal: &Portal) -> sqlx::Result<PgListener> {
    let options = portal.database().writer.get_postgres_connection_pool().connect_options();
    let mut listener =
        PgListener::connect_with(&postgres::transient_pool((*options).clone(), 1)).await?;
    // sqlx's automatic reconnect would not take the advisory lock again.
    listener.eager_reconnect(false);
    listener.listen(CHANNEL).await?;
    let lock = sqlx::query("SELECT pg_advisory_lock_shared($1)").bind(postgres::SERVING);
    lock.execute(&mut listener).await?;
    Ok(listener)
}
