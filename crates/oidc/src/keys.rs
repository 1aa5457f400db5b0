//! The keys that sign ID tokens, and their rotation.

use std::time::Duration;

use anyhow::Context;
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use db::{Lookup, insert};
use domain::Timestamp;
use entity::{
    SigningKeyId,
    event::Kind,
    oidc_key::{Column, Entity, Model},
};
use jsonwebtoken::EncodingKey;
use platform::{Actor, Permission, Portal, Result, Scope, System, events::Event};
use rsa::{RsaPrivateKey, pkcs1::EncodeRsaPrivateKey, traits::PublicKeyParts};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select, SelectExt};
use serde_json::{Value, json};
use tokio::sync::Mutex;

const BITS: usize = 2048;
const SIGNS_FOR: Duration = Duration::from_hours(24 * 90);
/// How long a scheduled key is published before it signs, so that clients' caches have it by then.
const ANNOUNCED_FOR: Duration = Duration::from_hours(48);
/// How long a key stays published after it has stopped signing.
const PUBLISHED_AFTER: Duration = Duration::from_hours(24 * 7);

/// Held while this node makes the first key, so that concurrent requests make only one.
#[derive(Default)]
pub(crate) struct Generation(Mutex<()>);

/// What becomes of the keys that have signed so far.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FormerKeys {
    StayPublished,
    /// For a key that may have leaked.
    Deleted,
}

/// Oldest first.
pub(crate) async fn all(portal: &Portal) -> Result<Vec<Model>> {
    static ALL: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().order_by_asc(Column::SignsFrom).order_by_asc(Column::Id));
    Ok(ALL.all(portal.lookups(), &[]).await?)
}

/// Makes the first key if there is none. A portal that is no provider never spends the time on it.
pub(crate) async fn ensure(portal: &Portal) -> Result<()> {
    let _generating = portal.state::<Generation>()?.0.lock().await;
    if all(portal).await?.is_empty() {
        add_unless_newer(portal, Timestamp::EPOCH, portal.now()).await?;
    }
    Ok(())
}

/// The id and the private half of the key that signs now.
pub(crate) async fn current(portal: &Portal) -> Result<(SigningKeyId, EncodingKey)> {
    let (keys, now) = (all(portal).await?, portal.now());
    let key = keys.iter().rfind(|key| key.signs_from <= now).or(keys.first());
    let key = key.context("there is no signing key")?;
    Ok((key.id, EncodingKey::from_rsa_der(&portal.key().open::<Vec<u8>>(&key.sealed_key)?)))
}

/// The JSON Web Key Set.
pub async fn published(portal: &Portal) -> Result<Value> {
    ensure(portal).await?;
    let keys = all(portal).await?;
    let outdated = count_retired(&keys, portal.now() - PUBLISHED_AFTER);
    let keys = keys.iter().skip(outdated).rev().map(|key| {
        let [n, e] = [&key.modulus, &key.exponent].map(|it| BASE64_URL_SAFE_NO_PAD.encode(it));
        json!({ "kty": "RSA", "use": "sig", "alg": "RS256", "kid": key.id, "n": n, "e": e })
    });
    Ok(json!({ "keys": keys.collect::<Value>() }))
}

/// Starts to sign with a new key at once.
pub async fn rotate(
    portal: &Portal,
    actor: &impl Actor,
    former: FormerKeys,
) -> Result<SigningKeyId> {
    actor.authorise(portal, Permission::ManageOidcClients)?;
    let key = generate(portal).await?;
    let tx = portal.write(actor, Permission::ManageOidcClients, Scope::Portal).await?;
    tx.db
        .change(match former {
            FormerKeys::StayPublished => Entity::delete_many().filter(Column::SignsFrom.gt(tx.now)),
            FormerKeys::Deleted => Entity::delete_many(),
        })
        .await?;
    let id = key.id;
    insert(&tx.db, Model { signs_from: tx.now, ..key }).await?;
    tx.succeed(Event::new(Kind::SigningKeyRotated)).await.map(|()| id)
}

pub(crate) async fn rotate_if_due(portal: &Portal) -> Result<()> {
    let next = portal.now() + ANNOUNCED_FOR;
    if all(portal).await?.last().is_some_and(|newest| newest.signs_from <= next - SIGNS_FOR) {
        add_unless_newer(portal, next - SIGNS_FOR, next).await?;
    }
    Ok(())
}

/// The keys that stopped signing before `cutoff`.
pub(crate) async fn retired_before(
    portal: &Portal,
    cutoff: Timestamp,
) -> Result<Vec<SigningKeyId>> {
    let keys = all(portal).await?;
    Ok(keys.iter().take(count_retired(&keys, cutoff)).map(|key| key.id).collect())
}

fn count_retired(keys: &[Model], cutoff: Timestamp) -> usize {
    keys.iter().skip(1).take_while(|successor| successor.signs_from < cutoff).count()
}

/// Adds nothing if another node has meanwhile added a key that signs from later than `than`.
async fn add_unless_newer(portal: &Portal, than: Timestamp, signs_from: Timestamp) -> Result<()> {
    let key = generate(portal).await?;
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    if !Entity::find().filter(Column::SignsFrom.gt(than)).exists(&tx.db).await? {
        insert(&tx.db, Model { signs_from, ..key }).await?;
    }
    tx.commit().await
}

/// `ring` cannot make RSA keys, so the `rsa` crate does that and nothing else.
async fn generate(portal: &Portal) -> anyhow::Result<Model> {
    let key = tokio::task::spawn_blocking(|| RsaPrivateKey::new(&mut rand::rng(), BITS)).await??;
    Ok(Model {
        id: SigningKeyId::generate(),
        sealed_key: portal.key().seal(&key.to_pkcs1_der()?.as_bytes())?,
        modulus: key.n_bytes().into(),
        exponent: key.e_bytes().into(),
        signs_from: portal.now(),
    })
}
