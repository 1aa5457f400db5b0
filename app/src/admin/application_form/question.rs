//! Adding and editing a question.

use applications::form;
use axum::response::Response;
use domain::{
    Fields,
    application_form::{ApplicationForm, DEFAULT_SECTION, Question, QuestionType, Subject},
};
use leptos::prelude::*;
use platform::{Error, Permission};
use strum::IntoEnumIterator;

use super::{done, existing, section_label, translation_fields, translation_values};
use crate::{
    admin::{conditions, shell},
    form::{Choice, Done, FormPost, Input, Refusal, act},
    server_view::IntoServerView,
    ui::{Shell, country_choices, section},
    web::{Failure, Page, Visit},
};

/// The choice of the condition's drop-down that goes by the ticked countries.
const BY_COUNTRY: &str = "country";

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text, query) =
        (visit.admin_with(Permission::EditApplicationForm).await?, visit.text(), visit.query());
    let design = form::get(visit.portal()).await?;
    let question = query
        .has("key")
        .then(|| design.question(query.get("key")).ok_or(Error::NotFound))
        .transpose()?;
    let title = question.map_or_else(|| text.say("designer-add-question"), conditions::short_label);
    let first_section =
        Some(query.get("section")).filter(|it| !it.is_empty()).unwrap_or(DEFAULT_SECTION);
    let values = question
        .map_or_else(|| Fields::default().with("section", first_section), |it| values(&design, it));
    let shell =
        Shell { context: Some(text.say("nav-application-form")), ..shell(&visit, &admin).await? };
    let lead = question.map(|it| text.say_with("designer-edit-lead", [("key", (&it.key).into())]));
    Ok(visit.page().await?.panel(shell, &title, |page| {
        section(
            text.say("field-label"),
            lead,
            view! { <div class="question-editor">{editor(page, &design, question, values)}</div> },
        )
    }))
}

/// Whether its condition is one that the list of countries stands for.
fn goes_by_country(design: &ApplicationForm, question: &Question) -> bool {
    matches!(
        question.show_if.as_ref().and_then(|it| it.subject(design.before(question))),
        Some(Subject::ShippingCountry)
    )
}

fn values(design: &ApplicationForm, question: &Question) -> Fields {
    let values = Fields::default()
        .with("label", &question.label)
        .with("type", question.kind.to_string())
        .with("section", &question.section)
        .with("required", question.required.to_string())
        .with("options", question.options.join("\n"))
        .with("help", question.help.clone().unwrap_or_default())
        .with("certificate", question.certificate.to_string())
        .with("metafield", question.metafield.to_string());
    let values = match &question.show_if {
        Some(condition) if goes_by_country(design, question) => {
            let ticked =
                condition.equals.values().into_iter().map(|code| format!("countries.{code}"));
            ticked
                .fold(values.with("show_if", BY_COUNTRY), |values, name| values.with(name, "true"))
        }
        Some(condition) => values.with("show_if", conditions::value_of(condition)),
        None => values,
    };
    translation_values(values, &question.translations)
}

fn editor(
    page: &Page,
    design: &ApplicationForm,
    question: Option<&Question>,
    values: Fields,
) -> AnyView {
    let text = page.text();
    let mut form = page
        .form::<SaveQuestion>("button-save")
        .hidden("existing", question.map_or("", |it| &it.key))
        .values(values);
    if let Some(question) = question {
        form = form.version(&form::question_version(question));
    }
    let input = |name: &str| Input::new(name, text.name("field", name), "off");
    let hinted = |name: &str, hint: &str| input(name).hint(text.say(hint));
    let others: Vec<Question> = design
        .questions
        .iter()
        .filter(|it| question.is_none_or(|own| own.key != it.key))
        .cloned()
        .collect();
    let held =
        question.filter(|it| !goes_by_country(design, it)).and_then(|it| it.show_if.as_ref());
    let show_if = [
        Choice(String::new(), text.say("designer-always")),
        Choice(BY_COUNTRY.to_owned(), text.say("designer-by-country")),
    ];
    let form = form
        .labelled(hinted("label", "designer-label-hint"), 2)
        .pick(
            input("type"),
            QuestionType::iter()
                .map(|it| Choice(it.to_string(), text.name("question-type", it)))
                .collect(),
        )
        .labelled(hinted("options", "designer-options-hint"), 4)
        .switch(
            "certificate",
            text.say("field-certificate"),
            Some(text.say("designer-certificate-hint")),
            false,
        )
        .switch("required", text.say("field-required"), None, false)
        .labelled(input("help").optional(), 2)
        .pick(
            input("section"),
            design
                .section_keys()
                .map(|key| Choice(key.to_owned(), section_label(text, design, key)))
                .collect(),
        )
        .pick(
            input("show_if"),
            show_if.into_iter().chain(conditions::choices(text, &others, held)).collect(),
        )
        .checklist(
            Input::new("countries", text.say("designer-countries"), "off"),
            country_choices(text),
        )
        .switch(
            "metafield",
            text.say("field-metafield"),
            Some(text.say("designer-metafield-hint")),
            false,
        );
    let form = if question.is_some() {
        form
    } else {
        form.labelled(hinted("key", "designer-key-hint").optional(), 1)
    };
    let form =
        form.markup(view! { <h3>{text.say("designer-translations")}</h3> }.into_server_view());
    let parts =
        [("label", "field-label", 2), ("help", "field-help", 2), ("options", "field-options", 4)];
    translation_fields(form, question.map_or(&[], |it| &it.translations), &parts).view()
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/question", input = FormPost)]
async fn save_question(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let mut input = fields.clone();
        input.remove("show_if");
        if fields.get("show_if") == BY_COUNTRY {
            input.set("show_if.field", "shipping_country_code");
            input.set("show_if.equals", fields.ticked("countries.").collect::<Vec<_>>().join("\n"));
        } else {
            conditions::expand(fields.get("show_if"), "show_if", &mut input);
        }
        form::save_question(
            visit.portal(),
            &visit.admin().await?,
            existing(&fields),
            &input.parse(),
        )
        .await?;
        Ok(done(&visit, "notice-saved"))
    })
    .await
}
