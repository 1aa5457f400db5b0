//! The applications that use the portal's sign-in, and what to paste into them.

use axum::{extract::Path, response::Response, routing::get};
use domain::Fields;
use entity::{ClientId, oidc_client::Model};
use leptos::prelude::*;
use oidc::{
    clients,
    keys::{self, FormerKeys},
};
use platform::{Permission, secrets::Token};

use super::{Section, link, shell};
use crate::{
    form::{Done, FormBuilder, FormPost, Notice, NoticeBox, Refusal, act},
    server_view::IntoServerView,
    ui::{
        Icon, Shell, buttons, date_and_time, description_list, section, sign_in_again, table,
        two_lines,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

const PATH: &str = "/admin/single-sign-on";
const NEW_PATH: &str = "/admin/single-sign-on/new";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "sso-title",
    icon: Icon::Door,
    permission: Permission::ManageOidcClients,
    routes,
};

fn routes() -> Vec<Route> {
    vec![
        route(PATH, get(list)),
        route(NEW_PATH, get(new)),
        route("/admin/single-sign-on/{id}", get(edit)),
    ]
}

fn path(id: ClientId) -> String {
    format!("{PATH}/{id}")
}

async fn list(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let clients = clients::list(visit.portal(), &admin).await?;
    let shell =
        Shell { actions: vec![link(text, NEW_PATH, "sso-new")], ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("sso-title"), |page| {
        let rows = clients.iter().map(|it| {
            let admits = if it.admits_anyone { "sso-admits-anyone" } else { "sso-admits-members" };
            [
                two_lines(
                    it.name.to_string(),
                    it.redirect_uris.0.first().cloned(),
                    Some(path(it.id)),
                ),
                text.say(admits).into_server_view(),
                date_and_time(text, it.created_at),
            ]
        });
        let key = (!clients.is_empty()).then(|| {
            let rotate =
                page.form::<RotateSigningKey>("sso-rotate").ask_button(text.say("ask-rotate-key"));
            section(text.say("sso-key"), Some(text.say("sso-key-lead")), buttons([rotate]))
        });
        view! {
            <p class="muted">{text.say("sso-lead")}</p>
            {table(text, ["field-name", "sso-admits", "column-created"], rows, "sso-none")}
            {key}
        }
    }))
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageOidcClients).await?, visit.text());
    let (identity, is_for_shopify) = (admin.identity()?, visit.query().has("shopify"));
    let page = visit.page().await?;
    let name = text.say_with("sso-shopify-name", [("brand", page.brand().into())]);
    let values = [("name", name.as_str()), ("admit_anyone", "true"), ("reuse_session", "true")];
    let values = values.into_iter().filter(|_| is_for_shopify).collect();
    let lead = is_for_shopify.then(|| text.say("sso-shopify-urls"));
    Ok(page.panel(shell(&visit, &admin).await?, &text.say("sso-new"), |page| {
        let form = || fields(page.form::<AddOidcClient>("sso-add").values(values));
        section(
            text.say("profile-details"),
            lead,
            sign_in_again(page, identity).unwrap_or_else(form),
        )
    }))
}

async fn edit(visit: Visit, Path(client): Path<String>) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageOidcClients).await?, visit.text());
    let (identity, client) =
        (admin.identity()?, clients::get(visit.portal(), &admin, id(&client)?).await?);
    let secret = match visit.session().state().await?.new_client_secret {
        Some((of, _)) if of == client.id => {
            visit.session().change(|state| state.new_client_secret.take()).await?
        }
        _ => None,
    };
    let values = Fields::default()
        .with("name", client.name.as_str())
        .with("redirect_uris", client.redirect_uris.0.join("\n"))
        .with("logout_uris", client.logout_uris.0.join("\n"))
        .with("admit_anyone", client.admits_anyone.to_string())
        .with("reuse_session", client.reuses_session.to_string());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, client.name.as_str(), |page| {
        let ask = |id: &str| text.say_with(id, [("client", client.name.as_str().into())]);
        let changes = || {
            let form = page.form::<ChangeOidcClient>("button-save").hidden("id", &client.id);
            let form =
                fields(form.values(values).version(&clients::version(page.portal(), &client)));
            let replace =
                page.form::<ReplaceOidcSecret>("sso-replace-secret").hidden("id", &client.id);
            let remove = page.form::<RemoveOidcClient>("button-remove").hidden("id", &client.id);
            let replace = replace.confirm_button(ask("ask-replace-client-secret"));
            (form, buttons([replace, remove.confirm_button(ask("ask-remove-client"))]))
                .into_server_view()
        };
        let title = if clients::is_shopify(&client) { "sso-paste-shopify" } else { "sso-paste" };
        (
            section(text.say(title), None, to_paste(page, &client, secret.map(|it| it.1))),
            section(
                text.say("profile-details"),
                None,
                sign_in_again(page, identity).unwrap_or_else(changes),
            ),
        )
    }))
}

fn fields(form: FormBuilder<'_>) -> AnyView {
    let text = form.page().text();
    let logout = form.input("logout_uris", "off").optional().hint(text.say("sso-logout-hint"));
    form.text("name", "off", |input| input.hint(text.say("sso-name-hint")))
        .text_area("redirect_uris", 3, Some(text.say("sso-redirect-hint")))
        .labelled(logout, 3)
        .switch(
            "admit_anyone",
            text.say("field-admit-anyone"),
            Some(text.say("sso-anyone-hint")),
            false,
        )
        .switch(
            "reuse_session",
            text.say("field-reuse-session"),
            Some(text.say("sso-reuse-hint")),
            false,
        )
        .view()
}

/// Under the names that Shopify's form has for them.
fn to_paste(page: &Page, client: &Model, secret: Option<Token>) -> AnyView {
    let (text, url) = (page.text(), &page.portal().config().public_url);
    let value =
        |value: String| view! { <code class="secret" dir="ltr">{value}</code> }.into_server_view();
    let notice = secret.is_some().then(|| Notice::Warning(text.say("sso-secret-shown-once")));
    let secret = secret.map_or_else(
        || view! { <span class="muted">{text.say("sso-secret-hidden")}</span> }.into_server_view(),
        |secret| value(secret.expose().to_owned()),
    );
    let mut items = vec![
        ("sso-discovery", value(url.link(oidc::paths::DISCOVERY))),
        ("sso-client-id", value(client.id.to_string())),
        ("sso-client-secret", secret),
    ];
    if clients::is_shopify(client) {
        items.push(("sso-scopes", value("profile".to_owned())));
        items.push(("sso-logout-parameter", value("post_logout_redirect_uri".to_owned())));
    } else {
        items.push(("sso-issuer", value(url.origin().to_owned())));
    }
    let items = description_list(items.into_iter().map(|(label, value)| (text.say(label), value)));
    view! { {notice.map(|notice| view! { <NoticeBox notice /> })}<div class="stacked">{items}</div> }
        .into_server_view()
}

/// For the Shopify page. `clients` are all that are registered.
pub(super) fn shopify_section(page: &Page, clients: &[Model]) -> AnyView {
    let text = page.text();
    let client = clients.iter().rfind(|client| clients::is_shopify(client));
    let (href, label) = client.map_or_else(
        || (format!("{NEW_PATH}?shopify=1"), "sso-shopify-set-up"),
        |client| (path(client.id), "button-edit"),
    );
    let onward = view! { <div class="buttons"><a class="button small" href=href>{text.say(label)}</a></div> };
    let content = (client.map(|client| to_paste(page, client, None)), onward);
    section(text.say("sso-shopify-title"), Some(text.say("sso-shopify-lead")), content)
}

async fn show_secret(visit: &Visit, id: ClientId, secret: Token) -> platform::Result<Done> {
    visit.session().change(|state| state.new_client_secret = Some((id, secret))).await?;
    Ok(Done::go_to(path(id)))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/oidc/add", input = FormPost)]
async fn add_oidc_client(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, input) = (visit.admin().await?, fields.parse());
        let (client, secret) = Box::pin(clients::add(visit.portal(), &admin, &input)).await?;
        show_secret(&visit, client.id, secret).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/oidc/change", input = FormPost)]
async fn change_oidc_client(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, client) = (visit.admin().await?, id(fields.get("id"))?);
        clients::change(visit.portal(), &admin, client, &fields.parse()).await?;
        Ok(Done::go_to(path(client)).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/oidc/secret", input = FormPost)]
async fn replace_oidc_secret(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, client) = (visit.admin().await?, id(fields.get("id"))?);
        let secret = clients::replace_secret(visit.portal(), &admin, client).await?;
        show_secret(&visit, client, secret).await
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/oidc/remove", input = FormPost)]
async fn remove_oidc_client(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        clients::remove(visit.portal(), &visit.admin().await?, id(fields.get("id"))?).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-client-removed")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/oidc/rotate", input = FormPost)]
async fn rotate_signing_key() -> Result<Done, Refusal> {
    act(async |visit| {
        keys::rotate(visit.portal(), &visit.admin().await?, FormerKeys::StayPublished).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-key-rotated")))
    })
    .await
}
