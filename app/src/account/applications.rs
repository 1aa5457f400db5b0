//! The applications that a user has signed in to, on the security page.

use domain::Fields;
use leptos::prelude::*;
use oidc::grants::{self, ConnectedApplication};

use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    server_view::IntoServerView,
    ui::{section, two_lines},
    web::{Page, id},
};

/// Nothing for someone who has none.
pub(super) fn security_section(page: &Page, connected: &[ConnectedApplication]) -> Option<AnyView> {
    let text = page.text();
    let rows = connected.iter().map(|it| {
        let when = [("when", text.date_and_time(it.last_sign_in).into())];
        let name =
            two_lines(it.name.to_string(), Some(text.say_with("sso-last-sign-in", when)), None);
        let end = page.form::<DisconnectApplication>("sso-disconnect").hidden("id", &it.id);
        view! { <li>{name}{end.button()}</li> }
    });
    let rows = view! { <ul class="rows">{rows.collect_view()}</ul> }.into_server_view();
    (!connected.is_empty())
        .then(|| section(text.say("sso-connected"), Some(text.say("sso-connected-lead")), rows))
}

#[server(prefix = "/forms", endpoint = "signed-in/security/disconnect", input = FormPost)]
async fn disconnect_application(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let name = grants::disconnect(visit.portal(), &identity, id(fields.get("id"))?).await?;
        let notice =
            visit.text().say_with("notice-disconnected", [("client", name.as_str().into())]);
        let page = accounts::profile::security::path(identity.user().kind.panel());
        Ok(Done::go_to(page).with_notice(Notice::Success(notice)))
    })
    .await
}
