//! Lists, with their totals and pages.

use domain::Fields;
use i18n::Catalogue;
use leptos::prelude::*;
use platform::listing::Total;

use crate::server_view::IntoServerView;

/// `columns` are message ids. On a narrow screen each row becomes a block with labelled cells.
pub fn table<const N: usize>(
    text: &Catalogue,
    columns: [&'static str; N],
    rows: impl IntoIterator<Item = [AnyView; N]>,
    when_empty: &'static str,
) -> AnyView {
    Table::new(columns, rows, when_empty).view(text)
}

pub struct Table {
    columns: Vec<Column>,
    rows: Vec<Vec<AnyView>>,
    when_empty: &'static str,
    /// The checkbox that selects all rows, and then each row's.
    checkboxes: Vec<AnyView>,
}

struct Column {
    label: &'static str,
    /// Where the heading leads, and the value of `aria-sort` if the rows are sorted by it.
    sorting: Option<(String, Option<&'static str>)>,
    is_numeric: bool,
}

/// A column by its message id, with the values of `sort` that order it.
pub struct Sorting {
    pub column: &'static str,
    pub ascending: &'static str,
    pub descending: &'static str,
}

impl Sorting {
    pub const fn by_age(column: &'static str) -> Self {
        Self { column, ascending: "oldest", descending: "newest" }
    }

    pub const fn by_name(column: &'static str) -> Self {
        Self { column, ascending: "name", descending: "name_descending" }
    }
}

impl Table {
    pub fn new<const N: usize>(
        columns: [&'static str; N],
        rows: impl IntoIterator<Item = [AnyView; N]>,
        when_empty: &'static str,
    ) -> Self {
        let columns =
            columns.map(|label| Column { label, sorting: None, is_numeric: false }).into();
        Self {
            columns,
            rows: rows.into_iter().map(Vec::from).collect(),
            when_empty,
            checkboxes: Vec::new(),
        }
    }

    /// Aligns the columns with these message ids at their end, so that figures line up.
    pub fn numeric(mut self, labels: &[&str]) -> Self {
        for column in &mut self.columns {
            column.is_numeric = labels.contains(&column.label);
        }
        self
    }

    /// Turns headings into links that keep the filters in `query`.
    pub fn sortable(mut self, sortings: &[Sorting], query: &Fields) -> Self {
        let current = Some(query.get("sort")).filter(|it| !it.is_empty()).unwrap_or("newest");
        for column in &mut self.columns {
            let Some(Sorting { ascending, descending, .. }) =
                sortings.iter().find(|it| it.column == column.label)
            else {
                continue;
            };
            let order = [(*ascending, "ascending"), (descending, "descending")]
                .into_iter()
                .find(|(sort, _)| *sort == current);
            let mut query = query
                .clone()
                .with("sort", if current == *ascending { *descending } else { ascending });
            query.remove("page");
            column.sorting = Some((
                format!("?{}", serde_urlencoded::to_string(query).unwrap_or_default()),
                order.map(|it| it.1),
            ));
        }
        self
    }

    /// Gives each row a checkbox of the form with this id. `rows` are their ids and names.
    pub fn selectable(
        mut self,
        text: &Catalogue,
        form: &'static str,
        rows: Vec<(String, String)>,
    ) -> Self {
        let rows = rows.into_iter().map(|(id, name)| {
            (format!("ids.{id}"), text.say_with("bulk-select", [("name", name.into())]))
        });
        let checkbox = |(name, label)| {
            view! { <input type="checkbox" form=form name=name value="true" aria-label=label /> }
                .into_server_view()
        };
        self.checkboxes = [("all".to_owned(), text.say("bulk-select-all"))]
            .into_iter()
            .chain(rows)
            .map(checkbox)
            .collect();
        self
    }

    pub fn view(self, text: &Catalogue) -> AnyView {
        if self.rows.is_empty() {
            return view! { <p class="card empty">{text.say(self.when_empty)}</p> }
                .into_server_view();
        }
        let (labels, mut checkboxes): (Vec<String>, _) = (
            self.columns.iter().map(|it| text.say(it.label)).collect(),
            self.checkboxes.into_iter(),
        );
        // A checkbox shares the first cell, so that the cells' labels stay right on a narrow screen.
        let mut with_checkbox = |index: usize, content: AnyView| match (index == 0)
            .then(|| checkboxes.next())
            .flatten()
        {
            Some(checkbox) => {
                view! { <div class="selectable">{checkbox}{content}</div> }.into_server_view()
            }
            None => content,
        };
        let classes: Vec<_> =
            self.columns.iter().map(|it| it.is_numeric.then_some("numeric")).collect();
        let headings = self
            .columns
            .into_iter()
            .zip(labels.clone())
            .enumerate()
            .map(|(index, (column, label))| {
                let (heading, order) = match column.sorting {
                    Some((href, order)) => {
                        (view! { <a href=href>{label}</a> }.into_server_view(), order)
                    }
                    None => (label.into_server_view(), None),
                };
                view! { <th scope="col" class={column.is_numeric.then_some("numeric")} aria-sort=order>{with_checkbox(index, heading)}</th> }
            })
            .collect_view();
        let rows = self.rows.into_iter().map(|cells| {
            let cells = cells.into_iter().zip(labels.clone()).zip(classes.clone()).enumerate();
            view! { <tr>{cells.map(|(index, ((cell, label), class))| view! { <td class=class data-label=label>{with_checkbox(index, cell)}</td> }).collect_view()}</tr> }
        }).collect_view();
        view! { <div class="card table"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div> }.into_server_view()
    }
}

/// How many rows the list has. Nothing for an empty list, which says so itself.
pub fn total<T>(text: &Catalogue, page: &platform::listing::Page<T>) -> Option<AnyView> {
    let (id, count) = match page.total {
        Total::Exactly(0) => return None,
        Total::Exactly(count) => ("list-total", count),
        Total::MoreThan(count) => ("list-total-more-than", count),
    };
    Some(
        view! { <p class="muted total-line">{text.say_with(id, [("count", count.into())])}</p> }
            .into_server_view(),
    )
}

/// Its links keep the filters in `query`.
pub fn pager<T>(
    text: &Catalogue,
    query: &Fields,
    page: &platform::listing::Page<T>,
) -> Option<AnyView> {
    pager_for(text, ("page", text.say("pager-label")), query, page)
}

/// For the second list on a page, which needs a query parameter and a label of its own.
pub fn pager_for<T>(
    text: &Catalogue,
    (parameter, label): (&str, String),
    query: &Fields,
    page: &platform::listing::Page<T>,
) -> Option<AnyView> {
    let link = |number: u32, label: String| {
        let query = serde_urlencoded::to_string(query.clone().with(parameter, number.to_string()))
            .unwrap_or_default();
        view! { <a class="button" href=format!("?{query}")>{label}</a> }
    };
    (page.number > 1 || page.has_next).then(|| {
        view! {
            <nav class="pager" aria-label=label>
                {(page.number > 1).then(|| link(page.number - 1, text.say("pager-previous")))}
                <span class="muted">{text.say_with("pager-page", [("number", page.number.into())])}</span>
                {page.has_next.then(|| link(page.number + 1, text.say("pager-next")))}
            </nav>
        }
        .into_server_view()
    })
}
