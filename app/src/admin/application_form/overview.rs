//! The whole form at a glance, with its tax id, countries and payment terms.

use accounts::payment_terms;
use applications::form::{self, Direction};
use axum::response::Response;
use domain::{
    Fields,
    application_form::{ApplicationForm, BUILT_IN_SECTIONS, Question, TaxIdRule},
};
use leptos::prelude::*;
use platform::Permission;
use strum::IntoEnumIterator;

use super::{OWN_SECTION, PATH, PREVIEW, QUESTION, done, section::DeleteSection, section_label};
use crate::{
    admin::{conditions, link, shell},
    form::{Choice, Done, FormPost, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{Shell, buttons, country_choices, section, two_lines},
    web::{Failure, Page, Visit, id},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::EditApplicationForm).await?, visit.text());
    payment_terms::refresh(visit.portal()).await;
    let design = form::get(visit.portal()).await?;
    let actions = vec![
        link(text, PREVIEW, "designer-preview"),
        link(text, OWN_SECTION, "designer-add-section"),
        link(text, QUESTION, "designer-add-question"),
    ];
    let shell = Shell { actions, ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("nav-application-form"), |page| {
        let is_listed = |key: &&str| design.questions.iter().any(|it| it.section == *key) || design.sections.iter().any(|it| it.key == *key);
        let sections: Vec<AnyView> = design.section_keys().filter(is_listed).map(|key| section_card(page, &design, key)).collect();
        let lead = text.say(if sections.is_empty() { "designer-lead-empty" } else { "designer-lead" });
        view! { <p class="muted">{lead}</p>{sections}{section(text.say("designer-options"), None, options_form(page, &design))} }
    }))
}

fn section_card(page: &Page, design: &ApplicationForm, key: &str) -> AnyView {
    let (text, label) = (page.text(), section_label(page.text(), design, key));
    let questions: Vec<&Question> =
        design.questions.iter().filter(|it| it.section == key).collect();
    let rows = questions.iter().enumerate().map(|(index, it)| {
        question_row(page, design, it, [index > 0, index + 1 < questions.len()])
    });
    let button = |href: String, label: &str| {
        view! { <a class="button small" href=href>{text.say(label)}</a> }.into_server_view()
    };
    let is_own = design.sections.iter().any(|it| it.key == key);
    let actions = [
        Some(button(paths::with_query(QUESTION, &[("section", key)]), "designer-add-here")),
        is_own.then(|| button(paths::with_query(OWN_SECTION, &[("key", key)]), "designer-rename")),
        (is_own && questions.is_empty())
            .then(|| page.form::<DeleteSection>("button-delete").hidden("key", key).button()),
    ];
    let lead = BUILT_IN_SECTIONS.contains(&key).then(|| text.say("designer-built-in"));
    section(
        label,
        lead,
        (
            view! { <ul class="rows">{rows.collect_view()}</ul> },
            buttons(actions.into_iter().flatten()),
        ),
    )
}

/// `can_move` says whether there is a question above it, and below it.
fn question_row(
    page: &Page,
    design: &ApplicationForm,
    question: &Question,
    can_move: [bool; 2],
) -> AnyView {
    let (text, key) = (page.text(), question.key.as_str());
    let condition =
        question.show_if.as_ref().map(|it| conditions::words(text, design.before(question), it));
    let facts = [
        Some(text.name("question-type", question.kind)),
        question.required.then(|| text.say("field-required")),
        condition.map(|it| text.say_with("designer-only-if", [("condition", it.into())])),
    ];
    let moves = [(Direction::Up, "designer-up"), (Direction::Down, "designer-down")]
        .into_iter()
        .zip(can_move)
        .filter(|(_, can)| *can);
    let moves = moves.map(|((direction, label), _)| {
        page.form::<MoveQuestion>(label).hidden("key", key).hidden("direction", &direction).button()
    });
    let label = conditions::short_label(question);
    let delete = page
        .form::<DeleteQuestion>("button-delete")
        .hidden("key", key)
        .confirm_button(text.say_with("ask-delete-question", [("question", (&label).into())]));
    let facts = facts.into_iter().flatten().collect::<Vec<_>>().join(" · ");
    view! { <li>{two_lines(label, Some(facts), Some(paths::with_query(QUESTION, &[("key", key)])))}{buttons(moves.chain([delete]))}</li> }.into_server_view()
}

fn options_form(page: &Page, design: &ApplicationForm) -> AnyView {
    let (text, terms) = (page.text(), payment_terms::known(page.portal()));
    let countries = design.countries.iter().flatten().map(|code| format!("countries.{code}"));
    let offered = terms
        .iter()
        .filter(|it| design.offers_terms(&it.id))
        .map(|it| format!("payment_terms_ids.{}", it.id));
    let values: Fields = countries.chain(offered).map(|name| (name, "true")).collect();
    let form = page
        .form::<SetFormOptions>("button-save")
        .values(values.with("tax_id", design.tax_id.to_string()))
        .version(&form::options_version(page.portal(), design));
    let input = |name: &str, hint: &str| form.input(name, "off").hint(text.say(hint));
    let [tax_id, countries, offered] = [
        input("tax_id", "designer-tax-id-hint"),
        input("countries", "designer-countries-hint"),
        input("payment_terms_ids", "designer-terms-hint"),
    ];
    form.pick(
        tax_id,
        TaxIdRule::iter().map(|it| Choice(it.to_string(), text.name("tax-id-rule", it))).collect(),
    )
    .checklist(countries, country_choices(text))
    .checklist(offered, terms.into_iter().map(|it| Choice(it.id, it.name)).collect())
    .view()
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/options", input = FormPost)]
async fn set_form_options(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        // With all terms ticked, those that the store adds later are offered too.
        let has_all = payment_terms::known(visit.portal())
            .iter()
            .all(|it| fields.has(&format!("payment_terms_ids.{}", it.id)));
        let input: Fields = fields
            .iter()
            .filter(|(name, _)| !has_all || !name.starts_with("payment_terms_ids."))
            .collect();
        form::set_options(visit.portal(), &visit.admin().await?, &input.parse()).await?;
        Ok(done(&visit, "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/move", input = FormPost)]
async fn move_question(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        form::move_question(
            visit.portal(),
            &visit.admin().await?,
            fields.get("key"),
            id(fields.get("direction"))?,
        )
        .await?;
        Ok(Done::go_to(PATH))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/application-form/delete", input = FormPost)]
async fn delete_question(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        form::delete_question(visit.portal(), &visit.admin().await?, fields.get("key")).await?;
        Ok(done(&visit, "notice-question-deleted"))
    })
    .await
}
