//! Connecting and disconnecting a store in the panel. A store in the settings file wins.

use std::sync::{Arc, PoisonError};

use accounts::{
    access::Admin,
    shop::{self, Shop},
};
use domain::{Flag, Name, Optional, Problem, Required, Validator, input};
use entity::{event::Kind, installation, sync};
use platform::{
    Actor, Error, Permission, Portal, Result, Rule, Scope,
    events::Event,
    signals::{self, Signal, SignalHandler},
};
use sea_orm::EntityTrait;
use shopify::ShopInfo;

use crate::{
    connection::{self, Connection, Trouble},
    credentials::{self, Credentials},
    settings::ShopUrl,
    store::{self, Slot, Store},
};

/// Has this node read the credentials again, after another has changed them.
pub(crate) const RELOAD: SignalHandler = SignalHandler {
    feature: "shopify_credentials",
    handle: |portal, _| {
        let portal = portal.clone();
        tokio::spawn(async move {
            if let Err(error) = load(&portal).await {
                tracing::error!(%error, "cannot read the store's new credentials");
            }
        });
    },
};

input! {
    pub struct StoreInput {
        store_url: Required<ShopUrl>,
        client_id: Optional<String>,
        client_secret: Optional<String>,
        /// Instead of the client id.
        access_token: Optional<String>,
        /// Confirms that another store than the former one is meant.
        replace_store: Flag,
    }
}

/// Whether the settings file or the environment names the store, so that the panel cannot.
pub fn is_locked(portal: &Portal) -> bool {
    portal.all::<Slot>().iter().any(|slot| slot.from_file.url.is_some())
}

/// Opens the store that the settings or the stored credentials name, unless it is open already.
pub async fn load(portal: &Portal) -> Result<()> {
    let slot = portal.state::<Slot>()?;
    let mut opened_with = slot.opened_with.lock().await;
    let sealed =
        if is_locked(portal) { None } else { Credentials::load_sealed(portal.reader()).await? };
    if sealed == *opened_with && store::connected(portal).is_some() {
        return Ok(());
    }
    let stored: Option<Credentials> =
        sealed.as_deref().map(|it| portal.key().open(it)).transpose()?;
    let settings =
        stored.map_or_else(|| (*slot.from_file).clone(), |it| it.applied_to(&slot.from_file));
    let store = Store::open(settings, portal.reader()).await?.map(Arc::new);
    slot.store.write().unwrap_or_else(PoisonError::into_inner).clone_from(&store);
    shop::set_connected(portal, store.map(|store| store as Arc<dyn Shop>))?;
    *opened_with = sealed;
    store::wake(portal);
    Ok(())
}

/// Stores the credentials only if the store accepts them.
pub async fn connect(portal: &Portal, admin: &Admin, input: &StoreInput) -> Result<ShopInfo> {
    admin.authorise(portal, Permission::ConnectStore)?;
    require_unlocked(portal)?;
    let mut validator = Validator::default();
    let (credentials, replaces) =
        (read(portal, &mut validator, input), validator.flag(&input.replace_store));
    let credentials = validator.finish(credentials)?;
    let settings = credentials.applied_to(&portal.state::<Slot>()?.from_file);
    let store =
        Store::open(settings, portal.reader()).await?.ok_or(Error::Conflict(Rule::Standalone))?;
    let refused = |trouble: Trouble| {
        Error::field("store_url", Problem::StoreRefused { reason: trouble.explain(portal) })
    };
    let shop = connection::probe(&store).await.map_err(refused)?;

    let tx = portal.write(admin, Permission::ConnectStore, Scope::Portal).await?;
    if let Err(Trouble::OtherShop(domain)) = Connection::load(&tx.db).await?.admit(shop.clone()) {
        if !replaces {
            return Err(Error::field("store_url", Problem::OtherStore { domain }));
        }
        connection::forget_former_shop(&tx, shop.clone()).await?;
    }
    credentials.save(&tx).await?;
    Connection::change(&tx, |it| {
        (it.shop, it.trouble, it.next_check) = (Some(shop.clone()), None, tx.now);
    })
    .await?;
    tx.succeed(Event::new(Kind::StoreConnected).noting(&shop.domain)).await?;
    announce(portal).await.map(|()| shop)
}

/// Forgets the credentials. The companies keep their Shopify ids, for when it is connected again.
pub async fn disconnect(portal: &Portal, admin: &Admin) -> Result<()> {
    let tx = portal.write(admin, Permission::ConnectStore, Scope::Portal).await?;
    require_unlocked(portal)?;
    if tx.db.change(installation::Entity::delete_by_id(credentials::VALUE_NAME)).await? == 0 {
        return Err(Error::Conflict(Rule::Outdated));
    }
    tx.db.change(sync::Entity::delete_many()).await?;
    tx.succeed(Event::new(Kind::StoreDisconnected)).await?;
    announce(portal).await
}

async fn announce(portal: &Portal) -> Result<()> {
    signals::broadcast(portal, Signal::for_feature(RELOAD.feature, serde_json::Value::Null)).await;
    load(portal).await
}

fn require_unlocked(portal: &Portal) -> Result<()> {
    if is_locked(portal) { Err(Error::Conflict(Rule::StoreInSettings)) } else { Ok(()) }
}

fn read(portal: &Portal, validator: &mut Validator, input: &StoreInput) -> Option<Credentials> {
    // The server posts to this address, so the panel must not be able to aim it at any other host.
    let is_allowed = |url: &ShopUrl| {
        url.is_shopify() || url.is_loopback() && portal.config().public_url.is_loopback()
    };
    let url = validator.parse(&input.store_url, |typed| {
        ShopUrl::try_from(typed.to_owned()).ok().filter(is_allowed).ok_or(Problem::MalformedShopUrl)
    });
    let [client_id, client_secret, access_token] =
        [&input.client_id, &input.client_secret, &input.access_token].map(|field| {
            validator.parse(field, |typed| Name::parse(typed).map(|it| it.to_string()))
        });
    if access_token.is_none() && (client_id.is_none() || client_secret.is_none()) {
        validator.reject(
            if client_id.is_none() { "client_id" } else { "client_secret" },
            Problem::NoShopCredentials,
        );
    }
    Some(Credentials { url: url?.to_string(), access_token, client_id, client_secret })
}
