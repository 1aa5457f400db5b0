//! Who may list and fetch documents.

use accounts::access::{Admin, CompanyKey, Identity, Member};
use bytes::Bytes;
use db::rows_after;
use entity::{
    DocumentId, RegistrationId,
    document::{Column, Entity, Model},
    file::{self, Format},
};
use futures_util::stream::BoxStream;
use platform::{Error, Permission, Portal, Result, listing::Page};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use crate::lookup;

pub enum Reader<'a> {
    Staff(&'a Admin),
    Customer(&'a Identity),
}

pub struct Download {
    pub name: String,
    pub format: Format,
    pub content: BoxStream<'static, Result<Bytes>>,
}

/// Staff fetch what belongs to the companies and applications that they see, and a company's admins
/// fetch the company's. An applicant fetches their own until there is a company.
pub async fn download(portal: &Portal, reader: Reader<'_>, id: DocumentId) -> Result<Download> {
    let db = portal.reader();
    let document = Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)?;
    match (reader, document.company_id, document.registration_id) {
        (Reader::Staff(admin), Some(company), _) => {
            Member::as_admin(portal, admin, CompanyKey::Id(company))
                .await?
                .require(Permission::ViewDocuments)?;
        }
        (Reader::Customer(identity), Some(company), _) => {
            Member::check(portal, identity.clone(), CompanyKey::Id(company))
                .await?
                .require(Permission::ViewDocuments)?;
        }
        (Reader::Staff(admin), None, Some(registration)) => {
            lookup::find(db, admin, registration).await.map(drop)?;
        }
        (Reader::Customer(identity), None, Some(_))
            if document.user_id == Some(identity.user().id) =>
        {
            identity.require_verified()?;
        }
        _ => return Err(Error::NotFound),
    }
    let file = file::Entity::find().filter(file::Column::Id.is_in(document.file_id));
    let file = file.one(db).await?.ok_or(Error::NotFound)?;
    let content = portal.files().read(file.id).await?.ok_or_else(|| {
        tracing::error!(file = %file.id, "the file storage lacks a document");
        Error::NotFound
    })?;
    Ok(Download { name: document.name, format: file.format, content })
}

/// Newest first.
pub async fn of_company(portal: &Portal, member: &Member, page: u32) -> Result<Page<Model>> {
    Page::of(portal, seen_by(member)?.order_by_desc(Column::Id), page).await
}

/// Oldest first.
pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<DocumentId>,
    limit: u64,
) -> Result<Vec<Model>> {
    Ok(rows_after(seen_by(member)?, Column::Id, cursor, limit).all(portal.reader()).await?)
}

/// The caller has checked access to the registration.
pub(crate) async fn of_registration(
    db: &impl ConnectionTrait,
    id: RegistrationId,
) -> Result<Vec<Model>> {
    Ok(Entity::find()
        .filter(Column::RegistrationId.eq(id))
        .order_by_asc(Column::Id)
        .all(db)
        .await?)
}

pub(super) fn seen_by(member: &Member) -> Result<Select<Entity>> {
    member.require(Permission::ViewDocuments)?;
    Ok(Entity::find().filter(Column::CompanyId.eq(member.company().id)))
}
