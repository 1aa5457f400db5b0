//! A company's catalog, tax and checkout settings, and its answers on the registration form.

use accounts::{application_form, companies::commerce, shop};
use applications::tax_checks::TaxCheck;
use axum::response::Response;
use domain::{Fields, application_form::Answers};
use entity::{LocationId, location};
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    server_view::IntoServerView,
    ui::{self, DescriptionItem, DescriptionList, answer_items, review, section},
    web::{Failure, Page},
};

/// The settings of one location, which stand for the company's.
pub(super) struct Overview {
    location: location::Model,
    differing: usize,
    tax_check: TaxCheck,
    answers: Answers,
}

impl Overview {
    /// `None` for a company that has no location.
    pub async fn load(tenant: &Tenant, only: Option<LocationId>) -> platform::Result<Option<Self>> {
        let (portal, db) = (tenant.portal(), tenant.portal().reader());
        let location = match commerce::shown(db, &tenant.member, only).await {
            Err(platform::Error::NotFound) => return Ok(None),
            other => other?,
        };
        Ok(Some(Self {
            differing: commerce::count_differing(portal, &location).await?,
            tax_check: TaxCheck::of(db, location.tax_key.as_deref()).await?,
            answers: application_form::answers_of(db, location.company_id).await?,
            location,
        }))
    }

    pub fn cards(&self, tenant: &Tenant) -> AnyView {
        let (text, settings) = (tenant.text(), &self.location.commerce);
        let mut lines = ui::commerce::summary(tenant.portal(), settings);
        if lines.is_empty() {
            lines.push(text.say("commerce-defaults"));
        }
        let tax_id = settings.tax_id.clone().map(|it| view! { <div><dt>{text.say("field-tax-id")}</dt><dd><bdi>{it}</bdi> " " {review::tax_badge(text, &self.tax_check)}</dd></div> });
        let items = view! { <DescriptionItem label=text.say("commerce-settings") lines />{tax_id} };
        let edit = tenant.member.holds(Permission::ManageCompanies).then(|| view! { <div class="buttons"><a class="button" href=tenant.url("/commerce")>{text.say("commerce-edit")}</a></div> });
        let answers = (!self.answers.is_empty()).then(|| {
            let items = answer_items(text, &self.answers);
            section(
                text.say("commerce-answers"),
                None,
                view! { <DescriptionList>{items}</DescriptionList> },
            )
        });
        (
            section(
                text.say("commerce-title"),
                self.differences(tenant),
                (view! { <DescriptionList>{items}</DescriptionList> }, edit),
            ),
            answers,
        )
            .into_server_view()
    }

    fn differences(&self, tenant: &Tenant) -> Option<String> {
        let args =
            [("location", self.location.name.as_str().into()), ("count", self.differing.into())];
        (self.differing > 0).then(|| tenant.text().say_with("commerce-differing", args))
    }
}

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, text) = (tenant.portal(), tenant.text());
    tenant.member.require(Permission::ManageCompanies)?;
    let only = tenant.asked_location()?;
    let overview = Overview::load(&tenant, only).await?.ok_or(platform::Error::NotFound)?;
    shop::fresh_capabilities(portal).await;
    let (location, settings) = (&overview.location, &overview.location.commerce);
    let lead = match only {
        Some(_) => {
            text.say_with("commerce-lead-one", [("location", location.name.as_str().into())])
        }
        None => [text.say("commerce-lead-all")]
            .into_iter()
            .chain(overview.differences(&tenant))
            .collect::<Vec<_>>()
            .join(" "),
    };
    let content = |page: &Page| {
        let form = tenant
            .form::<ChangeCommerce>(page, "button-save")
            .hidden("location_id", &only.map(|it| it.to_string()).unwrap_or_default())
            .values(ui::commerce::values(settings))
            .version(&commerce::version(portal, settings))
            .typed("tax_id", "text", None, false);
        let check = settings.tax_id.as_ref().map(|it| {
            section(
                text.say("tax-check-title"),
                None,
                review::tax_check(text, it, &overview.tax_check),
            )
        });
        (
            section(
                text.say("commerce-settings"),
                Some(lead),
                ui::commerce::fields(form, settings).view(),
            ),
            check,
        )
    };
    tenant.page(&text.say("commerce-title"), Vec::new(), content).await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/commerce", input = FormPost)]
async fn change_commerce(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let count = commerce::change(tenant.portal(), &tenant.member, &fields.parse()).await?;
        let notice = if count == 0 {
            Notice::Success(tenant.text().say("notice-commerce-unchanged"))
        } else {
            tenant.visit.success_with_count("notice-commerce-set", count)
        };
        Ok(tenant.done_with_notice("", notice))
    })
    .await
}
