use axum::response::Response;
use leptos::prelude::*;
use service::access::Identity;

use crate::{
    registration,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity_if_any().await?, visit.text());
    let user = identity.as_ref().map(Identity::user);
    Ok(visit.page().await?.public(&text.say("home-title"), user, |_| {
        let actions = match user {
            Some(user) => view! { <a class="button primary" href=user.kind.panel().home()>{text.say("home-continue")}</a> }.into_any(),
            None => view! {
                <a class="button primary" href="/app/login">{text.say("home-sign-in")}</a>
                <a class="button" href=registration::PATH>{text.say("register-title")}</a>
            }
            .into_any(),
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
