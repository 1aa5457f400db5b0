//! The rows of an upload and of its progress.

use std::time::Duration;

use entity::{
    ImportId,
    import::{ActiveModel, Column, Entity, State},
    import_run,
};
use platform::{Error, Result, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, Set};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

use super::gzip;
use crate::{Options, Progress, Report, batches};

/// How long an upload is kept. It holds personal data, so housekeeping then deletes it.
pub(crate) const KEPT: Duration = Duration::from_hours(24);

/// An upload without its file.
pub(super) struct Head {
    pub file_name: String,
    pub state: State,
    pub options: Options,
    pub report: Report,
}

pub(super) async fn head(db: &impl ConnectionTrait, id: ImportId) -> Result<Head> {
    let columns = [Column::FileName, Column::State, Column::Options, Column::Report];
    let columns = Entity::find_by_id(id).select_only().columns(columns);
    let (file_name, state, options, report): (_, _, _, Value) =
        columns.into_tuple().one(db).await?.ok_or(Error::NotFound)?;
    let (options, has_mails): (Options, _) = (from_json(options)?, report.get("mails").is_some());
    let mut report: Report = from_json(report)?;
    // An earlier release did not count them, and mailed each new user.
    if !has_mails && !options.verified {
        report.counts.mails = report.counts.new_users;
    }
    Ok(Head { file_name, state, options, report })
}

/// Fails once the file has been emptied.
pub(super) async fn file(db: &impl ConnectionTrait, id: ImportId) -> Result<Vec<u8>> {
    let file = Entity::find_by_id(id).select_only().column(Column::File).into_tuple::<Vec<u8>>();
    gzip::decompress(file.one(db).await?.filter(|it| !it.is_empty()).ok_or(Error::NotFound)?).await
}

pub(super) async fn change(tx: &Tx<'_>, id: ImportId, change: ActiveModel) -> Result<()> {
    Entity::update_many().set(change).filter(Column::Id.eq(id)).exec(&tx.db).await?;
    Ok(())
}

/// `None` unless the import is running.
pub(super) async fn progress(db: &impl ConnectionTrait, id: ImportId) -> Result<Option<Progress>> {
    let run = import_run::Entity::find_by_id(id).one(db).await?;
    Ok(run.map(|it| from_json(it.progress)).transpose()?)
}

pub(super) async fn set_progress(
    tx: &Tx<'_>,
    import_id: ImportId,
    progress: Progress,
) -> Result<()> {
    Ok(db::upsert(&tx.db, import_run::Model { import_id, progress: to_json(&progress)? }).await?)
}

/// The file stays if it has rows that were not imported, so that those can be downloaded or resumed.
pub(super) async fn end(tx: &Tx<'_>, id: ImportId, report: Report) -> Result<()> {
    batches::record(tx, &report).await?;
    tx.db.change(import_run::Entity::delete_by_id(id)).await?;
    let mut ended = ActiveModel { state: Set(State::Ended), ..Default::default() };
    if report.is_clean() && report.problems.is_empty() {
        ended.file = Set(Vec::new());
    }
    change(tx, id, ActiveModel { report: Set(to_json(&report.without_samples())?), ..ended }).await
}

pub(super) fn to_json(value: &impl Serialize) -> anyhow::Result<Value> {
    Ok(serde_json::to_value(value)?)
}

pub(super) fn from_json<T: DeserializeOwned>(value: Value) -> anyhow::Result<T> {
    Ok(serde_json::from_value(value)?)
}
