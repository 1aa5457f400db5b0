//! Inventing a person, an application and an event.

use std::net::Ipv4Addr;

use accounts::users;
use anyhow::anyhow;
use domain::{
    Date, Email, Fields, Language, Name, Timestamp, UserKind, Validator,
    application_form::{ApplicationForm, Context},
    registration::Application,
};
use entity::{
    company::{self},
    event::{Channel, Kind, Method, Outcome},
    user,
};
use platform::{Caller, Result, Tx, events::Event};

/// From here on a person's number is part of their address, because the names repeat.
pub(super) const NUMBERED_FROM: usize = 100;
const FIRST_NAMES: [&str; 7] = ["Alex", "Noor", "Émile", "Yuki", "Sam", "Inés", "Kai"];
const LAST_NAMES: [&str; 5] = ["Example", "Sample", "Muster", "Demo", "Specimen"];

pub(super) async fn person(
    tx: &Tx<'_>,
    company: &str,
    number: usize,
    is_verified: bool,
) -> Result<user::Model> {
    let pick =
        |names: &[&'static str], n: usize| names.get(n % names.len()).copied().unwrap_or_default();
    let (first, last) = (pick(&FIRST_NAMES, number), pick(&LAST_NAMES, number + number / 5));
    let domain = domain::search_key(company.split(' ').next().unwrap_or_default());
    let serial = if number < NUMBERED_FROM { String::new() } else { number.to_string() };
    let email = Email::parse(&format!("{}{serial}@{domain}.example", domain::search_key(first)))
        .map_err(|problem| anyhow!("{problem:?}"))?;
    let user = user::Model {
        first_name: Name::parse(first).ok(),
        last_name: Name::parse(last).ok(),
        is_placeholder: !is_verified,
        verified_at: is_verified.then_some(tx.now),
        ..users::draft(UserKind::Company, Some(email), tx.now)
    };
    users::add(tx, user).await
}

pub(super) fn application(
    [name, street, city, country, province, postal_code, terms]: [&str; 7],
    contact: &user::Model,
) -> Result<Application> {
    let [first, last] = [&contact.first_name, &contact.last_name]
        .map(|name| name.as_ref().map_or("", Name::as_str));
    let fields = Fields::from_iter([
        ("company_name", name),
        ("location_name", "Head office"),
        ("shipping_first_name", first),
        ("shipping_last_name", last),
        ("shipping_address_1", street),
        ("shipping_city", city),
        ("shipping_country_code", country),
        ("shipping_province", province),
        ("shipping_postal_code", postal_code),
        (domain::SAME_AS_SHIPPING, "true"),
        ("first_name", first),
        ("last_name", last),
        ("email", &contact.handle()),
        ("payment_terms_id", terms),
    ]);
    let mut validator = Validator::default();
    let context = Context {
        language: Language::EN,
        now: Timestamp::EPOCH,
        today: Date::from_day(0),
        attachment: &|_| None,
    };
    let (form, terms) = (ApplicationForm::default(), |id: &str| Some(id.to_owned()));
    let application = Application::read(&mut validator, &fields.parse(), &form, &context, terms);
    Ok(validator.finish(application)?)
}

pub(super) async fn record(
    tx: &Tx<'_>,
    kind: Kind,
    outcome: Outcome,
    user: &user::Model,
    company: Option<&company::Model>,
) -> Result<()> {
    let (system, visitor) = (
        Caller::SYSTEM,
        Caller::remote(Channel::Web, Ipv4Addr::new(192, 0, 2, 1).into(), Some("Demo")),
    );
    let event = match company {
        _ if kind == Kind::Mail => Event::new(kind).caused_by(system).noting(&"login-code"),
        Some(company) => Event::new(kind).caused_by(visitor).within(company.id),
        None => Event::new(kind).caused_by(visitor).by(Method::EmailCode),
    };
    tx.record(event.about(user), outcome).await
}

pub(super) fn name(text: &str) -> Result<Name> {
    Ok(Name::parse(text).map_err(|problem| anyhow!("{problem:?}"))?)
}
