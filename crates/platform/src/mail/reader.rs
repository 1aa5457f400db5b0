//! The user whom a mail or a text goes to, and their language.

use db::{Lookup, parameter};
use domain::Language;
use entity::{
    UserId,
    user::{Column, Entity, Model},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Select};

use super::Content;
use crate::{Portal, Result};

pub(crate) async fn find(portal: &Portal, id: Option<UserId>) -> Result<Option<Model>> {
    static BY_ID: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().filter(Column::Id.eq(parameter())));
    let Some(id) = id else { return Ok(None) };
    Ok(BY_ID.one(portal.lookups(), &[id.into()]).await?)
}

/// `asked` is the language of the request that caused the notification, which may be an admin's.
pub fn language(
    reader: Option<&Model>,
    content: &impl Content,
    asked: Option<Language>,
) -> Option<Language> {
    let (picked, seen) =
        reader.map(|it| (it.picked_language, it.seen_language)).unwrap_or_default();
    picked.or(asked.filter(|_| content.is_requested_by_reader())).or(seen).or(asked)
}
