//! Previewing a file, and importing it as the operator.

use std::ops::ControlFlow;

use platform::{Operator, Permission, Portal, Result, Scope};

use crate::{
    Counts, Options, Progress, Report, StopReason,
    batches::{self, Batches},
    check::{Checked, Detail, check},
};

/// What [`run`] would do.
pub async fn preview(portal: &Portal, file: Vec<u8>, options: &Options) -> Result<Report> {
    Ok(Box::pin(check(portal, file, options, Detail::Summary)).await?.report)
}

/// Imports the file. Nothing is written unless its check is clean.
pub async fn run(portal: &Portal, file: Vec<u8>, options: &Options) -> Result<Report> {
    Box::pin(run_observed(portal, file, options, &mut |_| ControlFlow::Continue(()))).await
}

/// Like [`run`]. `observe` is told before each batch what is committed, and can cancel the rest.
pub async fn run_observed(
    portal: &Portal,
    file: Vec<u8>,
    options: &Options,
    observe: &mut (dyn FnMut(Progress) -> ControlFlow<()> + Send),
) -> Result<Report> {
    let Checked { report, work, .. } =
        Box::pin(check(portal, file, options, Detail::Summary)).await?;
    let Some(work) = work.filter(|_| report.is_clean()) else { return Ok(report) };
    let begin = || portal.write(&Operator, Permission::ImportCustomers, Scope::Portal);
    let (mut batches, mut stopped) = (Batches::start(work, &report, Counts::default()), None);
    while stopped.is_none() && batches.prepare().await {
        if observe(batches.progress).is_break() {
            stopped = Some(StopReason::Cancelled);
            continue;
        }
        let tx = begin().await?;
        if !batches.write(&tx).await? {
            stopped = Some(StopReason::Outdated);
        }
        tx.commit().await?;
        batches.rest(portal).await;
    }
    let (report, tx) = (batches.finish(report, stopped).await?, begin().await?);
    batches::record(&tx, &report).await?;
    tx.commit().await.map(|()| report)
}
