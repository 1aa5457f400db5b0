//! The company panel. The company comes from the URL, so two tabs never share one.

use axum::{
    extract::Path,
    response::{IntoResponse, Redirect, Response},
};
use domain::UserKind;
use leptos::prelude::*;
use service::{access::Member, companies, text::Catalogue};

use crate::{
    ui::{
        Badge, Card, Facts, Icon, NavItem, Shell, Size, Tone, avatar, location_facts, person, table,
    },
    web::{Failure, Visit},
};

pub async fn home(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    identity.require(UserKind::Company)?;
    if let Some((company, _)) = companies::of_user(visit.portal(), &identity).await?.first() {
        return Ok(Redirect::to(&format!("/app/{}", company.slug)).into_response());
    }
    let (title, lead) = (text.say("company-none-title"), text.say("company-none-lead"));
    Ok(visit.page().await?.public(
        &title.clone(),
        Some(identity.user()),
        |_| view! { <Card title lead /> },
    ))
}

pub async fn overview(visit: Visit, Path(slug): Path<String>) -> Result<Response, Failure> {
    let (member, text) = (visit.member(&slug).await?, visit.text());
    let locations = companies::locations(visit.portal(), &member).await?;
    let (user, company) = (member.identity().user(), member.company());
    Ok(visit.page().await?.panel(shell(text, &member), company.name.as_str(), |_| {
        let locations = locations.into_iter().map(|location| {
            let (shipping, billing) = (location.shipping_address.as_ref(), location.billing_address.as_ref());
            let facts = location_facts(text, shipping, billing, location.payment_terms_id.as_deref());
            view! { <article class="card padded"><h3 dir="auto">{location.name.to_string()}</h3><Facts>{facts}</Facts></article> }
        });
        view! {
            <div class="card padded person">
                {avatar(user, Size::Huge)}
                <div>
                    <h2>{text.say_with("company-welcome", [("name", user.display_name().into())])}</h2>
                    <p class="muted">{text.say_with("company-since", [("date", text.date(company.created_at).into())])}</p>
                </div>
                <Badge tone=Tone::Good label=text.name("role", member.role()) />
            </div>
            <h2>{text.say("company-locations")}</h2>
            {locations.collect_view()}
        }
    }))
}

pub async fn team(visit: Visit, Path(slug): Path<String>) -> Result<Response, Failure> {
    let (member, text) = (visit.member(&slug).await?, visit.text());
    let team = companies::team(visit.portal(), &member).await?;
    Ok(visit.page().await?.panel(shell(text, &member), &text.say("nav-team"), |_| {
        let rows = team.iter().map(|(user, membership)| {
            let main_contact = membership
                .is_main_contact
                .then(|| view! { <Badge tone=Tone::Plain label=text.say("section-contact") /> });
            [
                person(user),
                view! { <span>{text.name("role", membership.role)} " " {main_contact}</span> }
                    .into_any(),
                text.date(membership.created_at).into_any(),
            ]
        });
        table(text, ["column-person", "column-role", "column-joined"], rows, "list-empty")
    }))
}

fn shell<'a>(text: &Catalogue, member: &'a Member) -> Shell<'a> {
    let company = member.company();
    let item = |section: &str, label: &str, icon| NavItem {
        href: format!("/app/{}{section}", company.slug),
        label: text.say(label),
        icon,
    };
    Shell {
        user: member.identity().user(),
        name: company.name.to_string(),
        nav: vec![item("", "nav-overview", Icon::Home), item("/team", "nav-team", Icon::People)],
    }
}
