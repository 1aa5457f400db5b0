//! The stored records that one batch's drafts refer to.

use std::collections::{HashMap, HashSet};

use accounts::memberships::capacity::Occupancy;
use db::value_lists;
use domain::{Email, Name, application_form::Answers};
use entity::{
    CompanyId, LocationId, UserId, company, company_answers, credit_limit, location,
    location_assignment as assignment, membership, note, user,
};
use platform::Result;
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect,
    Select, Value,
};

use super::{matching, open_company::OpenCompany};
use crate::{
    Subject,
    context::Context,
    draft::{CompanyDraft, MemberDraft},
};

/// How many members one statement asks for.
const MEMBERS_PER_QUERY: usize = 32;

#[derive(Default)]
pub(super) struct KnownCompanies {
    by_number: HashMap<String, company::Model>,
    /// By look-alike key. Only companies created by an earlier release can share one.
    by_name: HashMap<String, Vec<company::Model>>,
    pub contents: HashMap<CompanyId, Contents>,
}

/// What a company has.
#[derive(Default)]
pub(super) struct Contents {
    /// Oldest first.
    pub locations: Vec<location::Model>,
    pub has_members: bool,
    pub has_main_contact: bool,
    /// The members who get every new location.
    pub everywhere: Vec<UserId>,
    pub occupancy: Occupancy,
    pub notes: HashSet<String>,
    pub credit_limit: Option<credit_limit::Model>,
    pub answers: Answers,
}

impl KnownCompanies {
    pub async fn load(
        context: &Context,
        db: &impl ConnectionTrait,
        drafts: &[CompanyDraft],
    ) -> Result<Self> {
        use company::{Column, Entity};
        let mut known = Self::default();
        let numbers =
            drafts.iter().filter_map(|it| it.account_number.as_ref()).map(Name::comparison_key);
        for company in any_of(db, Entity::find(), Column::AccountKey, numbers).await? {
            known.by_number.insert(company.account_key.clone().unwrap_or_default(), company);
        }
        known.load_names(db, drafts.iter().map(|it| it.name.look_alike_key()).collect()).await?;
        let candidates = known.by_number.values().chain(known.by_name.values().flatten());
        let ids: HashSet<CompanyId> = candidates.map(|it| it.id).collect();
        let crowded =
            drafts.iter().filter(|it| it.has_namesake || !known.look_alikes(&it.name).is_empty());
        let others = crowded.flat_map(matching::names_with_additions).map(|it| it.look_alike_key());
        known.load_names(db, others.collect()).await?;
        for ids in value_lists(&Vec::from_iter(ids)) {
            known.load_contents(context, db, &ids).await?;
        }
        Ok(known)
    }

    async fn load_names(
        &mut self,
        db: &impl ConnectionTrait,
        mut keys: HashSet<String>,
    ) -> Result<()> {
        keys.retain(|key| !self.by_name.contains_key(key));
        for company in
            any_of(db, company::Entity::find(), company::Column::LookAlikeKey, keys).await?
        {
            self.by_name.entry(company.look_alike_key.clone()).or_default().push(company);
        }
        Ok(())
    }

    async fn load_contents(
        &mut self,
        context: &Context,
        db: &impl ConnectionTrait,
        ids: &[CompanyId],
    ) -> Result<()> {
        let (all, own) = (&mut self.contents, || ids.iter().copied());
        for (id, occupancy) in Occupancy::load(&context.portal, db, ids).await? {
            all.entry(id).or_default().occupancy = occupancy;
        }
        // Sorted here, or the database could prefer to walk its index of all locations' ids.
        let in_use = location::Entity::find().filter(location::Column::ArchivedAt.is_null());
        let mut locations = any_of(db, in_use, location::Column::CompanyId, own()).await?;
        locations.sort_unstable_by_key(|it| it.id);
        for location in locations {
            all.entry(location.company_id).or_default().locations.push(location);
        }
        let members = membership::Entity::find().filter(membership::Column::CompanyId.is_in(own()));
        let staffed =
            members.clone().select_only().distinct().column(membership::Column::CompanyId);
        for id in staffed.into_tuple().all(db).await? {
            all.entry(id).or_default().has_members = true;
        }
        let is_special = membership::Column::HasAllLocations
            .eq(true)
            .or(membership::Column::IsMainContact.eq(true));
        for member in members.filter(is_special).all(db).await? {
            let contents = all.entry(member.company_id).or_default();
            contents.has_main_contact |= member.is_main_contact;
            contents.everywhere.extend(member.has_all_locations.then_some(member.user_id));
        }
        if context.options.subject == Subject::Users {
            return Ok(());
        }
        for note in any_of(db, note::Entity::find(), note::Column::CompanyId, own()).await? {
            all.entry(note.company_id).or_default().notes.insert(note.text);
        }
        for limit in
            any_of(db, credit_limit::Entity::find(), credit_limit::Column::CompanyId, own()).await?
        {
            let contents = all.entry(limit.company_id).or_default();
            contents.credit_limit = Some(limit);
        }
        for held in
            any_of(db, company_answers::Entity::find(), company_answers::Column::CompanyId, own())
                .await?
        {
            all.entry(held.company_id).or_default().answers = held.answers;
        }
        Ok(())
    }

    pub fn numbered(&self, number: &Name) -> Option<&company::Model> {
        self.by_number.get(&number.comparison_key())
    }

    pub fn look_alikes(&self, name: &Name) -> &[company::Model] {
        self.by_name.get(&name.look_alike_key()).map_or(&[], Vec::as_slice)
    }
}

/// `users` grows with the plan, so a later company sees whom an earlier one adds.
#[derive(Default)]
pub(super) struct KnownPeople {
    pub users: HashMap<String, user::Model>,
    pub memberships: HashMap<(CompanyId, UserId), membership::Model>,
    pub locations: HashMap<(CompanyId, UserId), HashSet<LocationId>>,
}

impl KnownPeople {
    pub async fn load<'a>(
        db: &impl ConnectionTrait,
        members: impl Iterator<Item = (&'a OpenCompany, &'a Vec<MemberDraft>)> + Clone,
    ) -> Result<Self> {
        let drafts = members.clone().flat_map(|(_, drafts)| drafts);
        let emails: Vec<Email> =
            drafts.flat_map(|it| it.email_as_typed.iter().chain([&it.email])).cloned().collect();
        let users = any_of(db, user::Entity::find(), user::Column::Email, emails).await?;
        let users = users.into_iter().map(|it| (it.handle(), it)).collect();
        let mut known = Self { users, ..Self::default() };
        // Asked for in pairs, since a company may have very many members, and a person very many
        // companies.
        let mut pairs: Vec<(CompanyId, UserId)> = Vec::new();
        for (company, drafts) in members.filter(|(company, _)| company.had_members) {
            pairs.extend(
                drafts.iter().filter_map(|it| Some((company.model.id, known.user(it)?.id))),
            );
        }
        for pairs in pairs.chunks(MEMBERS_PER_QUERY) {
            let held = among(pairs, membership::Column::CompanyId, membership::Column::UserId);
            for member in membership::Entity::find().filter(held).all(db).await? {
                known.memberships.insert((member.company_id, member.user_id), member);
            }
            let held = among(pairs, assignment::Column::CompanyId, assignment::Column::UserId);
            for it in assignment::Entity::find().filter(held).all(db).await? {
                known
                    .locations
                    .entry((it.company_id, it.user_id))
                    .or_default()
                    .insert(it.location_id);
            }
        }
        Ok(known)
    }

    pub fn user(&self, member: &MemberDraft) -> Option<&user::Model> {
        member
            .email_as_typed
            .iter()
            .chain([&member.email])
            .find_map(|it| self.users.get(it.as_str()))
    }
}

fn among<C: ColumnTrait>(pairs: &[(CompanyId, UserId)], company: C, user: C) -> Condition {
    let each = pairs.iter().map(|&(company_id, user_id)| {
        ColumnTrait::eq(&company, company_id).and(ColumnTrait::eq(&user, user_id))
    });
    each.fold(Condition::any(), Condition::add)
}

async fn any_of<E: EntityTrait>(
    db: &impl ConnectionTrait,
    query: Select<E>,
    column: E::Column,
    values: impl IntoIterator<Item: Into<Value>>,
) -> Result<Vec<E::Model>> {
    let (mut found, values) =
        (Vec::new(), values.into_iter().map(Into::into).collect::<Vec<Value>>());
    for list in value_lists(&values) {
        found.extend(query.clone().filter(ColumnTrait::is_in(&column, list)).all(db).await?);
    }
    Ok(found)
}
