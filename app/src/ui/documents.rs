//! Documents in lists, and the fields that add one.

use applications::documents;
use domain::{Date, address::Country, certificate};
use entity::document;
use i18n::Catalogue;
use leptos::prelude::*;
use registration_islands::{FileField, FileSpec};

use super::{Tone, buttons, two_lines};
use crate::{
    form::{Choice, FormBuilder, Input},
    paths,
    server_view::IntoServerView,
    web::Page,
};

/// The messages that a [`FileField`] needs.
pub const FILE_MESSAGES: [&str; 4] = [
    "field-certificate-state",
    "field-expires-on",
    "register-expiry-hint",
    "problem-document-too-large",
];

pub fn certificate_line(text: &Catalogue, state: Option<&str>, expires_on: Option<Date>) -> String {
    let state = state
        .and_then(|it| it.split_once('-'))
        .map(|(country, state)| text.province(country, state).to_owned());
    let expiry = match expires_on {
        Some(date) => text.say_with("document-until", [("date", text.day(date).into())]),
        None => text.say("document-no-expiry"),
    };
    state.into_iter().chain([expiry]).collect::<Vec<_>>().join(" · ")
}

/// `actions` gives each document's buttons.
pub fn list(
    page: &Page,
    all: &[document::Model],
    actions: impl Fn(&document::Model) -> Vec<AnyView>,
) -> AnyView {
    let text = page.text();
    let row = |it: &document::Model| {
        let name = if it.file_id.is_some() { it.name.clone() } else { text.say("document-erased") };
        let details = if it.is_certificate {
            certificate_line(text, it.state.as_deref(), it.expires_on)
        } else {
            text.date(it.created_at)
        };
        let badge = match it.accepted_at {
            _ if documents::has_expired(page.portal(), it) => {
                Some(Tone::Bad.badge(text.say("document-expired")))
            }
            Some(_) => Some(Tone::Good.badge(text.say("document-accepted"))),
            None => (it.is_certificate && it.company_id.is_some())
                .then(|| Tone::Waiting.badge(text.say("document-not-accepted"))),
        };
        view! { <li>{two_lines(name, Some(details), it.file_id.map(|_| paths::document(it.id)))}{buttons(badge.into_iter().chain(actions(it)))}</li> }
    };
    view! { <ul class="rows">{all.iter().map(row).collect_view()}</ul> }.into_server_view()
}

/// `reference` is what the form holds for the file so far.
pub fn file_spec(
    text: &Catalogue,
    prefix: String,
    reference: &str,
    is_certificate: bool,
) -> FileSpec {
    let states = certificate::COUNTRIES.into_iter().filter_map(Country::find).flat_map(|country| {
        let states = text.provinces(country).into_iter();
        states.map(|(code, name)| Choice(format!("{}-{code}", country.code()), name.to_owned()))
    });
    FileSpec {
        prefix,
        kept: documents::name_in(reference)
            .map(|name| text.say_with("document-keep", [("name", name.into())])),
        states: is_certificate.then(|| states.collect()),
        is_state_optional: false,
    }
}

/// The fields of a `DocumentInput`.
pub fn fields(form: FormBuilder<'_>, is_optional: bool) -> FormBuilder<'_> {
    let (page, text) = (form.page(), form.page().text());
    let reference = page.restored_values(form.action()).map_or("", |it| it.get("file"));
    let spec =
        FileSpec { is_state_optional: true, ..file_spec(text, String::new(), reference, true) };
    let input = Input {
        is_optional,
        ..Input::new("file", text.say("field-document"), "off").hint(text.say("document-formats"))
    };
    let names = ["file", "state", "expires_on"].map(str::to_owned).into();
    form.with_files(true)
        .messages(&FILE_MESSAGES)
        .plain_for(names, |form| view! { <FileField form input spec /> }.into_server_view())
}
