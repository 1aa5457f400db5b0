use accounts::{access::Identity, payment_terms};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, UserKind};
use leptos::prelude::*;
use platform::bot_check::Guarded;

use super::{
    actions::{Register, RegisterFurther},
    form::application_form,
};
use crate::{
    bot_check,
    form::Notice,
    paths,
    server_view::IntoServerView,
    ui::detail_values,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity_if_any().await?;
    identity.as_ref().map(Identity::require_verified).transpose()?;
    let (user, text) = (identity.as_ref().map(Identity::user), visit.text());
    payment_terms::refresh(visit.portal()).await;
    let contact = user.filter(|user| user.kind == UserKind::Company);
    if contact.is_some_and(|contact| contact.email.is_none()) {
        let notice = Notice::Warning(text.name("rule", platform::Rule::NeedsEmail));
        visit.session().change(|state| state.notice = Some(notice)).await?;
        return Ok(Redirect::to(&paths::profile(UserKind::Company)).into_response());
    }
    let design = applications::form::get(visit.portal()).await?;
    let mut page = visit.page().await?;
    if contact.is_none() {
        page.bot_checked_form = bot_check::required(&visit, Guarded::Registration).await?;
    }
    Ok(page.public(&text.say("register-title"), user, |page| {
        let (form, values, lead) = match contact {
            Some(user) => (
                page.form::<RegisterFurther>("register-submit"),
                detail_values(user),
                text.say_with("register-lead-signed-in", [("email", user.handle().into())]).into_server_view(),
            ),
            None => (
                page.form::<Register>("register-submit"),
                Fields::default(),
                view! { {text.say("register-lead")} " " <a href="/app/login">{text.say("register-sign-in")}</a> }.into_server_view(),
            ),
        };
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("register-title")}</h1>
                    <p class="muted">{lead}</p>
                </div>
                {application_form(form, values, &design, contact.is_none())}
            </div>
        }
    }))
}
