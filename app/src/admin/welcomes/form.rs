//! Writing a welcome, and choosing whom it goes to.

use accounts::access::Admin;
use axum::{
    extract::Path,
    response::{IntoResponse, Redirect, Response},
};
use domain::{Fields, Role};
use entity::welcome::{Group, Model, State};
use leptos::prelude::*;
use platform::Permission;
use strum::IntoEnumIterator;
use welcome::{drafts, queries, wording::PLACEHOLDERS};

use super::path;
use crate::{
    admin::{list::cell, rep_choices, shell},
    form::{Choice, Done, FormPost, Refusal, act},
    ui::section,
    web::{Failure, Visit, id},
};

pub(super) async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::SendWelcomes).await?, visit.text());
    // The placeholders are passed in, because braces mean something else in a message file.
    let suggested = |id| {
        let names = PLACEHOLDERS.map(|name| (name, format!("{{{name}}}").into()));
        let said = text.say_with(
            id,
            names.into_iter().chain([("brand", visit.portal().brand().name.clone().into())]),
        );
        said.replace(['\u{2068}', '\u{2069}'], "")
    };
    let values = Fields::default()
        .with("subject", suggested("welcomes-suggested-subject"))
        .with("body", suggested("welcomes-suggested-body"))
        .with("per_hour", drafts::USUAL_PER_HOUR.to_string())
        .with("group", visit.query().get("group"));
    render(&visit, &admin, None, values).await
}

pub(super) async fn edit(visit: Visit, Path(welcome): Path<String>) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let welcome = queries::find(visit.portal(), &admin, id(&welcome)?).await?;
    if !matches!(welcome.state, State::Draft | State::Paused) {
        return Ok(Redirect::to(&path(welcome.id)).into_response());
    }
    let audience = &welcome.audience;
    let values = Fields::default()
        .with("subject", welcome.subject.as_str())
        .with("body", &welcome.body)
        .with("per_hour", welcome.per_hour.to_string())
        .with("group", audience.group.to_string())
        .with("company", &audience.company)
        .with("tag", &audience.tag)
        .with("rep", cell(audience.rep))
        .with("role", cell(audience.role))
        .with("include_welcomed", audience.include_welcomed.to_string());
    render(&visit, &admin, Some(&welcome), values).await
}

async fn render(
    visit: &Visit,
    admin: &Admin,
    stored: Option<&Model>,
    values: Fields,
) -> Result<Response, Failure> {
    let (text, staff) = (visit.text(), accounts::staff::colleagues(visit.portal(), admin).await?);
    let title = text.say(if stored.is_some() { "welcomes-edit" } else { "welcomes-new" });
    Ok(visit.page().await?.panel(shell(visit, admin).await?, &title, |page| {
        let mut form = page.form::<SaveWelcome>("welcomes-save").values(values);
        if let Some(stored) = stored {
            form = form.hidden("id", &stored.id).version(&drafts::version(stored));
        }
        let names = PLACEHOLDERS.map(|it| format!("{{{it}}}")).join(" ");
        let (subject, per_hour) = (
            form.input("subject", "off"),
            form.input("per_hour", "off").hint(text.say("welcomes-pace-hint")),
        );
        form = form.labelled(subject, 1).text_area(
            "body",
            10,
            Some(text.say_with("welcomes-body-hint", [("names", names.into())])),
        );
        if stored.is_none_or(|it| it.state == State::Draft && it.audience.reminds.is_none()) {
            let any = |choices: Vec<Choice>| {
                [Choice(String::new(), text.say("filter-any"))].into_iter().chain(choices).collect()
            };
            let groups = Group::iter()
                .map(|it| Choice(it.to_string(), text.name("welcomes-group", it)))
                .collect();
            let roles =
                Role::iter().map(|it| Choice(it.to_string(), text.name("role", it))).collect();
            let reps = rep_choices(&staff, stored.and_then(|it| it.audience.rep));
            let is_filtered =
                stored.is_some_and(|it| !super::detail::filters(text, it, &staff).is_empty());
            let [group, company, tag, rep, role] =
                ["group", "company", "tag", "rep", "role"].map(|it| form.input(it, "off"));
            form =
                form.pick(group, groups).fold(text.say("welcomes-narrow"), is_filtered, |form| {
                    form.labelled(company.optional().hint(text.say("welcomes-company-hint")), 1)
                        .labelled(tag.optional(), 1)
                        .pick(rep, any(reps))
                        .pick(role, any(roles))
                        .switch(
                            "include_welcomed",
                            text.say("welcomes-include-welcomed"),
                            None,
                            false,
                        )
                });
        }
        section(
            text.say("welcomes-mail"),
            Some(text.say("welcomes-form-lead")),
            form.labelled(per_hour, 1).view(),
        )
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/welcome/save", input = FormPost)]
async fn save_welcome(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (portal, admin, input) = (visit.portal(), visit.admin().await?, fields.parse());
        let (saved, notice) = match fields.get("id") {
            "" => (drafts::create(portal, &admin, &input).await?, "welcomes-drafted"),
            own => {
                drafts::change(portal, &admin, id(own)?, &input).await?;
                (id(own)?, "notice-saved")
            }
        };
        Ok(Done::go_to(path(saved)).with_notice(visit.success(notice)))
    })
    .await
}
