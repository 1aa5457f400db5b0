//! What qualifies the figures on a page: a hold, a load in progress, or a missing scope.

use axum::response::Response;
use leptos::prelude::*;
use orders::{
    Hold,
    coverage::{Coverage, Gap},
};

use crate::{
    company::Tenant,
    form::{Notice, NoticeBox},
    server_view::IntoServerView,
    web::Failure,
};

/// Staff are also told what to do about it.
pub(super) fn explain(tenant: &Tenant, gap: Gap) -> String {
    let text = tenant.text();
    let scope = match gap {
        Gap::NoOrders => Some("read_orders"),
        Gap::NoHistory => Some("read_all_orders"),
        Gap::NoTerms => Some("read_payment_terms"),
        Gap::NoStore | Gap::Loading => None,
    };
    let remedy = scope.filter(|_| tenant.member.is_staff());
    let remedy = remedy.map(|scope| text.say_with("gap-remedy", [("scope", scope.into())]));
    [text.say(gap.message())].into_iter().chain(remedy).collect::<Vec<_>>().join(" ")
}

/// A page that says why it has nothing to show.
pub(super) async fn gap_page(tenant: &Tenant, title: &str, gap: Gap) -> Result<Response, Failure> {
    let reason = explain(tenant, gap);
    tenant.page(title, Vec::new(), |_| view! { <p class="card empty">{reason}</p> }).await
}

pub(super) fn staleness(tenant: &Tenant, coverage: &Coverage) -> Option<AnyView> {
    let (text, since) = (tenant.text(), coverage.stale_since?);
    Some(warning(text.say_with("orders-stale", [("when", text.date_and_time(since).into())])))
}

pub(super) fn hold(tenant: &Tenant, hold: Option<&Hold>) -> Option<AnyView> {
    let (text, hold) = (tenant.text(), hold?);
    let names: Vec<&str> = hold.over_budget.iter().map(domain::Name::as_str).collect();
    let sentences = [
        Some(if hold.is_over_credit_limit {
            text.say("hold-credit")
        } else {
            text.say_with("hold-budget", [("locations", names.join(", ").into())])
        }),
        (!hold.is_in_store).then(|| text.say("hold-not-in-store")),
    ];
    Some(warning(sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")))
}

pub(super) fn warning(text: String) -> AnyView {
    let notice = Notice::Warning(text);
    view! { <NoticeBox notice /> }.into_server_view()
}
