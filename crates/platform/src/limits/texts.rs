//! The cap on texts for each UTC day, which bounds what SMS pumping can cost.

use domain::Timestamp;

use super::Window;
use crate::{Error, Limit, Portal, Result, Tx, config::Count, ephemeral::Ephemeral};

const SUBJECT: &[u8] = b"portal";
const TEXTS: &str = "texts";

pub async fn texts_today(portal: &Portal) -> Result<u32> {
    used(&*portal.ephemeral()).await
}

/// Counts a text against the daily cap. A decoy (`is_real` is false) does not use up the cap, but
/// is refused at the cap and takes as long as a real text, so it reveals nothing.
pub(crate) async fn claim_text(tx: &Tx<'_>, is_real: bool) -> Result<()> {
    let (cap, wait) =
        (tx.portal.config().sms.per_day, tx.now.until(Timestamp::start_of_day(tx.now.day() + 1)));
    if used(&*tx.ephemeral()).await? >= cap.get() {
        return Err(Error::Limited { limit: Limit::Texts, wait });
    }
    let (scope, max) = if is_real { (TEXTS, cap) } else { ("decoys", Count::of(u32::MAX)) };
    Window::new(scope, max, wait, Limit::Texts).claim(tx, SUBJECT).await.map(drop)
}

async fn used(store: &dyn Ephemeral) -> Result<u32> {
    let today = store.counters(SUBJECT).await?.into_iter().find(|(scope, _)| scope == TEXTS);
    Ok(today.map_or(0, |(_, it)| it.hits.try_into().unwrap_or(u32::MAX)))
}
