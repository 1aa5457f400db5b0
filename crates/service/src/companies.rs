//! Companies as their members see them.

use domain::{Name, Role, UserKind, slug};
use entity::{CompanyId, company, location, membership, user};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, SelectExt,
};

use crate::{
    Error, Portal, Result,
    access::{Identity, Member},
    db::{Tx, insert},
};

/// The user's companies by name, each with their role in it. A limited login sees none.
pub async fn of_user(portal: &Portal, identity: &Identity) -> Result<Vec<(company::Model, Role)>> {
    if identity.require(UserKind::Company).is_err() {
        return Ok(Vec::new());
    }
    let memberships = membership::Entity::find()
        .find_also_related(company::Entity)
        .filter(membership::Column::UserId.eq(identity.user().id))
        .order_by_asc(company::Column::NameKey)
        .all(portal.reader())
        .await?;
    Ok(memberships
        .into_iter()
        .filter_map(|(membership, company)| Some((company?, membership.role)))
        .collect())
}

pub async fn locations(portal: &Portal, member: &Member) -> Result<Vec<location::Model>> {
    Ok(location::Entity::find()
        .filter(location::Column::CompanyId.eq(member.company().id))
        .order_by_asc(location::Column::Id)
        .all(portal.reader())
        .await?)
}

pub async fn team(
    portal: &Portal,
    member: &Member,
) -> Result<Vec<(user::Model, membership::Model)>> {
    let memberships = membership::Entity::find()
        .find_also_related(user::Entity)
        .filter(membership::Column::CompanyId.eq(member.company().id))
        .filter(user::Column::DeletedAt.is_null())
        .order_by_asc(membership::Column::CreatedAt)
        .all(portal.reader())
        .await?;
    Ok(memberships.into_iter().filter_map(|(membership, user)| Some((user?, membership))).collect())
}

pub(crate) async fn name_is_taken(db: &impl ConnectionTrait, name: &Name) -> Result<bool> {
    Ok(company::Entity::find()
        .filter(company::Column::NameKey.eq(name.comparison_key()))
        .exists(db)
        .await?)
}

pub(crate) async fn create(tx: &Tx<'_>, name: Name) -> Result<company::Model> {
    if name_is_taken(&tx.db, &name).await? {
        return Err(Error::field("company_name", domain::Problem::CompanyNameTaken));
    }
    let company = company::Model {
        id: CompanyId::generate(),
        name_key: name.comparison_key(),
        slug: free_slug(tx, &name).await?,
        name,
        created_at: tx.now,
    };
    insert(&tx.db, company.clone()).await?;
    Ok(company)
}

async fn free_slug(tx: &Tx<'_>, name: &Name) -> Result<String> {
    const BATCH: usize = 32;
    let mut candidates = slug::candidates(name);
    loop {
        let batch: Vec<String> = candidates.by_ref().take(BATCH).collect();
        let taken: Vec<String> = company::Entity::find()
            .select_only()
            .column(company::Column::Slug)
            .filter(company::Column::Slug.is_in(&batch))
            .into_tuple()
            .all(&tx.db)
            .await?;
        if let Some(free) = batch.into_iter().find(|slug| !taken.contains(slug)) {
            return Ok(free);
        }
    }
}
