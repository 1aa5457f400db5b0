//! Manages webhook endpoints. Adding or editing one, and viewing or rotating its secret, need a
//! recent login.

use std::time::Duration;

use accounts::access::Admin;
use db::{insert, update};
use domain::{Choices, Name, Optional, PostedVersion, Problem, Required, Validator, input};
use entity::{
    EndpointId,
    event::Kind,
    webhook_endpoint::{Column, Entity, Model, Topic, Topics},
};
use outbound::hooks::{self, BadTarget};
use platform::{
    Actor, Error, Permission, Portal, Result, Scope, Tx, events::Event, secrets::Token,
    version::Version,
};
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};
use strum::IntoEnumIterator;
use url::Url;

use crate::settings::Settings;

/// The prefix of a form's topic checkboxes. The topic's name follows it.
pub const TOPIC_PREFIX: &str = "topics.";
const MAX_URL_CHARS: usize = 2000;
/// How long messages are also signed with the previous secret, so that the receiver has time to
/// switch.
const ROTATION_OVERLAP: Duration = Duration::from_hours(24);

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Action {
    Pause,
    Resume,
    Rotate,
    /// Stops signing with the previous secret before the overlap ends.
    Retire,
    Delete,
}

input! {
    pub struct EndpointInput {
        url: Required<Url>,
        description: Optional<Name>,
        topics: Choices,
        version: PostedVersion,
    }
}

pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    admin.require(Permission::ManageWebhooks)?;
    Ok(Entity::find().order_by_asc(Column::Id).all(portal.reader()).await?)
}

pub async fn get(portal: &Portal, admin: &Admin, id: EndpointId) -> Result<Model> {
    admin.require(Permission::ManageWebhooks)?;
    find(portal.reader(), id).await
}

pub fn secret(portal: &Portal, admin: &Admin, endpoint: &Model) -> Result<Token> {
    admin.authorise(portal, Permission::ConfigureWebhooks)?;
    Ok(portal.key().open(&endpoint.sealed_secret)?)
}

pub async fn add(portal: &Portal, admin: &Admin, input: &EndpointInput) -> Result<Model> {
    let tx = portal.write(admin, Permission::ConfigureWebhooks, Scope::Portal).await?;
    let (url, description, topics) = read(portal, input)?;
    let endpoint = Model {
        id: EndpointId::generate(),
        url,
        description,
        topics,
        sealed_secret: new_secret(&tx)?,
        paused_at: None,
        created_at: tx.now,
        sealed_previous_secret: None,
        previous_secret_until: None,
    };
    insert(&tx.db, endpoint.clone()).await?;
    tx.succeed(Event::new(Kind::WebhookAdded).noting(&host(&endpoint))).await?;
    Ok(endpoint)
}

/// The version of the endpoint's editable fields, to detect concurrent edits.
pub fn version(portal: &Portal, endpoint: &Model) -> Version {
    let topics = &endpoint.topics.0;
    let ids: String = topics.iter().map(ToString::to_string).collect();
    let names: Vec<String> = topics.iter().map(|it| portal.catalogue().name("topic", it)).collect();
    Version::default()
        .with("field-url", Some(&endpoint.url))
        .with("field-description", endpoint.description.as_ref())
        .with_words("field-topics", &ids, names.join(", "))
}

pub async fn edit(
    portal: &Portal,
    admin: &Admin,
    id: EndpointId,
    input: &EndpointInput,
) -> Result<()> {
    let tx = portal.write(admin, Permission::ConfigureWebhooks, Scope::Portal).await?;
    let (url, description, topics) = read(portal, input)?;
    let before = find(&tx.db, id).await?;
    version(portal, &before).check(&input.version)?;
    let endpoint = Model { url, description, topics, ..before.clone() };
    update(&tx.db, &before, endpoint.clone()).await?;
    tx.succeed(Event::new(Kind::WebhookChanged).noting(&host(&endpoint))).await
}

pub async fn apply(portal: &Portal, admin: &Admin, id: EndpointId, action: Action) -> Result<()> {
    let permission = match action {
        Action::Rotate | Action::Retire => Permission::ConfigureWebhooks,
        Action::Pause | Action::Resume | Action::Delete => Permission::ManageWebhooks,
    };
    let tx = portal.write(admin, permission, Scope::Portal).await?;
    let before = find(&tx.db, id).await?;
    let mut endpoint = before.clone();
    let host = host(&endpoint);
    match action {
        Action::Pause | Action::Resume => {
            endpoint.paused_at = (action == Action::Pause).then_some(tx.now);
        }
        Action::Rotate => {
            let previous = std::mem::replace(&mut endpoint.sealed_secret, new_secret(&tx)?);
            endpoint.sealed_previous_secret = Some(previous);
            endpoint.previous_secret_until = Some(tx.now + ROTATION_OVERLAP);
        }
        Action::Retire => {
            (endpoint.sealed_previous_secret, endpoint.previous_secret_until) = (None, None);
        }
        Action::Delete => {
            Entity::delete_by_id(id).exec(&tx.db).await?;
            return tx.succeed(Event::new(Kind::WebhookRemoved).noting(&host)).await;
        }
    }
    update(&tx.db, &before, endpoint).await?;
    tx.succeed(Event::new(Kind::WebhookChanged).noting(&host)).await
}

/// The endpoint's host, for logs and page titles. The rest of the URL may contain a secret.
pub fn host(endpoint: &Model) -> String {
    Url::parse(&endpoint.url)
        .ok()
        .and_then(|url| url.host_str().map(str::to_owned))
        .unwrap_or_default()
}

pub(super) async fn find(db: &impl ConnectionTrait, id: EndpointId) -> Result<Model> {
    Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)
}

fn new_secret(tx: &Tx<'_>) -> Result<Vec<u8>> {
    Ok(tx.portal.key().seal(&hooks::generate_secret().expose())?)
}

fn read(portal: &Portal, input: &EndpointInput) -> Result<(String, Option<Name>, Topics)> {
    let mut validator = Validator::default();
    let settings = portal.state::<Settings>()?;
    let url = validator.parse(&input.url, |typed| target(settings, typed));
    let description = validator.parse(&input.description, Name::parse);
    let topics: Vec<Topic> =
        Topic::iter().filter(|it| input.topics.0.contains(&it.to_string())).collect();
    if topics.is_empty() {
        validator.reject("topics", Problem::NoTopicChosen);
    }
    Ok(validator.finish(url.map(|url| (url.into(), description, Topics(topics))))?)
}

fn target(settings: &Settings, typed: &str) -> Result<Url, Problem> {
    if typed.chars().count() > MAX_URL_CHARS {
        return Err(Problem::TooLong { max: MAX_URL_CHARS });
    }
    hooks::check_target(typed, settings.allow_private).map_err(|bad| match bad {
        BadTarget::Malformed => Problem::MalformedUrl,
        BadTarget::NotHttps => Problem::NotHttps,
        BadTarget::Private => Problem::PrivateUrl,
    })
}
