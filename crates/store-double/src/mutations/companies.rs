//! Creating and changing companies.

use serde_json::json;

use super::{
    Outcome, contacts,
    input::{Checked, Code, Input},
    locations,
};
use crate::{
    shop::{CompanyRow, ORDERING_ONLY, Shop},
    views,
};

pub fn create(shop: &mut Shop, arguments: &Input) -> Outcome {
    let input = arguments.field("input");
    let fields = input.field("company");
    fields.check_not_empty(Code::NoInput)?;
    let mut company = CompanyRow {
        name: fields.field("name").required_name()?,
        customer_since: fields.field("customerSince").text(),
        ..CompanyRow::default()
    };
    read_details(shop, None, &fields, &mut company)?;
    let location = locations::read_new(shop, &[], &input.field("companyLocation"))?;
    let contact = input.field("companyContact");
    let person = contact.has_value().then(|| contacts::read_new(shop, &contact)).transpose()?;

    let (id, location_id) = shop.add_company(company, location);
    if let Some((customer, contact)) = person {
        let customer_id = shop.add_customer(customer);
        let contact_id = shop.add_contact(&id, &customer_id, contact);
        shop.set_main_contact(&contact_id);
        shop.assign_role(&contact_id, &location_id, ORDERING_ONLY);
    }
    Ok(json!({ "company": views::company(shop, &id) }))
}

pub fn update(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("companyId").id_in(&shop.companies)?;
    let input = arguments.field("input");
    input.check_not_empty(Code::Invalid)?;
    let since = input.field("customerSince");
    since.refuse_if(since.is_sent(), Code::InvalidInput, "This is only set on creation.")?;
    let mut company = shop.companies[id].clone();
    if input.field("name").is_sent() {
        company.name = input.field("name").required_name()?;
    }
    read_details(shop, Some(id), &input, &mut company)?;

    *shop.company_mut(id) = company;
    shop.announce_company("update", id);
    Ok(json!({ "company": views::company(shop, id) }))
}

pub fn delete(shop: &mut Shop, arguments: &Input) -> Outcome {
    shop.delete_company(arguments.field("id").id_in(&shop.companies)?);
    Ok(json!({}))
}

fn read_details(shop: &Shop, id: Option<&str>, input: &Input, company: &mut CompanyRow) -> Checked {
    let others = shop.companies.iter().filter(|(other, _)| Some(other.as_str()) != id);
    let external_id = input.field("externalId");
    external_id.check_external_id(others.filter_map(|(_, other)| other.external_id.as_deref()))?;
    external_id.write_to(&mut company.external_id);
    input.check_note()?;
    input.field("note").write_to(&mut company.note);
    Ok(())
}
