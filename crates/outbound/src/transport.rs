//! HTTP client set-up and connection error messages, shared by all clients in this crate.

use std::{error::Error, io, iter, time::Duration};

use reqwest::{ClientBuilder, redirect};

use crate::Failure;

/// reqwest needs one before it builds a client.
pub fn install_tls_provider() {
    #[expect(deprecated, reason = "mail uses ring too, and one provider is enough")]
    let provider = rustls::crypto::ring::default_provider();
    // Fails only if one is installed already.
    _ = provider.install_default();
}

pub fn client(timeout: Duration) -> ClientBuilder {
    install_tls_provider();
    reqwest::Client::builder()
        .user_agent(concat!("Anteroom/", env!("CARGO_PKG_VERSION")))
        .redirect(redirect::Policy::none())
        .timeout(timeout)
}

/// Converts a request error to a `Failure`. It never quotes `error`, whose URL may contain a
/// secret.
pub fn failure(service: &str, error: &reqwest::Error) -> Failure {
    if let Some(refusal) = cause::<Failure>(error) {
        return refusal.clone();
    }
    if error.is_timeout() {
        return Failure::TimedOut;
    }
    if error.is_builder() {
        return Failure::Refused(format!("the request to {service} is malformed"));
    }
    let reason = match (cause::<rustls::Error>(error), cause::<io::Error>(error)) {
        _ if error.is_dns() => "its name cannot be resolved".to_owned(),
        (Some(rustls::Error::InvalidCertificate(_)), _) => "its certificate is invalid".to_owned(),
        (Some(_), _) => "TLS error".to_owned(),
        (None, Some(error)) => error.kind().to_string(),
        (None, None) => "no complete answer".to_owned(),
    };
    Failure::Unavailable(format!("the connection to {service} failed ({reason})"))
}

fn cause<'a, T: Error + 'static>(error: &'a (dyn Error + 'static)) -> Option<&'a T> {
    // An I/O error's `source` skips the error that it wraps.
    iter::successors(Some(error), |&error| match error.downcast_ref::<io::Error>() {
        Some(wrapper) => wrapper.get_ref().map(|inner| inner as &(dyn Error + 'static)),
        None => error.source(),
    })
    .find_map(|error| error.downcast_ref())
}
