//! Acting on the selected rows of a list: the buttons, the page that asks, and the post.

use axum::{
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use domain::{Fields, Panel};
use i18n::Catalogue;
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Error, Rule};
use service::bulk::{self, BulkAction, Report};

use super::{rep_choices, shell};
use crate::{
    form::{Done, FormBuilder, FormPost, Hidden, Input, Notice, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::section,
    web::{Failure, Page, Route, Visit, id, route},
};

pub const FORM_ID: &str = "selection";
const PATH: &str = "/admin/bulk";

pub fn routes() -> Vec<Route> {
    vec![route(PATH, get(page))]
}

/// The stylesheet shows it once a row is ticked.
pub fn toolbar(page: &Page, actions: &[BulkAction], rows: &[(String, String)]) -> AnyView {
    let text = page.text();
    let shown: Vec<&str> = rows.iter().map(|(id, _)| id.as_str()).collect();
    let buttons = actions.iter().map(|action| view! { <button type="submit" class="button small" name="act" value=action.to_string()>{text.name("bulk-do", action)}</button> });
    view! {
        <form id=FORM_ID class="card toolbar" action=PATH aria-label=text.say("bulk-label")>
            <Hidden name="back" value=page.address() />
            <Hidden name="shown" value=shown.join(" ") />
            <strong>{text.say("bulk-label")}</strong>
            {buttons.collect_view()}
        </form>
    }
    .into_server_view()
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text, query) = (visit.admin().await?, visit.text(), visit.query());
    let action: BulkAction = id(query.get("act"))?;
    if query.has("shown") {
        return Ok(Redirect::to(&short_address(&query)).into_response());
    }
    let ids: Vec<&str> = query.get("ids").split_whitespace().collect();
    let (rows, back) = (bulk::names(visit.portal(), &admin, action, &ids).await?, back(&query));
    let staff = accounts::staff::colleagues(visit.portal(), &admin).await?;
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.name("bulk-do", action), |page| {
        let cancel = view! { <p><a href=back.clone()>{text.say("bulk-back")}</a></p> };
        if rows.is_empty() {
            return view! { <p class="card empty">{text.say("bulk-nothing")}</p>{cancel} }.into_server_view();
        }
        let (ids, names): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
        let form = FormBuilder::new(page, ApplyToRows::PATH, text.name("bulk-do", action)).hidden("act", &action).hidden("ids", &ids.join(" ")).hidden("back", &back);
        let form = match action {
            BulkAction::AssignRep | BulkAction::AssignRegistration => form.optional_select("rep", rep_choices(&staff, None)),
            BulkAction::AddTags | BulkAction::RemoveTags => form.text("tags", "off", |input| input.hint(text.say("account-tags-hint"))),
            BulkAction::Suspend => form.text("reason", "off", Input::optional).checkbox("notify"),
            _ => form,
        };
        let title = text.say_with("bulk-selected", [("count", names.len().into())]);
        let names = view! { <ul class="names">{names.into_iter().map(|name| view! { <li><bdi>{name}</bdi></li> }).collect_view()}</ul> };
        (section(title, Some(text.name("bulk-lead", action)), (names, form.view())), cancel).into_server_view()
    }))
}

/// The toolbar's own address, with a page of rows ticked, is too long for a form to return to.
fn short_address(query: &Fields) -> String {
    // Without JavaScript, the checkbox for all rows does not tick theirs.
    let ids = if query.has("all") {
        query.get("shown").to_owned()
    } else {
        query.ticked("ids.").collect::<Vec<_>>().join(" ")
    };
    paths::with_query(PATH, &[("act", query.get("act")), ("ids", &ids), ("back", &back(query))])
}

fn back(fields: &Fields) -> String {
    paths::after_login(Panel::Admin, fields.get("back"))
}

fn notice(
    text: &Catalogue,
    Report { done, refused, mailed, missing }: Report,
    is_mail_asked: bool,
) -> Notice {
    let is_complete = refused.is_empty() && missing == 0;
    let refused = refused.into_iter().map(|(name, error)| {
        let explained = error.explain(text);
        let reason = match error {
            Error::Conflict(Rule::Outdated) => text.say("bulk-no-effect"),
            _ => explained.fields.into_values().next().unwrap_or(explained.message),
        };
        text.say_with("bulk-refused", [("name", name.into()), ("reason", reason.into())])
    });
    let mailed = (is_mail_asked && done > 0)
        .then(|| text.say_with("bulk-mailed", [("count", mailed.into())]));
    let missing = (missing > 0).then(|| text.say_with("bulk-missing", [("count", missing.into())]));
    let sentences: Vec<String> = [text.say_with("bulk-done", [("count", done.into())])]
        .into_iter()
        .chain(mailed)
        .chain(refused)
        .chain(missing)
        .collect();
    if is_complete {
        Notice::Success(sentences.join(" "))
    } else {
        Notice::Warning(sentences.join(" "))
    }
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/bulk", input = FormPost)]
async fn apply_to_rows(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, ids) =
            (visit.admin().await?, fields.get("ids").split_whitespace().collect::<Vec<_>>());
        let report =
            bulk::apply(visit.portal(), &admin, id(fields.get("act"))?, &ids, &fields).await?;
        Ok(Done::go_to(back(&fields)).with_notice(notice(
            visit.text(),
            report,
            fields.get("notify") == "true",
        )))
    })
    .await
}
