//! The page behind a sign-in link, and the code that may follow it.

use accounts::login::link::{self, Dead, Redeemed};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, Panel};
use leptos::prelude::*;
use login_islands::{Login, LoginSetup, Step};
use platform::{Error, Limit, secrets::Token};

use super::{
    card::{self, code_step},
    flow::Flow,
    page::switch_for,
};
use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    paths,
    ui::Card,
    web::{Failure, StepUp, Visit},
};

pub const STEP_UP_PATH: &str = "/login/magic/code";

/// The login page, with the link's address and destination filled in. The query names the reason by
/// a fixed keyword, so a forged URL cannot show arbitrary text.
async fn login_page_for(
    visit: &Visit,
    token: &Token,
    dead: Option<Dead>,
    panel: Panel,
) -> platform::Result<String> {
    let (address, target) = link::address_and_target(visit.portal(), token).await?.unzip();
    let mut switch = None;
    if let Some(address) = address {
        switch = switch_for(visit, &address, panel).await?;
        visit.session().change(|state| state.suggested = Some(address)).await?;
    }
    let reason = dead.map(|dead| dead.to_string());
    let query = reason.as_deref().map(|reason| ("link", reason));
    Ok(paths::login_url_with(
        panel,
        &target.flatten().unwrap_or_default(),
        &[query.as_slice(), switch.as_slice()].concat(),
    ))
}

/// Opening this page does not use up the link, and its form never submits itself, because mail
/// scanners open links and some run scripts.
pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (token, text) = (Token::presented(visit.query().get("token").trim()), visit.text());
    let address = match link::inspect(visit.portal(), &token).await? {
        Ok(address) => address,
        Err((dead, panel)) => {
            return Ok(Redirect::to(&login_page_for(&visit, &token, Some(dead), panel).await?)
                .into_response());
        }
    };
    let (title, lead) = (
        text.say("magic-title"),
        text.say_with("magic-lead", [("email", address.as_str().into())]),
    );
    Ok(visit.page().await?.public(&title.clone(), None, |page| {
        let form = page.form::<UseLink>("magic-button").hidden("token", token.expose()).view();
        view! { <Card title lead>{form}</Card> }
    }))
}

pub async fn step_up_page(visit: Visit) -> Result<Response, Failure> {
    let Some(StepUp { panel, address, resend_at, .. }) = visit.session().state().await?.step_up
    else {
        return Ok(Redirect::to(Panel::Company.login_page()).into_response());
    };
    let mut page = visit.page().await?;
    let base = card::code_card_setup::<StepUpVerify, StepUpResend, StepUpCancel>(
        &mut page, "stepup", panel, &address, resend_at,
    );
    let setup = LoginSetup { asks_trust: true, ..base };
    Ok(page.public(&visit.text().say("stepup-code-title"), None, |_| view! { <Login setup /> }))
}

/// `fields` may hold a step-up's `code` and `trust`.
async fn redeem(visit: &Visit, token: Token, fields: Fields) -> platform::Result<Done<Step>> {
    let (portal, state) = (visit.portal(), visit.session().state().await?);
    let (replaces, remember) = (state.login_id, state.login_flow.is_some_and(|flow| flow.remember));
    let fields = fields.with("token", token.expose()).with("remember", remember.to_string());
    let (address, panel, wait, notice) =
        match link::redeem(portal, visit.caller(), replaces, &fields.parse()).await {
            Ok(Redeemed::SignedIn { signed_in, destination, .. }) => {
                end_step_up(visit, &token).await?;
                visit.sign_in(&signed_in).await?;
                return Ok(Done::go_to(destination));
            }
            Ok(Redeemed::Dead(dead, panel)) => {
                end_step_up(visit, &token).await?;
                return Ok(Done::go_to(login_page_for(visit, &token, Some(dead), panel).await?));
            }
            Ok(Redeemed::NeedsCode { address, panel, resend_in }) => {
                (address, panel, resend_in, visit.success("stepup-sent"))
            }
            // No new code may be sent yet, but the last one still works, so go on to the code step.
            Err(error @ Error::Limited { limit: Limit::Sends, wait }) => {
                let begun = visit.session().state().await?.step_up.filter(|it| it.token == token);
                let notice = Notice::Warning(error.explain(visit.text()).message);
                begun.map(|it| (it.address, it.panel, wait, notice)).ok_or(error)?
            }
            Err(error) => return Err(error),
        };
    let step_up = StepUp { token, panel, address, resend_at: portal.now() + wait };
    let step = code_step(portal, &step_up.address, step_up.resend_at);
    visit.session().change_with_new_id(|state| state.show_step_up(step_up)).await?;
    Ok(Done { view: Some(step), ..Done::go_to(STEP_UP_PATH).with_notice(notice) })
}

async fn end_step_up(visit: &Visit, token: &Token) -> platform::Result<()> {
    let change = visit.session().change(|state| {
        state.step_up.take_if(|it| it.token == *token);
        state.other_step_ups.retain(|it| it.token != *token);
    });
    change.await
}

/// Continues the step-up that the posted form belongs to. It is made the current one, because a
/// plain post reloads the page, which shows the current step-up.
async fn resume(visit: &Visit, posted: Fields, proof: Fields) -> platform::Result<Done<Step>> {
    let (flow, state) = (Flow::new(visit.clone(), posted), visit.session().state().await?);
    match state.find_step_up(flow.posted_address().as_ref()).cloned() {
        Some(step_up) => {
            let token = step_up.token.clone();
            visit.session().change(|state| state.show_step_up(step_up)).await?;
            redeem(visit, token, proof).await
        }
        None if flow.has_signed_in().await? => Ok(Done::go_to(flow.target.next)),
        None => Err(Error::DeadLink),
    }
}

#[server(prefix = "/forms", endpoint = "login/link", input = FormPost)]
async fn use_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let done =
            Box::pin(redeem(&visit, Token::presented(fields.get("token")), Fields::default()))
                .await?;
        Ok(Done { notice: done.notice, ..Done::go_to(done.location) })
    })
    .await
}

#[server(prefix = "/forms", endpoint = "login/step-up/verify", input = FormPost)]
async fn step_up_verify(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| {
        let proof = ["code", "trust"].into_iter().map(|name| (name, fields.get(name))).collect();
        Box::pin(resume(&visit, fields, proof)).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "login/step-up/resend", input = FormPost)]
async fn step_up_resend(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| Box::pin(resume(&visit, fields, Fields::default())).await).await
}

#[server(prefix = "/forms", endpoint = "login/step-up/cancel", input = FormPost)]
async fn step_up_cancel(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (flow, state) = (Flow::new(visit.clone(), fields), visit.session().state().await?);
        let Some(step_up) = state.find_step_up(flow.posted_address().as_ref()) else {
            return Ok(Done::go_to(flow.target.panel.login_page()));
        };
        end_step_up(&visit, &step_up.token).await?;
        Ok(Done::go_to(login_page_for(&visit, &step_up.token, None, step_up.panel).await?))
    })
    .await
}
