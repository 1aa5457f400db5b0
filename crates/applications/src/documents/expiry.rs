//! Asking for a new certificate before one expires, and ending its exemption when it does.

use accounts::{companies::commerce, memberships};
use db::{BATCH, update};
use domain::{Date, Panel, commerce::reseller_exemption};
use entity::{
    CompanyId, DocumentId,
    company::{self, Status},
    document::{Column, Entity, Model},
    event::{Kind, Outcome},
};
use platform::{
    Error, Permission, Portal, Result, Scope, System, Tx, events::Event, mail::NOTICE_LIFETIME,
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select,
};

use crate::notifications::{Notification, notify_staff};

const REMINDER_DAYS: i64 = 30;

pub fn has_expired(portal: &Portal, document: &Model) -> bool {
    document.expires_on.is_some_and(|last_day| last_day < portal.today())
}

pub(crate) async fn watch_expiry(portal: &Portal) -> Result<()> {
    loop {
        let ids = due(portal).select_only().column(Column::Id).limit(BATCH as u64);
        let ids: Vec<DocumentId> = ids.into_tuple().all(portal.reader()).await?;
        if ids.is_empty() {
            return Ok(());
        }
        for id in ids {
            let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
            // Read again under the lock, because another node may have got here first.
            if let Some(document) = due(portal).filter(Column::Id.eq(id)).one(&tx.db).await? {
                act_on(&tx, &document).await?;
            }
            tx.commit().await?;
        }
    }
}

fn due(portal: &Portal) -> Select<Entity> {
    let today = portal.today();
    let soon = Date::from_day(today.day() + REMINDER_DAYS);
    // The reminder waits until the company's admins can open its page again.
    let inactive = company::Entity::find().select_only().column(company::Column::Id);
    let inactive = inactive.filter(company::Column::Status.ne(Status::Active)).into_query();
    let unreminded = Column::RemindedAt.is_null().and(Column::CompanyId.not_in_subquery(inactive));
    Entity::find()
        .filter(Column::CompanyId.is_not_null())
        .filter(Column::EndedAt.is_null())
        .filter(Column::ExpiresOn.lte(soon))
        .filter(Column::ExpiresOn.lt(today).or(unreminded))
}

async fn act_on(tx: &Tx<'_>, document: &Model) -> Result<()> {
    let (id, expires_on) = document.company_id.zip(document.expires_on).ok_or(Error::NotFound)?;
    let company = company::Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    let page = |panel: Panel| format!("{}/documents", panel.company_page(&company.slug));
    if !has_expired(tx.portal, document) {
        update(&tx.db, document, Model { reminded_at: Some(tx.now), ..document.clone() }).await?;
        // One that waits for the staff's acceptance is a new one too.
        let lasts_longer = |it: &Model| {
            it.state == document.state
                && (it.accepted_at.is_some() || it.id > document.id)
                && it.expires_on.is_none_or(|day| day > expires_on)
        };
        if others_in_date(tx, document).await?.iter().any(lasts_longer) {
            return Ok(());
        }
        let reminder = Notification::CertificateExpiring {
            company: company.name.clone(),
            page: page(Panel::Company),
            expires_on,
        };
        return notify_admins(tx, &company, reminder).await;
    }
    update(&tx.db, document, Model { ended_at: Some(tx.now), ..document.clone() }).await?;
    if is_replaced(tx, document).await? {
        return Ok(());
    }
    let mut event = Event::new(Kind::CertificateExpired).within(id);
    event.detail.clone_from(&document.state);
    tx.record(event, Outcome::Succeeded).await?;
    // No exemption rests on a certificate that was never accepted.
    if document.accepted_at.is_some() && end_exemption(tx, id, document).await? {
        let ended = |panel| Notification::CertificateExpired {
            company: company.name.clone(),
            page: page(panel),
            expires_on,
        };
        notify_admins(tx, &company, ended(Panel::Company)).await?;
        notify_staff(tx, ended(Panel::Admin)).await?;
    }
    Ok(())
}

/// Ends the reseller exemption of the certificate's state. Exemption from all tax ends with the last
/// certificate. Returns whether any location had one of these.
async fn end_exemption(tx: &Tx<'_>, company: CompanyId, document: &Model) -> Result<bool> {
    let is_last = others_in_date(tx, document).await?.iter().all(|it| it.accepted_at.is_none());
    let exemption = document.state.as_deref().and_then(reseller_exemption);
    let changed = commerce::change_locations(tx, company, |location| {
        let settings = &mut location.commerce;
        settings.exemptions.retain(|it| Some(it) != exemption.as_ref());
        settings.tax_exempt &= !is_last;
    });
    let has_ended = changed.await? > 0;
    if has_ended {
        tx.record(Event::new(Kind::CommerceSettingsChanged).within(company), Outcome::Succeeded)
            .await?;
    }
    Ok(has_ended)
}

/// Call it when a certificate is deleted: it may be why the company was not asked for a new one.
pub(super) async fn remind_again(tx: &Tx<'_>, deleted: &Model) -> Result<()> {
    for other in others_in_date(tx, deleted).await?.iter().filter(|it| it.state == deleted.state) {
        update(&tx.db, other, Model { reminded_at: None, ..other.clone() }).await?;
    }
    Ok(())
}

/// Whether another accepted certificate of the same state still holds.
pub(super) async fn is_replaced(tx: &Tx<'_>, document: &Model) -> Result<bool> {
    Ok(others_in_date(tx, document)
        .await?
        .iter()
        .any(|it| it.accepted_at.is_some() && it.state == document.state))
}

async fn others_in_date(tx: &Tx<'_>, document: &Model) -> Result<Vec<Model>> {
    let in_date = Condition::any()
        .add(Column::ExpiresOn.is_null())
        .add(Column::ExpiresOn.gte(tx.portal.today()));
    let others = Entity::find()
        .filter(Column::CompanyId.is_in(document.company_id))
        .filter(Column::Id.ne(document.id));
    Ok(others.filter(Column::IsCertificate.eq(true)).filter(in_date).all(&tx.db).await?)
}

/// The admins of a company that is not active could not open its page.
async fn notify_admins(
    tx: &Tx<'_>,
    company: &company::Model,
    notification: Notification,
) -> Result<()> {
    let admins = memberships::admin_recipients(tx, company.id).await?;
    for admin in admins.into_iter().filter(|_| company.status == Status::Active) {
        tx.send(Some(admin), notification.clone(), tx.now + NOTICE_LIFETIME).await?;
    }
    Ok(())
}
