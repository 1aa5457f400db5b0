//! Setting up, replacing and removing an authenticator app.

use accounts::{
    login::factors::{
        self,
        authenticator::{self, Secret, TotpSetup},
    },
    profile::security,
};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, Panel};
use leptos::prelude::*;
use platform::{Error, Rule};

use super::{
    recovery_codes::{self, RenewRecoveryCodes},
    security::done,
};
use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    paths::{self, with_next},
    server_view::IntoServerView,
    ui::{Card, buttons, section},
    web::{Failure, Page, Visit},
};

pub const PATH: &str = "/account/authenticator";

/// `codes_left` is `None` without an app.
pub(super) fn security_section(
    page: &Page,
    panel: Panel,
    codes_left: Option<u64>,
    is_recent: bool,
) -> AnyView {
    let text = page.text();
    let (lead, actions) = if let Some(count) = codes_left {
        let renew = page
            .form::<RenewRecoveryCodes>("authenticator-renew")
            .confirm_button(text.say("ask-renew-recovery-codes"));
        let remove = page
            .form::<RemoveAuthenticator>("authenticator-remove")
            .confirm_button(text.say("ask-remove-authenticator"));
        let href = format!("{}&replace=true", with_next(PATH, &security::path(panel)));
        let replace =
            view! { <a class="button small" href=href>{text.say("authenticator-replace")}</a> };
        let actions = buttons([replace.into_server_view(), renew, remove]);
        (text.say_with("authenticator-on", [("count", count.into())]), actions)
    } else {
        (text.say("authenticator-off"), add_link(page, &security::path(panel)))
    };
    section(text.say("authenticator-title"), Some(lead), is_recent.then_some(actions))
}

pub(super) fn add_link(page: &Page, next: &str) -> AnyView {
    buttons([view! { <a class="button" href=with_next(PATH, next)>{page.text().say("authenticator-add")}</a> }.into_server_view()])
}

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity_at_any_step().await?, visit.text());
    let (user, query, page) = (identity.user(), visit.query(), visit.page().await?);
    // Keep the secret across a reload or a wrong code, because the app may have scanned it already.
    let secret =
        visit.session().state().await?.authenticator_secret.unwrap_or_else(Secret::generate);
    let TotpSetup { qr_svg, key } =
        match authenticator::totp_setup(visit.portal(), &identity, &secret, &query.parse()) {
            Err(Error::Conflict(Rule::StaleLogin)) => {
                let again = paths::login_again_url(user.kind.panel(), &page.address());
                return Ok(Redirect::to(&again).into_response());
            }
            Err(Error::Conflict(_)) => {
                return Ok(Redirect::to(&security::path(user.kind.panel())).into_response());
            }
            other => other?,
        };
    visit
        .session()
        .change(|state| {
            (state.authenticator_secret, state.factor_owner) = (Some(secret), Some(user.id));
        })
        .await?;
    let groups: Vec<String> =
        key.as_bytes().chunks(4).map(|it| String::from_utf8_lossy(it).into()).collect();
    let (title, lead) = if user.has_authenticator {
        (text.say("authenticator-replace"), text.say("authenticator-replace-lead"))
    } else {
        (text.say("authenticator-add"), text.say("authenticator-lead"))
    };
    Ok(page.public(&title.clone(), Some(user), |page| {
        let form = page.form::<ConfirmAuthenticator>("authenticator-confirm").hidden("next", query.get("next"));
        let form = form.hidden("replace", &user.has_authenticator).text("code", "one-time-code", Input::autofocus).view();
        let (picture, or_type) = (text.say("authenticator-qr"), text.say("authenticator-key"));
        let (back, cancel) = (paths::after_login(user.kind.panel(), query.get("next")), text.say("button-cancel"));
        view! {
            <Card title lead>
                <div class="qr" role="img" aria-label=picture inner_html=qr_svg></div>
                <p class="muted">{or_type} " " <code class="key" dir="ltr">{groups.join(" ")}</code></p>
                {form}
                <p class="ways"><a href=back>{cancel}</a></p>
            </Card>
        }
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/authenticator/confirm", input = FormPost)]
async fn confirm_authenticator(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity_at_any_step().await?;
        factors::may_enrol(visit.portal(), &identity)?;
        let secret = visit
            .session()
            .state()
            .await?
            .authenticator_secret
            .ok_or(Error::Conflict(Rule::Outdated))?;
        let (signed_in, codes) =
            authenticator::confirm(visit.portal(), &identity, &secret, &fields.parse()).await?;
        visit.sign_in(&signed_in).await?;
        visit.session().change(|state| state.authenticator_secret = None).await?;
        recovery_codes::show(&visit, &identity, codes, fields.get("next")).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/authenticator/remove", input = FormPost)]
async fn remove_authenticator() -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        authenticator::remove(visit.portal(), &identity).await?;
        Ok(done(&visit, &identity, "notice-authenticator-removed"))
    })
    .await
}
