//! Whether an address has an open invitation.

use db::{Lookup, parameter};
use domain::Email;
use entity::{
    company::{self, Status},
    invitation::{Column, Entity},
};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectTwo};

/// Whether the address has an open invitation to an active company. It runs on every sign-in.
pub(crate) async fn is_invited(portal: &Portal, email: &Email) -> Result<bool> {
    static OPEN: Lookup<SelectTwo<Entity, company::Entity>> = Lookup::new(|| {
        Entity::find()
            .find_also_related(company::Entity)
            .filter(Column::Email.eq(parameter()))
            .filter(Column::ExpiresAt.gt(parameter()))
            .filter(company::Column::Status.eq(parameter()))
    });
    let values = [email.as_str().into(), portal.now().into(), Status::Active.into()];
    Ok(OPEN.one(portal.lookups(), &values).await?.is_some())
}
