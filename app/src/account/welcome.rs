//! The page that someone who has signed up by text sees first.

use accounts::{
    access::Ability,
    login::{self, SessionKind},
};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, Panel};
use leptos::prelude::*;
use platform::config::NationalIds;

use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    paths,
    ui::Card,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text, config) = (visit.identity().await?, visit.text(), visit.portal().config());
    let user = identity.user();
    if identity.need(Ability::CompleteProfile).is_err() {
        return Ok(Redirect::to(user.kind.panel().home()).into_response());
    }
    let (title, lead) = (
        text.say("welcome-title"),
        text.say_with("welcome-lead", [("address", user.handle().into())]),
    );
    Ok(visit.page().await?.public(&title.clone(), Some(user), |page| {
        let mut form = page
            .form::<CompleteProfile>("welcome-button")
            .text("first_name", "given-name", Input::autofocus)
            .text("last_name", "family-name", Input::optional);
        if config.profile.national_id != NationalIds::Off {
            form = form.text("national_id", "off", |input| input);
        }
        if visit.portal().settings().methods.company.password {
            let hint = text.say_with(
                "welcome-password-hint",
                [("min", config.passwords.min_length.get().into())],
            );
            form = form.new_password(|input| input.optional().hint(hint));
        }
        let form = form.view();
        view! { <Card title lead>{form}</Card> }
    }))
}

/// Under the anonymous rate limit: its answer tells whether a national id is taken.
#[server(prefix = "/forms", endpoint = "profile/complete", input = FormPost)]
async fn complete_profile(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (identity, panel) = (visit.identity().await?, Panel::Company);
        let remember = visit.session().state().await?.remembered_until.is_some();
        let session_kind = SessionKind::Browser { panel, remember, replaces: None };
        let signed_in =
            login::complete_profile(visit.portal(), &identity, session_kind, &fields.parse())
                .await?;
        visit.sign_in(&signed_in).await?;
        let next = paths::after_login(panel, visit.return_target());
        Ok(Done::go_to(next).with_notice(visit.success("notice-profile-completed")))
    })
    .await
}
