//! What an import would do, and confirming it.

use axum::response::Response;
use domain::{Fields, Panel};
use i18n::Catalogue;
use import::{
    Counts, Difference, Doubt, Report, Subject, Unconfirmed,
    upload::{self, Confirmation},
};
use leptos::prelude::*;

use super::{
    problems,
    steps::{self, Opened, Step},
};
use crate::{
    form::{Choice, Done, FormPost, Notice, NoticeBox, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, no_wrap, section, table, two_lines},
    web::{Failure, Page, id},
};

const VOUCH_PREFIX: &str = "vouch.";
const FROM_SHOPIFY: &str = "all_from_shopify";

pub(super) async fn page(opened: &Opened<'_>, report: &Report) -> Result<Response, Failure> {
    let text = opened.visit.text();
    opened
        .render(|page| {
            let problems = problems::view(opened, report);
            let ways_back = opened.ways_back(report, Step::Preview);
            if !report.is_ready() {
                let refusal = view! { <NoticeBox notice=refusal(text, report) /> };
                return (refusal, remedies(opened, page, report), problems, ways_back)
                    .into_server_view();
            }
            let is_idle = report.counts == Counts::default();
            let lead =
                text.say(if is_idle { "import-nothing-to-do" } else { "import-preview-lead" });
            let unskip = (report.rows_skipped > 0)
                .then(|| buttons([opened.option(page, "import-unskip", "unskip").button()]));
            let summary =
                (problems::notes(report), problems::figures(opened, report), unskip, ways_back);
            (
                section(text.say("import-preview"), Some(lead), summary),
                problems,
                matches(opened, page, report),
                differences(opened, page, report),
                sample(text, report),
                (!is_idle).then(|| confirm(opened, page, report)),
            )
                .into_server_view()
        })
        .await
}

fn refusal(text: &Catalogue, report: &Report) -> Notice {
    if report.fault_count == 0 {
        return Notice::Warning(text.say("import-questions-open"));
    }
    // The companies to confirm are not shown until the faults are gone.
    let shown = Report { unconfirmed: Vec::new(), unlisted_matches: 0, ..report.clone() };
    Notice::Danger(shown.refusal(text))
}

/// A value from the file or the portal, which keeps its own direction of writing.
fn value(text: &Catalogue, value: String) -> AnyView {
    if value.is_empty() {
        return view! { <span class="muted">{text.say("fact-not-set")}</span> }.into_server_view();
    }
    view! { <bdi>{value}</bdi> }.into_server_view()
}

/// What can be done about the faults without mending the file.
fn remedies(opened: &Opened<'_>, page: &Page, report: &Report) -> AnyView {
    let (text, faults) = (page.text(), || report.problems.iter().filter(|it| it.is_fault));
    let answer = report.open_questions().next().map(|_| {
        view! { <a class="button primary" href=opened.step_path("questions")>{text.say("import-answer-questions")}</a> }.into_server_view()
    });
    let create = faults()
        .any(|it| it.needs_creating)
        .then(|| opened.option(page, "import-option-create-companies", "create").button());
    let label = if opened.subject() == Subject::Users {
        "import-skip-rows"
    } else {
        "import-skip-companies"
    };
    let skip = (faults().next().is_some() && !opened.upload.options.skip_bad_rows)
        .then(|| opened.option(page, label, "skip").button());
    view! { <div class="block">{buttons([answer, create, skip].into_iter().flatten())}</div> }
        .into_server_view()
}

/// The existing companies that have a name from the file.
fn matches(opened: &Opened<'_>, page: &Page, report: &Report) -> Option<AnyView> {
    let (text, options) = (page.text(), &opened.upload.options);
    if report.unconfirmed.is_empty() && options.separate_companies.is_empty() {
        return None;
    }
    let row = |company: &Unconfirmed| {
        let team = format!("{}/team", Panel::Admin.company_page(&company.slug));
        let origin = match company.doubt {
            Doubt::SelfRegistered => "import-doubt-self-registered",
            Doubt::FromShopify => "import-doubt-from-shopify",
            Doubt::Elsewhere => "import-doubt-elsewhere",
        };
        let separate =
            opened.option(page, "import-separate", "separate").hidden("company", &company.name);
        let [stored, in_file] = company.addresses.clone().map(|it| value(text, it));
        let separate = (opened.subject() == Subject::Companies).then(|| separate.button());
        [
            two_lines(company.name.clone(), Some(text.say(origin)), Some(team)),
            stored,
            in_file,
            separate.into_server_view(),
        ]
    };
    let separated = options.separate_companies.iter().map(|name| {
        let undo = opened.option(page, "import-rejoin", "rejoin").hidden("company", name).button();
        [
            two_lines(name.clone(), Some(text.say("import-separated")), None),
            ().into_server_view(),
            ().into_server_view(),
            undo,
        ]
    });
    let columns = ["section-company", "import-in-portal", "import-in-file", "column-actions"];
    let table =
        table(text, columns, separated.chain(report.unconfirmed.iter().map(row)), "list-empty");
    let is_risky = report.unconfirmed.iter().any(|it| it.doubt == Doubt::SelfRegistered);
    let warning = is_risky
        .then(|| view! { <NoticeBox notice=Notice::Warning(text.say("import-unconfirmed")) /> });
    let more = (report.unlisted_matches > 0).then(|| view! { <p class="muted">{text.say_with("import-more", [("count", report.unlisted_matches.into())])}</p> });
    Some(section(
        text.say("import-matches"),
        Some(text.say("import-matches-lead")),
        (warning, scrolling(text, "import-matches", table), more),
    ))
}

fn differences(opened: &Opened<'_>, page: &Page, report: &Report) -> Option<AnyView> {
    let text = page.text();
    let row = |difference: &Difference| {
        let Difference { record, field, stored, in_file, is_replaced } = difference.clone();
        let result = text.say(if is_replaced { "import-replaced" } else { "import-kept" });
        [
            two_lines(record, Some(field), None),
            value(text, stored),
            value(text, in_file),
            no_wrap(result),
        ]
    };
    let columns = ["column-about", "import-in-portal", "import-in-file", "column-result"];
    let table = table(text, columns, report.differences.iter().map(row), "list-empty");
    let toggle = match opened.upload.options.update {
        _ if opened.subject() == Subject::Users => None,
        true => Some(opened.option(page, "import-keep-values", "keep").button()),
        false => (report.values_kept + report.roles_kept > 0)
            .then(|| opened.option(page, "import-option-update", "update").button()),
    };
    let kept = (report.values_kept > 0).then(|| {
        let kept = text.say_with("import-some-kept", [("count", report.values_kept.into())]);
        view! { <NoticeBox notice=Notice::Warning(kept) /> }
    });
    let table = scrolling(text, "import-differences", table);
    let content = (kept, table, toggle.map(|it| buttons([it])));
    (!report.differences.is_empty()).then(|| {
        section(text.say("import-differences"), Some(text.say("import-differences-lead")), content)
    })
}

/// Keeps a long table from pushing the button that imports out of reach. `label` is a message id.
fn scrolling(text: &Catalogue, label: &str, table: AnyView) -> AnyView {
    view! { <div class="long-table" role="region" tabindex="0" aria-label=text.say(label)>{table}</div> }.into_server_view()
}

fn sample(text: &Catalogue, report: &Report) -> Option<AnyView> {
    let table = if report.sample_companies.is_empty() {
        let rows = report.sample.iter().cloned().map(|[email, name, company, role]| {
            [value(text, email), value(text, name), value(text, company), no_wrap(role)]
        });
        table(
            text,
            ["field-email", "column-person", "section-company", "field-role"],
            rows,
            "list-empty",
        )
    } else {
        let rows = report.sample_companies.iter().cloned().map(
            |[name, number, address, terms, contacts]| {
                [
                    two_lines(name, Some(number).filter(|it| !it.is_empty()), None),
                    value(text, address),
                    value(text, terms),
                    value(text, contacts),
                ]
            },
        );
        table(
            text,
            ["section-company", "column-address", "section-terms", "column-members"],
            rows,
            "list-empty",
        )
    };
    (report.sample.len() + report.sample_companies.len() > 0).then(|| {
        view! { <h2>{text.say("import-first-rows")}</h2><div class="block">{table}</div> }
            .into_server_view()
    })
}

fn confirm(opened: &Opened<'_>, page: &Page, report: &Report) -> AnyView {
    let (text, options) = (page.text(), &opened.upload.options);
    let mut form = page
        .form::<ConfirmImport>("import-confirm")
        .hidden("id", &opened.upload.id)
        .hidden("previewed", &upload::version(options));
    let (from_shopify, others): (Vec<_>, Vec<_>) =
        report.unconfirmed.iter().partition(|it| it.doubt == Doubt::FromShopify);
    let count = from_shopify.len() + report.unlisted_matches;
    let all = (count > 0).then(|| {
        Choice(
            FROM_SHOPIFY.to_owned(),
            text.say_with("import-all-from-shopify", [("count", count.into())]),
        )
    });
    let choices: Vec<_> = all
        .into_iter()
        .chain(
            others.iter().map(|it| Choice(format!("{VOUCH_PREFIX}{}", it.slug), it.name.clone())),
        )
        .collect();
    if !choices.is_empty() {
        form = form.checkboxes("vouch", choices);
    }
    let mails = text.say_with("import-will-mail", [("count", report.counts.mails.into())]);
    section(text.say("import-ready"), Some(mails), form.view())
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/confirm", input = FormPost)]
async fn confirm_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        let confirmation = Confirmation {
            version: fields.has("previewed").then(|| fields.get("previewed").to_owned()),
            vouched_for: fields.ticked(VOUCH_PREFIX).collect(),
            all_from_shopify: !fields.get(FROM_SHOPIFY).is_empty(),
        };
        upload::confirm(visit.portal(), &admin, id, &confirmation).await?;
        steps::show(&visit, &admin, id).await
    })
    .await
}
