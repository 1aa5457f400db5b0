//! Resetting a password: the address, the code, the new password.

use accounts::login::{address_in, recovery};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, LoginAddress, Panel, ReturnPath};
use entity::user;
use leptos::prelude::*;
use login_islands::{Login, Step};
use platform::{Error, Limit, bot_check::Guarded, secrets::Token};

use super::card::{self, code_step};
use crate::{
    bot_check,
    form::{Done, FormPost, Input, Notice, Refusal, act},
    paths::{self, SWITCH},
    ui::{Card, new_password_fields},
    web::{Failure, Recovery, Visit},
};

pub const CODE_PATH: &str = "/recover/code";
pub const RESET_PATH: &str = "/recover/reset";

pub async fn initiate(visit: Visit) -> Result<Response, Failure> {
    let (methods, text) = (&visit.portal().settings().methods, visit.text());
    if !methods.company.password && !methods.admin.password {
        return Err(Error::NotFound.into());
    }
    let panel = panel_of(&visit.query());
    let identity = visit.identity_if_any().await?.filter(|_| !visit.query().has(SWITCH));
    let suggested =
        identity.and_then(|it| it.user().address()).or(visit.session().state().await?.suggested);
    let values = suggested.iter().map(|it| (it.field(), it.as_str())).collect();
    let by_mobile = visit.query().get("by") == "mobile" && visit.portal().offers_mobile(panel);
    let lead = text.say(if by_mobile { "recover-lead-mobile" } else { "recover-lead" });
    let (title, back) = (text.say("recover-title"), text.say("recover-back"));
    let mut page = visit.page().await?;
    page.bot_checked_form = bot_check::required(&visit, Guarded::Recovery).await?;
    let mut response = page.public(&title.clone(), None, |page| {
        let form = page.form::<RecoverRequest>("login-send").hidden("panel", &panel).values(values);
        let form = if by_mobile {
            form.text("mobile", "tel", |input| input.autofocus().hint(card::mobile_hint(page.portal())))
        } else {
            form.text("email", "username", Input::autofocus)
        };
        let form = form.view();
        view! { <Card title lead>{form}<p class="aside"><a href=panel.login_page()>{back}</a></p></Card> }
    });
    if let Some(next) = ReturnPath::parse(visit.query().get("next")) {
        visit.remember_return_target(next.as_str(), &mut response);
    }
    Ok(response)
}

pub async fn code(visit: Visit) -> Result<Response, Failure> {
    let Some(Recovery::AwaitsCode { panel, address, resend_at }) =
        visit.session().state().await?.recovery
    else {
        return Ok(Redirect::to(paths::RECOVERY).into_response());
    };
    let mut page = visit.page().await?;
    let setup = card::code_card_setup::<RecoverVerify, RecoverResend, RecoverRestart>(
        &mut page, "recover", panel, &address, resend_at,
    );
    Ok(page.public(&visit.text().say("recover-title"), None, |_| view! { <Login setup /> }))
}

pub async fn reset(visit: Visit) -> Result<Response, Failure> {
    let Some((_, user)) = verified_reset(&visit).await? else {
        let notice = start_over(&visit).notice;
        visit.session().change(|state| (state.flash, state.notice) = (None, notice)).await?;
        return Ok(Redirect::to(paths::RECOVERY).into_response());
    };
    let (title, lead) = (visit.text().say("reset-title"), visit.text().say("reset-lead"));
    Ok(visit.page().await?.public(&title.clone(), None, |page| {
        let form =
            new_password_fields(page.form::<RecoverReset>("reset-button"), &user, false).view();
        view! { <Card title lead>{form}</Card> }
    }))
}

/// The session's reset token and its user, if the code was entered and the token is still valid.
pub async fn verified_reset(visit: &Visit) -> platform::Result<Option<(Token, user::Model)>> {
    let Some(Recovery::Proven { proof }) = visit.session().state().await?.recovery else {
        return Ok(None);
    };
    match recovery::holder(visit.portal(), &proof).await {
        Err(Error::DeadLink) => Ok(None),
        other => other.map(|user| Some((proof, user))),
    }
}

fn panel_of(fields: &Fields) -> Panel {
    fields.get("panel").parse().unwrap_or(Panel::Company)
}

fn start_over(visit: &Visit) -> Done {
    Done::go_to(paths::RECOVERY).with_notice(Notice::Warning(visit.text().say("reset-expired")))
}

async fn send_code(visit: &Visit, fields: &Fields, success: &str) -> platform::Result<Done<Step>> {
    let (portal, panel) = (visit.portal(), panel_of(fields));
    let requested = recovery::request(portal, visit.caller(), &fields.parse()).await;
    let (address, wait, notice) = match (requested, address_in(portal, &fields.parse())) {
        (Ok(sent), _) => (sent.address, sent.resend_in, visit.success(success)),
        // No new code may be sent yet, but the last one still works, so go on to the code step.
        (Err(error @ Error::Limited { limit: Limit::Sends, wait }), Some(address)) => {
            (address, wait, Notice::Warning(error.explain(visit.text()).message))
        }
        (Err(error), _) => return Err(error),
    };
    let resend_at = portal.now() + wait;
    let step = code_step(portal, &address, resend_at);
    visit
        .session()
        .change(|state| {
            state.suggested = Some(address.clone());
            state.recovery = Some(Recovery::AwaitsCode { panel, address, resend_at });
        })
        .await?;
    Ok(Done { view: Some(step), ..Done::go_to(CODE_PATH).with_notice(notice) })
}

#[server(prefix = "/forms", endpoint = "recover/request", input = FormPost)]
async fn recover_request(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        Ok(Done {
            notice: send_code(&visit, &fields, "recover-sent").await?.notice,
            ..Done::go_to(CODE_PATH)
        })
    })
    .await
}

#[server(prefix = "/forms", endpoint = "recover/resend", input = FormPost)]
async fn recover_resend(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| send_code(&visit, &fields, "recover-resent").await).await
}

#[server(prefix = "/forms", endpoint = "recover/restart", input = FormPost)]
async fn recover_restart(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        visit.session().change(|state| state.recovery = None).await?;
        Ok(Done::go_to(paths::recovery_url(panel_of(&fields), fields.get("by") == "mobile", None)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "recover/verify", input = FormPost)]
async fn recover_verify(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let proof = recovery::verify(visit.portal(), visit.caller(), &fields.parse()).await?;
        visit
            .session()
            .change_with_new_id(|state| state.recovery = Some(Recovery::Proven { proof }))
            .await?;
        Ok(Done::go_to(RESET_PATH))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "recover/reset", input = FormPost)]
async fn recover_reset(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        // Another tab may have started a reset for another address since this form was shown.
        let shown = ["email", "mobile"]
            .into_iter()
            .find(|name| fields.has(name))
            .map(|name| fields.get(name));
        let is_shown = |user: &user::Model| {
            shown.is_none_or(|shown| LoginAddress::parse(shown, None).ok() == user.address())
        };
        let Some((proof, _)) = verified_reset(&visit).await?.filter(|(_, user)| is_shown(user))
        else {
            return Ok(start_over(&visit));
        };
        let user = recovery::reset(visit.portal(), visit.caller(), &proof, &fields.parse()).await?;
        visit.session().forget_all_but_draft(user.id).await?;
        visit.session().restart_login(user.address()).await?;
        let login_page = paths::login_url_with(user.kind.panel(), "", &[("method", "password")]);
        Ok(Done::go_to(login_page).with_notice(visit.success("notice-password-reset")))
    })
    .await
}
