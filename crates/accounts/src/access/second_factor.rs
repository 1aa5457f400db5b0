//! Who must have a second factor.

use db::{Lookup, parameter};
use domain::UserKind;
use entity::{
    UserId,
    company::{self, Status},
    membership, passkey, user,
};
use platform::{Portal, Result, Tx};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QueryTrait, SelectExt, SelectTwo,
    sea_query::{Expr, SelectStatement},
};

static STRICT: Lookup<SelectTwo<membership::Entity, company::Entity>> = Lookup::new(|| {
    membership::Entity::find()
        .find_also_related(company::Entity)
        .filter(membership::Column::UserId.eq(parameter()))
        .filter(is_strict())
});

/// With constants, because a lookup's query may hold no values.
fn is_strict() -> Condition {
    let is_active = sea_orm::ExprTrait::eq(
        company::Column::Status.into_expr(),
        Expr::Constant(Status::Active.into()),
    );
    Condition::all().add(company::Column::RequiresSecondFactor.into_expr()).add(is_active)
}

/// How to learn whether one of the user's companies requires a second factor.
#[derive(Clone, Copy)]
pub enum CompanyPolicy<'a> {
    /// It was read along with the login, as [`strict_companies`].
    Known {
        is_strict: bool,
    },
    LookUp,
    /// Includes the memberships that this transaction has added.
    LookUpDuring(&'a Tx<'a>),
}

/// The strict companies of the user whom the surrounding query finds.
pub(super) fn strict_companies() -> SelectStatement {
    let user = user::Column::Id.as_column_ref();
    let own = sea_orm::ExprTrait::equals(membership::Column::UserId.into_expr(), user);
    membership::Entity::find()
        .inner_join(company::Entity)
        .filter(own)
        .filter(is_strict())
        .into_query()
}

/// Whether the settings (for admins) or one of the user's companies require a second factor.
pub(crate) async fn is_required(
    portal: &Portal,
    policy: CompanyPolicy<'_>,
    user: &user::Model,
) -> Result<bool> {
    if user.kind == UserKind::Admin {
        return Ok(portal.settings().second_factor.required_of_admins);
    }
    let strict = match policy {
        CompanyPolicy::Known { is_strict } => return Ok(is_strict),
        CompanyPolicy::LookUp => STRICT.all(portal.lookups(), &[user.id.into()]).await?,
        CompanyPolicy::LookUpDuring(tx) => STRICT.all_during(&tx.db, &[user.id.into()]).await?,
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
    let strict = STRICT.all(portal.lookups(), &[identity.user().id.into()]).await?;
    Ok(strict.into_iter().map(|(_, company)| company).collect())
}
