//! Time-based one-time codes (RFC 6238), as every authenticator app makes them: SHA-1, six digits,
//! thirty seconds.

use db::upsert;
use domain::{Code, Flag, Flatten, Problem, Required, Timestamp, Validator, input};
use entity::{
    UserId,
    authenticator::{Column, Entity, Model},
    event::Kind,
    user,
};
use platform::{
    CodeError, Error, Permission, Portal, Result, Rule, Tx, events::Event, secrets::Token,
};
use qrcode::{QrCode, render::svg};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};
use totp_rs::{Builder, Totp};

use super::{ask_other_sessions_again, finish_factor_removal, may_enrol, recovery_codes};
use crate::{
    access::Identity,
    login::{SignedIn, start},
    notifications::Notification,
    users,
};

pub const DIGITS: u8 = 6;
/// Codes from the previous and next time step are accepted too, for slow typing and clock drift.
const TOLERATED_STEPS: u16 = 1;

input! {
    pub struct AppSetupInput {
        /// Without it, a user who has an app already is refused.
        replace: Flag,
    }
}

input! {
    pub struct AppCodeInput {
        code: Required<i64>,
        setup: Flatten<AppSetupInput>,
    }
}

/// The TOTP secret shared with the app. Until it is confirmed, only the browser session holds it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Secret([u8; 20]);

impl std::fmt::Debug for Secret {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Secret(..)")
    }
}

impl Secret {
    pub fn generate() -> Self {
        Self(rand::random())
    }

    fn builder(&self) -> Builder {
        Builder::new().with_secret(self.0).with_digits(DIGITS).with_skew(TOLERATED_STEPS)
    }

    fn totp(&self) -> Totp {
        self.builder().build_noncompliant()
    }

    /// Returns the code's time step, if the code is valid at `now`.
    fn step_of(&self, code: &Code, now: Timestamp) -> Option<i64> {
        let seconds = Timestamp::EPOCH.until(now).as_secs();
        self.totp().check(code.expose(), seconds)?.try_into().ok()
    }
}

/// The secret in the forms that an authenticator app accepts.
pub struct TotpSetup {
    pub qr_svg: String,
    /// In Base32, for typing.
    pub key: String,
}

pub fn totp_setup(
    portal: &Portal,
    identity: &Identity,
    secret: &Secret,
    input: &AppSetupInput,
) -> Result<TotpSetup> {
    may_add(portal, identity, input)?;
    // Drop colons, which separate issuer and account in the URL, and truncate to fit a QR code.
    let label = |text: &str| text.chars().filter(|&it| it != ':').take(64).collect::<String>();
    let totp = (secret.builder().with_issuer(Some(label(&portal.brand().name))))
        .with_account_name(label(&identity.user().handle()))
        .build_noncompliant();
    let qr =
        QrCode::new(totp.to_url().map_err(anyhow::Error::from)?).map_err(anyhow::Error::from)?;
    let document = qr.render::<svg::Color<'_>>().build();
    let qr_svg = document.split_once("?>").map_or(document.as_str(), |(_, svg)| svg).to_owned();
    Ok(TotpSetup { qr_svg, key: totp.secret().to_base32() })
}

/// Adds the app once its code is right. Returns the session that replaces this one, and the
/// recovery codes.
pub async fn confirm(
    portal: &Portal,
    identity: &Identity,
    secret: &Secret,
    input: &AppCodeInput,
) -> Result<(SignedIn, Vec<Token>)> {
    let (tx, identity) =
        portal.write_as(identity, Permission::AddSecondFactor, identity.scope()).await?;
    may_add(portal, &identity, &input.setup)?;
    let mut validator = Validator::default();
    let step = validator.parse(&input.code, |typed| {
        secret.step_of(&Code::parse(typed, DIGITS)?, tx.now).ok_or(Problem::WrongAppCode)
    });
    let (last_step, user) = (validator.finish(step)?, identity.user());
    let sealed_secret = portal.key().seal(secret)?;
    upsert(&tx.db, Model { user_id: user.id, sealed_secret, last_step }).await?;
    users::save(&tx, identity.user(), user::Model { has_authenticator: true, ..user.clone() })
        .await?;
    let codes = recovery_codes::replace(&tx, user.id).await?;
    tx.notify(user, Notification::FactorAdded { panel: user.kind.panel() }).await?;
    ask_other_sessions_again(&tx, &identity).await?;
    let signed_in = start::upgrade_with_second_factor(&tx, &identity).await?;
    tx.succeed(Event::new(Kind::AuthenticatorAdded).about(user)).await?;
    Ok((signed_in, codes))
}

pub async fn remove(portal: &Portal, identity: &Identity) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ChangeCredentials, identity.scope()).await?;
    if !identity.user().has_authenticator {
        return Err(Error::Conflict(Rule::Outdated));
    }
    delete(&tx, identity.user().id).await?;
    let user = users::save(
        &tx,
        identity.user(),
        user::Model { has_authenticator: false, ..identity.user().clone() },
    )
    .await?;
    finish_factor_removal(&tx, &user).await?;
    ask_other_sessions_again(&tx, &identity).await?;
    tx.succeed(Event::new(Kind::AuthenticatorRemoved).about(&user)).await
}

/// Returns whether the code is right. One statement checks that its time step is unused and records
/// it, so a code cannot be replayed.
pub(super) async fn spend(tx: &Tx<'_>, user: UserId, code: &Code) -> Result<bool> {
    let Some(stored) = Entity::find_by_id(user).one(&tx.db).await? else { return Ok(false) };
    let secret: Secret = tx.portal.key().open(&stored.sealed_secret)?;
    let Some(step) = secret.step_of(code, tx.now) else { return Ok(false) };
    let taken = Entity::update_many()
        .col_expr(Column::LastStep, step.into())
        .filter(Column::UserId.eq(user))
        .filter(Column::LastStep.lt(step));
    if tx.db.change(taken).await? == 0 {
        return Err(Error::Code(CodeError::Replayed));
    }
    Ok(true)
}

pub(super) async fn delete(tx: &Tx<'_>, user: UserId) -> Result<()> {
    Entity::delete_by_id(user).exec(&tx.db).await?;
    recovery_codes::delete(tx, user).await
}

fn may_add(portal: &Portal, identity: &Identity, input: &AppSetupInput) -> Result<()> {
    may_enrol(portal, identity)?;
    if identity.user().has_authenticator && !Validator::default().flag(&input.replace) {
        Err(Error::Conflict(Rule::HasAuthenticator))
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    /// RFC 6238, appendix B: the time and the eight digits under SHA-1. We use the last six.
    const VECTORS: [(u64, &str); 6] = [
        (59, "94287082"),
        (1_111_111_109, "07081804"),
        (1_111_111_111, "14050471"),
        (1_234_567_890, "89005924"),
        (2_000_000_000, "69279037"),
        (20_000_000_000, "65353130"),
    ];

    #[test]
    fn the_rfc_s_vectors_pass_within_one_step_and_no_further() {
        let secret = Secret(*b"12345678901234567890");
        for (seconds, digits) in VECTORS {
            let code = Code::parse(digits.split_at(2).1, DIGITS).unwrap();
            let step = |at| secret.step_of(&code, Timestamp::EPOCH + Duration::from_secs(at));
            let own = i64::try_from(seconds / 30).ok();
            assert_eq!(
                [seconds - 30, seconds, seconds + 30, seconds + 60].map(step),
                [own, own, own, None]
            );
            let whole = secret.builder().with_digits(8).build_noncompliant();
            assert_eq!(whole.generate(seconds).to_string(), digits);
        }
    }
}
