//! One welcome: how it reads, whom it goes to, and what became of each mail.

use std::time::Duration;

use axum::{extract::Path, response::Response};
use domain::{Fields, PostedVersion};
use entity::{
    user,
    welcome::{Model, State},
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::listing;
use welcome::{
    REFUSALS_IN_A_ROW, drafts,
    queries::{self, Person, Status},
    sending,
    wording::Filled,
};

use super::{PATH, badge, path};
use crate::{
    admin::shell,
    form::{Done, FormBuilder, FormPost, Notice, NoticeBox, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{Shell, buttons, date_and_time, description_list, pager, person, section, table},
    web::{Failure, Page, Visit, id},
};

struct Counts(Vec<(Status, u64)>);

impl Counts {
    fn of(&self, status: Status) -> u64 {
        self.0.iter().find(|it| it.0 == status).map_or(0, |it| it.1)
    }
}

pub(super) async fn page(visit: Visit, Path(welcome): Path<String>) -> Result<Response, Failure> {
    let (portal, admin, text) = (visit.portal(), visit.admin().await?, visit.text());
    let welcome = queries::find(portal, &admin, id(&welcome)?).await?;
    let counts = Counts(queries::counts(portal, &admin, &welcome).await?);
    let first = counts.0.iter().find(|(_, count)| *count > 0).map_or(Status::Waiting, |it| it.0);
    let status = visit.query().get("status").parse().unwrap_or(first);
    let people = queries::people(portal, &admin, &welcome, status, visit.page_number()).await?;
    let (example, staff) = (
        queries::example(portal, &admin, &welcome).await?,
        accounts::staff::colleagues(portal, &admin).await?,
    );
    let shell = Shell { context: Some(text.say("welcomes-title")), ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, welcome.subject.as_str(), |page| {
        let warnings = [
            (counts.of(Status::Failed) > 0).then_some("welcomes-some-failed"),
            (counts.of(Status::Bounced) >= REFUSALS_IN_A_ROW).then_some("welcomes-many-bounced"),
        ];
        let warning =
            warnings.into_iter().flatten().next().filter(|_| welcome.state == State::Paused);
        let warning =
            warning.map(|it| view! { <NoticeBox notice=Notice::Warning(text.say(it)) /> });
        let summary = (summary(text, &welcome, &counts, &staff), actions(page, &welcome, &counts));
        let sending = section(text.say("welcomes-sending"), None, summary);
        let mail = mail(page, &welcome, example);
        // A draft is read and tried before it is sent.
        let cards = if welcome.state == State::Draft { (mail, sending) } else { (sending, mail) };
        (warning, cards, recipients(page, &welcome, &counts, (status, &people), &visit.query()))
    }))
}

/// What narrows the audience, each with its label.
pub(super) fn filters(
    text: &Catalogue,
    Model { audience, .. }: &Model,
    staff: &[user::Model],
) -> Vec<String> {
    let rep = audience.rep.map(|id| {
        staff
            .iter()
            .find(|it| it.id == id)
            .map_or_else(|| "–".to_owned(), user::Model::display_name)
    });
    let filters = [
        ("field-company", audience.company.clone()),
        ("field-tag", audience.tag.clone()),
        ("field-rep", rep.unwrap_or_default()),
        ("field-role", audience.role.map(|it| text.name("role", it)).unwrap_or_default()),
    ];
    let set = filters.into_iter().filter(|(_, value)| !value.is_empty());
    let set = set.map(|(label, value)| format!("{}: {value}", text.say(label)));
    set.chain(audience.include_welcomed.then(|| text.say("welcomes-include-welcomed"))).collect()
}

fn summary(text: &Catalogue, welcome: &Model, counts: &Counts, staff: &[user::Model]) -> AnyView {
    let audience = if let Some(earlier) = welcome.audience.reminds {
        view! { <a href=path(earlier)>{text.say("welcomes-reminded")}</a> }.into_server_view()
    } else {
        let lines = [text.name("welcomes-group", welcome.audience.group)]
            .into_iter()
            .chain(filters(text, welcome, staff));
        lines.map(|line| view! { <div>{line}</div> }).collect_view().into_server_view()
    };
    let per_hour = u64::from(welcome.per_hour.unsigned_abs().max(1));
    let left = Duration::from_mins((counts.of(Status::Waiting) * 60).div_ceil(per_hour));
    let pace = text.say_with("welcomes-pace", [("rate", per_hour.into())]);
    let items = [
        Some(("column-status", badge(text, welcome.state))),
        Some(("field-group", audience)),
        Some(("field-per-hour", pace.into_server_view())),
        (!left.is_zero()).then(|| ("welcomes-time-left", text.duration(left).into_server_view())),
    ];
    description_list(items.into_iter().flatten().map(|(label, value)| (text.say(label), value)))
}

fn actions(page: &Page, welcome: &Model, counts: &Counts) -> AnyView {
    let (text, button) =
        (page.text(), |form: FormBuilder<'_>| form.hidden("id", &welcome.id).large_button());
    let start = |label| {
        page.form::<StartWelcome>(label)
            .hidden("id", &welcome.id)
            .hidden("seen", &drafts::version(welcome))
    };
    let (waiting, failed) = (counts.of(Status::Waiting), counts.of(Status::Failed));
    let remind = || {
        (counts.of(Status::Sent) > 0).then(|| button(page.form::<RemindWelcome>("welcomes-remind")))
    };
    let all = match welcome.state {
        State::Draft => [
            Some(if waiting == 0 {
                view! { <p class="muted">{text.say("rule-no-recipients")}</p> }.into_server_view()
            } else {
                let question = text.say_with("welcomes-ask-start", [("count", waiting.into())]);
                let start = start("welcomes-start").ask_button(question);
                view! { <div class="welcome-start">{start}</div> }.into_server_view()
            }),
            Some(
                page.form::<DeleteWelcome>("button-delete")
                    .hidden("id", &welcome.id)
                    .confirm_button(text.say("welcomes-ask-delete")),
            ),
        ],
        State::Sending => [
            Some(button(page.form::<PauseWelcome>("welcomes-pause"))),
            Some(
                view! { <a href=page.address()>{text.say("welcomes-refresh")}</a> }
                    .into_server_view(),
            ),
        ],
        State::Paused => [Some(start("welcomes-resume").large_button()), remind()],
        State::Finished => [remind(), (failed > 0).then(|| start("welcomes-retry").large_button())],
    };
    buttons(all.into_iter().flatten())
}

fn mail(page: &Page, welcome: &Model, Filled { subject, body }: Filled) -> AnyView {
    let text = page.text();
    let edit = matches!(welcome.state, State::Draft | State::Paused).then(|| {
        view! { <a class="button small" href=format!("{}/edit", path(welcome.id))>{text.say("button-edit")}</a> }.into_server_view()
    });
    let trial = page.form::<TestWelcome>("welcomes-test").hidden("id", &welcome.id).button();
    let is_filled = subject != welcome.subject.as_str() || body != welcome.body;
    let content = view! {
        <div class="welcome-text"><strong dir="auto">{subject}</strong><p dir="auto">{body}</p></div>
        <p class="muted">{text.say("welcomes-button-follows")}</p>
        {buttons(edit.into_iter().chain([trial]))}
    };
    section(text.say("welcomes-mail"), is_filled.then(|| text.say("welcomes-example")), content)
}

fn recipients(
    page: &Page,
    welcome: &Model,
    counts: &Counts,
    (shown, people): (Status, &listing::Page<Person>),
    query: &Fields,
) -> AnyView {
    let text = page.text();
    let offered = counts
        .0
        .iter()
        .filter(|(status, _)| welcome.state != State::Draft || *status == Status::Waiting);
    let tabs = offered.map(|&(status, count)| {
        let href = paths::with_query(&path(welcome.id), &[("status", &status.to_string())]) + "#recipients";
        view! { <li><a href=href aria-current=(status == shown).then_some("page")>{text.name("welcomes-status", status)} " " <span class="count">{text.number(count)}</span></a></li> }
    });
    let query = query.clone().with("status", shown.to_string());
    view! {
        <h2 id="recipients">{text.say("welcomes-recipients")}</h2>
        <nav class="tabs" aria-labelledby="recipients"><ul>{tabs.collect_view()}</ul></nav>
        {people_table(page, shown, &people.rows)}
        {pager(text, &query, people)}
    }
    .into_server_view()
}

fn people_table(page: &Page, status: Status, people: &[Person]) -> AnyView {
    let (text, people, empty) = (page.text(), people.iter(), "welcomes-nobody");
    let who = |it: &Person| person(page, &it.user, Some(paths::admin_user(it.user.id)));
    let when =
        |it: &Person| it.delivery.as_ref().map(|it| date_and_time(text, it.at)).into_server_view();
    let why =
        |it: &Person| it.delivery.as_ref().and_then(|it| it.reason.clone()).into_server_view();
    match status {
        Status::Waiting => table(text, ["column-person"], people.map(|it| [who(it)]), empty),
        Status::Sent | Status::SignedIn => {
            let rows = people.map(|it| [who(it), when(it)]);
            table(text, ["column-person", "welcomes-mailed-at"], rows, empty)
        }
        Status::Bounced | Status::Failed => {
            let rows = people.map(|it| [who(it), when(it), why(it)]);
            table(text, ["column-person", "column-time", "column-cause"], rows, empty)
        }
    }
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/test", input = FormPost)]
async fn test_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let id = id(fields.get("id"))?;
        let email = sending::send_test(visit.portal(), &visit.admin().await?, id).await?;
        Ok(Done::go_to(path(id))
            .with_notice(visit.success_with_email("welcomes-test-queued", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/start", input = FormPost)]
async fn start_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (id, seen) =
            (id(fields.get("id"))?, PostedVersion(Some(fields.get("seen").to_owned())));
        sending::start(visit.portal(), &visit.admin().await?, id, &seen).await?;
        Ok(Done::go_to(path(id)).with_notice(visit.success("welcomes-started")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/pause", input = FormPost)]
async fn pause_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let id = id(fields.get("id"))?;
        sending::pause(visit.portal(), &visit.admin().await?, id).await?;
        Ok(Done::go_to(path(id)).with_notice(visit.success("welcomes-paused")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/remind", input = FormPost)]
async fn remind_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let reminder =
            drafts::draft_reminder(visit.portal(), &visit.admin().await?, id(fields.get("id"))?)
                .await?;
        Ok(Done::go_to(format!("{}/edit", path(reminder))))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/delete", input = FormPost)]
async fn delete_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        drafts::delete(visit.portal(), &visit.admin().await?, id(fields.get("id"))?).await?;
        Ok(Done::go_to(PATH.to_owned()).with_notice(visit.success("welcomes-deleted")))
    })
    .await
}
