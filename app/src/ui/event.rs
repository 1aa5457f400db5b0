//! Shows audit events as text and tables.

use accounts::queries::events::Entry;
use entity::event::{Kind, Model, Outcome};
use i18n::Catalogue;
use leptos::prelude::*;

use super::{Icon, Size, Table, Tone, date_and_time, two_lines, user_name};
use crate::{paths, server_view::IntoServerView, web::Page};

/// An event stores the id of a role or a kind of mail, so that it can be shown in any language.
pub fn detail(text: &Catalogue, event: &Model) -> Option<String> {
    let Some(detail) = event.detail.as_deref() else {
        return event.method.map(|method| text.name("method", method));
    };
    Some(match event.kind {
        Kind::InvitationSent
        | Kind::InvitationAccepted
        | Kind::MemberAdded
        | Kind::MemberChanged => text.name("role", detail),
        Kind::StaffInvited | Kind::StaffRoleChanged => text.name("staff-role", detail),
        Kind::TaxIdChecked => text.name("tax-check", detail),
        Kind::TermsChanged => {
            let (place, id) = detail.rsplit_once(": ")?;
            let terms = accounts::payment_terms::offered(text).into_iter().find(|it| it.id == id);
            format!("{place}: {}", terms.as_ref().map_or(id, |it| &it.name))
        }
        Kind::Mail | Kind::SourceLookup | Kind::JobRetried | Kind::JobDiscarded => {
            match detail.split_once(": ") {
                Some((kind, reason)) => format!("{}: {reason}", text.name("mail-kind", kind)),
                None => text.name("mail-kind", detail),
            }
        }
        _ => detail.to_owned(),
    })
}

pub fn summary(text: &Catalogue, event: &Model) -> AnyView {
    two_lines(text.name("event", event.kind), detail(text, event), None)
}

pub fn subject(text: &Catalogue, entry: &Entry) -> AnyView {
    let erased = || entry.erased_subject.as_ref().map(|user| user_name(text, user));
    entry.event.address.as_ref().map(ToString::to_string).or_else(erased).into_server_view()
}

/// With `is_linked`, the name leads to the rest of what they did.
pub fn actor(page: &Page, entry: &Entry, is_linked: bool) -> Option<AnyView> {
    let (picture, id, name) = match (&entry.actor, &entry.api_key) {
        (Some(user), _) => (
            page.avatar(user, Size::Tiny).into_server_view(),
            user.id.to_string(),
            user_name(page.text(), user),
        ),
        (None, Some(key)) => {
            (Icon::Key.view().into_server_view(), key.id.to_string(), key.name.to_string())
        }
        (None, None) => return None,
    };
    let name = view! { <bdi>{name}</bdi> }.into_server_view();
    let name = if is_linked {
        view! { <a href=paths::with_query(paths::AUDIT_LOG, &[("actor", &id)])>{name}</a> }
            .into_server_view()
    } else {
        name
    };
    Some(view! { <div class="person">{picture}{name}</div> }.into_server_view())
}

fn outcome(text: &Catalogue, event: &Model) -> AnyView {
    if event.outcome == Outcome::Succeeded { Tone::Good } else { Tone::Bad }
        .badge(text.name("outcome", event.outcome))
}

/// For portal admins: it shows where each request came from.
pub fn audit_table(page: &Page, entries: &[Entry]) -> Table {
    let text = page.text();
    let rows = entries.iter().map(|entry| {
        let event = &entry.event;
        let origin: Vec<String> = [Some(text.name("channel", event.channel)), event.ip.clone()].into_iter().flatten().collect();
        let by = view! { <div class="two-lines">{actor(page, entry, true)}<span class="muted nowrap" title=event.user_agent.clone()>{origin.join(" · ")}</span></div> };
        let company = entry.company.as_ref().map(|it| view! { <a href=paths::admin_company(it)><bdi>{it.name.to_string()}</bdi></a> });
        let about = if company.is_some() { view! { <div class="two-lines">{company}<span>{subject(text, entry)}</span></div> }.into_server_view() } else { subject(text, entry) };
        [summary(text, event), about, outcome(text, event), by.into_server_view(), date_and_time(text, event.at)]
    });
    Table::new(
        ["column-event", "column-about", "column-result", "column-from", "column-time"],
        rows,
        "list-empty",
    )
}

pub fn mail_table(text: &Catalogue, entries: &[Entry]) -> Table {
    let rows = entries.iter().map(|entry @ Entry { event, .. }| {
        [
            detail(text, event).into_server_view(),
            subject(text, entry),
            outcome(text, event),
            date_and_time(text, event.at),
        ]
    });
    Table::new(["column-mail", "column-to", "column-result", "column-time"], rows, "list-empty")
}
