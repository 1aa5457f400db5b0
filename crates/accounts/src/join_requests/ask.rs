//! The asker's side of a request to join.

use db::{insert, update};
use domain::{Email, Name, Optional, Panel, Problem, Required, UserKind, Validator, input};
use entity::{
    JoinRequestId,
    company::{self, Status},
    event::{Kind, Outcome},
    join_request::{Column, Entity, Model},
    user,
};
use platform::{
    Actor, Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, Visitor,
    events::Event,
    limits::{self, RateLimit},
    mail::{NOTICE_LIFETIME, Recipient},
    secrets::Token,
};
use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use super::Notification;
use crate::{access::Identity, companies::record, memberships, staff, users};

input! {
    pub struct AskInput as "NewJoinRequest" {
        company_name: Required<Name>,
        first_name: Required<Name>,
        last_name: Optional<Name>,
        email: Required<Email>,
    }
}

input! {
    pub struct ConfirmInput {
        token: Required<Token>,
    }
}

/// What became of a request whose address is proven.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Asked {
    Sent,
    /// An earlier request still waits, so nobody was mailed again.
    Waiting,
    /// An earlier request was declined a short while ago.
    Declined,
    Member,
}

/// Mails the link that proves the address, and returns that address. The answer is the same whether
/// or not it has an account.
pub async fn ask(portal: &Portal, caller: &Caller, input: &AskInput) -> Result<Email> {
    let tx = portal.write(&Visitor(caller), Permission::Apply, Scope::Portal).await?;
    let request = read(&tx, input).await?;
    limits::claim_registration(&tx, caller).await?;
    RateLimit::new(portal, &request.email, "join").claim_send(&tx).await?;
    let (token, email, expires_at) = (Token::generate(), request.email.clone(), request.expires_at);
    insert(&tx.db, Model { token_hash: Some(token.hash()), ..request }).await?;
    let holder = users::by_email(&tx.db, &email).await?;
    let recipient = Recipient { user_id: holder.as_ref().map(|it| it.id), email: email.clone() };
    let recipient = Some(recipient).filter(|_| holder.as_ref().is_none_or(may_join));
    tx.send(recipient, Notification::JoinLink { token }, expires_at).await?;
    tx.succeed(Event::new(Kind::JoinLinkRequest).addressed_to(&email)).await.map(|()| email)
}

/// Asks as a signed-in user, whose address is proven already.
pub async fn ask_signed_in(
    portal: &Portal,
    identity: &Identity,
    input: &AskInput,
) -> Result<Asked> {
    identity.require(UserKind::Company)?;
    let (tx, identity) =
        portal.write_as(identity, Permission::RegisterCompany, Scope::Portal).await?;
    let (user, mut input) = (identity.user(), input.clone());
    input.email.set(user.email.as_ref().ok_or(Error::Conflict(Rule::NeedsEmail))?.as_str());
    let request = read(&tx, &input).await?;
    limits::claim_registration(&tx, identity.caller()).await?;
    insert(&tx.db, request.clone()).await?;
    let asked = pass_on(&tx, request, user).await?;
    tx.commit().await.map(|()| asked)
}

/// Looks up a link without using it up, because mail scanners open links too.
pub async fn inspect(portal: &Portal, token: &Token) -> Result<Option<Model>> {
    by_token(portal, portal.reader(), token).await
}

/// Proves the address, and passes the request on to the company.
pub async fn confirm(
    portal: &Portal,
    caller: &Caller,
    input: &ConfirmInput,
) -> Result<(Email, Asked)> {
    let tx = portal.write(&Visitor(caller), Permission::ConfirmEmail, Scope::Portal).await?;
    let request = by_token(portal, &tx.db, &Token::presented(input.token.raw()))
        .await?
        .ok_or(Error::DeadLink)?;
    let holder = users::by_email(&tx.db, &request.email).await?;
    if holder.as_ref().is_some_and(|it| !may_join(it)) {
        return Err(Error::DeadLink);
    }
    let mut user = users::admit_invited(&tx, &request.email).await?;
    if user.first_name.is_none() && user.last_name.is_none() {
        let named = user::Model {
            first_name: Some(request.first_name.clone()),
            last_name: request.last_name.clone(),
            ..user.clone()
        };
        user = users::save(&tx, &user, named).await?;
    }
    if holder.is_none_or(|it| it.is_placeholder) {
        users::language::note(&tx, &user).await?;
        tx.record(Event::new(Kind::UserCreated).about(&user), Outcome::Succeeded).await?;
    }
    let (email, asked) = (request.email.clone(), pass_on(&tx, request, &user).await?);
    tx.commit().await.map(|()| (email, asked))
}

/// The user's own requests that wait or were declined, newest first.
pub async fn of_user(portal: &Portal, identity: &Identity) -> Result<Vec<Model>> {
    let own = Entity::find()
        .filter(Column::UserId.eq(identity.user().id))
        .filter(Column::ExpiresAt.gt(portal.now()));
    Ok(own.order_by_desc(Column::Id).all(portal.reader()).await?)
}

fn may_join(user: &user::Model) -> bool {
    user.is_active() && user.kind == UserKind::Company
}

async fn by_token(
    portal: &Portal,
    db: &impl ConnectionTrait,
    token: &Token,
) -> Result<Option<Model>> {
    let live = Entity::find()
        .filter(Column::TokenHash.eq(token.hash()))
        .filter(Column::ExpiresAt.gt(portal.now()));
    Ok(live.one(db).await?)
}

/// That the name exists is no secret: the registration form says so too.
async fn read(tx: &Tx<'_>, input: &AskInput) -> Result<Model> {
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let company = match &name {
        Some(name) => record::by_name(&tx.db, name).await?,
        None => None,
    };
    if company.is_none() {
        validator.reject_field(&input.company_name, Problem::NoSuchCompany);
    }
    let person = Name::read_person(&mut validator, &input.first_name, &input.last_name);
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let (((company_name, company), (first_name, last_name)), email) =
        validator.finish(name.zip(company).zip(person).zip(email))?;
    Ok(Model {
        id: JoinRequestId::generate(),
        company_id: company.id,
        company_name,
        email,
        first_name,
        last_name: last_name.unless_blank(),
        user_id: None,
        token_hash: None,
        created_at: tx.now,
        declined_at: None,
        expires_at: tx.now + tx.portal.config().links.verification_seconds.get(),
    })
}

async fn pass_on(tx: &Tx<'_>, request: Model, user: &user::Model) -> Result<Asked> {
    let earlier = Entity::find()
        .filter(Column::CompanyId.eq(request.company_id))
        .filter(Column::UserId.eq(user.id))
        .filter(Column::ExpiresAt.gt(tx.now));
    let asked = match earlier.one(&tx.db).await? {
        _ if memberships::find(&tx.db, request.company_id, user.id).await?.is_some() => {
            Asked::Member
        }
        Some(Model { declined_at: Some(_), .. }) => Asked::Declined,
        Some(_) => Asked::Waiting,
        None => Asked::Sent,
    };
    if asked != Asked::Sent {
        Entity::delete_by_id(request.id).exec(&tx.db).await?;
        return Ok(asked);
    }
    let expires_at = tx.now + tx.portal.config().retention.registrations_seconds.get();
    update(
        &tx.db,
        &request,
        Model { user_id: Some(user.id), token_hash: None, expires_at, ..request.clone() },
    )
    .await?;
    announce(tx, &request).await?;
    let event = Event::new(Kind::JoinRequested).within(request.company_id).about(user);
    tx.record(event, Outcome::Succeeded).await.map(|()| asked)
}

/// Mails the company's admins, or the merchant's staff if no admin can answer.
async fn announce(tx: &Tx<'_>, request: &Model) -> Result<()> {
    let company = company::Entity::find_by_id(request.company_id)
        .one(&tx.db)
        .await?
        .ok_or(Error::NotFound)?;
    let admins = memberships::admin_recipients(tx, company.id).await?;
    let (panel, recipients) = if company.status == Status::Active && !admins.is_empty() {
        (Panel::Company, admins)
    } else {
        (Panel::Admin, staff::notification_recipients(tx).await?)
    };
    let team_page = format!("{}/team", panel.company_page(&company.slug));
    let notification = Notification::JoinRequested {
        email: request.email.clone(),
        company: company.name,
        team_page,
    };
    for recipient in recipients {
        tx.send(Some(recipient), notification.clone(), tx.now + NOTICE_LIFETIME).await?;
    }
    Ok(())
}

/// A person's requests, including those under their address that they have not confirmed.
pub(crate) fn made_by(user: &user::Model) -> Condition {
    Condition::any().add(Column::Email.is_in(user.email.clone())).add(Column::UserId.eq(user.id))
}
