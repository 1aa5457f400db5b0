//! The status of SMS, account sources and webhooks.

use accounts::sources::{Unmapped, health::Health};
use axum::{response::Response, routing::get};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Permission, Portal,
    config::{PhoneRegion, sms::Driver},
};
use service::integrations::Integrations;

use super::{Section, link, shell, webhooks};
use crate::{
    paths,
    server_view::IntoServerView,
    ui::{DescriptionItem, DescriptionList, Icon, Shell, Tone, section, table, two_lines},
    web::{Failure, Route, Visit, route},
};

pub const PATH: &str = "/admin/integrations";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "integrations-title",
    icon: Icon::Plug,
    permission: Permission::ViewIntegrations,
    routes,
};

fn routes() -> Vec<Route> {
    let mut routes = vec![route(PATH, get(page))];
    routes.extend(webhooks::routes());
    routes
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let Integrations { texts_today, sources, endpoints } =
        Integrations::load(portal, &admin).await?;
    let actions = vec![link(text, webhooks::NEW_PATH, "webhooks-new")];
    let shell = Shell { actions, ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("integrations-title"), |_| {
        let sources = sources.into_iter().map(|source| source_row(text, source));
        view! {
            <h2>{text.say("webhooks-title")}</h2>
            {webhooks::overview(text, &endpoints)}
            <h2>{text.say("sources-title")}</h2>
            {table(text, ["sources-of-user", "column-status", "column-cause"], sources, "sources-none")}
            {texts(portal, texts_today)}
        }
    }))
}

fn texts(portal: &Portal, today: u32) -> AnyView {
    let (text, sms) = (portal.catalogue(), &portal.config().sms);
    if !portal.sends_texts() {
        return section(
            text.say("integrations-texts"),
            Some(text.say("integrations-texts-off")),
            (),
        );
    }
    let countries: Vec<&str> = sms.countries.0.iter().map(PhoneRegion::code).collect();
    let items = [
        (
            "integrations-today",
            text.say_with(
                "integrations-used",
                [("used", today.into()), ("cap", sms.per_day.get().into())],
            ),
        ),
        ("integrations-driver", sms.driver.unwrap_or(Driver::Inbox).to_string()),
        (
            "integrations-countries",
            if countries.is_empty() {
                text.say("integrations-any-country")
            } else {
                countries.join(", ")
            },
        ),
        ("integrations-signup", text.say(if sms.signup { "setting-on" } else { "setting-off" })),
    ];
    let items = items.map(
        |(label, value)| view! { <DescriptionItem label=text.say(label) lines=vec![value] /> },
    );
    section(
        text.say("integrations-texts"),
        None,
        view! { <DescriptionList>{items}</DescriptionList> },
    )
}

fn source_row(
    text: &Catalogue,
    Health { name, driver, outage, unknown_slugs, unmapped }: Health,
) -> [AnyView; 3] {
    let badge = match outage {
        Some(_) => Tone::Bad.badge(text.say("sources-failing")),
        None => Tone::Good.badge(text.say("sources-working")),
    };
    let outage = outage.map(|it| {
        text.say_with(
            "sources-since",
            [("when", text.date_and_time(it.since).into()), ("reason", it.reason.into())],
        )
    });
    let slugs = Some(Vec::from_iter(unknown_slugs).join(", ")).filter(|slugs| !slugs.is_empty());
    let slugs =
        slugs.map(|slugs| text.say_with("sources-unknown-slugs", [("slugs", slugs.into())]));
    let causes = outage.into_iter().chain(slugs).collect::<Vec<_>>().join(" ");
    [
        two_lines(name, Some(driver.to_string()), None),
        badge,
        (causes, unmapped_people(text, unmapped)).into_server_view(),
    ]
}

fn unmapped_people(text: &Catalogue, people: Vec<Unmapped>) -> AnyView {
    let lead = (!people.is_empty()).then(|| view! { <p>{text.say("sources-unmapped")}</p> });
    let people = people.into_iter().map(|Unmapped { user, ids }| {
        let company = ids.company.unwrap_or_else(|| "–".to_owned());
        let ids = [("person", ids.person.into()), ("company", company.into())];
        let ids = text.say_with("sources-unmapped-ids", ids);
        two_lines(user.display_name(), Some(ids), Some(paths::admin_user(user.id)))
    });
    (lead, people.collect_view()).into_server_view()
}
