use accounts::companies::{locations, team};
use axum::response::Response;
use entity::company::Status;
use leptos::prelude::*;

use super::{
    Tenant,
    locations::{card, refused_addresses},
};
use crate::{
    form::{Notice, NoticeBox},
    ui::{Size, Tone},
    web::Failure,
};

const LOCATIONS_SHOWN: u64 = 3;

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text) = (&tenant.member, tenant.portal(), tenant.text());
    let (user, company) = (member.identity().user(), member.company());
    let locations = locations::list_after(portal, member, None, LOCATIONS_SHOWN).await?;
    let sync_issues = shopify_sync::admin::issues(portal, member).await?;
    let locations_to_check =
        if sync_issues.is_empty() { Vec::new() } else { locations::list(portal, member).await? };
    let warnings = [
        (company.status != Status::Active).then(|| text.name("company-warning", company.status)),
        (!team::has_able_admin(portal, member).await?)
            .then(|| text.say("company-warning-no-admin")),
    ];
    let since = text.say_with("company-since", [("date", text.date(company.created_at).into())]);
    let actions = member
        .manages_people()
        .then(|| tenant.link("/team/invite", "team-invite"))
        .into_iter()
        .collect();
    tenant
        .page(company.name.as_str(), actions, |page| {
            let welcome = member.role().map(|role| {
                view! {
                    <div class="card padded person">
                        {page.avatar(user, Size::Huge)}
                        <div>
                            <h2>{text.say_with("company-welcome", [("name", user.display_name().into())])}</h2>
                            <p class="muted">{since}</p>
                        </div>
                        {Tone::Good.badge(text.name("role", role))}
                    </div>
                }
            });
            view! {
                {warnings.into_iter().flatten().map(|text| view! { <NoticeBox notice=Notice::Warning(text) /> }).collect_view()}
                {refused_addresses(&tenant, &locations_to_check, &sync_issues)}
                {welcome}
                {locations.iter().map(|location| card(&tenant, page, location, false)).collect_view()}
                <p><a href=tenant.url("/locations")>{text.say("locations-all")}</a></p>
            }
        })
        .await
}
