//! The one-time page that creates the first admin.

use accounts::admins;
use axum::response::Response;
use domain::{Fields, Panel};
use leptos::prelude::*;
use platform::{Error, secrets::Token};

use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    ui::Card,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (token, text) = (Token::presented(visit.query().get("token")), visit.text());
    if !admins::setup_is_open(visit.portal(), &token).await? {
        return Err(Error::DeadLink.into());
    }
    let (title, lead) = (text.say("setup-title"), text.say("setup-lead"));
    Ok(visit.page().await?.public(&title.clone(), None, |page| {
        let form = page
            .form::<CreateFirstAdmin>("setup-button")
            .hidden("token", token.expose())
            .text("email", "email", |input| input.hint(text.say("setup-email-hint")).autofocus())
            .text("first_name", "given-name", Input::optional)
            .text("last_name", "family-name", Input::optional)
            .view();
        view! { <Card title lead>{form}</Card> }
    }))
}

#[server(prefix = "/forms", endpoint = "setup", input = FormPost)]
async fn create_first_admin(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = admins::complete_setup(visit.portal(), visit.caller(), &fields.parse()).await?;
        visit.session().restart_login(admin.address()).await?;
        Ok(Done::go_to(Panel::Admin.login_page())
            .with_notice(visit.success("notice-admin-created")))
    })
    .await
}
