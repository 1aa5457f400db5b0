use axum::{
    Router,
    routing::{get, post},
};
use domain::Panel;
use service::{admins::SETUP_PATH, mail::INBOX_PATH, registration::CONFIRM_PATH};

use crate::{admin, company, form, home, inbox, login, registration, verification, web::Site};

/// Every page and server function. They need a session layer and a [`crate::web::ClientIp`].
pub fn routes() -> Router<Site> {
    let pages = Router::new()
        .route("/", get(home::page))
        .route(INBOX_PATH, get(inbox::page))
        .route("/app", get(company::home))
        .route("/app/login", get(|visit| login::page(visit, Panel::Company)))
        .route(registration::PATH, get(registration::page))
        .route(CONFIRM_PATH, get(verification::confirm::page))
        .route(verification::prompt::PATH, get(verification::prompt::page))
        .route("/app/{slug}", get(company::overview))
        .route("/app/{slug}/team", get(company::team))
        .route("/admin", get(admin::overview))
        .route("/admin/login", get(|visit| login::page(visit, Panel::Admin)))
        .route(SETUP_PATH, get(admin::setup::page))
        .route("/admin/users", get(admin::lists::users))
        .route("/admin/companies", get(admin::lists::companies))
        .route("/admin/registrations", get(admin::lists::registrations))
        .route("/admin/activity", get(admin::lists::activity));
    leptos::server_fn::axum::server_fn_paths()
        .fold(pages, |router, (path, _)| router.route(path, post(form::dispatch)))
}
