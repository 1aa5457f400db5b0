//! What every feature builds on: the portal, transactions, settings, events, the job queue, rate
//! limits, mail and SMS.
//!
//! This crate names no feature. Features plug in through [`PortalBuilder::add`], with jobs
//! ([`queue::Job`]), event listeners ([`events::Listener`]) and their tables
//! ([`storage::Storage`]).

mod actor;
pub mod bot_check;
pub mod brand;
mod caller;
pub mod clock;
pub mod config;
pub mod custom;
mod daily_counts;
mod ephemeral;
pub mod error;
pub mod events;
pub mod files;
pub mod form_submissions;
pub mod housekeeping;
pub mod installation_values;
pub mod limits;
pub mod listing;
pub mod mail;
pub mod maintenance;
pub mod metrics;
pub mod monitoring;
mod open_writes;
mod permissions;
mod portal;
pub mod queue;
mod registry;
pub mod retry;
mod scope;
pub mod secrets;
pub mod sessions;
pub mod settings;
pub mod signals;
pub mod sms;
pub mod spreadsheet;
pub mod storage;
pub mod tables;
pub mod transport;
mod tx;
pub mod version;
mod wakers;

pub use self::{
    actor::{
        LocalActor::{self, Operator, Shopify, System},
        Visitor,
    },
    caller::Caller,
    ephemeral::{RedisInfo, RedisUrl},
    error::{Change, CodeError, Error, Explanation, Limit, Result, Rule, allow_if},
    permissions::{ActorRole, Permission},
    portal::{Parts, Portal, PortalBuilder},
    scope::Scope,
    tx::{Actor, Deferred, SharedRows, Tx, UniqueValue},
};
