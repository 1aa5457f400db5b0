//! The pieces that a reviewer's page and an applicant's page share.

use applications::tax_checks::TaxCheck;
use domain::Timestamp;
use entity::{registration::Stage, vat_number::Check};
use i18n::Catalogue;
use leptos::prelude::*;

use super::{DescriptionItem, DescriptionList, Tone};
use crate::server_view::IntoServerView;

/// As the applicant reads it.
pub fn status_badge(text: &Catalogue, stage: Stage) -> AnyView {
    if stage == Stage::AwaitingReply {
        Tone::Waiting.badge(text.say("status-awaiting-reply"))
    } else {
        stage_badge(text, stage)
    }
}

pub fn stage_badge(text: &Catalogue, stage: Stage) -> AnyView {
    let tone = match stage {
        Stage::Pending | Stage::AwaitingApproval | Stage::AwaitingReply => Tone::Waiting,
        Stage::Confirmed => Tone::Good,
        Stage::Rejected => Tone::Bad,
        Stage::Superseded => Tone::Plain,
    };
    tone.badge(text.name("stage", stage))
}

/// One entry of a conversation or a history.
pub fn entry(
    text: &Catalogue,
    title: String,
    body: Option<String>,
    author: Option<String>,
    at: Timestamp,
) -> AnyView {
    view! {
        <li>
            <div class="two-lines">
                <strong>{title}</strong>
                {body.map(|body| view! { <p class="note" dir="auto">{body}</p> })}
                <span class="muted">{author.map(|it| view! { <bdi>{it}</bdi>" · " })}{text.date_and_time(at)}</span>
            </div>
        </li>
    }
    .into_server_view()
}

/// `None` if VIES has nothing to say about such a number.
pub fn tax_badge(text: &Catalogue, check: &TaxCheck) -> Option<AnyView> {
    Some(match check.latest() {
        Some(Check { is_valid: true, .. }) => Tone::Good.badge(text.say("tax-check-valid")),
        Some(_) => Tone::Bad.badge(text.say("tax-check-invalid")),
        None if *check == TaxCheck::NotCheckedYet => {
            Tone::Waiting.badge(text.say("tax-check-pending"))
        }
        None => return None,
    })
}

/// A tax id with what VIES has said about it.
pub fn tax_check(text: &Catalogue, tax_id: &str, check: &TaxCheck) -> AnyView {
    let (number, badge) =
        (view! { <strong dir="ltr">{tax_id.to_owned()}</strong> }, tax_badge(text, check));
    let TaxCheck::Checked(all) = check else {
        let lead = text.say(if badge.is_some() {
            "tax-check-pending-lead"
        } else {
            "tax-check-unchecked-lead"
        });
        return view! { <p>{number} " " {badge}</p><p class="muted">{lead}</p> }.into_server_view();
    };
    let latest = all.last().map(|it| {
        let or = |value: &Option<String>, missing: &str| value.clone().unwrap_or_else(|| text.say(missing)).lines().map(str::to_owned).collect();
        let registered = it.is_valid.then(|| view! {
            <DescriptionItem label=text.say("tax-check-name") lines=or(&it.name, "tax-check-withheld") />
            <DescriptionItem label=text.say("tax-check-address") lines=or(&it.address, "tax-check-withheld") />
        });
        let items = view! {
            {registered}
            <DescriptionItem label=text.say("tax-check-time") lines=vec![text.date_and_time(it.at)] />
            <DescriptionItem label=text.say("tax-check-proof") lines=or(&it.consultation_number, "tax-check-no-proof") />
        };
        view! { <DescriptionList>{items}</DescriptionList> }
    });
    let earlier = (all.len() > 1).then(|| {
        let verdict = |it: &Check| text.say(if it.is_valid { "tax-check-valid" } else { "tax-check-invalid" });
        let rows = all.iter().rev().skip(1).map(|it| entry(text, verdict(it), it.consultation_number.clone(), it.name.clone(), it.at));
        view! { <details class="fold"><summary><strong>{text.say("tax-check-earlier")}</strong></summary><ul class="rows">{rows.collect_view()}</ul></details> }
    });
    view! { <p>{number} " " {badge}</p>{latest}{earlier} }.into_server_view()
}
