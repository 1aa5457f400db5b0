//! The approval presets and their rules.

use accounts::{payment_terms, shop};
use applications::presets;
use axum::{extract::Path, response::Response, routing::get};
use domain::{Fields, application_form::Question};
use entity::{
    approval_preset::{Model, Rule},
    user,
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Permission, Portal};

use super::{Section, conditions, link, list::cell, rep_choices, shell};
use crate::{
    form::{Choice, Done, FormPost, Input, Refusal, act},
    server_view::IntoServerView,
    ui::{self, Icon, Shell, buttons, country_choices, section, table, two_lines},
    web::{Failure, Page, Route, Visit, id, route},
};

const PATH: &str = "/admin/presets";
const NEW: &str = "/admin/presets/new";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "nav-presets",
    icon: Icon::Stamp,
    permission: Permission::ReviewApplications,
    routes,
};

fn routes() -> Vec<Route> {
    vec![
        route(PATH, get(list)),
        route(NEW, get(async |visit: Visit| edit(visit, None).await)),
        route(
            "/admin/presets/{id}",
            get(async |visit: Visit, Path(preset): Path<String>| edit(visit, Some(preset)).await),
        ),
    ]
}

/// What a preset sets, in one line.
pub(super) fn summary(portal: &Portal, preset: &Model) -> String {
    let parts = [payment_terms::label(portal, &preset.payment_terms_id)]
        .into_iter()
        .chain(ui::commerce::summary(portal, &preset.commerce))
        .chain(
            preset
                .exempt_by_certificate
                .then(|| portal.catalogue().say("field-exempt-by-certificate")),
        )
        .chain(preset.tags.iter().map(str::to_owned));
    parts.collect::<Vec<_>>().join(" · ")
}

fn rule_words(text: &Catalogue, questions: &[Question], rule: &Rule) -> String {
    let parts = [
        (!rule.countries.is_empty()).then(|| conditions::country_names(text, &rule.countries)),
        rule.valid_vat_number.then(|| text.say("field-valid-vat-number")),
        rule.answer.as_ref().map(|it| conditions::words(text, questions, it)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" + ")
}

async fn list(visit: Visit) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let (all, form) =
        (presets::list(portal, &admin).await?, applications::form::get(portal).await?);
    let shell =
        Shell { actions: vec![link(text, NEW, "presets-new")], ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("nav-presets"), |page| {
        let rows = all.iter().map(|it| {
            let question = text.say_with("ask-delete-preset", [("preset", it.name.as_str().into())]);
            [
                two_lines(it.name.to_string(), Some(summary(portal, it)), Some(format!("{PATH}/{}", it.id))),
                it.rule.as_ref().map_or_else(|| text.say("presets-no-rule"), |rule| rule_words(text, &form.questions, rule)).into_server_view(),
                buttons([page.form::<DeletePreset>("button-delete").hidden("id", &it.id).confirm_button(question)]),
            ]
        });
        let unused = (!portal.settings().require_approval).then(|| view! { <p class="notice warning">{text.say("presets-approval-off")}</p> });
        view! { {unused}<p class="muted">{text.say("presets-lead")}</p>{table(text, ["field-preset", "field-rule", "column-actions"], rows, "presets-none")} }
    }))
}

async fn edit(visit: Visit, preset: Option<String>) -> Result<Response, Failure> {
    let (admin, portal, text) =
        (visit.admin_with(Permission::ReviewApplications).await?, visit.portal(), visit.text());
    let preset = match preset {
        Some(preset) => Some(presets::get(portal, &admin, id(&preset)?).await?),
        None => None,
    };
    tokio::join!(payment_terms::refresh(portal), shop::fresh_capabilities(portal));
    let (staff, design) = (
        accounts::staff::colleagues(portal, &admin).await?,
        applications::form::get(portal).await?,
    );
    let title = preset.as_ref().map_or_else(|| text.say("presets-new"), |it| it.name.to_string());
    let shell = Shell { context: Some(text.say("nav-presets")), ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &title, |page| {
        section(
            text.say("commerce-settings"),
            Some(text.say("presets-edit-lead")),
            form(page, preset.as_ref(), &staff, &design.questions),
        )
    }))
}

fn form(
    page: &Page,
    preset: Option<&Model>,
    staff: &[user::Model],
    questions: &[Question],
) -> AnyView {
    let (portal, text, rule) = (page.portal(), page.text(), preset.and_then(|it| it.rule.as_ref()));
    let mut form =
        page.form::<SavePreset>("button-save").hidden("id", &cell(preset.map(|it| it.id)));
    if let Some(preset) = preset {
        form = form.values(values(preset)).version(&presets::version(preset));
    }
    let terms = payment_terms::choices(portal, preset.map_or("", |it| &it.payment_terms_id));
    let form = form.text("name", "off", |input| input).select(
        "payment_terms_id",
        terms.into_iter().map(|it| Choice(it.id, it.name)).collect(),
        None,
    );
    let answers = [Choice(String::new(), text.say("filter-any"))]
        .into_iter()
        .chain(conditions::choices(text, questions, rule.and_then(|it| it.answer.as_ref())));
    ui::commerce::fields(form, &preset.map(|it| it.commerce.clone()).unwrap_or_default())
        .switch(
            "exempt_by_certificate",
            text.say("field-exempt-by-certificate"),
            Some(text.say("presets-certificate-hint")),
            false,
        )
        .optional_select("rep", rep_choices(staff, preset.and_then(|it| it.rep_id)))
        .text("tags", "off", |input| input.optional().hint(text.say("account-tags-hint")))
        .markup(view! { <h3>{text.say("field-rule")}</h3> }.into_server_view())
        .switch(
            "has_rule",
            text.say("presets-has-rule"),
            Some(text.say("presets-rule-hint")),
            false,
        )
        .checklist(
            Input::new("rule.countries", text.say("presets-rule-countries"), "off"),
            country_choices(text),
        )
        .switch("rule.valid_vat_number", text.say("field-valid-vat-number"), None, false)
        .pick(Input::new("condition", text.say("presets-rule-answer"), "off"), answers.collect())
        .view()
}

fn values(preset: &Model) -> Fields {
    let rule = preset.rule.clone().unwrap_or_default();
    let values = ui::commerce::values(&preset.commerce)
        .with("name", preset.name.as_str())
        .with("payment_terms_id", &preset.payment_terms_id)
        .with("exempt_by_certificate", preset.exempt_by_certificate.to_string())
        .with("rep", cell(preset.rep_id))
        .with("tags", preset.tags.joined())
        .with("has_rule", preset.rule.is_some().to_string())
        .with("rule.valid_vat_number", rule.valid_vat_number.to_string())
        .with("condition", cell(rule.answer.as_ref().map(conditions::value_of)));
    rule.countries
        .iter()
        .fold(values, |values, code| values.with(format!("rule.countries.{code}"), "true"))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/preset/save", input = FormPost)]
async fn save_preset(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let admin = visit.admin().await?;
        let existing = Some(fields.get("id")).filter(|it| !it.is_empty()).map(id).transpose()?;
        let mut input = fields.clone();
        conditions::expand(fields.get("condition"), "rule.answer", &mut input);
        let input: Fields = input
            .iter()
            .filter(|(name, _)| fields.get("has_rule") == "true" || !name.starts_with("rule."))
            .collect();
        presets::save(visit.portal(), &admin, existing, &input.parse()).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/preset/delete", input = FormPost)]
async fn delete_preset(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        presets::delete(visit.portal(), &visit.admin().await?, id(fields.get("id"))?).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-preset-deleted")))
    })
    .await
}
