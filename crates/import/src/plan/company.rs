//! Plans a company's own record, with its credit limit, notes and answers.

use std::collections::HashMap;

use accounts::companies::{details, record};
use domain::{Name, Tags, postal_address::Address};
use entity::{
    NoteId, UserId,
    company::{Model, Origin},
    company_answers, credit_limit,
    event::Kind,
    note,
};
use platform::events::Event;

use super::{
    Batch,
    known::{Contents, KnownCompanies},
    location_matching,
    matching::Match,
    merge::Merge,
    open_company::{Changes, OpenCompany},
    sample,
};
use crate::{
    Difference, Subject, Unconfirmed,
    draft::{CompanyDraft, Credit, LocationDraft},
    findings::{Finding, Message},
};

pub(super) fn open(
    batch: &mut Batch<'_>,
    known: &mut KnownCompanies,
    mut draft: CompanyDraft,
    found: &Match,
) -> OpenCompany {
    let (context, line) = (batch.context, draft.lines.first().copied().unwrap_or(0));
    let stored = found.stored.as_ref();
    let mut contents =
        stored.and_then(|it| known.contents.remove(&it.id)).unwrap_or_else(|| Contents {
            occupancy: accounts::memberships::capacity::Occupancy::empty(&context.portal),
            ..Contents::default()
        });
    if found.name.look_alike_key() != draft.name.look_alike_key()
        && stored.is_none_or(|it| context.options.update && it.name != found.name)
    {
        let message =
            Message::named(context.text(), "renamed", &[("company", found.name.as_str())]);
        batch.report((line, Finding::Note(message)));
    }
    let model = merged(batch, stored, &found.name, &draft);
    sample::add(batch, &model, &draft);
    let unconfirmed = stored.zip(found.doubt).map(|(stored, doubt)| {
        let held = contents
            .locations
            .iter()
            .find_map(|it| it.shipping_address.as_ref().or(it.billing_address.as_ref()));
        let given = draft.locations.iter().find_map(LocationDraft::address);
        let addresses =
            [held, given].map(|it: Option<&Address>| it.map(sample::one_line).unwrap_or_default());
        Unconfirmed {
            line,
            name: stored.name.to_string(),
            slug: stored.slug.clone(),
            doubt,
            addresses,
        }
    });
    let mut changes = record_company(batch, stored, &model);
    let mut merge = Merge { batch, record: stored.map(|it| it.name.to_string()) };
    changes.details |= credit_limit(&mut merge, &model, &contents, &draft)
        | notes(&mut merge, &model, &contents, &mut draft);
    changes.synced |= answers(&mut merge, &model, &mut contents, &mut draft);
    if stored.is_none() && context.options.subject == Subject::Companies && draft.city().is_none() {
        batch.plan.counts.without_address += 1;
    }

    let location_names: HashMap<_, _> =
        contents.locations.iter().map(|it| (it.id, it.name.clone())).collect();
    let first_location = contents.locations.first().cloned();
    let billing_address =
        draft.locations.iter().find_map(|it| it.billing.as_ref()?.valid()).cloned();
    let locations = location_matching::targets(
        context,
        &model,
        contents.locations,
        draft.locations,
        &draft.common,
    );
    let may_found = context.options.subject == Subject::Companies || model.origin == Origin::Import;
    let needs_founder = may_found && !contents.has_members;
    if !needs_founder {
        // In the file's order, so that it is the last rows that find a location full.
        draft.members.sort_by_key(|it| it.line);
    }
    OpenCompany {
        index: draft.index,
        is_new: stored.is_none(),
        lines: draft.lines,
        unconfirmed,
        left: (draft.rows, locations.len() + draft.members.len()),
        locations,
        location_ids: Vec::new(),
        location_names,
        first_location,
        billing_address,
        members: draft.members.into(),
        had_members: contents.has_members,
        needs_founder,
        needs_main_contact: may_found && !contents.has_main_contact,
        everywhere: contents.everywhere,
        occupancy: contents.occupancy,
        changes,
        settled: Changes::default(),
        model,
    }
}

fn merged(
    batch: &mut Batch<'_>,
    stored: Option<&Model>,
    name: &Name,
    draft: &CompanyDraft,
) -> Model {
    let (context, details) = (batch.context, &draft.details);
    let new = || record::draft(name.clone(), String::new(), Origin::Import, batch.now);
    let mut company = stored.cloned().unwrap_or_else(new);
    let mut merge = Merge { batch, record: stored.map(|it| it.name.to_string()) };
    merge.required(
        "field-company-name",
        (&mut company.name, false),
        Some(name.clone()),
        Name::to_string,
    );
    // Another spelling of the number is what found the company.
    let number = draft.account_number.clone().filter(|_| company.account_number.is_none());
    merge.text("field-account-number", &mut company.account_number, number);
    merge.value(
        "field-customer-since",
        &mut company.customer_since,
        details.customer_since,
        |it| context.text().day(*it),
    );
    let rep_name = |id: &UserId| {
        let rep = context.reps.iter().find(|it| it.id == *id);
        rep.map_or_else(|| "–".to_owned(), entity::user::Model::display_name)
    };
    merge.value("field-rep", &mut company.rep_id, details.rep, rep_name);
    let has_no_tags = company.tags == Tags::default();
    // A tag with a semicolon in it is read back as two.
    let is_same =
        details.tags.joined() == company.tags.joined().replace("; ", ", ").replace(';', ", ");
    let tags = Some(details.tags.clone()).filter(|it| *it != Tags::default() && !is_same);
    merge.required("field-tags", (&mut company.tags, has_no_tags), tags, Tags::joined);
    company.rekeyed()
}

fn record_company(batch: &mut Batch<'_>, stored: Option<&Model>, company: &Model) -> Changes {
    let plan = &mut batch.plan;
    let Some(stored) = stored else {
        plan.counts.new_companies += 1;
        plan.companies.push(company.clone());
        plan.events.push(Event::new(Kind::CompanyCreated).within(company.id).noting(&company.name));
        return Changes { synced: true, ..Changes::default() };
    };
    let rep = batch.context.reps.iter().find(|it| Some(it.id) == company.rep_id);
    let events = details::events(stored, company, rep);
    let details = !events.is_empty();
    plan.updated_companies.extend(details.then(|| (stored.clone(), company.clone())));
    plan.events.extend(events);
    Changes { details, synced: stored.name != company.name, ..Changes::default() }
}

/// Returns whether it changes, as the next two do.
fn credit_limit(
    merge: &mut Merge<'_, '_>,
    company: &Model,
    contents: &Contents,
    draft: &CompanyDraft,
) -> bool {
    let (stored, text) = (contents.credit_limit.as_ref(), merge.batch.context.text());
    let before = stored.map(|it| it.amount.of(&it.currency));
    let in_file = match (&draft.details.credit_limit, &before, merge.record.clone()) {
        (Some(Credit::UpTo(limit)), ..) => limit.clone(),
        // An import removes nothing, but says so.
        (Some(Credit::Unlimited), Some(before), Some(record)) => {
            merge.batch.findings.report.list(Difference {
                record,
                field: text.say("field-credit-limit"),
                stored: text.money(before),
                in_file: text.say("import-answer-no-limit"),
                is_replaced: false,
            });
            return false;
        }
        _ => return false,
    };
    let mut limit = before.clone();
    merge.value("field-credit-limit", &mut limit, Some(in_file), |it| text.money(it));
    let Some(limit) = limit.filter(|it| before.as_ref() != Some(it)) else { return false };
    let plan = &mut merge.batch.plan;
    plan.events.extend(
        merge
            .record
            .is_some()
            .then(|| Event::new(Kind::CreditLimitSet).within(company.id).noting(&limit)),
    );
    plan.credit_limits.push(credit_limit::Model {
        company_id: company.id,
        currency: limit.currency,
        amount: limit.amount,
        is_holding: stored.is_some_and(|it| it.is_holding),
    });
    true
}

/// Notes are only ever added.
fn notes(
    merge: &mut Merge<'_, '_>,
    company: &Model,
    contents: &Contents,
    draft: &mut CompanyDraft,
) -> bool {
    let count = merge.batch.plan.notes.len();
    for text in draft.details.notes.drain(..).filter(|it| !contents.notes.contains(it)) {
        merge.text("field-text", &mut None, Some(&text));
        let (plan, created_at) = (&mut merge.batch.plan, merge.batch.now);
        plan.events
            .extend(merge.record.is_some().then(|| Event::new(Kind::NoteAdded).within(company.id)));
        plan.notes.push(note::Model {
            id: NoteId::generate(),
            company_id: company.id,
            author_id: None,
            api_key_id: None,
            text,
            created_at,
        });
    }
    merge.batch.plan.notes.len() > count
}

fn answers(
    merge: &mut Merge<'_, '_>,
    company: &Model,
    contents: &mut Contents,
    draft: &mut CompanyDraft,
) -> bool {
    let (answers, mut has_changed) = (&mut contents.answers.0, false);
    for answer in draft.details.answers.drain(..) {
        let at = answers.iter().position(|it| it.key == answer.key);
        let before = at.and_then(|at| answers.get(at)).map(|it| it.value.to_string());
        let mut value = before.clone();
        let in_file = Some(answer.value.to_string());
        merge.labelled(|| answer.label.clone(), &mut value, in_file, String::clone);
        if value == before {
            continue;
        }
        has_changed = true;
        match at.and_then(|at| answers.get_mut(at)) {
            Some(held) => *held = answer,
            None => answers.push(answer),
        }
    }
    if has_changed {
        let (plan, answers) = (&mut merge.batch.plan, std::mem::take(&mut contents.answers));
        plan.answers.push(company_answers::Model { company_id: company.id, answers });
        plan.touched.extend(merge.record.is_some().then_some(company.id));
    }
    has_changed
}
