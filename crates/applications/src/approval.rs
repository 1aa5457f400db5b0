//! What portal admins do with registrations.

use accounts::{access::Admin, users};
use db::update;
use domain::{Email, Name, Optional, Required, Validator, input};
use entity::{
    RegistrationId, UserId, company,
    event::Kind,
    registration::{Column, Entity, Model, Stage},
    user,
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{
    RenameInput, confirm::renamed, establish::establish, links, notifications::Notification,
};

input! {
    pub struct RejectionInput {
        /// It is mailed to the applicant.
        reason: Required<Name>,
    }
}

input! {
    pub struct RepInput as "RepAssignment" {
        /// The id or the e-mail address of an owner, a manager or a rep. Empty for nobody.
        rep: Optional<UserId>,
    }
}

/// Returns the registration and its applicant.
pub async fn get(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
) -> Result<(Model, user::Model)> {
    admin.require(Permission::ViewApplications)?;
    let registration = find(portal.reader(), admin, id).await?;
    let applicant = users::by_id(portal.reader(), registration.user_id).await?;
    Ok((registration, applicant))
}

pub async fn approve(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &RenameInput,
) -> Result<company::Model> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = renamed(&tx, awaiting(&tx, admin, id).await?, input).await?;
    let user = links::owner(&tx, &registration).await?;
    if !user.is_active() {
        return Err(Error::Conflict(Rule::InactiveApplicant));
    }
    update(&tx.db, &registration, Model { decided_at: Some(tx.now), ..registration.clone() })
        .await?;
    let company = establish(&tx, registration).await?;
    tx.notify(&user, Notification::Approved { company: company.name.clone() }).await?;
    tx.succeed(
        Event::new(Kind::RegistrationApproved)
            .for_registration(id)
            .about(&user)
            .within(company.id)
            .noting(&company.name),
    )
    .await?;
    Ok(company)
}

pub async fn reject(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &RejectionInput,
) -> Result<()> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = awaiting(&tx, admin, id).await?;
    let mut validator = Validator::default();
    let reason = validator.parse(&input.reason, Name::parse);
    let reason = validator.finish(reason)?;
    let (user, company) =
        (links::owner(&tx, &registration).await?, registration.application.company_name.clone());
    let event =
        Event::new(Kind::RegistrationRejected).for_registration(id).about(&user).noting(&company);
    update(
        &tx.db,
        &registration,
        Model {
            stage: Stage::Rejected,
            decided_at: Some(tx.now),
            rejection_reason: Some(reason.to_string()),
            ..registration.clone()
        },
    )
    .await?;
    tx.notify(&user, Notification::Rejected { company, reason }).await?;
    tx.succeed(event).await
}

/// Gives an open registration to a rep, who then sees it and becomes the company's rep.
/// Returns whether that is a change.
pub async fn assign_rep(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &RepInput,
) -> Result<bool> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let (registration, mut validator) = (find(&tx.db, admin, id).await?, Validator::default());
    if !matches!(registration.stage, Stage::Pending | Stage::AwaitingApproval) {
        return Err(Error::Conflict(Rule::Outdated));
    }
    let rep =
        accounts::staff::read_rep(&tx.db, &mut validator, &input.rep, registration.rep_id).await?;
    let rep = validator.finish(Some(rep))?;
    let rep_id = rep.as_ref().map(|it| it.id);
    if rep_id == registration.rep_id {
        return Ok(false);
    }
    update(&tx.db, &registration, Model { rep_id, ..registration.clone() }).await?;
    let event = Event::new(Kind::RegistrationAssigned)
        .for_registration(id)
        .noting(&registration.application.company_name);
    let applicant = links::owner(&tx, &registration).await?;
    tx.succeed(event.about(&applicant)).await.map(|()| true)
}

pub async fn resend(portal: &Portal, admin: &Admin, id: RegistrationId) -> Result<Email> {
    let tx = portal.write(admin, Permission::HelpApplicants, Scope::Portal).await?;
    let registration = find(&tx.db, admin, id).await?;
    links::send_again(tx, Event::new(Kind::VerificationResend), Some(registration)).await
}

/// Deletes the registration, and its user if that is a placeholder with no other registration. A
/// company created from it stays. Returns whether the applicant was notified, which happens only if
/// they were waiting for approval.
pub async fn delete(portal: &Portal, admin: &Admin, id: RegistrationId) -> Result<bool> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = find(&tx.db, admin, id).await?;
    let user = links::owner(&tx, &registration).await?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    let is_told = registration.stage == Stage::AwaitingApproval && user.is_active();
    if is_told {
        let company = registration.application.company_name.clone();
        tx.notify(&user, Notification::RegistrationDeleted { company }).await?;
    }
    let has_others = Entity::find().filter(Column::UserId.eq(user.id)).exists(&tx.db).await?;
    if !has_others && users::is_replaceable_placeholder(&user) {
        user::Entity::delete_by_id(user.id).exec(&tx.db).await?;
    }
    tx.succeed(
        Event::new(Kind::RegistrationDeleted)
            .for_registration(id)
            .about(&user)
            .noting(&registration.application.company_name),
    )
    .await?;
    Ok(is_told)
}

async fn find(db: &impl ConnectionTrait, admin: &Admin, id: RegistrationId) -> Result<Model> {
    Entity::find_by_id(id)
        .filter(admin.companies().registrations())
        .one(db)
        .await?
        .ok_or(Error::NotFound)
}

async fn awaiting(tx: &Tx<'_>, admin: &Admin, id: RegistrationId) -> Result<Model> {
    Some(find(&tx.db, admin, id).await?)
        .filter(|found| found.stage == Stage::AwaitingApproval)
        .ok_or(Error::Conflict(Rule::Outdated))
}
