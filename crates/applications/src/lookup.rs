//! Finding a registration for one of the staff.

use accounts::access::Admin;
use entity::{
    RegistrationId,
    registration::{Entity, Model},
};
use platform::{Error, Permission, Result, Rule};
use sea_orm::{ConnectionTrait, EntityTrait, QueryFilter};

pub(crate) async fn find(
    db: &impl ConnectionTrait,
    admin: &Admin,
    id: RegistrationId,
) -> Result<Model> {
    admin.require(Permission::ViewApplications)?;
    Entity::find_by_id(id)
        .filter(admin.companies().registrations())
        .one(db)
        .await?
        .ok_or(Error::NotFound)
}

/// Call it under the lock: of two reviewers who decide at once, the second is refused here.
pub(crate) async fn in_review(
    db: &impl ConnectionTrait,
    admin: &Admin,
    id: RegistrationId,
) -> Result<Model> {
    Some(find(db, admin, id).await?)
        .filter(|it| it.stage.is_in_review())
        .ok_or(Error::Conflict(Rule::Outdated))
}
