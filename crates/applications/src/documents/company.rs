//! Adding, accepting and deleting a company's documents.

use std::collections::BTreeMap;

use accounts::{access::Member, companies::commerce};
use db::update;
use domain::{
    Panel, Problem, Validator,
    commerce::{CommerceSettings, reseller_exemption},
};
use entity::{
    DocumentId,
    document::{Column, Entity, Model},
    event::{Kind, Outcome},
};
use platform::{Actor, Error, Permission, Portal, Result, Rule, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    access::seen_by,
    attach::{DocumentInput, Owner, attach},
    cleanup::release,
    expiry::{has_expired, is_replaced, remind_again},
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

/// Accepts those of an application's documents, given oldest first, that the approved exemptions
/// rest on: the newest certificate of each exempt state.
pub(crate) async fn accept_backing(
    tx: &Tx<'_>,
    documents: &[Model],
    approved: &CommerceSettings,
) -> Result<()> {
    let in_date = documents.iter().filter(|it| it.is_certificate && !has_expired(tx.portal, it));
    let newest: BTreeMap<_, _> = in_date.map(|it| (&it.state, it)).collect();
    for document in newest.into_values().filter(|it| backs(it, approved)) {
        update(&tx.db, document, Model { accepted_at: Some(tx.now), ..document.clone() }).await?;
    }
    Ok(())
}

pub async fn delete(portal: &Portal, member: &Member, id: DocumentId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let document = find(&tx, &member, id).await?;
    if backs_exemption(&tx, &member, &document).await? {
        return Err(Error::Conflict(Rule::CertificateInForce));
    }
    Entity::delete_by_id(id).exec(&tx.db).await?;
    if document.is_certificate {
        remind_again(&tx, &document).await?;
    }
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
    let locations = accounts::companies::locations::all(&tx.db, member.company().id).await?;
    Ok(locations.iter().any(|it| backs(document, &it.commerce)))
}

fn backs(certificate: &Model, settings: &CommerceSettings) -> bool {
    let exemption = certificate.state.as_deref().and_then(reseller_exemption);
    settings.tax_exempt || exemption.is_some_and(|it| settings.exemptions.contains(&it))
}

async fn find(tx: &Tx<'_>, member: &Member, id: DocumentId) -> Result<Model> {
    seen_by(member)?.filter(Column::Id.eq(id)).one(&tx.db).await?.ok_or(Error::NotFound)
}
