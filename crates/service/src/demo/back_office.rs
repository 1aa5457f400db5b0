//! What the back office has to show: staff, account details, a large customer, and half a year of
//! applications.

use std::{mem, time::Duration};

use accounts::{
    companies::record,
    memberships::{self, Initiator, RoleAssignment},
    users,
};
use db::{insert, update};
use domain::{Email, Name, Role, StaffRole, Tags, Timestamp, UserKind};
use entity::{
    ApiKeyId, NoteId, api_key, company,
    company::Origin,
    event::{Kind, Outcome},
    location, note, registration,
    registration::Stage,
    user,
};
use platform::{Result, Tx, events::Event, secrets::Token};
use sea_orm::{EntityTrait, QueryOrder};

use super::records::{NUMBERED_FROM, application, name, person};

const DAY: Duration = Duration::from_hours(24);

const STAFF: [(&str, &str, StaffRole); 4] = [
    ("Mika", "Manager", StaffRole::Manager),
    ("Rae", "North", StaffRole::Rep),
    ("Remy", "South", StaffRole::Rep),
    ("Sasha", "Support", StaffRole::Support),
];
const TAGS: [&str; 4] = ["Key account", "Retail", "Export, Retail", ""];

/// Street, city, country, province and postal code.
const PLACES: [[&str; 5]; 4] = [
    ["3 Quay Street", "Leeds", "GB", "", "LS1 4AP"],
    ["Am Markt 2", "Bremen", "DE", "", "28195"],
    ["8 Rue des Halles", "Lyon", "FR", "", "69002"],
    ["15 Pine Street", "Seattle", "US", "WA", "98101"],
];
const TRADES: [&str; 6] =
    ["Bakery", "Garden Centre", "Bookshop", "Cycle Works", "Tea Rooms", "Hardware"];
const HOTELS: usize = 40;
const PEOPLE_AT_A_HOTEL: usize = 3;

/// Creates the staff and the oldest companies, and returns the reps.
pub(super) async fn begin(tx: &mut Tx<'_>, now: Timestamp) -> Result<Vec<user::Model>> {
    tx.now = now - DAY * 200;
    let reps = staff(tx).await?;
    hotel_group(tx).await?;
    past_applications(tx, now).await?;
    Ok(reps)
}

/// Gives every company its account details and a note, and adds an API key.
pub(super) async fn finish(tx: &mut Tx<'_>, now: Timestamp, reps: &[user::Model]) -> Result<()> {
    tx.now = now - DAY;
    let companies = company::Entity::find().order_by_asc(company::Column::Id).all(&tx.db).await?;
    for ((number, company), (rep, tags)) in
        (10_001..).zip(companies).zip(reps.iter().cycle().zip(TAGS.into_iter().cycle()))
    {
        let filed = company::Model {
            account_number: Name::parse(&format!("C-{number}")).ok(),
            tags: Tags::parse([tags]).unwrap_or_default(),
            rep_id: Some(rep.id),
            activated_at: (number % 5 != 0).then(|| company.created_at + DAY),
            ..company.clone()
        };
        update(&tx.db, &company, filed.rekeyed()).await?;
        let text = "Prefers deliveries before noon. Agreed to review the terms after the summer."
            .to_owned();
        insert(
            &tx.db,
            note::Model {
                id: NoteId::generate(),
                company_id: company.id,
                author_id: Some(rep.id),
                api_key_id: None,
                text,
                created_at: tx.now,
            },
        )
        .await?;
        timeline(tx, &company, rep).await?;
    }
    // Its secret is dropped, so it opens nothing.
    let key = api_key::Model {
        id: ApiKeyId::generate(),
        name: name("Example ERP")?,
        role: StaffRole::Manager,
        rep_id: None,
        secret_hash: Token::generate_api_key().hash(),
        requests_per_minute: accounts::api_keys::DEFAULT_REQUESTS_PER_MINUTE.cast_signed(),
        created_at: tx.now,
        expires_at: Some(now + DAY * 90),
        last_used_at: Some(tx.now),
        revoked_at: None,
    };
    Ok(insert(&tx.db, key).await?)
}

/// Marks the registration as confirmed by its applicant now, and as decided after `wait`.
pub(super) async fn confirmed(
    tx: &Tx<'_>,
    before: registration::Model,
    wait: Option<Duration>,
) -> Result<registration::Model> {
    let after = registration::Model {
        verified_at: Some(tx.now),
        decided_at: wait.map(|wait| tx.now + wait),
        ..before.clone()
    };
    update(&tx.db, &before, after.clone()).await?;
    Ok(after)
}

async fn timeline(tx: &mut Tx<'_>, company: &company::Model, rep: &user::Model) -> Result<()> {
    let event = |kind| Event::new(kind).within(company.id);
    let now = mem::replace(&mut tx.now, company.created_at);
    tx.record(event(Kind::CompanyCreated).noting(&company.name), Outcome::Succeeded).await?;
    tx.now = now;
    tx.record(event(Kind::RepChanged).about(rep), Outcome::Succeeded).await?;
    tx.record(event(Kind::NoteAdded), Outcome::Succeeded).await
}

/// Returns the reps.
async fn staff(tx: &Tx<'_>) -> Result<Vec<user::Model>> {
    let mut reps = Vec::new();
    for (first, last, role) in STAFF {
        let draft = users::draft(
            UserKind::Admin,
            Email::parse(&format!("{first}@merchant.example")).ok(),
            tx.now,
        );
        let user = user::Model {
            first_name: Some(name(first)?),
            last_name: Some(name(last)?),
            staff_role: Some(role),
            verified_at: Some(tx.now),
            ..draft
        };
        let user = users::add(tx, user).await?;
        reps.extend((role == StaffRole::Rep).then_some(user));
    }
    Ok(reps)
}

async fn hotel_group(tx: &Tx<'_>) -> Result<()> {
    const NAME: &str = "Meridian Hotel Group";
    let company = record::add(tx, name(NAME)?, Origin::Import).await?;
    let (boss, mut billing) = (person(tx, NAME, 0, true).await?, None);
    let everywhere = RoleAssignment {
        has_all_locations: true,
        ..RoleAssignment::new(Role::CompanyAdmin, Vec::new())
    };
    for (hotel, [street, city, country, province, postal_code]) in
        PLACES.into_iter().cycle().take(HOTELS).enumerate()
    {
        let address =
            application([NAME, street, city, country, province, postal_code, "net-30"], &boss)?
                .shipping;
        let location = location::Model {
            name: name(&format!("Meridian {city} {}", hotel / PLACES.len() + 1))?,
            billing_address: Some(billing.get_or_insert_with(|| address.clone()).clone()),
            shipping_address: Some(address),
            payment_terms_id: Some("net-30".to_owned()),
            ..record::blank_location(&company, tx.now)
        };
        insert(&tx.db, location.clone().rekeyed()).await?;
        for colleague in 0..PEOPLE_AT_A_HOTEL {
            let user =
                person(tx, NAME, NUMBERED_FROM + hotel * PEOPLE_AT_A_HOTEL + colleague, true)
                    .await?;
            let role = if colleague == 0 { Role::LocationAdmin } else { Role::Buyer };
            memberships::assign(
                tx,
                Initiator::Invitee,
                company.id,
                &user,
                &RoleAssignment::new(role, vec![location.id]),
            )
            .await?;
        }
    }
    memberships::assign(tx, Initiator::Founder, company.id, &boss, &everywhere).await?;
    Ok(update(&tx.db, &company, company::Model { billing_address: billing, ..company.clone() })
        .await?)
}

async fn past_applications(tx: &mut Tx<'_>, now: Timestamp) -> Result<()> {
    let firms = TRADES.into_iter().flat_map(|trade| PLACES.map(|place| (trade, place)));
    for (number, (trade, [street, city, country, province, postal_code])) in (0_u32..).zip(firms) {
        // Closer together towards the present, as in a growing business.
        tx.now = now - DAY * (190 - (number * 1000).isqrt());
        let (firm, is_rejected) = (format!("{city} {trade}"), number % 5 == 3);
        let contact = person(tx, &firm, NUMBERED_FROM + number as usize, true).await?;
        let application =
            application([&firm, street, city, country, province, postal_code, "net-30"], &contact)?;
        let filed = applications::file(
            tx,
            contact.id,
            application,
            if is_rejected { Stage::Rejected } else { Stage::Confirmed },
        )
        .await?;
        let filed =
            confirmed(tx, filed, Some(Duration::from_hours((3 + number * 7 % 40).into()))).await?;
        if !is_rejected {
            applications::establish(tx, filed).await?;
        }
    }
    Ok(())
}
