//! Recovery codes: ten per user, each of 120 random bits. That is enough for an unkeyed hash, so
//! the codes survive a rotation of the secret key.

use db::insert_all;
use domain::{Problem, digits};
use entity::{
    UserId,
    event::Kind,
    recovery_code::{Column, Entity, Model},
    user,
};
use platform::{Actor, Error, Permission, Portal, Result, Rule, Tx, events::Event, secrets::Token};
use rand::seq::IndexedRandom;
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, Select};

use crate::{access::Identity, notifications::Notification};

const CODES: usize = 10;
const GROUPS: usize = 6;
const GROUP_LENGTH: usize = 4;
/// Crockford's Base32, which omits letters that look like digits.
const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
pub(super) const MALFORMED: Problem =
    Problem::MalformedRecoveryCode { length: GROUPS * GROUP_LENGTH };

/// Returns those of `codes` that are still unused. Requires a recent sign-in, like generating them.
pub async fn unspent_recovery_codes(
    portal: &Portal,
    identity: &Identity,
    mut codes: Vec<Token>,
) -> Result<Vec<Token>> {
    identity.authorise(portal, Permission::ChangeCredentials)?;
    let stored = of_user(identity.user().id).all(portal.reader()).await?;
    let is_stored = |code: Token| stored.iter().any(|it| it.code_hash == code.hash());
    codes.retain(|code| parse(code.expose()).is_some_and(is_stored));
    Ok(codes)
}

/// Generates new recovery codes. The earlier ones stop working.
pub async fn renew_recovery_codes(portal: &Portal, identity: &Identity) -> Result<Vec<Token>> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ChangeCredentials, identity.scope()).await?;
    let user = identity.user();
    if !user.has_authenticator {
        return Err(Error::Conflict(Rule::Outdated));
    }
    let codes = replace(&tx, user.id).await?;
    tx.notify(user, Notification::FactorAdded { panel: user.kind.panel() }).await?;
    tx.succeed(Event::new(Kind::RecoveryCodesRenewed).about(user)).await?;
    Ok(codes)
}

/// The code in its normal form, if the text has the shape of one.
pub(super) fn parse(typed: &str) -> Option<Token> {
    let typed = digits::fold(typed).to_lowercase().replace('o', "0").replace(['i', 'l'], "1");
    let code: String = typed.chars().filter(char::is_ascii_alphanumeric).collect();
    (code.len() == GROUPS * GROUP_LENGTH).then(|| Token::presented(&code))
}

pub(super) fn of_user(user: UserId) -> Select<Entity> {
    Entity::find().filter(Column::UserId.eq(user))
}

pub(super) async fn replace(tx: &Tx<'_>, user_id: UserId) -> Result<Vec<Token>> {
    delete(tx, user_id).await?;
    let codes: Vec<Token> = std::iter::repeat_with(generate).take(CODES).collect();
    let hashes = codes.iter().filter_map(|code| Some(parse(code.expose())?.hash()));
    let rows: Vec<_> =
        hashes.map(|code_hash| Model { user_id, code_hash }.into_active_model()).collect();
    insert_all(&tx.db, rows).await?;
    Ok(codes)
}

/// Spends the recovery code, and returns whether it was one of the user's.
pub(super) async fn spend(tx: &Tx<'_>, user: &user::Model, code: &Token) -> Result<bool> {
    let was_theirs = tx.db.change(Entity::delete_by_id((user.id, code.hash()))).await? == 1;
    if was_theirs {
        tx.notify(user, Notification::RecoveryCodeUsed { panel: user.kind.panel() }).await?;
    }
    Ok(was_theirs)
}

pub(super) async fn delete(tx: &Tx<'_>, user: UserId) -> Result<()> {
    Entity::delete_many().filter(Column::UserId.eq(user)).exec(&tx.db).await?;
    Ok(())
}

fn generate() -> Token {
    let character = |_| ALPHABET.choose(&mut rand::rng()).copied().map(char::from);
    let group = |_| (0..GROUP_LENGTH).filter_map(character).collect::<String>();
    Token::presented(&(0..GROUPS).map(group).collect::<Vec<_>>().join("-"))
}
