//! The steps that take a new portal live.

use accounts::access::Admin;
use entity::company;
use platform::{
    Permission, Portal, Result, Scope, config::SettingKey, installation_values, settings::Stored,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

const DISMISSED: &str = "checklist-dismissed";

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Step {
    Mail,
    Store,
    Brand,
    Approval,
    Import,
}

/// Each step, and whether it is done. `None` once all are, or the list has been dismissed.
pub async fn load(portal: &Portal, admin: &Admin) -> Result<Option<Vec<(Step, bool)>>> {
    if !admin.holds(Permission::ManageSettings)
        || installation_values::read(portal.reader(), DISMISSED).await? == Some(true)
    {
        return Ok(None);
    }
    let steps = steps(portal, admin).await?;
    Ok(steps.iter().any(|(_, is_done)| !is_done).then_some(steps))
}

/// Each step, and whether it is done, even if the dashboard no longer shows them.
pub async fn steps(portal: &Portal, admin: &Admin) -> Result<Vec<(Step, bool)>> {
    admin.require(Permission::ManageSettings)?;
    let (db, config) = (portal.reader(), portal.config());
    let approval = SettingKey::RequireApproval;
    Ok(vec![
        (Step::Mail, back_office::test_mail::has_passed(portal).await?),
        (Step::Store, accounts::shop::connected(portal).is_some()),
        (Step::Brand, portal.brand().design != platform::brand::Design::default()),
        (
            Step::Approval,
            config.locked.contains(&approval) || Stored::load(db).await?.get(approval).is_some(),
        ),
        (
            Step::Import,
            company::Entity::find()
                .filter(
                    company::Column::Origin
                        .is_in([company::Origin::Import, company::Origin::Shopify]),
                )
                .exists(db)
                .await?,
        ),
    ])
}

pub async fn dismiss(portal: &Portal, admin: &Admin) -> Result<()> {
    let tx = portal.write(admin, Permission::ManageSettings, Scope::Portal).await?;
    installation_values::write(&tx.db, DISMISSED, &true).await?;
    tx.commit().await
}
