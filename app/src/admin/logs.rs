//! The audit log, and the part of it that is about mail.

use accounts::{
    access::Admin,
    queries::events::{self, Entry, Events},
};
use domain::Fields;
use entity::event::{Kind, Outcome};
use platform::{
    Permission, Portal,
    listing::{Age, Listing},
};

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
};
use crate::{
    form::Choice,
    paths,
    ui::{Icon, Sorting, Table, event, filters::Filter},
    web::Page,
};

const WHO: Filter = Filter::Input("email", "search");

pub(super) const AUDIT_SECTION: Section = Section {
    path: Audit::PATH,
    label: Audit::TITLE,
    icon: Icon::Activity,
    permission: Permission::ViewAuditLog,
    routes: list::routes::<Audit>,
};

pub struct Audit;

impl AdminList for Audit {
    type Source = Events;
    const PATH: &str = paths::AUDIT_LOG;
    const TITLE: &str = "nav-audit";
    const SORTINGS: &[Sorting] = &[Sorting::by_age("column-time")];
    const CSV_HEADER: &[&str] = &[
        "time",
        "kind",
        "outcome",
        "email",
        "actor",
        "company_id",
        "channel",
        "method",
        "ip",
        "user_agent",
        "detail",
        "company",
        "api_key",
    ];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Events>> {
        events::audit_log(portal, admin, &filters.parse())
    }

    fn filters(
        FilterContext { text, query, staff, api_keys, .. }: &FilterContext<'_>,
    ) -> Vec<Filter> {
        let kind = Filter::of::<Kind>(text, "kind", "event", Some("filter-any"));
        let people = staff.iter().map(|it| Choice(it.id.to_string(), it.display_name()));
        let keys = api_keys.iter().map(|it| {
            Choice(
                it.id.to_string(),
                text.say_with("key-named", [("name", it.name.as_str().into())]),
            )
        });
        let (mut actors, chosen): (Vec<Choice>, _) =
            (people.chain(keys).collect(), query.get("actor"));
        // A link in the log can name a buyer, and there are too many of them to offer.
        if !chosen.is_empty() && actors.iter().all(|Choice(id, _)| id != chosen) {
            actors.push(Choice(chosen.to_owned(), text.say("filter-chosen-actor")));
        }
        vec![
            WHO,
            Filter::Input("company", "search"),
            Filter::among(text, "actor", actors),
            kind,
            Filter::of::<Outcome>(text, "outcome", "outcome", Some("filter-any")),
            Filter::FROM,
            Filter::TO,
            Filter::of::<Age>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[Entry]) -> Table {
        event::audit_table(page, rows)
    }

    fn csv_row(Entry { event, actor, erased_subject, company, api_key }: Entry) -> Vec<String> {
        vec![
            time_cell(event.at),
            event.kind.to_string(),
            event.outcome.to_string(),
            cell(event.address.map(String::from).or(erased_subject.map(|user| user.handle()))),
            cell(actor.map(|actor| actor.handle())),
            cell(event.company_id),
            event.channel.to_string(),
            cell(event.method),
            cell(event.ip),
            cell(event.user_agent),
            cell(event.detail),
            cell(company.map(|it| it.name)),
            cell(api_key.map(|it| it.name)),
        ]
    }
}

pub(super) const MAIL_SECTION: Section = Section {
    path: Mail::PATH,
    label: Mail::TITLE,
    icon: Icon::Mail,
    permission: Permission::ViewMailLog,
    routes: list::routes::<Mail>,
};

pub struct Mail;

impl AdminList for Mail {
    type Source = Events;
    const PATH: &str = "/admin/mail";
    const TITLE: &str = "nav-mail";
    const SORTINGS: &[Sorting] = &[Sorting::by_age("column-time")];
    const CSV_HEADER: &[&str] = &["time", "to", "outcome", "mail"];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Events>> {
        events::mail_log(portal, admin, &filters.parse())
    }

    fn filters(FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        let outcomes = [Outcome::Succeeded, Outcome::Failed]
            .map(|outcome| Choice(outcome.to_string(), text.name("outcome", outcome)));

        vec![
            WHO,
            Filter::among(text, "outcome", outcomes),
            Filter::FROM,
            Filter::TO,
            Filter::of::<Age>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[Entry]) -> Table {
        event::mail_table(page.text(), rows)
    }

    fn csv_row(Entry { event, .. }: Entry) -> Vec<String> {
        vec![
            time_cell(event.at),
            cell(event.address),
            event.outcome.to_string(),
            cell(event.detail),
        ]
    }
}
