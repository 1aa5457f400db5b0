//! The last step of every registration: it becomes a company, or waits for an admin.

use domain::{Problem, Role};
use entity::{
    company::{self, Origin},
    location,
    registration::{Model, Stage},
};

use crate::{
    Error, Result,
    access::Seat,
    companies::{name_is_taken, record, seats},
    db::{Tx, insert, update},
};

/// For a registration whose address is proved. `None` when it has to be approved first.
pub(super) async fn advance(tx: &Tx<'_>, registration: Model) -> Result<Option<company::Model>> {
    if !tx.portal.config().require_approval {
        return establish(tx, registration).await.map(Some);
    }
    if name_is_taken(&tx.db, &registration.application.company_name).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    update(&tx.db, Model { stage: Stage::AwaitingApproval, ..registration }).await?;
    Ok(None)
}

/// Makes the company with its first location and its admin.
pub(crate) async fn establish(tx: &Tx<'_>, registration: Model) -> Result<company::Model> {
    let application = registration.application.clone();
    let company = record::add(tx, application.company_name, Origin::Registration).await?;
    let location = location::Model {
        name: application.location_name,
        shipping_address: Some(application.shipping),
        billing_address: Some(application.billing),
        payment_terms_id: Some(application.payment_terms_id),
        ..record::blank_location(&company, tx.now)
    };
    let seat = Seat { role: Role::CompanyAdmin, locations: vec![location.id] };
    insert(&tx.db, location).await?;
    seats::put(tx, company.id, registration.user_id, &seat, true).await?;
    update(&tx.db, Model { stage: Stage::Confirmed, company_id: Some(company.id), ..registration })
        .await?;
    Ok(company)
}
