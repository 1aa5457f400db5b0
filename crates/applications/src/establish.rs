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

/// Creates the company for a registration whose address is verified. Returns `None` if an admin
/// must approve it first.
pub(super) async fn advance(tx: &Tx<'_>, registration: Model) -> Result<Option<company::Model>> {
    if !tx.portal.config().require_approval {
        return establish(tx, registration).await.map(Some);
    }
    if name_is_taken(&tx.db, &registration.application.company_name).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    update(&tx.db, &registration, Model { stage: Stage::AwaitingApproval, ..registration.clone() })
        .await?;
    Ok(None)
}

/// Makes the company with its first location and its admin.
pub async fn establish(tx: &Tx<'_>, registration: Model) -> Result<company::Model> {
    let application = registration.application.clone();
    let company = record::add(tx, application.company_name, Origin::Registration).await?;
    let location = location::Model {
        name: application.location_name,
        shipping_address: Some(application.shipping),
        billing_address: Some(application.billing),
        payment_terms_id: Some(application.payment_terms_id),
        ..record::blank_location(&company, tx.now)
    };
    let assignment = RoleAssignment { role: Role::CompanyAdmin, locations: vec![location.id] };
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
