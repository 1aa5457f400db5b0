//! What staff do with a registration, short of reviewing it.

use accounts::{access::Admin, users};
use db::update;
use domain::{Email, Optional, Validator, input};
use entity::{
    RegistrationId, UserId,
    event::Kind,
    registration::{Column, Entity, Model},
    user,
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{documents, links, lookup::find, notifications::Notification, tax_checks};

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
    let registration = find(portal.reader(), admin, id).await?;
    let applicant = users::by_id(portal.reader(), registration.user_id).await?;
    Ok((registration, applicant))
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
    if !registration.stage.is_open() {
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
    let files =
        documents::of_registration(&tx.db, id).await?.into_iter().filter_map(|it| it.file_id);
    documents::release(&tx, files).await?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    tax_checks::forget_unused(&tx, Vec::from_iter(registration.tax_key.clone())).await?;
    let is_told = registration.stage.is_in_review() && user.is_active();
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
