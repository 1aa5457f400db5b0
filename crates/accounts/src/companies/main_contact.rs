//! The member whom the merchant deals with. A company has at most one.

use entity::{
    UserId,
    event::Kind,
    membership::{Column, Entity},
    user,
};
use platform::{Error, Permission, Portal, Result, Rule, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use super::team;
use crate::access::Member;

pub async fn exists(portal: &Portal, member: &Member) -> Result<bool> {
    let main = Entity::find()
        .inner_join(user::Entity)
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::IsMainContact.eq(true))
        .filter(user::Column::DeletedAt.is_null());
    Ok(main.exists(portal.reader()).await?)
}

pub async fn set(portal: &Portal, member: &Member, id: UserId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let teammate = team::managed(&tx.db, &member, id).await?;
    if teammate.is_main_contact || !teammate.user.is_active() {
        return Err(Error::Conflict(Rule::Outdated));
    }
    let mark = |is_main: bool| {
        Entity::update_many()
            .col_expr(Column::IsMainContact, is_main.into())
            .filter(Column::CompanyId.eq(member.company().id))
    };
    mark(false).filter(Column::IsMainContact.eq(true)).exec(&tx.db).await?;
    mark(true).filter(Column::UserId.eq(id)).exec(&tx.db).await?;
    tx.succeed(Event::new(Kind::MainContactChanged).about(&teammate.user)).await
}
