//! What a browser is shown when its request fails.

use axum::{
    Extension,
    http::{StatusCode, Uri},
    response::{IntoResponse, Redirect, Response},
};
use domain::Panel;
use leptos::prelude::*;
use platform::Error;
use tower_sessions::Session;

use crate::{
    paths,
    ui::Card,
    web::{BrowserSession, Failure, Page, Site},
};

impl Failure {
    /// An error page, or a redirect to the step that the visitor must take first.
    pub fn page(&self, site: &Site, uri: &Uri) -> Response {
        match (self.service_error(), panel_of(uri)) {
            (Some(Error::Unauthenticated), Some(panel)) => {
                let wanted = uri.path_and_query().map_or("", |target| target.as_str());
                return Redirect::to(&paths::login_url(panel, wanted)).into_response();
            }
            (Some(Error::Unverified), _) => {
                return Redirect::to(paths::VERIFICATION_PROMPT).into_response();
            }
            (Some(Error::IncompleteProfile), _) => {
                return Redirect::to(paths::COMPLETE_PROFILE).into_response();
            }
            (Some(Error::SecondFactorMissing | Error::SecondFactorUnenrolled), _) => {
                let wanted = uri.path_and_query().map_or("", |target| target.as_str());
                return Redirect::to(&paths::second_factor_url(wanted)).into_response();
            }
            _ => {}
        }
        let (status, text) = (self.status(), site.portal.catalogue());
        let title = text.say(match status {
            StatusCode::FORBIDDEN => "error-page-403",
            StatusCode::NOT_FOUND => "error-page-404",
            StatusCode::TOO_MANY_REQUESTS => "error-page-429",
            StatusCode::INTERNAL_SERVER_ERROR => "error-page-500",
            StatusCode::SERVICE_UNAVAILABLE => "error-page-503",
            _ => "error-page-other",
        });
        let message = self.explain(&site.portal).message;
        // Rendered without its URL, so that it is the same everywhere and the language picker leads
        // to the home page.
        let page = Page::new(site.clone(), Uri::default()).public(&title, None, |_| {
            let (href, label) = match self.service_error() {
                Some(Error::FormerMember) => (paths::OWN_COMPANIES, "companies-title"),
                Some(Error::Conflict(platform::Rule::ViewEnded)) => {
                    (Panel::Admin.home(), "nav-dashboard")
                }
                _ => ("/", "error-page-home"),
            };
            let (title, label) = (title.clone(), text.say(label));
            view! {
                <Card title lead=message eyebrow=status.as_u16().to_string()>
                    <a class="button primary" href=href>{label}</a>
                </Card>
            }
        });
        (status, page).into_response()
    }
}

/// A refused plain post returns to its form's page. If that page went with its record, the visitor
/// must still learn what became of the post.
pub(crate) async fn explain_missing_page(
    Extension(session): Extension<Session>,
    response: Response,
) -> Result<Response, Failure> {
    let error = response.extensions().get().and_then(Failure::service_error);
    let session = BrowserSession::from(session);
    if !matches!(error, Some(Error::NotFound)) || session.state().await?.flash.is_none() {
        return Ok(response);
    }
    session.change(|state| state.flash = None).await?;
    Err(Failure::RecordGone)
}

/// The panel whose login page a signed-out visitor of this URL is sent to.
fn panel_of(uri: &Uri) -> Option<Panel> {
    let shared = if uri.query() == Some("panel=admin") { Panel::Admin } else { Panel::Company };
    Panel::of_path(uri.path()).or(uri.path().starts_with("/account/").then_some(shared))
}
