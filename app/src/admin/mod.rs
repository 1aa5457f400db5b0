//! The admin panel.

pub mod lists;
pub mod setup;

use axum::response::Response;
use leptos::prelude::*;
use service::{access::Admin, directory, text::Catalogue};

use crate::{
    form::{Notice, NoticeBox},
    ui::{Icon, NavItem, Shell, Size, avatar},
    web::{Failure, Visit},
};

const NEWEST: usize = 5;

pub async fn overview(visit: Visit) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let totals = directory::totals(portal, &admin).await?;
    let mut users = directory::users(portal, &admin, 1).await?.rows;
    let mut companies = directory::companies(portal, &admin, 1).await?.rows;
    let mut registrations = directory::pending_registrations(portal, &admin, 1).await?.rows;
    users.truncate(NEWEST);
    companies.truncate(NEWEST);
    registrations.truncate(NEWEST);

    Ok(visit.page().await?.panel(shell(text, &admin), &text.say("nav-overview"), |_| {
        let total = |href: &'static str, label: &str, count: u64, extra: Option<AnyView>| {
            view! { <a class="card total" href=href><span class="muted">{text.say(label)}</span><strong>{count}</strong>{extra}</a> }
        };
        let faces = view! { <span class="faces">{users.iter().map(|user| avatar(user, Size::Tiny)).collect_view()}</span> };
        let failed = (totals.failed_jobs > 0).then(|| {
            let notice = Notice::Warning(text.say_with("admin-failed-jobs", [("count", totals.failed_jobs.into())]));
            view! { <NoticeBox notice /> }
        });
        view! {
            {failed}
            <div class="totals">
                {total("/admin/users", "nav-users", totals.users, Some(faces.into_any()))}
                {total("/admin/companies", "nav-companies", totals.companies, None)}
                {total("/admin/registrations", "admin-pending", totals.pending_registrations, None)}
            </div>
            <h2>{text.say("admin-pending")}</h2>
            {lists::registrations_table(text, &registrations)}
            <h2>{text.say("admin-newest-companies")}</h2>
            {lists::companies_table(text, &companies)}
            <h2>{text.say("admin-newest-users")}</h2>
            {lists::users_table(text, &users)}
        }
    }))
}

fn shell<'a>(text: &Catalogue, admin: &'a Admin) -> Shell<'a> {
    let nav = [
        ("/admin", "nav-overview", Icon::Home),
        ("/admin/users", "nav-users", Icon::People),
        ("/admin/companies", "nav-companies", Icon::Building),
        ("/admin/registrations", "nav-registrations", Icon::Tray),
        ("/admin/activity", "nav-activity", Icon::Activity),
    ];
    Shell {
        user: admin.identity().user(),
        name: text.say("admin-name"),
        nav: nav
            .map(|(href, label, icon)| NavItem {
                href: href.to_owned(),
                label: text.say(label),
                icon,
            })
            .into(),
    }
}
