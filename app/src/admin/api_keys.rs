//! The keys with which programs use the API.

use accounts::api_keys::{self, DEFAULT_REQUESTS_PER_MINUTE};
use axum::{response::Response, routing::get};
use domain::{Fields, StaffRole, Timestamp};
use entity::api_key::{Model, State};
use leptos::prelude::*;
use platform::Permission;

use super::{Section, link, rep_choices, shell, staff::role_choices};
use crate::{
    form::{Done, FormPost, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{Icon, Shell, Tone, buttons, date_and_time, section, sign_in_again, table, two_lines},
    web::{Failure, Page, Route, Visit, route},
};

const PATH: &str = "/admin/api-keys";
const NEW_PATH: &str = "/admin/api-keys/new";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "key-title",
    icon: Icon::Key,
    permission: Permission::ManageApiKeys,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(PATH, get(page)), route(NEW_PATH, get(new))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let keys = api_keys::list(visit.portal(), &admin).await?;
    let secret = match visit.session().state().await?.new_api_key {
        Some(_) => visit.session().change(|state| state.new_api_key.take()).await?,
        None => None,
    };
    let shell =
        Shell { actions: vec![link(text, NEW_PATH, "key-new")], ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("key-title"), |page| {
        let secret = secret.map(|it| section(text.say("key-created"), Some(text.say("key-shown-once")), view! { <code class="secret" dir="ltr">{it.expose().to_owned()}</code> }));
        let columns = ["field-name", "column-status", "key-last-used", "column-expires", "column-actions"];
        view! {
            {secret}
            <p class="muted">{text.say("key-lead")} " " <a href="/api/v1/docs">{text.say("key-reference")}</a></p>
            {table(text, columns, keys.iter().map(|key| row(page, key)), "key-none")}
        }
    }))
}

fn row(page: &Page, key: &Model) -> [AnyView; 5] {
    let (text, state) = (page.text(), key.state_at(page.portal().now()));
    let time = |at: Option<Timestamp>| {
        at.map_or_else(|| text.say("key-never").into_server_view(), |at| date_and_time(text, at))
    };
    let terms = text.say_with(
        "key-terms",
        [
            ("role", text.name("staff-role", key.role).into()),
            ("rate", key.requests_per_minute.into()),
        ],
    );
    let question = text.say_with("ask-revoke-key", [("name", key.name.as_str().into())]);
    [
        two_lines(
            key.name.to_string(),
            Some(terms),
            Some(format!("{}?actor={}", paths::AUDIT_LOG, key.id)),
        ),
        if state == State::Active { Tone::Good } else { Tone::Plain }
            .badge(text.name("key-state", state)),
        time(key.last_used_at),
        time(key.expires_at),
        buttons((state == State::Active).then(|| {
            page.form::<RevokeApiKey>("team-revoke").hidden("id", &key.id).confirm_button(question)
        })),
    ]
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageApiKeys).await?, visit.text());
    let (identity, staff) =
        (admin.identity()?, accounts::staff::colleagues(visit.portal(), &admin).await?);
    let values = Fields::default()
        .with("role", StaffRole::Manager.to_string())
        .with("requests_per_minute", DEFAULT_REQUESTS_PER_MINUTE.to_string());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("key-new"), |page| {
        let form = page
            .form::<CreateApiKey>("key-create")
            .values(values)
            .text("name", "off", |input| input.hint(text.say("key-name-hint")))
            .select("role", role_choices(text), Some(text.say("key-role-hint")))
            .optional_select("rep", rep_choices(&staff, None))
            .typed("expires", "date", None, false)
            .text("requests_per_minute", "off", |input| input);
        section(
            text.say("profile-details"),
            None,
            sign_in_again(page, identity).unwrap_or_else(|| form.view()),
        )
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/api-key/create", input = FormPost)]
async fn create_api_key(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (_, secret) =
            api_keys::create(visit.portal(), &visit.admin().await?, &fields.parse()).await?;
        visit.session().change(|state| state.new_api_key = Some(secret)).await?;
        Ok(Done::go_to(PATH))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/api-key/revoke", input = FormPost)]
async fn revoke_api_key(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        api_keys::revoke(visit.portal(), &visit.admin().await?, fields.get("id")).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-key-revoked")))
    })
    .await
}
