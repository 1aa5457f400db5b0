//! The admin panel. A company's own pages are in `company`.

mod api_keys;
mod application_form;
mod brand;
mod bulk;
mod checklist;
mod companies;
mod conditions;
mod consequences;
mod dashboard;
mod import;
mod integrations;
mod jobs;
mod limits;
mod links;
mod list;
mod locks;
mod logs;
mod oidc_clients;
mod order_mirror;
mod presets;
mod registrations;
mod reports;
mod search;
mod settings;
mod setup;
pub mod shopify;
mod staff;
mod store;
mod user;
mod users;
mod webhooks;
mod welcomes;

use accounts::{access::Admin, admins::SETUP_PATH};
use axum::routing::get;
use entity::UserId;
use i18n::Catalogue;
use platform::Permission;

use crate::{
    form::Choice,
    ui::{Icon, Link, MenuGroup, MenuItem, Shell},
    web::{Route, Visit, route},
};

/// The only posts that may take longer than other requests.
pub const UPLOAD_PATHS: [&str; 3] = [import::COMPANIES_PATH, import::USERS_PATH, brand::LOGO_PATH];

/// The menu: each group's message id, and its entries.
const MENU: &[(Option<&str>, &[Section])] = &[
    (None, &[dashboard::SECTION]),
    (
        Some("menu-customers"),
        &[
            companies::SECTION,
            users::SECTION,
            registrations::SECTION,
            import::SECTION,
            welcomes::SECTION,
            reports::SECTION,
        ],
    ),
    (
        Some("menu-activity"),
        &[logs::AUDIT_SECTION, logs::MAIL_SECTION, links::SECTION, jobs::SECTION],
    ),
    (
        Some("menu-setup"),
        &[
            settings::SECTION,
            application_form::SECTION,
            presets::SECTION,
            staff::SECTION,
            brand::SECTION,
            shopify::SECTION,
            oidc_clients::SECTION,
            integrations::SECTION,
            api_keys::SECTION,
            limits::SECTION,
        ],
    ),
];

/// An entry of the admin menu, with the pages that belong to it.
struct Section {
    path: &'static str,
    /// A message id.
    label: &'static str,
    icon: Icon,
    /// Who is shown the entry. Each page checks access itself.
    permission: Permission,
    routes: fn() -> Vec<Route>,
}

pub fn routes() -> Vec<Route> {
    let sections =
        MENU.iter().flat_map(|(_, sections)| *sections).flat_map(|section| (section.routes)());
    sections
        .chain(bulk::routes())
        .chain(locks::routes())
        .chain(search::routes())
        .chain([route(SETUP_PATH, get(setup::page))])
        .collect()
}

/// The layout of an admin page, with the admin menu.
pub async fn shell<'a>(visit: &Visit, admin: &'a Admin) -> platform::Result<Shell<'a>> {
    let text = visit.text();
    let waiting = if admin.holds(Permission::ViewApplications) {
        applications::queries::count_waiting(visit.portal(), admin).await?
    } else {
        0
    };
    let item = |section: &Section| MenuItem {
        icon: section.icon,
        link: link(text, section.path, section.label),
        waiting: if section.path == registrations::SECTION.path { waiting } else { 0 },
    };
    let groups = MENU.iter().map(|(title, sections)| MenuGroup {
        title: title.map(|id| text.say(id)),
        items: sections.iter().filter(|it| admin.holds(it.permission)).map(item).collect(),
    });
    Ok(Shell {
        user: admin.identity()?.user(),
        nav: groups.filter(|group| !group.items.is_empty()).collect(),
        has_search: true,
        shortcut: None,
        banner: None,
        switcher: None,
        context: None,
        tabs: Vec::new(),
        actions: Vec::new(),
    })
}

/// The staff who can be given companies, and `current` even if they cannot any more.
pub fn rep_choices(staff: &[entity::user::Model], current: Option<UserId>) -> Vec<Choice> {
    let reps = staff.iter().filter(|it| accounts::staff::can_be_rep(it) || Some(it.id) == current);
    reps.map(|it| Choice(it.id.to_string(), it.display_name())).collect()
}

fn link(text: &Catalogue, href: &str, label: &str) -> Link {
    Link { href: href.to_owned(), label: text.say(label) }
}
