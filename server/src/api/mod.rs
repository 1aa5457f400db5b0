//! The JSON API. `docs/api.md` describes it.

mod auth;
mod extract;
mod registration;

use app::web::Site;
use axum::{
    Router,
    routing::{get, post},
};

pub const PREFIX: &str = "/api/v1";

pub fn routes() -> Router<Site> {
    Router::new()
        .route("/auth/request", post(auth::request))
        .route("/auth/verify-otp", post(auth::verify_otp))
        .route("/auth/logout", post(auth::logout))
        .route("/me", get(auth::me))
        .route("/payment-terms", get(registration::payment_terms))
        .route("/addresses/check", post(registration::check_address))
        .route("/registrations", post(registration::register))
}
