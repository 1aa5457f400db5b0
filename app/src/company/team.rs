use accounts::companies::{
    invitations, main_contact,
    team::{self, Teammate},
    withdrawal,
};
use axum::response::Response;
use domain::{Fields, Panel};
use entity::sync::SyncIssue;
use leptos::prelude::*;
use platform::allow_if;

use super::{Tenant, invitations::pending_table, role_assignment::RoleAssignments};
use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{Tone, buttons, pager, person, section, table, user_status_badge},
    web::{Failure, Page},
};

pub async fn list(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text) = (&tenant.member, tenant.portal(), tenant.text());
    let team = team::page(portal, member, tenant.visit.page_number()).await?;
    let (invited, assignments) =
        (invitations::list(portal, member).await?, RoleAssignments::of(&tenant).await?);
    let sync_issues = shopify_sync::admin::issues(portal, member).await?;
    let lacks_contact = member.runs_company() && !main_contact::exists(portal, member).await?;
    let has_sent = invited.iter().any(|it| it.sent_by == member.identity().user().id);
    let actions = [
        member.is_portal_admin().then(|| tenant.link("/team/add", "team-add")),
        member.manages_people().then(|| tenant.link("/team/invite", "team-invite")),
    ];
    let content = |page: &Page| {
        let rows = team
            .rows
            .iter()
            .map(|teammate| row(&tenant, page, &assignments, &sync_issues, teammate, has_sent));
        view! {
            {lacks_contact.then(|| view! { <p class="notice offer">{text.say("team-no-main-contact")}</p> })}
            {table(text, ["column-person", "field-role", "field-locations", "column-actions"], rows, "list-empty")}
            {pager(text, &Fields::default(), &team)}
            {(!invited.is_empty()).then(|| view! { <h2>{text.say("team-invitations")}</h2>{pending_table(&tenant, page, &assignments, &invited)} })}
        }
    };
    tenant.page(&text.say("nav-team"), actions.into_iter().flatten().collect(), content).await
}

fn row(
    tenant: &Tenant,
    page: &Page,
    assignments: &RoleAssignments<'_>,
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
    let part = if user.id == member.identity().user().id {
        let warning = has_sent_invitations
            .then(|| view! { <p>{text.say("ask-leave-invitations")}</p> }.into_server_view());
        Some(
            tenant
                .form::<LeaveCompany>(page, "team-leave")
                .confirm_button_with(say("ask-leave"), warning),
        )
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
        person(page, user, member.is_portal_admin().then(|| paths::admin_user(user.id))),
        view! { <div class="two-lines"><span class="nowrap">{text.name("role", assignment.role)}</span>{badges}{conflict}</div> }.into_server_view(),
        assignments.location_names(&assignment.locations),
        buttons(change.into_iter().chain(part)),
    ]
}

pub async fn edit(tenant: Tenant) -> Result<Response, Failure> {
    let Teammate { user, assignment, is_main_contact } =
        team::to_edit(tenant.portal(), &tenant.member, tenant.id()?).await?;
    let (assignments, text) = (RoleAssignments::of(&tenant).await?, tenant.text());
    let sent = withdrawal::count_sent_in_company(tenant.portal(), &tenant.member, user.id).await?;
    let content = |page: &Page| {
        let form = assignments.fields(
            tenant.form::<ChangeMember>(page, "button-save").hidden("id", &user.id),
            Some(&assignment),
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
        let form = form.version(&assignments.version(&assignment)).view();
        (section(text.say("team-seat"), Some(user.handle()), (warning, form)), contact)
    };
    tenant.page(&user.display_name(), Vec::new(), content).await
}

pub async fn add(tenant: Tenant) -> Result<Response, Failure> {
    allow_if(tenant.member.is_portal_admin())?;
    let (assignments, text) = (RoleAssignments::of(&tenant).await?, tenant.text());
    let values = Fields::default().with("email", tenant.visit.query().get("email"));
    let content = |page: &Page| {
        let form = tenant.form::<AddMember>(page, "team-add").text("email", "off", |input| input);
        section(
            text.say("team-seat"),
            Some(text.say("team-add-lead")),
            assignments.fields(form, None, values).view(),
        )
    };
    tenant.page(&text.say("team-add"), Vec::new(), content).await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/add", input = FormPost)]
async fn add_member(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        team::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("/team", "notice-member-added"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/member/change", input = FormPost)]
async fn change_member(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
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
