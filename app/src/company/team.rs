use std::collections::BTreeMap;

use accounts::{
    companies::{
        invitations, main_contact,
        team::{self, Teammate},
        withdrawal,
    },
    memberships::RoleAssignment,
};
use axum::response::Response;
use domain::{Fields, Panel, Role};
use entity::{sync::SyncIssue, user};
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Permission, listing::Total};

use super::{
    Tenant,
    invitations::pending_table,
    locations::SEARCH_FROM,
    role_assignment,
    role_assignment::{LocationNames, RolePicker},
};
use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{
        self, Tone, buttons,
        filters::{self, Filter},
        pager, pager_for, person, section, table, total, user_status_badge,
    },
    web::{Failure, Page},
};

pub async fn list(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text, query) =
        (&tenant.member, tenant.portal(), tenant.text(), tenant.visit.query());
    let team = team::page(portal, member, &query.parse(), tenant.visit.page_number()).await?;
    let invited =
        invitations::page(portal, member, query.get("q"), tenant.visit.page_number_in("invited"))
            .await?;
    let offered: Vec<RoleAssignment> = invited.rows.iter().map(Into::into).collect();
    let names = LocationNames::of(
        &tenant,
        team.rows.iter().map(|it| &it.assignment).chain(&offered).collect(),
    )
    .await?;
    let sync_issues = shopify_sync::admin::issues(portal, member).await?;
    let asking = super::join_requests::waiting(&tenant).await?;
    let lacks_contact =
        member.runs_company() && main_contact::find(portal, member).await?.is_none();
    let has_sent = withdrawal::count_sent_in_company(portal, member, tenant.user().id).await? > 0;
    let actions = [
        member.holds(Permission::ManageCompanies).then(|| tenant.link("/team/add", "team-add")),
        member.can_invite().then(|| tenant.link("/team/invite", "team-invite")),
    ];
    let is_long = |total| !matches!(total, Total::Exactly(..=SEARCH_FROM));
    let has_filters =
        is_long(team.total) || is_long(invited.total) || query.iter().next().is_some();
    let content = |page: &Page| {
        let controls =
            vec![Filter::SEARCH, Filter::of::<Role>(text, "role", "role", Some("filter-any"))];
        let rows = team
            .rows
            .iter()
            .map(|teammate| row(&tenant, page, &names, &sync_issues, teammate, has_sent));
        let invitations = (!invited.rows.is_empty()).then(|| {
            let pages = pager_for(text, ("invited", text.say("team-invitations")), &query, &invited);
            view! { <h2>{text.say("team-invitations")}</h2>{has_filters.then(|| total(text, &invited))}{pending_table(&tenant, page, &names, &invited.rows)}{pages} }
        });
        view! {
            {lacks_contact.then(|| view! { <p class="notice offer">{text.say("team-no-main-contact")}</p> })}
            {super::join_requests::card(&tenant, page, &asking)}
            {has_filters.then(|| (filters::form(text, (tenant.visit.path(), false), &controls, &query, &BTreeMap::new()), total(text, &team)))}
            {table(text, ["column-person", "field-role", "field-locations", "column-actions"], rows, if has_filters { "list-no-match" } else { "list-empty" })}
            {pager(text, &query, &team)}
            {invitations}
        }
    };
    tenant.page(&text.say("nav-team"), actions.into_iter().flatten().collect(), content).await
}

pub(super) fn view_as_button(tenant: &Tenant, page: &Page, user: &user::Model) -> Option<AnyView> {
    if !tenant.member.holds(Permission::ViewAsBuyer) {
        return None;
    }
    ui::view_as_button(page, tenant.member.company(), user)
}

fn row(
    tenant: &Tenant,
    page: &Page,
    names: &LocationNames<'_>,
    sync_issues: &[SyncIssue],
    Teammate { user, assignment, is_main_contact }: &Teammate,
    has_sent_invitations: bool,
) -> [AnyView; 4] {
    let (member, text) = (&tenant.member, tenant.text());
    let say = |id: &str| {
        text.say_with(
            id,
            [
                ("name", user.display_name().into()),
                ("company", member.company().name.as_str().into()),
            ],
        )
    };
    let is_managed = member.manages_assignment(assignment);
    let change = is_managed.then(|| view! { <a class="button small" href=tenant.url(&format!("/team/{}", user.id))>{text.say("team-change")}</a> }.into_server_view());
    let part = if user.id == tenant.user().id {
        let warning = has_sent_invitations
            .then(|| view! { <p>{text.say("ask-leave-invitations")}</p> }.into_server_view());
        Some(tenant.form::<LeaveCompany>(page, "team-leave").confirm_button_with(
            say("ask-leave"),
            warning,
            true,
        ))
    } else {
        is_managed.then(|| {
            tenant
                .form::<RemoveMember>(page, "button-remove")
                .hidden("id", &user.id)
                .confirm_button(say("ask-remove-member"))
        })
    };
    let badges = [
        is_main_contact.then(|| Tone::Plain.badge(text.say("section-contact"))),
        (!user.is_able()).then(|| user_status_badge(text, user)),
    ];
    let conflict = sync_issues
        .iter()
        .any(|issue| issue.user_id == Some(user.id))
        .then(|| text.say("store-contact-elsewhere"));
    let conflict = conflict.map(|reason| view! { {Tone::Bad.badge(text.say("store-cannot-order"))}<span class="muted">{reason}</span> });
    [
        person(page, user, member.is_staff().then(|| paths::admin_user(user.id))),
        view! { <div class="two-lines"><span class="nowrap">{text.name("role", assignment.role)}</span>{badges}{conflict}</div> }.into_server_view(),
        names.view(assignment),
        buttons(view_as_button(tenant, page, user).into_iter().chain(change).chain(part)),
    ]
}

pub async fn edit(tenant: Tenant) -> Result<Response, Failure> {
    let Teammate { user, assignment, is_main_contact } =
        team::to_edit(tenant.portal(), &tenant.member, tenant.id()?).await?;
    let (picker, text) =
        (RolePicker::new(&tenant, Some((user.id, &assignment))).await?, tenant.text());
    let version =
        team::version(tenant.portal(), tenant.portal().reader(), &tenant.member, &assignment)
            .await?;
    let sent = withdrawal::count_sent_in_company(tenant.portal(), &tenant.member, user.id).await?;
    let content = |page: &Page| {
        let form = picker.fields(
            tenant.form::<ChangeMember>(page, "button-save").hidden("id", &user.id),
            Fields::default(),
        );
        let warning = (sent > 0).then(|| {
            let notice =
                Notice::Warning(text.say_with("team-sent-invitations", [("count", sent.into())]));
            view! { <NoticeBox notice /> }
        });
        let may_name = tenant.member.runs_company() && !is_main_contact && user.is_active();
        let contact = may_name.then(|| {
            let name = tenant
                .form::<SetMainContact>(page, "team-make-main-contact")
                .hidden("id", &user.id);
            section(
                text.say("section-contact"),
                Some(text.say("team-main-contact-lead")),
                buttons([name.button()]),
            )
        });
        let form = form.version(&version).view();
        (section(text.say("team-seat"), Some(user.handle()), (warning, form)), contact)
    };
    tenant.page(&user.display_name(), Vec::new(), content).await
}

pub async fn add(tenant: Tenant) -> Result<Response, Failure> {
    tenant.member.require(Permission::ManageCompanies)?;
    let (picker, text) = (RolePicker::new(&tenant, None).await?, tenant.text());
    let values = Fields::default().with("email", tenant.visit.query().get("email"));
    let content = |page: &Page| {
        let form = tenant.form::<AddMember>(page, "team-add").text("email", "off", |input| input);
        section(
            text.say("team-seat"),
            Some(text.say("team-add-lead")),
            picker.fields(form, values).view(),
        )
    };
    tenant.page(&text.say("team-add"), Vec::new(), content).await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/add", input = FormPost)]
async fn add_member(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        if role_assignment::is_search(&fields) {
            return role_assignment::search(&tenant, AddMember::PATH, &fields).await;
        }
        team::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("/team", "notice-member-added"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/change", input = FormPost)]
async fn change_member(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        if role_assignment::is_search(&fields) {
            return role_assignment::search(&tenant, ChangeMember::PATH, &fields).await;
        }
        team::change(tenant.portal(), &tenant.member, tenant.id()?, &fields.parse()).await?;
        Ok(tenant.done("/team", "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/main-contact", input = FormPost)]
async fn set_main_contact(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        main_contact::set(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/team", "notice-main-contact"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/remove", input = FormPost)]
async fn remove_member(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        team::remove(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/team", "notice-member-removed"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/leave", input = FormPost)]
async fn leave_company(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        team::leave(tenant.portal(), &tenant.member).await?;
        Ok(Done::go_to(Panel::Company.home()).with_notice(tenant.visit.success("notice-left")))
    })
    .await
}
