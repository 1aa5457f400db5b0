//! Imports users from a spreadsheet, and exports them with the same columns.
//!
//! An import only adds data and runs in one transaction. Repeating it changes nothing, and a file
//! with any invalid row is not imported at all.

mod apply;
mod columns;
mod export;
mod known;
mod limits;
mod locations;
mod plan;
mod repeats;
mod report;
mod rows;
mod run;
mod sheet;
mod table;
mod tables;
pub mod upload;
mod workbook;

use platform::{PortalBuilder, queue::JobKind};

pub use self::{
    export::export,
    report::{Fault, Options, Progress, Report, Unconfirmed},
    run::{preview, run},
    tables::Tables,
};

pub fn register(builder: &mut PortalBuilder) {
    builder.add(upload::RunningImport::default());
    builder.add(JobKind::of::<upload::ImportJob>());
    builder.add(upload::PROGRESS);
}
