//! The staff's internal notes on a company.

use db::{insert, rows_after};
use domain::{Required, Validator, input};
use entity::{
    NoteId, api_key,
    event::Kind,
    note::{Column, Entity, Model},
    user,
};
use platform::{Actor, Error, Permission, Portal, Result, allow_if, events::Event, listing::Page};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use crate::access::Member;

pub const MAX_CHARS: usize = 4000;

input! {
    pub struct NoteInput as "NewNote" {
        /// Up to 4,000 characters.
        text: Required<String>,
    }
}

#[derive(Debug)]
pub struct Note {
    pub note: Model,
    pub author: Option<user::Model>,
    pub api_key: Option<api_key::Model>,
}

/// Newest first.
pub async fn page(portal: &Portal, member: &Member, number: u32) -> Result<Page<Note>> {
    let (page, db) = (
        Page::of(portal, of_company(member)?.order_by_desc(Column::Id), number).await?,
        portal.reader(),
    );
    let authors = user::Column::Id.is_in(page.rows.iter().filter_map(|it| it.author_id));
    let keys = api_key::Column::Id.is_in(page.rows.iter().filter_map(|it| it.api_key_id));
    let (authors, keys) = (
        user::Entity::find().filter(authors).all(db).await?,
        api_key::Entity::find().filter(keys).all(db).await?,
    );
    let note = |note: &Model| Note {
        author: authors.iter().find(|it| Some(it.id) == note.author_id).cloned(),
        api_key: keys.iter().find(|it| Some(it.id) == note.api_key_id).cloned(),
        note: note.clone(),
    };
    Ok(page.with_rows(page.rows.iter().map(note).collect()))
}

/// Oldest first.
pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<NoteId>,
    limit: u64,
) -> Result<Vec<Model>> {
    Ok(rows_after(of_company(member)?, Column::Id, cursor, limit).all(portal.reader()).await?)
}

pub async fn add(portal: &Portal, member: &Member, input: &NoteInput) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::WriteNotes, member.scope()).await?;
    let mut validator = Validator::default();
    let text = validator.parse(&input.text, |typed| domain::multiline(typed, MAX_CHARS));
    let note = Model {
        id: NoteId::generate(),
        company_id: member.company().id,
        author_id: member.user_id(),
        api_key_id: member.api_key_id(),
        text: validator.finish(text)?,
        created_at: tx.now,
    };
    insert(&tx.db, note.clone()).await?;
    tx.succeed(Event::new(Kind::NoteAdded)).await?;
    Ok(note)
}

/// A rep may delete only their own notes.
pub fn may_delete(member: &Member, note: &Model) -> bool {
    let is_own = (note.author_id, note.api_key_id) == (member.user_id(), member.api_key_id());
    member.holds(if is_own { Permission::WriteNotes } else { Permission::ManageCompanies })
}

pub async fn delete(portal: &Portal, member: &Member, id: NoteId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::WriteNotes, member.scope()).await?;
    let note =
        of_company(&member)?.filter(Column::Id.eq(id)).one(&tx.db).await?.ok_or(Error::NotFound)?;
    allow_if(may_delete(&member, &note))?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    tx.succeed(Event::new(Kind::NoteDeleted)).await
}

fn of_company(member: &Member) -> Result<Select<Entity>> {
    member.require(Permission::ViewCustomers)?;
    Ok(Entity::find().filter(Column::CompanyId.eq(member.company().id)))
}
