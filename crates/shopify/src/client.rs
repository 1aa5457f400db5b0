//! Sends one operation with rate limiting and authentication. It retries only when Shopify cannot
//! have executed the call.

use std::{
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicI32, Ordering},
    },
    time::Duration,
};

use cynic::Operation;
use reqwest::{Response, header::HeaderValue, redirect};
use serde::{Serialize, de::DeserializeOwned};
use url::Url;

use crate::{
    API_VERSION, Credentials, Error, Halt, Result, Secret,
    auth::Auth,
    budget::{Budget, Priority},
    reply::{self, Reply},
};

const THROTTLED_TRIES: u32 = 6;
const FIRST_BLIND_WAIT: Duration = Duration::from_millis(500);
/// If throttling needs a longer wait than this, the call fails and the caller retries later.
const LONGEST_WAIT: Duration = Duration::from_secs(30);
/// The most that Shopify puts in one page.
pub(crate) const LARGEST_PAGE: i32 = 250;

#[derive(Debug, Clone)]
pub struct Shop {
    pub origin: Url,
    pub credentials: Credentials,
    /// The timeout of each HTTP call.
    pub timeout: Duration,
}

/// Cheap to clone. Clones share one access token and one rate limit.
#[derive(Clone)]
pub struct Client {
    shared: Arc<Shared>,
    priority: Priority,
}

struct Shared {
    http: reqwest::Client,
    endpoint: Url,
    auth: Auth,
    budget: Budget,
    other_version: Mutex<Option<String>>,
    /// Lowered whenever Shopify finds a page too costly.
    page_limit: AtomicI32,
}

impl Client {
    pub fn new(Shop { origin, credentials, timeout }: Shop) -> Result<Self> {
        #[expect(deprecated, reason = "mail uses ring too, and one provider is enough")]
        let provider = rustls::crypto::ring::default_provider();
        // Fails only if one is installed already.
        _ = provider.install_default();
        let mut http = reqwest::Client::builder()
            .user_agent(concat!("Anteroom/", env!("CARGO_PKG_VERSION")))
            .redirect(redirect::Policy::none())
            .timeout(timeout);
        if origin.scheme() == "http" {
            http = http.no_proxy().tls_certs_only([]);
        }
        let at = |path: &str| {
            let mut url = origin.clone();
            url.set_path(path);
            url
        };
        let shared = Shared {
            http: http.build()?,
            endpoint: at(&format!("/admin/api/{API_VERSION}/graphql.json")),
            auth: Auth::new(credentials, at("/admin/oauth/access_token")),
            budget: Budget::default(),
            other_version: Mutex::default(),
            page_limit: AtomicI32::new(LARGEST_PAGE),
        };
        Ok(Self { shared: Arc::new(shared), priority: Priority::Background })
    }

    /// A client for calls that a user is waiting for. They skip the queue of background calls and
    /// may use the reserved share of the rate limit.
    pub fn interactive(&self) -> Self {
        Self { shared: self.shared.clone(), priority: Priority::Interactive }
    }

    /// The version that Shopify last answered in, if that was not [`API_VERSION`].
    pub fn other_version(&self) -> Option<String> {
        self.shared.other_version.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// A token keeps the scopes that it was granted with.
    pub async fn renew_token_next_time(&self) {
        self.shared.auth.renew_next_time().await;
    }

    /// Asks for a page of `size`, and halves it for as long as Shopify finds it too costly.
    pub(crate) async fn run_page<Data: DeserializeOwned, Variables: Serialize>(
        &self,
        size: i32,
        build: impl Fn(i32) -> Operation<Data, Variables>,
    ) -> Result<Data> {
        loop {
            let size = size.min(self.shared.page_limit.load(Ordering::Relaxed));
            match self.run(build(size)).await {
                Err(Error::TooCostly(_)) if size > 1 => {
                    self.shared.page_limit.fetch_min(size / 2, Ordering::Relaxed);
                }
                other => return other,
            }
        }
    }

    pub(crate) async fn run<Data: DeserializeOwned, Variables: Serialize>(
        &self,
        operation: Operation<Data, Variables>,
    ) -> Result<Data> {
        let Shared { http, endpoint, auth, budget, .. } = &*self.shared;
        let (mut throttled, mut may_renew) = (0, true);
        loop {
            let claim = budget.claim(std::any::type_name::<Data>(), self.priority).await;
            let token = auth.token(http).await?;
            let request =
                http.post(endpoint.clone()).header("x-shopify-access-token", header(&token)?);
            let response = request.json(&operation).send().await?;
            self.note_version(&response);
            let (reply, cost) = reply::read(response, &token).await;
            claim.settle(cost);
            if matches!(reply, Err(Error::Halted(Halt::AccessDenied(_)))) {
                auth.renew_next_time().await;
            }
            match reply? {
                Reply::Data(data) => {
                    return serde_json::from_value(data).map_err(|error| {
                        Error::Unexpected(format!("Shopify's answer has another shape: {error}"))
                    });
                }
                Reply::Unauthorized if auth.discard(&token).await && may_renew => may_renew = false,
                Reply::Unauthorized => return Err(Halt::BadToken.into()),
                Reply::Throttled(wait) => {
                    let wait = wait.unwrap_or(FIRST_BLIND_WAIT * 2_u32.pow(throttled));
                    throttled += 1;
                    if throttled == THROTTLED_TRIES || wait > LONGEST_WAIT {
                        return Err(Error::Uncertain("Shopify asks for fewer calls".to_owned()));
                    }
                    tokio::time::sleep(wait).await;
                }
            }
        }
    }

    /// Records and logs a version mismatch. Shopify answers a request for a retired API version in
    /// the oldest version that it still serves.
    fn note_version(&self, response: &Response) {
        let served = response.headers().get("x-shopify-api-version");
        let Some(served) = served.and_then(|version| version.to_str().ok()) else { return };
        let other = (served != API_VERSION).then(|| served.to_owned());
        let mut known = self.shared.other_version.lock().unwrap_or_else(PoisonError::into_inner);
        if other.is_some() && *known != other {
            tracing::warn!(served, asked = API_VERSION, "Shopify answers in another API version");
        }
        *known = other;
    }
}

fn header(token: &Secret) -> Result<HeaderValue> {
    let mut value = HeaderValue::from_str(token.expose()).map_err(|_| Halt::BadToken)?;
    value.set_sensitive(true);
    Ok(value)
}
