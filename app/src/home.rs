use accounts::access::Identity;
use axum::{response::Response, routing::get};
use islands::login_modal::LoginControl;
use leptos::prelude::*;

use crate::{
    login, paths,
    server_view::IntoServerView,
    web::{Failure, Route, Visit, route},
};

pub fn routes() -> Vec<Route> {
    vec![route("/", get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity_if_any().await?, visit.text());
    let user = identity.as_ref().map(Identity::user);
    let page = visit.page().await?;
    let setup = if user.is_none() { login::modal_setup(&visit, &page).await? } else { None };
    let has_modal = setup.is_some();
    let label = page.label(visit.portal().config().navigation.login_label.as_ref(), "nav-login");
    let control = || {
        Some(match (user, setup) {
            (Some(user), _) => page.user_menu(user, true),
            (None, Some(setup)) => view! { <LoginControl label setup /> }.into_server_view(),
            (None, None) => {
                view! { <a class="button" href="/app/login">{label}</a> }.into_server_view()
            }
        })
    };
    Ok(page.public_with(&text.say("home-title"), user, control, |_| {
        let actions = match user {
            Some(user) => view! { <a class="button primary" href=user.kind.panel().home()>{text.say("home-continue")}</a> }.into_server_view(),
            None => view! {
                <a class="button primary when-signed-out" href="/app/login">{text.say("home-sign-in")}</a>
                <a class="button when-signed-out" href=paths::REGISTRATION>{text.say("register-title")}</a>
                // The modal signs in without loading the page anew.
                {has_modal.then(|| view! { <a class="button primary when-signed-in" href="/app">{text.say("home-continue")}</a> })}
            }
            .into_server_view(),
        };
        let steps = ["register", "confirm", "sign-in"].map(|step| {
            view! { <li class="card"><h2>{text.name("home-step", step)}</h2><p class="muted">{text.name("home-detail", step)}</p></li> }
        });
        view! {
            <div class="hero">
                <h1>{text.say("home-title")}</h1>
                <p class="muted">{text.say("home-lead")}</p>
                <div class="actions">{actions}</div>
            </div>
            <ol class="steps">{steps}</ol>
        }
    }))
}
