//! An import that is running or has ended.

use axum::response::{IntoResponse, Response};
use domain::Fields;
use import::{Progress, Report, Subject, upload};
use leptos::prelude::*;

use super::{
    problems,
    steps::{self, Opened},
};
use crate::{
    form::{Done, FormPost, Notice, NoticeBox, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, section},
    web::{Failure, id},
};

pub(super) async fn running(opened: &Opened<'_>, progress: Progress) -> Result<Response, Failure> {
    let text = opened.visit.text();
    let label = text.say_with(
        "import-rows-done",
        [("done", progress.done.into()), ("total", progress.total.into())],
    );
    let page = opened.render(|page| {
        let bar = view! { <progress max="100" value=progress.percent() aria-label=label.clone()></progress> };
        let cancel = page.form::<CancelImport>("import-cancel").hidden("id", &opened.upload.id).button();
        let content = view! { {bar}<p class="muted">{text.say("import-running-lead")}</p>{buttons([cancel])} };
        section(text.say("import-running"), Some(label), content)
    });
    // A small import ends at once. During a large one, there must be time to reach the button.
    let seconds = if progress.done == 0 { "1" } else { "3" };
    Ok(([("refresh", seconds)], page.await?).into_response())
}

pub(super) async fn ended(opened: &Opened<'_>, report: &Report) -> Result<Response, Failure> {
    let (text, subject) = (opened.visit.text(), opened.subject());
    opened.render(|page| {
        let (figures, problems) = (problems::figures(opened, report), problems::view(opened, report));
        if report.is_clean() {
            let (href, label) = match subject {
                Subject::Users => ("/admin/users", "import-see-users"),
                Subject::Companies => ("/admin/companies", "import-see-companies"),
            };
            let is_silent = report.counts.mails == 0 && report.counts.new_memberships > 0;
            let welcome = is_silent.then(|| view! { <a class="button primary" href="/admin/welcomes/new?group=imported">{text.say("welcomes-new")}</a> });
            let onward = view! { <div class="import-links">{welcome}<a href=href>{text.say(label)}</a></div> };
            let lead = is_silent.then(|| text.say("import-nobody-told"));
            return (section(text.say("import-done"), lead, (figures, onward)), problems).into_server_view();
        }
        let said = report.stopped.map_or_else(|| report.refusal(text), |it| it.explain(text));
        let resume = report.stopped.map(|_| opened.option(page, "import-resume", "resume").large_button());
        let onward = view! { <div class="import-links">{resume}<a href=steps::start_path(subject)>{text.say("import-again")}</a></div> };
        let notice = view! { <NoticeBox notice=Notice::Warning(said) /> };
        (notice, section(text.say("import-so-far"), None, (figures, onward)), problems).into_server_view()
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/cancel", input = FormPost)]
async fn cancel_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        upload::cancel(visit.portal(), &admin, id).await?;
        steps::show(&visit, &admin, id).await
    })
    .await
}
