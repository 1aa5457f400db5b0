//! Issuing and ending grants. To a user, those of one client are a connected application.

use std::{cmp::Reverse, time::Duration};

use accounts::access::{Identity, LoginChange, LoginListener};
use async_trait::async_trait;
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use db::insert;
use domain::{Name, Timestamp};
use entity::{
    ClientId, GrantId, UserId,
    event::Kind,
    oidc_client,
    oidc_grant::{Column, Entity, Model},
    user,
};
use platform::{
    Caller, Error, Permission, Portal, Result, Scope, Tx, Visitor, events::Event, secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use crate::{clients, request::Request};

/// As long as Shopify keeps a session that it can refresh.
pub(crate) const LIFETIME: Duration = Duration::from_hours(24 * 90);
/// For one user at one client. The oldest grant ends when there would be more.
const MAX_GRANTS: u64 = 100;

/// Returns the authorization code.
pub(crate) async fn issue(
    portal: &Portal,
    identity: &Identity,
    client: &oidc_client::Model,
    request: &Request,
    redirect_uri: &str,
) -> Result<Token> {
    let (user, code) = (identity.user(), Token::generate());
    let (tx, identity) =
        portal.write_as(identity, Permission::UseApplications, scope_of(portal, user.id)).await?;
    let own = Column::UserId.eq(user.id);
    let newest = Entity::find()
        .select_only()
        .column(Column::Id)
        .filter(own.clone())
        .filter(Column::ClientId.eq(client.id))
        .order_by_desc(Column::Id)
        .limit(MAX_GRANTS - 1);
    let surplus = Entity::delete_many()
        .filter(own)
        .filter(Column::ClientId.eq(client.id))
        .filter(Column::Id.not_in_subquery(newest.into_query()));
    tx.db.change(surplus).await?;
    let grant = Model {
        id: GrantId::generate(),
        client_id: client.id,
        user_id: user.id,
        login_id: identity.login_id(),
        code_hash: code.hash(),
        refresh_hash: refresh_token_for(portal, &code).hash(),
        redirect_uri: redirect_uri.to_owned(),
        scope: request.scopes.to_string(),
        nonce: request.nonce.clone(),
        code_challenge: request.challenge.clone(),
        has_second_factor: identity.has_second_factor(),
        authenticated_at: identity.signed_in_at(),
        created_at: tx.now,
        expires_at: tx.now + LIFETIME,
    };
    insert(&tx.db, grant).await?;
    tx.succeed(Event::new(Kind::ApplicationSignIn).about(user).noting(&client.name)).await?;
    Ok(code)
}

/// It follows from the code under the app key, so that exchanging a code has nothing to store.
pub(crate) fn refresh_token_for(portal: &Portal, code: &Token) -> Token {
    let digest = portal.key().digest("oidc_refresh_token", &[code.expose()]);
    Token::presented(&BASE64_URL_SAFE_NO_PAD.encode(digest))
}

fn scope_of(portal: &Portal, user: UserId) -> Scope {
    Scope::sign_in(&portal.key().digest("oidc_grants", &[&user.to_string()]), Some(user))
}

/// Ends one grant at its client's request, or because its code was used twice.
pub(crate) async fn revoke(
    portal: &Portal,
    caller: &Caller,
    (grant, user): (&Model, &user::Model),
    kind: Kind,
) -> Result<()> {
    let client = clients::find(portal, Some(grant.client_id)).await?;
    let tx = portal.write(&Visitor(caller), Permission::SignIn, scope_of(portal, user.id)).await?;
    match (tx.db.change(Entity::delete_by_id(grant.id)).await?, client) {
        (1, Some(client)) => tx.succeed(Event::new(kind).about(user).noting(&client.name)).await,
        _ => tx.commit().await,
    }
}

#[derive(Debug)]
pub struct ConnectedApplication {
    pub id: ClientId,
    pub name: Name,
    pub last_sign_in: Timestamp,
}

/// The latest first.
pub async fn connected(portal: &Portal, identity: &Identity) -> Result<Vec<ConnectedApplication>> {
    identity.require_verified()?;
    connected_to(portal, identity.user().id).await
}

pub(crate) async fn connected_to(
    portal: &Portal,
    user: UserId,
) -> Result<Vec<ConnectedApplication>> {
    let latest = Entity::find()
        .select_only()
        .column(Column::ClientId)
        .expr(Column::CreatedAt.max())
        .filter(Column::UserId.eq(user))
        .filter(Column::ExpiresAt.gt(portal.now()))
        .group_by(Column::ClientId);
    let mut connected = Vec::new();
    for (id, last_sign_in) in latest.into_tuple().all(portal.reader()).await? {
        let client = clients::find(portal, Some(id)).await?;
        connected.extend(client.map(|it| ConnectedApplication { id, name: it.name, last_sign_in }));
    }
    connected.sort_by_key(|it| Reverse(it.last_sign_in));
    Ok(connected)
}

/// Ends all of the user's grants to the client, and returns its name.
pub async fn disconnect(portal: &Portal, identity: &Identity, id: ClientId) -> Result<Name> {
    let user = identity.user();
    let tx = portal.write(identity, Permission::UseApplications, identity.scope()).await?;
    let client = oidc_client::Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    let own = Entity::delete_many().filter(Column::UserId.eq(user.id));
    if tx.db.change(own.filter(Column::ClientId.eq(id))).await? == 0 {
        return Err(Error::NotFound);
    }
    tx.succeed(Event::new(Kind::ApplicationDisconnected).about(user).noting(&client.name)).await?;
    Ok(client.name)
}

/// Signing out of the portal also signs that browser out of the applications.
pub(crate) struct EndWithLogin;

#[async_trait]
impl LoginListener for EndWithLogin {
    async fn handle(&self, tx: &Tx<'_>, user: UserId, change: LoginChange) -> Result<()> {
        let own = Column::UserId.eq(user);
        let ended = Entity::delete_many().filter(own.clone());
        match change {
            LoginChange::Ended(login) => {
                tx.db.change(ended.filter(Column::LoginId.eq(login))).await
            }
            LoginChange::AllEnded { except } => {
                tx.db.change(ended.filter(Column::LoginId.is_not_in(except))).await
            }
            LoginChange::Replaced { old, new } => {
                let moved = Entity::update_many().col_expr(Column::LoginId, new.into());
                tx.db.change(moved.filter(own).filter(Column::LoginId.eq(old))).await
            }
        }?;
        Ok(())
    }
}
