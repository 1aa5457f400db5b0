//! Welcome mails: the list of them, the form that writes one, and each one's page.

mod detail;
mod form;

use axum::{response::Response, routing::get};
use entity::{WelcomeId, welcome::State};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::Permission;

use super::{Section, link, shell};
use crate::{
    server_view::IntoServerView,
    ui::{Icon, Shell, Tone, no_wrap, pager, table, two_lines},
    web::{Failure, Route, Visit, route},
};

const PATH: &str = "/admin/welcomes";
const NEW_PATH: &str = "/admin/welcomes/new";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "welcomes-title",
    icon: Icon::Send,
    permission: Permission::SendWelcomes,
    routes,
};

fn routes() -> Vec<Route> {
    vec![
        route(PATH, get(list)),
        route(NEW_PATH, get(form::new)),
        route("/admin/welcomes/{id}", get(detail::page)),
        route("/admin/welcomes/{id}/edit", get(form::edit)),
    ]
}

fn path(id: WelcomeId) -> String {
    format!("{PATH}/{id}")
}

fn badge(text: &Catalogue, state: State) -> AnyView {
    let tone = match state {
        State::Draft => Tone::Plain,
        State::Sending | State::Paused => Tone::Waiting,
        State::Finished => Tone::Good,
    };
    tone.badge(text.name("welcomes-state", state))
}

async fn list(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let list = welcome::queries::page(visit.portal(), &admin, visit.page_number()).await?;
    let shell = Shell {
        actions: vec![link(text, NEW_PATH, "welcomes-new")],
        ..shell(&visit, &admin).await?
    };
    Ok(visit.page().await?.panel(shell, &text.say("welcomes-title"), |_| {
        let rows = list.rows.iter().map(|(welcome, sent)| {
            let reminder = welcome.audience.reminds.map(|_| text.say("welcomes-reminder"));
            [
                two_lines(welcome.subject.to_string(), reminder, Some(path(welcome.id))),
                badge(text, welcome.state),
                text.number(*sent).into_server_view(),
                no_wrap(text.date(welcome.created_at)),
            ]
        });
        let table = table(
            text,
            ["field-subject", "column-status", "welcomes-sent", "column-created"],
            rows,
            "welcomes-none",
        );
        (table, pager(text, &visit.query(), &list))
    }))
}
