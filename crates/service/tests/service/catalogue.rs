//! A message that is missing would show as its id.

use std::{collections::HashSet, fmt::Display, fs, path::Path};

use accounts::{self, admin::manage::Action};
use domain::{
    Role, UserKind,
    address::{PostalLabel, ProvinceLabel},
};
use entity::{
    event::{Channel, Kind, Method, Outcome},
    job::Lane,
    registration::Stage,
    sync::{State, SyncIssueKind},
};
use i18n::Catalogue;
use platform::Rule;
use strum::IntoEnumIterator;

const SAY_MESSAGES: [&str; 18] = [
    "app",
    "crates/accounts",
    "crates/applications",
    "crates/back-office",
    "crates/db",
    "crates/i18n",
    "crates/import",
    "crates/island-kit",
    "crates/islands",
    "crates/login-islands",
    "crates/oidc",
    "crates/orders",
    "crates/platform",
    "crates/registration-islands",
    "crates/service",
    "crates/shopify-sync",
    "crates/webhooks",
    "crates/welcome",
];

fn sources_of(crates: &[&str]) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    crates.iter().map(|name| sources(&root.join(name).join("src"))).collect()
}

fn sources(folder: &Path) -> String {
    let read =
        |path: &Path| if path.is_dir() { sources(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn every_message_that_the_source_names_exists() {
    let (text, source) = (Catalogue::built_in().unwrap(), sources_of(&SAY_MESSAGES));
    let families: Vec<&str> =
        text.ids().filter_map(|id| id.split_once('-')).map(|(family, _)| family).collect();
    // A literal such as "login-send" is an id, a prefix of ids, or one of these.
    let others = [
        "login-code",
        "setup-token",
        "user-button",
        "user-menu",
        "company-menu",
        "shopify-terms",
        "shopify-credentials",
        "shopify-import",
        "checklist-dismissed",
        "picker-help",
        "menu-item",
        "list-heading",
        "date-time",
        "key-check",
        "data-applies",
        "second-factor",
        "question-editor",
        "key-figures",
        "link-row",
        "chart-heading",
        "welcome-text",
        "welcome-start",
        "import-links",
        "company-twice",
        "month-first",
    ];

    let named: Vec<&str> = (source.split('"'))
        .filter(|literal| {
            literal
                .bytes()
                .all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-')
        })
        .filter(|literal| {
            literal.split_once('-').is_some_and(|(family, _)| families.contains(&family))
        })
        .collect();
    assert!(named.contains(&"login-send"));
    let exists = |literal: &str| {
        let prefix = format!("{}-", literal.trim_end_matches('-'));
        let is_autofill_token = literal.starts_with("address-l") && literal.ends_with(['1', '2']);
        is_autofill_token
            || others.contains(&literal)
            || text.ids().any(|id| id == literal || id.starts_with(&prefix))
    };
    assert_eq!(named.into_iter().filter(|literal| !exists(literal)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_variant_has_a_name() {
    fn check(family: &str, members: impl Iterator<Item: Display>) {
        let text = Catalogue::built_in().unwrap();
        for member in members {
            assert!(!text.name(family, &member).starts_with(family), "{family} {member}");
        }
    }
    check("role", Role::iter());
    for family in ["staff-role", "staff-may"] {
        check(family, domain::StaffRole::iter());
    }
    for family in ["bulk-do", "bulk-lead"] {
        check(family, service::bulk::BulkAction::iter());
    }
    for family in ["checklist-step", "checklist-detail", "checklist-action"] {
        check(family, service::checklist::Step::iter());
    }
    check("ordering", service::ordering::Obstacle::iter());
    check("key-state", entity::api_key::State::iter());
    check("field", platform::config::SettingKey::iter());
    check("sort", accounts::queries::companies::Sort::iter());
    check("rule", Rule::iter());
    check("sso-denied", oidc::Denial::iter());
    check("sso-unusable", oidc::authorize::Unusable::iter());
    check("order-status", entity::order::Status::iter());
    check("payment-status", entity::order::PaymentStatus::iter());
    check("delivery-status", entity::order::DeliveryStatus::iter());
    check("order-filter", orders::list::StatusFilter::iter());
    check("order-obstacle", orders::storefront::Obstacle::iter());
    check("budget-period", entity::budget::Period::iter());
    check("import-stopped", import::StopReason::iter());
    check("welcomes-state", entity::welcome::State::iter());
    check("welcomes-group", entity::welcome::Group::iter());
    check("welcomes-status", welcome::queries::Status::iter());
    check("stage", Stage::iter());
    check("snag", SyncIssueKind::iter());
    check("sync-state", State::iter());
    check("chore", platform::storage::CleanupTask::iter());
    check("dead-link", accounts::login::link::Dead::iter());
    check("strength", accounts::login::password::Strength::iter());
    check("link-state", entity::sign_in_link::State::iter());
    check("link-device", entity::sign_in_link::Device::iter());
    check("topic", entity::webhook_endpoint::Topic::iter());
    check("delivery", entity::webhook_delivery::State::iter());
    check("webhook-do", webhooks::endpoints::Action::iter());
    check("webhook-done", webhooks::endpoints::Action::iter());
    check("links-via", accounts::login::link::Via::iter());
    check("lane", Lane::iter());
    check("job-state", back_office::jobs::State::iter());
    check("company-status", accounts::queries::companies::Filter::iter());
    check("user-status", accounts::queries::users::Status::iter());
    check("sort", accounts::queries::users::Sort::iter());
    check("user-do", Action::iter());
    check("user-done", Action::iter());
    check("ask-user", Action::iter().filter(|action| action.ends_logins()));
    check("user-kind", UserKind::iter());
    check("event", Kind::iter());
    check("outcome", Outcome::iter());
    check("channel", Channel::iter());
    check("method", Method::iter());
    check("field", ProvinceLabel::iter().map(<&str>::from));
    check("field", domain::tax_id::Label::iter().map(<&str>::from));
    check("question-type", domain::application_form::QuestionType::iter());
    check("tax-id-rule", domain::application_form::TaxIdRule::iter());
    check("duplicate", applications::duplicates::Reason::iter());
    check("join-asked", accounts::join_requests::Asked::iter());
    check("review-message", entity::registration_message::Kind::iter());
    check("field", PostalLabel::iter().map(<&str>::from));
}

#[test]
fn no_message_is_unused() {
    let source = sources_of(&SAY_MESSAGES)
        + &sources_of(&["crates/domain", "crates/shopify", "entity", "server"]);
    let is_word = |it: char| it.is_ascii_alphanumeric() || it == '-' || it == '_';
    let literals: HashSet<String> = (source.split('"'))
        .filter_map(|literal| literal.split('{').next())
        .filter(|literal| literal.chars().all(|it| is_word(it) || it == '.'))
        .map(|literal| literal.trim_end_matches('-').replace(['_', '.'], "-"))
        .collect();
    let variants: HashSet<String> = (source.split(|it| !is_word(it)))
        .filter(|word| word.starts_with(char::is_uppercase))
        .map(str::to_lowercase)
        .collect();
    // An id is written whole, or is put together from a literal and one or two members.
    let is_member = |part: &str| {
        literals.contains(part)
            || variants.contains(&part.replace('-', ""))
            || part.parse::<u8>().is_ok()
    };
    let splits = |id: &str| -> Vec<(String, String)> {
        id.match_indices('-')
            .map(|(at, _)| id.split_at(at))
            .map(|(a, b)| (a.into(), b.split_at(1).1.into()))
            .collect()
    };
    // A field of an input is labelled by its name.
    let is_input = |id: &str| {
        id.strip_prefix("field-")
            .is_some_and(|it| source.contains(&format!(" {}: Flag,", it.replace('-', "_"))))
    };
    let is_used = |id: &str| {
        literals.contains(id)
            || is_input(id)
            || splits(id).iter().any(|(family, rest)| {
                literals.contains(family)
                    && (is_member(rest)
                        || splits(rest).iter().any(|(a, b)| is_member(a) && is_member(b)))
            })
    };
    assert!(!is_used("login-long-forgotten"));
    let text = Catalogue::built_in().unwrap();
    assert_eq!(text.ids().filter(|id| !is_used(id)).collect::<Vec<_>>(), [""; 0]);
}
