//! How complete the copy of a company's orders is, and so which figures would be true.

use std::time::Duration;

use accounts::shop;
use domain::{Timestamp, money::Currency};
use entity::{CompanyId, budget::Period, order_load, shopify_company};
use platform::{Error, Portal, Result};
use sea_orm::{ConnectionTrait, EntityTrait, SelectExt};
use shopify::orders::Access;

use crate::state::State;

/// How late a pass may be before pages say that their figures could be out of date.
const LATE_AFTER: Duration = Duration::from_mins(30);

/// Why something cannot be shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    NoStore,
    NoOrders,
    Loading,
    /// Orders older than 60 days cannot be read, and an unpaid one may be among them.
    NoHistory,
    NoTerms,
}

impl Gap {
    /// A message id.
    pub fn message(self) -> &'static str {
        match self {
            Self::NoStore => "gap-no-store",
            Self::NoOrders => "gap-no-orders",
            Self::Loading => "gap-loading",
            Self::NoHistory => "gap-no-history",
            Self::NoTerms => "gap-no-terms",
        }
    }
}

impl From<Gap> for Error {
    fn from(gap: Gap) -> Self {
        Self::NotAvailable(gap.message())
    }
}

#[derive(Debug, Clone)]
pub struct Coverage {
    access: Result<Access, Gap>,
    is_loaded: bool,
    pub is_demo: bool,
    /// The store's own.
    pub currency: Option<Currency>,
    /// Set if the store has been out of reach for long: changes since then may be missing.
    pub stale_since: Option<Timestamp>,
}

impl Coverage {
    pub async fn of(
        portal: &Portal,
        db: &impl ConnectionTrait,
        company: CompanyId,
    ) -> Result<Self> {
        let (state, has_store) = (State::load(db).await?, shop::connected(portal).is_some());
        let access = if has_store == state.is_demo {
            Err(if has_store { Gap::NoOrders } else { Gap::NoStore })
        } else {
            Some(state.access).filter(|it| it.orders).ok_or(Gap::NoOrders)
        };
        let is_loaded = access.is_ok() && (state.is_demo || is_loaded(db, company).await?);
        let late = state.pass.filter(|pass| pass.due_at + LATE_AFTER < portal.now());
        Ok(Self {
            is_demo: state.is_demo && access.is_ok(),
            stale_since: late.filter(|_| access.is_ok()).map(|pass| pass.complete_until),
            currency: state.currency,
            access,
            is_loaded,
        })
    }

    /// Whether there is a list of orders, even one that is still loading.
    pub fn orders(&self) -> Result<(), Gap> {
        self.access.map(drop)
    }

    pub fn is_loading(&self) -> bool {
        self.access.is_ok() && !self.is_loaded
    }

    pub fn balance(&self) -> Result<(), Gap> {
        match self.access? {
            Access { history: false, .. } => Err(Gap::NoHistory),
            Access { terms: false, .. } => Err(Gap::NoTerms),
            _ => self.loaded(),
        }
    }

    pub fn spending(&self, period: Period) -> Result<(), Gap> {
        if !self.access?.history && period != Period::Monthly {
            return Err(Gap::NoHistory);
        }
        self.loaded()
    }

    fn loaded(&self) -> Result<(), Gap> {
        if self.is_loaded { Ok(()) } else { Err(Gap::Loading) }
    }
}

/// A company that is not in the store has nothing to load.
async fn is_loaded(db: &impl ConnectionTrait, company: CompanyId) -> Result<bool> {
    Ok(match order_load::Entity::find_by_id(company).one(db).await? {
        Some(load) => load.due_at.is_none(),
        None => !shopify_company::Entity::find_by_id(company).exists(db).await?,
    })
}
