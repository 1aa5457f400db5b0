//! Clients for outside services. It knows nothing of the portal.
//!
//! Each call is one attempt: [`Failure::is_transient`] tells the caller whether to make another.

mod endpoint;
mod failure;
pub mod hooks;
pub mod oauth;
mod reply;
mod secret;
pub mod sms;
pub mod sources;
mod transport;
pub mod turnstile;
pub mod vies;

pub use failure::Failure;
pub use secret::Secret;
pub use transport::install_tls_provider;
