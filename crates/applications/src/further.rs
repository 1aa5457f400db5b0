use accounts::{access::Identity, companies, users};
use db::update;
use domain::{Name, Problem, UserKind, Validator, registration::ApplicationInput};
use entity::{
    company,
    event::Kind,
    registration::{self, Stage},
};
use platform::{Actor, Error, Permission, Portal, Result, Rule, Scope, events::Event, limits};
use sea_orm::EntityTrait;

use crate::{advance::advance, confirm::named_by, submit};

/// Registers another company for a signed-in user. Their address is already verified, so no link is
/// sent. Returns `None` if the registration needs approval.
pub async fn register_further(
    portal: &Portal,
    identity: &Identity,
    input: &ApplicationInput,
) -> Result<Option<company::Model>> {
    identity.require(UserKind::Company)?;
    // Check only the company name in Shopify. An existing user may register even if they are
    // already a contact of another company.
    let in_store =
        Box::pin(submit::screen(portal, None, Name::parse(input.company_name.raw()).ok().as_ref()))
            .await;
    let (tx, identity) =
        Box::pin(portal.write_as(identity, Permission::RegisterCompany, Scope::Portal)).await?;
    let email = identity.user().email.as_ref().ok_or(Error::Conflict(Rule::NeedsEmail))?;
    let mut input = input.clone();
    input.email.set(email.as_str());
    let mut validator = Validator::default();
    let application = Box::pin(submit::read(portal, &tx.db, &mut validator, &input)).await?;

    if let Some(application) = &application {
        match Box::pin(submit::find_twin(&tx, application)).await? {
            Some(twin) if twin.stage.is_in_review() => return Ok(None),
            Some(registration::Model { company_id: Some(id), created_at, .. })
                if created_at.until(tx.now) < submit::DOUBLE_SUBMIT =>
            {
                return Ok(company::Entity::find_by_id(id).one(&tx.db).await?);
            }
            Some(twin) => {
                let unmarked = registration::Model { fingerprint: None, ..twin.clone() };
                Box::pin(update(&tx.db, &twin, unmarked)).await?;
            }
            None => {}
        }
        if companies::name_is_taken(&tx.db, &application.company_name).await? {
            validator.reject("company_name", Problem::CompanyNameTaken);
        } else if in_store.company_name {
            validator.reject("company_name", Problem::CompanyNameInStore);
        }
    }
    let application = validator.finish(application)?;
    limits::claim_registration(&tx, identity.caller()).await?;
    // Someone who has signed up at a store has given only an address so far.
    let user = named_by(&application, identity.user().clone());
    if user != *identity.user() {
        Box::pin(users::save(&tx, identity.user(), user)).await?;
    }
    let mut event =
        Event::new(Kind::Registration).about(identity.user()).noting(&application.company_name);
    let registration =
        Box::pin(submit::file(&tx, identity.user().id, application, Stage::Pending)).await?;
    event.registration_id = Some(registration.id);
    let company = Box::pin(advance(&tx, registration)).await?;
    event.company_id = company.as_ref().map(|company| company.id);
    tx.succeed(event).await?;
    Ok(company)
}
