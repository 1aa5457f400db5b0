//! Adding a mobile number, or a first e-mail address, to one's account by code.

use accounts::{
    access::Identity,
    login::{address_in, enrolment},
};
use axum::response::{IntoResponse, Redirect, Response};
use domain::Fields;
use leptos::prelude::*;
use login_islands::{Login, Step};
use platform::{Error, Limit};

use super::card::{self, code_step};
use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{buttons, section, sign_in_again},
    web::{Enrolment, Failure, Page, Visit},
};

pub const PATH: &str = "/account/confirm-code";

pub fn email_section(page: &Page, identity: &Identity) -> AnyView {
    let form = || {
        page.form::<EnrolRequest>("login-send")
            .hidden("by", "email")
            .text("email", "email", |input| input)
            .view()
    };
    let (title, lead) = (page.text().say("enrol-email-title"), page.text().say("enrol-email-lead"));
    section(title, Some(lead), sign_in_again(page, identity).unwrap_or_else(form))
}

pub fn mobile_section(page: &Page, identity: &Identity) -> Option<AnyView> {
    let (text, user) = (page.text(), identity.user());
    let is_offered = page.portal().offers_mobile(user.kind.panel());
    let say = |id: &str| {
        Some(text.say_with(id, [("address", user.login_mobile.as_ref()?.as_str().into())]))
    };
    let lead = say("enrol-mobile-present")
        .or_else(|| is_offered.then(|| text.say("enrol-mobile-lead")))?;
    let forms = || {
        let unconfirmed = user.mobile_number.as_deref().filter(|_| user.login_mobile.is_none());
        let add = is_offered.then(|| {
            let form = page.form::<EnrolRequest>("login-send").hidden("by", "mobile");
            let form =
                form.text("mobile", "tel", |input| input.hint(card::mobile_hint(page.portal())));
            form.values(unconfirmed.map(|number| ("mobile", number)).into_iter().collect()).view()
        });
        let question = say("ask-remove-mobile").filter(|_| user.email.is_some());
        let remove = question.map(|it| {
            buttons([page.form::<RemoveMobile>("enrol-mobile-remove").confirm_button(it)])
        });
        (add, remove).into_server_view()
    };
    Some(section(
        text.say("enrol-mobile-title"),
        Some(lead),
        sign_in_again(page, identity).unwrap_or_else(forms),
    ))
}

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let Some(Enrolment { address, resend_at }) = visit.session().state().await?.enrolment else {
        return Ok(Redirect::to("/").into_response());
    };
    let (identity, mut page) = (visit.identity().await?, visit.page().await?);
    let panel = identity.user().kind.panel();
    let setup = card::code_card_setup::<EnrolVerify, EnrolResend, EnrolCancel>(
        &mut page, "enrol", panel, &address, resend_at,
    );
    Ok(page.public(
        &visit.text().say("profile-title"),
        Some(identity.user()),
        |_| view! { <Login setup /> },
    ))
}

async fn send_code(visit: &Visit, fields: &Fields) -> platform::Result<Done<Step>> {
    let (portal, begun) = (visit.portal(), visit.session().state().await?.enrolment);
    let (address, wait, notice) =
        match enrolment::request(portal, &visit.identity().await?, &fields.parse()).await {
            Ok(sent) => (sent.address, sent.resend_in, visit.success("enrol-sent")),
            // No new code may be sent yet, but the last one still works, so go on to the code step.
            Err(error @ Error::Limited { limit: Limit::Sends, wait }) => {
                let notice = Notice::Warning(error.explain(visit.text()).message);
                let same = begun
                    .map(|it| it.address)
                    .filter(|it| Some(it) == address_in(portal, &fields.parse()).as_ref());
                (same.ok_or(error)?, wait, notice)
            }
            Err(error) => return Err(error),
        };
    let resend_at = portal.now() + wait;
    let step = code_step(portal, &address, resend_at);
    visit
        .session()
        .change(|state| state.enrolment = Some(Enrolment { address, resend_at }))
        .await?;
    Ok(Done { view: Some(step), ..Done::go_to(PATH).with_notice(notice) })
}

async fn finish(visit: &Visit, identity: &Identity) -> platform::Result<Done> {
    visit.session().change(|state| state.enrolment = None).await?;
    Ok(Done::go_to(paths::profile(identity.user().kind)))
}

#[server(prefix = "/forms", endpoint = "enrol/request", input = FormPost)]
async fn enrol_request(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        Ok(Done { notice: send_code(&visit, &fields).await?.notice, ..Done::go_to(PATH) })
    })
    .await
}

#[server(prefix = "/forms", endpoint = "enrol/resend", input = FormPost)]
async fn enrol_resend(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| send_code(&visit, &fields).await).await
}

#[server(prefix = "/forms", endpoint = "enrol/verify", input = FormPost)]
async fn enrol_verify(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let address = enrolment::confirm(visit.portal(), &identity, &fields.parse()).await?;
        Ok(finish(&visit, &identity)
            .await?
            .with_notice(visit.success_with_email("notice-address-confirmed", &address)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/enrol/cancel", input = FormPost)]
async fn enrol_cancel() -> Result<Done, Refusal> {
    act(async |visit| finish(&visit, &visit.identity().await?).await).await
}

#[server(prefix = "/forms", endpoint = "signed-in/profile/remove-mobile", input = FormPost)]
async fn remove_mobile() -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        enrolment::remove_mobile(visit.portal(), &identity).await?;
        Ok(finish(&visit, &identity).await?.with_notice(visit.success("notice-mobile-removed")))
    })
    .await
}
