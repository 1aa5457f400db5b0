//! The addresses that are locked after wrong guesses.

use accounts::admin::locks::{self, Lock};
use axum::{response::Response, routing::get};
use leptos::prelude::*;
use platform::Permission;

use super::shell;
use crate::{
    paths,
    ui::{date_and_time, table, two_lines},
    web::{Failure, Route, Visit, route},
};

pub const PATH: &str = "/admin/locks";

pub fn routes() -> Vec<Route> {
    vec![route(PATH, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let locks = locks::list(visit.portal(), &admin).await?;
    let rows = locks.into_iter().map(|Lock { address, user, until }| {
        let attempts = admin
            .holds(Permission::ViewAuditLog)
            .then(|| paths::with_query(paths::AUDIT_LOG, &[("email", address.as_str())]));
        let href = user.as_ref().map(|it| paths::admin_user(it.id)).or(attempts);
        [
            two_lines(
                address.to_string(),
                user.map(|it| it.display_name()).filter(|name| name != address.as_str()),
                href,
            ),
            date_and_time(text, until),
        ]
    });
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("locks-title"), |_| {
        view! { <p class="muted">{text.say("locks-lead")}</p>{table(text, ["column-address", "locks-until"], rows, "locks-none")} }
    }))
}
