use accounts::queries::events::{self, Entry};
use axum::response::Response;
use domain::{Fields, UserKind};
use entity::event::Channel;

use super::Tenant;
use crate::{
    server_view::IntoServerView,
    ui::{date_and_time, event, pager, table},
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
        // A company's members see the merchant's name instead of the staff member or tool that
        // acted.
        let by = |entry: &Entry| {
            let is_merchant = entry
                .actor
                .as_ref()
                .map_or(entry.event.channel != Channel::Web, |actor| actor.kind == UserKind::Admin);
            if is_merchant && !tenant.member.is_portal_admin() {
                page.brand().into_server_view()
            } else {
                event::actor(page, entry).into_server_view()
            }
        };
        let rows = log.rows.iter().map(|entry| {
            [
                event::summary(text, &entry.event),
                event::subject(text, entry),
                by(entry),
                date_and_time(text, entry.event.at),
            ]
        });
        (
            table(
                text,
                ["column-event", "column-person", "column-by", "column-time"],
                rows,
                "list-empty",
            ),
            pager(text, &Fields::default(), &log),
        )
    };
    tenant.page(&text.say("nav-activity"), Vec::new(), content).await
}
