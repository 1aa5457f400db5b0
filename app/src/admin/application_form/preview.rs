//! The registration form as applicants get it. Posting it only checks the entries.

use axum::response::Response;
use domain::Fields;
use leptos::prelude::*;
use platform::Permission;

use super::{PATH, PREVIEW};
use crate::{
    admin::{link, shell},
    form::{Done, FormPost, Refusal, act},
    registration::application_form,
    ui::Shell,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::EditApplicationForm).await?, visit.text());
    let design = applications::form::get(visit.portal()).await?;
    let shell =
        Shell { context: Some(text.say("nav-application-form")), ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("designer-preview"), |page| {
        let back = link(text, PATH, "designer-back");
        view! {
            <p class="notice offer">{text.say("designer-preview-lead")} " " <a href=back.href>{back.label}</a></p>
            <div class="sheet">{application_form(page.form::<TryApplicationForm>("designer-try"), Fields::default(), &design, true)}</div>
        }
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/try", input = FormPost)]
pub async fn try_application_form(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        visit.admin_with(Permission::EditApplicationForm).await?;
        applications::check(visit.portal(), &fields.parse()).await?;
        Ok(Done::go_to(PREVIEW).with_notice(visit.success("notice-preview-valid")))
    })
    .await
}
