//! `/account/security`, for both kinds of user.

use accounts::{
    access::Identity,
    login::factors::Factors,
    profile::security::{self, Overview},
};
use axum::response::Response;
use domain::{Fields, Timestamp};
use entity::{
    event::{self, Outcome},
    known_browser,
    login::{self, Kind},
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Actor, Permission};

use super::{applications, authenticator, passkeys, password, recovery_codes};
use crate::{
    form::{Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{Tone, buttons, section, sign_in_again, two_lines},
    web::{Failure, Page, Visit, id},
};

pub(super) fn done(visit: &Visit, identity: &Identity, notice: &str) -> Done {
    Done::go_to(security::path(identity.user().kind.panel())).with_notice(visit.success(notice))
}

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, portal, text) = (visit.identity().await?, visit.portal(), visit.text());
    let Overview { password_set_at, logins, devices, activity } =
        security::overview(portal, &identity).await?;
    let factors = Factors::own(portal, &identity).await?;
    let connected = oidc::grants::connected(portal, &identity).await?;
    let unsaved_codes = recovery_codes::reminder(&visit, &identity).await?;
    let (user, is_recent) =
        (identity.user(), identity.authorise(portal, Permission::ChangeCredentials).is_ok());
    Ok(visit.page().await?.public(&text.say("security-title"), Some(user), |page| {
        let (tokens, browsers): (Vec<_>, Vec<_>) = logins.iter().partition(|it| !matches!(it.kind, Kind::Browser | Kind::RememberedBrowser));
        let rows = |logins: Vec<&login::Model>| logins.into_iter().map(|it| login_row(page, &identity, it, is_recent)).collect();
        let end_others = is_recent.then(|| buttons([page.form::<EndOtherLogins>("security-end-others").ask_button(text.say("ask-end-others"))]));
        let devices = (portal.config().links.step_up || !devices.is_empty()).then(|| {
            let rows = devices.iter().map(|device| device_row(page, device, is_recent)).collect();
            section(text.say("security-devices"), Some(text.say("security-devices-lead")), list(text, rows))
        });
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("security-title")}</h1>
                    <p><a href=user.kind.panel().home()>{text.say("profile-back")}</a></p>
                </div>
                {sign_in_again(page, &identity)}
                {unsaved_codes}
                {password::sections(page, user, password_set_at, is_recent)}
                {passkeys::security_section(&visit, page, &identity, &factors.passkeys, is_recent)}
                {authenticator::security_section(page, user.kind.panel(), factors.recovery_codes, is_recent)}
                {section(text.say("security-logins"), None, (list(text, rows(browsers)), end_others))}
                {applications::security_section(page, &connected)}
                {section(text.say("security-tokens"), None, list(text, rows(tokens)))}
                {devices}
                {section(text.say("security-activity"), None, list(text, activity.iter().map(|event| event_row(text, event)).collect()))}
            </div>
        }
    }))
}

pub(super) fn list(text: &Catalogue, rows: Vec<(AnyView, Option<AnyView>)>) -> AnyView {
    if rows.is_empty() {
        return view! { <p class="muted">{text.say("security-none")}</p> }.into_server_view();
    }
    view! { <ul class="rows">{rows.into_iter().map(|row| view! { <li>{row}</li> }).collect_view()}</ul> }.into_server_view()
}

fn login_row(
    page: &Page,
    identity: &Identity,
    login: &login::Model,
    may_end: bool,
) -> (AnyView, Option<AnyView>) {
    let text = page.text();
    let details = [
        Some(last_used(text, login.last_seen_at)),
        login.ip.clone(),
        Some(text.name("method", login.method)),
    ];
    let aside = if login.id == identity.login_id() {
        Some(Tone::Good.badge(text.say("security-this-browser")))
    } else {
        may_end.then(|| page.form::<EndLogin>("security-end").hidden("id", &login.id).button())
    };
    (
        two_lines(
            describe_user_agent(text, login.user_agent.as_deref()),
            Some(joined(details)),
            None,
        ),
        aside,
    )
}

fn device_row(
    page: &Page,
    device: &known_browser::Model,
    may_end: bool,
) -> (AnyView, Option<AnyView>) {
    let (text, id) = (page.text(), device.device_id.filter(|_| may_end));
    let name = two_lines(
        describe_user_agent(text, device.user_agent.as_deref()),
        device.last_used_at.map(|at| last_used(text, at)),
        None,
    );
    (name, id.map(|id| page.form::<DistrustDevice>("security-distrust").hidden("id", &id).button()))
}

fn event_row(text: &Catalogue, event: &event::Model) -> (AnyView, Option<AnyView>) {
    let what = joined([
        Some(text.name("event", event.kind)),
        event.method.map(|it| text.name("method", it)),
    ]);
    let origin = event.user_agent.as_deref().map(|agent| describe_user_agent(text, Some(agent)));
    let details = joined([Some(text.date_and_time(event.at)), origin, event.ip.clone()]);
    let failure = (event.outcome != Outcome::Succeeded)
        .then(|| Tone::Bad.badge(text.name("outcome", event.outcome)));
    (two_lines(what, Some(details), None), failure)
}

pub(super) fn last_used(text: &Catalogue, at: Timestamp) -> String {
    text.say_with("security-last-used", [("when", text.date_and_time(at).into())])
}

pub(super) fn joined(parts: impl IntoIterator<Item = Option<String>>) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

/// Such as "Firefox on Linux". For a client that is not a known browser, the first word of its user
/// agent.
pub(super) fn describe_user_agent(text: &Catalogue, user_agent: Option<&str>) -> String {
    const MAX_CHARS: usize = 60;
    let agent = user_agent.unwrap_or_default();
    let parsed = woothee::parser::Parser::new().parse(agent);
    match (
        parsed.filter(|it| ![it.name, it.os].contains(&woothee::woothee::VALUE_UNKNOWN)),
        agent.split_whitespace().next(),
    ) {
        (Some(it), _) => text
            .say_with("security-client", [("browser", it.name.into()), ("system", it.os.into())]),
        (None, Some(word)) => word.chars().take(MAX_CHARS).collect(),
        (None, None) => text.say("security-unknown-client"),
    }
}

#[server(prefix = "/forms", endpoint = "signed-in/security/end-login", input = FormPost)]
async fn end_login(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        security::end_login(visit.portal(), &identity, id(fields.get("id"))?).await?;
        Ok(done(&visit, &identity, "notice-login-ended"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/security/end-others", input = FormPost)]
async fn end_other_logins() -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        security::end_others(visit.portal(), &identity).await?;
        Ok(done(&visit, &identity, "notice-others-ended"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/security/distrust", input = FormPost)]
async fn distrust_device(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        security::distrust(visit.portal(), &identity, id(fields.get("id"))?).await?;
        Ok(done(&visit, &identity, "notice-device-distrusted"))
    })
    .await
}
