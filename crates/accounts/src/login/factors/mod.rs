//! Second factors: passkeys, an authenticator app and its recovery codes.

pub mod authenticator;
pub mod passkeys;
mod recovery_codes;
mod relying_party;

use domain::{Code, Optional, Required, Validator, input};
use entity::{
    UserId,
    event::{Kind, Method, Outcome},
    login, passkey, user,
};
use platform::{
    Actor, CodeError, Error, Limit, Permission, Portal, Result, Rule, Scope, Tx,
    events::Event,
    limits::{RateLimit, lockout::IfWrong},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, SelectExt};

use super::{SignedIn, start};
use crate::{
    access::{CompanyPolicy, Identity, second_factor::is_required},
    notifications::Notification,
};

pub use self::recovery_codes::{renew_recovery_codes, unspent_recovery_codes};
pub use crate::access::second_factor::required_by;

input! {
    pub struct SecondFactorInput as "SecondFactor" {
        /// The authenticator app's code, or a recovery code.
        code: Required<Proof>,
        /// Says that `code` is meant as a recovery code, which gives a clearer error if it is mistyped.
        recovery: Optional<bool>,
    }
}

#[derive(Debug)]
pub struct Factors {
    /// The oldest first.
    pub passkeys: Vec<passkey::Model>,
    /// How many recovery codes are left, or `None` if the user has no authenticator app.
    pub recovery_codes: Option<u64>,
}

impl Factors {
    pub async fn own(portal: &Portal, identity: &Identity) -> Result<Self> {
        Self::of(portal, identity.user()).await
    }

    pub(crate) async fn of(portal: &Portal, user: &user::Model) -> Result<Self> {
        let passkeys = passkeys::of_user(user.id).order_by_asc(passkey::Column::Id);
        let left = recovery_codes::of_user(user.id).count(portal.reader()).await?;
        Ok(Self {
            passkeys: passkeys.all(portal.reader()).await?,
            recovery_codes: user.has_authenticator.then_some(left),
        })
    }
}

/// Checks an app code or a recovery code, and replaces the limited session with a full one.
pub async fn verify(
    portal: &Portal,
    identity: &Identity,
    input: &SecondFactorInput,
) -> Result<SignedIn> {
    identity.authorise(portal, Permission::ProveSecondFactor)?;
    let mut validator = Validator::default();
    let typed = &input.code.zero_padded(authenticator::DIGITS);
    let proof = validator.parse(&input.code, |_| match recovery_codes::parse(typed) {
        Some(code) => Ok(Proof::Recovery(code)),
        // Accept only bare digits here. A mistyped recovery code that contains six digits must not
        // count as a guess at the app's code.
        None if input.recovery.is_given() => {
            let code = Code::parse_bare(typed, authenticator::DIGITS);
            code.map(Proof::App).map_err(|_| recovery_codes::MALFORMED)
        }
        None => Code::parse(typed, authenticator::DIGITS).map(Proof::App).map_err(|problem| {
            let has_letters = typed.contains(|it: char| it.is_ascii_alphabetic());
            if has_letters { recovery_codes::MALFORMED } else { problem }
        }),
    });
    let (proof, user) = (validator.finish(proof)?, identity.user());
    let method =
        if let Proof::App(_) = proof { Method::Authenticator } else { Method::RecoveryCode };
    let event = Event::new(Kind::SecondFactor).by(method).about(user);

    let rate_limit = RateLimit::of_second_factor(portal, user.id);
    let (tx, identity) = portal
        .write_as(
            identity,
            Permission::ProveSecondFactor,
            Scope::sign_in(&rate_limit.subject, Some(user.id)),
        )
        .await?;
    let rule = (portal.config().second_factor.guesses, Limit::FactorGuesses);
    let if_wrong = match rate_limit.claim_guess(&tx, rule).await {
        Ok(if_wrong) => if_wrong,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    let spent = match &proof {
        Proof::App(code) => authenticator::spend(&tx, user.id, code).await,
        Proof::Recovery(code) => recovery_codes::spend(&tx, user, code).await,
    };
    match spent {
        Ok(true) => {
            rate_limit.forget_guesses(&tx).await?;
            let signed_in = start::upgrade_with_second_factor(&tx, &identity).await;
            tx.conclude(event, signed_in).await
        }
        Ok(false) => {
            tx.commit_as(event, Outcome::WrongCode).await?;
            Err(match if_wrong {
                IfWrong::GuessesLeft(guesses_left) => {
                    Error::Code(CodeError::Wrong { guesses_left })
                }
                IfWrong::LockedFor(wait) => Error::Limited { limit: Limit::FactorGuesses, wait },
            })
        }
        Err(refusal) => tx.conclude(event, Err(refusal)).await,
    }
}

/// What was typed for the second factor.
pub enum Proof {
    App(Code),
    Recovery(platform::secrets::Token),
}

/// Requires a recent session that is either fully signed in or must now set up its first second
/// factor.
pub fn may_enrol(portal: &Portal, identity: &Identity) -> Result<()> {
    identity.authorise(portal, Permission::AddSecondFactor)
}

/// Call this after removing a factor, with the updated `user`. Fails if they need a second factor
/// and have none left, and otherwise notifies them.
async fn finish_factor_removal(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    let has_one = user.has_authenticator
        || tx.portal.offers_passkeys(user.kind.panel())
            && passkeys::of_user(user.id).exists(&tx.db).await?;
    if !has_one && is_required(tx.portal, CompanyPolicy::LookUpDuring(tx), user).await? {
        return Err(Error::Conflict(Rule::LastFactor));
    }
    tx.notify(user, Notification::FactorRemoved { panel: user.kind.panel() }).await
}

/// Makes the user's other sessions present a second factor again. The one they used may have been
/// removed, or may have been an attacker's.
async fn ask_other_sessions_again(tx: &Tx<'_>, identity: &Identity) -> Result<()> {
    login::Entity::update_many()
        .col_expr(login::Column::HasSecondFactor, false.into())
        .filter(login::Column::UserId.eq(identity.user().id))
        .filter(login::Column::Id.ne(identity.login_id()))
        .exec(&tx.db)
        .await?;
    Ok(())
}

/// Deletes all of the user's second factors. The caller must clear `has_authenticator` and save.
pub(crate) async fn delete_all(tx: &Tx<'_>, user: UserId) -> Result<()> {
    passkeys::delete_all(tx, user).await?;
    authenticator::delete(tx, user).await?;
    RateLimit::of_second_factor(tx.portal, user).forget_guesses(tx).await
}
