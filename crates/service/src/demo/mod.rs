//! Invented companies and activity, to explore the panels with. Every address is under `.example`.

mod back_office;
mod form;
mod orders;
mod records;

use std::time::Duration;

use accounts::{
    companies::locations,
    memberships::{self, Initiator, RoleAssignment},
    shop,
};
use anyhow::anyhow;
use db::update;
use domain::{Email, Role, Timestamp};
use entity::{
    company::{self, Status},
    event::{Kind, Outcome},
    registration::Stage,
    user,
};
use platform::{Error, Operator, Permission, Portal, Result, Rule, Scope, Tx};
use sea_orm::{EntityTrait, SelectExt};

use self::records::{application, person, record};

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

/// Fills an empty portal with demo data, and returns a company admin's address to sign in with.
/// Creates no owner, because there must be no default account.
pub async fn fill(portal: &Portal) -> Result<Email> {
    if shop::connected(portal).is_some() {
        return Err(Error::Conflict(Rule::Connected));
    }
    let mut tx = portal.write(&Operator, Permission::FillDemo, Scope::Portal).await?;
    if user::Entity::find().exists(&tx.db).await? {
        return Err(Error::Conflict(Rule::PortalInUse));
    }
    let (now, established) = (tx.now, COMPANIES.len() - STILL_REGISTERING.len());
    let reps = Box::pin(back_office::begin(&mut tx, now)).await?;
    let mut people: Vec<user::Model> = Vec::new();
    for (index, details) in COMPANIES.into_iter().enumerate() {
        tx.now =
            Timestamp::start_of_day(now.day() - 2 * DAYS) + Duration::from_hours(61 * index as u64);
        // The company that the demo opens with is older than its orders.
        if index == 0 {
            tx.now = now - Duration::from_hours(24 * 190);
        }
        let stage =
            index.checked_sub(established).and_then(|index| STILL_REGISTERING.get(index)).copied();
        let contact = person(&tx, details[0], index * 5, stage != Some(Stage::Pending)).await?;
        let application = application(details, &contact)?;
        let filed =
            applications::file(&tx, contact.id, application, stage.unwrap_or(Stage::Confirmed))
                .await?;
        let filed = if stage == Some(Stage::Pending) {
            filed
        } else {
            back_office::confirmed(&tx, filed, None).await?
        };
        if stage.is_some() {
            continue;
        }
        let company = applications::establish(&tx, filed).await?;
        record(&tx, Kind::Verification, Outcome::Succeeded, &contact, Some(&company)).await?;
        let locations: Vec<_> =
            locations::all(&tx.db, company.id).await?.iter().map(|location| location.id).collect();
        let mut assignment = RoleAssignment::new(Role::LocationAdmin, locations);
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
                company::Model {
                    status: Status::Suspended,
                    suspension_reason: Some("Two invoices are overdue".to_owned()),
                    ..company.clone()
                },
            )
            .await?;
        }
    }
    Box::pin(back_office::finish(&mut tx, now, &reps)).await?;
    form::fill(&tx).await?;
    Box::pin(orders::fill(&tx, now)).await?;
    activity(&mut tx, now, &people).await?;
    tx.commit().await?;
    Ok(people
        .into_iter()
        .find_map(|it| it.email)
        .ok_or_else(|| anyhow!("the demo has no people"))?)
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
