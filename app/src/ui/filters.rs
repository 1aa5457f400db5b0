//! A list's filters: a GET form, so that they live in the URL.

use std::{collections::BTreeMap, fmt::Display};

use domain::Fields;
use i18n::Catalogue;
use islands::list::ListShortcuts;
use leptos::prelude::*;
use strum::IntoEnumIterator;

use crate::{form::Choice, server_view::IntoServerView};

#[derive(Clone)]
pub enum Filter {
    /// A name and an input type.
    Input(&'static str, &'static str),
    Select(&'static str, Vec<Choice>),
}

impl Filter {
    pub const SEARCH: Self = Self::Input("q", "search");
    pub const FROM: Self = Self::Input("from", "date");
    pub const TO: Self = Self::Input("to", "date");

    /// A select of these choices, after one that filters nothing.
    pub fn among(
        text: &Catalogue,
        name: &'static str,
        choices: impl IntoIterator<Item = Choice>,
    ) -> Self {
        Self::Select(
            name,
            [Choice(String::new(), text.say("filter-any"))].into_iter().chain(choices).collect(),
        )
    }

    /// Adds a last choice to a select.
    pub fn or(mut self, choice: Choice) -> Self {
        if let Self::Select(_, choices) = &mut self {
            choices.push(choice);
        }
        self
    }

    /// A select with every variant of `T`, labelled by the messages that start with
    /// `message_prefix`. `unset` is the message id of a first choice that filters nothing.
    pub fn of<T: IntoEnumIterator + Display>(
        text: &Catalogue,
        name: &'static str,
        message_prefix: &str,
        unset: Option<&str>,
    ) -> Self {
        let unset = unset.map(|id| Choice(String::new(), text.say(id)));
        Self::Select(
            name,
            unset
                .into_iter()
                .chain(T::iter().map(|it| Choice(it.to_string(), text.name(message_prefix, it))))
                .collect(),
        )
    }

    fn is_date(&self) -> bool {
        matches!(self, Self::Input(_, "date"))
    }

    fn view(self, text: &Catalogue, query: &Fields, errors: &BTreeMap<String, String>) -> AnyView {
        let (Self::Input(name, _) | Self::Select(name, _)) = self;
        let (value, error) = (query.get(name).to_owned(), errors.get(name).cloned());
        let (is_invalid, help_id) =
            (error.as_ref().map(|_| "true"), error.as_ref().map(|_| format!("{name}-help")));
        let control = match self {
            Self::Input(_, kind) => view! { <input id=name name=name type=kind value=value data-applies={kind == "date"} aria-invalid=is_invalid aria-describedby=help_id.clone() /> }.into_server_view(),
            Self::Select(_, choices) => {
                view! { <select id=name name=name data-applies>{choices.into_iter().map(|choice| choice.option(&value)).collect_view()}</select> }.into_server_view()
            }
        };
        view! {
            <div class="field" class:invalid=error.is_some()>
                <label for=name>{text.name("field", name)}</label>
                {control}
                {error.clone().map(|error| view! { <p class="help" id=help_id>{error}</p> })}
            </div>
        }
        .into_server_view()
    }
}

/// With `export`, it links to the same rows at `{path}.csv`.
pub fn form(
    text: &Catalogue,
    (path, export): (&str, bool),
    filters: &[Filter],
    query: &Fields,
    errors: &BTreeMap<String, String>,
) -> AnyView {
    let query_string = serde_urlencoded::to_string(query).unwrap_or_default();
    let export =
        export.then(|| format!("{path}.csv?{query_string}").trim_end_matches('?').to_owned());
    let is_filtered =
        query.iter().any(|(name, value)| !matches!(name, "page" | "sort") && !value.is_empty());
    let groups = filters.chunk_by(|one, next| one.is_date() && next.is_date()).map(|group| {
        let fields =
            group.iter().cloned().map(|filter| filter.view(text, query, errors)).collect_view();
        if group.len() > 1 {
            view! { <div class="dates">{fields}</div> }.into_server_view()
        } else {
            fields.into_server_view()
        }
    });
    view! {
        <form class="filters" method="get" action=path.to_owned() role="search" aria-label=text.say("filter-label")>
            {groups.collect_view()}
            <div class="buttons">
                <button type="submit" class="button">{text.say("filter-apply")}</button>
                {is_filtered.then(|| view! { <a href=path.to_owned()>{text.say("filter-clear")}</a> })}
                {export.map(|href| view! { <a href=href download="">{text.say("filter-export")}</a> })}
            </div>
            <ListShortcuts />
        </form>
    }
    .into_server_view()
}
