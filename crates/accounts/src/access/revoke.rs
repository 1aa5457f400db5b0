//! Ending a user's sessions and API tokens.

use entity::{LoginId, known_browser, login, user};
use platform::{Actor, Result, Tx, secrets::Token};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait};

use super::{Identity, LoginChange};

/// The session and known browser to keep when all others are ended, normally the caller's own.
#[derive(Clone, Copy, Default)]
pub(crate) struct Keep<'a> {
    pub login: Option<LoginId>,
    pub browser: Option<&'a Token>,
}

impl<'a> From<&'a Identity> for Keep<'a> {
    fn from(identity: &'a Identity) -> Self {
        Self { login: Some(identity.login_id()), browser: identity.caller().browser_token.as_ref() }
    }
}

pub(crate) async fn end_logins(tx: &Tx<'_>, user: &user::Model, keep: Keep<'_>) -> Result<()> {
    login::Entity::delete_many()
        .filter(login::Column::UserId.eq(user.id))
        .apply_if(keep.login, |logins, keep| logins.filter(login::Column::Id.ne(keep)))
        .exec(&tx.db)
        .await?;
    known_browser::Entity::delete_many()
        .filter(known_browser::Column::UserId.eq(user.id))
        .apply_if(keep.browser, |own, kept| {
            own.filter(known_browser::Column::TokenHash.ne(kept.hash()))
        })
        .exec(&tx.db)
        .await?;
    LoginChange::AllEnded { except: keep.login }.announce(tx, user.id).await
}
