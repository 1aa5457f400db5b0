//! New recovery codes. The session holds them until the user says that they are saved.

use accounts::{access::Identity, login::factors, profile::security};
use axum::{
    http::header,
    response::{IntoResponse, Redirect, Response},
};
use domain::Fields;
use islands::copy_and_print::CopyAndPrint;
use leptos::prelude::*;
use platform::{Error, Rule, secrets::Token};

use crate::{
    form::{Done, FormPost, Refusal, act},
    paths::{self, with_next},
    server_view::IntoServerView,
    ui::Card,
    web::{Failure, Visit},
};

pub const PATH: &str = "/account/recovery-codes";
pub const DOWNLOAD_PATH: &str = "/account/recovery-codes.txt";

pub(super) async fn show(
    visit: &Visit,
    identity: &Identity,
    codes: Vec<Token>,
    next: &str,
) -> platform::Result<Done> {
    let owner = Some(identity.user().id);
    visit
        .session()
        .change(|state| (state.recovery_codes, state.factor_owner) = (codes, owner))
        .await?;
    Ok(Done::go_to(with_next(PATH, next)))
}

/// For the security page, in case the user went on without saving them.
pub(super) async fn reminder(
    visit: &Visit,
    identity: &Identity,
) -> platform::Result<Option<AnyView>> {
    let (text, user) = (visit.text(), identity.user());
    let has_unsaved =
        user.has_authenticator && !visit.session().state().await?.recovery_codes.is_empty();
    let href = with_next(PATH, &security::path(user.kind.panel()));
    let (reminder, label) = (text.say("spare-codes-unsaved"), text.say("spare-codes-show"));
    Ok(has_unsaved.then(|| {
        view! { <p class="notice warning">{reminder} " " <a href=href>{label}</a></p> }
            .into_server_view()
    }))
}

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    let panel = identity.user().kind.panel();
    let next = paths::after_login(panel, visit.query().get("next"));
    let codes = match unsaved(&visit, &identity).await {
        Err(Error::Conflict(Rule::StaleLogin)) => {
            let again = paths::login_again_url(panel, &with_next(PATH, &next));
            return Ok(Redirect::to(&again).into_response());
        }
        other => other?,
    };
    if codes.is_empty() {
        forget(&visit).await?;
        return Ok(Redirect::to(&next).into_response());
    }
    let (title, lead) = (text.say("spare-codes-title"), text.say("spare-codes-lead"));
    Ok(visit.page().await?.public(&title.clone(), Some(identity.user()), |page| {
        let labels =
            ["copy", "copied", "print"].map(|name| text.name("spare-codes", name)).to_vec();
        let (all, download) = (codes.join("\n"), text.say("spare-codes-download"));
        let codes = codes.into_iter().map(|code| view! { <li>{code}</li> }).collect_view();
        let saved = page
            .form::<AcknowledgeRecoveryCodes>("spare-codes-continue")
            .hidden("next", &next)
            .large_button();
        view! {
            <Card title lead>
                <ul class="spare-codes" dir="ltr">{codes}</ul>
                <div class="buttons spare-code-actions">
                    <CopyAndPrint text=all labels />
                    <a class="button small" href=DOWNLOAD_PATH>{download}</a>
                </div>
                {saved}
            </Card>
        }
    }))
}

pub async fn download(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    let codes = match unsaved(&visit, &identity).await {
        Ok(codes) if !codes.is_empty() => codes.join("\r\n"),
        Ok(_) | Err(Error::Conflict(_)) => return Ok(Redirect::to(PATH).into_response()),
        Err(error) => return Err(error.into()),
    };
    let (title, brand) = (text.say("spare-codes-title"), visit.portal().brand());
    let file =
        format!("{title}\r\n{} · {}\r\n\r\n{codes}\r\n", brand.name, identity.user().handle());
    let disposition = r#"attachment; filename="recovery-codes.txt""#;
    Ok(([(header::CONTENT_DISPOSITION, disposition)], file).into_response())
}

async fn unsaved(visit: &Visit, identity: &Identity) -> platform::Result<Vec<String>> {
    let held = visit.session().state().await?.recovery_codes;
    if held.is_empty() {
        return Ok(Vec::new());
    }
    let codes = factors::unspent_recovery_codes(visit.portal(), identity, held).await?;
    Ok(codes.iter().map(|code| code.expose().to_owned()).collect())
}

async fn forget(visit: &Visit) -> platform::Result<()> {
    visit.session().change(|state| state.recovery_codes.clear()).await
}

#[server(prefix = "/forms", endpoint = "signed-in/authenticator/renew", input = FormPost)]
pub(super) async fn renew_recovery_codes() -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let codes = factors::renew_recovery_codes(visit.portal(), &identity).await?;
        show(&visit, &identity, codes, &security::path(identity.user().kind.panel())).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/authenticator/acknowledge", input = FormPost)]
async fn acknowledge_recovery_codes(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let panel = visit.identity().await?.user().kind.panel();
        forget(&visit).await?;
        Ok(Done::go_to(paths::after_login(panel, fields.get("next"))))
    })
    .await
}
