//! Setting companies' metafields: all of them, or none.

use serde_json::json;

use super::{
    Outcome,
    input::{Code, Input},
};
use crate::{shop::Shop, views};

const MOST_AT_ONCE: usize = 25;

pub fn set(shop: &mut Shop, arguments: &Input) -> Outcome {
    let all = arguments.field("metafields");
    all.refuse_if(
        all.items().len() > MOST_AT_ONCE,
        Code::LessThanOrEqualTo,
        "At most 25 metafields can be set at once.",
    )?;
    let mut checked = Vec::new();
    for input in all.items() {
        let [owner, namespace, key, kind, value, digest] =
            ["ownerId", "namespace", "key", "type", "value", "compareDigest"]
                .map(|name| input.field(name));
        let id = owner.text().filter(|id| shop.companies.contains_key(id));
        let id = id.ok_or_else(|| owner.error(Code::InvalidValue, "Owner does not exist."))?;
        let text = value.text().ok_or_else(|| value.error(Code::Blank, "Value can't be blank."))?;
        key.refuse_if(
            key.as_str().is_none_or(|it| it.len() < 2),
            Code::TooShort,
            "Key is too short.",
        )?;
        value.refuse_if(
            !fits(kind.as_str().unwrap_or_default(), &text),
            Code::InvalidValue,
            "Value does not fit its type.",
        )?;
        let name =
            format!("{}.{}", namespace.as_str().unwrap_or("app"), key.as_str().unwrap_or_default());
        // A null digest asks that there is no value yet, and a missing one asks nothing.
        let held = shop.companies[&id].metafields.get(&name).map(|it| views::digest(it));
        digest.refuse_if(
            digest.is_sent() && digest.text() != held,
            Code::StaleObject,
            "The metafield has been modified since it was loaded.",
        )?;
        checked.push((id, name, text));
    }
    for (id, name, text) in checked {
        shop.company_mut(&id).metafields.insert(name, text);
    }
    Ok(json!({}))
}

fn fits(kind: &str, value: &str) -> bool {
    let is_date = value.split('T').next().unwrap().split('-').map(str::len).eq([4, 2, 2]);
    match kind {
        "single_line_text_field" => !value.contains('\n'),
        "multi_line_text_field" => true,
        "number_decimal" => value.parse::<f64>().is_ok_and(|it| it.abs() < 1e13),
        "date" | "date_time" => is_date && value.contains('T') == (kind == "date_time"),
        "url" => reqwest::Url::parse(value).is_ok(),
        "boolean" => matches!(value, "true" | "false"),
        "list.single_line_text_field" => serde_json::from_str::<Vec<String>>(value).is_ok(),
        _ => false,
    }
}
