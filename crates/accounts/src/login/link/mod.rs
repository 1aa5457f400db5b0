//! Sign-in links: `{PATH}?token={id}.{secret}`. Only the secret's hash is stored.

pub mod admin;
mod issue;
mod landing;
mod redeem;

use db::queue_inserts;
use domain::{LoginAddress, ReturnPath, Timestamp};
use entity::{
    LinkId,
    event::{Kind, Method, Outcome},
    sign_in_link::{Column, Entity, Model, Origin, State},
};
use platform::{Caller, Result, Tx, events::Event, secrets::Token};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, UpdateMany};

use super::LoginAttempt;

pub use crate::paths::SIGN_IN_LINK as PATH;
pub use issue::{Delivery, Issued, LinkInput, Via, issue};
pub use redeem::{Dead, RedeemInput, Redeemed, address_and_target, inspect, redeem};

/// Builds an unsaved single-use link with no restrictions or destination, and its token.
fn draft(tx: &Tx<'_>, attempt: &LoginAttempt, origin: Origin) -> (Model, Token) {
    let (id, secret) = (LinkId::generate(), Token::generate());
    let link = Model {
        id,
        secret_hash: secret.hash(),
        address: attempt.address.clone(),
        user_kind: attempt.kind(),
        origin,
        state: State::Live,
        uses: 0,
        max_uses: 1,
        ip: None,
        device: None,
        device_id: None,
        company_id: None,
        role: None,
        persona: None,
        redirect: None,
        remember: false,
        metadata: None,
        created_at: tx.now,
        expires_at: tx.now + tx.portal.config().links.sign_in_seconds.get(),
    };
    (link, Token::presented(&format!("{id}.{}", secret.expose())))
}

/// Creates the link for a login mail. Earlier links stay valid, and this one lasts at least until
/// the next mail is allowed, so a stranger who requests codes cannot leave the user without one.
pub(super) async fn for_login_mail(
    tx: &Tx<'_>,
    attempt: &LoginAttempt,
    next: Option<ReturnPath>,
    next_mail_at: Timestamp,
) -> Result<(Token, Timestamp)> {
    let (link, token) = draft(tx, attempt, Origin::LoginMail);
    let (redirect, expires_at) =
        (next.map(|next| next.as_str().to_owned()), link.expires_at.max(next_mail_at));
    queue_inserts(&tx.db, [Model { redirect, expires_at, ..link }.into_active_model()]).await?;
    Ok((token, expires_at))
}

pub(super) async fn end_login_mail(tx: &Tx<'_>, address: &LoginAddress) -> Result<()> {
    Ok(tx.db.queue(Entity, &end(tx, address, Origin::LoginMail, State::Used)).await?)
}

pub(super) async fn revoke_all(tx: &Tx<'_>, address: &LoginAddress) -> Result<()> {
    end(tx, address, Origin::LoginMail, State::Revoked).exec(&tx.db).await?;
    for link in end(tx, address, Origin::Issued, State::Revoked).exec_with_returning(&tx.db).await?
    {
        tx.record(
            about(&link, Event::new(Kind::LinkRevoked).caused_by(Caller::SYSTEM)),
            Outcome::Succeeded,
        )
        .await?;
    }
    Ok(())
}

fn end(tx: &Tx<'_>, address: &LoginAddress, origin: Origin, state: State) -> UpdateMany<Entity> {
    Entity::update_many()
        .col_expr(Column::State, state.into())
        .filter(Column::Address.eq(address.clone()))
        .filter(Column::Origin.eq(origin))
        .filter(Column::State.eq(State::Live))
        .filter(Column::ExpiresAt.gt(tx.now))
}

/// Adds the link's details to an event. Omits the company, so that the event does not appear in
/// that company's own log.
fn about(link: &Model, event: Event) -> Event {
    let detail = link
        .persona
        .as_ref()
        .map_or_else(|| link.id.to_string(), |persona| format!("{} · {persona}", link.id));
    event.by(Method::link_to(&link.address)).addressed_to(&link.address).noting(&detail)
}
