//! Every company with its locations and members.

use std::{collections::HashMap, hash::Hash, io::Write};

use accounts::{application_form, shop};
use db::rows_after;
use domain::{Fields, Name, application_form::Answers};
use entity::{
    CompanyId, LocationId, UserId,
    company::{self, Status},
    credit_limit, location, location_assignment as assignment, membership, note, user,
};
use platform::{Portal, Result, spreadsheet};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    Subject,
    columns::{AccountField, AddressField, Column, ContactField, Schema, answer_heading},
};

const COMPANIES_AT_ONCE: u64 = 200;

/// Writes one row for each location and member there, oldest company first. Archived companies are
/// left out.
pub async fn companies(portal: &Portal, out: &mut impl Write) -> Result<()> {
    let schema = Schema::load(portal, Subject::Companies).await?;
    let is_exported = |column: &Column| {
        !matches!(
            column,
            Column::Account(AccountField::Companies | AccountField::Currency)
                | Column::Address(_, AddressField::HouseNumber)
                | Column::Contact(_, ContactField::FullName)
        )
    };
    let header: Vec<String> =
        schema.columns(0).filter(is_exported).map(|it| schema.key(it)).collect();
    out.write_all(&spreadsheet::write([header.clone()])?).map_err(anyhow::Error::from)?;
    shop::fresh_capabilities(portal).await;
    let mut after = None;
    loop {
        let all = company::Entity::find().filter(company::Column::Status.ne(Status::Archived));
        let batch = rows_after(all, company::Column::Id, after, COMPANIES_AT_ONCE)
            .all(portal.reader())
            .await?;
        let Some(last) = batch.last() else { return Ok(()) };
        after = Some(last.id);
        let mut records = Records::load(portal, &batch).await?;
        for company in &batch {
            let mut write = |row: &Fields| {
                let cells = header.iter().map(|key| row.get(key).to_owned());
                Ok(out.write_all(&spreadsheet::write([cells])?).map_err(anyhow::Error::from)?)
            };
            records.write_rows(portal, company, &mut write)?;
        }
    }
}

struct Records {
    locations: HashMap<CompanyId, Vec<location::Model>>,
    members: HashMap<CompanyId, Vec<(membership::Model, user::Model)>>,
    assigned: HashMap<(CompanyId, UserId), Vec<LocationId>>,
    notes: HashMap<CompanyId, Vec<String>>,
    limits: HashMap<CompanyId, credit_limit::Model>,
    answers: HashMap<CompanyId, Answers>,
    reps: HashMap<UserId, String>,
}

impl Records {
    async fn load(portal: &Portal, companies: &[company::Model]) -> Result<Self> {
        let (db, ids) = (portal.reader(), || companies.iter().map(|it| it.id));
        let locations = location::Entity::in_use().filter(location::Column::CompanyId.is_in(ids()));
        let members = (membership::Entity::find().find_also_related(user::Entity))
            .filter(membership::Column::CompanyId.is_in(ids()))
            .filter(user::Column::DeletedAt.is_null())
            .order_by_asc(membership::Column::UserId);
        let assigned =
            assignment::Entity::find().filter(assignment::Column::CompanyId.is_in(ids()));
        let notes = note::Entity::find()
            .filter(note::Column::CompanyId.is_in(ids()))
            .order_by_asc(note::Column::Id);
        let limits =
            credit_limit::Entity::find().filter(credit_limit::Column::CompanyId.is_in(ids()));
        let reps = user::Entity::find()
            .filter(user::Column::Id.is_in(companies.iter().filter_map(|it| it.rep_id)));
        let members = members.all(db).await?.into_iter();
        Ok(Self {
            members: grouped(
                members.filter_map(|(held, user)| Some((held.company_id, (held, user?)))),
            ),
            locations: grouped(locations.all(db).await?.into_iter().map(|it| (it.company_id, it))),
            assigned: grouped(
                assigned
                    .all(db)
                    .await?
                    .into_iter()
                    .map(|it| ((it.company_id, it.user_id), it.location_id)),
            ),
            notes: grouped(notes.all(db).await?.into_iter().map(|it| (it.company_id, it.text))),
            limits: limits.all(db).await?.into_iter().map(|it| (it.company_id, it)).collect(),
            answers: application_form::answers_of_all(db, ids().collect::<Vec<_>>()).await?,
            reps: reps.all(db).await?.into_iter().map(|it| (it.id, it.handle())).collect(),
        })
    }

    fn write_rows(
        &mut self,
        portal: &Portal,
        company: &company::Model,
        write: &mut dyn FnMut(&Fields) -> Result<()>,
    ) -> Result<()> {
        let (own, members) =
            (self.company_cells(company), self.members.remove(&company.id).unwrap_or_default());
        let locations = self.locations.remove(&company.id).unwrap_or_default();
        let mut notes = self.notes.remove(&company.id).unwrap_or_default().into_iter().peekable();
        // A member who has every location is listed at the first, and one who has none under `None`.
        let mut placed = grouped(members.iter().flat_map(|member| {
            let assigned =
                self.assigned.remove(&(company.id, member.0.user_id)).unwrap_or_default();
            let assigned = assigned.into_iter().filter(|_| !member.0.has_all_locations).map(Some);
            let mut places: Vec<_> = assigned.collect();
            places.extend(
                places.is_empty().then(|| {
                    locations.first().map(|it| it.id).filter(|_| member.0.has_all_locations)
                }),
            );
            places.into_iter().map(move |place| (place, member))
        }));
        for location in locations.iter().map(Some).chain([None]) {
            let cells =
                location.map_or_else(|| own.clone(), |it| location_cells(portal, own.clone(), it));
            let here = placed.remove(&location.map(|it| it.id)).unwrap_or_default();
            let mut rows: Vec<Fields> = here
                .into_iter()
                .map(|(held, user)| member_cells(cells.clone(), held, user))
                .collect();
            rows.extend(
                (rows.is_empty() && (location.is_some() || locations.is_empty())).then_some(cells),
            );
            for row in rows {
                write(&row.with("note", notes.next().unwrap_or_default()))?;
            }
        }
        notes.try_for_each(|note| write(&own.clone().with("note", note)))
    }

    fn company_cells(&self, company: &company::Model) -> Fields {
        let limit = self.limits.get(&company.id).map(|it| it.amount.of(&it.currency));
        let answers = self.answers.get(&company.id).into_iter().flat_map(|it| &it.0);
        let cells = Fields::default()
            .with("account_number", cell(company.account_number.as_ref()))
            .with("company", company.name.as_str())
            .with("credit_limit", cell(limit))
            .with("rep", cell(company.rep_id.and_then(|id| self.reps.get(&id))))
            .with("tags", company.tags.joined())
            .with("customer_since", cell(company.customer_since));
        answers
            .fold(cells, |cells, it| cells.with(answer_heading(&it.key, &[]), it.value.to_string()))
    }
}

fn location_cells(portal: &Portal, mut cells: Fields, location: &location::Model) -> Fields {
    let commerce = &location.commerce;
    for (prefix, address) in
        [("shipping_", &location.shipping_address), ("billing_", &location.billing_address)]
    {
        if let Some(address) = address {
            address.write(prefix, &mut cells);
        }
    }
    // A name is easier to edit than an id, and holds in another store too.
    let catalog = commerce.catalog.as_ref().map(|id| {
        let offered = shop::connected(portal).map(|it| it.capabilities()).unwrap_or_default();
        let name = offered.catalogs.iter().find(|it| it.id == *id).map(|it| it.name.clone());
        let is_unique =
            |name: &String| offered.catalogs.iter().filter(|it| it.name == *name).count() == 1;
        name.filter(is_unique).unwrap_or_else(|| id.clone())
    });
    let has_address = location.shipping_address.is_some() || location.billing_address.is_some();
    cells
        .with("location", location.name.as_str())
        .with(
            "billing_same_as_shipping",
            cell(
                has_address
                    .then(|| yes_or_no(location.shipping_address == location.billing_address)),
            ),
        )
        .with("payment_terms", cell(location.payment_terms_id.as_ref()))
        .with("tax_id", cell(commerce.tax_id.as_ref()))
        .with("tax_exempt", yes_or_no(commerce.tax_exempt))
        .with("exemptions", Vec::from_iter(commerce.exemptions.clone()).join(", "))
        .with("catalog", cell(catalog))
}

fn member_cells(cells: Fields, held: &membership::Model, user: &user::Model) -> Fields {
    cells
        .with("email", cell(user.email.as_ref()))
        .with("first_name", cell(user.first_name.as_ref().map(Name::as_str)))
        .with("last_name", cell(user.last_name.as_ref().map(Name::as_str)))
        .with("role", held.role.to_string())
        .with("mobile_number", cell(user.mobile()))
        .with("all_locations", yes_or_no(held.has_all_locations))
        .with("is_main_contact", yes_or_no(held.is_main_contact))
}

fn cell(value: Option<impl ToString>) -> String {
    value.map(|it| it.to_string()).unwrap_or_default()
}

fn yes_or_no(is_on: bool) -> &'static str {
    if is_on { "yes" } else { "no" }
}

fn grouped<K: Eq + Hash, V>(pairs: impl Iterator<Item = (K, V)>) -> HashMap<K, Vec<V>> {
    let mut groups: HashMap<K, Vec<V>> = HashMap::new();
    for (key, value) in pairs {
        groups.entry(key).or_default().push(value);
    }
    groups
}
