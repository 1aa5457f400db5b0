//! The state of the connection to Shopify. While the connection has a problem, all syncing is
//! paused.

use std::time::Duration;

use domain::Timestamp;
use entity::{CompanyId, UserId, shopify_company, shopify_contact, shopify_location, sync};
use platform::{
    Error, Operator, Permission, Portal, Result, Rule, Scope, System, Tx, installation_values,
};
use sea_orm::{ConnectionTrait, EntityTrait, QuerySelect};
use serde::{Deserialize, Serialize};
use shopify::{Halt, ShopInfo};

use crate::{
    ShopUrl,
    stop::Stop,
    store::{self, Store},
};

const VALUE_NAME: &str = "shopify-connection";
const AFTER_HALT: Duration = Duration::from_secs(30);

/// Stored in the database as JSON under these field names, so that all processes share it.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Connection {
    pub shop: Option<ShopInfo>,
    /// The URL at which `shop` last answered.
    pub(super) origin: Option<String>,
    pub has_legacy_accounts: bool,
    pub trouble: Option<Trouble>,
    pub webhooks: Option<Webhooks>,
    /// The API version that Shopify answers in, if not the one asked for.
    pub other_version: Option<String>,
    pub checked_at: Option<Timestamp>,
    pub next_check: Timestamp,
    pub(crate) failed_checks: i32,
    /// The highest Shopify company number seen so far. Companies up to it existed before the first
    /// connection or have been handled since.
    pub(crate) newest_company: Option<u64>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Trouble {
    Halted(Halt),
    MissingScope(String),
    /// The stored Shopify ids belong to a different shop, which has this domain.
    OtherShop(String),
    Unreachable(String),
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Webhooks {
    Subscribed,
    NoSecret,
    NoPublicUrl,
    Failed(String),
}

impl Default for Connection {
    fn default() -> Self {
        Self {
            shop: None,
            origin: None,
            has_legacy_accounts: false,
            trouble: None,
            webhooks: None,
            other_version: None,
            checked_at: None,
            next_check: Timestamp::EPOCH,
            failed_checks: 0,
            newest_company: None,
        }
    }
}

impl Connection {
    pub async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(installation_values::read(db, VALUE_NAME).await?.unwrap_or_default())
    }

    pub(super) async fn change(tx: &Tx<'_>, change: impl FnOnce(&mut Self)) -> Result<Self> {
        let mut connection = Self::load(&tx.db).await?;
        change(&mut connection);
        installation_values::write(&tx.db, VALUE_NAME, &connection).await?;
        Ok(connection)
    }

    pub(super) fn admit(self, shop: ShopInfo) -> Result<ShopInfo, Trouble> {
        match self.shop.filter(|former| former.domain != shop.domain) {
            Some(former) => Err(Trouble::OtherShop(former.domain)),
            None => Ok(shop),
        }
    }

    pub(super) async fn check_soon(tx: &Tx<'_>) -> Result<()> {
        tx.signal_on_commit(store::FEATURE);
        Self::change(tx, |connection| connection.next_check = tx.now).await.map(drop)
    }
}

impl Trouble {
    pub fn explain(&self, portal: &Portal) -> String {
        let (id, detail) = match self {
            Self::Halted(Halt::BadToken) => ("trouble-bad-token", ""),
            Self::Halted(Halt::BadCredentials(reason)) => ("trouble-bad-credentials", &**reason),
            Self::Halted(Halt::ShopNotPermitted) => ("trouble-shop-not-permitted", ""),
            Self::Halted(Halt::NotInstalled) => ("trouble-not-installed", ""),
            Self::Halted(Halt::AccessDenied(reason)) => ("trouble-access-denied", &**reason),
            Self::Halted(Halt::Frozen) => ("trouble-frozen", ""),
            Self::Halted(Halt::Locked) => ("trouble-locked", ""),
            Self::Halted(Halt::NoSuchShop) => ("trouble-no-such-shop", ""),
            Self::MissingScope(scope) => ("trouble-missing-scope", &**scope),
            Self::OtherShop(domain) => ("trouble-other-shop", &**domain),
            Self::Unreachable(reason) => ("trouble-unreachable", &**reason),
        };
        portal.catalogue().say_with(id, [("detail", detail.into())])
    }
}

impl From<shopify::Error> for Trouble {
    fn from(error: shopify::Error) -> Self {
        match error {
            shopify::Error::Halted(halt) => Self::Halted(halt),
            other => Self::Unreachable(other.to_string()),
        }
    }
}

impl Webhooks {
    /// Returns why Shopify cannot deliver  if the settings alone show a reason.
    pub fn obstacle(portal: &Portal) -> Option<Self> {
        let config = portal.config();
        let is_reachable = store::settings(portal).url.as_ref().is_some_and(ShopUrl::is_loopback)
            || config.public_url.is_https() && !config.public_url.is_loopback();
        if store::settings(portal).client_secret.is_none() {
            Some(Self::NoSecret)
        } else {
            (!is_reachable).then_some(Self::NoPublicUrl)
        }
    }

    pub fn explain(&self, portal: &Portal) -> String {
        let (id, detail) = match self {
            Self::Subscribed => ("webhooks-subscribed", ""),
            Self::NoSecret => ("webhooks-no-secret", ""),
            Self::NoPublicUrl => ("webhooks-no-public-url", ""),
            Self::Failed(reason) => ("webhooks-failed", &**reason),
        };
        let (text, pass) = (portal.catalogue(), store::settings(portal).pass_seconds.get());
        text.say_with(id, [("detail", detail.into()), ("pass", text.duration(pass).into())])
    }
}

/// Checks the credentials and scopes without changing anything in the portal or in Shopify.
pub(super) async fn probe(store: &Store) -> Result<ShopInfo, Trouble> {
    // So that scopes which the merchant has added are seen at once, and by every node alike.
    store.client.renew_token_next_time().await;
    let shop = store.client.interactive().shop().await?;
    store.domain.get_or_init(|| shop.domain.clone());
    match shop.missing_scope() {
        Some(scope) => Err(Trouble::MissingScope(scope.to_owned())),
        None => Ok(shop),
    }
}

/// Pauses all syncing after a run hit an error that affects the whole store.
pub(super) async fn pause(portal: &Portal, halt: Halt) -> Result<()> {
    tracing::warn!(%halt, "syncing with Shopify is paused");
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
    let paused = (Some(Trouble::Halted(halt)), tx.now + AFTER_HALT);
    Connection::change(&tx, |it| (it.trouble, it.next_check) = paused).await?;
    tx.commit().await
}

/// Fails unless this process is connected to the shop that the stored ids belong to. In another
/// shop, every company would look deleted. Processes can have different settings, so call this
/// before using a stored id.
pub(super) async fn require_same_shop(
    portal: &Portal,
    db: &impl ConnectionTrait,
) -> Result<(), Stop> {
    let stored = Connection::load(db).await?.shop.map(|shop| shop.domain);
    let is_same = stored.is_some() && stored.as_ref() == store::require(portal)?.domain.get();
    if is_same {
        Ok(())
    } else {
        Err(Stop::not_yet("this process is not connected to the portal's store"))
    }
}

/// Deletes all stored ids of the previous shop, so that every company is sent to the new one.
pub(super) async fn switch_to(portal: &Portal, shop: ShopInfo) -> Result<()> {
    let tx = portal.write(&Operator, Permission::ManageSync, Scope::Portal).await?;
    if Connection::load(&tx.db).await?.shop.is_none_or(|former| former.domain == shop.domain) {
        return Err(Error::Conflict(Rule::SameShop));
    }
    forget_former_shop(&tx, shop).await?;
    tx.commit().await
}

pub(super) async fn forget_former_shop(tx: &Tx<'_>, shop: ShopInfo) -> Result<()> {
    let companies =
        shopify_company::Entity::find().select_only().column(shopify_company::Column::CompanyId);
    accounts::updates::touch_companies(tx, companies.into_tuple::<CompanyId>().all(&tx.db).await?)?;
    let contacts =
        shopify_contact::Entity::find().select_only().column(shopify_contact::Column::UserId);
    accounts::updates::touch_users(tx, contacts.into_tuple::<UserId>().all(&tx.db).await?)?;
    shopify_company::Entity::delete_many().exec(&tx.db).await?;
    shopify_location::Entity::delete_many().exec(&tx.db).await?;
    shopify_contact::Entity::delete_many().exec(&tx.db).await?;
    sync::Entity::delete_many().exec(&tx.db).await?;
    Connection::change(tx, |it| *it = Connection { shop: Some(shop), ..Connection::default() })
        .await
        .map(drop)
}
