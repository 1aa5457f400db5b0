use axum::{middleware::map_response, routing::post};
use leptos::server_fn::axum::server_fn_paths;

use crate::{
    account, admin, brand, company, documents, error_page, form, forward_auth, home, inbox, join,
    login, registration, single_sign_on, verification,
    web::{Route, route},
};

/// Every page and server function. They need a session layer and a [`crate::web::ClientIp`].
pub fn routes() -> Vec<Route> {
    let record_pages =
        [account::routes(), admin::routes(), company::routes(), registration::routes()];
    let record_pages = record_pages.into_iter().flatten().map(|(path, handlers)| {
        (path, handlers.layer(map_response(error_page::explain_missing_page)))
    });
    let pages = [
        brand::routes(),
        documents::routes(),
        forward_auth::routes(),
        home::routes(),
        inbox::routes(),
        join::routes(),
        login::routes(),
        single_sign_on::routes(),
        verification::routes(),
    ];
    let server_functions = server_fn_paths().map(|(path, _)| route(path, post(form::dispatch)));
    record_pages.chain(pages.into_iter().flatten()).chain(server_functions).collect()
}
