//! What makes an address acceptable, and putting one on a location.

use serde_json::json;

use super::{
    Outcome,
    input::{Checked, Code, Input},
};
use crate::{Address, shop::Shop, views};

/// The address keeps its id, and each field that is left out.
pub fn assign(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("locationId").id_in(&shop.locations)?;
    let types = arguments.field("addressTypes");
    let kinds: Vec<_> = types.items().iter().filter_map(Input::as_str).collect();
    let each_once = matches!(kinds[..], [_] | ["BILLING", "SHIPPING"] | ["SHIPPING", "BILLING"]);
    types.refuse_if(!each_once, Code::InvalidInput, "Name one or both types, once each.")?;
    let location = &shop.locations[id].location;
    let held = |kind| if kind == "BILLING" { &location.billing } else { &location.shipping };
    let input = arguments.field("address");
    let addresses = (kinds.into_iter())
        .map(|kind| Ok((kind, read(shop, &input, held(kind).clone().unwrap_or_default())?)))
        .collect::<Checked<Vec<_>>>()?;

    let row = shop.location_mut(id);
    let mut assigned = Vec::new();
    // Backwards, to catch a caller that pairs the answer with `addressTypes` by position.
    for (kind, address) in addresses.into_iter().rev() {
        let (address_id, slot) = match kind {
            "BILLING" => (&row.billing_address_id, &mut row.location.billing),
            _ => (&row.shipping_address_id, &mut row.location.shipping),
        };
        assigned.push(views::address(address_id, slot.insert(address)));
    }
    shop.announce_location("update", id);
    Ok(json!({ "addresses": assigned }))
}

pub fn read(shop: &Shop, input: &Input, mut address: Address) -> Checked<Address> {
    input.check_not_empty(Code::NoInput)?;
    let refuse = |name, message, is_wrong: &dyn Fn(Option<&str>) -> bool| {
        let field = input.field(name);
        field.refuse_if(is_wrong(field.as_str()), Code::Invalid, message)
    };
    for name in input.sent_fields() {
        refuse(name, "HTML is not allowed.", &|_| input.field(name).has_html())?;
        refuse(name, "Emoji are not allowed.", &|text| text.is_some_and(has_emoji))?;
    }
    for name in ["firstName", "lastName"] {
        refuse(name, "A name cannot hold a URL.", &|text| {
            text.is_some_and(|it| it.contains("://"))
        })?;
    }
    let is_in_us = input.field("countryCode").as_str() == Some("US");
    let has_letters = |zip: &str| zip.contains(char::is_alphabetic);
    refuse("zip", "Zip is invalid.", &|zip| is_in_us && zip.is_some_and(has_letters))?;
    refuse("address1", "Address is missing.", &|line| line.is_none_or(|it| it.trim().is_empty()))?;
    refuse("countryCode", "Country is invalid.", &|code| code.is_none_or(|code| code == "ZZ"))?;
    refuse("zoneCode", "Zone is invalid.", &|code| code.is_some_and(|code| !is_zone(code)))?;
    refuse("zip", "Zip is invalid.", &|zip| zip.is_some_and(|zip| !is_zip(shop, zip)))?;
    input.field("phone").check_phone()?;

    for (name, held) in [
        ("firstName", &mut address.first_name),
        ("lastName", &mut address.last_name),
        ("recipient", &mut address.recipient),
        ("phone", &mut address.phone),
        ("address1", &mut address.address1),
        ("address2", &mut address.address2),
        ("city", &mut address.city),
        ("zip", &mut address.zip),
        ("zoneCode", &mut address.zone_code),
        ("countryCode", &mut address.country_code),
    ] {
        // Assumed from the inputs that are known to refuse nulls: one may only clear a value.
        if held.is_none() {
            input.field(name).check_not_null()?;
        }
        input.field(name).write_to(held);
    }
    Ok(address)
}

fn has_emoji(text: &str) -> bool {
    text.chars().any(|letter| {
        matches!(u32::from(letter), 0x2600..=0x27BF | 0x2B00..=0x2BFF | 0xFE0F | 0x1_F000..=0x1_FAFF)
    })
}

fn is_zone(code: &str) -> bool {
    (1..=6).contains(&code.len())
        && code != "ZZ"
        && code.chars().all(|letter| matches!(letter, 'A'..='Z' | '0'..='9' | '-'))
}

fn is_zip(shop: &Shop, zip: &str) -> bool {
    zip.chars().all(|letter| letter.is_ascii_alphanumeric() || matches!(letter, ' ' | '-'))
        && !shop.refused_zips.iter().any(|refused| refused == zip)
}
