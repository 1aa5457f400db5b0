//! One URL that the operator configured, with its credentials.

use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use base64::{Engine, prelude::BASE64_STANDARD};
use reqwest::{
    RequestBuilder,
    header::{ACCEPT, AUTHORIZATION, HeaderMap, HeaderValue},
};
use serde::Serialize;
use url::{Host, Url};

use crate::{Failure, Secret, reply::Reply, transport};

pub struct Endpoint {
    /// The service's name in error messages.
    service: &'static str,
    http: reqwest::Client,
    url: Url,
    headers: HeaderMap,
}

impl Endpoint {
    pub fn new(service: &'static str, url: Url, timeout: Duration) -> anyhow::Result<Self> {
        ensure!(matches!(url.scheme(), "http" | "https"), "the URL of {service} is not http(s)");
        let mut http = transport::client(timeout);
        if url.scheme() == "http" {
            http = http.no_proxy().tls_certs_only([]);
        } else if is_loopback(&url) {
            http = http.no_proxy();
        }
        let http = http.build().with_context(|| format!("setting up the client for {service}"))?;
        let headers =
            HeaderMap::from_iter([(ACCEPT, HeaderValue::from_static("application/json"))]);
        Ok(Self { service, http, url, headers })
    }

    /// The same service, with `segments` added to the path that it has.
    pub fn below(&self, segments: &[&str]) -> anyhow::Result<Self> {
        let Self { service, http, url, headers } = self;
        let mut url = url.clone();
        url.path_segments_mut()
            .map_err(|()| anyhow!("the URL of {service} cannot have a path"))?
            .pop_if_empty()
            .extend(segments);
        Ok(Self { service, http: http.clone(), url, headers: headers.clone() })
    }

    pub fn with_bearer(self, token: Option<Secret>) -> anyhow::Result<Self> {
        match token {
            Some(token) => self.with_authorization(&format!("Bearer {}", token.expose())),
            None => Ok(self),
        }
    }

    pub fn with_basic(self, user: &str, password: &Secret) -> anyhow::Result<Self> {
        let pair = BASE64_STANDARD.encode(format!("{user}:{}", password.expose()));
        self.with_authorization(&format!("Basic {pair}"))
    }

    fn with_authorization(mut self, value: &str) -> anyhow::Result<Self> {
        let mut value = HeaderValue::from_str(value)
            .with_context(|| format!("the token for {} has a control character", self.service))?;
        value.set_sensitive(true);
        self.headers.insert(AUTHORIZATION, value);
        Ok(self)
    }

    pub async fn post_json(&self, body: &impl Serialize) -> Result<Reply, Failure> {
        self.send(self.post().json(body)).await
    }

    pub async fn post_form(&self, fields: &[(&str, &str)]) -> Result<Reply, Failure> {
        self.send(self.post().form(fields)).await
    }

    fn post(&self) -> RequestBuilder {
        self.http.post(self.url.clone()).headers(self.headers.clone())
    }

    async fn send(&self, request: RequestBuilder) -> Result<Reply, Failure> {
        match request.send().await {
            Ok(response) => Ok(Reply::new(self.service, response)),
            Err(error) => Err(transport::failure(self.service, &error)),
        }
    }
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => {
            name.trim_end_matches('.').rsplit('.').next() == Some("localhost")
        }
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.to_canonical().is_loopback(),
        None => false,
    }
}
