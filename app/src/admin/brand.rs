//! The merchant's name and look: edit a draft, see it, publish it.

use axum::{
    extract::{DefaultBodyLimit, Multipart, multipart::MultipartRejection},
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use back_office::brand;
use domain::Fields;
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{
    Error, Permission,
    brand::{Brand, Design, MAX_LOGO_BYTES},
    version::VERSION_FIELD,
};

use super::{Section, import::read_file, shell};
use crate::{
    form::{
        Done, FormPost, FormState, Hidden, Input, Notice, Refusal, TOKEN_FIELD, TextField, act,
        token, version_to_post,
    },
    server_view::IntoServerView,
    ui::{self, Icon, buttons, section},
    web::{Failure, Flash, Page, Route, Visit, route},
};

pub const PATH: &str = "/admin/brand";
pub const LOGO_PATH: &str = "/admin/brand/logo";
pub const STYLE_PATH: &str = "/admin/brand/style.css";
/// The fields, the file and every button except Discard belong to this one form, wherever they are
/// on the page, so that no button loses what was entered.
const FORM_ID: &str = "brand-form";
/// The field that says which button was pressed.
const INTENT: &str = "intent";
/// The name of each text field, and the message id of its hint.
const DETAILS: [(&str, Option<&str>); 6] = [
    ("brand_name", Some("branding-name-hint")),
    ("accent", Some("branding-accent-hint")),
    ("support", Some("branding-support-hint")),
    ("terms_url", None),
    ("privacy_url", None),
    ("imprint_url", None),
];
/// Larger than any valid value of these fields.
const MAX_DETAIL_BYTES: usize = 8 * 1024;

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "branding-title",
    icon: Icon::Drop,
    permission: Permission::EditBrand,
    routes,
};

fn routes() -> Vec<Route> {
    vec![
        route(PATH, get(page)),
        route(STYLE_PATH, get(style)),
        route(LOGO_PATH, get(logo).post(upload).layer(DefaultBodyLimit::disable())),
    ]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let (draft, is_unpublished) = brand::draft(visit.portal(), &admin).await?;
    let shell = shell(&visit, &admin).await?;
    Ok(visit.page().await?.panel(shell, &text.say("branding-title"), |page| {
        let actions = is_unpublished.then(|| {
            page.claim_primary_button();
            buttons([submit(text.say("branding-publish"), "publish", "button small primary"), page.form::<DiscardBrand>("branding-discard").button()])
        });
        let state = text.say(if is_unpublished { "branding-is-draft" } else { "branding-is-live" });
        view! {
            <link rel="stylesheet" href=STYLE_PATH />
            // Enter presses a form's first button, which must not be Publish.
            <button type="submit" form=FORM_ID hidden></button>
            {section(text.say("branding-preview"), Some(state), (preview(text, &draft), actions))}
            {section(text.say("branding-details"), Some(text.say("branding-details-lead")), details(page, &draft.design))}
            {section(text.say("branding-logo"), None, logo_form(page, &draft.design))}
        }
    }))
}

fn submit(label: String, intent: &'static str, class: &'static str) -> AnyView {
    view! { <button type="submit" form=FORM_ID name=INTENT value=intent class=class>{label}</button> }.into_server_view()
}

fn details(page: &Page, design: &Design) -> AnyView {
    let text = page.text();
    let values = [
        ("brand_name", design.name.as_ref().map(ToString::to_string)),
        ("accent", design.accent.map(|it| it.to_string())),
        ("support", design.support.as_ref().map(ToString::to_string)),
        ("terms_url", design.terms_url.clone()),
        ("privacy_url", design.privacy_url.clone()),
        ("imprint_url", design.imprint_url.clone()),
    ];
    let values = values.into_iter().map(|(name, value)| (name, value.unwrap_or_default()));
    let init = page.form_init_for(LOGO_PATH, &[], values.collect());
    let version =
        version_to_post(&init, Some(brand::version(design).to_string())).unwrap_or_default();
    let form = FormState::new(init, StoredValue::new(page.messages(&[])));
    let fields = DETAILS.map(|(name, hint)| {
        let input = Input::new(name, text.name("field", name), "off").optional();
        let input = Input { hint: hint.map(|id| text.say(id)), ..input };
        view! { <TextField form input /> }
    });
    view! {
        <form id=FORM_ID class="form" method="post" action=LOGO_PATH enctype="multipart/form-data">
            <Hidden name=VERSION_FIELD value=version />
            <Hidden name=TOKEN_FIELD value=token::generate(page.user) />
            {fields.collect_view()}
            {submit(text.say("branding-update"), "preview", if page.claim_primary_button() { "button primary" } else { "button" })}
        </form>
    }
    .into_server_view()
}

fn logo_form(page: &Page, design: &Design) -> AnyView {
    let text = page.text();
    let hint = text.say_with("branding-logo-hint", [("kilobytes", (MAX_LOGO_BYTES / 1024).into())]);
    let remove = (design.logo.as_ref())
        .map(|_| buttons([submit(text.say("branding-remove-logo"), "remove", "button small")]));
    view! {
        <div class="form">
            <div class="field">
                <label for="logo">{text.say("field-logo")}</label>
                <input id="logo" name="logo" type="file" form=FORM_ID accept="image/*" aria-describedby="logo-help" />
                <p class="help" id="logo-help">{hint}</p>
            </div>
            {submit(text.say("branding-upload"), "upload", "button")}
        </div>
        {remove}
    }
    .into_server_view()
}

fn preview(text: &Catalogue, draft: &Brand) -> AnyView {
    let sample = |class: &'static str, label: &str, mark: AnyView, content: AnyView| {
        view! {
            <figure>
                <figcaption>{text.say(label)}</figcaption>
                <div class=class>
                    <div class="brand">{mark}</div>
                    {content}
                    {ui::brand::links(text, draft)}
                </div>
            </figure>
        }
    };
    let login = || {
        view! {
            <strong>{text.say("login-title-company")}</strong>
            <span class="button primary">{text.say("login-send")}</span>
            <span class="accented">{text.say("login-register")}</span>
        }
        .into_server_view()
    };
    let heading =
        text.say_with("letter-login-code-heading", [("brand", draft.name.as_str().into())]);
    let mail =
        view! { <strong>{heading}</strong><span class="sample-code" dir="ltr">"123456"</span> }
            .into_server_view();
    let mark = || ui::brand::mark(draft, LOGO_PATH);
    let mail_mark = match &draft.design.logo {
        Some(logo) if logo.suits_mail() => mark(),
        _ => view! { <span class="brand-name">{draft.name.clone()}</span> }.into_server_view(),
    };
    view! {
        <div class="previews">
            {sample("preview light", "branding-light", mark(), login())}
            {sample("preview dark", "branding-dark", mark(), login())}
            {sample("preview light", "branding-mail", mail_mark, mail)}
        </div>
    }
    .into_server_view()
}

async fn style(visit: Visit) -> Result<Response, Failure> {
    let (draft, _) = brand::draft(visit.portal(), &visit.admin().await?).await?;
    Ok(crate::brand::css(draft.accent(), ".preview").into_response())
}

async fn logo(visit: Visit) -> Result<Response, Failure> {
    let (draft, _) = brand::draft(visit.portal(), &visit.admin().await?).await?;
    Ok(crate::brand::logo_of(&draft)?)
}

/// Handles every button of the form. The details and the logo are each saved to the draft if they
/// are valid, and nothing is published unless both are. If the draft has changed since the form was
/// shown, neither is saved.
async fn upload(
    visit: Visit,
    form: Result<Multipart, MultipartRejection>,
) -> Result<Redirect, Failure> {
    let (portal, admin) = (visit.portal(), visit.admin_with(Permission::EditBrand).await?);
    let (mut values, file) = read_form(form.map_err(|_| Failure::Unreadable)?).await?;
    token::check_user(&visit, &values).await?;
    let refusal = |outcome: platform::Result<()>| match outcome {
        Ok(()) => Ok(None),
        Err(error @ (Error::Invalid(_) | Error::Stale(_))) => {
            Ok(Some(Failure::from(error).refusal(portal)))
        }
        Err(error) => Err(error),
    };
    let has_details = DETAILS.iter().any(|(name, _)| values.has(name));
    let edited =
        if has_details { brand::edit(portal, &admin, &values.parse()).await } else { Ok(()) };
    let is_stale = matches!(edited, Err(Error::Stale(_)));
    let bad_details = refusal(edited)?;
    let bad_logo = refusal(match values.get(INTENT) {
        _ if is_stale => Ok(()),
        "remove" => brand::set_logo(portal, &admin, None).await,
        "" | "preview" | "publish" if file.is_none() => Ok(()),
        _ => brand::set_logo(portal, &admin, Some(&file.unwrap_or_default())).await,
    })?;
    if is_stale {
        // Without the old version, the reloaded form gets the current one and can be saved.
        values.remove(VERSION_FIELD);
    }
    let notice = match (bad_logo, &bad_details) {
        (Some(refusal), _) => Some(Notice::Danger(refusal.full_message())),
        // Errors that have a field are shown there.
        (None, Some(refusal)) => {
            refusal.fields.is_empty().then(|| Notice::Danger(refusal.full_message()))
        }
        (None, None) if values.get(INTENT) == "publish" => {
            brand::publish(portal, &admin).await?;
            Some(visit.success("notice-brand-published"))
        }
        (None, None) => Some(visit.success("notice-brand-drafted")),
    };
    let flash = bad_details.map(|refusal| Flash { action: LOGO_PATH.to_owned(), values, refusal });
    visit.session().change(|state| (state.notice, state.flash) = (notice, flash)).await?;
    Ok(Redirect::to(PATH))
}

/// The text fields, and the file if one was chosen.
async fn read_form(mut form: Multipart) -> Result<(Fields, Option<Vec<u8>>), Failure> {
    let (mut values, mut logo) = (Fields::default(), None);
    while let Some(field) = form.next_field().await.map_err(|_| Failure::Unreadable)? {
        let name = field.name().unwrap_or_default().to_owned();
        if name == "logo" {
            let is_chosen = field.file_name().is_some_and(|name| !name.is_empty());
            let file = read_file(field, MAX_LOGO_BYTES).await?;
            logo = (is_chosen || !file.is_empty()).then_some(file);
        } else if [INTENT, VERSION_FIELD, TOKEN_FIELD].contains(&name.as_str())
            || DETAILS.iter().any(|(detail, _)| *detail == name)
        {
            let mut text = read_file(field, MAX_DETAIL_BYTES).await?;
            text.truncate(MAX_DETAIL_BYTES);
            values.set(name, String::from_utf8_lossy(&text));
        }
    }
    Ok((values, logo))
}

// The page no longer posts to the next three, but scripts and pages of the first release do.

#[server(prefix = "/forms", endpoint = "signed-in/admin/brand/edit", input = FormPost)]
async fn edit_brand(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        brand::edit(visit.portal(), &visit.admin().await?, &fields.parse()).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-brand-drafted")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/brand/remove-logo", input = FormPost)]
async fn remove_logo() -> Result<Done, Refusal> {
    act(async |visit| {
        brand::set_logo(visit.portal(), &visit.admin().await?, None).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-brand-drafted")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/brand/publish", input = FormPost)]
async fn publish_brand() -> Result<Done, Refusal> {
    act(async |visit| {
        brand::publish(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-brand-published")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/brand/discard", input = FormPost)]
async fn discard_brand() -> Result<Done, Refusal> {
    act(async |visit| {
        brand::discard(visit.portal(), &visit.admin().await?).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-brand-discarded")))
    })
    .await
}
