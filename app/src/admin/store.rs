//! Connecting a Shopify store, and importing its companies.

use accounts::access::Admin;
use axum::{response::Response, routing::get};
use domain::Fields;
use leptos::prelude::*;
use platform::{Error, Permission, Rule};
use shopify_sync::{
    connect,
    import_job::{self, Progress},
};

use super::shell;
use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    server_view::IntoServerView,
    ui,
    ui::{section, sign_in_again},
    web::{Failure, Page, Route, Visit, route},
};

const CONNECT_PATH: &str = "/admin/shopify/connect";
const SHOPIFY_PATH: &str = "/admin/shopify";

pub fn routes() -> Vec<Route> {
    vec![route(CONNECT_PATH, get(connect_page))]
}

/// Connect and disconnect, or else why the panel cannot.
pub fn buttons(page: &Page, admin: &Admin) -> Vec<AnyView> {
    let (text, is_connected) = (page.text(), accounts::shop::connected(page.portal()).is_some());
    if !admin.holds(Permission::ConnectStore) {
        return Vec::new();
    }
    if connect::is_locked(page.portal()) {
        return vec![
            view! { <span class="muted">{text.name("rule", Rule::StoreInSettings)}</span> }
                .into_server_view(),
        ];
    }
    if !is_connected {
        return vec![view! { <a class="button" class:primary=page.claim_primary_button() href=CONNECT_PATH>{text.say("connect-title")}</a> }.into_server_view()];
    }
    let change =
        view! { <a class="button small" href=CONNECT_PATH>{text.say("connect-change")}</a> };
    vec![
        change.into_server_view(),
        page.form::<DisconnectStore>("connect-disconnect")
            .confirm_button(text.say("ask-disconnect")),
    ]
}

pub fn import_section(page: &Page, progress: Option<Progress>) -> AnyView {
    let text = page.text();
    let start = (!matches!(progress, Some(Progress::Running { .. })))
        .then(|| ui::buttons([page.form::<ImportStore>("store-import-start").button()]));
    let state = progress.map(|progress| match progress {
        Progress::Running { total: 0, .. } => view! { <p role="status">{text.say("store-import-listing")}</p><progress aria-label=text.say("store-import-title")></progress> }.into_server_view(),
        Progress::Running { done, total } => {
            let label = text.say_with("store-import-progress", [("done", done.into()), ("total", total.into())]);
            view! { <p role="status">{label}</p><progress value=done max=total aria-label=text.say("store-import-title")></progress> }.into_server_view()
        }
        Progress::Done { new, known, at } => {
            let notice = Notice::Success(text.say_with("store-import-done", [("new", new.into()), ("known", known.into()), ("when", text.date_and_time(at).into())]));
            view! { <NoticeBox notice /> }.into_server_view()
        }
        Progress::Stopped { reason } => {
            let notice = Notice::Warning(text.say_with("store-import-stopped", [("reason", reason.into())]));
            view! { <NoticeBox notice /> }.into_server_view()
        }
    });
    section(text.say("store-import-title"), Some(text.say("store-import-lead")), (state, start))
}

async fn connect_page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ConnectStore).await?, visit.text());
    if connect::is_locked(visit.portal()) {
        return Err(Error::Conflict(Rule::StoreInSettings).into());
    }
    let (identity, settings) = (admin.identity()?, shopify_sync::settings(visit.portal()));
    let has_former =
        shopify_sync::connection::Connection::load(visit.portal().reader()).await?.shop.is_some();
    let values = Fields::default()
        .with("store_url", settings.url.as_ref().map(ToString::to_string).unwrap_or_default())
        .with("client_id", settings.client_id.clone().unwrap_or_default());
    Ok(visit.page().await?.panel(
        shell(&visit, &admin).await?,
        &text.say("connect-title"),
        |page| {
            let form = || {
                let form = page
                    .form::<ConnectStore>("connect-submit")
                    .values(values)
                    .text("store_url", "off", |input| input.hint(text.say("connect-url-hint")))
                    .text("client_id", "off", |input| input)
                    .secret("client_secret", text.say("connect-secret-hint"), false)
                    .secret("access_token", text.say("connect-token-hint"), true);
                if has_former {
                    form.switch(
                        "replace_store",
                        text.say("field-replace-store"),
                        Some(text.say("connect-replace-hint")),
                        false,
                    )
                } else {
                    form
                }
                .view()
            };

            section(
                text.say("connect-heading"),
                Some(text.say("connect-lead")),
                sign_in_again(page, identity).unwrap_or_else(form),
            )
        },
    ))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/connect", input = FormPost)]
async fn connect_store(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let shop =
            Box::pin(connect::connect(visit.portal(), &visit.admin().await?, &fields.parse()))
                .await?;
        let notice = visit.text().say_with("notice-store-connected", [("name", shop.name.into())]);
        Ok(Done::go_to(SHOPIFY_PATH).with_notice(Notice::Success(notice)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/disconnect", input = FormPost)]
async fn disconnect_store() -> Result<Done, Refusal> {
    act(async |visit| {
        connect::disconnect(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(SHOPIFY_PATH).with_notice(visit.success("notice-store-disconnected")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/shopify/import", input = FormPost)]
async fn import_store() -> Result<Done, Refusal> {
    act(async |visit| {
        import_job::start(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(SHOPIFY_PATH))
    })
    .await
}
