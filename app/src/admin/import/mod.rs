//! Importing users or companies: upload, columns, questions, preview, progress.

mod columns;
mod preview;
mod problems;
mod progress;
mod questions;
mod start;
mod steps;

use axum::{
    extract::{DefaultBodyLimit, Multipart, Path, multipart::MultipartRejection},
    response::Response,
    routing::get,
};
use import::{Subject, upload::Stage};
use platform::{Permission, spreadsheet};

pub(super) use self::start::read_file;
use self::steps::Opened;
pub use self::steps::{COMPANIES_PATH, USERS_PATH};
use super::Section;
use crate::{
    ui::Icon,
    web::{self, Failure, Route, Visit, id, route},
};

pub(super) const SECTION: Section = Section {
    path: COMPANIES_PATH,
    label: "import-companies-title",
    icon: Icon::Upload,
    permission: Permission::ImportCustomers,
    routes,
};

fn routes() -> Vec<Route> {
    // `upload` checks the login first, and applies the size limit for imports itself.
    let start = |subject| {
        get(move |visit| start::page(visit, subject))
            .post(move |visit, form: Result<Multipart, MultipartRejection>| {
                start::upload(visit, subject, form)
            })
            .layer(DefaultBodyLimit::disable())
    };
    vec![
        route(COMPANIES_PATH, start(Subject::Companies)),
        route(USERS_PATH, start(Subject::Users)),
        route("/admin/import/{id}", get(page)),
        route("/admin/users/import/{id}", get(page)),
        route("/admin/import/{id}/columns", get(columns::page)),
        route("/admin/import/{id}/questions", get(questions::page)),
        route("/admin/import/{id}/rows.csv", get(bad_rows)),
    ]
}

async fn page(visit: Visit, Path(id): Path<String>) -> Result<Response, Failure> {
    let opened = Opened::find(&visit, &id).await?;
    match &opened.upload.stage {
        Stage::Preview(report) => preview::page(&opened, report).await,
        Stage::Running(progress) => progress::running(&opened, *progress).await,
        Stage::Ended(report) => progress::ended(&opened, report).await,
    }
}

async fn bad_rows(visit: Visit, Path(upload): Path<String>) -> Result<Response, Failure> {
    let rows =
        import::upload::bad_rows(visit.portal(), &visit.admin().await?, id(&upload)?).await?;
    Ok(web::download("rows-to-mend.csv", spreadsheet::CSV, rows))
}
