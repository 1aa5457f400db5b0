//! Issuing, listing and revoking sign-in links.

use accounts::{
    access::Admin,
    login::link::{
        self, Delivery, Via,
        admin::{Links, Row},
    },
};
use axum::{response::Response, routing::get};
use domain::{Fields, Role};
use entity::sign_in_link::{Device, State};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Permission, Portal,
    listing::{Age, Listing},
};
use strum::IntoEnumIterator;

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
    shell,
};
use crate::{
    form::{Choice, Done, FormPost, Input, Refusal, act},
    ui::{
        Icon, Sorting, Table, Tone, buttons, date_and_time, filters::Filter, no_wrap, section,
        two_lines,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

pub const NEW_PATH: &str = "/admin/links/new";

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Link,
    permission: Permission::IssueSignInLinks,
    routes,
};

fn routes() -> Vec<Route> {
    let mut routes = list::routes::<List>();
    routes.push(route(NEW_PATH, get(new)));
    routes
}

pub struct List;

impl AdminList for List {
    type Source = Links;
    const PATH: &str = "/admin/links";
    const TITLE: &str = "links-title";
    const ACTIONS: &[(&str, &str, Permission)] =
        &[(NEW_PATH, "links-new", Permission::IssueSignInLinks)];
    const SORTINGS: &[Sorting] = &[Sorting::by_age("column-created")];
    const CSV_HEADER: &[&str] = &[
        "id", "email", "state", "uses", "max_uses", "ip", "device", "company", "role", "persona",
        "redirect", "remember", "metadata", "created", "expires",
    ];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Links>> {
        link::admin::list(portal, admin, &filters.parse())
    }

    fn filters(FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        vec![
            Filter::SEARCH,
            Filter::of::<State>(text, "status", "link-state", Some("filter-any")),
            Filter::FROM,
            Filter::TO,
            Filter::of::<Age>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[Row]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|row @ Row { link, state, .. }| {
            let tone = if *state == State::Live { Tone::Good } else { Tone::Plain };
            let revoke = (*state == State::Live).then(|| {
                let question =
                    text.say_with("ask-revoke-link", [("email", link.address.as_str().into())]);
                page.form::<RevokeLink>("links-revoke")
                    .hidden("id", &link.id)
                    .confirm_button(question)
            });
            [
                two_lines(link.address.to_string(), context(text, row), None),
                tone.badge(text.name("link-state", state)),
                no_wrap(text.say_with(
                    "links-uses",
                    [("uses", link.uses.into()), ("max", link.max_uses.into())],
                )),
                no_wrap(text.date(link.created_at)),
                date_and_time(text, link.expires_at),
                buttons(revoke),
            ]
        });
        Table::new(
            [
                "column-to",
                "column-status",
                "links-used",
                "column-created",
                "links-expires",
                "column-actions",
            ],
            rows,
            "list-no-match",
        )
    }

    fn csv_row(Row { link, state, company }: Row) -> Vec<String> {
        vec![
            link.id.to_string(),
            link.address.to_string(),
            state.to_string(),
            link.uses.to_string(),
            link.max_uses.to_string(),
            cell(link.ip),
            cell(link.device),
            cell(company.map(|company| company.slug)),
            cell(link.role),
            cell(link.persona),
            cell(link.redirect),
            link.remember.to_string(),
            cell(link.metadata),
            time_cell(link.created_at),
            time_cell(link.expires_at),
        ]
    }
}

fn context(text: &Catalogue, Row { link, company, .. }: &Row) -> Option<String> {
    let parts = [
        company.as_ref().map(|company| company.name.to_string()),
        link.role.map(|role| text.name("role", role)),
        link.persona.as_ref().map(ToString::to_string),
        link.redirect.clone(),
        link.ip.clone(),
        link.device.map(|device| text.name("link-device", device)),
        link.metadata.clone(),
    ];
    Some(parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")).filter(|it| !it.is_empty())
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::IssueSignInLinks).await?, visit.text());
    let minutes = visit.portal().config().links.sign_in_seconds.get().as_secs().div_ceil(60);
    let values = Fields::default()
        .with("email", visit.query().get("email"))
        .with("ttl", minutes.to_string())
        .with("uses", "1");
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("links-new"), |page| {
        let has_texts = visit.portal().sends_texts();
        let hinted = |id: &'static str| move |input: Input| input.optional().hint(text.say(id));
        let form =
            page.form::<IssueLink>("links-send").values(values).text("email", "off", |input| {
                if has_texts { input.hint(text.say("links-address-hint")) } else { input }
            });
        let channels = Via::iter().map(|it| Choice(it.to_string(), text.name("links-via", it)));
        let form = if has_texts { form.optional_select("via", channels.collect()) } else { form }
            .text("ttl", "off", |input| input)
            .text("uses", "off", |input| input)
            .text("company", "off", hinted("links-company-hint"))
            .optional_select(
                "role",
                Role::iter().map(|it| Choice(it.to_string(), text.name("role", it))).collect(),
            )
            .text("redirect", "off", hinted("links-redirect-hint"))
            .text("persona", "off", hinted("links-persona-hint"))
            .text("ip", "off", hinted("links-ip-hint"))
            .optional_select(
                "device",
                Device::iter()
                    .map(|it| Choice(it.to_string(), text.name("link-device", it)))
                    .collect(),
            )
            .text("metadata", "off", hinted("links-metadata-hint"))
            .checkbox("remember");
        section(
            text.say("links-details"),
            Some(text.say("links-new-lead")),
            view! { <div class="two-columns">{form.view()}</div> },
        )
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/link/issue", input = FormPost)]
async fn issue_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = visit.admin().await?;
        let issued = link::issue(visit.portal(), &admin, Delivery::Sent, &fields.parse()).await?;
        Ok(Done::go_to(List::PATH).with_notice(
            visit.success_with_email("notice-sign-in-link-sent", &issued.link.address),
        ))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/link/revoke", input = FormPost)]
async fn revoke_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = visit.admin().await?;
        link::admin::revoke(visit.portal(), &admin, id(fields.get("id"))?).await?;
        Ok(Done::go_to(List::PATH).with_notice(visit.success("notice-link-revoked")))
    })
    .await
}
