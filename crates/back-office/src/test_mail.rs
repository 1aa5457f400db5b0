//! A mail that shows an owner whether sending works.

use std::time::Duration;

use accounts::{access::Admin, users};
use domain::{Email, Optional, Problem, StaffRole, Timestamp, Validator, input};
use entity::{
    event::{Column, Entity, Kind, Outcome},
    job, user,
};
use i18n::Catalogue;
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, installation_values,
    limits::RateLimit,
    mail::{Content, Recipient},
    transport::Mailer,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, SelectExt};
use serde::{Deserialize, Serialize};

const LIFETIME: Duration = Duration::from_mins(10);
const NAME: &str = "test-mail";
const TESTED: &str = "tested-mailer";

/// The mailer that was tested last. What the local inbox took says nothing about a mail server.
#[derive(Serialize, Deserialize)]
struct Tested {
    is_smtp: bool,
    since: Timestamp,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "letter", rename_all = "snake_case")]
pub(crate) enum Notification {
    TestMail,
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        NAME
    }

    fn path(&self) -> Option<String> {
        None
    }

    fn args(&self, _: &Catalogue) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    fn is_awaited(&self) -> bool {
        true
    }
}

input! {
    pub struct TestMailInput as "TestMailRecipient" {
        /// An owner's e-mail address. Only an API key needs it, because a person gets their own.
        email: Optional<Email>,
    }
}

/// How the latest test mail fared.
#[derive(Debug, PartialEq, Eq)]
pub enum Delivery {
    /// With the mail server's last answer, if it is to be tried again.
    Waiting(Option<String>),
    Accepted(Timestamp),
    Failed(Timestamp, String),
}

/// Queues the mail, and returns its address.
pub async fn send(portal: &Portal, admin: &Admin, input: &TestMailInput) -> Result<Email> {
    let tx = portal.write(admin, Permission::ManageSettings, Scope::Portal).await?;
    let to = Recipient::of(&recipient(&tx.db, admin, input).await?)
        .ok_or(Error::Conflict(Rule::NeedsEmail))?;
    RateLimit::new(portal, &to.email, NAME).claim_send(&tx).await?;
    if tested_since(portal, &tx.db).await?.is_none() {
        let tested = Tested { is_smtp: is_smtp(portal), since: tx.now };
        installation_values::write(&tx.db, TESTED, &tested).await?;
    }
    let email = to.email.clone();
    tx.send(Some(to), Notification::TestMail, tx.now + LIFETIME).await?;
    tx.commit().await.map(|()| email)
}

/// `None` if the recipient has not been sent one through the present kind of mailer.
pub async fn latest(
    portal: &Portal,
    admin: &Admin,
    input: &TestMailInput,
) -> Result<Option<Delivery>> {
    admin.require(Permission::ManageSettings)?;
    let db = portal.reader();
    let user = recipient(db, admin, input).await?;
    let queued = job::Entity::find()
        .filter(job::Column::UserId.eq(user.id))
        .filter(job::Column::FailedAt.is_null());
    let is_test = |row: &job::Model| {
        let event = platform::queue::decode(portal, row).ok().and_then(|job| job.event());
        event.and_then(|event| event.detail).as_deref() == Some(NAME)
    };
    if let Some(job) = queued.all(db).await?.into_iter().find(is_test) {
        return Ok(Some(Delivery::Waiting(job.last_error)));
    }
    let Some(since) = tested_since(portal, db).await? else { return Ok(None) };
    let ended = Entity::find()
        .filter(Column::At.gte(since))
        .filter(Column::Address.is_in(user.addresses()))
        .filter(Column::Detail.starts_with(NAME));
    Ok(ended.order_by_desc(Column::At).order_by_desc(Column::Id).one(db).await?.map(|event| {
        let reason =
            event.detail.as_deref().and_then(|it| it.split_once(": ")).map_or("", |it| it.1);
        if event.outcome == Outcome::Succeeded {
            Delivery::Accepted(event.at)
        } else {
            Delivery::Failed(event.at, reason.to_owned())
        }
    }))
}

/// Whether a mail server has accepted anyone's test mail.
pub async fn has_passed(portal: &Portal) -> Result<bool> {
    let since = tested_since(portal, portal.reader()).await?.filter(|_| is_smtp(portal));
    let Some(since) = since else { return Ok(false) };
    let accepted = Entity::find()
        .filter(Column::Kind.eq(Kind::Mail))
        .filter(Column::Outcome.eq(Outcome::Succeeded))
        .filter(Column::At.gte(since))
        .filter(Column::Detail.eq(NAME));
    Ok(accepted.exists(portal.reader()).await?)
}

/// A key has no address of its own, and must not be able to mail strangers.
async fn recipient(
    db: &impl ConnectionTrait,
    admin: &Admin,
    input: &TestMailInput,
) -> Result<user::Model> {
    if let Ok(identity) = admin.identity() {
        return Ok(identity.user().clone());
    }
    let mut validator = Validator::default();
    let email = validator.require(&input.email, Email::parse);
    let named = users::by_email(db, &validator.finish(email)?).await?;
    named
        .filter(|it| it.is_active() && it.staff_role == Some(StaffRole::Owner))
        .ok_or(Error::field("email", Problem::NoSuchOwner))
}

async fn tested_since(portal: &Portal, db: &impl ConnectionTrait) -> Result<Option<Timestamp>> {
    let tested: Option<Tested> = installation_values::read(db, TESTED).await?;
    Ok(tested.filter(|it| it.is_smtp == is_smtp(portal)).map(|it| it.since))
}

fn is_smtp(portal: &Portal) -> bool {
    matches!(portal.mailer(), Mailer::Smtp(_))
}
