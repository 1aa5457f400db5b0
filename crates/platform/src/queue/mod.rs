//! The durable queue. A job is written in the transaction that causes it and runs at least once.

mod job;
mod lease;
mod load;
mod settle;
mod store;
mod worker;

pub use self::{
    job::{Job, JobKind, decode},
    load::{LaneLoad, measure},
    worker::{BackgroundTask, send_codes_now, work},
};
