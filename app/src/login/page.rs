//! A panel's login page.

use accounts::{access::Identity, login::link::Dead};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{Fields, LoginAddress, Panel, ReturnPath};
use leptos::prelude::*;
use login_islands::{Login, LoginSetup, MethodUrls, Step};
use platform::{bot_check::Guarded, config::LoginMode};

use super::{
    actions::{RequestCode, ResendCode, RestartLogin, VerifyCode, VerifyPasskey, VerifyPassword},
    card,
    flow::Flow,
};
use crate::{
    bot_check,
    form::{Notice, token},
    paths::{self, AGAIN, HINT, SWITCH},
    web::{Failure, Page, Visit},
};

/// The login page with this address filled in. It shows even if another user is signed in.
pub async fn url_for(
    visit: &Visit,
    address: LoginAddress,
    panel: Panel,
    next: &str,
) -> platform::Result<String> {
    let switch = switch_for(visit, &address, panel).await?;
    visit.session().restart_login(Some(address)).await?;
    Ok(paths::login_url_with(panel, next, switch.as_slice()))
}

/// The query parameter that the login page needs if a user other than `address` is signed in.
pub(super) async fn switch_for(
    visit: &Visit,
    address: &LoginAddress,
    panel: Panel,
) -> platform::Result<Option<(&'static str, &'static str)>> {
    let signed_in = visit.identity_if_any().await?.filter(|it| it.user().kind.panel() == panel);
    let is_other = signed_in.is_some_and(|it| it.user().addresses().all(|own| own != *address));
    Ok(is_other.then_some((SWITCH, "1")))
}

pub async fn page(visit: Visit, panel: Panel) -> Result<Response, Failure> {
    let (query, text) = (visit.query(), visit.text().clone());
    let asked = Some(query.get("next")).filter(|it| !it.is_empty());
    let remembered = if visit.is_opened_directly() { "" } else { visit.return_target() };
    let next = paths::after_login(panel, asked.unwrap_or(remembered));
    let client = oidc::authorize::client_waiting_at(visit.portal(), &next).await?;
    if client.is_none() && asked.is_some() && next.starts_with(oidc::paths::RESUME) {
        // That page says why a sign-in would lead nowhere.
        return Ok(Redirect::to(&next).into_response());
    }
    let dead_link = query
        .get("link")
        .parse::<Dead>()
        .ok()
        .map(|dead| Notice::Warning(text.name("dead-link", dead)));
    let signed_in = visit.identity_if_any().await?.filter(|it| it.user().kind.panel() == panel);
    if signed_in.is_some() && !query.has(AGAIN) && !query.has(SWITCH) {
        if dead_link.is_some() {
            visit.session().change(|state| state.notice = dead_link).await?;
        }
        return Ok(Redirect::to(&next).into_response());
    }

    let mut page = visit.page().await?;
    page.bot_checked_form = bot_check::required(&visit, Guarded::Login).await?;
    let fields = query.clone().with("panel", panel.to_string()).with("next", &next);
    let (replaced, reauthenticating) =
        if query.has(SWITCH) { (signed_in, None) } else { (None, signed_in) };
    let mut setup = setup(&visit, &page, fields, reauthenticating.as_ref()).await?;
    let again = reauthenticating.map(|_| Notice::Warning(text.say("login-again")));
    let draft = visit.session().state().await?.draft;
    let has_just_registered = page.notice.is_some()
        && draft.is_some_and(|it| it.page == paths::REGISTRATION && it.user == page.user);
    setup.notice = dead_link.or(setup.notice).or(page.notice.take()).or(again);
    if client.as_ref().is_some_and(|it| it.admits_anyone) {
        let messages = &mut setup.messages.0;
        messages.insert("login-no-account".to_owned(), text.say("sso-anyone-business"));
        if visit.portal().settings().methods.of(panel).code {
            messages.insert("login-lead-company".to_owned(), text.say("sso-anyone-lead"));
        }
    }
    let client = client.map(|client| {
        let id = if client.admits_anyone { "sso-continue-anyone" } else { "sso-continue" };
        text.say_with(id, [("client", client.name.as_str().into())])
    });
    let mut response = page.public(&text.name("login-title", panel), None, |_| {
        let replaced = replaced.map(|it| text.say_with("notice-switch-account", [("email", it.user().handle().into())]));
        let correct = has_just_registered.then(|| view! { <a href=paths::REGISTRATION>{text.say("confirm-correct")}</a> });
        view! {
            {client.map(|text| view! { <p class="notice offer">{text}</p> })}
            {replaced.map(|text| view! { <p class="notice offer">{text}</p> })}
            {correct.map(|link| view! { <p class="notice offer">{text.say("confirm-mistake")} " " {link}</p> })}
            <Login setup />
        }
    });
    if asked.is_some() && next != panel.home() && !query.has(AGAIN) {
        visit.remember_return_target(&next, &mut response);
    }
    Ok(response)
}

/// The company panel's login for the home page, unless that is set to link to the login page.
pub async fn modal_setup(visit: &Visit, page: &Page) -> platform::Result<Option<LoginSetup>> {
    if visit.portal().config().navigation.login_mode == LoginMode::Page {
        return Ok(None);
    }
    let target = ReturnPath::parse(visit.return_target()).filter(|it| it.suits(Panel::Company));
    let next = target.as_ref().map_or("/", ReturnPath::as_str);
    setup(visit, page, Fields::default().with("next", next), None).await.map(Some)
}

/// `fields` has `panel` and `next`, and may have `method`, `by` and `again`.
async fn setup(
    visit: &Visit,
    page: &Page,
    fields: Fields,
    signed_in: Option<&Identity>,
) -> platform::Result<LoginSetup> {
    let (portal, flow) = (visit.portal(), Flow::new(visit.clone(), fields.clone()));
    let (methods, has_mobile) =
        (portal.settings().methods.of(flow.target.panel), portal.offers_mobile(flow.target.panel));
    let state = visit.session().state().await?;
    let hint = LoginAddress::parse(fields.get(HINT), portal.config().region()).ok();
    let suggested = signed_in.and_then(|it| it.user().address()).or(hint).or(state.suggested);
    let by_mobile = has_mobile
        && match fields.get("by") {
            "" => suggested.as_ref().is_some_and(LoginAddress::is_mobile),
            by => by == "mobile",
        };
    let (step, by_mobile, notice) = if methods.password
        && (fields.get("method") == "password" || !methods.by_mail() && !by_mobile)
    {
        (Step::Password, by_mobile, None)
    } else {
        flow.resume(by_mobile).await?
    };

    // Read again: if the flow had expired, `resume` has just stored its address.
    let suggested = suggested.or(visit.session().state().await?.suggested);
    let [mut request, mut password] =
        [page.form_init::<RequestCode>(), page.form_init::<VerifyPassword>()];
    for init in [&mut request, &mut password].into_iter().filter(|init| init.refusal.is_none()) {
        init.values = suggested.iter().map(|it| (it.field(), it.as_str())).collect();
        if signed_in.is_some() && state.remembered_until.is_some() {
            init.values.set("remember", "true");
        }
    }
    // If a mobile number is prefilled it is the default, so the e-mail link needs `by=email`.
    let by_email = suggested.filter(LoginAddress::is_mobile).map(|_| ("by", "email"));
    let pages = |method: Option<(&str, &str)>, [with_email, with_mobile]: [bool; 2]| {
        [(by_email, with_email), (Some(("by", "mobile")), with_mobile)].map(|(by, is_on)| {
            is_on.then(|| flow.target.login_page(&[method.as_slice(), by.as_slice()].concat()))
        })
    };
    Ok(LoginSetup {
        method_urls: MethodUrls {
            code: pages(None, [methods.by_mail(), has_mobile]),
            password: pages(
                Some(("method", "password")),
                [methods.password, methods.password && has_mobile],
            ),
            recovery: [false, true].map(|by_mobile| flow.target.recovery_page(by_mobile)),
        },
        messages: card::messages(page, &step, (!methods.code).then_some("link-only"), false),
        verify: page.form_init::<VerifyCode>(),
        resend: page.form_init::<ResendCode>(),
        form_token: token::generate(None),
        restart: page.form_init::<RestartLogin>(),
        passkey: portal
            .offers_passkeys(flow.target.panel)
            .then(|| page.form_init::<VerifyPasskey>()),
        asks_trust: false,
        panel: flow.target.panel,
        next: flow.target.next,
        step,
        by_mobile,
        notice,
        request,
        password,
    })
}
