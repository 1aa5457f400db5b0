//! The steps that lead an owner through setting up the portal.

use domain::Panel;
use leptos::prelude::*;
use service::checklist::{self, Step};

use crate::{
    form::{Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{Tone, buttons, section, two_lines},
    web::Page,
};

pub fn view(page: &Page, steps: &[(Step, bool)]) -> AnyView {
    let text = page.text();
    let next = steps.iter().find(|(_, is_done)| !is_done).map(|(step, _)| *step);
    let rows = steps.iter().map(|&(step, is_done)| {
        let href = match step {
            Step::Mail => "/admin/settings#mail",
            Step::Store => "/admin/shopify",
            Step::Brand => "/admin/brand",
            Step::Approval => "/admin/settings#approval",
            Step::Import => super::import::COMPANIES_PATH,
        };
        let state = if is_done { Tone::Good.badge(text.say("checklist-done")) } else {
            let is_primary = next == Some(step) && page.claim_primary_button();
            view! { <a class="button small" class:primary=is_primary href=href>{text.name("checklist-action", step)}</a> }.into_server_view()
        };
        view! { <li>{two_lines(text.name("checklist-step", step), Some(text.name("checklist-detail", step)), None)}{state}</li> }
    });
    let done = steps.iter().filter(|(_, is_done)| *is_done).count();
    let lead =
        text.say_with("checklist-lead", [("done", done.into()), ("total", steps.len().into())]);
    let content = view! { <ol class="rows">{rows.collect_view()}</ol>{buttons([page.form::<DismissChecklist>("checklist-dismiss").button()])} };
    section(text.say("checklist-title"), Some(lead), content)
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/checklist/dismiss", input = FormPost)]
async fn dismiss_checklist() -> Result<Done, Refusal> {
    act(async |visit| {
        checklist::dismiss(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(Panel::Admin.home()))
    })
    .await
}
