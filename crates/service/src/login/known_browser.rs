//! A browser that has signed in before gets its own budget, so strangers cannot lock its owner out.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use entity::{
    known_browser::{Column, Entity, Model},
    user,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    Caller, Portal, Result,
    db::{Tx, insert},
    secrets::Token,
};

/// A name for the caller's browser, if that has signed in to this account.
pub(super) async fn recognise(
    portal: &Portal,
    caller: &Caller,
    user: Option<&user::Model>,
) -> Result<Option<String>> {
    let Some(token) = &caller.browser_token else { return Ok(None) };
    // Asked even when there is no account, which must take no less time.
    let known = Entity::find()
        .filter(Column::TokenHash.eq(token.hash()))
        .filter(Column::ExpiresAt.gt(portal.now()))
        .all(portal.reader())
        .await?;
    Ok(known
        .into_iter()
        .find(|known| user.is_some_and(|user| user.id == known.user_id))
        .map(|known| BASE64_URL_SAFE_NO_PAD.encode(known.token_hash)))
}

/// Issues a new token, to which the browser's other accounts move. The old one may have been planted.
pub(super) async fn remember(tx: &Tx<'_>, caller: &Caller, user: &user::Model) -> Result<Token> {
    let token = Token::generate();
    if let Some(old) = &caller.browser_token {
        Entity::delete_by_id((old.hash(), user.id)).exec(&tx.db).await?;
        Entity::update_many()
            .col_expr(Column::TokenHash, token.hash().into())
            .filter(Column::TokenHash.eq(old.hash()))
            .exec(&tx.db)
            .await?;
    }
    let expires_at = tx.now + tx.portal.config().logins.known_browser_seconds.get();
    insert(&tx.db, Model { token_hash: token.hash(), user_id: user.id, expires_at }).await?;
    Ok(token)
}
