//! The OpenID Connect provider, as an application and its users meet it.

mod admission;
pub mod app;
mod authorize;
mod claims;
mod clients;
mod ending;
mod keys;
mod logout;
mod second_factor;
mod sign_up;
mod token;
