//! The page that an invitation's mail leads to. A login on the way returns here.

use accounts::companies::{
    invitations::{self, InvitationStatus, Offer},
    withdrawal,
};
use axum::{
    extract::Path,
    http::StatusCode,
    response::{IntoResponse, Redirect, Response},
};
use domain::{Fields, Panel, UserKind};
use entity::user;
use leptos::prelude::*;

use crate::{
    form::{Done, FormPost, Input, Notice, NoticeBox, Refusal, act},
    login::SignOut,
    paths,
    server_view::IntoServerView,
    ui::{Card, buttons},
    web::{Failure, Page, Visit, id},
};

pub async fn page(visit: Visit, Path(invitation): Path<String>) -> Result<Response, Failure> {
    let (invitation, text) = (id(&invitation)?, visit.text());
    let order_page = order_page(&visit.query());
    // Say before the login that the invitation is closed. Someone without an account would
    // otherwise wait for a code that is never sent.
    if visit.identity_if_any().await?.is_none()
        && !invitations::is_open(visit.portal(), invitation).await?
    {
        let page = visit.page().await?.public(&text.say("invitation-title"), None, |page| {
            let login = paths::login_url(Panel::Company, order_page.as_deref().unwrap_or_default());
            closed_card(page, login, "invitation-closed-sign-in")
        });
        return Ok((StatusCode::GONE, page).into_response());
    }
    let identity = visit.identity().await?;
    let invitation_status = invitations::inspect(visit.portal(), &identity, invitation).await?;
    // The mail's button also works for someone who has accepted already.
    if let (InvitationStatus::Closed, Some(page)) = (&invitation_status, &order_page) {
        let own = accounts::companies::of_user(visit.portal(), &identity).await?;
        if own.iter().any(|(company, _)| company.slug == visit.query().get("order")) {
            return Ok(Redirect::to(page).into_response());
        }
    }
    let status = match invitation_status {
        InvitationStatus::Open(_) => identity.require_verified().map(|()| StatusCode::OK)?,
        InvitationStatus::ForAnotherAddress => StatusCode::FORBIDDEN,
        InvitationStatus::Closed => StatusCode::GONE,
    };
    let withdrawn = match &invitation_status {
        InvitationStatus::Open(offer) => {
            withdrawal::count_lost_by_accepting(visit.portal(), &identity, &offer.invitation)
                .await?
        }
        InvitationStatus::ForAnotherAddress | InvitationStatus::Closed => 0,
    };
    let user = identity.user();
    let page = visit.page().await?.public(&text.say("invitation-title"), Some(user), |page| {
        match invitation_status {
            InvitationStatus::Open(offer) => {
                offer_card(page, user, &offer, withdrawn, order_page.is_some())
            }
            InvitationStatus::ForAnotherAddress => {
                let lead = text.say_with(
                    if user.kind == UserKind::Admin {
                        "invitation-admin-lead"
                    } else {
                        "invitation-other-lead"
                    },
                    [("email", user.handle().into())],
                );
                let switch = page
                    .form::<SignOut>("invitation-switch")
                    .hidden("next", &page.address())
                    .view();
                view! { <Card title=text.say("invitation-other-title") lead>{switch}</Card> }
                    .into_server_view()
            }
            InvitationStatus::Closed => {
                closed_card(page, user.kind.panel().home().to_owned(), "home-continue")
            }
        }
    });
    Ok((status, page).into_response())
}

/// Where a mail's "Order now" leads once the invitation is accepted.
fn order_page(query: &Fields) -> Option<String> {
    let slug = Some(query.get("order")).filter(|slug| !slug.is_empty())?;
    Some(format!("{}/order", Panel::Company.company_page(slug)))
}

fn closed_card(page: &Page, href: String, label: &str) -> AnyView {
    let text = page.text();
    let onward = view! { <a class="button primary" href=href>{text.say(label)}</a> };
    view! { <Card title=text.say("invitation-closed-title") lead=text.say("invitation-closed-lead")>{onward}</Card> }.into_server_view()
}

/// `withdrawn` is how many invitations that the user has sent are withdrawn if they accept.
fn offer_card(
    page: &Page,
    user: &user::Model,
    Offer { invitation, company }: &Offer,
    withdrawn: usize,
    goes_on_to_order: bool,
) -> AnyView {
    let text = page.text();
    let say = |id: &str| {
        text.say_with(
            id,
            [
                ("company", company.name.as_str().into()),
                ("role", text.name("role", invitation.role).into()),
            ],
        )
    };
    let mut accept =
        page.form::<AcceptInvitation>("invitation-accept").hidden("id", &invitation.id);
    if goes_on_to_order {
        accept = accept.hidden("order", "true");
    }
    if user.first_name.is_none() && user.last_name.is_none() {
        accept = accept.text("first_name", "given-name", Input::optional).text(
            "last_name",
            "family-name",
            Input::optional,
        );
    }
    let decline = page
        .form::<DeclineInvitation>("invitation-decline")
        .hidden("id", &invitation.id)
        .confirm_button(say("ask-decline"));
    let warning = (withdrawn > 0).then(|| {
        let notice =
            Notice::Warning(text.say_with("invitation-withdraws", [("count", withdrawn.into())]));
        view! { <NoticeBox notice /> }
    });
    let content = (warning, accept.view(), buttons([decline]));
    view! { <Card title=say("invitation-join") lead=say("invitation-lead")>{content}</Card> }
        .into_server_view()
}

#[server(prefix = "/forms", endpoint = "signed-in/invitation/accept", input = FormPost)]
async fn accept_invitation(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let company = invitations::accept(
            visit.portal(),
            &visit.identity().await?,
            id(fields.get("id"))?,
            &fields.parse(),
        )
        .await?;
        let order_page =
            accounts::shop::order_page(visit.portal(), &company).filter(|_| fields.has("order"));
        Ok(Done::go_to(order_page.unwrap_or_else(|| Panel::Company.company_page(&company.slug)))
            .with_notice(visit.success("notice-joined")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/invitation/decline", input = FormPost)]
async fn decline_invitation(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        invitations::decline(visit.portal(), &visit.identity().await?, id(fields.get("id"))?)
            .await?;
        Ok(Done::go_to(paths::OWN_COMPANIES).with_notice(visit.success("notice-declined")))
    })
    .await
}
