//! Answering those who ask to join the company.

use accounts::join_requests;
use axum::response::Response;
use domain::{Fields, Role};
use entity::join_request;
use leptos::{prelude::*, server_fn::ServerFn};
use platform::Permission;

use super::{
    Tenant,
    role_assignment::{self, RolePicker},
};
use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, section, two_lines},
    web::{Failure, Page},
};

/// The oldest are shown, and others follow as those are answered.
const SHOWN: u64 = 25;

pub(super) async fn waiting(tenant: &Tenant) -> platform::Result<Vec<join_request::Model>> {
    if !tenant.member.holds(Permission::AnswerJoinRequests) {
        return Ok(Vec::new());
    }
    join_requests::list_after(tenant.portal(), &tenant.member, None, SHOWN).await
}

pub(super) fn card(
    tenant: &Tenant,
    page: &Page,
    requests: &[join_request::Model],
) -> Option<AnyView> {
    let text = tenant.text();
    let rows = requests.iter().map(|it| {
        let approve = view! { <a class="button small" href=tenant.url(&format!("/team/requests/{}", it.id))>{text.say("approval-approve")}</a> };
        let question = text.say_with("ask-decline-join", [("email", it.email.to_string().into())]);
        let decline = tenant.form::<DeclineJoinRequest>(page, "join-decline").hidden("id", &it.id).confirm_button(question);
        view! { <li>{two_lines(it.name(), Some(it.email.to_string()), None)}{buttons([approve.into_server_view(), decline])}</li> }
    });
    (!requests.is_empty()).then(|| {
        section(
            text.say("join-requests"),
            Some(text.say("join-requests-lead")),
            view! { <ul class="rows">{rows.collect_view()}</ul> },
        )
    })
}

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    tenant.member.require(Permission::AnswerJoinRequests)?;
    let request = join_requests::find(tenant.portal(), &tenant.member, tenant.id()?).await?;
    let (picker, text) = (RolePicker::new(&tenant, None).await?, tenant.text());
    let content = |page: &Page| {
        let form =
            tenant.form::<ApproveJoinRequest>(page, "approval-approve").hidden("id", &request.id);
        let lead =
            text.say_with("join-approve-lead", [("email", request.email.to_string().into())]);
        section(
            text.say("team-seat"),
            Some(lead),
            picker.fields(form, Fields::default().with("role", Role::Buyer.to_string())).view(),
        )
    };
    tenant.page(&request.name(), Vec::new(), content).await
}

#[server(prefix = "/forms", endpoint = "signed-in/join/approve", input = FormPost)]
async fn approve_join_request(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        tenant.member.require(Permission::AnswerJoinRequests)?;
        if role_assignment::is_search(&fields) {
            return role_assignment::search(&tenant, ApproveJoinRequest::PATH, &fields).await;
        }
        let user =
            join_requests::approve(tenant.portal(), &tenant.member, tenant.id()?, &fields.parse())
                .await?;
        let notice =
            tenant.text().say_with("notice-join-approved", [("name", user.display_name().into())]);
        Ok(tenant.done_with_notice("/team", Notice::Success(notice)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/join/decline", input = FormPost)]
async fn decline_join_request(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        tenant.member.require(Permission::AnswerJoinRequests)?;
        join_requests::decline(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/team", "notice-join-declined"))
    })
    .await
}
