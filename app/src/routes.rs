use axum::routing::post;
use leptos::server_fn::axum::server_fn_paths;

use crate::{
    account, admin, brand, company, form, forward_auth, home, inbox, login, registration,
    verification,
    web::{Route, route},
};

/// Every page and server function. They need a session layer and a [`crate::web::ClientIp`].
pub fn routes() -> Vec<Route> {
    let pages = [
        account::routes(),
        admin::routes(),
        brand::routes(),
        company::routes(),
        forward_auth::routes(),
        home::routes(),
        inbox::routes(),
        login::routes(),
        registration::routes(),
        verification::routes(),
    ];
    let server_functions = server_fn_paths().map(|(path, _)| route(path, post(form::dispatch)));
    pages.into_iter().flatten().chain(server_functions).collect()
}

#[cfg(test)]
mod tests {
    use crate::paths;

    /// `#[server]` takes only a literal, so these paths are written twice.
    #[test]
    fn every_server_function_that_is_named_by_its_path_exists() {
        let routes = super::routes();
        for path in [
            paths::REMOVE_MEMBER,
            paths::SIGN_OUT,
            islands::paths::BEGIN_ADDING_PASSKEY,
            islands::paths::BEGIN_PASSKEY_LOGIN,
            islands::paths::CHECK_PASSWORD,
            islands::paths::CHECK_REGISTRATION,
            islands::paths::DESCRIBE_COUNTRY,
            islands::paths::FORGOT_PASSWORD,
        ] {
            assert!(routes.iter().any(|(served, _)| served == path), "{path}");
        }
    }
}
