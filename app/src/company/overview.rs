//! A member's first page of their company.

use accounts::companies::{details, location_list, team};
use axum::response::Response;
use entity::user;
use leptos::prelude::*;

use super::{
    Tenant,
    locations::{RefusedAddresses, card},
    ordering::{Summary, order_now_button},
};
use crate::{
    form::{Notice, NoticeBox},
    server_view::IntoServerView,
    ui::{Size, Tone, section},
    web::{Failure, Page},
};

const LOCATIONS_SHOWN: usize = 3;

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text) = (&tenant.member, tenant.portal(), tenant.text());
    let (user, company) = (tenant.user(), member.company());
    let (locations, refused) =
        (location_list::page(portal, member, "", 1).await?, RefusedAddresses::of(&tenant).await?);
    let (rep, has_admin) =
        (details::rep(portal, member).await?, team::has_able_admin(portal, member).await?);
    let since =
        company.customer_since.map_or_else(|| text.date(company.created_at), |it| text.day(it));
    let since = text.say_with("company-since", [("date", since.into())]);
    let summary = Box::pin(Summary::load(&tenant)).await?;
    let actions = [
        member.can_invite().then(|| tenant.link("/team/invite", "team-invite")),
        order_now_button(&tenant).filter(|_| summary.can_order()),
    ];
    let content = |page: &Page| {
        let rep = || rep.as_ref().map(|rep| rep_card(page, rep));
        // With orders to show, the addresses are left to their own page.
        let cards = summary.cards(&tenant, rep()).unwrap_or_else(|| {
            let cards = locations.rows.iter().take(LOCATIONS_SHOWN).map(|location| card(&tenant, page, location, false));
            view! { {rep()}{cards.collect_view()}<p><a href=tenant.url("/locations")>{text.say("locations-all")}</a></p> }.into_server_view()
        });
        view! {
            {(!has_admin).then(|| view! { <NoticeBox notice=Notice::Warning(text.say("company-warning-no-admin")) /> })}
            {refused.view(&tenant)}
            {summary.notices(&tenant)}
            <div class="card padded person">
                {page.avatar(user, Size::Huge)}
                <div>
                    <h2>{text.say_with("company-welcome", [("name", user.display_name().into())])}</h2>
                    <p class="muted">{since}</p>
                </div>
                {member.role().map(|role| Tone::Good.badge(text.name("role", role)))}
            </div>
            {cards}
        }
    };
    Box::pin(tenant.page(company.name.as_str(), actions.into_iter().flatten().collect(), content))
        .await
}

fn rep_card(page: &Page, rep: &user::Model) -> AnyView {
    let email =
        rep.email.as_ref().map(|it| (format!("mailto:{}", it.for_delivery()), it.to_string()));
    let ways = email.into_iter().chain(rep.mobile().map(|it| (format!("tel:{it}"), it.to_owned())));
    let ways = ways
        .map(|(href, label)| view! { <a href=href><bdi dir="ltr">{label}</bdi></a> })
        .collect_view();
    let contact = view! { <div class="person">{page.avatar(rep, Size::Large)}<div class="two-lines"><strong><bdi>{rep.display_name()}</bdi></strong>{ways}</div></div> };
    section(page.text().say_with("rep-yours", [("brand", page.brand().into())]), None, contact)
}
