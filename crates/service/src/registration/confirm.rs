use domain::{Email, Fields, Name, Reader, Role, registration::Application};
use entity::{
    LocationId, UserId, company,
    event::{Kind, Method},
    location, location_assignment, membership,
    registration::{self, Column, Stage},
    user,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use super::links;
use crate::{
    Caller, Error, Portal, Result, companies,
    db::{Tx, insert},
    events::Event,
    secrets::Token,
};

#[derive(Debug)]
pub struct Confirmed {
    pub email: Email,
    pub company: company::Model,
}

/// Reads `token`, and `company_name` where the registered one was taken meanwhile.
pub async fn confirm(portal: &Portal, caller: &Caller, fields: &Fields) -> Result<Confirmed> {
    let mut event = Event::new(Kind::Verification, caller).by(Method::EmailLink);
    let tx = Tx::begin(portal).await?;
    let confirmed = async {
        let token = Token::presented(fields.get("token"));
        let (registration, expires_at) =
            links::find(&tx.db, &token).await?.ok_or(Error::DeadLink)?;
        let email = registration.application.email.clone();
        (event.user_id, event.email) = (Some(registration.user_id), Some(email.clone()));
        if expires_at <= tx.now || !claim(&tx, &registration).await? {
            return Err(Error::DeadLink);
        }

        let mut reader = Reader::new(fields);
        let new_name = reader.optional("company_name", Name::parse);
        let name = reader
            .finish(new_name.or_else(|| Some(registration.application.company_name.clone())))?;
        let company = companies::create(&tx, name).await?;
        close_registrations(&tx, &registration, &company).await?;
        verify_user(&tx, registration.user_id, &registration.application).await?;
        furnish(&tx, &company, registration.user_id, registration.application).await?;
        (event.company_id, event.detail) = (Some(company.id), Some(company.name.to_string()));
        Ok(Confirmed { email, company })
    }
    .await;
    tx.conclude(event, confirmed).await
}

/// True for exactly one of any number of parallel confirmations.
async fn claim(tx: &Tx<'_>, registration: &registration::Model) -> Result<bool> {
    let claimed = registration::Entity::update_many()
        .col_expr(Column::Stage, Stage::Confirmed.into())
        .filter(Column::Id.eq(registration.id))
        .filter(Column::Stage.eq(Stage::Pending))
        .exec(&tx.db)
        .await?;
    Ok(claimed.rows_affected == 1)
}

async fn close_registrations(
    tx: &Tx<'_>,
    confirmed: &registration::Model,
    company: &company::Model,
) -> Result<()> {
    registration::Entity::update_many()
        .set(registration::ActiveModel {
            company_id: Set(Some(company.id)),
            fingerprint: Set(None),
            ..Default::default()
        })
        .filter(Column::Id.eq(confirmed.id))
        .exec(&tx.db)
        .await?;
    registration::Entity::update_many()
        .set(registration::ActiveModel {
            stage: Set(Stage::Superseded),
            fingerprint: Set(None),
            ..Default::default()
        })
        .filter(Column::UserId.eq(confirmed.user_id))
        .filter(Column::Stage.eq(Stage::Pending))
        .exec(&tx.db)
        .await?;
    Ok(())
}

/// The user's details come from the application that was confirmed, not from whichever came first.
async fn verify_user(tx: &Tx<'_>, id: UserId, application: &Application) -> Result<()> {
    user::Entity::update_many()
        .set(user::ActiveModel {
            first_name: Set(Some(application.first_name.clone())),
            last_name: Set(Some(application.last_name.clone())),
            mobile_number: Set(application
                .mobile_number
                .as_ref()
                .map(|phone| phone.as_str().to_owned())),
            verified_at: Set(Some(tx.now)),
            ..Default::default()
        })
        .filter(user::Column::Id.eq(id))
        .filter(user::Column::VerifiedAt.is_null())
        .exec(&tx.db)
        .await?;
    Ok(())
}

/// Gives a new company its first location and its admin.
async fn furnish(
    tx: &Tx<'_>,
    company: &company::Model,
    user_id: UserId,
    application: Application,
) -> Result<()> {
    let (company_id, location_id) = (company.id, LocationId::generate());
    let location = location::Model {
        id: location_id,
        company_id,
        name: application.location_name,
        shipping_address: Some(application.shipping),
        billing_address: Some(application.billing),
        payment_terms_id: Some(application.payment_terms_id),
        created_at: tx.now,
    };
    let admin = membership::Model {
        company_id,
        user_id,
        role: Role::CompanyAdmin,
        is_main_contact: true,
        created_at: tx.now,
    };
    insert(&tx.db, location).await?;
    insert(&tx.db, admin).await?;
    Ok(insert(&tx.db, location_assignment::Model { location_id, user_id, company_id }).await?)
}
