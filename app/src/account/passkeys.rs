//! Passkeys on the security page.

use accounts::{
    access::Identity, login::factors::passkeys, profile::security::path as security_path,
};
use domain::Fields;
use entity::passkey::Model;
use island_kit::passkey::PasskeyChallenge;
use leptos::prelude::*;

use super::security::{describe_user_agent, done, joined, last_used, list};
use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    passkey, paths,
    server_view::IntoServerView,
    ui::{buttons, section, two_lines},
    web::{Page, Visit, id},
};

pub(super) fn security_section(
    visit: &Visit,
    page: &Page,
    identity: &Identity,
    own: &[Model],
    is_recent: bool,
) -> Option<AnyView> {
    let (text, panel) = (page.text(), identity.user().kind.panel());
    let is_offered = page.portal().offers_passkeys(panel);
    if !is_offered && own.is_empty() {
        return None;
    }
    let rows = own.iter().map(|passkey| row(page, passkey, is_recent)).collect();
    let add = (is_offered && is_recent).then(|| add_form(visit, page, &security_path(panel)));
    let known = (!own.is_empty()).then(|| list(text, rows));
    let card = section(text.say("passkeys-title"), Some(text.say("passkeys-lead")), (known, add));
    Some(view! { <div id="passkeys">{card}</div> }.into_server_view())
}

/// The passkey's name is prefilled with the browser's name.
pub(super) fn add_form(visit: &Visit, page: &Page, next: &str) -> AnyView {
    let text = page.text();
    let suggested = describe_user_agent(text, visit.caller().user_agent.as_deref())
        .replace(['\u{2068}', '\u{2069}'], "");
    let form = page.form::<AddPasskey>("passkeys-add").hidden("next", next);
    let form = form.values(Fields::default().with("passkey_name", suggested));
    passkey::form(form, Some(Input::new("passkey_name", text.say("passkeys-new-name"), "off")))
}

fn row(page: &Page, passkey: &Model, is_recent: bool) -> (AnyView, Option<AnyView>) {
    let (text, name) = (page.text(), passkey.name.as_str());
    let details = [
        Some(text.say_with("passkeys-added", [("date", text.date(passkey.created_at).into())])),
        passkey.last_used_at.map(|at| last_used(text, at)),
    ];
    let rename = (page.form::<RenamePasskey>("button-save").hidden("id", &passkey.id))
        .values(Fields::default().with("passkey_name", name))
        .text("passkey_name", "off", |input| input)
        .view_for(&passkey.id.to_string());
    let remove = is_recent.then(|| {
        let question = text.say_with("ask-remove-passkey", [("name", name.into())]);
        buttons([page
            .form::<RemovePasskey>("button-remove")
            .hidden("id", &passkey.id)
            .confirm_button(question)])
    });
    let described = view! {
        <div class="passkey">
            {two_lines(name.to_owned(), Some(joined(details)), None)}
            <details><summary>{text.say("passkeys-rename")}</summary>{rename}</details>
        </div>
    };
    (described.into_server_view(), remove)
}

#[server(prefix = "/forms", endpoint = "signed-in/passkey/begin", input = FormPost)]
async fn begin_adding_passkey(
    #[server(flatten)] fields: Fields,
) -> Result<Done<PasskeyChallenge>, Refusal> {
    act(async |visit| {
        let challenge =
            passkeys::begin_adding(visit.portal(), &visit.identity_at_any_step().await?).await?;
        passkeys::read_name(&fields.parse()).map(|_| passkey::challenge_reply(challenge))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/passkey/add", input = FormPost)]
async fn add_passkey(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity_at_any_step().await?;
        visit.sign_in(&passkeys::add(visit.portal(), &identity, &fields.parse()).await?).await?;
        let next = paths::after_login(identity.user().kind.panel(), fields.get("next"));
        Ok(Done::go_to(next).with_notice(visit.success("notice-passkey-added")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/passkey/rename", input = FormPost)]
async fn rename_passkey(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        passkeys::rename(visit.portal(), &identity, id(fields.get("id"))?, &fields.parse()).await?;
        Ok(done(&visit, &identity, "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/passkey/remove", input = FormPost)]
async fn remove_passkey(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        passkeys::remove(visit.portal(), &identity, id(fields.get("id"))?).await?;
        Ok(done(&visit, &identity, "notice-passkey-removed"))
    })
    .await
}
