//! Contacts: each is one customer's membership of one company.

use serde_json::json;

use super::{
    Outcome,
    input::{Checked, Code, Input},
};
use crate::{
    shop::{ContactRow, CustomerRow, Shop},
    views,
};

const MOST_PER_COMPANY: usize = 10_000;

pub fn create(shop: &mut Shop, arguments: &Input) -> Outcome {
    let company_id = company_with_room(shop, &arguments.field("companyId"))?;
    let (customer, contact) = read_new(shop, &arguments.field("input"))?;

    let customer_id = shop.add_customer(customer);
    let id = shop.add_contact(company_id, &customer_id, contact);
    Ok(json!({ "companyContact": views::contact(shop, &id) }))
}

pub fn assign_customer(shop: &mut Shop, arguments: &Input) -> Outcome {
    let company = arguments.field("companyId");
    let company_id = company_with_room(shop, &company)?;
    let customer_id = arguments.field("customerId").id_in(&shop.customers)?;
    let row = &shop.customers[customer_id];
    // Shopify blames the company for both, though the customer is at fault.
    let message = "Customer is already associated with a company contact.";
    company.refuse_if(row.contact_id.is_some(), Code::InvalidInput, message)?;
    let message = "Customer must have an email address.";
    company.refuse_if(row.customer.email.is_none(), Code::InvalidInput, message)?;

    let id = shop.add_contact(company_id, customer_id, ContactRow::default());
    Ok(json!({ "companyContact": views::contact(shop, &id) }))
}

pub fn update(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("companyContactId").id_in(&shop.contacts)?;
    let input = arguments.field("input");
    input.check_not_empty(Code::NoInput)?;
    for name in ["firstName", "lastName", "phone"] {
        input.field(name).check_not_null()?;
    }
    let mut contact = shop.contacts[id].clone();
    let customer_id = contact.customer_id.clone();
    let mut customer = shop.customers[&customer_id].clone();
    read_details(shop, &input, &mut customer, &mut contact)?;

    *shop.contact_mut(id) = contact;
    *shop.customer_mut(&customer_id) = customer;
    shop.announce_contact("update", id);
    shop.announce_customer("update", &customer_id);
    Ok(json!({ "companyContact": views::contact(shop, id) }))
}

pub fn assign_main(shop: &mut Shop, arguments: &Input) -> Outcome {
    let company_id = arguments.field("companyId").id_in(&shop.companies)?;
    let contact = arguments.field("companyContactId");
    let id = contact.id_in(&shop.contacts)?;
    let is_foreign = shop.contacts[id].company_id != company_id;
    contact.refuse_if(is_foreign, Code::InvalidInput, "The contact is another company's.")?;

    shop.set_main_contact(id);
    Ok(json!({}))
}

pub fn remove(shop: &mut Shop, arguments: &Input) -> Outcome {
    shop.remove_contact(arguments.field("companyContactId").id_in(&shop.contacts)?);
    Ok(json!({}))
}

pub fn read_new(shop: &Shop, input: &Input) -> Checked<(CustomerRow, ContactRow)> {
    input.check_not_empty(Code::NoInput)?;
    input.refuse_if(!input.field("email").has_value(), Code::Invalid, "An email is needed.")?;
    let (mut customer, mut contact) = (CustomerRow::default(), ContactRow::default());
    read_details(shop, input, &mut customer, &mut contact)?;
    Ok((customer, contact))
}

fn read_details(
    shop: &Shop,
    input: &Input,
    row: &mut CustomerRow,
    contact: &mut ContactRow,
) -> Checked {
    let [email, phone, first_name, last_name] =
        ["email", "phone", "firstName", "lastName"].map(|name| input.field(name));
    let is_other = |owner: &CustomerRow| owner.customer.id != row.customer.id;
    if email.is_sent() {
        check_email(&email)?;
    }
    let owner = email.as_str().and_then(|email| shop.customer_with_email(email));
    email.refuse_if(owner.is_some_and(is_other), Code::Taken, "Email has already been taken.")?;
    phone.check_phone()?;
    let owner = phone.as_str().and_then(|phone| shop.customer_with_phone(phone));
    phone.refuse_if(owner.is_some_and(is_other), Code::Taken, "Phone has already been taken.")?;
    let has_html = first_name.has_html() || last_name.has_html();
    input.refuse_if(has_html, Code::InvalidInput, "Invalid input.")?;
    first_name.check_name_length()?;
    last_name.check_name_length()?;

    email.write_to(&mut row.customer.email);
    phone.write_to(&mut row.phone);
    first_name.write_to(&mut row.customer.first_name);
    last_name.write_to(&mut row.customer.last_name);
    input.field("title").write_to(&mut contact.title);
    input.field("locale").write_to(&mut contact.locale);
    Ok(())
}

fn check_email(email: &Input) -> Checked {
    let address = email.as_str().unwrap_or_default();
    let well_formed = !address.contains(char::is_whitespace)
        && address.rsplit_once('@').is_some_and(|(who, at)| !who.is_empty() && at.contains('.'));
    email.refuse_if(!well_formed, Code::Invalid, "Email is missing or invalid.")
}

fn company_with_room<'a>(shop: &Shop, company: &Input<'a>) -> Checked<&'a str> {
    let id = company.id_in(&shop.companies)?;
    let is_full = shop.companies[id].contact_ids.len() >= MOST_PER_COMPANY;
    company.refuse_if(is_full, Code::LimitReached, "The company has too many contacts.")?;
    Ok(id)
}
