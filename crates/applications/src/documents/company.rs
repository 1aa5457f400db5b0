//! Adding, accepting and deleting a company's documents.

use accounts::{access::Member, companies::commerce};
use db::update;
use domain::{Panel, Problem, Validator, commerce::reseller_exemption};
use entity::{
    DocumentId, RegistrationId,
    document::{Column, Entity, Model},
    event::{Kind, Outcome},
};
use platform::{Actor, Error, Permission, Portal, Result, Rule, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    access::seen_by,
    attach::{DocumentInput, Owner, attach},
    cleanup::release,
    expiry::{has_expired, is_replaced},
};
use crate::notifications::{Notification, notify_staff};

/// A certificate counts only once staff accept it, so they are told of one from the company.
pub async fn add(portal: &Portal, member: &Member, input: &DocumentInput) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::AddDocuments, member.scope()).await?;
    let (company, mut validator) = (member.company(), Validator::default());
    let home = commerce::shown(&tx.db, &member, None).await.ok().and_then(|it| it.shipping_address);
    let attachment =
        input.read(portal, &mut validator, home.as_ref().map_or("", |it| &it.country_code));
    if attachment.is_none() {
        validator.reject_field(&input.file, Problem::Missing);
    }
    // Erasing one of the staff must not take a customer's documents along.
    let uploader = member.user_id().filter(|_| !member.is_staff());
    let document = attach(
        &tx,
        &validator.finish(attachment)?,
        Owner::Company(company.id),
        uploader,
        "file".to_owned(),
    )
    .await?;
    if document.is_certificate && !member.is_staff() {
        let page = format!("{}/documents", Panel::Admin.company_page(&company.slug));
        notify_staff(&tx, Notification::CertificateAdded { company: company.name.clone(), page })
            .await?;
    }
    tx.succeed(Event::new(Kind::DocumentAdded)).await.map(|()| document)
}

/// Accepts a certificate, and gives every location its state's reseller exemption. Returns that
/// exemption, if Shopify has one.
pub async fn accept(portal: &Portal, member: &Member, id: DocumentId) -> Result<Option<String>> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let document = find(&tx, &member, id).await?;
    if !document.is_certificate || document.accepted_at.is_some() {
        return Err(Error::Conflict(Rule::Outdated));
    }
    if has_expired(portal, &document) {
        return Err(Error::Conflict(Rule::CertificateExpired));
    }
    update(&tx.db, &document, Model { accepted_at: Some(tx.now), ..document.clone() }).await?;
    let exemption = document.state.as_deref().and_then(reseller_exemption);
    let exempted = commerce::change_locations(&tx, member.company().id, |it| {
        it.commerce.exemptions.extend(exemption.clone());
    });
    if exempted.await? > 0 {
        tx.record(Event::new(Kind::CommerceSettingsChanged), Outcome::Succeeded).await?;
    }
    let mut event = Event::new(Kind::CertificateAccepted);
    event.detail = document.state;
    tx.succeed(event).await.map(|()| exemption)
}

/// Accepts the certificates of an application that a reviewer approves.
pub(crate) async fn accept_all(tx: &Tx<'_>, registration: RegistrationId) -> Result<()> {
    let own = Entity::update_many()
        .filter(Column::RegistrationId.eq(registration))
        .filter(Column::IsCertificate.eq(true));
    Ok(tx.db.change(own.col_expr(Column::AcceptedAt, tx.now.into())).await.map(drop)?)
}

pub async fn delete(portal: &Portal, member: &Member, id: DocumentId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let document = find(&tx, &member, id).await?;
    if backs_exemption(&tx, &member, &document).await? {
        return Err(Error::Conflict(Rule::CertificateInForce));
    }
    Entity::delete_by_id(id).exec(&tx.db).await?;
    release(&tx, document.file_id).await?;
    tx.succeed(Event::new(Kind::DocumentDeleted)).await
}

async fn backs_exemption(tx: &Tx<'_>, member: &Member, document: &Model) -> Result<bool> {
    if document.accepted_at.is_none()
        || document.ended_at.is_some()
        || is_replaced(tx, document).await?
    {
        return Ok(false);
    }
    let exemption = document.state.as_deref().and_then(reseller_exemption);
    let locations = accounts::companies::locations::all(&tx.db, member.company().id).await?;
    Ok(locations.iter().any(|it| {
        it.commerce.tax_exempt
            || exemption.as_ref().is_some_and(|own| it.commerce.exemptions.contains(own))
    }))
}

async fn find(tx: &Tx<'_>, member: &Member, id: DocumentId) -> Result<Model> {
    seen_by(member)?.filter(Column::Id.eq(id)).one(&tx.db).await?.ok_or(Error::NotFound)
}
