//! Importing users: upload, preview, confirm, progress.

use axum::{
    extract::{
        DefaultBodyLimit, Multipart, Path,
        multipart::{Field, MultipartRejection},
    },
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use domain::{Fields, Panel};
use entity::ImportId;
use i18n::Catalogue;
use import::{
    Options, Report,
    upload::{self, Stage},
};
use leptos::prelude::*;
use platform::Permission;

use super::shell;
use crate::{
    form::{Choice, Done, FormPost, Hidden, Notice, NoticeBox, Refusal, TOKEN_FIELD, act, token},
    server_view::IntoServerView,
    ui::{DescriptionItem, DescriptionList, Shell, no_wrap, section, table},
    web::{Failure, Page, Route, Visit, id, route},
};

pub const PATH: &str = "/admin/users/import";
const VOUCH_PREFIX: &str = "vouch.";
const MAX_TOKEN_BYTES: usize = 256;

pub fn routes() -> Vec<Route> {
    vec![
        // `upload` checks the login first, and applies the size limit for imports itself.
        route(PATH, get(start).post(upload).layer(DefaultBodyLimit::disable())),
        route("/admin/users/import/{id}", get(progress)),
    ]
}

fn path(id: ImportId) -> String {
    format!("{PATH}/{id}")
}

/// A file cannot travel as a server function's fields, so this is a plain multipart form.
async fn start(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ImportUsers).await?, visit.text());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("import-title"), |page| {
        let option = |name: &'static str| view! { <label class="checkbox"><input type="checkbox" name=name value="true" />{text.name("import-option", name)}</label> };
        let form = view! {
            <form class="form" method="post" action=PATH enctype="multipart/form-data">
                <Hidden name=TOKEN_FIELD value=token::generate(page.user) />
                <div class="field">
                    <label for="file">{text.say("import-file")}</label>
                    <input id="file" name="file" type="file" accept=".csv,.tsv,.txt,.xlsx" required aria-describedby="file-help" />
                    <p class="help" id="file-help">{text.say("import-columns")}</p>
                </div>
                {option("create_companies")}
                {option("verified")}
                <button type="submit" class="button primary">{text.say("import-preview")}</button>
            </form>
        };
        section(text.say("import-upload"), Some(text.say("import-lead")), form)
    }))
}

/// Stops storing soon after `limit` bytes, but reads to the end, because a browser shows no
/// response to an upload that is cut off.
pub(super) async fn read_file(mut field: Field<'_>, limit: usize) -> Result<Vec<u8>, Failure> {
    let mut file = Vec::new();
    while let Some(chunk) = field.chunk().await.map_err(|_| Failure::Unreadable)? {
        if file.len() <= limit {
            file.extend_from_slice(&chunk);
        }
    }
    Ok(file)
}

async fn upload(
    visit: Visit,
    form: Result<Multipart, MultipartRejection>,
) -> Result<Redirect, Failure> {
    let admin = visit.admin_with(Permission::ImportUsers).await?;
    let (mut form, limit) = (
        form.map_err(|_| Failure::Unreadable)?,
        visit.portal().config().limits.import_bytes.get() as usize,
    );
    let (mut name, mut file, mut options) = (String::new(), Vec::new(), Options::default());
    while let Some(field) = form.next_field().await.map_err(|_| Failure::Unreadable)? {
        match field.name() {
            Some(TOKEN_FIELD) => {
                let typed = read_file(field, MAX_TOKEN_BYTES).await?;
                let fields = Fields::default().with(TOKEN_FIELD, String::from_utf8_lossy(&typed));
                token::check_user(&visit, &fields).await?;
            }
            Some("verified") => options.verified = true,
            Some("create_companies") => options.create_companies = true,
            Some("file") => {
                field.file_name().unwrap_or_default().clone_into(&mut name);
                file = read_file(field, limit).await?;
            }
            _ => {}
        }
    }
    Ok(Redirect::to(&path(upload::store(visit.portal(), &admin, &name, file, &options).await?)))
}

async fn progress(visit: Visit, Path(import): Path<String>) -> Result<Response, Failure> {
    let (admin, id, text) = (visit.admin().await?, id(&import)?, visit.text());
    let (file_name, stage) = upload::stage(visit.portal(), &admin, id).await?;
    let refresh = matches!(stage, Stage::Running { .. }).then_some([("refresh", "1")]);
    let shell = Shell { context: Some(file_name), ..shell(&visit, &admin).await? };
    let page = visit.page().await?.panel(shell, &text.say("import-title"), |page| match stage {
        Stage::Preview(report) if report.fault_count == 0 => preview(page, id, &report),
        Stage::Running { percent } => {
            let label = text.say_with("import-progress", [("percent", percent.into())]);
            section(
                text.say("import-running"),
                Some(label.clone()),
                view! { <progress max="100" value=percent aria-label=label></progress> },
            )
        }
        Stage::Ended(report) if report.is_clean() => {
            let onward = view! { <p><a href="/admin/users">{text.say("import-see-users")}</a></p> };
            section(text.say("import-done"), None, (figures(text, &report), onward))
        }
        Stage::Preview(report) | Stage::Ended(report) => faults(text, &report),
    });
    Ok((refresh, page).into_response())
}

fn preview(page: &Page, id: ImportId, report: &Report) -> AnyView {
    let text = page.text();
    let mut form = page.form::<ConfirmImport>("import-confirm").hidden("id", &id);
    let unconfirmed = (!report.unconfirmed.is_empty()).then(|| {
        let teams = report.unconfirmed.iter().map(|it| {
            view! { <li><a href=format!("{}/team", Panel::Admin.company_page(&it.slug))><bdi>{it.name.clone()}</bdi></a></li> }
        });
        view! { <NoticeBox notice=Notice::Warning(text.say("import-unconfirmed")) /><ul class="attention">{teams.collect_view()}</ul> }
    });
    if unconfirmed.is_some() {
        form = form.checkboxes(
            "vouch",
            report
                .unconfirmed
                .iter()
                .map(|it| Choice(format!("{VOUCH_PREFIX}{}", it.slug), it.name.clone()))
                .collect(),
        );
    }
    let sample = report.sample.iter().map(|row| {
        let [email, name, company, role] = row.clone();
        [
            email.into_server_view(),
            name.into_server_view(),
            company.into_server_view(),
            no_wrap(role),
        ]
    });
    view! {
        {section(text.say("import-preview"), Some(text.say("import-preview-lead")), (figures(text, report), unconfirmed, form.view()))}
        <h2>{text.say("import-first-rows")}</h2>
        {table(text, ["field-email", "column-person", "section-company", "field-role"], sample, "list-empty")}
    }
    .into_server_view()
}

fn figures(text: &Catalogue, report: &Report) -> AnyView {
    let items = report.figures().map(|(name, count)| view! { <DescriptionItem label=text.name("import-figure", name) lines=vec![text.number(count as u64)] /> });
    let notes = report
        .notes
        .iter()
        .map(|note| view! { <NoticeBox notice=Notice::Warning(note.clone()) /> });
    view! { {notes.collect_view()}<div class="compact"><DescriptionList>{items}</DescriptionList></div> }.into_server_view()
}

fn faults(text: &Catalogue, report: &Report) -> AnyView {
    let faults = report.all_faults(text);
    let rows = faults.iter().map(|fault| {
        [
            no_wrap(fault.line.map_or_else(
                || text.say("import-whole-file"),
                |line| text.say_with("import-line", [("line", line.into())]),
            )),
            fault.cause.clone().into_server_view(),
        ]
    });
    view! {
        <NoticeBox notice=Notice::Danger(report.refusal(text)) />
        {table(text, ["column-line", "column-cause"], rows, "list-empty")}
        <p><a href=PATH>{text.say("import-again")}</a></p>
    }
    .into_server_view()
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/confirm", input = FormPost)]
async fn confirm_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        upload::confirm(
            visit.portal(),
            &admin,
            id,
            &fields.ticked(VOUCH_PREFIX).collect::<Vec<_>>(),
        )
        .await?;
        Ok(Done::go_to(path(id)))
    })
    .await
}
