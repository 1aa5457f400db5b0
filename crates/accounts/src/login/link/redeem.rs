use std::time::Duration;

use domain::{Code, Flag, LoginAddress, Optional, Panel, Required, Validator, input};
use entity::{
    LinkId, LoginId,
    code::Purpose,
    event::{Kind, Method, Outcome},
    sign_in_link::{Column, Device, Entity, Model, Origin, State},
    user,
};
use platform::{
    Caller, Permission, Portal, Result, Scope, Tx, Visitor, events::Event, limits, secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, sea_query::Expr};

use super::{about, end_login_mail, landing};
use crate::{
    login::{
        AuthMethod, LoginAttempt, SessionKind, SignedIn, codes, consult_source, known_browser,
        start,
    },
    notifications::Notification,
};

/// Why a link does not work. Without the right secret, the answer is always `Unknown`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Dead {
    Unknown,
    Used,
    Expired,
    Revoked,
    /// It is bound to another IP address or browser, and still works there.
    Elsewhere,
}

#[derive(Debug)]
pub enum Redeemed {
    SignedIn {
        signed_in: SignedIn,
        remember: bool,
        destination: String,
    },
    /// The device is not trusted, so a step-up code was sent. The link is not spent yet.
    NeedsCode {
        address: LoginAddress,
        panel: Panel,
        resend_in: Duration,
    },
    Dead(Dead, Panel),
}

input! {
    pub struct RedeemInput {
        token: Required<Token>,
        remember: Flag,
        /// For a step-up.
        code: Optional<Code>,
        /// Trusts this device after a step-up.
        trust: Flag,
    }
}

/// Returns the address that the link signs in. Changes nothing, because mail scanners open links
/// too.
pub async fn inspect(
    portal: &Portal,
    token: &Token,
) -> Result<Result<LoginAddress, (Dead, Panel)>> {
    let Some(link) = find(portal, token).await? else {
        return Ok(Err((Dead::Unknown, Panel::Company)));
    };
    let dead = dead_reason(link.state_at(portal.now()));
    Ok(dead.map_or(Ok(link.address), |dead| Err((dead, link.user_kind.panel()))))
}

/// Returns a link's address and redirect even if it no longer works, so that the user can sign in
/// another way and reach the same page.
pub async fn address_and_target(
    portal: &Portal,
    token: &Token,
) -> Result<Option<(LoginAddress, Option<String>)>> {
    Ok(find(portal, token).await?.map(|link| (link.address, link.redirect)))
}

/// `replaces` is the browser's present login.
pub async fn redeem(
    portal: &Portal,
    caller: &Caller,
    replaces: Option<LoginId>,
    input: &RedeemInput,
) -> Result<Redeemed> {
    limits::admit_link_redemption(portal, caller).await?;
    let (event, mut validator) =
        (Event::new(Kind::Login).by(Method::EmailLink), Validator::default());
    let Some(link) = find(portal, &Token::presented(input.token.text())).await? else {
        portal
            .write(&Visitor(caller), Permission::SignIn, Scope::Log)
            .await?
            .commit_as(event, Outcome::InvalidInput)
            .await?;
        return Ok(Redeemed::Dead(Dead::Unknown, Panel::Company));
    };
    let panel = link.user_kind.panel();
    let mut attempt =
        LoginAttempt::look_up(portal, caller, Some(panel), link.address.clone(), AuthMethod::Link)
            .await?
            .leading_to(portal, link.redirect.as_deref().unwrap_or_default())
            .await?;
    let method = Method::link_to(&link.address);
    let mut event = attempt.describe(event.by(method));
    if obstacle(portal, caller, &link, &attempt).is_none() {
        event = consult_source(portal, (&Visitor(caller), Permission::SignIn), event, &mut attempt)
            .await?;
    }
    if let Some((dead, outcome)) = obstacle(portal, caller, &link, &attempt) {
        portal
            .write(&Visitor(caller), Permission::SignIn, Scope::Log)
            .await?
            .commit_as(event, outcome)
            .await?;
        return Ok(Redeemed::Dead(dead, panel));
    }

    let is_trusted = attempt.browser.as_ref().is_some_and(|browser| browser.trusted_at.is_some());
    let needs_code = portal.config().links.step_up && !is_trusted;
    let (tx, event) = if !needs_code {
        (attempt.begin(portal).await?, event)
    } else if input.code.is_given() {
        let code = codes::validate(portal, &input.code)?;
        codes::prove(attempt.begin(portal).await?, event, &attempt, &code).await?
    } else {
        return Box::pin(ask_for_code(portal, attempt)).await;
    };
    if !spend(&tx, &link).await? {
        let now = Entity::find_by_id(link.id).one(&tx.db).await?.map(|link| link.state_at(tx.now));
        tx.restart().await?.commit_as(event, Outcome::Stale).await?;
        return Ok(Redeemed::Dead(
            now.map_or(Dead::Unknown, |it| dead_reason(it).unwrap_or(Dead::Elsewhere)),
            panel,
        ));
    }
    // Anyone can request a login mail, so for those links the redeeming browser chooses whether to
    // be remembered.
    let remember =
        link.remember || link.origin == Origin::LoginMail && validator.flag(&input.remember);
    let remember = remember && panel == Panel::Company;
    let (mut user, session_kind) =
        (attempt.account(&tx).await?, SessionKind::Browser { panel, remember, replaces });
    // A link that staff issued may have been handed over, and then proves nothing about the mailbox.
    if link.origin == Origin::LoginMail || needs_code {
        user = Box::pin(crate::users::verify_imported(&tx, user, method)).await?;
    }
    let signed_in = start::login(&tx, caller, &user, session_kind, method).await?;
    Box::pin(note_use(&tx, &link, &user, &signed_in.token)).await?;
    if needs_code && validator.flag(&input.trust) {
        trust_device(&tx, &user, &signed_in.token).await?;
    }
    let destination = landing::destination(&tx, &link, &user).await?;
    tx.succeed(event.about(&user)).await?;
    Ok(Redeemed::SignedIn { signed_in, remember, destination })
}

async fn note_use(tx: &Tx<'_>, link: &Model, user: &user::Model, browser: &Token) -> Result<()> {
    if link.origin == Origin::LoginMail {
        end_login_mail(tx, &link.address).await?;
        codes::spend_all(tx, &link.address, Purpose::Login).await?;
    }
    let device = known_browser::holding(tx, browser, user.id).await?.and_then(|it| it.device_id);
    let noted = Entity::update_many().col_expr(Column::DeviceId, device.into());
    noted.filter(Column::Id.eq(link.id)).exec(&tx.db).await?;
    tx.record(about(link, Event::new(Kind::LinkUsed)).about(user), Outcome::Succeeded).await
}

async fn trust_device(tx: &Tx<'_>, user: &user::Model, browser: &Token) -> Result<()> {
    known_browser::trust(tx, browser, user.id).await?;
    tx.notify(user, Notification::DeviceTrusted { panel: user.kind.panel() }).await?;
    tx.record(Event::new(Kind::DeviceTrusted).about(user), Outcome::Succeeded).await
}

async fn find(portal: &Portal, token: &Token) -> Result<Option<Model>> {
    let parts = token.expose().split_once('.');
    let Some((Ok(id), secret)) = parts.map(|(id, secret)| (id.parse::<LinkId>(), secret)) else {
        return Ok(None);
    };
    let link =
        Entity::find_by_id(id).filter(Column::SecretHash.eq(Token::presented(secret).hash()));
    Ok(link.one(portal.reader()).await?)
}

fn dead_reason(state: State) -> Option<Dead> {
    match state {
        State::Live => None,
        State::Used => Some(Dead::Used),
        State::Expired => Some(Dead::Expired),
        State::Revoked => Some(Dead::Revoked),
    }
}

fn obstacle(
    portal: &Portal,
    caller: &Caller,
    link: &Model,
    attempt: &LoginAttempt,
) -> Option<(Dead, Outcome)> {
    if let Some(dead) = dead_reason(link.state_at(portal.now())) {
        return Some((dead, Outcome::Stale));
    }
    if let Err(outcome) = attempt.admitted() {
        return Some((Dead::Revoked, outcome));
    }
    let ip = caller.ip.map(|ip| ip.to_canonical().to_string());
    let is_right_device = match link.device {
        None => true,
        Some(Device::Known) => attempt.browser.is_some(),
        Some(Device::First) => {
            link.uses == 0
                || attempt.browser.as_ref().is_some_and(|it| it.device_id == link.device_id)
        }
    };
    (link.ip.is_some() && link.ip != ip || !is_right_device)
        .then_some((Dead::Elsewhere, Outcome::WrongDevice))
}

/// Checks and counts one use in a single statement, so that concurrent posts cannot exceed
/// `max_uses`. Returns whether a use was left.
async fn spend(tx: &Tx<'_>, link: &Model) -> Result<bool> {
    let uses = || Expr::col(Column::Uses).add(1);
    let state =
        Expr::case(uses().gte(Expr::col(Column::MaxUses)), State::Used).finally(State::Live);
    let mut spent = Entity::update_many()
        .col_expr(Column::Uses, uses())
        .col_expr(Column::State, state.into())
        .filter(Column::Id.eq(link.id))
        .filter(Column::State.eq(State::Live))
        .filter(Column::ExpiresAt.gt(tx.now));
    // If two browsers both saw the link unused, only one may become its first device.
    if link.device == Some(Device::First) && link.uses == 0 {
        spent = spent.filter(Column::Uses.eq(0));
    }
    Ok(tx.db.change(spent).await? == 1)
}

async fn ask_for_code(portal: &Portal, attempt: LoginAttempt) -> Result<Redeemed> {
    let tx = attempt.begin(portal).await?;
    let event = Event::new(Kind::CodeRequest).by(Method::link_to(&attempt.address));
    let sent =
        codes::send_unless_locked(&tx, &attempt, |code| Notification::StepUpCode { code }).await;
    let sent = codes::conclude_request(tx, attempt.describe(event), &attempt, sent).await?;
    Ok(Redeemed::NeedsCode {
        panel: attempt.kind().panel(),
        address: sent.address,
        resend_in: sent.resend_in,
    })
}
