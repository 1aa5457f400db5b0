//! The mail and texts that would have gone out, on a portal that cannot send them.

use axum::{response::Response, routing::get};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Error,
    secrets::Token,
    transport::{Delivery, INBOX_PATH},
};

use crate::{
    server_view::IntoServerView,
    web::{Failure, Route, Visit, route},
};

pub fn routes() -> Vec<Route> {
    vec![route(INBOX_PATH, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let inbox = visit.portal().inbox().ok_or(Error::NotFound)?;
    let deliveries =
        inbox.open(&Token::presented(visit.query().get("token"))).ok_or(Error::NotFound)?;
    let (text, origin) = (visit.text(), visit.portal().config().public_url.link("/"));
    Ok(visit.page().await?.public(&text.say("inbox-title"), None, |_| {
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("inbox-title")}</h1>
                    <p class="muted">{text.say("inbox-lead")} " " <a href=inbox.path()>{text.say("inbox-refresh")}</a></p>
                </div>
                {deliveries.is_empty().then(|| view! { <p class="card empty">{text.say("inbox-empty")}</p> })}
                {deliveries.into_iter().map(|delivery| message(text, &origin, delivery)).collect_view()}
            </div>
        }
    }))
}

fn message(text: &Catalogue, origin: &str, Delivery { to, at, mail }: Delivery) -> AnyView {
    let envelope = text.say_with(
        "inbox-envelope",
        [("to", to.as_str().into()), ("when", text.date_and_time(at).into())],
    );
    let lines =
        mail.text.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).map(
            |line| {
                if line.starts_with(origin) {
                    view! { <p><a href=line.clone()>{line.clone()}</a></p> }.into_server_view()
                } else {
                    let class = line.bytes().all(|byte| byte.is_ascii_digit()).then_some("code");
                    view! { <p class=class>{line}</p> }.into_server_view()
                }
            },
        );
    view! {
        <article class="card letter">
            <div class="heading"><h2>{mail.subject}</h2><p class="muted">{envelope}</p></div>
            {lines.collect_view()}
        </article>
    }
    .into_server_view()
}
