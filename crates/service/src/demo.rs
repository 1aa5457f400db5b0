//! Invented companies and activity, to explore the panels with. Every address is under `.example`.

use std::{net::Ipv4Addr, time::Duration};

use accounts::{
    companies::locations,
    memberships::{self, Initiator, RoleAssignment},
    shop, users,
};
use anyhow::anyhow;
use db::update;
use domain::{
    Email, Fields, Name, Role, Timestamp, UserKind, Validator, registration::Application,
};
use entity::{
    company::{self, Status},
    event::{Channel, Kind, Method, Outcome},
    registration::Stage,
    user,
};
use platform::{
    Caller, Error, Operator, Permission, Portal, Result, Rule, Scope, Tx, events::Event,
};
use sea_orm::{EntityTrait, SelectExt};

const DAYS: i64 = 14;

/// Name, street, city, country, province, postal code, payment terms.
const COMPANIES: [[&str; 7]; 10] = [
    ["Harbour Lantern Supply", "12 Dock Road", "Bristol", "GB", "", "BS1 4RW", "net-30"],
    ["Juniper & Slate", "480 Alder Street", "Portland", "US", "OR", "97205", "net-45"],
    ["Épicerie du Cap", "25 Rue du Port", "Québec", "CA", "QC", "G1K 4A7", "net-15"],
    ["Nordlicht Werkzeug", "Hafenstraße 8", "Hamburg", "DE", "", "20359", "net-60"],
    ["Kiso Paper Works", "1-2-3 Marunouchi", "Chiyoda", "JP", "JP-13", "100-0005", "net-30"],
    ["Saltbush Provisions", "7 Wattle Lane", "Fremantle", "AU", "WA", "6160", "receipt"],
    ["Tulp & Tegel", "Kanaalweg 40", "Utrecht", "NL", "", "3526 KM", "net-7"],
    ["Copperleaf Outfitters", "90 Mesa Drive", "Tucson", "US", "AZ", "85701", "net-30"],
    ["Olivar del Sur", "Calle Sierpes 5", "Sevilla", "ES", "SE", "41004", "fulfilment"],
    ["Fjordline Textiles", "Bryggen 3", "Bergen", "NO", "", "5003", "net-90"],
];
/// The last companies of the list stay registrations, at these stages.
const STILL_REGISTERING: [Stage; 3] = [Stage::AwaitingApproval, Stage::Pending, Stage::Pending];
const FIRST_NAMES: [&str; 7] = ["Alex", "Noor", "Émile", "Yuki", "Sam", "Inés", "Kai"];
const LAST_NAMES: [&str; 5] = ["Example", "Sample", "Muster", "Demo", "Specimen"];

/// Fills an empty portal with demo data, and returns a company admin's address to sign in with.
/// Creates no portal admin, because there must be no default account.
pub async fn fill(portal: &Portal) -> Result<Email> {
    if shop::connected(portal).is_some() {
        return Err(Error::Conflict(Rule::Connected));
    }
    let mut tx = portal.write(&Operator, Permission::FillDemo, Scope::Portal).await?;
    if user::Entity::find().exists(&tx.db).await? {
        return Err(Error::Conflict(Rule::PortalInUse));
    }
    let (now, established) = (tx.now, COMPANIES.len() - STILL_REGISTERING.len());
    let mut people: Vec<user::Model> = Vec::new();
    for (index, details) in COMPANIES.into_iter().enumerate() {
        tx.now =
            Timestamp::start_of_day(now.day() - 2 * DAYS) + Duration::from_hours(61 * index as u64);
        let stage =
            index.checked_sub(established).and_then(|index| STILL_REGISTERING.get(index)).copied();
        let contact = person(&tx, details[0], index * 5, stage != Some(Stage::Pending)).await?;
        let application = application(details, &contact)?;
        let filed =
            applications::file(&tx, contact.id, application, stage.unwrap_or(Stage::Confirmed))
                .await?;
        if stage.is_some() {
            continue;
        }
        let company = applications::establish(&tx, filed).await?;
        record(&tx, Kind::Verification, Outcome::Succeeded, &contact, Some(&company)).await?;
        let locations: Vec<_> =
            locations::all(&tx.db, company.id).await?.iter().map(|location| location.id).collect();
        let mut assignment = RoleAssignment { role: Role::LocationAdmin, locations };
        if let Some(first) = people.first().filter(|_| index == 1) {
            memberships::assign(&tx, Initiator::Invitee, company.id, first, &assignment).await?;
        }
        people.push(contact);
        for colleague in 1..=1 + index % 4 {
            let user = person(&tx, details[0], index * 5 + colleague, true).await?;
            memberships::assign(&tx, Initiator::Invitee, company.id, &user, &assignment).await?;
            record(&tx, Kind::InvitationAccepted, Outcome::Succeeded, &user, Some(&company))
                .await?;
            assignment.role = Role::Buyer;
            people.push(user);
        }
        if index + 1 == established {
            update(
                &tx.db,
                &company,
                company::Model { status: Status::Suspended, ..company.clone() },
            )
            .await?;
        }
    }
    activity(&mut tx, now, &people).await?;
    tx.commit().await?;
    Ok(people
        .into_iter()
        .find_map(|it| it.email)
        .ok_or_else(|| anyhow!("the demo has no people"))?)
}

async fn person(
    tx: &Tx<'_>,
    company: &str,
    number: usize,
    is_verified: bool,
) -> Result<user::Model> {
    let pick =
        |names: &[&'static str], n: usize| names.get(n % names.len()).copied().unwrap_or_default();
    let (first, last) = (pick(&FIRST_NAMES, number), pick(&LAST_NAMES, number + number / 5));
    let domain = domain::search_key(company.split(' ').next().unwrap_or_default());
    let email = Email::parse(&format!("{}@{domain}.example", domain::search_key(first)))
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

fn application(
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
    let application = Application::read(&mut validator, &fields.parse(), |_| true);
    Ok(validator.finish(application)?)
}

/// Two weeks of logins, up to `now`, with the odd wrong code and bounced mail.
async fn activity(tx: &mut Tx<'_>, now: Timestamp, people: &[user::Model]) -> Result<()> {
    let mut turns = people.iter().cycle().zip(1_u64..);
    for day in now.day() - DAYS + 1..=now.day() {
        let logins = 4 + day.unsigned_abs() * 7 % 11;
        for (hour, (user, turn)) in (0..logins).zip(turns.by_ref()) {
            tx.now =
                now.min(Timestamp::start_of_day(day) + Duration::from_mins(hour * 83 + turn % 41));
            record(tx, Kind::CodeRequest, Outcome::Succeeded, user, None).await?;
            if turn % 37 == 0 {
                record(tx, Kind::Mail, Outcome::Failed, user, None).await?;
                continue;
            }
            record(tx, Kind::Mail, Outcome::Succeeded, user, None).await?;
            if turn % 6 == 0 {
                record(tx, Kind::Login, Outcome::WrongCode, user, None).await?;
            }
            record(tx, Kind::Login, Outcome::Succeeded, user, None).await?;
        }
    }
    Ok(())
}

async fn record(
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
