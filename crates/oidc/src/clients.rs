//! Registering the applications that may use the sign-in. Only a secret's hash is stored.

use accounts::access::Admin;
use db::{Lookup, insert, parameter, update};
use domain::{Flag, Name, Optional, PostedVersion, Problem, Required, Validator, input};
use entity::{
    ClientId,
    event::Kind,
    oidc_client::{Column, Entity, Model, Uris},
};
use platform::{
    Actor, Error, Permission, Portal, Result, Scope, Tx, config::is_loopback, events::Event,
    secrets::Token, version::Version,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};
use url::Url;

use crate::keys;

const MAX_URIS: u8 = 20;
const MAX_URI_CHARS: u16 = 2000;
/// How the address ends to which Shopify has a provider send its buyers back.
const SHOPIFY_CALLBACK: &str = "/login/external/callback";

input! {
    pub struct ClientInput {
        name: Required<Name>,
        /// With spaces or line breaks between them.
        redirect_uris: Required<Uris>,
        logout_uris: Optional<Uris>,
        admit_anyone: Flag,
        reuse_session: Flag,
        version: PostedVersion,
    }
}

impl ClientInput {
    fn applied_to(&self, client: Model) -> Result<Model> {
        let mut validator = Validator::default();
        let client = Model {
            name: validator.parse(&self.name, Name::parse).unwrap_or(Name::BLANK),
            redirect_uris: validator.parse(&self.redirect_uris, uris).unwrap_or_default(),
            logout_uris: validator.parse(&self.logout_uris, uris).unwrap_or_default(),
            admits_anyone: validator.flag(&self.admit_anyone),
            reuses_session: validator.flag(&self.reuse_session),
            ..client
        };
        Ok(validator.finish(Some(client))?)
    }
}

fn uris(typed: &str) -> Result<Uris, Problem> {
    let is_safe = |url: Url| {
        (url.scheme() == "https" || url.scheme() == "http" && is_loopback(&url))
            && url.fragment().is_none()
            && url.username().is_empty()
            && url.password().is_none()
    };
    let mut uris = Uris::default();
    for uri in typed.split_whitespace().map(|uri| uri.trim_end_matches(',')) {
        if uri.len() > MAX_URI_CHARS.into() {
            return Err(Problem::TooLong { max: MAX_URI_CHARS.into() });
        }
        if uri.contains(|it: char| it == '*' || it.is_control())
            || !Url::parse(uri).is_ok_and(is_safe)
        {
            return Err(Problem::MalformedRedirectUri { uri: uri.to_owned() });
        }
        if !uris.contains(uri) {
            uris.0.push(uri.to_owned());
        }
        if uris.0.len() > MAX_URIS.into() {
            return Err(Problem::TooMany { max: MAX_URIS.into() });
        }
    }
    Ok(uris)
}

/// Returns the client, and its secret, which cannot be read again.
pub async fn add(
    portal: &Portal,
    actor: &impl Actor,
    input: &ClientInput,
) -> Result<(Model, Token)> {
    actor.authorise(portal, Permission::ManageOidcClients)?;
    let secret = Token::generate();
    let client = input.applied_to(Model {
        id: ClientId::generate(),
        name: Name::BLANK,
        secret_hash: secret.hash(),
        redirect_uris: Uris::default(),
        logout_uris: Uris::default(),
        admits_anyone: false,
        reuses_session: false,
        created_at: portal.now(),
    })?;
    // Now, because making a key could take the first token request past its deadline.
    keys::ensure(portal).await?;
    let tx = portal.write(actor, Permission::ManageOidcClients, Scope::Portal).await?;
    insert(&tx.db, client.clone()).await?;
    tx.succeed(Event::new(Kind::OidcClientAdded).noting(&client.name)).await?;
    Ok((client, secret))
}

/// The version of what `change` edits, to detect concurrent edits.
pub fn version(portal: &Portal, client: &Model) -> Version {
    let flag = |is_on| portal.catalogue().yes_or_no(is_on);
    let (anyone, reuses) = (client.admits_anyone, client.reuses_session);
    Version::default()
        .with("field-name", Some(&client.name))
        .with("field-redirect-uris", Some(client.redirect_uris.0.join(" ")))
        .with("field-logout-uris", Some(client.logout_uris.0.join(" ")))
        .with_words("field-admit-anyone", &anyone.to_string(), flag(anyone))
        .with_words("field-reuse-session", &reuses.to_string(), flag(reuses))
}

pub async fn change(
    portal: &Portal,
    admin: &Admin,
    id: ClientId,
    input: &ClientInput,
) -> Result<()> {
    let (tx, before) = begin(portal, admin, id).await?;
    version(portal, &before).check(&input.version)?;
    let client = input.applied_to(before.clone())?;
    update(&tx.db, &before, client.clone()).await?;
    tx.succeed(Event::new(Kind::OidcClientChanged).noting(&client.name)).await
}

/// The former secret stops working at once. Users stay signed in.
pub async fn replace_secret(portal: &Portal, admin: &Admin, id: ClientId) -> Result<Token> {
    let ((tx, client), secret) = (begin(portal, admin, id).await?, Token::generate());
    update(&tx.db, &client, Model { secret_hash: secret.hash(), ..client.clone() }).await?;
    tx.succeed(Event::new(Kind::OidcSecretReplaced).noting(&client.name)).await.map(|()| secret)
}

/// Also ends the client's tokens.
pub async fn remove(portal: &Portal, actor: &impl Actor, id: ClientId) -> Result<Model> {
    let (tx, client) = begin(portal, actor, id).await?;
    tx.db.change(Entity::delete_by_id(id)).await?;
    tx.succeed(Event::new(Kind::OidcClientRemoved).noting(&client.name)).await.map(|()| client)
}

async fn begin<'a>(
    portal: &'a Portal,
    actor: &impl Actor,
    id: ClientId,
) -> Result<(Tx<'a>, Model)> {
    let tx = portal.write(actor, Permission::ManageOidcClients, Scope::Portal).await?;
    let client = Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    Ok((tx, client))
}

pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    admin.require(Permission::ManageOidcClients)?;
    all(portal).await
}

pub async fn get(portal: &Portal, admin: &Admin, id: ClientId) -> Result<Model> {
    admin.require(Permission::ManageOidcClients)?;
    find(portal, Some(id)).await?.ok_or(Error::NotFound)
}

/// For the operator. Oldest first.
pub async fn all(portal: &Portal) -> Result<Vec<Model>> {
    Ok(Entity::find().order_by_asc(Column::Id).all(portal.reader()).await?)
}

/// For the operator. `client` is an id, or a name that only one client has.
pub async fn named(portal: &Portal, client: &str) -> Result<Model> {
    let mut named = all(portal).await?;
    named.retain(|it| it.id.to_string() == client || it.name.as_str() == client);
    let [only] =
        <[Model; 1]>::try_from(named).map_err(|_| Error::field("name", Problem::NoSuchClient))?;
    Ok(only)
}

pub fn is_shopify(client: &Model) -> bool {
    client.redirect_uris.0.iter().any(|uri| uri.ends_with(SHOPIFY_CALLBACK))
}

pub(crate) async fn find(portal: &Portal, id: Option<ClientId>) -> Result<Option<Model>> {
    static BY_ID: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().filter(Column::Id.eq(parameter())));
    let Some(id) = id else { return Ok(None) };
    Ok(BY_ID.one(portal.lookups(), &[id.into()]).await?)
}
