//! Who must have a second factor.

use db::{Lookup, parameter};
use domain::UserKind;
use entity::{
    UserId,
    company::{self, Status},
    membership, passkey, user,
};
use platform::{Portal, Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt, SelectTwo, Value};

static STRICT: Lookup<SelectTwo<membership::Entity, company::Entity>> = Lookup::new(|| {
    membership::Entity::find()
        .find_also_related(company::Entity)
        .filter(membership::Column::UserId.eq(parameter()))
        .filter(company::Column::RequiresSecondFactor.eq(parameter()))
        .filter(company::Column::Status.eq(parameter()))
});

fn strict_values(user: &user::Model) -> [Value; 3] {
    [user.id.into(), true.into(), Status::Active.into()]
}

/// Whether the settings (for admins) or one of the user's companies require a second factor. Pass
/// `during` to include memberships that the open transaction has added.
pub(crate) async fn is_required(
    portal: &Portal,
    during: Option<&Tx<'_>>,
    user: &user::Model,
) -> Result<bool> {
    if user.kind == UserKind::Admin {
        return Ok(portal.settings().second_factor.required_of_admins);
    }
    let values = strict_values(user);
    let strict = match during {
        Some(tx) => STRICT.all_during(&tx.db, &values).await?,
        None => STRICT.all(portal.lookups(), &values).await?,
    };
    Ok(!strict.is_empty())
}

/// Whether the user has a passkey. It counts even while passkeys are switched off, so that access
/// to the mailbox is not enough to enrol a different factor.
pub(crate) async fn has_passkey(portal: &Portal, user: UserId) -> Result<bool> {
    Ok(passkey::Entity::find()
        .filter(passkey::Column::UserId.eq(user))
        .exists(portal.reader())
        .await?)
}

/// The user's companies that require a second factor.
pub async fn required_by(
    portal: &Portal,
    identity: &super::Identity,
) -> Result<Vec<company::Model>> {
    let strict = STRICT.all(portal.lookups(), &strict_values(identity.user())).await?;
    Ok(strict.into_iter().map(|(_, company)| company).collect())
}
