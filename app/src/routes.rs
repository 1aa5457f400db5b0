use axum::routing::post;
use leptos::server_fn::axum::server_fn_paths;

use crate::{
    account, admin, brand, company, documents, form, forward_auth, home, inbox, join, login,
    registration, verification,
    web::{Route, route},
};

/// Every page and server function. They need a session layer and a [`crate::web::ClientIp`].
pub fn routes() -> Vec<Route> {
    let pages = [
        account::routes(),
        admin::routes(),
        brand::routes(),
        company::routes(),
        documents::routes(),
        forward_auth::routes(),
        home::routes(),
        inbox::routes(),
        join::routes(),
        login::routes(),
        registration::routes(),
        verification::routes(),
    ];
    let server_functions = server_fn_paths().map(|(path, _)| route(path, post(form::dispatch)));
    pages.into_iter().flatten().chain(server_functions).collect()
}
