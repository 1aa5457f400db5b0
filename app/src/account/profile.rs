use accounts::{
    access::Identity,
    profile::{self, email_change},
};
use axum::response::Response;
use domain::{Email, Fields, UserKind};
use leptos::prelude::*;
use platform::Rule;

use crate::{
    form::{Done, FormPost, Refusal, act},
    login::enrolment,
    paths,
    ui::{Size, buttons, detail_fields, detail_values, section, sign_in_again},
    web,
    web::{Failure, Page, Visit},
};

pub const DATA_PATH: &str = "/account/data.json";

pub async fn personal_data(visit: Visit) -> Result<Response, Failure> {
    let data = accounts::personal_data::own(visit.portal(), &visit.identity().await?).await?;
    Ok(web::download("personal-data.json", "application/json", format!("{data:#}")))
}

pub async fn page(visit: Visit, kind: UserKind) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    identity.require(kind)?;
    let (user, pending) =
        (identity.user(), email_change::pending(visit.portal(), &identity).await?);
    Ok(visit.page().await?.public(&text.say("profile-title"), Some(user), |page| {
        let details = detail_fields(page.form::<UpdateProfile>("button-save"), Some(user))
            .values(detail_values(user))
            .version(&profile::version(user));
        let shop = accounts::shop::address(visit.portal()).filter(|_| kind == UserKind::Company);
        let shop = shop.map(|href| view! { <a href=href rel="noreferrer">{text.say("nav-shop")}</a> });
        view! {
            <div class="sheet">
                <div class="person">
                    {page.avatar(user, Size::Huge)}
                    <div>
                        <h1>{text.say("profile-title")}</h1>
                        <p class="link-row"><a href=kind.panel().home()>{text.say("profile-back")}</a>{shop}</p>
                    </div>
                </div>
                {section(text.say("profile-details"), None, details.view())}
                {pending.map(|email| pending_section(page, &email))}
                {email_section(page, &identity)}
                {enrolment::mobile_section(page, &identity)}
                {section(text.say("data-title"), Some(text.say("data-lead")), view! { <div class="buttons"><a class="button small" href=DATA_PATH download="">{text.say("data-download")}</a></div> })}
            </div>
        }
    }))
}

fn pending_section(page: &Page, email: &Email) -> AnyView {
    let text = page.text();
    let code =
        page.form::<ConfirmOwnEmail>("address-button").text("code", "one-time-code", |input| input);
    let cancel = page.form::<CancelEmailChange>("profile-pending-cancel").button();
    let lead = text.say_with("profile-pending-lead", [("email", email.as_str().into())]);
    section(text.say("profile-pending-title"), Some(lead), (code.view(), buttons([cancel])))
}

fn email_section(page: &Page, identity: &Identity) -> AnyView {
    let (text, user) = (page.text(), identity.user());
    let Some(email) = &user.email else { return enrolment::email_section(page, identity) };
    let title = text.say("profile-change-email");
    if user.source.is_some() {
        return section(title, Some(text.name("rule", Rule::ManagedBySource)), ());
    }
    let form = || {
        page.form::<ChangeOwnEmail>("profile-send-link")
            .text("email", "email", |input| input)
            .view()
    };
    let lead = text.say_with("profile-email-lead", [("email", email.as_str().into())]);
    section(title, Some(lead), sign_in_again(page, identity).unwrap_or_else(form))
}

#[server(prefix = "/forms", endpoint = "signed-in/profile/details", input = FormPost)]
async fn update_profile(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        profile::update(visit.portal(), &identity, &fields.parse()).await?;
        Ok(Done::go_to(paths::profile(identity.user().kind))
            .with_notice(visit.success("notice-saved")))
    })
    .await
}

/// Under the anonymous rate limit: its answer tells whether an address is taken.
#[server(prefix = "/forms", endpoint = "profile/change-email", input = FormPost)]
async fn change_own_email(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let email =
            profile::request_email_change(visit.portal(), &identity, &fields.parse()).await?;
        Ok(Done::go_to(paths::profile(identity.user().kind))
            .with_notice(visit.success_with_email("notice-email-change", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "profile/confirm-email", input = FormPost)]
async fn confirm_own_email(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let email =
            Box::pin(email_change::confirm_by_code(visit.portal(), &identity, &fields.parse()))
                .await?;
        Ok(Done::go_to(paths::profile(identity.user().kind))
            .with_notice(visit.success_with_email("notice-address-confirmed", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/profile/cancel-email", input = FormPost)]
async fn cancel_email_change() -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        email_change::cancel(visit.portal(), &identity).await?;
        Ok(Done::go_to(paths::profile(identity.user().kind))
            .with_notice(visit.success("notice-email-change-cancelled")))
    })
    .await
}
