use axum::{response::Response, routing::get};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Permission, Portal,
    config::{Config, Count, Seconds},
};

use super::{Section, shell};
use crate::{
    server_view::IntoServerView,
    ui::{Icon, table, two_lines},
    web::{Failure, Route, Visit, route},
};

pub(super) const SECTION: Section = Section {
    path: "/admin/limits",
    label: "nav-limits",
    icon: Icon::Gauge,
    permission: Permission::ManageSettings,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(SECTION.path, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageSettings).await?, visit.text());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("nav-limits"), |_| {
        let rows = settings(visit.portal(), text).into_iter().map(|(key, value)| {
            let name = text.name("setting", key);
            [two_lines(name, Some(key.to_owned()), None), value.into_server_view()]
        });
        view! {
            <p class="muted">{text.say("setting-lead")}</p>
            {table(text, ["column-setting", "column-value"], rows, "list-empty")}
        }
    }))
}

/// Each setting's key, with its value as readable text.
fn settings(portal: &Portal, text: &Catalogue) -> Vec<(&'static str, String)> {
    let config = portal.config();
    let Config {
        limits,
        codes,
        links,
        logins,
        sms,
        passwords,
        recovery,
        retention,
        hide_accounts,
        ..
    } = config;
    let shopify = shopify_sync::settings(portal);
    let (count, time) = (
        |count: Count| text.number(count.get().into()),
        |seconds: Seconds| text.duration(seconds.get()),
    );
    let switch = |is_on: bool| text.say(if is_on { "setting-on" } else { "setting-off" });

    vec![
        ("hide_accounts", switch(*hide_accounts)),
        ("limits.per_ip_per_minute", count(limits.per_ip_per_minute)),
        ("limits.field_checks_per_ip_per_minute", count(limits.field_checks_per_ip_per_minute)),
        ("limits.registrations_per_ip_per_hour", count(limits.registrations_per_ip_per_hour)),
        ("limits.sends_per_address_per_minute", count(limits.sends_per_address_per_minute)),
        ("limits.sends_per_address_per_hour", count(limits.sends_per_address_per_hour)),
        ("limits.invitations_per_company_per_hour", count(limits.invitations_per_company_per_hour)),
        ("limits.links_per_address_per_hour", count(limits.links_per_address_per_hour)),
        (
            "limits.link_redemptions_per_ip_per_minute",
            count(limits.link_redemptions_per_ip_per_minute),
        ),
        ("limits.body_bytes", count(limits.body_bytes)),
        ("limits.import_bytes", count(limits.import_bytes)),
        ("codes.digits", codes.digits.get().to_string()),
        ("codes.mail_seconds", time(codes.mail_seconds)),
        ("codes.sms_seconds", time(codes.sms_seconds)),
        ("codes.resend_seconds", time(codes.resend_seconds)),
        ("codes.guesses", count(codes.guesses)),
        ("codes.first_lock_seconds", time(codes.first_lock_seconds)),
        ("codes.longest_lock_seconds", time(codes.longest_lock_seconds)),
        ("links.verification_seconds", time(links.verification_seconds)),
        ("links.invitation_seconds", time(links.invitation_seconds)),
        ("links.sign_in_seconds", time(links.sign_in_seconds)),
        ("links.step_up", switch(links.step_up)),
        ("logins.idle_seconds", time(logins.idle_seconds)),
        ("logins.admin_idle_seconds", time(logins.admin_idle_seconds)),
        ("logins.total_seconds", time(logins.total_seconds)),
        ("logins.remembered_seconds", time(logins.remembered_seconds)),
        ("logins.token_seconds", time(logins.token_seconds)),
        ("logins.limited_token_seconds", time(logins.limited_token_seconds)),
        ("logins.known_browser_seconds", time(logins.known_browser_seconds)),
        ("logins.recent_seconds", time(logins.recent_seconds)),
        ("logins.view_as_seconds", time(logins.view_as_seconds)),
        ("passwords.min_length", passwords.min_length.get().to_string()),
        ("passwords.guesses", count(passwords.guesses)),
        ("passwords.parallel_hashes", count(passwords.parallel_hashes)),
        ("passwords.waiting_hashes", count(passwords.waiting_hashes)),
        ("recovery.code_seconds", time(recovery.code_seconds)),
        ("recovery.resend_seconds", time(recovery.resend_seconds)),
        ("recovery.proof_seconds", time(recovery.proof_seconds)),
        ("recovery.guesses_per_code", count(recovery.guesses_per_code)),
        ("recovery.guesses", count(recovery.guesses)),
        ("recovery.per_address_per_hour", count(recovery.per_address_per_hour)),
        ("recovery.per_ip_per_hour", count(recovery.per_ip_per_hour)),
        ("retention.events_seconds", time(retention.events_seconds)),
        ("retention.registrations_seconds", time(retention.registrations_seconds)),
        ("retention.jobs_seconds", time(retention.jobs_seconds)),
        ("retention.links_seconds", time(retention.links_seconds)),
        ("retention.guesses_seconds", time(retention.guesses_seconds)),
        ("sms.per_day", count(sms.per_day)),
        ("shopify.pass_seconds", time(shopify.pass_seconds)),
        ("shopify.timeout_seconds", time(shopify.timeout_seconds)),
        ("shopify.form_wait_seconds", time(shopify.form_wait_seconds)),
    ]
}
