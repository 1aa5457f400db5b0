use accounts::companies::{
    bulk_invitations::{self, Invited},
    invitations,
};
use axum::response::Response;
use domain::{Email, Fields};
use entity::invitation;
use i18n::Catalogue;
use leptos::{prelude::*, server_fn::ServerFn};

use super::{
    Tenant, role_assignment,
    role_assignment::{LocationNames, RolePicker},
};
use crate::{
    form::{Done, FormPost, Input, Notice, Refusal, act, saved_input},
    ui::{Tone, buttons, no_wrap, section, table, two_lines},
    web::{Failure, Page},
};

const MANY: &str = "/team/invite-many";
const ADDRESSES_NAMED: usize = 10;

pub async fn new(tenant: Tenant) -> Result<Response, Failure> {
    let (picker, text) = (RolePicker::new(&tenant, None).await?, tenant.text());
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
            (
                picker.fields(form, Fields::default()).view(),
                view! { <p><a href=tenant.url(MANY)>{text.say("invite-many-title")}</a></p> },
            ),
        )
    };
    tenant.page(&text.say("team-invite"), Vec::new(), content).await
}

pub async fn new_many(tenant: Tenant) -> Result<Response, Failure> {
    let (picker, text) = (RolePicker::new(&tenant, None).await?, tenant.text());
    let lifetime = text.duration(tenant.portal().config().links.invitation_seconds.get());
    let content = |page: &Page| {
        let hint =
            text.say_with("invite-many-hint", [("max", bulk_invitations::MAX_ADDRESSES.into())]);
        let form =
            tenant.form::<InviteMany>(page, "invite-many-send").text_area("emails", 8, Some(hint));
        let lead = text.say_with("team-invite-lead", [("lifetime", lifetime.into())]);
        section(
            text.say("team-invitations"),
            Some(lead),
            picker.fields(form, Fields::default()).view(),
        )
    };
    tenant.page(&text.say("invite-many-title"), Vec::new(), content).await
}

fn outcome(text: &Catalogue, Invited { sent, skipped, postponed, wait }: &Invited) -> Notice {
    let named = skipped
        .iter()
        .take(ADDRESSES_NAMED)
        .map(Email::as_str)
        .chain((skipped.len() > ADDRESSES_NAMED).then_some("…"));
    let sentences = [
        Some(text.say_with("invite-many-sent", [("count", (*sent).into())])),
        (!skipped.is_empty()).then(|| {
            text.say_with(
                "invite-many-skipped",
                [
                    ("count", skipped.len().into()),
                    ("addresses", named.collect::<Vec<_>>().join(", ").into()),
                ],
            )
        }),
        (!postponed.is_empty()).then(|| {
            text.say_with(
                "invite-many-postponed",
                [("count", postponed.len().into()), ("wait", text.duration(*wait).into())],
            )
        }),
    ];
    let message = sentences.into_iter().flatten().collect::<Vec<_>>().join(" ");
    if skipped.is_empty() && postponed.is_empty() {
        Notice::Success(message)
    } else {
        Notice::Warning(message)
    }
}

pub(super) fn pending_table(
    tenant: &Tenant,
    page: &Page,
    names: &LocationNames<'_>,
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
            names.view(&invitation.into()),
            expiry,
            buttons(
                [tenant
                    .form::<ResendInvitation>(page, "team-resend")
                    .hidden("id", &invitation.id)
                    .button()]
                .into_iter()
                .chain(tenant.member.manages_people().then(|| {
                    tenant
                        .form::<RevokeInvitation>(page, "team-revoke")
                        .hidden("id", &invitation.id)
                        .confirm_button(question)
                })),
            ),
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
        if role_assignment::is_search(&fields) {
            return role_assignment::search(&tenant, Invite::PATH, &fields).await;
        }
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

#[server(prefix = "/forms", endpoint = "signed-in/invitation/send-many", input = FormPost)]
async fn invite_many(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        if role_assignment::is_search(&fields) {
            return role_assignment::search(&tenant, InviteMany::PATH, &fields).await;
        }
        let invited =
            Box::pin(bulk_invitations::invite(tenant.portal(), &tenant.member, &fields.parse()))
                .await?;
        let notice = outcome(tenant.text(), &invited);
        if invited.postponed.is_empty() {
            return Ok(tenant.done_with_notice("/team", notice));
        }
        let rest = fields.clone().with(
            "emails",
            invited.postponed.iter().map(Email::as_str).collect::<Vec<_>>().join("\n"),
        );
        saved_input::save_draft(
            &tenant.visit,
            Some(tenant.identity.user().id),
            &tenant.url(MANY),
            InviteMany::PATH,
            rest,
        )
        .await?;
        Ok(tenant.done_with_notice(MANY, notice))
    })
    .await
}
