//! Browsers that have signed in before. Each gets its own rate limit, so strangers cannot lock the
//! user out. The user can also mark one as trusted, which skips the step-up code after a link.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use db::{Lookup, insert, parameter};
use entity::{
    DeviceId, UserId,
    known_browser::{ActiveModel, Column, Entity, Model},
    user,
};
use platform::{Caller, Portal, Result, Tx, secrets::Token};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, Set,
};

/// Capped because each known browser has its own allowance of guesses.
const MAX_PER_USER: u64 = 20;

/// Returns the caller's browser, if it has signed in to this account before.
pub(super) async fn recognise(
    portal: &Portal,
    caller: &Caller,
    user: Option<&user::Model>,
) -> Result<Option<Model>> {
    static KNOWN: Lookup<Select<Entity>> = Lookup::new(|| {
        Entity::find()
            .filter(Column::TokenHash.eq(parameter()))
            .filter(Column::ExpiresAt.gt(parameter()))
    });
    let Some(token) = &caller.browser_token else { return Ok(None) };
    // Query even if there is no account, so that timing does not reveal whether one exists.
    let known = KNOWN.all(portal.lookups(), &[token.hash().into(), portal.now().into()]).await?;
    Ok(known.into_iter().find(|known| user.is_some_and(|user| user.id == known.user_id)))
}

pub(super) fn name(browser: &Model) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(&browser.token_hash)
}

/// Records the browser as known and returns a new token for it, because an attacker may have
/// planted the old one. Other accounts known in this browser move to the new token.
pub(super) async fn remember(tx: &Tx<'_>, caller: &Caller, user: &user::Model) -> Result<Token> {
    let (token, mut before) = (Token::generate(), None);
    if let Some(old) = &caller.browser_token {
        before = holding(tx, old, user.id).await?.filter(|it| it.expires_at > tx.now);
        Entity::delete_by_id((old.hash(), user.id)).exec(&tx.db).await?;
        Entity::update_many()
            .col_expr(Column::TokenHash, token.hash().into())
            .filter(Column::TokenHash.eq(old.hash()))
            .exec(&tx.db)
            .await?;
    }
    let browser = Model {
        token_hash: token.hash(),
        user_id: user.id,
        expires_at: tx.now + tx.portal.config().logins.known_browser_seconds.get(),
        device_id: before
            .as_ref()
            .and_then(|it| it.device_id)
            .or_else(|| Some(DeviceId::generate())),
        user_agent: caller.user_agent.clone(),
        last_used_at: Some(tx.now),
        trusted_at: before.and_then(|it| it.trusted_at),
    };
    let own =
        Entity::find().select_only().column(Column::TokenHash).filter(Column::UserId.eq(user.id));
    let newest = own.order_by_desc(Column::ExpiresAt).limit(MAX_PER_USER - 1);
    let surplus = Entity::delete_many().filter(Column::UserId.eq(user.id));
    surplus.filter(Column::TokenHash.not_in_subquery(newest.into_query())).exec(&tx.db).await?;
    insert(&tx.db, browser).await?;
    Ok(token)
}

pub(super) async fn holding(tx: &Tx<'_>, token: &Token, user: UserId) -> Result<Option<Model>> {
    Ok(Entity::find_by_id((token.hash(), user)).one(&tx.db).await?)
}

pub(super) async fn trust(tx: &Tx<'_>, token: &Token, user: UserId) -> Result<()> {
    Entity::update_many()
        .col_expr(Column::TrustedAt, tx.now.into())
        .filter(Column::TokenHash.eq(token.hash()))
        .filter(Column::UserId.eq(user))
        .exec(&tx.db)
        .await?;
    Ok(())
}

/// Returns the user's trusted browsers, most recently used first.
pub(crate) async fn trusted(portal: &Portal, user: UserId) -> Result<Vec<Model>> {
    let own =
        Entity::find().filter(Column::UserId.eq(user)).filter(Column::ExpiresAt.gt(portal.now()));
    Ok(own
        .filter(Column::TrustedAt.is_not_null())
        .order_by_desc(Column::LastUsedAt)
        .all(portal.reader())
        .await?)
}

/// Stops trusting the device, and returns whether it was trusted.
pub(crate) async fn distrust(tx: &Tx<'_>, user: UserId, device: DeviceId) -> Result<bool> {
    let changed = Entity::update_many()
        .set(ActiveModel { trusted_at: Set(None), ..Default::default() })
        .filter(Column::UserId.eq(user))
        .filter(Column::TrustedAt.is_not_null())
        .filter(Column::DeviceId.eq(device));
    Ok(tx.db.change(changed).await? > 0)
}
