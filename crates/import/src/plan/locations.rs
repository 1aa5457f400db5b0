//! Plans a company's new and changed locations.

use accounts::{
    companies::{commerce, locations::draft_beside},
    payment_terms::{self, PAY_AT_CHECKOUT},
};
use domain::{Name, postal_address::Address, tax_id};
use entity::{LocationId, event::Kind, location::Model, location_assignment};
use platform::events::Event;

use super::{
    Batch, location_matching::Target, merge::Merge, open_company::OpenCompany, sample::one_line,
};
use crate::{
    draft::{AddressDraft, LocationDraft, Settings},
    findings::{Finding, Message},
};

/// Plans up to `size` locations, and returns how many that were.
pub(super) fn plan(batch: &mut Batch<'_>, company: &mut OpenCompany, size: usize) -> usize {
    let mut planned = 0;
    while planned < size
        && let Some((draft, target)) = company.locations.pop_front()
    {
        planned += 1 + company.everywhere.len() / 4;
        let id = match target {
            Target::Stored(stored) => Some(change(batch, company, *stored, draft)),
            Target::New(id, name) => Some(add(batch, company, id, name, draft)),
            Target::Alias(id) => {
                // Its addresses are not valid, or it would be no alias.
                addresses(batch, &draft, [None, None]);
                Some(id)
            }
            Target::Unknown(name) => {
                let args = [("company", company.model.name.as_str()), ("location", name.as_str())];
                let may_create = batch.context.options.creates_companies();
                let id = if may_create { "empty-location" } else { "unknown-location" };
                let message =
                    Message::named(batch.context.text(), id, &args).mended_by_creating(!may_create);
                batch.report((draft.line, Finding::Fault(message)));
                None
            }
        };
        company.location_ids.push(id);
    }
    planned
}

fn add(
    batch: &mut Batch<'_>,
    company: &mut OpenCompany,
    id: LocationId,
    name: Name,
    draft: LocationDraft,
) -> LocationId {
    let blank = draft_beside(&company.model, company.first_location.as_ref(), batch.now);
    let mut location = Model { id, name, ..blank };
    let [shipping, billing] = addresses(batch, &draft, [None, None]);
    let usual_billing = location.billing_address.take().or_else(|| company.billing_address.clone());
    [location.shipping_address, location.billing_address] =
        paired(&draft, [shipping, billing], usual_billing);
    merge_settings(&mut Merge { batch, record: None }, &mut location, draft.settings, true);
    let (location, plan) = (location.rekeyed(), &mut batch.plan);
    plan.counts.new_locations += 1;
    plan.events.extend(
        (!company.is_new)
            .then(|| Event::new(Kind::LocationAdded).within(location.company_id).at(&location)),
    );
    let assigned = |&user_id| location_assignment::Model {
        location_id: id,
        user_id,
        company_id: location.company_id,
    };
    plan.assignments.extend(company.everywhere.iter().map(assigned));
    company.changes.synced = true;
    company.location_names.insert(id, location.name.clone());
    company.first_location.get_or_insert_with(|| location.clone());
    plan.locations.push(location);
    id
}

fn change(
    batch: &mut Batch<'_>,
    company: &mut OpenCompany,
    stored: Model,
    draft: LocationDraft,
) -> LocationId {
    let mut location = stored.clone();
    let held = [stored.shipping_address.as_ref(), stored.billing_address.as_ref()];
    let [mut shipping, mut billing] = addresses(batch, &draft, held);
    let is_blank = held == [None, None];
    if is_blank {
        [shipping, billing] = paired(&draft, [shipping, billing], company.billing_address.clone());
    } else if draft
        .billing_same_as_shipping
        .unwrap_or(held[0] == held[1] && draft.billing.is_none())
    {
        billing.clone_from(&shipping);
    }
    let record = if stored.name == company.model.name {
        stored.name.to_string()
    } else {
        format!("{}, {}", company.model.name, stored.name)
    };
    let mut merge = Merge { batch, record: Some(record) };
    // A location that only stood in for the first real one takes that one's name.
    let is_stand_in = is_blank && stored.name == company.model.name;
    let is_taken = |name: &Name| {
        company.location_names.values().any(|it| it.look_alike_key() == name.look_alike_key())
    };
    let name = draft
        .name
        .clone()
        .filter(|it| *it != stored.name && (shipping.is_some() || is_stand_in) && !is_taken(it));
    merge.required("field-location-name", (&mut location.name, is_stand_in), name, Name::to_string);
    let is_first_filled = is_blank && shipping.is_some();
    merge.value("section-shipping", &mut location.shipping_address, shipping, one_line);
    merge.value("section-billing", &mut location.billing_address, billing, one_line);
    merge_settings(&mut merge, &mut location, draft.settings, is_first_filled);
    if location == stored {
        return stored.id;
    }
    let (location, plan) = (location.rekeyed(), &mut batch.plan);
    let event = |kind| Event::new(kind).within(location.company_id).at(&location);
    if location.payment_terms_id != stored.payment_terms_id {
        let terms = location.payment_terms_id.as_deref().unwrap_or_default();
        plan.events.push(event(Kind::TermsChanged).noting(&format!("{}: {terms}", location.name)));
    }
    plan.events.push(event(Kind::LocationChanged));
    plan.counts.updated_locations += 1;
    company.changes.synced = true;
    if let Some(first) = company.first_location.as_mut().filter(|it| it.id == location.id) {
        first.clone_from(&location);
    }
    let id = location.id;
    plan.updated_locations.push((stored, location));
    id
}

/// The shipping and the billing address that the row gives. What is wrong with them is reported.
fn addresses(
    batch: &mut Batch<'_>,
    draft: &LocationDraft,
    [shipping, billing]: [Option<&Address>; 2],
) -> [Option<Address>; 2] {
    let mut read = |draft: Option<&AddressDraft>, stored| {
        draft?.over(stored, batch.context.text()).map_err(|finding| batch.report(finding)).ok()
    };
    [read(draft.shipping.as_deref(), shipping), read(draft.billing.as_deref(), billing)]
}

/// For a location that has no address yet, one address serves as both, unless the row says otherwise.
fn paired(
    draft: &LocationDraft,
    [shipping, billing]: [Option<Address>; 2],
    usual_billing: Option<Address>,
) -> [Option<Address>; 2] {
    match draft.billing_same_as_shipping {
        Some(false) => [shipping, billing],
        Some(true) => [shipping.clone(), shipping],
        None => {
            let billed_to = billing.clone().or(usual_billing).or_else(|| shipping.clone());
            [shipping.or(billing.filter(|_| draft.shipping.is_none())), billed_to]
        }
    }
}

/// A store gives every location terms and a tax setting. For one that gets its first address only
/// now (`is_first_filled`), the store's defaults are nobody's decision, and count as empty.
fn merge_settings(
    merge: &mut Merge<'_, '_>,
    location: &mut Model,
    settings: Settings,
    is_first_filled: bool,
) {
    let (portal, commerce) = (&merge.batch.context.portal, &mut location.commerce);
    let text = portal.catalogue();
    let terms = |id: &String| payment_terms::label(portal, id);
    if is_first_filled
        && settings.payment_terms_id.as_deref().is_some_and(|it| it != PAY_AT_CHECKOUT)
    {
        location.payment_terms_id.take_if(|it| it == PAY_AT_CHECKOUT);
    }
    merge.value(
        "field-payment-terms-id",
        &mut location.payment_terms_id,
        settings.payment_terms_id,
        terms,
    );
    // The store keeps a tax id as it was typed.
    let is_new = |id: &String| {
        commerce.tax_id.as_deref().is_none_or(|held| !id.ends_with(&tax_id::compact(held)))
    };
    let tax_id = settings.tax_id.filter(is_new);
    merge.text("field-tax-id", &mut commerce.tax_id, tax_id);
    let yes_or_no = |is_on: &bool| text.yes_or_no(*is_on);
    let is_default = is_first_filled && !commerce.tax_exempt && settings.tax_exempt == Some(true);
    merge.required(
        "field-tax-exempt",
        (&mut commerce.tax_exempt, is_default),
        settings.tax_exempt,
        yes_or_no,
    );
    let has_none = commerce.exemptions.is_empty();
    merge.required(
        "field-exemptions",
        (&mut commerce.exemptions, has_none),
        settings.exemptions,
        |all| {
            all.iter().map(|it| commerce::exemption_label(text, it)).collect::<Vec<_>>().join(", ")
        },
    );
    merge.value("field-catalog", &mut commerce.catalog, settings.catalog, |id| {
        commerce::catalog_label(portal, id)
    });
}
