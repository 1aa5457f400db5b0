//! What every admin list has: filters, pages, and the same rows as CSV.

use std::collections::BTreeMap;

use accounts::access::{Admin, CompanyScope};
use axum::{
    body::Body,
    response::Response,
    routing::{MethodRouter, get},
};
use domain::{Fields, application_form::Answers};
use entity::api_key;
use futures_util::{StreamExt, TryStreamExt, stream};
use i18n::Catalogue;
use leptos::prelude::*;
pub use platform::clock::rfc3339 as time_cell;
use platform::{
    Error, Permission, Portal,
    listing::{Listing, Source},
    spreadsheet,
};
use service::bulk::BulkAction;

use super::{bulk, link, shell};
use crate::{
    form::Choice,
    server_view::IntoServerView,
    ui::{
        Shell, Sorting, Table,
        filters::{self, Filter},
        pager, total,
    },
    web,
    web::{Failure, Page, Route, Site, Visit},
};

pub type Row<L> = <<L as AdminList>::Source as Source>::Row;

/// What a list's filters offer choices from.
pub struct FilterContext<'a> {
    pub text: &'a Catalogue,
    pub admin: &'a Admin,
    pub query: &'a Fields,
    pub staff: Vec<entity::user::Model>,
    pub api_keys: Vec<api_key::Model>,
}

impl FilterContext<'_> {
    /// A rep has no use for it.
    pub fn rep_filter(&self, first: Option<Choice>) -> Option<Filter> {
        let reps = first
            .into_iter()
            .chain(super::rep_choices(&self.staff, self.query.get("rep").parse().ok()));
        (self.admin.companies() == CompanyScope::All).then(|| Filter::among(self.text, "rep", reps))
    }
}

pub struct FormColumns {
    pub tax_id: Option<String>,
    pub answers: Answers,
}

impl FormColumns {
    fn cells(self, keys: &[String]) -> Vec<String> {
        let answers = keys.iter().map(|key| cell(self.answers.get(key).map(|it| &it.value)));
        [cell(self.tax_id)].into_iter().chain(answers).collect()
    }
}

pub trait AdminList: 'static {
    type Source: Source<Row: Sync>;
    const PATH: &str;
    /// A message id.
    const TITLE: &str;
    /// The buttons beside the title: a path, a message id, and who is shown it.
    const ACTIONS: &[(&str, &str, Permission)] = &[];
    const SORTINGS: &[Sorting];
    /// What can be done to several rows at once. It needs `selection`.
    const BULK_ACTIONS: &[BulkAction] = &[];
    const CSV_HEADER: &[&str];
    /// Whether the export also has the tax id and a column for each question.
    const HAS_FORM_COLUMNS: bool = false;

    fn open(
        portal: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<Self::Source>>;
    fn filters(context: &FilterContext<'_>) -> Vec<Filter>;
    fn table(page: &Page, rows: &[Row<Self>]) -> Table;

    /// The row's id and name, for its checkbox.
    fn selection(_row: &Row<Self>) -> Option<(String, String)> {
        None
    }

    fn csv_row(row: Row<Self>) -> Vec<String>;

    /// One for each row, if the list has such columns.
    fn form_columns(
        _portal: &Portal,
        _rows: &[Row<Self>],
    ) -> impl Future<Output = platform::Result<Vec<FormColumns>>> + Send {
        async { Ok(Vec::new()) }
    }

    fn route() -> MethodRouter<Site> {
        get(|visit: Visit| async move {
            show::<Self>(&visit, &visit.admin().await?, |_| ().into_server_view()).await
        })
    }
}

pub fn routes<L: AdminList>() -> Vec<Route> {
    vec![(L::PATH.to_owned(), L::route()), (format!("{}.csv", L::PATH), get(export::<L>))]
}

/// `above` goes before the filters.
pub async fn show<L: AdminList + ?Sized>(
    visit: &Visit,
    admin: &Admin,
    above: impl FnOnce(&Page) -> AnyView,
) -> Result<Response, Failure> {
    let (query, text) = (visit.query(), visit.text());
    let (list, errors) = match L::open(visit.portal(), admin, &query) {
        Ok(listing) => {
            (Some(listing.page(visit.portal(), visit.page_number()).await?), BTreeMap::new())
        }
        Err(error @ Error::Invalid(_)) => (None, error.explain(text).fields),
        Err(error) => return Err(error.into()),
    };
    let actions = L::ACTIONS.iter().filter(|(.., permission)| admin.holds(*permission));
    let shell = Shell {
        actions: actions.map(|(href, label, _)| link(text, href, label)).collect(),
        ..shell(visit, admin).await?
    };
    let (staff, api_keys) = (
        accounts::staff::colleagues(visit.portal(), admin).await?,
        accounts::api_keys::for_audit_log(visit.portal(), admin).await?,
    );
    let controls = L::filters(&FilterContext { text, admin, query: &query, staff, api_keys });
    let bulk_actions: Vec<_> =
        L::BULK_ACTIONS.iter().copied().filter(|it| admin.holds(it.permission())).collect();
    Ok(visit.page().await?.panel(shell, &text.say(L::TITLE), |page| {
        let above = above(page);
        let list = list.map(|list| {
            let mut table = L::table(page, &list.rows).sortable(L::SORTINGS, &query);
            let selection: Vec<_> = list
                .rows
                .iter()
                .filter_map(L::selection)
                .filter(|_| !bulk_actions.is_empty())
                .collect();
            let toolbar =
                (!selection.is_empty()).then(|| bulk::toolbar(page, &bulk_actions, &selection));
            if toolbar.is_some() {
                table = table.selectable(text, bulk::FORM_ID, selection);
            }
            (total(text, &list), table.view(text), toolbar, pager(text, &query, &list))
        });
        (
            above,
            filters::form(
                text,
                (L::PATH, admin.holds(Permission::ExportLists)),
                &controls,
                &query,
                &errors,
            ),
            list,
        )
    }))
}

async fn export<L: AdminList>(visit: Visit) -> Result<Response, Failure> {
    let listing =
        L::open(visit.portal(), &visit.admin_with(Permission::ExportLists).await?, &visit.query())?;
    let (portal, mut columns) =
        (visit.portal().clone(), L::CSV_HEADER.iter().map(ToString::to_string).collect::<Vec<_>>());
    // Also those of deleted questions, whose answers stay.
    let keys = if L::HAS_FORM_COLUMNS {
        accounts::application_form::keys_ever_used(portal.reader()).await?
    } else {
        Vec::new()
    };
    columns.extend(L::HAS_FORM_COLUMNS.then(|| "tax_id".to_owned()));
    for key in &keys {
        columns.push(import::answer_heading(key, &columns));
    }
    let header = spreadsheet::header(&columns.iter().map(String::as_str).collect::<Vec<_>>())?;
    let rows = listing.batches(portal.clone()).and_then(move |rows| {
        let (portal, keys) = (portal.clone(), keys.clone());
        async move {
            let mut further =
                L::form_columns(&portal, &rows).await?.into_iter().map(|it| it.cells(&keys));
            spreadsheet::write(
                rows.into_iter()
                    .map(|row| [L::csv_row(row), further.next().unwrap_or_default()].concat()),
            )
        }
    });
    let name = L::PATH.rsplit('/').next().unwrap_or_default();
    Ok(web::download(
        &format!("{name}.csv"),
        spreadsheet::CSV,
        Body::from_stream(stream::iter([Ok(header)]).chain(rows)),
    ))
}

pub fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
