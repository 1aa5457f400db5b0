use serde_json::{Value, json};
use utoipa::PartialSchema;

use super::{Choices, Input, Optional, Required, Validator, WrongShape};
use crate::{Fields, Name, Problem};

input! {
    struct Place {
        city: Required<Name>,
    }
}

input! {
    /// An order.
    struct Order {
        /// Its number.
        code: Required<String>,
        note: Optional<Name>,
        tags: Choices,
        shipping: Place,
    }
}

fn from_json(body: &Value) -> Result<Order, WrongShape> {
    Order::from_json(body.as_object().unwrap())
}

#[test]
fn a_form_and_json_parse_into_the_same_input() {
    let form = [("code", "007"), ("tags.a", "on"), ("tags.b", "on"), ("shipping_city", " Oslo ")];
    let flat = json!({"code": "007", "tags": ["a", "b"], "shipping_city": "Oslo"});
    let nested =
        json!({"code": 7, "tags": ["a", "b"], "shipping": {"city": "Oslo"}, "other": [{}]});
    let from_form = Fields::from_iter(form).parse::<Order>();
    for order in [from_form, from_json(&flat).unwrap(), from_json(&nested).unwrap()] {
        assert_eq!(order.code.zero_padded(3), "007");
        assert_eq!(order.tags.0, ["a", "b"]);
        assert_eq!(order.shipping.city.text(), "Oslo");
    }
}

#[test]
fn null_differs_from_an_absent_field() {
    let [absent, null] = [json!({}), json!({"note": null})].map(|it| from_json(&it).unwrap().note);
    assert!(absent.is_absent() && !null.is_absent());
    assert!(!absent.is_given() && !null.is_given());
}

#[test]
fn an_error_names_the_field_as_it_was_sent() {
    for (body, name) in [(json!({}), "shipping_city"), (json!({"shipping": {}}), "shipping.city")] {
        let mut validator = Validator::default();
        let city = validator.parse(&from_json(&body).unwrap().shipping.city, Name::parse);
        assert_eq!(validator.finish(city).unwrap_err().problem(name), Some(&Problem::Missing));
    }
    for (body, name) in [
        (json!({"note": ["a"]}), "note"),
        (json!({"tags": [[]]}), "tags"),
        (json!({"shipping": {"city": {}}}), "shipping.city"),
    ] {
        assert_eq!(from_json(&body).unwrap_err().field, name);
    }
}

#[test]
fn debug_output_hides_the_values() {
    let order = from_json(&json!({"code": "314159"})).unwrap();
    assert!(!format!("{order:?}").contains("314159"));
}

#[test]
fn the_schema_follows_the_struct() {
    let expected = json!({
        "type": "object",
        "description": "An order.",
        "required": ["code", "shipping_city"],
        "properties": {
            "code": {"type": "string", "description": "Its number."},
            "note": {"type": ["string", "null"]},
            "tags": {"type": "array", "items": {"type": "string"}},
            "shipping_city": {"type": "string"},
        },
    });
    assert_eq!(serde_json::to_value(Order::schema()).unwrap(), expected);
}
