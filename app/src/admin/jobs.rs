use accounts::access::Admin;
use axum::{
    response::Response,
    routing::{MethodRouter, get},
};
use back_office::{
    self,
    jobs::{Jobs, Row, State},
};
use domain::Fields;
use leptos::prelude::*;
use platform::{
    Permission, Portal,
    listing::{Age, Listing},
};

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
};
use crate::{
    form::{Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{Icon, Sorting, Table, Tone, buttons, date_and_time, filters::Filter, table, two_lines},
    web::{Failure, Page, Site, Visit, id},
};

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Queue,
    permission: Permission::ManageJobs,
    routes: list::routes::<List>,
};

pub struct List;

impl AdminList for List {
    type Source = Jobs;
    const PATH: &str = "/admin/jobs";
    const TITLE: &str = "nav-jobs";
    const SORTINGS: &[Sorting] = &[Sorting::by_age("column-created")];
    const CSV_HEADER: &[&str] =
        &["id", "lane", "mail", "to", "state", "attempts", "last_error", "created"];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Jobs>> {
        back_office::jobs::list(portal, admin, &filters.parse())
    }

    fn filters(FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        vec![
            Filter::of::<State>(text, "status", "job-state", Some("filter-any")),
            Filter::FROM,
            Filter::TO,
            Filter::of::<Age>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[Row]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|row| {
            let Row { job, what, to, has_expired } = row;
            let name = what
                .as_ref()
                .map_or_else(|| text.name("lane", job.lane), |kind| text.name("mail-kind", kind));
            let tone = if row.state() == State::Failed { Tone::Bad } else { Tone::Waiting };
            let retry = if *has_expired {
                view! { <span class="muted">{text.say("job-expired")}</span> }.into_server_view()
            } else {
                page.form::<RetryJob>("job-retry").hidden("id", &job.id).button()
            };
            [
                two_lines(name, to.as_ref().map(ToString::to_string), None),
                tone.badge(text.name("job-state", row.state())),
                two_lines(
                    text.number(job.attempts.unsigned_abs().into()),
                    job.last_error.clone(),
                    None,
                ),
                date_and_time(text, job.created_at),
                buttons([
                    retry,
                    page.form::<DiscardJob>("job-discard")
                        .hidden("id", &job.id)
                        .confirm_button(text.say("ask-discard")),
                ]),
            ]
        });
        Table::new(
            ["column-job", "column-status", "column-attempts", "column-created", "column-actions"],
            rows,
            "job-none",
        )
    }

    fn csv_row(row: Row) -> Vec<String> {
        let (state, Row { job, what, to, .. }) = (row.state(), row);
        let (id, lane, attempts) =
            (job.id.to_string(), job.lane.to_string(), job.attempts.to_string());
        vec![
            id,
            lane,
            cell(what),
            cell(to),
            state.to_string(),
            attempts,
            cell(job.last_error),
            time_cell(job.created_at),
        ]
    }

    fn route() -> MethodRouter<Site> {
        get(page)
    }
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let lanes = back_office::jobs::load(portal, &admin).await?;
    list::show::<List>(&visit, &admin, |_| {
        let rows = lanes.into_iter().map(|load| {
            let age = load
                .oldest
                .map_or_else(|| "–".to_owned(), |oldest| text.duration(oldest.until(portal.now())));
            [
                text.name("lane", load.lane),
                text.number(load.waiting.unsigned_abs()),
                age,
                text.number(load.failed.unsigned_abs()),
            ]
            .map(IntoServerView::into_server_view)
        });
        table(
            text,
            ["column-queue", "job-state-waiting", "column-oldest", "job-state-failed"],
            rows,
            "list-empty",
        )
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/job/retry", input = FormPost)]
async fn retry_job(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        back_office::jobs::retry(visit.portal(), &visit.admin().await?, id(fields.get("id"))?)
            .await?;
        Ok(Done::go_to(List::PATH).with_notice(visit.success("notice-job-retried")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/job/discard", input = FormPost)]
async fn discard_job(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        back_office::jobs::discard(visit.portal(), &visit.admin().await?, id(fields.get("id"))?)
            .await?;
        Ok(Done::go_to(List::PATH).with_notice(visit.success("notice-job-discarded")))
    })
    .await
}
