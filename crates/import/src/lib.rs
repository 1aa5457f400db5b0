//! Imports users and companies from a spreadsheet, and exports them with the same columns.
//!
//! `file` reads the lines, `columns` says which cell is which, and `draft` puts each company's rows
//! together. `plan` compares the drafts with the database. `check` does all that for the whole file,
//! and only if it finds no fault does `batches` write it.

mod bad_rows;
mod batches;
mod check;
mod columns;
mod context;
mod draft;
pub mod export;
mod file;
mod findings;
mod limits;
mod options;
mod plan;
mod questions;
mod remembered;
mod report;
mod run;
mod tables;
mod thread;
pub mod upload;
mod values;
mod write;

use platform::{PortalBuilder, queue::JobKind};

pub use self::{
    bad_rows::bad_rows,
    columns::{answer_heading, heading_key, is_column},
    file::is_known_encoding,
    options::{Options, Subject},
    questions::{ENCODING, Question},
    remembered::with_remembered,
    report::{
        Counts, Difference, Doubt, Fault, Heading, ProblemGroup, Progress, Report, StopReason,
        Stopped, Unconfirmed,
    },
    run::{preview, run, run_observed},
    tables::Tables,
};

pub fn register(builder: &mut PortalBuilder) {
    builder.add(JobKind::of::<upload::ImportJob>());
}
