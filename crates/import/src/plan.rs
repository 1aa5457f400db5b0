//! Works out what an import would add, without writing anything.

use std::collections::{HashMap, HashSet};

use accounts::{companies::record, users};
use domain::{Email, Name, Role, Timestamp, UserKind, slug};
use entity::{
    CompanyId, LocationId, UserId,
    company::{self, Origin, Status},
    location, location_assignment, membership, user,
};
use i18n::Catalogue;
use platform::{Portal, Result};

use crate::{Options, Report, Unconfirmed, known::Known, locations::Locations, repeats, rows::Row};

const SAMPLE_ROWS: usize = 10;

#[derive(Default)]
pub(super) struct Plan {
    pub report: Report,
    pub users: Vec<user::Model>,
    /// Each changed user, before and after the change.
    pub updated_users: Vec<(user::Model, user::Model)>,
    /// Users who are to get a link to verify their address.
    pub to_welcome: Vec<(UserId, Email)>,
    pub companies: Vec<company::Model>,
    pub locations: Vec<location::Model>,
    pub memberships: Vec<(membership::Model, Email)>,
    pub assignments: Vec<location_assignment::Model>,
}

impl Plan {
    /// Builds the plan on a blocking thread, because a large file takes seconds.
    pub async fn make(
        portal: &Portal,
        known: Known,
        rows: Vec<Row>,
        options: &Options,
        report: Report,
    ) -> Result<Self> {
        let (portal, options) = (portal.clone(), options.clone());
        let planning = move || Self::make_now(&portal, known, rows, &options, report);
        Ok(tokio::task::spawn_blocking(planning).await.map_err(anyhow::Error::from)?)
    }

    fn make_now(
        portal: &Portal,
        known: Known,
        mut rows: Vec<Row>,
        options: &Options,
        mut report: Report,
    ) -> Self {
        known.respell(&mut rows);
        repeats::reconcile(portal.catalogue(), &mut rows, &mut report);
        let confirmed = options.confirmed_companies.iter().filter_map(|name| {
            let name = Name::parse(name).ok()?;
            Some(record::best_match(&name, known.look_alikes(&name))?.id)
        });
        let admins = rows.iter().filter(|row| row.role == Some(Role::CompanyAdmin));
        let mut planner = Planner {
            text: portal.catalogue(),
            now: portal.now(),
            options,
            vouched_for: confirmed.collect(),
            with_named_admin: admins.map(|row| row.company.to_string()).collect(),
            without_main_contact: HashSet::new(),
            known,
            locations: HashMap::new(),
            unused_slugs: HashMap::new(),
            seen_users: HashSet::new(),
            roles_kept: HashSet::new(),
            plan: Self { report, ..Self::default() },
        };
        for row in rows {
            if let Err(cause) = planner.add(&row) {
                planner.plan.report.add_fault(Some(row.line), cause);
            }
        }
        planner.plan.summed_up()
    }

    fn summed_up(mut self) -> Self {
        self.report.trim_faults();
        self.report = Report {
            new_users: self.users.len(),
            updated_users: self.updated_users.len(),
            new_companies: self.companies.len(),
            new_locations: self.locations.len(),
            new_memberships: self.memberships.len(),
            new_assignments: self.assignments.len(),
            ..self.report
        };
        self
    }
}

/// `known` grows with the plan, so a later row sees what an earlier one adds.
struct Planner<'a> {
    text: &'a Catalogue,
    now: Timestamp,
    options: &'a Options,
    vouched_for: HashSet<CompanyId>,
    /// The names of the companies for which some row says `company_admin`.
    with_named_admin: HashSet<String>,
    /// New companies that have no admin yet.
    without_main_contact: HashSet<CompanyId>,
    known: Known,
    /// The locations of each company that a row has named so far.
    locations: HashMap<CompanyId, Locations>,
    /// The remaining slug candidates, keyed by the preferred slug, so that names with the same slug
    /// do not each count up from 2.
    unused_slugs: HashMap<String, Box<dyn Iterator<Item = String>>>,
    seen_users: HashSet<UserId>,
    roles_kept: HashSet<(CompanyId, UserId)>,
    plan: Plan,
}

impl Planner<'_> {
    fn add(&mut self, row: &Row) -> Result<(), String> {
        let user = self.user(row)?;
        let (company, is_new_company) = self.company(&row.company)?;
        let key = (company.id, user);
        let held = self.known.roles.get(&key).copied();
        let needs_admin = is_new_company && !self.with_named_admin.contains(row.company.as_str());
        let role =
            held.or(row.role).unwrap_or(if needs_admin { Role::CompanyAdmin } else { Role::Buyer });
        if row.role.is_some_and(|stated| stated != role) && self.roles_kept.insert(key) {
            self.plan.report.roles_kept += 1;
        }
        if held.is_none() {
            self.require_confirmation(row, &company);
            self.known.roles.insert(key, role);
            let is_main_contact =
                role == Role::CompanyAdmin && self.without_main_contact.remove(&company.id);
            let membership = membership::Model {
                company_id: company.id,
                user_id: user,
                role,
                is_main_contact,
                // As in the form: without a location, finance sees the whole company.
                has_all_locations: role == Role::Finance && row.location.is_none(),
                created_at: self.now,
            };
            self.plan.memberships.push((membership, row.email.clone()));
        }
        // If the file gives an existing member a different role, do not add the location either:
        // the member would get their current role there, not the one in the file.
        if held.is_none() || row.location.is_some() && row.role.is_none_or(|stated| stated == role)
        {
            let location_id = self.location(&company, row.location.as_ref())?;
            if self.known.assignments.insert((location_id, user)) {
                if held != Some(Role::CompanyAdmin) {
                    self.known.occupancy.admit(role, company.id, location_id).map_err(|full| {
                        let name = self.locations.get(&company.id).and_then(|it| it.name_of(full));
                        let name = name.map_or("", Name::as_str);
                        self.text.say_with("problem-location-full", [("location", name.into())])
                    })?;
                }
                self.plan.assignments.push(location_assignment::Model {
                    location_id,
                    user_id: user,
                    company_id: company.id,
                });
            }
        }
        if self.plan.report.sample.len() < SAMPLE_ROWS {
            let name: Vec<&str> =
                [&row.first_name, &row.last_name].into_iter().flatten().map(Name::as_str).collect();
            self.plan.report.sample.push([
                row.email.to_string(),
                name.join(" "),
                company.name.to_string(),
                self.text.name("role", role),
            ]);
        }
        Ok(())
    }

    /// Plans the row's user. The first row with an address supplies the details. For an existing
    /// user, only missing details are filled in.
    fn user(&mut self, row: &Row) -> Result<UserId, String> {
        let existing = self.known.users.get(row.email.as_str()).cloned();
        let fault = |id: &str| Err(self.text.say_with(id, [("email", row.email.as_str().into())]));
        match &existing {
            Some(user) if user.kind == UserKind::Admin => return fault("import-fault-admin"),
            Some(user) if user.deleted_at.is_some() => return fault("import-fault-deleted"),
            Some(user) if self.seen_users.contains(&user.id) => return Ok(user.id),
            _ => {}
        }
        let draft = users::draft(UserKind::Company, Some(row.email.clone()), self.now);
        let (base, is_newcomer) = match existing.clone() {
            Some(user) if users::is_replaceable_placeholder(&user) => {
                (user::Model { id: user.id, ..draft }, true)
            }
            Some(user) => (user, false),
            None => (draft, true),
        };
        let user = user::Model {
            first_name: base.first_name.clone().or_else(|| row.first_name.clone()),
            last_name: base.last_name.clone().or_else(|| row.last_name.clone()),
            mobile_number: base
                .mobile_number
                .clone()
                .or_else(|| row.mobile_number.as_ref().map(|phone| phone.as_str().to_owned())),
            verified_at: base.verified_at.or(self.options.verified.then_some(self.now)),
            ..base
        }
        .rekeyed();

        match existing {
            None => self.plan.users.push(user.clone()),
            Some(before) if before != user => self.plan.updated_users.push((before, user.clone())),
            Some(_) => {}
        }
        if is_newcomer && user.verified_at.is_none() {
            self.plan.to_welcome.push((user.id, row.email.clone()));
        }
        let id = user.id;
        self.seen_users.insert(id);
        self.known.users.insert(row.email.to_string(), user);
        Ok(id)
    }

    /// The company, and whether this is the row that creates it.
    fn company(&mut self, name: &Name) -> Result<(company::Model, bool), String> {
        let fault = |id: &str| Err(self.text.say_with(id, [("company", name.as_str().into())]));
        let look_alikes = self.known.look_alikes(name);
        match record::best_match(name, look_alikes) {
            Some(company) if company.status == Status::Archived => {
                return fault("import-fault-archived");
            }
            Some(company) => return Ok((company.clone(), false)),
            None if !look_alikes.is_empty() => return fault("import-fault-twin-companies"),
            None if !self.options.create_companies => return fault("import-fault-unknown-company"),
            None => {}
        }
        let slug = (self.unused_slugs.entry(slug::candidates(name).next().unwrap_or_default()))
            .or_insert_with(|| Box::new(slug::candidates(name)))
            .find(|slug| !self.known.slugs.contains(slug))
            .unwrap_or_default();
        let company = record::draft(name.clone(), slug.clone(), Origin::Import, self.now);
        self.known.slugs.insert(slug);
        self.known.companies.insert(company.look_alike_key.clone(), vec![company.clone()]);
        self.without_main_contact.insert(company.id);
        self.plan.companies.push(company.clone());
        Ok((company, true))
    }

    /// Finds or plans the location with this name, or the company's first location if no name is
    /// given.
    fn location(
        &mut self,
        company: &company::Model,
        name: Option<&Name>,
    ) -> Result<LocationId, String> {
        let locations = self.locations.entry(company.id).or_default();
        for stored in self.known.locations.remove(&company.id).unwrap_or_default() {
            locations.add(&stored);
        }
        if let Some(found) = locations.find(name) {
            return Ok(found);
        }
        let name = name.unwrap_or(&company.name).clone();
        if !self.options.create_companies {
            return Err(self.text.say_with(
                "import-fault-unknown-location",
                [("company", company.name.as_str().into()), ("location", name.as_str().into())],
            ));
        }
        let inherited =
            locations.first.as_ref().map(|it| (it.payment_terms_id.clone(), it.commerce.clone()));
        let (payment_terms_id, commerce) = inherited.unwrap_or_default();
        let location = location::Model {
            name,
            payment_terms_id,
            commerce,
            ..record::blank_location(company, self.now)
        }
        .rekeyed();
        locations.add(&location);
        let id = location.id;
        self.plan.locations.push(location);
        Ok(id)
    }

    fn require_confirmation(&mut self, row: &Row, company: &company::Model) {
        // The insert does not confirm the company. It only stops the report from listing it twice.
        if company.origin == Origin::Registration && self.vouched_for.insert(company.id) {
            self.plan.report.unconfirmed.push(Unconfirmed {
                line: row.line,
                name: company.name.to_string(),
                slug: company.slug.clone(),
            });
        }
    }
}
