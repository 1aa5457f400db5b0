//! What an upload's pages share: their paths, their frame, and the order that they come in.

use accounts::access::Admin;
use axum::response::Response;
use domain::Fields;
use entity::ImportId;
use import::{
    Report, Subject,
    upload::{self, Revision, Upload},
};
use leptos::prelude::*;

use crate::{
    admin::shell,
    form::{Done, FormBuilder, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::Shell,
    web::{Failure, Page, Visit, id},
};

pub const COMPANIES_PATH: &str = "/admin/import";
pub const USERS_PATH: &str = "/admin/users/import";

pub(super) fn start_path(subject: Subject) -> &'static str {
    if subject == Subject::Users { USERS_PATH } else { COMPANIES_PATH }
}

/// A message id.
pub(super) fn title(subject: Subject) -> &'static str {
    if subject == Subject::Users { "import-title" } else { "import-companies-title" }
}

/// The upload's own page: its preview, its progress or its outcome.
pub(super) fn path(id: ImportId, subject: Subject) -> String {
    format!("{}/{id}", start_path(subject))
}

fn step_path(id: ImportId, step: &str) -> String {
    format!("{COMPANIES_PATH}/{id}/{step}")
}

pub(super) async fn show(visit: &Visit, admin: &Admin, id: ImportId) -> platform::Result<Done> {
    let subject = upload::find(visit.portal(), admin, id).await?.options.subject;
    Ok(Done::go_to(path(id, subject)))
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    Upload,
    Columns,
    Questions,
    Preview,
}

/// Where to go once `done` is. A company import always shows its columns, since it has so many.
pub(super) fn next(id: ImportId, subject: Subject, report: &Report, done: Step) -> String {
    let has_columns = !report.headings.is_empty();
    let is_asked = report
        .questions
        .iter()
        .any(|it| it.answer.is_none() && (it.is_required || done < Step::Questions));
    if has_columns
        && (report.needs_mapping || subject == Subject::Companies && done < Step::Columns)
    {
        return step_path(id, "columns");
    }
    if is_asked { step_path(id, "questions") } else { path(id, subject) }
}

/// An upload, with who is looking at it.
pub(super) struct Opened<'a> {
    pub visit: &'a Visit,
    admin: Admin,
    pub upload: Upload,
}

impl<'a> Opened<'a> {
    pub async fn find(visit: &'a Visit, upload: &str) -> Result<Self, Failure> {
        let admin = visit.admin().await?;
        let upload = upload::find(visit.portal(), &admin, id(upload)?).await?;
        Ok(Self { visit, admin, upload })
    }

    pub fn subject(&self) -> Subject {
        self.upload.options.subject
    }

    pub fn path(&self) -> String {
        path(self.upload.id, self.subject())
    }

    pub fn step_path(&self, step: &str) -> String {
        step_path(self.upload.id, step)
    }

    /// The ways back from a page: to the steps before `current`, and to another file.
    pub fn ways_back(&self, report: &Report, current: Step) -> AnyView {
        let has_columns = current > Step::Columns && !report.headings.is_empty();
        let has_answers = current > Step::Questions && !report.questions.is_empty();
        let links = [
            has_columns.then(|| (self.step_path("columns"), "import-change-columns")),
            has_answers.then(|| (self.step_path("questions"), "import-change-answers")),
            Some((start_path(self.subject()).to_owned(), "import-again")),
        ];
        let link = |(href, label)| view! { <a href=href>{self.visit.text().say(label)}</a> };
        let links = links.into_iter().flatten().map(link).collect_view();
        view! { <p class="import-links">{links}</p> }.into_server_view()
    }

    pub async fn render<V: IntoView + 'static>(
        &self,
        content: impl FnOnce(&Page) -> V,
    ) -> Result<Response, Failure> {
        let shell = Shell {
            context: Some(self.upload.file_name.clone()),
            ..shell(self.visit, &self.admin).await?
        };
        Ok(self.visit.page().await?.panel(
            shell,
            &self.visit.text().say(title(self.subject())),
            content,
        ))
    }

    /// A button that changes one option and previews again. `label` is a message id.
    pub fn option<'p>(&self, page: &'p Page, label: &str, change: &str) -> FormBuilder<'p> {
        page.form::<ReviseImport>(label).hidden("id", &self.upload.id).hidden("change", change)
    }
}

/// Previews the upload again, and goes on to what is next.
pub(super) async fn revise(
    visit: &Visit,
    fields: &Fields,
    revision: Revision,
    done: Step,
) -> platform::Result<Done> {
    let (portal, admin, id) = (visit.portal(), visit.admin().await?, id(fields.get("id"))?);
    let report = Box::pin(upload::revise(portal, &admin, id, revision)).await?;
    let subject = upload::find(portal, &admin, id).await?.options.subject;
    Ok(Done::go_to(next(id, subject, &report, done)))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/revise", input = FormPost)]
async fn revise_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let revision = match fields.get("change") {
            "update" => Revision::Update(true),
            "keep" => Revision::Update(false),
            "create" => Revision::CreateCompanies,
            "skip" => Revision::SkipBadRows(true),
            "unskip" => Revision::SkipBadRows(false),
            "separate" => Revision::Separate(fields.get("company").to_owned(), true),
            "rejoin" => Revision::Separate(fields.get("company").to_owned(), false),
            _ => Revision::Resume,
        };
        revise(&visit, &fields, revision, Step::Questions).await
    })
    .await
}
