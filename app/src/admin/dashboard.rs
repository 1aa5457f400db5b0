use axum::{response::Response, routing::get};
use entity::{registration::Stage, sync::State};
use leptos::prelude::*;
use platform::{Permission, Portal};
use service::{dashboard::Dashboard, integrations::Integrations};

use super::{Section, integrations, shell, shopify};
use crate::{
    paths,
    server_view::IntoServerView,
    ui::{
        Icon,
        chart::{self, Bar},
        section,
    },
    web::{Failure, Route, Visit, route},
};

pub(super) const SECTION: Section = Section {
    path: "/admin",
    label: "nav-dashboard",
    icon: Icon::Home,
    permission: Permission::ViewCustomers,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(SECTION.path, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let figures = Dashboard::load(visit.portal(), &admin).await?;
    let connection = if admin.holds(Permission::ManageSync) {
        shopify_sync::admin::connection(visit.portal(), &admin).await?
    } else {
        None
    };
    let health = if admin.holds(Permission::ViewIntegrations) {
        Integrations::load(visit.portal(), &admin).await?
    } else {
        Integrations::default()
    };
    let steps = service::checklist::load(visit.portal(), &admin).await?;
    let is_paused = connection.as_ref().is_some_and(|connection| connection.trouble.is_some());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("nav-dashboard"), |page| {
        let open = Stage::OPEN.into_iter().map(|stage| figures.registrations_at(stage)).sum();
        let totals = [
            ("/admin/users", "nav-users", figures.users),
            ("/admin/companies", "nav-companies", figures.companies),
            ("/admin/registrations", "dashboard-open", open),
        ];
        let totals = totals.into_iter().filter(|(href, ..)| *href != "/admin/registrations" || !figures.registrations.is_empty());
        let totals = totals.map(|(href, label, count)| {
            view! { <a class="card total" href=href><span class="muted">{text.say(label)}</span><strong>{text.number(count)}</strong></a> }
        });
        let stages = figures.registrations.iter().map(|&(stage, count)| Bar {
            label: text.name("stage", stage),
            href: Some(format!("/admin/registrations?stage={stage}")),
            count,
            colour: "good",
        });
        let syncs = figures.syncs.iter().filter(|(state, _)| connection.is_some() || *state == State::NotConnected);
        let syncs = syncs.map(|&(state, count)| Bar {
            label: text.name("sync-state", state),
            href: Some(format!("/admin/shopify?status={state}")),
            count,
            colour: match state {
                State::Synced => "good",
                State::Conflict | State::Failed => "bad",
                State::NotConnected | State::Waiting => "idle",
            },
        });
        let sync_lead = connection.is_none().then(|| text.say("dashboard-standalone"));
        let period = || Some(text.say_with("dashboard-period", [("days", figures.logins.len().into())]));
        view! {
            {steps.map(|steps| super::checklist::view(page, &steps))}
            <div class="totals">{totals.collect_view()}</div>
            {section(text.say("dashboard-attention"), None, attention(visit.portal(), &figures, &health, is_paused))}
            <div class="pair">
                {(!figures.logins.is_empty()).then(|| section(text.say("dashboard-logins"), period(), chart::daily(text, &figures.logins, ["dashboard-succeeded", "dashboard-failed"])))}
                {(!figures.mail.is_empty()).then(|| section(text.say("dashboard-mail"), period(), chart::daily(text, &figures.mail, ["dashboard-delivered", "dashboard-failed"])))}
                {(!figures.registrations.is_empty()).then(|| section(text.say("dashboard-registrations"), None, chart::bars(text, stages.collect())))}
                {(!figures.syncs.is_empty()).then(|| section(text.say("dashboard-sync"), sync_lead, chart::bars(text, syncs.collect())))}
            </div>
        }
    }))
}

fn attention(
    portal: &Portal,
    figures: &Dashboard,
    health: &Integrations,
    is_sync_paused: bool,
) -> AnyView {
    let text = portal.catalogue();
    let sources = health.sources.iter().map(|it| u64::from(it.needs_attention())).sum();
    let webhooks = health.endpoints.iter().map(|it| u64::from(it.is_failing)).sum();
    let texts = if health.nears_text_cap(portal) { health.texts_today.into() } else { 0 };
    let revocations = shopify::pending_revocations_path();
    let alerts = [
        ("attention-revocations", figures.pending_revocations, revocations.as_str()),
        (
            "attention-unreviewed-credit",
            figures.has_unreviewed_credit.into(),
            paths::ADMIN_SETTINGS,
        ),
        (
            "attention-approval",
            figures.registrations_at(Stage::AwaitingApproval),
            "/admin/registrations?stage=awaiting_approval",
        ),
        ("attention-no-admin", figures.companies_without_admin, "/admin/companies?status=no_admin"),
        ("attention-sync-paused", is_sync_paused.into(), "/admin/shopify"),
        ("attention-sync-failed", figures.syncs_in(State::Failed), "/admin/shopify?status=failed"),
        (
            "attention-sync-conflict",
            figures.syncs_in(State::Conflict),
            "/admin/shopify?status=conflict",
        ),
        ("attention-sources", sources, integrations::PATH),
        ("attention-texts", texts, integrations::PATH),
        ("attention-webhooks", webhooks, integrations::PATH),
        ("attention-failed-jobs", figures.failed_jobs, "/admin/jobs?status=failed"),
        ("attention-delayed-jobs", figures.delayed_jobs, "/admin/jobs?status=waiting"),
        ("attention-locks", figures.locks, super::locks::PATH),
    ];
    let items: Vec<_> = (alerts.into_iter().filter(|&(_, count, _)| count > 0))
        .map(|(id, count, href)| view! { <li><a href=href.to_owned()>{text.say_with(id, [("count", count.into())])}</a></li> })
        .collect();
    if items.is_empty() {
        return view! { <p class="muted">{text.say("attention-none")}</p> }.into_server_view();
    }
    view! { <ul class="attention">{items}</ul> }.into_server_view()
}
