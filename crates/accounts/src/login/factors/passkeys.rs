//! Passkeys. They are discoverable credentials, so the user types no address. The device verifies
//! the user, so a passkey counts as both factors.

use db::{insert, update};
use domain::{Flatten, Name, Panel, Required, Validator, input};
use entity::{
    LoginId, PasskeyId, UserId,
    event::{Kind, Method, Outcome},
    passkey::{Column, Entity, Model},
    user,
};
use platform::{
    Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, Visitor, allow_if, events::Event,
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, Select, SelectExt};
use serde_json::{Value, json};
use webauthn_rs::prelude::{
    DiscoverableAuthentication, Passkey, PasskeyRegistration, PublicKeyCredential,
};

use super::{
    ask_other_sessions_again, finish_factor_removal, may_enrol,
    relying_party::{self, REFUSED},
};
use crate::{
    access::{AuthState, Identity, second_factor::has_passkey},
    login::{AuthMethod, LoginAttempt, SessionKind, SignedIn, consult_source, start},
    notifications::Notification,
    users,
};

pub use super::relying_party::{CeremonyInput, Challenge};

const MAX_PER_USER: u64 = 20;
/// In authenticator data, the flags follow the hash of the relying party's id.
const FLAGS_OFFSET: usize = 32;
const BACKUP_ELIGIBLE: u8 = 1 << 3;
const UNKNOWN: Error = Error::Conflict(Rule::PasskeyUnknown);

input! {
    pub struct PasskeyNameInput {
        passkey_name: Required<Name>,
    }
}

input! {
    pub struct NewPasskeyInput {
        name: Flatten<PasskeyNameInput>,
        ceremony: Flatten<CeremonyInput>,
    }
}

pub async fn begin_adding(portal: &Portal, identity: &Identity) -> Result<Challenge> {
    let user = identity.user();
    may_enrol(portal, identity)?;
    allow_if(portal.offers_passkeys(user.kind.panel()))?;
    let known = of_user(user.id).all(portal.reader()).await?;
    if known.len() as u64 >= MAX_PER_USER {
        return Err(Error::Conflict(Rule::TooManyPasskeys));
    }
    let begin = || {
        let known = known.into_iter().map(|it| it.credential_id).collect();
        let (options, ceremony) = relying_party::open(portal)?.start_passkey_registration(
            user.id.to_string().parse()?,
            &user.handle(),
            &user.display_name(),
            Some(known),
        )?;
        anyhow::Ok((serde_json::to_value(options.public_key)?, ceremony))
    };
    let (mut options, ceremony) = begin()?;
    if let Some(selection) = options.get_mut("authenticatorSelection") {
        *selection = json!({"residentKey": "required", "requireResidentKey": true, "userVerification": "required"});
    }
    relying_party::challenge(portal, &options, (identity.login_id(), ceremony))
}

/// Stores the new passkey, and returns the session that replaces this one.
pub async fn add(
    portal: &Portal,
    identity: &Identity,
    input: &NewPasskeyInput,
) -> Result<SignedIn> {
    let (tx, identity) =
        portal.write_as(identity, Permission::AddSecondFactor, identity.scope()).await?;
    let (user, name) = (identity.user(), read_name(&input.name)?);
    let (asker, ceremony): (LoginId, PasskeyRegistration) =
        relying_party::take_ceremony(&tx, &input.ceremony).await?;
    let passkey = relying_party::open(portal)?
        .finish_passkey_registration(&relying_party::answer(&input.ceremony)?, &ceremony)
        .map_err(|_| REFUSED)?;
    let credential_id = passkey.cred_id().clone();
    if asker != identity.login_id() || with_id(&credential_id).exists(&tx.db).await? {
        return Err(REFUSED);
    }
    if of_user(user.id).count(&tx.db).await? >= MAX_PER_USER {
        return Err(Error::Conflict(Rule::TooManyPasskeys));
    }
    let event = Event::new(Kind::PasskeyAdded).about(user).noting(&name);
    let row = Model {
        id: PasskeyId::generate(),
        user_id: user.id,
        credential_id,
        credential: serde_json::to_value(passkey).map_err(anyhow::Error::from)?,
        name,
        created_at: tx.now,
        last_used_at: None,
    };
    insert(&tx.db, row).await?;
    tx.notify(user, Notification::FactorAdded { panel: user.kind.panel() }).await?;
    let signed_in = start::upgrade_with_second_factor(&tx, &identity).await;
    tx.conclude(event, signed_in).await
}

pub async fn rename(
    portal: &Portal,
    identity: &Identity,
    id: PasskeyId,
    input: &PasskeyNameInput,
) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EditProfile, identity.scope()).await?;
    let passkey = own(&tx, &identity, id).await?;
    update(&tx.db, &passkey, Model { name: read_name(input)?, ..passkey.clone() }).await?;
    tx.commit().await
}

pub async fn remove(portal: &Portal, identity: &Identity, id: PasskeyId) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ChangeCredentials, identity.scope()).await?;
    let name = own(&tx, &identity, id).await?.name;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    finish_factor_removal(&tx, identity.user()).await?;
    ask_other_sessions_again(&tx, &identity).await?;
    tx.succeed(Event::new(Kind::PasskeyRemoved).about(identity.user()).noting(&name)).await
}

/// Returns whether to suggest adding a passkey now, and records that. Each user is asked only once.
pub async fn take_offer(portal: &Portal, identity: &Identity) -> Result<bool> {
    let user = identity.user();
    let is_apt = identity.auth_state() == AuthState::Full
        && user.passkey_offered_at.is_none()
        && portal.offers_passkeys(user.kind.panel());
    if !is_apt || has_passkey(portal, user.id).await? {
        return Ok(false);
    }
    let offered =
        user::Entity::update_many().col_expr(user::Column::PasskeyOfferedAt, portal.now().into());
    portal.change(offered.filter(user::Column::Id.eq(user.id))).await?;
    Ok(true)
}

pub fn begin_login(portal: &Portal, panel: Panel) -> Result<Challenge> {
    allow_if(portal.offers_passkeys(panel))?;
    let begin = || {
        let (options, ceremony) =
            relying_party::open(portal)?.start_discoverable_authentication()?;
        anyhow::Ok((serde_json::to_value(options.public_key)?, ceremony))
    };
    let (options, ceremony) = begin()?;
    relying_party::challenge(portal, &options, ceremony)
}

pub async fn login(
    portal: &Portal,
    caller: &Caller,
    session_kind: SessionKind,
    input: &CeremonyInput,
) -> Result<SignedIn> {
    let event = Event::new(Kind::Login).by(Method::Passkey);
    let answer: PublicKeyCredential = relying_party::answer(input)?;
    let Some(stored) = with_id(answer.get_credential_id()).one(portal.reader()).await? else {
        portal
            .write(&Visitor(caller), Permission::SignIn, Scope::Log)
            .await?
            .commit_as(event, Outcome::UnknownAccount)
            .await?;
        return Err(UNKNOWN);
    };
    let address = users::by_id(portal.reader(), stored.user_id).await?.address().ok_or(UNKNOWN)?;
    let mut attempt =
        LoginAttempt::look_up(portal, caller, session_kind.panel(), address, AuthMethod::Passkey)
            .await?;
    let mut event = attempt.describe(event);

    let mut tx = attempt.begin(portal).await?;
    let mut proved = prove(&tx, stored.id, &answer, input).await;
    if proved.is_ok() && attempt.awaits_source() {
        tx.roll_back().await?;
        event = consult_source(portal, (&Visitor(caller), Permission::SignIn), event, &mut attempt)
            .await?;
        tx = attempt.begin(portal).await?;
        proved = prove(&tx, stored.id, &answer, input).await;
    }
    if let Err(refusal) = proved {
        return tx.conclude(event, Err(refusal)).await;
    }
    if attempt.user().is_none_or(|user| user.id != stored.user_id) {
        tx.commit_as(event, attempt.admitted().err().unwrap_or(Outcome::UnknownAccount)).await?;
        return Err(UNKNOWN);
    }
    let user = attempt.account(&tx).await?;
    let signed_in = start::login(&tx, caller, &user, session_kind, Method::Passkey).await;
    tx.conclude(event, signed_in).await
}

/// Checks the signature, and stores the device's new counter.
async fn prove(
    tx: &Tx<'_>,
    id: PasskeyId,
    answer: &PublicKeyCredential,
    input: &CeremonyInput,
) -> Result<()> {
    let ceremony: DiscoverableAuthentication = relying_party::take_ceremony(tx, input).await?;
    let stored = Entity::find_by_id(id).one(&tx.db).await?.ok_or(UNKNOWN)?;
    let mut passkey = expected_passkey(stored.credential.clone(), answer)?;
    let relying_party = relying_party::open(tx.portal)?;
    let (holder, _) =
        relying_party.identify_discoverable_authentication(answer).map_err(|_| REFUSED)?;
    let result = relying_party
        .finish_discoverable_authentication_v2(answer, ceremony, &passkey)
        .map_err(|_| REFUSED)?;
    if holder.to_string() != stored.user_id.to_string() || !result.user_verified() {
        return Err(REFUSED);
    }
    passkey.update_credential(&result);
    let credential = serde_json::to_value(passkey).map_err(anyhow::Error::from)?;
    Ok(update(&tx.db, &stored, Model { credential, last_used_at: Some(tx.now), ..stored.clone() })
        .await?)
}

/// Returns the stored passkey, marked as backup-eligible if the response says so. That flag turns
/// on when a device starts to sync, a change that webauthn-rs rejects in a discoverable login. The
/// flag is signed, and is saved only if the signature is valid.
fn expected_passkey(mut stored: Value, answer: &PublicKeyCredential) -> anyhow::Result<Passkey> {
    let flags = answer.response.authenticator_data.get(FLAGS_OFFSET);
    if flags.is_some_and(|flags| flags & BACKUP_ELIGIBLE != 0)
        && let Some(is_eligible) = stored.pointer_mut("/cred/backup_eligible")
    {
        *is_eligible = true.into();
    }
    Ok(serde_json::from_value(stored)?)
}

/// Deletes the user's passkeys, and returns whether there were any.
pub(crate) async fn delete_all(tx: &Tx<'_>, user: UserId) -> Result<bool> {
    Ok(tx.db.change(Entity::delete_many().filter(Column::UserId.eq(user))).await? > 0)
}

pub(super) fn of_user(user: UserId) -> Select<Entity> {
    Entity::find().filter(Column::UserId.eq(user))
}

fn with_id(credential_id: &[u8]) -> Select<Entity> {
    Entity::find().filter(Column::CredentialId.eq(credential_id))
}

async fn own(tx: &Tx<'_>, identity: &Identity, id: PasskeyId) -> Result<Model> {
    of_user(identity.user().id).filter(Column::Id.eq(id)).one(&tx.db).await?.ok_or(Error::NotFound)
}

/// Validates the passkey's name. Also call this before prompting the device, which would otherwise
/// keep a passkey that the portal then rejects.
pub fn read_name(input: &PasskeyNameInput) -> Result<Name> {
    let mut validator = Validator::default();
    let name = validator.parse(&input.passkey_name, Name::parse);
    Ok(validator.finish(name)?)
}
