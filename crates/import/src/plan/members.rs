//! Plans a person's account, and their place in a company.

use std::collections::HashSet;

use accounts::{memberships::RoleAssignment, shop, users};
use domain::{Name, Role, UserKind, phone::Phone};
use entity::{LocationId, event::Kind, location_assignment, membership, user};
use platform::events::Event;

use super::{
    Batch, RoleChange, known::KnownPeople, merge::Merge, open_company::OpenCompany, sample,
};
use crate::{
    Difference, Subject,
    draft::MemberDraft,
    findings::{Finding, Message},
};

pub(super) fn plan(
    batch: &mut Batch<'_>,
    people: &mut KnownPeople,
    company: &mut OpenCompany,
    draft: &MemberDraft,
) {
    let stored = people.user(draft).cloned();
    let key = stored.as_ref().map(|user| (company.model.id, user.id));
    let held = key.and_then(|key| people.memberships.get(&key)).cloned();
    let objection = match &stored {
        Some(user) if user.kind == UserKind::Admin => Some("admin"),
        // An export can list a deleted member.
        Some(user) if user.deleted_at.is_some() && held.is_some() => return,
        Some(user) if user.deleted_at.is_some() => Some("deleted"),
        _ => None,
    };
    if let Some(name) = objection {
        let message =
            Message::named(batch.context.text(), name, &[("email", draft.email.as_str())]);
        return batch.report((draft.line, Finding::Fault(message)));
    }
    let user = account(batch, company, stored, draft);
    people.users.insert(user.handle(), user.clone());
    let assigned = key.and_then(|key| people.locations.remove(&key)).unwrap_or_default();
    let mut member = Member { batch, company, draft, user, assigned };
    let role = match held {
        Some(held) => member.change(&held),
        None => member.add(),
    };
    sample::add_member(batch, &company.model, draft, role);
}

fn account(
    batch: &mut Batch<'_>,
    company: &mut OpenCompany,
    stored: Option<user::Model>,
    draft: &MemberDraft,
) -> user::Model {
    let options = &batch.context.options;
    let is_newcomer = stored.as_ref().is_none_or(users::is_replaceable_placeholder);
    let mut user = match stored.clone() {
        Some(stored) if !draft.is_source => return stored,
        Some(stored) if !is_newcomer => stored,
        placeholder => {
            let email =
                placeholder.as_ref().and_then(|it| it.email.clone()).unwrap_or(draft.email.clone());
            let new = users::draft(UserKind::Company, Some(email), batch.now);
            user::Model { id: placeholder.map_or(new.id, |it| it.id), is_imported: true, ..new }
        }
    };
    user.verified_at = user.verified_at.or(options.verified.then_some(batch.now));
    let mobile =
        draft.mobile_number.as_ref().map(Phone::as_str).filter(|it| user.mobile() != Some(it));
    let mut merge = Merge { record: (!is_newcomer).then(|| user.handle()), batch };
    merge.text("field-first-name", &mut user.first_name, draft.first_name.clone());
    merge.text("field-last-name", &mut user.last_name, draft.last_name.clone());
    merge.text("field-mobile-number", &mut user.mobile_number, mobile.map(str::to_owned));
    let (user, plan) = (user.rekeyed(), &mut batch.plan);
    match stored {
        Some(stored) if stored.clone().rekeyed() == user => return user,
        Some(stored) => {
            plan.counts.updated_users += 1;
            plan.events.push(Event::new(Kind::UserChanged).about(&user));
            plan.updated_users.push((stored, user.clone()));
        }
        None => {
            // A check does not store the user whom an earlier batch has counted.
            plan.counts.new_users += usize::from(draft.is_source);
            plan.users.push(user.clone());
        }
    }
    company.changes.people = true;
    if is_newcomer && draft.is_source && user.verified_at.is_none() && options.sends_mail() {
        plan.counts.mails += 1;
        plan.to_verify.extend(user.email.clone().map(|email| (user.id, email)));
    }
    user
}

struct Member<'a, 'b> {
    batch: &'a mut Batch<'b>,
    company: &'a mut OpenCompany,
    draft: &'a MemberDraft,
    user: user::Model,
    assigned: HashSet<LocationId>,
}

impl Member<'_, '_> {
    fn add(&mut self) -> Role {
        let (draft, company) = (self.draft, &mut *self.company);
        let usual = if draft.is_founder && company.needs_founder {
            Role::CompanyAdmin
        } else {
            Role::Buyer
        };
        let role = draft.role.map_or(usual, |(role, _)| role);
        // As in the form: without a location, finance sees the whole company.
        let has_all_locations =
            draft.has_all_locations.unwrap_or(role == Role::Finance && draft.has_unplaced_row);
        let is_main_contact = draft.is_main_contact
            && (company.needs_founder || !draft.is_founder)
            && std::mem::take(&mut company.needs_main_contact);
        let (company_id, user_id, created_at) = (company.model.id, self.user.id, self.batch.now);
        let plan = &mut self.batch.plan;
        plan.memberships.push(membership::Model {
            company_id,
            user_id,
            role,
            is_main_contact,
            has_all_locations,
            created_at,
        });
        plan.events
            .push(Event::new(Kind::MemberAdded).within(company_id).about(&self.user).noting(&role));
        plan.counts.new_memberships += 1;
        // The store lets a person be the contact of one company.
        let is_contact = draft.is_source
            && role.can_order()
            && (self.user.is_imported || self.user.verified_at.is_some());
        plan.counts.synced_contacts +=
            usize::from(is_contact && shop::connected(&self.batch.context.portal).is_some());
        (company.changes.synced, company.changes.new_members) = (true, true);

        let first = company.first_location.as_ref().filter(|_| draft.has_unplaced_row);
        let mut locations: Vec<_> =
            first.map(|it| (it.id, draft.line)).into_iter().chain(self.listed()).collect();
        if has_all_locations {
            locations.extend(self.company.location_names.keys().map(|&id| (id, draft.line)));
        }
        self.assign(role, locations, role == Role::CompanyAdmin);
        role
    }

    fn change(&mut self, held: &membership::Model) -> Role {
        let (context, text) = (self.batch.context, self.batch.context.text());
        let role = self.draft.role.map_or(held.role, |(role, _)| role);
        let has_all = self.draft.has_all_locations.unwrap_or(held.has_all_locations);
        if (role, has_all) == (held.role, held.has_all_locations) {
            if !has_all && self.assign(role, self.listed(), false) {
                self.batch.plan.touched.push(held.company_id);
            }
            return role;
        }
        let (report, is_replaced) = (&mut self.batch.findings.report, context.options.update);
        if context.options.subject == Subject::Companies && report.can_list(true) {
            let (field, [stored, in_file]) = if role == held.role {
                let said = |is_on| text.yes_or_no(is_on);
                (text.say("field-all-locations"), [held.has_all_locations, has_all].map(said))
            } else {
                (text.say("field-role"), [held.role, role].map(|it| text.name("role", it)))
            };
            let record = self.user.handle();
            report.list(Difference { record, field, stored, in_file, is_replaced });
        }
        // The locations are not added either: the member would get their current role there, and not
        // the one in the file.
        if !is_replaced {
            report.roles_kept += 1;
            return held.role;
        }
        self.replace_role(held, role, has_all);
        role
    }

    fn replace_role(&mut self, held: &membership::Model, role: Role, has_all_locations: bool) {
        let first = self.company.first_location.as_ref().map(|it| it.id);
        let mut locations = std::mem::take(&mut self.assigned);
        // An admin counts once, at every location.
        let seats = |role| if role == Role::CompanyAdmin { 1 } else { usize::MAX };
        let counted = first
            .filter(|_| held.role == Role::CompanyAdmin)
            .into_iter()
            .chain(locations.iter().copied());
        for id in counted.take(seats(held.role)) {
            self.company.occupancy.release(held.role, id);
        }
        locations.extend(self.listed().into_iter().map(|(id, _)| id));
        if has_all_locations {
            locations.extend(self.company.location_names.keys());
        }
        locations.extend(first.filter(|_| locations.is_empty()));
        locations.iter().take(seats(role)).for_each(|&id| self.admit(role, id, self.draft.line));
        let locations =
            if has_all_locations { Vec::new() } else { locations.into_iter().collect() };
        let assignment =
            RoleAssignment { has_all_locations, ..RoleAssignment::new(role, locations) };
        self.batch.plan.role_changes.push(RoleChange {
            company: held.company_id,
            user: self.user.clone(),
            assignment,
        });
        self.batch.plan.counts.updated_roles += 1;
        self.company.changes.synced = true;
    }

    /// The locations that the member's rows name, each with its line.
    fn listed(&self) -> Vec<(LocationId, u64)> {
        let planned =
            |&(at, line): &(usize, u64)| Some(((*self.company.location_ids.get(at)?)?, line));
        self.draft.locations.iter().filter_map(planned).collect()
    }

    /// Returns whether any of the locations is new to the member.
    fn assign(
        &mut self,
        role: Role,
        locations: Vec<(LocationId, u64)>,
        mut is_new_admin: bool,
    ) -> bool {
        let count = self.assigned.len();
        for (location_id, line) in locations {
            if !self.assigned.insert(location_id) {
                continue;
            }
            // An admin counts once, at every location.
            if role != Role::CompanyAdmin || std::mem::take(&mut is_new_admin) {
                self.admit(role, location_id, line);
            }
            let (user_id, company_id) = (self.user.id, self.company.model.id);
            self.batch.plan.assignments.push(location_assignment::Model {
                location_id,
                user_id,
                company_id,
            });
            self.batch.plan.counts.new_assignments += 1;
            self.company.changes.synced = true;
        }
        self.assigned.len() > count
    }

    fn admit(&mut self, role: Role, location: LocationId, line: u64) {
        if let Err(full) = self.company.occupancy.admit(role, location) {
            let (text, name) = (self.batch.context.text(), self.company.location_names.get(&full));
            let said = text.say_with(
                "problem-location-full",
                [("location", name.map_or("", Name::as_str).into())],
            );
            self.batch.report((
                line,
                Finding::Fault(Message::under(text.say("import-cause-location-full"), said)),
            ));
        }
    }
}
