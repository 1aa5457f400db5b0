//! A company's part of the audit log.

use accounts::queries::events::{self, Entry};
use axum::response::Response;
use domain::{Fields, UserKind};
use entity::event::Channel;
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    server_view::IntoServerView,
    ui::{date_and_time, event, pager, table, total},
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (log, text) = (
        events::of_company(&tenant.member)?
            .page(tenant.portal(), tenant.visit.page_number())
            .await?,
        tenant.text(),
    );
    let content = |page: &Page| {
        (total(text, &log), events(&tenant, page, &log.rows), pager(text, &Fields::default(), &log))
    };
    tenant.page(&text.say("nav-activity"), Vec::new(), content).await
}

pub(super) fn events(tenant: &Tenant, page: &Page, entries: &[Entry]) -> AnyView {
    let (member, text) = (&tenant.member, tenant.text());
    // A company's members see the merchant's name instead of the staff member or tool that acted.
    let by = |entry: &Entry| {
        let is_merchant = entry
            .actor
            .as_ref()
            .map_or(entry.event.channel != Channel::Web, |actor| actor.kind == UserKind::Admin);
        if is_merchant && !member.is_staff() {
            return page.brand().into_server_view();
        }
        let channel =
            || is_merchant.then(|| text.name("channel", entry.event.channel)).into_server_view();
        event::actor(page, entry, member.holds(Permission::ViewAuditLog)).unwrap_or_else(channel)
    };
    let rows = entries.iter().map(|entry| {
        [
            event::summary(text, &entry.event),
            event::subject(text, entry),
            by(entry),
            date_and_time(text, entry.event.at),
        ]
    });
    table(text, ["column-event", "column-person", "column-by", "column-time"], rows, "list-empty")
}
