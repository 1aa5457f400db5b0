//! The audit log, and the part of it that is about mail.

use accounts::{
    access::Admin,
    queries::events::{self, Entry, Events},
};
use domain::Fields;
use entity::event::{Kind, Outcome};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Portal, listing::Listing};

use super::{
    Section,
    filters::Filter,
    list::{self, AdminList, cell, time_cell},
};
use crate::{
    form::Choice,
    ui::{Icon, event},
    web::Page,
};

const WHO: Filter = Filter::Input("email", "search");
const FROM: Filter = Filter::Input("from", "date");
const TO: Filter = Filter::Input("to", "date");

pub(super) const AUDIT_SECTION: Section = Section {
    path: Audit::PATH,
    label: Audit::TITLE,
    icon: Icon::Activity,
    routes: list::routes::<Audit>,
};

pub struct Audit;

impl AdminList for Audit {
    type Source = Events;
    const PATH: &str = "/admin/activity";
    const TITLE: &str = "nav-audit";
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
    ];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Events>> {
        events::audit_log(portal, admin, &filters.parse())
    }

    fn filters(text: &Catalogue) -> Vec<Filter> {
        let kind = Filter::of::<Kind>(text, "kind", "event", Some("filter-any"));
        vec![
            WHO,
            kind,
            Filter::of::<Outcome>(text, "outcome", "outcome", Some("filter-any")),
            FROM,
            TO,
        ]
    }

    fn table(page: &Page, rows: &[Entry]) -> AnyView {
        event::audit_table(page, rows)
    }

    fn csv_row(Entry { event, actor, erased_subject, .. }: Entry) -> Vec<String> {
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
        ]
    }
}

pub(super) const MAIL_SECTION: Section = Section {
    path: Mail::PATH,
    label: Mail::TITLE,
    icon: Icon::Mail,
    routes: list::routes::<Mail>,
};

pub struct Mail;

impl AdminList for Mail {
    type Source = Events;
    const PATH: &str = "/admin/mail";
    const TITLE: &str = "nav-mail";
    const CSV_HEADER: &[&str] = &["time", "to", "outcome", "mail"];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Events>> {
        events::mail_log(portal, admin, &filters.parse())
    }

    fn filters(text: &Catalogue) -> Vec<Filter> {
        let outcomes = [Outcome::Succeeded, Outcome::Failed]
            .map(|outcome| Choice(outcome.to_string(), text.name("outcome", outcome)));
        let any = Choice(String::new(), text.say("filter-any"));
        vec![WHO, Filter::Select("outcome", [any].into_iter().chain(outcomes).collect()), FROM, TO]
    }

    fn table(page: &Page, rows: &[Entry]) -> AnyView {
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
