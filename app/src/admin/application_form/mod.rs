//! Designing the registration form.

mod overview;
mod preview;
mod question;
mod section;

use axum::routing::get;
use domain::Fields;
use domain::application_form::{ApplicationForm, Translation};
use i18n::Catalogue;
use platform::Permission;

use super::Section;
use crate::{
    form::{Done, FormBuilder, Input, upload},
    ui::Icon,
    web::{Route, Visit, route},
};

const PATH: &str = "/admin/application-form";
const PREVIEW: &str = "/admin/application-form/preview";
/// With `?key=`, these two edit. Without, they add.
const QUESTION: &str = "/admin/application-form/question";
const OWN_SECTION: &str = "/admin/application-form/section";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "nav-application-form",
    icon: Icon::Form,
    permission: Permission::EditApplicationForm,
    routes,
};

fn routes() -> Vec<Route> {
    vec![
        route(PATH, get(overview::page)),
        route(PREVIEW, get(preview::page)),
        route(QUESTION, get(question::page)),
        route(OWN_SECTION, get(section::page)),
        upload::route::<preview::TryApplicationForm>(),
    ]
}

fn done(visit: &Visit, notice: &str) -> Done {
    Done::go_to(PATH).with_notice(visit.success(notice))
}

/// The key of what a form edits. `None` if it adds.
fn existing(fields: &Fields) -> Option<&str> {
    Some(fields.get("existing")).filter(|it| !it.is_empty())
}

fn section_label(text: &Catalogue, design: &ApplicationForm, key: &str) -> String {
    design
        .sections
        .iter()
        .find(|it| it.key == key)
        .map_or_else(|| text.name("section", key), |it| it.label.clone())
}

/// A folded group of `parts` for each language. A part is a field's name, its label and its rows.
fn translation_fields<'a>(
    form: FormBuilder<'a>,
    held: &[Translation],
    parts: &[(&str, &str, u8)],
) -> FormBuilder<'a> {
    let (portal, text) = (form.page().portal(), form.page().text());
    let mut languages: Vec<(String, String)> =
        portal.catalogues().all().map(|it| (it.language().to_string(), it.own_name())).collect();
    // The API may have worded it in a language that the portal does not have yet.
    let others = held.iter().filter(|it| languages.iter().all(|(code, _)| *code != it.language));
    languages
        .extend(others.map(|it| (it.language.clone(), it.language.clone())).collect::<Vec<_>>());
    languages.into_iter().fold(form, |form, (code, name)| {
        let is_worded = held.iter().any(|it| it.language == code);
        form.hidden(&format!("translations.{code}.language"), &code).fold(
            name.clone(),
            is_worded,
            |form| {
                parts.iter().fold(form, |form, (part, label, rows)| {
                    let label = text.say_with(
                        "designer-in-language",
                        [("field", text.say(label).into()), ("language", (&name).into())],
                    );
                    form.labelled(
                        Input::new(format!("translations.{code}.{part}"), label, "off").optional(),
                        *rows,
                    )
                })
            },
        )
    })
}

fn translation_values(values: Fields, held: &[Translation]) -> Fields {
    held.iter().fold(values, |values, Translation { language, label, help, options }| {
        values
            .with(format!("translations.{language}.label"), label.clone().unwrap_or_default())
            .with(format!("translations.{language}.help"), help.clone().unwrap_or_default())
            .with(format!("translations.{language}.options"), options.join("\n"))
    })
}
