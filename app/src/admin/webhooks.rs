//! A webhook's form, and its page with the secret and the log.

use axum::{extract::Path, response::Response, routing::get};
use domain::{Fields, Timestamp};
use entity::{
    EndpointId,
    webhook_delivery::State,
    webhook_endpoint::{Model, Topic},
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::Permission;
use service::integrations::Endpoint;
use strum::IntoEnumIterator;
use webhooks::{
    endpoints::{self, Action, TOPIC_PREFIX},
    log::{self, Entry},
};

use super::{integrations, link, shell};
use crate::{
    form::{Choice, Done, FormBuilder, FormPost, Input, Notice, Refusal, act},
    server_view::IntoServerView,
    ui::{
        DescriptionItem, DescriptionList, Link, Shell, Tone, buttons, date_and_time, pager,
        section, sign_in_again, table, two_lines,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

pub const NEW_PATH: &str = "/admin/integrations/webhooks/new";

pub fn routes() -> Vec<Route> {
    vec![
        route(NEW_PATH, get(new)),
        route("/admin/integrations/webhooks/{id}", get(page)),
        route("/admin/integrations/webhooks/{id}/edit", get(edit)),
    ]
}

fn path(id: EndpointId) -> String {
    format!("{}/webhooks/{id}", integrations::PATH)
}

pub(super) fn overview(text: &Catalogue, endpoints: &[Endpoint]) -> AnyView {
    let rows = endpoints.iter().map(|Endpoint { endpoint, is_failing }| {
        let description = endpoint.description.as_ref().map(ToString::to_string);
        let badge = match (endpoint.paused_at, is_failing) {
            (Some(_), _) => Tone::Waiting.badge(text.say("webhooks-paused")),
            (None, true) => Tone::Bad.badge(text.say("webhooks-failing")),
            (None, false) => Tone::Good.badge(text.say("webhooks-active")),
        };
        [
            two_lines(endpoints::host(endpoint), description, Some(path(endpoint.id))),
            topics(text, endpoint).into_server_view(),
            badge,
        ]
    });
    table(text, ["webhooks-details", "field-topics", "column-status"], rows, "webhooks-none")
}

fn topics(text: &Catalogue, endpoint: &Model) -> String {
    endpoint.topics.0.iter().map(|topic| text.name("topic", topic)).collect::<Vec<_>>().join(", ")
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    form_page(&visit, "webhooks-new", |page| page.form::<AddWebhook>("webhooks-add")).await
}

async fn edit(visit: Visit, Path(endpoint): Path<String>) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let endpoint = endpoints::get(visit.portal(), &admin, id(&endpoint)?).await?;
    let version = endpoints::version(visit.portal(), &endpoint);
    let ticked = endpoint.topics.0.iter().map(|topic| (format!("{TOPIC_PREFIX}{topic}"), "true"));
    let description = endpoint.description.map(|it| it.to_string()).unwrap_or_default();
    let values =
        ticked.collect::<Fields>().with("url", endpoint.url).with("description", description);
    form_page(&visit, "webhooks-edit", |page| {
        page.form::<EditWebhook>("button-save")
            .hidden("id", &endpoint.id)
            .values(values)
            .version(&version)
    })
    .await
}

async fn form_page(
    visit: &Visit,
    title: &str,
    form: impl FnOnce(&Page) -> FormBuilder<'_>,
) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageWebhooks).await?, visit.text());
    let identity = admin.identity()?;
    Ok(visit.page().await?.panel(shell(visit, &admin).await?, &text.say(title), |page| {
        let topics =
            Topic::iter().map(|it| Choice(format!("{TOPIC_PREFIX}{it}"), text.name("topic", it)));
        let form = || {
            let form = form(page).text("url", "off", |input| input).text(
                "description",
                "off",
                Input::optional,
            );
            form.checkboxes("topics", topics.collect()).view()
        };
        let content = sign_in_again(page, identity).unwrap_or_else(form);
        section(text.say("webhooks-details"), Some(text.say("webhooks-lead")), content)
    }))
}

async fn page(visit: Visit, Path(endpoint): Path<String>) -> Result<Response, Failure> {
    let (admin, portal, text, query) =
        (visit.admin().await?, visit.portal(), visit.text(), visit.query());
    let endpoint = endpoints::get(portal, &admin, id(&endpoint)?).await?;
    let state = query.get("status").parse().ok();
    let entries = log::page(portal, &admin, endpoint.id, state, visit.page_number()).await?;
    let own = path(endpoint.id);
    let shell = Shell {
        context: Some(text.say("webhooks-title")),
        actions: vec![link(text, &format!("{own}/edit"), "button-edit")],
        ..shell(&visit, &admin).await?
    };
    let identity = admin.identity()?;
    Ok(visit.page().await?.panel(shell, &endpoints::host(&endpoint), |page| {
        let status = text.say(if endpoint.paused_at.is_some() { "webhooks-paused" } else { "webhooks-active" });
        let items = [("field-url", endpoint.url.clone()), ("field-topics", topics(text, &endpoint)), ("column-status", status)];
        let items = items.map(|(label, value)| view! { <DescriptionItem label=text.say(label) lines=vec![value] /> });
        let toggle = if endpoint.paused_at.is_some() { Action::Resume } else { Action::Pause };
        let actions = buttons([toggle, Action::Delete].map(|action| action_form(page, endpoint.id, action)));
        let secret = endpoints::secret(portal, &admin, &endpoint).ok().map(|secret| {
            view! { <p><code class="secret">{secret.expose().to_owned()}</code></p>{rotation(page, &endpoint, portal.now())} }
        });
        let filters = [link(text, &own, "filter-any")].into_iter().chain(State::iter().map(|it| {
            Link { href: format!("{own}?status={it}"), label: text.name("delivery", it) }
        }));
        let chosen = state.map_or(own.clone(), |state| format!("{own}?status={state}"));
        let filters = filters.map(|Link { href, label }| {
            view! { <a class="button small" aria-current=(href == chosen).then_some("true") href=href.clone()>{label}</a> }.into_server_view()
        });
        let rows = entries.rows.iter().map(|entry| delivery_row(page, entry));
        let description = endpoint.description.as_ref().map(ToString::to_string);
        view! {
            {section(text.say("webhooks-details"), description, (view! { <DescriptionList>{items}</DescriptionList> }, actions))}
            {section(text.say("webhooks-secret"), Some(text.say("webhooks-secret-lead")), (secret, sign_in_again(page, identity)))}
            <h2>{text.say("webhooks-deliveries")}</h2>
            {buttons(filters)}
            {table(text, ["webhooks-message", "column-status", "column-attempts", "column-created", "column-actions"], rows, "webhooks-no-deliveries")}
            {pager(text, &query, &entries)}
        }
    }))
}

fn rotation(page: &Page, endpoint: &Model, now: Timestamp) -> AnyView {
    let (text, ends_at) = (page.text(), endpoint.rotation_ends_at(now));
    let note = ends_at.map(|until| {
        let when = [("when", text.date_and_time(until).into())];
        view! { <p class="muted">{text.say_with("webhooks-previous-secret", when)}</p> }
    });
    let actions = std::iter::once(Action::Rotate).chain(ends_at.map(|_| Action::Retire));
    (note, buttons(actions.map(|action| action_form(page, endpoint.id, action)))).into_server_view()
}

fn action_form(page: &Page, id: EndpointId, action: Action) -> AnyView {
    let form = page
        .form::<ActOnWebhook>(&format!("webhook-do-{action}"))
        .hidden("id", &id)
        .hidden("act", &action);
    match action {
        Action::Pause | Action::Resume => form.button(),
        Action::Rotate | Action::Retire | Action::Delete => {
            form.confirm_button(page.text().name("ask-webhook", action))
        }
    }
}

fn delivery_row(page: &Page, Entry { delivery, body }: &Entry) -> [AnyView; 5] {
    let tone = match delivery.state {
        State::Waiting => Tone::Waiting,
        State::Delivered => Tone::Good,
        State::Failed => Tone::Bad,
    };
    [
        view! { <details class="payload"><summary>{delivery.message_type.clone()}</summary><code>{body.clone()}</code></details> }.into_server_view(),
        tone.badge(page.text().name("delivery", delivery.state)),
        two_lines(page.text().number(delivery.attempts.unsigned_abs().into()), delivery.last_result.clone(), None),
        date_and_time(page.text(), delivery.created_at),
        buttons([page.form::<Redeliver>("webhooks-redeliver").hidden("id", &delivery.id).button()]),
    ]
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/webhook/add", input = FormPost)]
async fn add_webhook(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let endpoint =
            endpoints::add(visit.portal(), &visit.admin().await?, &fields.parse()).await?;
        Ok(Done::go_to(path(endpoint.id)).with_notice(visit.success("notice-webhook-added")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/webhook/edit", input = FormPost)]
async fn edit_webhook(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, endpoint) = (visit.admin().await?, id(fields.get("id"))?);
        endpoints::edit(visit.portal(), &admin, endpoint, &fields.parse()).await?;
        Ok(Done::go_to(path(endpoint)).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/webhook/act", input = FormPost)]
async fn act_on_webhook(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, endpoint, action) =
            (visit.admin().await?, id(fields.get("id"))?, id(fields.get("act"))?);
        endpoints::apply(visit.portal(), &admin, endpoint, action).await?;
        let location =
            if action == Action::Delete { integrations::PATH.to_owned() } else { path(endpoint) };
        Ok(Done::go_to(location)
            .with_notice(Notice::Success(visit.text().name("webhook-done", action))))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/webhook/redeliver", input = FormPost)]
async fn redeliver(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let delivery =
            log::redeliver(visit.portal(), &visit.admin().await?, id(fields.get("id"))?).await?;
        Ok(Done::go_to(path(delivery.endpoint_id)).with_notice(visit.success("notice-redelivered")))
    })
    .await
}
