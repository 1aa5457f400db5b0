//! One page with all that the merchant's staff need to know about a company.

use accounts::{
    companies::{details, location_list, main_contact, notes, team, terms},
    queries::events,
};
use axum::response::Response;
use domain::Fields;
use entity::{company, user};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Permission,
    listing::{self, Total},
};
use service::ordering::{self, Obstacle};

use super::{Tenant, account, activity, locations, role_assignment::LocationNames, status};
use crate::{
    admin,
    form::{Notice, NoticeBox},
    paths,
    server_view::IntoServerView,
    ui::{
        buttons, company_status_badge, description_list, person, section, table, two_lines,
        user_name, user_status_badge,
    },
    web::{Failure, Page},
};

/// How many locations, members and notes are shown. Each list links to the rest.
const SHOWN: usize = 5;
const EVENTS_SHOWN: u64 = 10;

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text) = (&tenant.member, tenant.portal(), tenant.text());
    let obstacles = ordering::obstacles(portal, member).await?;
    let (rep, contact) =
        (details::rep(portal, member).await?, main_contact::find(portal, member).await?);
    let (terms, notes) =
        (terms::in_use(portal, member).await?, notes::page(portal, member, 1).await?);
    let (places, team) = (
        location_list::page(portal, member, "", 1).await?,
        team::page(portal, member, &Fields::default().parse(), 1).await?,
    );
    let names =
        LocationNames::of(&tenant, first(&team.rows).iter().map(|it| &it.assignment).collect())
            .await?;
    let (sync_status, timeline) = (
        shopify_sync::admin::status(portal, member).await?,
        events::of_company(member)?.first(portal, EVENTS_SHOWN).await?,
    );
    let (refused, has_admin) = (
        locations::RefusedAddresses::of(&tenant).await?,
        team::has_able_admin(portal, member).await?,
    );
    let commerce = super::commerce::Overview::load(&tenant, None).await?;
    let orders = Box::pin(super::ordering::Summary::load(&tenant)).await?;
    let actions = [
        member.can_invite().then(|| tenant.link("/team/invite", "team-invite")),
        member.holds(Permission::ManageCompanies).then(|| tenant.link("/account", "account-edit")),
    ];
    let content = |page: &Page| {
        let members = first(&team.rows).iter().map(|it| {
            let role = two_lines(
                text.name("role", it.assignment.role),
                Some(names.text(&it.assignment)),
                None,
            );
            [
                person(page, &it.user, Some(paths::admin_user(it.user.id))),
                role,
                buttons(super::team::view_as_button(&tenant, page, &it.user)),
            ]
        });
        let rows = first(&places.rows).iter().map(|it| locations::row(&tenant, it));
        view! {
            {section(text.say("ordering-title"), None, (can_order(text, member.company(), &obstacles, has_admin), refused.view(&tenant), orders.notices(&tenant)))}
            <div class="pair">
                {section(text.say("account-title"), None, facts(text, member.company(), contact.as_ref(), rep.as_ref()))}
                {account::terms_section(&tenant, page, &terms)}
            </div>
            {orders.cards(&tenant, None)}
            {commerce.map(|it| it.cards(&tenant))}
            {super::notes::card(&tenant, page, first(&notes.rows), notes.rows.len() > SHOWN)}
            {heading(&tenant, "nav-locations", "/locations", &places)}
            {table(text, ["section-location", "section-shipping", "section-terms"], rows, "list-empty")}
            {heading(&tenant, "nav-team", "/team", &team)}
            {table(text, ["column-person", "field-role", "column-actions"], members, "list-empty")}
            {sync_status.map(|it| admin::shopify::card(page, member, &it))}
            <div class="list-heading"><h2>{text.say("account-timeline")}</h2><a href=tenant.url("/activity")>{text.say("account-all-activity")}</a></div>
            {activity::events(&tenant, page, &timeline)}
            {member.holds(Permission::ManageCompanies).then(|| status::card(&tenant, page))}
        }
    };
    Box::pin(tenant.page(
        member.company().name.as_str(),
        actions.into_iter().flatten().collect(),
        content,
    ))
    .await
}

fn first<T>(rows: &[T]) -> &[T] {
    rows.get(..SHOWN).unwrap_or(rows)
}

fn heading<T>(tenant: &Tenant, title: &str, section: &str, list: &listing::Page<T>) -> AnyView {
    let (text, Total::Exactly(count) | Total::MoreThan(count)) = (tenant.text(), list.total);
    let all = text.say_with("account-see-all", [("count", count.into())]);
    view! { <div class="list-heading"><h2>{text.say(title)}</h2>{(count > SHOWN as u64).then(|| view! { <a href=tenant.url(section)>{all}</a> })}</div> }.into_server_view()
}

fn can_order(
    text: &Catalogue,
    company: &company::Model,
    obstacles: &[Obstacle],
    has_admin: bool,
) -> AnyView {
    let yes = (!obstacles.iter().any(|it| it.stops_everyone()))
        .then(|| Notice::Success(text.say("ordering-yes")));
    let reason = company
        .suspension_reason
        .as_ref()
        .map(|it| text.say_with("ordering-reason", [("reason", it.into())]));
    let obstacles =
        obstacles.iter().map(|&obstacle| match (text.name("ordering", obstacle), &reason) {
            (said, Some(reason)) if obstacle == Obstacle::Suspended => format!("{said} {reason}"),
            (said, _) => said,
        });
    let warnings = obstacles
        .chain((!has_admin).then(|| text.say("company-warning-no-admin")))
        .map(Notice::Warning);
    yes.into_iter()
        .chain(warnings)
        .map(|notice| view! { <NoticeBox notice /> })
        .collect_view()
        .into_server_view()
}

fn facts(
    text: &Catalogue,
    company: &company::Model,
    contact: Option<&user::Model>,
    rep: Option<&user::Model>,
) -> AnyView {
    let or_unset = |value: Option<AnyView>| {
        value.unwrap_or_else(|| {
            view! { <span class="muted">{text.say("fact-not-set")}</span> }.into_server_view()
        })
    };
    let contact = contact.map(|it| {
        let ways: Vec<String> = it
            .email
            .iter()
            .map(ToString::to_string)
            .chain(it.mobile().map(str::to_owned))
            .collect();
        two_lines(it.display_name(), Some(ways.join(" · ")), Some(paths::admin_user(it.id)))
    });
    let rep = rep.map(|it| {
        (user_name(text, it), " ", (!it.is_able()).then(|| user_status_badge(text, it)))
            .into_server_view()
    });
    let tags: Vec<_> = company.tags.iter().map(|tag| view! { <a class="badge" href=paths::with_query("/admin/companies", &[("tag", tag)])>{tag.to_owned()}</a> }.into_server_view()).collect();
    description_list(
        [
            ("column-status", company_status_badge(text, company)),
            (
                "field-account-number",
                or_unset(
                    company.account_number.as_ref().map(|it| it.to_string().into_server_view()),
                ),
            ),
            ("section-contact", or_unset(contact)),
            ("field-rep", or_unset(rep)),
            ("field-tags", or_unset((!tags.is_empty()).then(|| buttons(tags)))),
            (
                "field-customer-since",
                or_unset(company.customer_since.map(|it| text.day(it).into_server_view())),
            ),
            ("column-created", text.date(company.created_at).into_server_view()),
        ]
        .map(|(label, value)| (text.say(label), value)),
    )
}
