use domain::{Fields, Validator, address::Country, postal_address::Address};
use proptest::{
    prelude::*,
    sample::{Index, select},
};

use super::{
    check,
    typing::{full_width, noise, padding, slip},
};

fn country(code: &str) -> &'static Country {
    Country::find(code).unwrap()
}

/// A country's code, and its example of a postal code.
fn example() -> impl Strategy<Value = (&'static str, &'static str)> {
    let all = Country::all().iter().filter_map(|it| Some((it.code(), it.postal_example()?)));
    select(all.collect::<Vec<_>>())
}

/// Ways to retype text that leave its meaning alone.
fn retyped(text: &str, [capitals, wide]: [bool; 2]) -> String {
    let text = if capitals { text.to_ascii_uppercase() } else { text.to_ascii_lowercase() };
    if wide { full_width(&text) } else { text }
}

fn read(fields: &Fields) -> Option<Address> {
    let mut reader = Validator::default();
    let address = Address::read(&mut reader, &fields.parse());
    reader.finish(address).ok()
}

#[test]
fn every_spelling_of_a_postal_code_is_the_same_code() {
    let separator = select(vec!["", " ", "  ", "-", " \u{2013} "]);
    let cases = (example(), separator, any::<[bool; 2]>(), padding());
    check(&cases, |((code, example), separator, habits, padding)| {
        let typed = retyped(&example.replace([' ', '-'], separator), habits);
        let normal = country(code).postal_code(&format!("{padding}{typed}{padding}"), None);
        assert_eq!(normal.unwrap().as_deref(), Some(example));
    });
}

#[test]
fn an_accepted_postal_code_is_plain_and_reads_back_the_same() {
    let inserted = prop_oneof!["[0-9a-z -]{0,2}", noise(2)];
    let cases =
        (example(), slip(inserted)).prop_filter_map("refused", |((code, example), slip)| {
            let normal = country(code).postal_code(&slip.apply(example), None);
            normal.ok().flatten().map(|normal| (code, normal))
        });
    check(&cases, |(code, normal)| {
        assert!(normal.chars().all(|c| matches!(c, 'A'..='Z' | '0'..='9' | ' ' | '-')));
        assert_eq!(country(code).postal_code(&normal, None), Ok(Some(normal)));
    });
}

#[test]
fn every_spelling_of_a_province_is_the_same_province() {
    let provinces = Country::all().iter().flat_map(|country| {
        country.provinces().iter().map(move |it| (country.code(), it.code(), it.name()))
    });
    let separator = select(vec!["", " ", "-", ". "]);
    let cases = (select(provinces.collect::<Vec<_>>()), separator, any::<[bool; 2]>());
    check(&cases, |((country_code, code, name), separator, habits)| {
        for spelling in [code, name] {
            let typed = retyped(&spelling.replace([' ', '-'], separator), habits);
            assert_eq!(country(country_code).province(&typed).unwrap().unwrap().code(), code);
        }
    });
}

#[test]
fn an_accepted_address_has_no_control_character_and_survives_its_own_form() {
    let lines = prop::array::uniform4(noise(6));
    let cases = (example(), any::<Index>(), lines).prop_filter_map(
        "refused",
        |((code, postal_code), province, [first_name, last_name, street, city])| {
            let provinces = country(code).provinces();
            let province = if provinces.is_empty() { "" } else { province.get(provinces).name() };
            read(&testkit::fields([
                ("first_name", first_name.as_str()),
                ("last_name", last_name.as_str()),
                ("address_1", street.as_str()),
                ("city", city.as_str()),
                ("country_code", code),
                ("province", province),
                ("postal_code", postal_code),
            ]))
        },
    );
    check(&cases, |address| {
        let mut form = Fields::default();
        address.write("", &mut form);
        for name in ["first_name", "last_name", "address_1", "city"] {
            assert!(!form.get(name).is_empty() || name == "last_name");
            assert!(!form.get(name).contains(char::is_control));
        }
        assert_eq!(read(&form), Some(address));
    });
}
