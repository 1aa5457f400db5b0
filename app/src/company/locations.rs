use accounts::companies::locations;
use axum::response::Response;
use domain::{Fields, SAME_AS_SHIPPING};
use entity::{
    location,
    sync::{SyncIssue, SyncIssueKind},
};
use leptos::prelude::*;
use platform::allow_if;

use super::Tenant;
use crate::{
    form::{Done, FormBuilder, FormPost, Notice, NoticeBox, Refusal, act},
    registration::{CompanyFormParts, address_values, company_form},
    server_view::IntoServerView,
    ui::{DescriptionList, buttons, location_details, section, two_lines},
    web::{Failure, Page},
};

pub async fn list(tenant: Tenant) -> Result<Response, Failure> {
    let locations = locations::list(tenant.portal(), &tenant.member).await?;
    let runs_company = tenant.member.runs_company();
    let actions =
        runs_company.then(|| tenant.link("/locations/new", "locations-add")).into_iter().collect();
    let is_removable = runs_company && locations.len() > 1;
    let sync_issues = shopify_sync::admin::issues(tenant.portal(), &tenant.member).await?;
    let archived = locations::archived(tenant.portal(), &tenant.member).await?;
    let cards = |page: &Page| {
        let cards = locations.iter().map(|location| card(&tenant, page, location, is_removable));
        let archive = (!archived.is_empty()).then(|| archive(&tenant, page, &archived));
        (refused_addresses(&tenant, &locations, &sync_issues), cards.collect_view(), archive)
    };
    tenant.page(&tenant.text().say("nav-locations"), actions, cards).await
}

fn archive(tenant: &Tenant, page: &Page, locations: &[location::Model]) -> AnyView {
    let rows = locations.iter().map(|location| {
        let restore =
            tenant.form::<RestoreLocation>(page, "details-restore").hidden("id", &location.id);
        view! { <li>{two_lines(location.name.to_string(), None, None)}{restore.button()}</li> }
    });
    let (text, rows) = (tenant.text(), view! { <ul class="rows">{rows.collect_view()}</ul> });
    section(text.say("locations-archived"), Some(text.say("locations-archived-lead")), rows)
}

/// A warning for each address that Shopify has rejected, with a link to correct it.
pub(super) fn refused_addresses(
    tenant: &Tenant,
    locations: &[location::Model],
    sync_issues: &[SyncIssue],
) -> AnyView {
    let notice = |issue: &SyncIssue| {
        let location = locations.iter().find(|location| Some(location.id) == issue.location_id)?;
        let id = if issue.kind == SyncIssueKind::BillingRefused {
            "store-billing-refused"
        } else {
            "store-shipping-refused"
        };
        let arguments = [
            ("location", location.name.as_str().into()),
            ("detail", issue.detail.as_deref()?.into()),
        ];
        let form = Some(tenant.url(&format!("/locations/{}", location.id)))
            .filter(|it| it != tenant.visit.path());
        let link =
            form.map(|href| view! { " " <a href=href>{tenant.text().say("store-correct")}</a> });
        Some(view! { <p class="notice warning">{tenant.text().say_with(id, arguments)}{link}</p> })
    };
    sync_issues.iter().filter_map(notice).collect_view().into_server_view()
}

pub(super) fn card(
    tenant: &Tenant,
    page: &Page,
    location: &location::Model,
    is_removable: bool,
) -> AnyView {
    let (text, has_address) = (tenant.text(), location.shipping_address.is_some());
    let details = location_details(
        tenant.portal(),
        location.shipping_address.as_ref(),
        location.billing_address.as_ref(),
        location.payment_terms_id.as_deref(),
    );
    let edit = tenant.member.manages_location(location.id).then(|| {
        let label = text.say(if has_address { "button-edit" } else { "locations-complete" });
        view! { <a class="button small" href=tenant.url(&format!("/locations/{}", location.id))>{label}</a> }.into_server_view()
    });
    let remove = is_removable.then(|| {
        let question =
            text.say_with("ask-remove-location", [("location", location.name.as_str().into())]);
        tenant
            .form::<RemoveLocation>(page, "button-remove")
            .hidden("id", &location.id)
            .confirm_button(question)
    });
    let content = view! {
        {(!has_address).then(|| view! { <NoticeBox notice=Notice::Warning(text.say("locations-no-address")) /> })}
        <DescriptionList>{details}</DescriptionList>
        {buttons(edit.into_iter().chain(remove))}
    };
    section(location.name.to_string(), None, content)
}

pub async fn new(tenant: Tenant) -> Result<Response, Failure> {
    allow_if(tenant.member.runs_company())?;
    let values = Fields::default().with(SAME_AS_SHIPPING, "true");
    let form = |page: &Page| {
        location_form(&tenant, tenant.form::<AddLocation>(page, "locations-add").values(values))
    };
    tenant.page(&tenant.text().say("locations-add"), Vec::new(), form).await
}

pub async fn edit(tenant: Tenant) -> Result<Response, Failure> {
    let location = locations::to_edit(tenant.portal(), &tenant.member, tenant.id()?).await?;
    let sync_issues = shopify_sync::admin::issues(tenant.portal(), &tenant.member).await?;
    let version = locations::version(tenant.portal(), &tenant.member, &location);
    let form = |page: &Page| {
        let form = tenant.form::<EditLocation>(page, "button-save").hidden("id", &location.id);
        let refusals = refused_addresses(&tenant, std::slice::from_ref(&location), &sync_issues);
        (refusals, location_form(&tenant, form.values(values_of(&location)).version(&version)))
    };
    tenant.page(location.name.as_str(), Vec::new(), form).await
}

fn location_form(tenant: &Tenant, form: FormBuilder<'_>) -> AnyView {
    view! { <div class="sheet">{company_form(form, CompanyFormParts::default(), tenant.member.is_portal_admin())}</div> }.into_server_view()
}

fn values_of(location: &location::Model) -> Fields {
    address_values(location.shipping_address.as_ref(), location.billing_address.as_ref())
        .with("location_name", location.name.as_str())
        .with("payment_terms_id", location.payment_terms_id.clone().unwrap_or_default())
}

#[server(prefix = "/forms", endpoint = "signed-in/location/add", input = FormPost)]
async fn add_location(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        locations::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("/locations", "notice-location-added"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/location/edit", input = FormPost)]
async fn edit_location(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        locations::edit(tenant.portal(), &tenant.member, tenant.id()?, &fields.parse()).await?;
        Ok(tenant.done("/locations", "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/location/remove", input = FormPost)]
async fn remove_location(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        locations::remove(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/locations", "notice-location-removed"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/location/restore", input = FormPost)]
async fn restore_location(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        locations::restore(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/locations", "notice-location-restored"))
    })
    .await
}
