//! What follows once an applicant's address is proven: a company, or a review.

use accounts::companies::name_is_taken;
use db::update;
use domain::Problem;
use entity::{
    company,
    registration::{Model, Stage},
};
use platform::{Error, Result, Tx};

use crate::{
    establish::establish,
    notifications::{Notification, notify_staff},
    rules, tax_checks,
};

/// Creates the company. Returns `None` if it must be approved first.
pub(crate) async fn advance(tx: &Tx<'_>, before: Model) -> Result<Option<company::Model>> {
    let registration = Model { verified_at: Some(tx.now), ..before.clone() };
    update(&tx.db, &before, registration.clone()).await?;
    // Not sooner, or any stranger could have VIES asked in the merchant's name.
    if let Some(tax_id) = &registration.application.tax_id {
        tax_checks::queue(tx, tax_id).await?;
    }
    let (settings, id, company) =
        (tx.portal.settings(), registration.id, registration.application.company_name.clone());
    if !settings.require_approval {
        if settings.notifications.company_registered {
            notify_staff(tx, Notification::CompanyRegistered { id, company }).await?;
        }
        return establish(tx, registration).await.map(Some);
    }
    if name_is_taken(&tx.db, &company).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    update(&tx.db, &registration, Model { stage: Stage::AwaitingApproval, ..registration.clone() })
        .await?;
    rules::approve_or_announce(tx, &registration).await.map(|()| None)
}
