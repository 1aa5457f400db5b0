use accounts::companies::invitations;
use axum::response::Response;
use domain::Fields;
use entity::invitation;
use leptos::prelude::*;
use platform::allow_if;

use super::{Tenant, role_assignment::RoleAssignments};
use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    ui::{Tone, buttons, no_wrap, section, table, two_lines},
    web::{Failure, Page},
};

pub async fn new(tenant: Tenant) -> Result<Response, Failure> {
    allow_if(tenant.member.manages_people())?;
    let (assignments, text) = (RoleAssignments::of(&tenant).await?, tenant.text());
    let lifetime = text.duration(tenant.portal().config().links.invitation_seconds.get());
    let content = |page: &Page| {
        let form = tenant.form::<Invite>(page, "team-send-invitation").text(
            "email",
            "off",
            Input::autofocus,
        );
        let lead = text.say_with("team-invite-lead", [("lifetime", lifetime.into())]);
        section(
            text.say("invitation-title"),
            Some(lead),
            assignments.fields(form, None, Fields::default()).view(),
        )
    };
    tenant.page(&text.say("team-invite"), Vec::new(), content).await
}

pub(super) fn pending_table(
    tenant: &Tenant,
    page: &Page,
    assignments: &RoleAssignments<'_>,
    invitations: &[invitation::Model],
) -> AnyView {
    let text = tenant.text();
    let rows = invitations.iter().map(|invitation| {
        let expiry = if invitation.expires_at <= tenant.portal().now() {
            Tone::Bad.badge(text.say("team-expired"))
        } else if invitation.is_undeliverable {
            Tone::Bad.badge(text.say("team-undeliverable"))
        } else {
            no_wrap(text.date(invitation.expires_at))
        };
        let question = text.say_with("ask-revoke", [("email", invitation.email.as_str().into())]);
        [
            two_lines(invitation.email.to_string(), Some(text.name("role", invitation.role)), None),
            assignments.location_names(&invitation.locations.0),
            expiry,
            buttons([
                tenant
                    .form::<ResendInvitation>(page, "team-resend")
                    .hidden("id", &invitation.id)
                    .button(),
                tenant
                    .form::<RevokeInvitation>(page, "team-revoke")
                    .hidden("id", &invitation.id)
                    .confirm_button(question),
            ]),
        ]
    });
    table(
        text,
        ["field-email", "field-locations", "column-expires", "column-actions"],
        rows,
        "list-empty",
    )
}

#[server(prefix = "/forms", endpoint = "signed-in/invitation/send", input = FormPost)]
async fn invite(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let email = invitations::invite(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant
            .done_with_notice("/team", tenant.visit.success_with_email("notice-invited", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/invitation/resend", input = FormPost)]
async fn resend_invitation(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let email = invitations::resend(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant
            .done_with_notice("/team", tenant.visit.success_with_email("notice-invited", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/invitation/revoke", input = FormPost)]
async fn revoke_invitation(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        invitations::revoke(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/team", "notice-revoked"))
    })
    .await
}
