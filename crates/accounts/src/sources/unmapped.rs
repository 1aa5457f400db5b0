//! Tracks users who were kept in their company although the settings no longer map them to it.

use entity::{CompanyId, UserId, installation, user};
use platform::{Portal, Result, Tx, config::sources::Settings, installation_values};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::memberships;

const VALUE_PREFIX: &str = "unmapped:";

/// A user whom an admin should map again, remove from the company or detach from the source.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Unmapped {
    pub user: user::Model,
    pub ids: SourceIds,
}

/// The ids that the source returned at the user's last login.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceIds {
    pub person: String,
    pub company: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Flag {
    user_id: UserId,
    kept_in: CompanyId,
    ids: SourceIds,
}

pub(super) async fn flag(
    tx: &Tx<'_>,
    user_id: UserId,
    kept_in: CompanyId,
    ids: SourceIds,
) -> Result<()> {
    installation_values::write(&tx.db, &value_name(user_id), &Flag { user_id, kept_in, ids }).await
}

pub(crate) async fn clear(tx: &Tx<'_>, user_id: UserId) -> Result<()> {
    installation::Entity::delete_by_id(value_name(user_id)).exec(&tx.db).await?;
    Ok(())
}

/// Lists the source's unmapped users, except those who have since been mapped, removed, disabled or
/// detached.
pub(super) async fn of_source(
    portal: &Portal,
    name: &str,
    settings: &Settings,
) -> Result<Vec<Unmapped>> {
    let db = portal.reader();
    let flags = installation::Entity::find()
        .filter(installation::Column::Name.starts_with(VALUE_PREFIX))
        .all(db);
    let mut unmapped = Vec::new();
    for flag in flags.await? {
        let Flag { user_id, kept_in, ids } =
            serde_json::from_slice(&flag.value).map_err(anyhow::Error::from)?;
        let is_mapped = settings.people.contains_key(&ids.person)
            || ids.company.as_ref().is_some_and(|id| settings.companies.contains_key(id));
        if !is_mapped
            && let Some(user) = user::Entity::find_by_id(user_id).one(db).await?
            && user.is_active()
            && user.source.as_ref().is_some_and(|source| source.name == name)
            && memberships::find(db, kept_in, user_id).await?.is_some()
        {
            unmapped.push(Unmapped { user, ids });
        }
    }
    Ok(unmapped)
}

fn value_name(user_id: UserId) -> String {
    format!("{VALUE_PREFIX}{user_id}")
}
