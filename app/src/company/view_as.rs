//! The pages of a company as staff see them when they view it as one of its buyers.

use accounts::{
    access::{Admin, CompanyKey, Identity, Member},
    admin::view_as,
};
use domain::{Fields, Panel, UserKind};
use entity::user;
use leptos::prelude::*;
use platform::{Error, Portal, Rule};

use crate::{
    form::{Done, FormPost, PAGE_FIELD, Refusal, act},
    paths,
    server_view::IntoServerView,
    web::{Page, id},
};

pub(super) async fn member(
    portal: &Portal,
    identity: &Identity,
    slug: &str,
) -> platform::Result<Member> {
    if view_as::has_expired(portal, identity) {
        return Err(Error::Conflict(Rule::ViewEnded));
    }
    Member::viewed_by(portal, &Admin::check(identity.clone())?, CompanyKey::Slug(slug)).await
}

/// Both panels' forms post to the same paths, where staff would act with their own role. So they
/// may not post from a buyer's page, and while they are viewing only from the admin panel.
pub(super) fn refuse_post(
    portal: &Portal,
    identity: &Identity,
    fields: &Fields,
) -> platform::Result<()> {
    let is_refused = match Panel::of_path(fields.get(PAGE_FIELD)) {
        Some(Panel::Admin) => false,
        Some(Panel::Company) => identity.user().kind == UserKind::Admin,
        None => identity.viewing(portal).is_some(),
    };
    if is_refused { Err(Error::Conflict(Rule::ReadOnlyView)) } else { Ok(()) }
}

pub(super) fn banner(page: &Page, identity: &Identity, member: &Member) -> AnyView {
    let text = page.text();
    let name = member.viewed_user().map(user::Model::display_name).unwrap_or_default();
    let until = identity.viewing(page.portal()).map(|it| text.time(it.until)).unwrap_or_default();
    view! {
        <aside class="banner" aria-label=text.say("view-as-start")>
            <p>{text.say_with("view-as-banner", [("name", name.into()), ("until", until.into())])}</p>
            {page.form::<EndViewAs>("view-as-end").button()}
        </aside>
    }.into_server_view()
}

#[server(prefix = "/forms", endpoint = "signed-in/view-as/start", input = FormPost)]
async fn start_view_as(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let member = Member::as_admin(
            visit.portal(),
            &visit.admin().await?,
            CompanyKey::Slug(fields.get("company")),
        )
        .await?;
        view_as::start(visit.portal(), &member, id(fields.get("id"))?).await?;
        Ok(Done::go_to(Panel::Company.company_page(&member.company().slug)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/view-as/end", input = FormPost)]
async fn end_view_as() -> Result<Done, Refusal> {
    act(async |visit| {
        let company = view_as::end(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(
            company.map_or_else(|| Panel::Admin.home().to_owned(), |it| paths::admin_company(&it)),
        ))
    })
    .await
}
