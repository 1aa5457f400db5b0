//! Lets staff see a company's pages as one of its members does.
//!
//! They stay signed in as themselves, and their login only notes whom they are viewing. So nothing
//! that goes by the signed-in user, such as the security page, ever opens as the member.

use db::update;
use entity::{
    UserId, company,
    company::Status,
    event::{Kind, Outcome},
    login::{self, Viewing},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event};
use sea_orm::EntityTrait;

use crate::{
    access::{Admin, Identity, Member},
    memberships, users,
};

/// Replaces any view that this login had begun.
pub async fn start(portal: &Portal, member: &Member, user_id: UserId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ViewAsBuyer, member.scope()).await?;
    let company = member.company();
    memberships::find(&tx.db, company.id, user_id).await?.ok_or(Error::NotFound)?;
    let user = users::by_id(&tx.db, user_id).await?;
    if !user.is_active() || company.status != Status::Active {
        return Err(Error::Conflict(Rule::ViewEnded));
    }
    let until = tx.now + portal.config().logins.view_as_seconds.get();
    replace(&tx, member.identity()?, Some(Viewing { company_id: company.id, user_id, until }))
        .await?;
    tx.succeed(Event::new(Kind::ViewAsStarted).about(&user)).await
}

/// Returns the company that was being viewed, if the admin still sees it.
pub async fn end(portal: &Portal, admin: &Admin) -> Result<Option<company::Model>> {
    let (tx, admin) = portal.write_as(admin, Permission::ViewAsBuyer, Scope::Portal).await?;
    let Some(viewing) = admin.identity()?.login().viewing else { return Ok(None) };
    replace(&tx, admin.identity()?, None).await?;
    let company = company::Entity::find_by_id(viewing.company_id).one(&tx.db).await?;
    tx.commit().await?;
    Ok(company.filter(|company| admin.companies().includes(company)))
}

/// Whether this login began a view whose time has run out.
pub fn has_expired(portal: &Portal, identity: &Identity) -> bool {
    identity.login().viewing.is_some() && identity.viewing(portal).is_none()
}

async fn replace(tx: &Tx<'_>, identity: &Identity, viewing: Option<Viewing>) -> Result<()> {
    if let Some(ended) = identity.viewing(tx.portal) {
        let user = users::by_id(&tx.db, ended.user_id).await?;
        tx.record(
            Event::new(Kind::ViewAsEnded).within(ended.company_id).about(&user),
            Outcome::Succeeded,
        )
        .await?;
    }
    Ok(update(&tx.db, identity.login(), login::Model { viewing, ..identity.login().clone() })
        .await?)
}
