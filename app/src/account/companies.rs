//! A company user's companies, invitations and registrations.

use accounts::companies::{self, invitations};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Panel, UserKind};
use entity::{company::Status, registration::Stage};
use leptos::prelude::*;

use crate::{
    paths,
    server_view::IntoServerView,
    ui::{Tone, company_status_badge, review::status_badge, section, two_lines},
    verification::prompt::ResendLink,
    web::{Failure, Visit},
};

/// Opens the company last used.
pub async fn home(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity().await?;
    let companies = companies::of_user(visit.portal(), &identity).await?;
    let last_used =
        companies.iter().find(|(company, _)| Some(company.id) == identity.user().last_company_id);
    match last_used.or(companies.first()) {
        Some((company, _)) => {
            Ok(Redirect::to(&Panel::Company.company_page(&company.slug)).into_response())
        }
        None => page(visit).await,
    }
}

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, portal, text) = (visit.identity().await?, visit.portal(), visit.text());
    identity.require(UserKind::Company)?;
    let offers = invitations::received(portal, &identity).await?;
    let active = companies::of_user(portal, &identity).await?;
    let suspended = companies::with_status(portal, &identity, Status::Suspended).await?;
    let mut awaiting = applications::of_user(portal, &identity, Stage::AwaitingReply).await?;
    awaiting.extend(applications::of_user(portal, &identity, Stage::AwaitingApproval).await?);
    let asked = accounts::join_requests::of_user(portal, &identity).await?;
    let rejected = applications::of_user(portal, &identity, Stage::Rejected).await?;

    let pending = applications::of_user(portal, &identity, Stage::Pending).await?;

    let has_email = identity.user().email.is_some();
    let (onward, onward_label) = if has_email {
        (paths::REGISTRATION.to_owned(), "companies-register")
    } else {
        (paths::profile(UserKind::Company), "enrol-email-title")
    };
    let lead = text.say(match (active.is_empty(), offers.is_empty()) {
        _ if !has_email => "companies-lead-no-email",
        (false, _) => "companies-lead",
        (true, false) => "companies-lead-invited",
        (true, true) => "companies-lead-none",
    });
    Ok(visit.page().await?.public(&text.say("companies-title"), Some(identity.user()), |page| {
        let pending = pending.iter().map(|it| {
            let resend = page.form::<ResendLink>("prompt-resend").hidden("registration", &it.id).button();
            row(two_lines(it.application.company_name.to_string(), Some(if it.is_undeliverable { text.say("prompt-undeliverable") } else { text.name("stage", it.stage) }), None), resend)
        });
        let offers = offers.iter().map(|offer| {
            let open = view! { <a class="button small" class:primary=page.claim_primary_button() href=invitations::path(offer.invitation.id)>{text.say("invitation-view")}</a> };
            row(two_lines(offer.company.name.to_string(), Some(text.name("role", offer.invitation.role)), None), open.into_server_view())
        });
        let active = active.iter().map(|(company, role)| {
            row(two_lines(company.name.to_string(), None, Some(Panel::Company.company_page(&company.slug))), Tone::Plain.badge(text.name("role", role)))
        });
        let suspended = suspended.iter().map(|(company, _)| {
            row(two_lines(company.name.to_string(), None, None), company_status_badge(text, company))
        });
        let applications = awaiting.iter().chain(&rejected).map(|it| {
            row(two_lines(it.application.company_name.to_string(), it.rejection_reason.clone(), Some(applications::status_path(it.id))), status_badge(text, it.stage))
        });
        let asked = asked.iter().map(|it| {
            let badge = if it.declined_at.is_some() { Tone::Bad.badge(text.say("join-declined")) } else { Tone::Waiting.badge(text.say("join-waiting")) };
            row(two_lines(it.company_name.to_string(), None, None), badge)
        });
        let shop = accounts::shop::address(portal).map(|href| {
            view! { <a class="button" href=href rel="noreferrer">{text.say("nav-shop")}</a> }
        });
        let list = |title: &str, rows: Vec<AnyView>| (!rows.is_empty()).then(|| section(text.say(title), None, view! { <ul class="rows">{rows}</ul> }));
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("companies-title")}</h1>
                    <p class="muted">{lead}</p>
                </div>
                {list("team-invitations", offers.collect())}
                {list("nav-companies", active.chain(suspended).collect())}
                {list("nav-registrations", pending.chain(applications).collect())}
                {list("join-requests", asked.collect())}
                <div class="buttons">{shop}<a class="button" href=onward>{text.say(onward_label)}</a></div>
            </div>
        }
    }))
}

fn row(main: AnyView, aside: AnyView) -> AnyView {
    view! { <li>{main}{aside}</li> }.into_server_view()
}
