//! Sends verification links, and looks them up without using them up.

use accounts::{access::Identity, companies, users};
use db::insert;
use domain::{Email, Timestamp};
use entity::{
    RegistrationId,
    event::{Kind, Method},
    registration::{self, Stage},
    user, verification_link,
};
use platform::{
    Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, Visitor, events::Event,
    limits::RateLimit, mail::Recipient, secrets::Token,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::notifications::Notification;

#[derive(Debug)]
pub enum LinkState {
    Open {
        registration: Box<registration::Model>,
        name_is_taken: bool,
    },
    Expired,
    /// Another registration for the same address was confirmed, which superseded this one.
    Superseded(Box<registration::Model>),
    /// This registration was confirmed, or its company was registered again.
    Used,
    Unknown,
}

/// Looks up the link without using it up, because mail scanners open links too.
pub async fn inspect(portal: &Portal, token: &Token) -> Result<LinkState> {
    Ok(match find(portal.reader(), token).await? {
        None => LinkState::Unknown,
        Some((registration, _)) if can_be_resumed(portal, &registration).await? => {
            LinkState::Superseded(Box::new(registration))
        }
        Some((registration, _)) if registration.stage != Stage::Pending => LinkState::Used,
        Some((_, expires_at)) if expires_at <= portal.now() => LinkState::Expired,
        Some((registration, _)) => LinkState::Open {
            name_is_taken: companies::name_is_taken(
                portal.reader(),
                &registration.application.company_name,
            )
            .await?,
            registration: Box::new(registration),
        },
    })
}

async fn can_be_resumed(portal: &Portal, registration: &registration::Model) -> Result<bool> {
    if registration.stage != Stage::Superseded {
        return Ok(false);
    }
    let went_ahead = registration::Entity::find()
        .filter(registration::Column::UserId.eq(registration.user_id))
        .filter(registration::Column::Stage.is_in([
            Stage::AwaitingApproval,
            Stage::AwaitingReply,
            Stage::Confirmed,
        ]));
    let name = registration.application.company_name.comparison_key();
    let is_same = |it: &registration::Model| it.application.company_name.comparison_key() == name;
    Ok(!went_ahead.all(portal.reader()).await?.iter().any(is_same))
}

/// The user's registrations at one stage, newest first.
pub async fn of_user(
    portal: &Portal,
    identity: &Identity,
    stage: Stage,
) -> Result<Vec<registration::Model>> {
    Ok(registration::Entity::find()
        .filter(registration::Column::UserId.eq(identity.user().id))
        .filter(registration::Column::Stage.eq(stage))
        .order_by_desc(registration::Column::Id)
        .all(portal.reader())
        .await?)
}

/// Mails a new link to the holder of an old one.
pub async fn renew_link(portal: &Portal, caller: &Caller, token: &Token) -> Result<Email> {
    let tx = portal.write(&Visitor(caller), Permission::Apply, Scope::Portal).await?;
    let registration = find(&tx.db, token).await?.map(|(registration, _)| registration);
    send_again(tx, Event::new(Kind::VerificationResend), registration).await
}

/// Mails a new link for one of the signed-in user's own registrations.
pub async fn resend_link(
    portal: &Portal,
    identity: &Identity,
    id: RegistrationId,
) -> Result<Email> {
    let tx = portal.write(identity, Permission::ResendVerification, identity.scope()).await?;
    let registration = registration::Entity::find_by_id(id)
        .filter(registration::Column::UserId.eq(identity.user().id))
        .one(&tx.db)
        .await?
        .ok_or(Error::NotFound)?;
    send_again(tx, Event::new(Kind::VerificationResend), Some(registration)).await
}

pub(super) async fn send_again(
    tx: Tx<'_>,
    event: Event,
    registration: Option<registration::Model>,
) -> Result<Email> {
    let event = event.by(Method::EmailLink);
    let Some(registration) =
        registration.filter(|registration| registration.stage == Stage::Pending)
    else {
        return tx.conclude(event, Err(Error::DeadLink)).await;
    };
    let user = owner(&tx, &registration).await?;
    let sent = if user.is_active() {
        send(&tx, &registration, &user).await
    } else {
        Err(Error::Conflict(Rule::InactiveApplicant))
    };
    tx.conclude(event.about(&user), sent.map(|()| registration.application.email)).await
}

pub(super) async fn send(
    tx: &Tx<'_>,
    registration: &registration::Model,
    user: &user::Model,
) -> Result<()> {
    RateLimit::new(tx.portal, &registration.application.email, "verification")
        .claim_send(tx)
        .await?;
    let (token, expires_at) =
        (Token::generate(), tx.now + tx.portal.config().links.verification_seconds.get());
    let link = verification_link::Model {
        token_hash: token.hash(),
        registration_id: registration.id,
        expires_at,
    };
    insert(&tx.db, link).await?;
    registration::Entity::update_many()
        .col_expr(registration::Column::LinkSentAt, tx.now.into())
        .col_expr(registration::Column::IsUndeliverable, false.into())
        .filter(registration::Column::Id.eq(registration.id))
        .exec(&tx.db)
        .await?;
    let company = Some(registration.application.company_name.clone());
    let notification = match registration.stage {
        _ if !user.is_active() => Notification::AccountInactive,
        Stage::Pending => Notification::Verification { token, company },
        _ if user.is_placeholder => Notification::AlreadyCustomer,
        _ => Notification::AlreadyRegistered { panel: user.kind.panel() },
    };
    tx.send(Recipient::of(user), notification, expires_at).await
}

/// Returns the link's registration and expiry, or `None` if the link is unknown or its user is
/// deleted.
pub(super) async fn find(
    db: &impl ConnectionTrait,
    token: &Token,
) -> Result<Option<(registration::Model, Timestamp)>> {
    let found = verification_link::Entity::find_by_id(token.hash())
        .find_also_related(registration::Entity)
        .one(db)
        .await?;
    let Some((link, Some(registration))) = found else { return Ok(None) };
    let is_deleted = users::by_id(db, registration.user_id).await?.deleted_at.is_some();
    Ok((!is_deleted).then_some((registration, link.expires_at)))
}

pub(super) async fn owner(tx: &Tx<'_>, registration: &registration::Model) -> Result<user::Model> {
    user::Entity::find_by_id(registration.user_id).one(&tx.db).await?.ok_or(Error::DeadLink)
}
