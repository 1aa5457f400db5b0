//! The lease that lets one node at a time write the copy.

use std::time::Duration;

use accounts::shop::{self, ShopApi};
use entity::{order_load, order_refresh};
use platform::{Error, Permission, Portal, Result, Scope, System, Tx, retry::backoff};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};
use shopify::orders::Access;

use crate::state::State;

/// Every write renews it. It is also how long a crashed node holds up the others.
const LEASE: Duration = Duration::from_mins(2);

/// Why the work was interrupted.
#[derive(Debug, thiserror::Error)]
pub(super) enum Stop {
    #[error(transparent)]
    Shopify(#[from] shopify::Error),
    #[error(transparent)]
    Portal(#[from] Error),
    #[error("another node has taken over")]
    LeaseLost,
}

impl From<sea_orm::DbErr> for Stop {
    fn from(error: sea_orm::DbErr) -> Self {
        Self::Portal(error.into())
    }
}

pub(super) struct Mirror<'a> {
    pub portal: &'a Portal,
    pub api: ShopApi,
    pub access: Access,
    token: i64,
}

/// A write under the lease.
pub(super) struct Write<'a> {
    pub tx: Tx<'a>,
    pub state: State,
}

impl Write<'_> {
    pub async fn commit(self) -> Result<(), Stop> {
        self.state.save(&self.tx).await?;
        Ok(self.tx.commit().await?)
    }

    /// Like `commit`, after a call that the store has answered.
    pub async fn succeed(mut self) -> Result<(), Stop> {
        self.state.failures = 0;
        if self.state.trouble.is_some() && !self.has_retries().await? {
            self.state.trouble = None;
        }
        self.commit().await
    }

    /// Like `commit`, after an order or a company has been put off. Its first failure may be the
    /// whole store's, and pauses everything. A later one must not hold up the other work.
    pub async fn put_off(mut self, attempts: i32, stop: Stop) -> Result<(), Stop> {
        let is_halt = matches!(stop, Stop::Shopify(shopify::Error::Halted(_)));
        if attempts == 1 || is_halt {
            return self.commit().await.and(Err(stop));
        }
        tracing::warn!(reason = %stop, attempts, "cannot copy some of the store's orders");
        self.state.trouble = Some(stop.to_string());
        self.commit().await
    }

    async fn has_retries(&self) -> Result<bool, Stop> {
        let refreshes = order_refresh::Entity::find().filter(order_refresh::Column::Attempts.gt(0));
        let loads = order_load::Entity::find().filter(order_load::Column::Attempts.gt(0));
        Ok(refreshes.exists(&self.tx.db).await? || loads.exists(&self.tx.db).await?)
    }
}

impl<'a> Mirror<'a> {
    /// `None` if another node is working, or a failed step is waiting to be tried again.
    pub async fn acquire(portal: &'a Portal, api: ShopApi) -> Result<Option<Self>> {
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let (state, token) = (State::load(&tx.db).await?, rand::random_range(1..=i64::MAX));
        if state.busy_until.is_some_and(|until| tx.now < until) {
            return Ok(None);
        }
        State { lease: token, busy_until: Some(tx.now + LEASE), ..state }.save(&tx).await?;
        tx.commit().await?;
        Ok(Some(Self { portal, access: Access::of(&api.shop), api, token }))
    }

    pub async fn write(&self) -> Result<Write<'a>, Stop> {
        let tx = self.portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let state = State::load(&tx.db).await?;
        if state.lease != self.token {
            return Err(Stop::LeaseLost);
        }
        Ok(Write { state: State { busy_until: Some(tx.now + LEASE), ..state }, tx })
    }

    /// Whether the store and its scopes are still those that this run began with.
    pub async fn is_current(&self) -> Result<bool> {
        Ok(shop::api(self.portal).await?.is_some_and(|now| {
            now.shop.domain == self.api.shop.domain && Access::of(&now.shop) == self.access
        }))
    }

    pub async fn release(self, failure: Option<Stop>) -> Result<()> {
        let Write { tx, mut state } = match self.write().await {
            Ok(write) => write,
            Err(Stop::Portal(error)) => return Err(error),
            Err(_) => return Ok(()),
        };
        (state.lease, state.busy_until) = (0, None);
        if let Some(failure) = failure {
            tracing::warn!(reason = %failure, "copying the store's orders was interrupted");
            state.failures = state.failures.saturating_add(1);
            state.trouble = Some(failure.to_string());
            state.busy_until = Some(tx.now + backoff(state.failures));
        }
        state.save(&tx).await?;
        tx.commit().await
    }
}
