//! Giving and taking roles. Each item of a list succeeds or fails on its own.

use serde_json::json;

use super::{
    Outcome,
    input::{Checked, Code, Input},
};
use crate::{Assignment, shop::Shop, views};

const MOST_CONTACTS_PER_LOCATION: usize = 50;
const MOST_REVOKED_AT_ONCE: usize = 50;

pub fn assign(shop: &mut Shop, arguments: &Input) -> Outcome {
    let contact_id = arguments.field("companyContactId").id_in(&shop.contacts)?;
    let list = arguments.field("rolesToAssign");
    let items = list.items();
    list.refuse_if(items.is_empty(), Code::NoInput, "The input is empty.")?;

    let (mut assigned, mut errors) = (Vec::new(), Vec::new());
    for item in &items {
        match assign_one(shop, contact_id, item) {
            Ok(assignment) => assigned.push(views::assignment(shop, &assignment)),
            Err(error) => errors.push(error),
        }
    }
    Ok(json!({ "roleAssignments": assigned, "userErrors": errors }))
}

fn assign_one(shop: &mut Shop, contact_id: &str, item: &Input) -> Checked<Assignment> {
    let company = &shop.companies[&shop.contacts[contact_id].company_id];
    let (location, role) = (item.field("companyLocationId"), item.field("companyContactRoleId"));
    let location_id = (location.as_str())
        .filter(|id| company.location_ids.iter().any(|own| own == id))
        .ok_or_else(|| location.not_found())?;
    let own_role = company.roles.iter().find(|own| role.as_str() == Some(&own.id));
    let role_name = own_role.ok_or_else(|| role.not_found())?.name;

    let has_role = |contact_id: &str| shop.role_at(contact_id, location_id).is_some();
    let message = "The contact already has a role at this location.";
    item.refuse_if(has_role(contact_id), Code::LimitReached, message)?;
    let is_full =
        company.contact_ids.iter().filter(|id| has_role(id)).count() >= MOST_CONTACTS_PER_LOCATION;
    item.refuse_if(is_full, Code::LimitReached, "The location has too many contacts.")?;
    Ok(shop.assign_role(contact_id, location_id, role_name))
}

pub fn revoke(shop: &mut Shop, arguments: &Input) -> Outcome {
    let contact_id = arguments.field("companyContactId").id_in(&shop.contacts)?;
    let list = arguments.field("roleAssignmentIds");
    let items = list.items();
    if arguments.field("revokeAll").is_true() {
        list.refuse_if(!items.is_empty(), Code::InvalidInput, "Give ids or revoke all, not both.")?;
        shop.revoke_roles(contact_id, |_| true);
        return Ok(json!({}));
    }
    let fits = (1..=MOST_REVOKED_AT_ONCE).contains(&items.len());
    list.refuse_if(!fits, Code::InvalidInput, "Give from 1 to 50 ids.")?;

    let mut errors = Vec::new();
    for item in &items {
        if shop.revoke_roles(contact_id, |role| item.as_str() == Some(&role.id)) == 0 {
            errors.push(item.not_found());
        }
    }
    Ok(json!({ "userErrors": errors }))
}
