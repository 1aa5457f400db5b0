//! The page behind a link that confirms a changed e-mail address, or that of an account which an
//! admin or an import created.

use accounts::profile::email_proof::{self, Proof};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use domain::Fields;
use leptos::prelude::*;
use platform::{Error, secrets::Token};

use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    login,
    ui::Card,
    web::{Failure, Visit},
};

/// A hidden field that marks a form shown without the warning that credentials will be removed.
const UNWARNED: &str = "unwarned";

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (token, text) = (Token::presented(visit.query().get("token")), visit.text());
    let proof = match email_proof::inspect(visit.portal(), &token).await {
        Err(Error::DeadLink) => return dead_link(&visit).await,
        other => other?,
    };
    let lead = if proof.is_change() { "address-lead-change" } else { "address-lead-welcome" };
    let lead = text.say_with(
        lead,
        [("name", proof.user.display_name().into()), ("email", proof.email.as_str().into())],
    );
    let (title, login) = (text.say("address-title"), visit.session().state().await?.login_id);
    let warning = email_proof::removes_credentials(visit.portal(), &proof, login)
        .await?
        .then(|| Notice::Warning(text.say("address-removes-credentials")));
    Ok(visit.page().await?.public(&title.clone(), None, |page| {
        let form = page.form::<ConfirmAddress>("address-button").hidden("token", token.expose());
        let form = if warning.is_none() { form.hidden(UNWARNED, "true") } else { form }.view();
        view! { <Card title lead>{warning.map(|notice| view! { <NoticeBox notice /> })}{form}</Card> }
    }))
}

async fn dead_link(visit: &Visit) -> Result<Response, Failure> {
    let text = visit.text();
    let (title, lead, sign_in) =
        (text.say("address-dead-title"), text.say("address-dead-lead"), text.say("home-sign-in"));
    let page = visit.page().await?.public(&title.clone(), None, |_| {
        view! { <Card title lead><a class="button primary" href="/app/login">{sign_in}</a></Card> }
    });
    Ok((StatusCode::GONE, page).into_response())
}

#[server(prefix = "/forms", endpoint = "verification/address", input = FormPost)]
async fn confirm_address(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (token, own_login) =
            (Token::presented(fields.get("token")), visit.session().state().await?.login_id);
        // If the user has signed out since the page was shown, reload it to show the warning.
        if fields.has(UNWARNED) {
            let proof = email_proof::inspect(visit.portal(), &token).await?;
            if email_proof::removes_credentials(visit.portal(), &proof, own_login).await? {
                return Ok(Done::go_to(format!("{}?token={}", email_proof::PATH, token.expose())));
            }
        }
        let Proof { user, email } =
            email_proof::confirm(visit.portal(), visit.caller(), &token, own_login).await?;
        let notice = visit.success_with_email("notice-address-confirmed", &email);
        let login_page = login::url_for(&visit, (&email).into(), user.kind.panel(), "").await?;
        Ok(Done::go_to(login_page).with_notice(notice))
    })
    .await
}
