//! Every company's members, in the columns that an import reads.

use std::{collections::HashMap, io::Write};

use accounts::companies;
use db::{BATCH, rows_after};
use domain::UserKind;
use entity::{LocationId, UserId, location, location_assignment as assignment, user};
use platform::{Portal, Result, spreadsheet};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

const HEADER: [&str; 7] =
    ["email", "first_name", "last_name", "company", "role", "location", "mobile_number"];

/// Writes one row for each user, company and location, sorted by e-mail address. It is for the
/// command line and checks no permission.
pub async fn users(portal: &Portal, out: &mut impl Write) -> Result<()> {
    out.write_all(&spreadsheet::write([HEADER.map(str::to_owned)])?)
        .map_err(anyhow::Error::from)?;

    let locations = location::Entity::find().all(portal.reader()).await?;
    let locations: HashMap<LocationId, String> =
        locations.into_iter().map(|it| (it.id, it.name.to_string())).collect();
    let mut after = None;
    loop {
        let users = user::Entity::find()
            .filter(user::Column::Kind.eq(UserKind::Company))
            .filter(user::Column::DeletedAt.is_null())
            // An import could not read a row without an address.
            .filter(user::Column::Email.is_not_null());
        let users = rows_after(users, user::Column::Email, after, BATCH as u64)
            .all(portal.reader())
            .await?;
        let Some(last) = users.last() else { return Ok(()) };
        after = last.email.clone();
        out.write_all(&spreadsheet::write(rows(portal, &users, &locations).await?)?)
            .map_err(anyhow::Error::from)?;
    }
}

async fn rows(
    portal: &Portal,
    users: &[user::Model],
    locations: &HashMap<LocationId, String>,
) -> Result<Vec<[String; 7]>> {
    let ids: Vec<UserId> = users.iter().map(|user| user.id).collect();
    let memberships = companies::memberships(portal, &ids).await?;
    let assignments = assignment::Entity::find()
        .filter(assignment::Column::UserId.is_in(ids))
        .order_by_asc(assignment::Column::LocationId)
        .all(portal.reader())
        .await?;

    let mut rows = Vec::new();
    for user in users {
        let text =
            |value: Option<&domain::Name>| value.map(ToString::to_string).unwrap_or_default();
        let row = |company: &str, role: &str, location: &str| {
            let (first, last) = (text(user.first_name.as_ref()), text(user.last_name.as_ref()));
            [
                &user.handle(),
                &first,
                &last,
                company,
                role,
                location,
                user.mobile().unwrap_or_default(),
            ]
            .map(str::to_owned)
        };
        for (held, company) in memberships.iter().filter(|(held, _)| held.user_id == user.id) {
            let own = assignments
                .iter()
                .filter(|it| it.user_id == user.id && it.company_id == company.id);
            let mut places: Vec<&str> =
                own.filter_map(|it| locations.get(&it.location_id)).map(String::as_str).collect();
            places.resize(places.len().max(1), "");
            rows.extend(
                places
                    .into_iter()
                    .map(|place| row(company.name.as_str(), &held.role.to_string(), place)),
            );
        }
    }
    Ok(rows)
}
