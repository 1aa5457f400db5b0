//! The last step of every registration: it becomes a company, or waits for an admin.

use accounts::{
    companies::{name_is_taken, record},
    memberships::{self, Initiator, RoleAssignment},
    users,
};
use db::{insert, update};
use domain::{Problem, Role};
use entity::{
    company::{self, Origin},
    location,
    registration::{Model, Stage},
};
use platform::{Error, Result, Tx};

use crate::notifications::Notification;

/// Creates the company for a registration whose address is verified. Returns `None` if an admin
/// must approve it first.
pub(super) async fn advance(tx: &Tx<'_>, before: Model) -> Result<Option<company::Model>> {
    let registration = Model { verified_at: Some(tx.now), ..before.clone() };
    update(&tx.db, &before, registration.clone()).await?;
    let (settings, id, company) =
        (tx.portal.settings(), registration.id, registration.application.company_name.clone());
    if !settings.require_approval {
        if settings.notifications.company_registered {
            notify_staff(tx, Notification::CompanyRegistered { id, company }).await?;
        }
        return establish(tx, registration).await.map(Some);
    }
    if name_is_taken(&tx.db, &registration.application.company_name).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    update(&tx.db, &registration, Model { stage: Stage::AwaitingApproval, ..registration.clone() })
        .await?;
    if settings.notifications.application_waiting {
        notify_staff(tx, Notification::ApplicationWaiting { id, company }).await?;
    }
    Ok(None)
}

async fn notify_staff(tx: &Tx<'_>, notification: Notification) -> Result<()> {
    for recipient in accounts::staff::notification_recipients(tx).await? {
        tx.send(Some(recipient), notification.clone(), tx.now + platform::mail::NOTICE_LIFETIME)
            .await?;
    }
    Ok(())
}

/// Makes the company with its first location and its admin.
pub async fn establish(tx: &Tx<'_>, registration: Model) -> Result<company::Model> {
    let application = registration.application.clone();
    let draft =
        record::draft(application.company_name, String::new(), Origin::Registration, tx.now);
    let company =
        record::store(tx, company::Model { rep_id: registration.rep_id, ..draft }).await?;
    let location = location::Model {
        name: application.location_name,
        shipping_address: Some(application.shipping),
        billing_address: Some(application.billing),
        payment_terms_id: Some(application.payment_terms_id),
        ..record::blank_location(&company, tx.now)
    }
    .rekeyed();
    let assignment = RoleAssignment::new(Role::CompanyAdmin, vec![location.id]);
    insert(&tx.db, location).await?;
    let founder = users::by_id(&tx.db, registration.user_id).await?;
    memberships::assign(tx, Initiator::Founder, company.id, &founder, &assignment).await?;
    update(
        &tx.db,
        &registration,
        Model { stage: Stage::Confirmed, company_id: Some(company.id), ..registration.clone() },
    )
    .await?;
    Ok(company)
}
