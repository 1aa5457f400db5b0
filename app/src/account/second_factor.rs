//! The page after the first sign-in step, where the user enters a second factor or sets one up.

use accounts::{
    access::{AuthState, Identity},
    login::factors::{self, Factors},
};
use axum::response::{IntoResponse, Redirect, Response};
use domain::Fields;
use leptos::prelude::*;

use super::{authenticator::add_link, passkeys};
use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    login::VerifyPasskey,
    passkey, paths,
    server_view::IntoServerView,
    ui::{Card, sign_in_again},
    web::{Failure, Page, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity_at_any_step().await?, visit.text());
    let (user, panel) = (identity.user(), identity.user().kind.panel());
    let next = paths::after_login(panel, visit.query().get("next"));
    if !identity.auth_state().lacks_second_factor() {
        return Ok(Redirect::to(&next).into_response());
    }
    let page = visit.page().await?;
    let takes_passkeys = visit.portal().offers_passkeys(panel);
    if identity.auth_state() == AuthState::PendingEnrolment {
        let requiring = factors::required_by(visit.portal(), &identity).await?;
        let lead = match requiring.first() {
            Some(company) => text.say_with(
                "second-factor-enrol-lead-company",
                [("company", company.name.as_str().into())],
            ),
            None => text.say("second-factor-enrol-lead"),
        };
        let title = text.say("second-factor-enrol-title");
        return Ok(page.public(&title.clone(), Some(user), |page| {
            let options = (
                takes_passkeys.then(|| {
                    let (what, or) = (text.say("passkeys-lead"), text.say("second-factor-or-app"));
                    view! { <p>{what}</p>{passkeys::add_form(&visit, page, &next)}<p class="aside">{or}</p> }
                }),
                add_link(page, &next),
            );
            let content = sign_in_again(page, &identity).unwrap_or_else(|| options.into_server_view());
            view! { <Card title lead>{content}</Card> }
        }));
    }
    let has_passkey =
        takes_passkeys && !Factors::own(visit.portal(), &identity).await?.passkeys.is_empty();
    let uses_recovery_code = visit.query().has("recovery");
    Ok(page.public(&text.say("second-factor-title"), Some(user), |page| {
        challenge(page, &identity, &next, has_passkey, uses_recovery_code)
    }))
}

fn challenge(
    page: &Page,
    identity: &Identity,
    next: &str,
    has_passkey: bool,
    uses_recovery_code: bool,
) -> AnyView {
    let (text, user) = (page.text(), identity.user());
    let (lead, autocomplete, other_way, other_page) =
        match (user.has_authenticator, uses_recovery_code) {
            (true, true) => (
                "second-factor-lead-spare",
                "off",
                "second-factor-use-app",
                paths::second_factor_url(next),
            ),
            (true, false) => (
                "second-factor-lead-app",
                "one-time-code",
                "second-factor-use-spare",
                format!("{}&recovery=1", paths::second_factor_url(next)),
            ),
            (false, _) => ("second-factor-lead-passkey", "", "", String::new()),
        };
    let by_code = user.has_authenticator.then(|| {
        let form = page.form::<VerifySecondFactor>("login-verify").hidden("next", next);
        let form = if uses_recovery_code { form.hidden("recovery", "true") } else { form };
        let form = form.text("code", autocomplete, Input::autofocus).view();
        view! { {form}<p class="ways"><a href=other_page>{text.say(other_way)}</a></p> }
    });
    let by_passkey = has_passkey.then(|| {
        let form = page.form::<VerifyPasskey>("login-passkey").hidden("panel", &user.kind.panel());
        passkey::form(form.hidden("next", next), None)
    });
    let (title, lead, lost) =
        (text.say("second-factor-title"), text.say(lead), text.say("second-factor-lost"));
    view! { <Card title lead>{by_code}{by_passkey}<p class="aside">{lost}</p></Card> }
        .into_server_view()
}

#[server(prefix = "/forms", endpoint = "login/second-factor", input = FormPost)]
async fn verify_second_factor(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity_at_any_step().await?;
        visit.sign_in(&factors::verify(visit.portal(), &identity, &fields.parse()).await?).await?;
        Ok(Done::go_to(paths::after_login(identity.user().kind.panel(), fields.get("next"))))
    })
    .await
}
