//! "Order now": opens the store for one of the member's locations, or says why it cannot.

use axum::response::{IntoResponse, Response};
use domain::Role;
use entity::LocationId;
use leptos::prelude::*;
use orders::storefront::{self, Destinations, Obstacle};
use platform::Error;

use super::notices;
use crate::{
    company::{Tenant, locations::search_if_long},
    server_view::IntoServerView,
    ui::{Link, pager, section, two_lines},
    web::Failure,
};

/// `None` for those who never order, and without a store.
pub fn button(tenant: &Tenant) -> Option<Link> {
    let has_store = tenant.coverage.is_demo || accounts::shop::connected(tenant.portal()).is_some();
    (has_store && tenant.member.role().is_some_and(Role::can_order))
        .then(|| tenant.link("/order", "order-now"))
}

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    Box::pin(open(&tenant, None)).await
}

/// Fills the cart with an earlier order, for that order's location if the member still has it.
pub async fn again(tenant: Tenant) -> Result<Response, Failure> {
    let portal = tenant.portal();
    let order = orders::list::find(portal, &tenant.member, tenant.id()?).await?.order;
    let details = orders::details::of(portal, &order).await?;
    let cart = details.as_ref().and_then(storefront::cart);
    let cart = cart.ok_or(Error::NotAvailable("order-again-impossible"))?;
    Box::pin(open(&tenant, Some((&cart, order.location_id)))).await
}

async fn open(
    tenant: &Tenant,
    cart: Option<(&str, Option<LocationId>)>,
) -> Result<Response, Failure> {
    let title = if cart.is_some() { "order-again" } else { "order-now" };
    let chosen = tenant.asked_location()?;
    let destinations = match storefront::destinations(tenant.portal(), &tenant.member).await? {
        Ok(destinations) => destinations,
        Err(obstacle) => return obstacle_page(tenant, title, obstacle).await,
    };
    let earlier = cart.and_then(|(_, location)| location).filter(|&it| destinations.includes(it));
    let location = chosen.or(earlier).or(destinations.only());
    let Some(location) = location.filter(|&it| destinations.includes(it)) else {
        return choose(tenant, title, &destinations).await;
    };
    match destinations.url(tenant.portal(), location, cart.map(|(page, _)| page)) {
        Ok(url) => {
            tenant.visit.drop_notice().await?;
            Ok(tenant.visit.leave_for(&url))
        }
        Err(obstacle) => obstacle_page(tenant, title, obstacle).await,
    }
}

pub(super) fn explain(tenant: &Tenant, obstacle: Obstacle) -> String {
    let company = tenant.member.company().name.as_str();
    match obstacle {
        Obstacle::NoStore if tenant.coverage.is_demo => tenant.text().say("order-demo"),
        _ => tenant
            .text()
            .say_with(&format!("order-obstacle-{obstacle}"), [("company", company.into())]),
    }
}

/// While the sync is under way, the page looks again by itself.
pub(super) async fn obstacle_page(
    tenant: &Tenant,
    title: &str,
    obstacle: Obstacle,
) -> Result<Response, Failure> {
    let (text, refresh) =
        (tenant.text(), (obstacle == Obstacle::Waiting).then_some([("refresh", "5")]));
    let (title, reason) = (text.say(title), explain(tenant, obstacle));
    let page = tenant.page(&title, Vec::new(), |_| {
        view! { {notices::warning(reason)}<div class="buttons"><a class="button" href=tenant.url("")>{text.say("order-back")}</a></div> }
    });
    Ok((refresh, Box::pin(page).await?).into_response())
}

async fn choose(
    tenant: &Tenant,
    title: &str,
    destinations: &Destinations,
) -> Result<Response, Failure> {
    let (portal, text, query) = (tenant.portal(), tenant.text(), tenant.visit.query());
    let locations =
        storefront::choices(portal, &tenant.member, query.get("q"), tenant.visit.page_number())
            .await?;
    let hold = orders::hold(portal, &tenant.member).await?;
    let content = |_: &_| {
        let path = tenant.visit.path();
        let search = search_if_long(tenant, locations.total);
        let rows = locations.rows.iter().map(|location| {
            let address = location.shipping_address.as_ref().map(|it| format!("{}, {}", it.address_1, it.city));
            let onward = if destinations.includes(location.id) {
                let label = text.say_with("order-for", [("location", location.name.as_str().into())]);
                view! { <a class="button small" href=format!("{path}?location={}", location.id) rel="noreferrer" aria-label=label>{text.say("order-choose")}</a> }.into_server_view()
            } else {
                view! { <span class="muted">{text.say("order-location-unavailable")}</span> }.into_server_view()
            };
            view! { <li>{two_lines(location.name.to_string(), address, None)}{onward}</li> }
        });
        let nothing = locations
            .rows
            .is_empty()
            .then(|| view! { <p class="muted">{text.say("list-no-match")}</p> });
        // A link in an old tab can name a location that has been removed since.
        let gone = query.has("location").then(|| notices::warning(text.say("order-location-gone")));
        let rows = view! { <ul class="rows">{rows.collect_view()}</ul>{nothing} };
        (
            gone,
            notices::hold(tenant, hold.as_ref()),
            search,
            section(text.say("order-which-location"), None, rows),
            pager(text, &query, &locations),
        )
    };
    Box::pin(tenant.page(&text.say(title), Vec::new(), content)).await
}
