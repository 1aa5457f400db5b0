//! tower-sessions, stored in the portal's database.

use std::fmt;

use app::web::{SESSION_COOKIE, cookie_name, cookie_value};
use async_trait::async_trait;
use axum::{
    extract::{Request, State},
    http::{HeaderValue, header::SET_COOKIE},
    middleware::Next,
    response::Response,
};
use domain::Timestamp;
use platform::{Portal, secrets::Token, sessions};
use time::OffsetDateTime;
use tower_sessions::{
    SessionManagerLayer, SessionStore,
    cookie::{Cookie, SameSite},
    session::{Id, Record},
    session_store::{Error, Result},
};

pub fn layer(portal: &Portal) -> SessionManagerLayer<Store> {
    SessionManagerLayer::new(Store(portal.clone()))
        .with_name(cookie_name(portal, SESSION_COOKIE))
        // `Lax`, so that a link in an e-mail opens with the user's session.
        .with_same_site(SameSite::Lax)
        .with_secure(portal.config().public_url.is_https())
}

/// tower-sessions sends the cookie again after each write, and removes one whose session is gone.
/// In a late answer, either would replace the new id that another request has just given the
/// browser.
pub async fn set_cookie_only_for_new_id(
    State(portal): State<Portal>,
    request: Request,
    next: Next,
) -> Response {
    let sent_id = cookie_value(request.headers(), &portal, SESSION_COOKIE);
    let mut response = next.run(request).await;
    let Some(sent_id) = sent_id else { return response };
    let name = cookie_name(&portal, SESSION_COOKIE);
    let is_outdated = |line: &HeaderValue| {
        Cookie::parse(line.to_str().unwrap_or_default())
            .is_ok_and(|it| it.name() == name && (it.value().is_empty() || it.value() == sent_id))
    };
    let headers = response.headers_mut();
    let kept: Vec<_> =
        headers.get_all(SET_COOKIE).iter().filter(|it| !is_outdated(it)).cloned().collect();
    headers.remove(SET_COOKIE);
    for line in kept {
        headers.append(SET_COOKIE, line);
    }
    response
}

#[derive(Clone)]
pub struct Store(Portal);

#[async_trait]
impl SessionStore for Store {
    async fn create(&self, record: &mut Record) -> Result<()> {
        sessions::create(&self.0, &token(record.id), &record.data).await.map_err(backend)
    }

    async fn save(&self, record: &Record) -> Result<()> {
        sessions::update(&self.0, &token(record.id), &record.data).await.map_err(backend)
    }

    async fn load(&self, id: &Id) -> Result<Option<Record>> {
        let stored = sessions::load(&self.0, &token(*id)).await.map_err(backend)?;
        Ok(stored.map(|(data, expires_at)| Record {
            id: *id,
            data,
            expiry_date: OffsetDateTime::UNIX_EPOCH + Timestamp::EPOCH.until(expires_at),
        }))
    }

    async fn delete(&self, id: &Id) -> Result<()> {
        sessions::delete(&self.0, &token(*id)).await.map_err(backend)
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Store")
    }
}

fn token(id: Id) -> Token {
    Token::presented(&id.to_string())
}

/// Converts an error for tower-sessions. `Backend` is used only for outages, for which visitors are
/// told to try again later.
fn backend(error: platform::Error) -> Error {
    match error {
        platform::Error::Unavailable(cause) => Error::Backend(cause.to_string()),
        other => Error::Decode(other.to_string()),
    }
}
