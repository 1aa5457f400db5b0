//! What every admin list has: filters, pages, and the same rows as CSV.

use std::collections::BTreeMap;

use accounts::access::Admin;
use axum::{
    body::Body,
    http::header,
    response::{IntoResponse, Response},
    routing::{MethodRouter, get},
};
use domain::Fields;
use futures_util::{StreamExt, TryStreamExt, stream};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Error, Portal,
    listing::{Listing, Source},
    spreadsheet,
};

use super::{
    filters::{self, Filter},
    link, shell,
};
use crate::{
    server_view::IntoServerView,
    ui::{Shell, pager},
    web::{Failure, Page, Route, Site, Visit},
};

pub use platform::clock::rfc3339 as time_cell;

pub type Row<L> = <<L as AdminList>::Source as Source>::Row;

pub trait AdminList: 'static {
    type Source: Source<Row: Sync>;
    const PATH: &str;
    /// A message id.
    const TITLE: &str;
    /// Paths with message ids, for the buttons beside the title.
    const ACTIONS: &[(&str, &str)] = &[];
    const CSV_HEADER: &[&str];

    fn open(
        portal: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<Self::Source>>;
    fn filters(text: &Catalogue) -> Vec<Filter>;
    fn table(page: &Page, rows: &[Row<Self>]) -> AnyView;
    fn csv_row(row: Row<Self>) -> Vec<String>;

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
    let actions = L::ACTIONS.iter().map(|(href, label)| link(text, href, label)).collect();
    Ok(visit.page().await?.panel(
        Shell { actions, ..shell(text, admin.identity().user()) },
        &text.say(L::TITLE),
        |page| {
            let list = list.map(|list| (L::table(page, &list.rows), pager(text, &query, &list)));
            (above(page), filters::form(text, L::PATH, L::filters(text), &query, &errors), list)
        },
    ))
}

async fn export<L: AdminList>(visit: Visit) -> Result<Response, Failure> {
    let listing = L::open(visit.portal(), &visit.admin().await?, &visit.query())?;
    // Without the byte-order mark, Excel reads the file in a legacy code page.
    let header =
        ["\u{feff}".into(), spreadsheet::write([L::CSV_HEADER.iter().map(ToString::to_string)])?]
            .concat();
    let rows = listing
        .batches(visit.portal().clone())
        .and_then(async |rows| spreadsheet::write(rows.into_iter().map(L::csv_row)));
    let name = L::PATH.rsplit('/').next().unwrap_or_default();
    let headers = [
        (header::CONTENT_TYPE, "text/csv; charset=utf-8".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}.csv\"")),
    ];
    Ok((headers, Body::from_stream(stream::iter([Ok(header)]).chain(rows))).into_response())
}

pub fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
