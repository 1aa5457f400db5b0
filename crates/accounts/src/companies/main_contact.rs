//! The member whom the merchant deals with. A company has at most one.

use entity::{
    UserId,
    event::{Kind, Outcome},
    membership::{Column, Entity},
    user,
};
use platform::{Error, Permission, Portal, Result, Rule, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::team;
use crate::access::Member;

pub async fn find(portal: &Portal, member: &Member) -> Result<Option<user::Model>> {
    let main = Entity::find()
        .find_also_related(user::Entity)
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::IsMainContact.eq(true))
        .filter(user::Column::DeletedAt.is_null());
    Ok(main.one(portal.reader()).await?.and_then(|(_, user)| user))
}

pub async fn set(portal: &Portal, member: &Member, id: UserId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let teammate = team::managed(&tx.db, &member, id).await?;
    if teammate.is_main_contact || !teammate.user.is_active() {
        return Err(Error::Conflict(Rule::Outdated));
    }
    mark(&tx, &member, &teammate.user).await?;
    tx.commit().await
}

pub(crate) async fn mark(tx: &Tx<'_>, member: &Member, user: &user::Model) -> Result<()> {
    let mark = |is_main: bool| {
        Entity::update_many()
            .col_expr(Column::IsMainContact, is_main.into())
            .filter(Column::CompanyId.eq(member.company().id))
    };
    mark(false).filter(Column::IsMainContact.eq(true)).exec(&tx.db).await?;
    mark(true).filter(Column::UserId.eq(user.id)).exec(&tx.db).await?;
    tx.record(Event::new(Kind::MainContactChanged).about(user), Outcome::Succeeded).await
}
