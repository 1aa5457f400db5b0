//! Chooses the page that a sign-in link leads to. The link's company and role grant nothing, and
//! are ignored if the user does not have them.

use domain::{Panel, ReturnPath, UserKind};
use entity::{
    company::{self, Status},
    invitation, membership,
    sign_in_link::Model,
    user,
};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait};

use crate::{companies::invitations, users};

pub(super) async fn destination(tx: &Tx<'_>, link: &Model, user: &user::Model) -> Result<String> {
    let panel = user.kind.panel();
    let redirect =
        link.redirect.as_deref().and_then(ReturnPath::parse).filter(|path| path.suits(panel));
    let redirect = redirect.map(|path| path.as_str().to_owned());
    let fallback = match (link.company_id, user.kind) {
        (Some(id), UserKind::Admin) => company::Entity::find_by_id(id)
            .one(&tx.db)
            .await?
            .map(|it| panel.company_page(&it.slug)),
        (company, UserKind::Company) if company.is_some() || link.role.is_some() => {
            return within_company(tx, link, user, redirect).await;
        }
        _ => None,
    };
    Ok(redirect.or(fallback).unwrap_or_else(|| panel.home().to_owned()))
}

/// Picks the link's company, or else the first company where the user has the link's role. The
/// redirect is used only if the user is a member there and has that role.
async fn within_company(
    tx: &Tx<'_>,
    link: &Model,
    user: &user::Model,
    redirect: Option<String>,
) -> Result<String> {
    let held = membership::Entity::find()
        .find_also_related(company::Entity)
        .filter(membership::Column::UserId.eq(user.id))
        .filter(company::Column::Status.eq(Status::Active))
        .apply_if(link.company_id, |all, id| all.filter(company::Column::Id.eq(id)))
        .order_by_asc(company::Column::SearchKey)
        .all(&tx.db)
        .await?;
    let has_role = |held: &membership::Model| link.role.is_none_or(|role| held.role.covers(role));
    let chosen = held.iter().find(|(held, _)| link.company_id.is_some() || has_role(held));
    if let Some((held, Some(company))) = chosen {
        users::save(tx, user, user::Model { last_company_id: Some(company.id), ..user.clone() })
            .await?;
        return Ok(redirect
            .filter(|_| has_role(held))
            .unwrap_or_else(|| Panel::Company.company_page(&company.slug)));
    }
    let invited = invitation::Entity::find()
        .filter(invitation::Column::Email.is_in(user.email.clone()))
        .filter(invitation::Column::CompanyId.is_in(link.company_id))
        .filter(invitation::Column::ExpiresAt.gt(tx.now));
    Ok(invited
        .one(&tx.db)
        .await?
        .map_or_else(|| Panel::Company.home().to_owned(), |it| invitations::path(it.id)))
}
