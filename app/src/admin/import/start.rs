//! Choosing a file. A file cannot travel as a server function's fields, so this is a plain multipart
//! form.

use axum::{
    extract::{
        Multipart,
        multipart::{Field, MultipartRejection},
    },
    response::{Redirect, Response},
};
use domain::{Fields, Timestamp};
use i18n::Catalogue;
use import::{
    Options, Subject,
    upload::{self, Stage, Upload},
};
use leptos::prelude::*;
use platform::Permission;

use super::steps::{self, Step, start_path};
use crate::{
    admin::shell,
    form::{Hidden, TOKEN_FIELD, token},
    server_view::IntoServerView,
    ui::{Tone, date_and_time, section, table, two_lines},
    web::{Failure, Visit},
};

const MAX_TOKEN_BYTES: usize = 256;

pub(super) async fn page(visit: Visit, subject: Subject) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ImportCustomers).await?, visit.text());
    let recent = upload::recent(visit.portal(), &admin, subject).await?;
    let (lead, help, options): (_, _, &[_]) = match subject {
        Subject::Users => {
            ("import-lead", "import-columns", &["create_companies", "no_mail", "verified"])
        }
        Subject::Companies => ("import-companies-lead", "import-companies-columns", &["update"]),
    };
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say(steps::title(subject)), |page| {
        let option = |&name: &&'static str| view! { <label class="checkbox"><input type="checkbox" name=name value="true" />{text.name("import-option", name)}</label> };
        let button = if subject == Subject::Users { "import-preview" } else { "import-continue" };
        let form = view! {
            <form class="form" method="post" action=start_path(subject) enctype="multipart/form-data">
                <Hidden name=TOKEN_FIELD value=token::generate(page.user) />
                <div class="field">
                    <label for="file">{text.say("import-file")}</label>
                    <input id="file" name="file" type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods" required aria-describedby="file-help" />
                    <p class="help" id="file-help">{text.say(help)}</p>
                </div>
                {options.iter().map(option).collect_view()}
                <button type="submit" class="button primary">{text.say(button)}</button>
            </form>
        };
        (section(text.say("import-upload"), Some(text.say(lead)), form), (!recent.is_empty()).then(|| recent_uploads(text, &recent)))
    }))
}

fn recent_uploads(text: &Catalogue, uploads: &[(Upload, Timestamp)]) -> AnyView {
    let rows = uploads.iter().map(|(upload, at)| {
        let (tone, state) = match &upload.stage {
            Stage::Preview(_) => (Tone::Plain, "import-state-preview"),
            Stage::Running(_) => (Tone::Waiting, "import-running"),
            Stage::Ended(report) if report.is_clean() => (Tone::Good, "import-state-done"),
            Stage::Ended(_) => (Tone::Bad, "import-state-stopped"),
        };
        let name = Some(upload.file_name.clone())
            .filter(|it| !it.is_empty())
            .unwrap_or_else(|| text.say("import-whole-file"));
        [
            two_lines(name, None, Some(steps::path(upload.id, upload.options.subject))),
            tone.badge(text.say(state)),
            date_and_time(text, *at),
        ]
    });
    let table = table(text, ["field-file", "column-status", "column-time"], rows, "list-empty");
    view! { <h2>{text.say("import-recent")}</h2>{table} }.into_server_view()
}

/// Stops storing soon after `limit` bytes, but reads to the end, because a browser shows no
/// response to an upload that is cut off.
pub(in crate::admin) async fn read_file(
    mut field: Field<'_>,
    limit: usize,
) -> Result<Vec<u8>, Failure> {
    let mut file = Vec::new();
    while let Some(chunk) = field.chunk().await.map_err(|_| Failure::Unreadable)? {
        if file.len() <= limit {
            file.extend_from_slice(&chunk);
        }
    }
    Ok(file)
}

pub(super) async fn upload(
    visit: Visit,
    subject: Subject,
    form: Result<Multipart, MultipartRejection>,
) -> Result<Redirect, Failure> {
    let (portal, admin) = (visit.portal(), visit.admin_with(Permission::ImportCustomers).await?);
    let (mut form, limit) = (
        form.map_err(|_| Failure::Unreadable)?,
        portal.config().limits.import_bytes.get() as usize,
    );
    let (mut name, mut file, mut options) =
        (String::new(), Vec::new(), Options { subject, ..Options::default() });
    while let Some(field) = form.next_field().await.map_err(|_| Failure::Unreadable)? {
        match field.name() {
            Some(TOKEN_FIELD) => {
                let typed = read_file(field, MAX_TOKEN_BYTES).await?;
                let fields = Fields::default().with(TOKEN_FIELD, String::from_utf8_lossy(&typed));
                token::check_user(&visit, &fields).await?;
            }
            Some("verified") => options.verified = true,
            Some("no_mail") => options.no_mail = true,
            Some("create_companies") => options.create_companies = true,
            Some("update") => options.update = subject == Subject::Companies,
            Some("file") => {
                field.file_name().unwrap_or_default().clone_into(&mut name);
                file = read_file(field, limit).await?;
            }
            _ => {}
        }
    }
    let id = Box::pin(upload::store(portal, &admin, &name, file, &options)).await?;
    Ok(Redirect::to(&match upload::find(portal, &admin, id).await?.stage {
        Stage::Preview(report) => steps::next(id, subject, &report, Step::Upload),
        _ => steps::path(id, subject),
    }))
}
