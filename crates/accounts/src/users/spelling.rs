//! E-mail addresses that earlier releases stored with a typographic character.

use domain::{Email, LoginAddress, Required, Validator};
use platform::{Portal, Result};
use sea_orm::ConnectionTrait;

/// Returns the address as typed if a user or an invitation is stored with that spelling. Otherwise
/// replaces its typographic characters with ASCII.
pub(crate) async fn address_as_stored(
    portal: &Portal,
    typed: LoginAddress,
) -> Result<LoginAddress> {
    let folded = typed.clone().into_folded();
    if folded == typed {
        return Ok(folded);
    }
    let status = super::AddressStatus::look_up(portal, &typed).await?;
    Ok(if status.user.is_some() || status.is_invited { typed } else { folded })
}

/// Like `Email::parse`, but keeps typographic characters if a user is stored with that spelling.
pub async fn email_as_stored(db: &impl ConnectionTrait, typed: &str) -> Result<Option<Email>> {
    if let Ok(email) = Email::parse_as_typed(typed)
        && email.folded() != email
        && super::by_email(db, &email).await?.is_some()
    {
        return Ok(Some(email));
    }
    Ok(Email::parse(typed).ok())
}

/// Parses an e-mail address that may be an existing user's.
pub(crate) async fn read_email(
    db: &impl ConnectionTrait,
    validator: &mut Validator,
    field: &Required<Email>,
) -> Result<Option<Email>> {
    let email = email_as_stored(db, field.text()).await?;
    // If parsing failed, parse again through the validator so that it records the field error.
    Ok(email.or_else(|| validator.parse(field, Email::parse)))
}
