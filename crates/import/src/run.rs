//! Previewing a file, and importing it.

use platform::{Operator, Permission, Portal, Result, Scope, Tx};

use crate::{Options, Progress, Report, apply, known::Known, plan::Plan, rows};

/// What [`run`] would do.
pub async fn preview(portal: &Portal, file: Vec<u8>, options: &Options) -> Result<Report> {
    let (rows, report) = rows::read(portal, file).await?;
    let known = Known::load(portal, portal.reader(), &rows).await?;
    Ok(Plan::make(portal, known, rows, options, report).await?.report)
}

/// Runs an import as the operator. Nothing is written unless the report is clean.
pub async fn run(
    portal: &Portal,
    file: Vec<u8>,
    options: &Options,
    progress: Progress<'_>,
) -> Result<Report> {
    let read = rows::read(portal, file).await?;
    let tx = portal.write(&Operator, Permission::ImportUsers, Scope::Portal).await?;
    let report = write(&tx, read, options, progress).await?;
    tx.commit().await?;
    Ok(report)
}

/// Plans inside the transaction, so that nothing changes between the checks and the writes.
pub(crate) async fn write(
    tx: &Tx<'_>,
    (rows, report): (Vec<rows::Row>, Report),
    options: &Options,
    progress: Progress<'_>,
) -> Result<Report> {
    let known = Known::load(tx.portal, &tx.db, &rows).await?;
    let plan = Plan::make(tx.portal, known, rows, options, report).await?;
    let report = plan.report.clone();
    if report.is_clean() {
        apply::apply(tx, plan, progress).await?;
    }
    Ok(report)
}
