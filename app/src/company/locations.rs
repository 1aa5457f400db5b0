use accounts::companies::{billing, location_list, locations};
use axum::response::Response;
use domain::{Fields, Role};
use entity::{
    LocationId, location,
    sync::{SyncIssue, SyncIssueKind},
};
use leptos::prelude::*;
use platform::{Permission, allow_if, listing::Total};

use super::Tenant;
use crate::{
    form::{Done, FormBuilder, FormPost, Notice, NoticeBox, Refusal, act},
    paths,
    registration::{CompanyFormParts, address_values, company_form},
    server_view::IntoServerView,
    ui::{
        DescriptionItem, DescriptionList, buttons, location_details, pager, pager_for, section,
        total, two_lines,
    },
    web::{Failure, Page},
};

/// A shorter list has no search box.
pub(super) const SEARCH_FROM: u64 = 10;
const REFUSALS_SHOWN: usize = 10;

/// For a list of locations with `total` matches.
pub(super) fn search_if_long(tenant: &Tenant, total: Total) -> Option<AnyView> {
    let is_long = !matches!(total, Total::Exactly(..=SEARCH_FROM));
    (is_long || tenant.visit.query().has("q")).then(|| tenant.search_box())
}

pub async fn list(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text, query) =
        (&tenant.member, tenant.portal(), tenant.text(), tenant.visit.query());
    let locations =
        location_list::page(portal, member, query.get("q"), tenant.visit.page_number()).await?;
    let (count, refused) =
        (location_list::count(portal, member).await?, RefusedAddresses::of(&tenant).await?);
    let archived =
        locations::archived(portal, member, tenant.visit.page_number_in("archived")).await?;
    let actions = member
        .runs_company()
        .then(|| tenant.link("/locations/new", "locations-add"))
        .into_iter()
        .collect();
    let cards = |page: &Page| {
        let search = (count > SEARCH_FROM).then(|| (tenant.search_box(), total(text, &locations)));
        let cards = locations
            .rows
            .iter()
            .map(|location| card(&tenant, page, location, member.runs_company() && count > 1));
        let nothing = locations
            .rows
            .is_empty()
            .then(|| view! { <p class="card empty">{text.say("list-no-match")}</p> });
        let archive = (!archived.rows.is_empty()).then(|| {
            (
                archive(&tenant, page, &archived.rows),
                pager_for(text, ("archived", text.say("locations-archived")), &query, &archived),
            )
        });
        (
            refused.view(&tenant),
            shared_billing(&tenant, page),
            search,
            cards.collect_view(),
            nothing,
            pager(text, &query, &locations),
            archive,
        )
    };
    tenant.page(&text.say("nav-locations"), actions, cards).await
}

fn shared_billing(tenant: &Tenant, page: &Page) -> Option<AnyView> {
    let (text, address) = (tenant.text(), tenant.member.company().billing_address.as_ref()?);
    let actions = tenant.member.runs_company().then(|| {
        [
            tenant
                .form::<ShareBilling>(page, "billing-apply")
                .ask_button(text.say("ask-apply-billing")),
            tenant.form::<StopSharingBilling>(page, "billing-stop").button(),
        ]
    });
    let lines = view! { <DescriptionItem label=text.say("section-billing") lines=text.address_lines(address) /> };
    Some(section(
        text.say("billing-title"),
        Some(text.say("billing-lead")),
        view! { <DescriptionList>{lines}</DescriptionList>{buttons(actions.into_iter().flatten())} },
    ))
}

/// For a table of locations.
pub(super) fn row(tenant: &Tenant, location: &location::Model) -> [AnyView; 3] {
    let (text, unset) = (tenant.text(), || tenant.text().say("fact-not-set"));
    let href = tenant
        .member
        .manages_location(location.id)
        .then(|| tenant.url(&format!("/locations/{}", location.id)));
    let address = location.shipping_address.as_ref().map_or_else(unset, |it| {
        format!(
            "{}, {}, {}",
            it.address_1,
            it.city,
            it.country().map_or(it.country_code.as_str(), |country| text.country(country))
        )
    });
    let terms = location
        .payment_terms_id
        .as_ref()
        .map_or_else(unset, |id| accounts::payment_terms::label(tenant.portal(), id));
    [
        two_lines(location.name.to_string(), None, href),
        view! { <bdi>{address}</bdi> }.into_server_view(),
        terms.into_server_view(),
    ]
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

/// The first addresses that Shopify has rejected.
pub(super) struct RefusedAddresses(Vec<SyncIssue>, Vec<location::Model>);

impl RefusedAddresses {
    pub async fn of(tenant: &Tenant) -> platform::Result<Self> {
        Self::at(tenant, None).await
    }

    async fn at(tenant: &Tenant, only: Option<LocationId>) -> platform::Result<Self> {
        let mut issues = shopify_sync::admin::issues(tenant.portal(), &tenant.member).await?;
        issues
            .retain(|issue| issue.location_id.is_some_and(|id| only.is_none_or(|only| only == id)));
        issues.truncate(REFUSALS_SHOWN);
        let ids: Vec<_> = issues.iter().filter_map(|issue| issue.location_id).collect();
        Ok(Self(
            issues,
            location_list::by_ids(tenant.portal().reader(), &tenant.member, ids).await?,
        ))
    }

    /// A warning for each, with a link to correct it.
    pub fn view(&self, tenant: &Tenant) -> AnyView {
        let notice = |issue: &SyncIssue| {
            let location = self.1.iter().find(|location| Some(location.id) == issue.location_id)?;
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
            let link = form
                .map(|href| view! { " " <a href=href>{tenant.text().say("store-correct")}</a> });
            Some(
                view! { <p class="notice warning">{tenant.text().say_with(id, arguments)}{link}</p> },
            )
        };
        self.0.iter().filter_map(notice).collect_view().into_server_view()
    }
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
    let commerce = tenant.member.holds(Permission::ManageCompanies).then(|| {
        let page = tenant.url(&format!("/commerce?location={}", location.id));
        view! { <a class="button small" href=page>{text.say("commerce-title")}</a> }
            .into_server_view()
    });
    let remove = is_removable.then(|| {
        let question =
            text.say_with("ask-remove-location", [("location", location.name.as_str().into())]);
        tenant
            .form::<RemoveLocation>(page, "button-remove")
            .hidden("id", &location.id)
            .confirm_button(question)
    });
    let shared = &tenant.member.company().billing_address;
    let share =
        (is_removable && location.billing_address.is_some() && location.billing_address != *shared)
            .then(|| {
                let question = text
                    .say_with("ask-share-billing", [("location", location.name.as_str().into())]);
                tenant
                    .form::<ShareBilling>(page, "billing-share")
                    .hidden("location_id", &location.id)
                    .ask_button(question)
            });
    // A company admin has every location, so marking them would say nothing.
    let is_own = tenant.member.assignment().is_some_and(|it| {
        it.role != Role::CompanyAdmin && !it.has_all_locations && it.includes(location.id)
    });
    let content = view! {
        {(!has_address).then(|| view! { <NoticeBox notice=Notice::Warning(text.say("locations-no-address")) /> })}
        <DescriptionList>{details}</DescriptionList>
        {buttons(edit.into_iter().chain(commerce).chain(share).chain(remove))}
    };
    section(location.name.to_string(), is_own.then(|| text.say("locations-yours")), content)
}

pub async fn new(tenant: Tenant) -> Result<Response, Failure> {
    allow_if(tenant.member.runs_company())?;
    let values = address_values(None, tenant.member.company().billing_address.as_ref());
    let form = |page: &Page| {
        location_form(&tenant, tenant.form::<AddLocation>(page, "locations-add").values(values))
    };
    tenant.page(&tenant.text().say("locations-add"), Vec::new(), form).await
}

pub async fn edit(tenant: Tenant) -> Result<Response, Failure> {
    let location = locations::to_edit(tenant.portal(), &tenant.member, tenant.id()?).await?;
    let refused = RefusedAddresses::at(&tenant, Some(location.id)).await?;
    let version = locations::version(tenant.portal(), &tenant.member, &location);
    let form = |page: &Page| {
        let form = tenant.form::<EditLocation>(page, "button-save").hidden("id", &location.id);
        let refusals = refused.view(&tenant);
        (refusals, location_form(&tenant, form.values(values_of(&location)).version(&version)))
    };
    tenant.page(location.name.as_str(), Vec::new(), form).await
}

fn location_form(tenant: &Tenant, form: FormBuilder<'_>) -> AnyView {
    view! { <div class="sheet">{company_form(form, CompanyFormParts::default(), tenant.member.holds(Permission::ManageCompanies))}</div> }.into_server_view()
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
        let added = locations::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        // It is last in the list, which may be on another page.
        let is_long = location_list::count(tenant.portal(), &tenant.member).await? > SEARCH_FROM;
        let list = if is_long {
            paths::with_query("/locations", &[("q", added.name.as_str())])
        } else {
            "/locations".to_owned()
        };
        Ok(tenant.done(&list, "notice-location-added"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/location/edit", input = FormPost)]
async fn edit_location(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        Box::pin(locations::edit(tenant.portal(), &tenant.member, tenant.id()?, &fields.parse()))
            .await?;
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

#[server(prefix = "/forms", endpoint = "signed-in/billing/share", input = FormPost)]
async fn share_billing(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        billing::share(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("/locations", "notice-billing-shared"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/billing/stop", input = FormPost)]
async fn stop_sharing_billing(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        billing::stop_sharing(tenant.portal(), &tenant.member).await?;
        Ok(tenant.done("/locations", "notice-saved"))
    })
    .await
}
