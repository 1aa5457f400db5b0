//! The OpenID Connect endpoints that a browser visits: authorization and logout.

use accounts::access::{AuthState, Identity};
use axum::{
    body::Bytes,
    http::{StatusCode, Uri},
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use domain::{Name, Panel, UserKind};
use leptos::prelude::*;
use oidc::{
    Denial, Parameters,
    authorize::{self, SignInReason, Step},
    logout::{self, Logout},
    paths::{AUTHORIZE, LOGOUT, RESUME},
};

use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    login::SignOut,
    paths::{self, AGAIN, HINT, SWITCH},
    server_view::IntoServerView,
    ui::Card,
    web::{Failure, Route, Visit, route},
};

/// Other sites may post to these. Such a post changes nothing: it is repeated as a `GET`.
pub const CROSS_SITE_PATHS: [&str; 2] = [AUTHORIZE, LOGOUT];

pub fn routes() -> Vec<Route> {
    vec![
        route(AUTHORIZE, get(begin).post(repeat_as_get)),
        route(RESUME, get(resume)),
        route(LOGOUT, get(sign_out).post(repeat_as_get)),
    ]
}

/// A browser sends the session's cookie with another site's links, but not with its posts.
async fn repeat_as_get(uri: Uri, body: Bytes) -> Result<Redirect, Failure> {
    let pairs: Vec<(String, String)> =
        serde_urlencoded::from_bytes(&body).map_err(|_| Failure::Unreadable)?;
    let query = serde_urlencoded::to_string(pairs).map_err(|_| Failure::Unreadable)?;
    Ok(Redirect::to(&format!("{}?{query}", uri.path())))
}

fn parameters(uri: &Uri) -> Parameters {
    Parameters::parse(uri.query().unwrap_or_default().as_bytes())
}

async fn begin(visit: Visit, uri: Uri) -> Result<Response, Failure> {
    let (identity, parameters) = (visit.identity_if_any().await?, parameters(&uri));
    let step = Box::pin(authorize::begin(visit.portal(), identity.as_ref(), &parameters)).await?;
    take(&visit, identity.as_ref(), step).await
}

async fn resume(visit: Visit, uri: Uri) -> Result<Response, Failure> {
    let identity = visit.identity_if_any().await?;
    let path = uri.path_and_query().map_or("", |it| it.as_str());
    let step = Box::pin(authorize::resume(visit.portal(), identity.as_ref(), path)).await?;
    take(&visit, identity.as_ref(), step).await
}

async fn take(visit: &Visit, identity: Option<&Identity>, step: Step) -> Result<Response, Failure> {
    Ok(match step {
        Step::Return(url) => {
            visit.drop_notice().await?;
            visit.leave_for(&url)
        }
        Step::SignIn { next, reason, hint } => {
            let reason = match reason {
                SignInReason::SignedOut => None,
                SignInReason::TooOld => Some((AGAIN, "1")),
                SignInReason::OtherUser => Some((SWITCH, "1")),
            };
            let hint = hint.as_ref().map(|address| (HINT, address.as_str()));
            let more = [reason.as_slice(), hint.as_slice()].concat();
            Redirect::to(&paths::login_url_with(Panel::Company, &next, &more)).into_response()
        }
        Step::Complete { next, missing } => {
            let page = match missing {
                AuthState::PendingVerification => paths::VERIFICATION_PROMPT.to_owned(),
                AuthState::PendingProfile => paths::COMPLETE_PROFILE.to_owned(),
                _ => paths::second_factor_url(&next),
            };
            let mut response = Redirect::to(&page).into_response();
            if !missing.lacks_second_factor() {
                visit.remember_return_target(&next, &mut response);
            }
            response
        }
        Step::Denied { denial, client, next, back } => {
            denied(visit, identity, denial, &client, &next, back).await?
        }
        Step::Unusable(reason) => {
            let text = visit.text();
            let (title, lead) = (text.say("sso-unusable-title"), text.name("sso-unusable", reason));
            let user = identity.map(Identity::user);
            let page = visit.page().await?.public(&title.clone(), user, |_| {
                let label = text.say("error-page-home");
                view! { <Card title lead><a class="button" href="/">{label}</a></Card> }
            });
            (StatusCode::BAD_REQUEST, page).into_response()
        }
    })
}

async fn denied(
    visit: &Visit,
    identity: Option<&Identity>,
    denial: Denial,
    client: &Name,
    next: &str,
    back: String,
) -> Result<Response, Failure> {
    let (text, user) = (visit.text(), identity.map(Identity::user));
    let say = |id: &str| {
        let email = user.map(entity::user::Model::handle).unwrap_or_default();
        text.say_with(id, [("client", client.as_str().into()), ("email", email.into())])
    };
    let (title, lead) = (say("sso-denied-title"), say(&format!("sso-denied-{denial}")));
    let remedy = match denial {
        Denial::NoCompany => Some((paths::OWN_COMPANIES.to_owned(), "companies-title")),
        Denial::NoEmail => Some((paths::profile(UserKind::Company), "enrol-email-title")),
        _ => None,
    };
    let page = visit.page().await?.public(&title.clone(), user, |page| {
        let switch = page.form::<SignOut>("invitation-switch").hidden("next", next).large_button();
        let remedy = remedy.map(|(href, label)| view! { <a href=href>{text.say(label)}</a> });
        let back = view! { <a href=back rel="noreferrer">{say("sso-back")}</a> };
        view! { <Card title lead><div class="whole-width">{switch}</div><p class="ways">{remedy}{back}</p></Card> }
    });
    Ok((StatusCode::FORBIDDEN, page).into_response())
}

async fn sign_out(visit: Visit, uri: Uri) -> Result<Response, Failure> {
    let (mut identity, text) = (visit.identity_if_any().await?, visit.text());
    let parameters = parameters(&uri);
    let asked = logout::request(visit.portal(), visit.caller(), identity.clone(), &parameters);
    let outcome = Box::pin(asked).await?;
    if let Logout::Done { has_ended_login, return_to } = &outcome {
        if *has_ended_login {
            visit.session().forget().await?;
            identity = None;
        }
        if let Some(url) = return_to {
            return Ok(visit.leave_for(url));
        }
    }
    let (user, is_invalid) =
        (identity.as_ref().map(Identity::user), matches!(outcome, Logout::Invalid));
    let (title, lead) = match user {
        Some(user) => (
            text.say("sso-logout-title"),
            text.say_with("sso-logout-lead", [("email", user.handle().into())]),
        ),
        None => (text.say("sso-signed-out-title"), text.say("sso-signed-out-lead")),
    };
    let page = visit.page().await?.public(&title.clone(), user, |page| {
        let notice = is_invalid.then(|| Notice::Warning(text.say("sso-logout-invalid")));
        let onward = match user {
            Some(_) => page.form::<ConfirmSignOut>("sso-logout-confirm").large_button(),
            None => view! { <a class="button" href=Panel::Company.login_page()>{text.say("home-sign-in")}</a> }.into_server_view(),
        };
        view! { <Card title lead>{notice.map(|notice| view! { <NoticeBox notice /> })}<div class="whole-width">{onward}</div></Card> }
    });
    Ok((if is_invalid { StatusCode::BAD_REQUEST } else { StatusCode::OK }, page).into_response())
}

#[server(prefix = "/forms", endpoint = "signed-in/oidc/sign-out", input = FormPost)]
async fn confirm_sign_out() -> Result<Done, Refusal> {
    act(async |visit| {
        if let Some(identity) = visit.identity_if_any().await? {
            accounts::login::sign_out(visit.portal(), identity).await?;
            visit.session().forget().await?;
        }
        Ok(Done::go_to(LOGOUT))
    })
    .await
}
