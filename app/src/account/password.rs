//! Choosing and removing one's password.

use accounts::{access::Ability, login::password};
use domain::{Fields, Timestamp};
use entity::user;
use leptos::prelude::*;

use super::security;
use crate::{
    form::{Done, FormPost, PasswordStrength, Refusal, act},
    login::recovery,
    paths::recovery_url,
    server_view::IntoServerView,
    ui::{new_password_fields, section},
    web::Page,
};

pub(super) fn sections(
    page: &Page,
    user: &user::Model,
    set_at: Option<Timestamp>,
    is_recent: bool,
) -> AnyView {
    let (text, methods) = (page.text(), page.portal().settings().methods.of(user.kind.panel()));
    if !methods.password {
        return ().into_server_view();
    }
    let (lead, button) = match set_at {
        Some(at) => {
            (text.say_with("password-set-on", [("date", text.date(at).into())]), "password-change")
        }
        None => (text.say("password-none"), "password-set"),
    };
    let set = is_recent.then(|| {
        new_password_fields(page.form::<SetPassword>(button), user, set_at.is_some())
            .checkbox("sign_out_others")
            .view()
    });
    let forgotten = set_at.map(
        |_| view! { <p><a href=recovery_url(user.kind.panel(), user.email.is_none(), None)>{text.say("login-forgot")}</a></p> },
    );
    let remove = (is_recent && set_at.is_some() && methods.by_mail()).then(|| {
        let form = page
            .form::<RemovePassword>("password-remove")
            .password("current_password", "current-password");
        section(
            text.say("password-remove"),
            Some(text.say("password-remove-lead")),
            view! { <div class="cautious">{form.view()}</div> },
        )
    });
    (section(text.say("field-password"), Some(lead), (set, forgotten)), remove).into_server_view()
}

#[server(prefix = "/forms", endpoint = "security/set-password", input = FormPost)]
async fn set_password(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        password::set(visit.portal(), &identity, &fields.parse()).await?;
        Ok(security::done(&visit, &identity, "notice-password-set"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "security/remove-password", input = FormPost)]
async fn remove_password(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        password::remove(visit.portal(), &identity, &fields.parse()).await?;
        Ok(security::done(&visit, &identity, "notice-password-removed"))
    })
    .await
}

/// Rating a password is slow, so only a user who may be choosing one can ask for it.
#[server(prefix = "/forms", endpoint = "check/password", input = FormPost)]
async fn measure_password(
    #[server(flatten)] fields: Fields,
) -> Result<Done<PasswordStrength>, Refusal> {
    act(async |visit| {
        let user = if let Some((_, user)) = recovery::verified_reset(&visit).await? {
            user
        } else {
            let identity = visit.identity().await?;
            identity.need(Ability::CompleteProfile).or_else(|_| identity.require_verified())?;
            identity.user().clone()
        };
        let strength = password::strength(visit.portal(), &user, &fields.parse()).await?;
        let rating = PasswordStrength {
            level: strength as u8,
            verdict: visit.text().name("strength", strength),
        };
        Ok(Done {
            view: Some(rating),
            ..Done::go_to(accounts::profile::security::path(user.kind.panel()))
        })
    })
    .await
}
