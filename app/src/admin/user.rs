//! One user's page: why they can or cannot sign in, and what an admin can do about it.

use accounts::{
    self,
    access::Admin,
    admin::{
        diagnosis::{Diagnosis, Obstacle},
        manage::{self, Action},
        remainder::Remainder,
    },
    companies::withdrawal,
    login::factors::Factors,
};
use axum::{extract::Path, response::Response};
use domain::{Fields, Panel, UserKind};
use entity::{company::Status, user};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::Permission;
use strum::IntoEnumIterator;

use super::{consequences::Consequences, link, links, shell, shopify};
use crate::{
    form::{Done, FormBuilder, FormPost, Notice, NoticeBox, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui,
    ui::{Shell, buttons, event, section, table, two_lines, user_name},
    web,
    web::{Failure, Page, Visit, id},
};

pub async fn page(visit: Visit, Path(user_id): Path<String>) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let diagnosis = Diagnosis::of(visit.portal(), &admin, id(&user_id)?).await?;
    let user = &diagnosis.user;
    let revocation = shopify::pending_revocation(&visit, &admin, user.id).await?;
    let is_erased = user.erased_at.is_some();
    let (identity, may_manage) = (admin.identity()?, admin.holds(Permission::ManageUsers));
    let is_self = user.id == identity.user().id;
    let consequences = if may_manage {
        Some(Consequences {
            open_invitations: withdrawal::count_sent(visit.portal(), &admin, user.id).await?,
            remainder: Remainder::of(visit.portal(), &admin, user).await?,
        })
    } else {
        None
    };
    let query = serde_urlencoded::to_string([("email", user.handle())]).unwrap_or_default();
    let actions = [
        user.is_active().then(|| link(text, &format!("{}?{query}", links::NEW_PATH), "links-new")),
        (!is_erased)
            .then(|| link(text, &format!("{}/edit", paths::admin_user(user.id)), "users-edit")),
    ];
    let actions = actions.into_iter().flatten().filter(|_| may_manage).collect();
    let shell = Shell {
        context: Some(user.staff_role.map_or_else(
            || text.name("user-kind", user.kind),
            |role| text.name("staff-role", role),
        )),
        actions,
        ..shell(&visit, &admin).await?
    };
    Ok(visit.page().await?.panel(shell, &user_name(text, user), |page| {
        let (helping, ending): (Vec<_>, Vec<_>) =
            Action::iter().filter(|&action| admin.holds(action.permission()) && action.applies_to(user) && has_effect(action, &diagnosis) && !(is_self && action == Action::Erase)).partition(|action| !action.ends_access());
        let forms = |actions: Vec<Action>| buttons(actions.into_iter().map(|action| action_form(page, user, action, consequences.as_ref())));
        view! {
            {revocation.map(|notice| view! { <NoticeBox notice /> })}
            {section(text.say("user-sign-in"), None, (sign_in_obstacles(text, &diagnosis), user_details(text, &diagnosis), forms(helping)))}
            {(user.kind == UserKind::Company && !is_erased).then(|| companies(page, &admin, &diagnosis))}
            {super::staff::role_section(page, identity, user)}
            {user.source.as_ref().map(|it| source(text, it))}
            <h2>{text.say("user-attempts")}</h2>
            {event::audit_table(page, &diagnosis.attempts).view(text)}
            <h2>{text.say("user-mail")}</h2>
            {event::mail_table(text, &diagnosis.mail).view(text)}
            {(admin.holds(Permission::ExportPersonalData) && !is_erased).then(|| {
                let download = view! { <div class="buttons"><a class="button small" href=format!("{}/data.json", paths::admin_user(user.id)) download="">{text.say("data-download")}</a></div> };
                section(text.say("data-title"), Some(text.say("data-lead-staff")), download)
            })}
            {(may_manage && !is_erased).then(|| section(text.say("user-end"), Some(text.say("user-end-lead")), forms(ending)))}
        }
    }))
}

fn has_effect(action: Action, Diagnosis { user, factors, has_password, .. }: &Diagnosis) -> bool {
    match action {
        Action::RemovePassword => *has_password,
        Action::ResetFactors => user.has_authenticator || !factors.passkeys.is_empty(),
        _ => true,
    }
}

fn second_factors(
    text: &Catalogue,
    Factors { passkeys, recovery_codes }: &Factors,
) -> Option<String> {
    let app = recovery_codes.map(|_| text.say("user-factors-app"));
    let count = [("count", passkeys.len().into())];
    let passkeys = (!passkeys.is_empty()).then(|| text.say_with("user-factors-passkeys", count));
    app.into_iter().chain(passkeys).reduce(|one, other| format!("{one} · {other}"))
}

fn sign_in_obstacles(text: &Catalogue, diagnosis: &Diagnosis) -> AnyView {
    let say = |obstacle: Obstacle| {
        let (name, value) = match &obstacle {
            Obstacle::Locked { until }
            | Obstacle::PasswordLocked { until }
            | Obstacle::RecoveryLocked { until }
            | Obstacle::FactorLocked { until }
            | Obstacle::SendLimit { until } => ("until", text.date_and_time(*until)),
            Obstacle::MailDelayed { reason } => ("reason", reason.clone()),
            _ => ("page", diagnosis.user.kind.panel().login_page().to_owned()),
        };
        Notice::Warning(text.say_with(&format!("obstacle-{obstacle}"), [(name, value.into())]))
    };
    let mut notices: Vec<Notice> = diagnosis.obstacles().into_iter().map(say).collect();
    if notices.is_empty() {
        notices.push(Notice::Success(text.say("obstacle-none")));
    }
    notices
        .into_iter()
        .map(|notice| view! { <NoticeBox notice /> })
        .collect_view()
        .into_server_view()
}

fn user_details(
    text: &Catalogue,
    Diagnosis { user, limits, logins, has_password, factors, .. }: &Diagnosis,
) -> AnyView {
    let unset = || text.say("fact-not-set");
    let mobile_message = if user.login_mobile.is_some() {
        "user-mobile-confirmed"
    } else {
        "user-mobile-unconfirmed"
    };
    let items = [
        ("field-email", user.email.as_ref().map_or_else(unset, ToString::to_string)),
        (
            "field-mobile-number",
            user.mobile().map_or_else(unset, |number| {
                text.say_with(mobile_message, [("number", number.into())])
            }),
        ),
        ("column-status", text.name("user-status", accounts::queries::users::Status::of(user))),
        ("column-created", text.date(user.created_at)),
        (
            "field-password",
            text.say(if *has_password { "user-has-password" } else { "fact-not-set" }),
        ),
        ("user-factors", second_factors(text, factors).unwrap_or_else(unset)),
        ("user-logins", text.number(*logins)),
        ("user-wrong-codes", text.number(limits.wrong_codes.unsigned_abs())),
        ("user-codes-sent", text.number(limits.codes_this_hour.unsigned_abs())),
    ];
    let national_id =
        user.national_id.as_ref().map(|id| ("field-national-id", id.as_str().to_owned()));
    facts(items.into_iter().chain(national_id).map(|(label, value)| (text.say(label), value)))
}

fn source(text: &Catalogue, source: &user::Source) -> AnyView {
    let own = [(source.name.clone(), source.id.clone())].into_iter();
    let picture = source.avatar_url.clone().map(|url| (text.say("sources-avatar"), url));
    let metadata = source.metadata.iter().map(|(name, value)| {
        (name.clone(), value.as_str().map_or_else(|| value.to_string(), str::to_owned))
    });
    section(text.say("sources-of-user"), None, facts(own.chain(picture).chain(metadata)))
}

fn facts(items: impl Iterator<Item = (String, String)>) -> AnyView {
    ui::description_list(items.map(|(label, value)| (label, value.into_server_view())))
}

pub async fn personal_data(visit: Visit, Path(user_id): Path<String>) -> Result<Response, Failure> {
    let data =
        accounts::personal_data::of_user(visit.portal(), &visit.admin().await?, id(&user_id)?)
            .await?;
    Ok(web::download("personal-data.json", "application/json", format!("{data:#}")))
}

fn action_form(
    page: &Page,
    user: &user::Model,
    action: Action,
    consequences: Option<&Consequences>,
) -> AnyView {
    let id = |message_prefix: &str| format!("{message_prefix}-{action}").replace('_', "-");
    let form = page.form::<ActOnUser>(&id("user-do")).hidden("id", &user.id).hidden("act", &action);
    if action.ends_logins() {
        let question =
            page.text().say_with(&id("ask-user"), [("name", user.display_name().into())]);
        let details =
            consequences.filter(|_| action.ends_access()).map(|it| it.view(page.text(), action));
        form.confirm_button_with(
            shopify::with_effect_on_user(page, question, user, action),
            details,
            matches!(
                action,
                Action::Delete | Action::Erase | Action::RemovePassword | Action::ResetFactors
            ),
        )
    } else {
        form.button()
    }
}

fn companies(page: &Page, admin: &Admin, Diagnosis { user, companies, .. }: &Diagnosis) -> AnyView {
    let text = page.text();
    let rows = companies.iter().map(|(company, role)| {
        let base = Panel::Admin.company_page(&company.slug);
        let status = (company.status != Status::Active).then(|| text.name("company-status", company.status));
        let change = view! { <a class="button small" href=format!("{base}/team/{}", user.id)>{text.say("team-change")}</a> };
        let remove = FormBuilder::new(page, paths::REMOVE_MEMBER, text.say("button-remove")).hidden("company", &company.slug).hidden("id", &user.id);
        let question = text.say_with("ask-remove-member", [("name", user.display_name().into()), ("company", company.name.as_str().into())]);
        let changes = admin.holds(Permission::ManageTeam).then(|| [change.into_server_view(), remove.confirm_button(question)]);
        let view_as = ui::view_as_button(page, company, user);
        [two_lines(company.name.to_string(), status, Some(base)), text.name("role", role).into_server_view(), buttons(view_as.into_iter().chain(changes.into_iter().flatten()))]
    });
    let may_add = admin.holds(Permission::ManageCompanies);
    let add = user.email.as_ref().filter(|_| may_add).map(|email| {
        let form = page.form::<FindCompanyForUser>("user-choose-seat").hidden("email", email);
        form.text("company_name", "off", |input| input).view()
    });
    view! {
        <h2>{text.say("nav-companies")}</h2>
        {table(text, ["section-company", "field-role", "column-actions"], rows, "user-no-companies")}
        {may_add.then(|| section(text.say("user-add-company"), add.is_none().then(|| text.say("user-no-email")), add))}
    }
    .into_server_view()
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/user/act", input = FormPost)]
async fn act_on_user(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, user, action) =
            (visit.admin().await?, id(fields.get("id"))?, id::<Action>(fields.get("act"))?);
        manage::apply(visit.portal(), &admin, user, action).await?;
        Ok(Done::go_to(paths::admin_user(user))
            .with_notice(Notice::Success(visit.text().name("user-done", action))))
    })
    .await
}

/// Leads to that company's form for a new member, with the address filled in.
#[server(prefix = "/forms", endpoint = "signed-in/admin/user/find-company", input = FormPost)]
async fn find_company_for_user(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let company = accounts::queries::companies::find(
            visit.portal(),
            &visit.admin().await?,
            &fields.parse(),
        )
        .await?;
        let query =
            serde_urlencoded::to_string([("email", fields.get("email"))]).unwrap_or_default();
        Ok(Done::go_to(format!("{}/team/add?{query}", Panel::Admin.company_page(&company.slug))))
    })
    .await
}
