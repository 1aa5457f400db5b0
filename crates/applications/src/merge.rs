//! Approving a registration into a company that exists already.

use accounts::{
    access::Admin,
    companies::{locations, record},
    memberships::{self, Initiator, RoleAssignment},
};
use domain::{
    Flag, Name, Optional, Problem, Required, Role, Validator, input, registration::Application,
};
use entity::{
    CompanyId, RegistrationId,
    company::{self, Status},
    event::Kind,
    location,
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event};
use sea_orm::EntityTrait;

use crate::{
    approval::decide, establish::conclude, lookup::in_review, notifications::Notification,
};

input! {
    pub struct MergeInput as "ApprovalIntoCompany" {
        /// The company's id or name.
        company: Required<CompanyId>,
        /// The default is `buyer`.
        role: Optional<Role>,
        /// Add the application's location, with the company's terms and settings. Otherwise the applicant gets the location with the same address, or else the first.
        add_location: Flag,
    }
}

/// Makes the applicant a member. The company gets the documents, and keeps its own answers.
pub async fn approve_into(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &MergeInput,
) -> Result<company::Model> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let (registration, mut validator) = (in_review(&tx.db, admin, id).await?, Validator::default());
    let found = find_company(&tx, input.company.text()).await?;
    validator
        .parse(&input.company, |_| found.as_ref().map(|it| it.id).ok_or(Problem::NoSuchCompany));
    let role = validator.choice(&input.role).unwrap_or(Role::Buyer);
    let adds_location = validator.flag(&input.add_location);
    let company = validator.finish(found)?;
    if company.status != Status::Active {
        return Err(Error::Conflict(Rule::JoinInactiveCompany));
    }
    let user = decide(&tx, &registration).await?;
    if memberships::find(&tx.db, company.id, user.id).await?.is_some() {
        return Err(Error::field("company", Problem::AlreadyMember));
    }
    let location = location_for(&tx, &company, &registration.application, adds_location).await?;
    let assignment = RoleAssignment::new(role, vec![location.id]);
    memberships::assign(&tx, Initiator::Staff, company.id, &user, &assignment).await?;
    conclude(&tx, &registration, &company).await?;
    let order_page = accounts::shop::order_page(tx.portal, &company).filter(|_| role.can_order());
    tx.notify(&user, Notification::AddedToCompany { company: company.name.clone(), order_page })
        .await?;
    let event = Event::new(Kind::RegistrationMerged).for_registration(id).about(&user);
    tx.succeed(event.within(company.id).noting(&company.name)).await.map(|()| company)
}

async fn find_company(tx: &Tx<'_>, typed: &str) -> Result<Option<company::Model>> {
    match (typed.parse::<CompanyId>(), Name::parse(typed)) {
        (Ok(id), _) => Ok(company::Entity::find_by_id(id).one(&tx.db).await?),
        (_, Ok(name)) => record::by_name(&tx.db, &name).await,
        _ => Ok(None),
    }
}

async fn location_for(
    tx: &Tx<'_>,
    company: &company::Model,
    application: &Application,
    is_new: bool,
) -> Result<location::Model> {
    let all = locations::all(&tx.db, company.id).await?;
    let is_same = |it: &&location::Model| {
        it.shipping_address.as_ref().is_some_and(|it| it.is_same_place(&application.shipping))
    };
    if let Some(existing) = all.iter().find(is_same).or(all.first()).filter(|_| !is_new) {
        return Ok(existing.clone());
    }
    // Applicants tend to give their locations the same names, such as "Head office".
    let (wanted, city) = (&application.location_name, &application.shipping.city);
    let is_taken = all.iter().any(|it| it.name.comparison_key() == wanted.comparison_key());
    let with_city = Name::parse(&format!("{wanted} ({city})")).ok().filter(|_| is_taken);
    let draft = locations::draft(tx, company).await?;
    let location = location::Model {
        name: with_city.unwrap_or_else(|| wanted.clone()),
        shipping_address: Some(application.shipping.clone()),
        billing_address: draft
            .billing_address
            .clone()
            .or_else(|| Some(application.billing.clone())),
        ..draft
    }
    .rekeyed();
    locations::insert_new(tx, &location, "add_location").await.map(|()| location)
}
