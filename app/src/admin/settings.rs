//! The settings that the merchant decides, and the test mail.

use axum::{response::Response, routing::get};
use back_office::{
    settings,
    test_mail::{self, Delivery},
};
use domain::Fields;
use entity::event::Method;
use i18n::TimeZone;
use leptos::prelude::*;
use platform::{Permission, config::SettingKey, settings::Settings, transport::Mailer};
use serde_json::Value;

use super::{Section, shell};
use crate::{
    form::{Choice, Done, FormBuilder, FormPost, Hidden, Notice, NoticeBox, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{Icon, buttons, section, sign_in_again},
    web::{Failure, Page, Route, Visit, route},
};

const PATH: &str = paths::ADMIN_SETTINGS;

/// A form also posts the values that it was shown with, under their names after this prefix. Only
/// what differs is saved, so that it does not undo what someone else has changed meanwhile.
const SHOWN: &str = "_shown_";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "settings-title",
    icon: Icon::Gear,
    permission: Permission::ManageSettings,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(PATH, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let (settings, delivery) = (
        settings::get(portal, &admin)?,
        test_mail::latest(portal, &admin, &Fields::default().parse()).await?,
    );
    let identity = admin.identity()?;
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("settings-title"), |page| {
        let part = |name: &'static str, content: AnyView| view! { <div id=name>{section(text.name("settings-heading", name), Some(text.name("settings-lead", name)), content)}</div> };
        let form = |name| SettingsForm::new(page, &settings, name);
        let sign_in = || {
            let (company, admin) = (SettingKey::COMPANY_METHODS, SettingKey::ADMIN_METHODS);
            form("sign-in").methods("methods.company", company).methods("methods.admin", admin).switch(SettingKey::SecondFactorOfAdmins).view()
        };
        let notifications = form("notifications").switch(SettingKey::NotifyApplicationWaiting).switch(SettingKey::NotifyCompanyRegistered).text(SettingKey::NotifyEmail);
        (
            part("approval", form("approval").switch(SettingKey::RequireApproval).text(SettingKey::VatNumber).view()),
            part("shop", form("shop").text(SettingKey::ShopUrl).time_zone().view()),
            part("sign-in", sign_in_again(page, identity).unwrap_or_else(sign_in)),
            part("notifications", notifications.view()),
            part("mail", mail(page, delivery)),
        )
    }))
}

/// One of the page's forms. Its fields are named by the settings' keys.
struct SettingsForm<'a> {
    form: FormBuilder<'a>,
    settings: &'a Settings,
    name: &'static str,
    values: Fields,
    has_unlocked: bool,
}

impl<'a> SettingsForm<'a> {
    fn new(page: &'a Page, settings: &'a Settings, name: &'static str) -> Self {
        let form = page.form::<SaveSettings>("button-save").hidden("part", name);
        Self { form, settings, name, values: Fields::default(), has_unlocked: false }
    }

    fn switch(self, key: SettingKey) -> Self {
        let text = self.form.page().text();
        let (label, hint) = (text.name("field", key), text.name("settings-hint", key));
        self.add(key, Some(hint), |form, hint, is_locked| {
            form.switch(key.into(), label, hint, is_locked)
        })
    }

    fn text(self, key: SettingKey) -> Self {
        let hint = self.form.page().text().name("settings-hint", key);
        self.add(key, Some(hint), |form, hint, is_locked| {
            form.typed(key.into(), "text", hint, is_locked)
        })
    }

    fn time_zone(self) -> Self {
        let (key, current) = (SettingKey::TimeZone, self.settings.time_zone.to_string());
        let hint = self.form.page().text().name("settings-hint", key);
        let mut names = TimeZone::names();
        names.insert(0, TimeZone::default().to_string());
        names.extend((!names.contains(&current)).then_some(current));
        let choices =
            names.into_iter().map(|name| Choice(name.clone(), name.replace('_', " "))).collect();
        self.add(key, Some(hint), |form, hint, is_locked| {
            if is_locked {
                form.typed(key.into(), "text", hint, true)
            } else {
                form.select(key.into(), choices, hint)
            }
        })
    }

    fn methods(mut self, group: &str, keys: [SettingKey; 5]) -> Self {
        let (page, text) = (self.form.page(), self.form.page().text());
        self.form =
            self.form.markup(view! { <h3>{text.name("field", group)}</h3> }.into_server_view());
        let hints = [
            None,
            None,
            None,
            page.portal().config().public_url.domain().is_none().then_some("settings-no-passkeys"),
            (!page.portal().sends_texts()).then_some("settings-no-texts"),
        ];
        let methods = [
            Method::EmailCode,
            Method::EmailLink,
            Method::Password,
            Method::Passkey,
            Method::SmsCode,
        ];
        for ((key, method), hint) in keys.into_iter().zip(methods).zip(hints) {
            self = self.add(key, hint.map(|id| text.say(id)), |form, hint, is_locked| {
                form.switch(key.into(), text.name("method", method), hint, is_locked)
            });
        }
        self
    }

    fn add(
        mut self,
        key: SettingKey,
        hint: Option<String>,
        control: impl FnOnce(FormBuilder<'a>, Option<String>, bool) -> FormBuilder<'a>,
    ) -> Self {
        let (page, methods) = (self.form.page(), &self.settings.methods);
        let value = match (key, self.settings.get(key)) {
            (SettingKey::CompanyMobile, _) => methods.company.takes_mobile().to_string(),
            (SettingKey::AdminMobile, _) => methods.admin.takes_mobile().to_string(),
            (_, Value::Null) => String::new(),
            (_, Value::String(text)) => text,
            (_, other) => other.to_string(),
        };
        let is_locked = page.portal().config().locked.contains(&key);
        let locked = is_locked
            .then(|| page.text().say_with("settings-locked", [("key", key.to_string().into())]));
        let shown = view! { <Hidden name=format!("{SHOWN}{key}") value=value.clone() /> }
            .into_server_view();
        self.form = control(self.form.markup(shown), locked.or(hint), is_locked);
        if is_locked {
            self.form = self.form.always(key.to_string(), &value);
        }
        self.has_unlocked |= !is_locked;
        self.values.set(key.to_string(), value);
        self
    }

    fn view(self) -> AnyView {
        let form = self.form.values(self.values).view_for(self.name);
        view! { <div class:all-locked=!self.has_unlocked>{form}</div> }.into_server_view()
    }
}

fn mail(page: &Page, delivery: Option<Delivery>) -> AnyView {
    let (text, is_local) = (page.text(), matches!(page.portal().mailer(), Mailer::Local(_)));
    let when = |at| ("when", text.date_and_time(at).into());
    let delivery = delivery.map(|delivery| match delivery {
        Delivery::Waiting(None) => Notice::Warning(text.say("test-mail-waiting")),
        Delivery::Waiting(Some(reason)) => {
            Notice::Warning(text.say_with("test-mail-delayed", [("reason", reason.into())]))
        }
        Delivery::Accepted(at) if is_local => {
            Notice::Success(text.say_with("test-mail-in-inbox", [when(at)]))
        }
        Delivery::Accepted(at) => Notice::Success(text.say_with("test-mail-accepted", [when(at)])),
        Delivery::Failed(at, reason) => {
            Notice::Danger(text.say_with("test-mail-failed", [when(at), ("reason", reason.into())]))
        }
    });
    let notices = is_local
        .then(|| Notice::Warning(text.say("test-mail-no-server")))
        .into_iter()
        .chain(delivery);
    (
        notices.map(|notice| view! { <NoticeBox notice /> }).collect_view(),
        buttons([page.form::<SendTestMail>("test-mail-send").button()]),
    )
        .into_server_view()
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/settings/save", input = FormPost)]
async fn save_settings(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let differs = |name: &str| {
            let shown = format!("{SHOWN}{name}");
            !fields.has(&shown) || fields.get(&shown) != fields.get(name)
        };
        let is_saved = |name: &str| match name.strip_suffix(".mobile") {
            // Until it is stored, it follows the switch for codes.
            Some(panel) => differs(name) || differs(&format!("{panel}.code")),
            // Saving approval as it is still records that someone has decided it, for the checklist.
            None => differs(name) || name == <&str>::from(SettingKey::RequireApproval),
        };
        let changed: Fields = fields.iter().filter(|(name, _)| is_saved(name)).collect();
        settings::change(visit.portal(), &visit.admin().await?, &changed.parse()).await?;
        Ok(Done::go_to(PATH).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/settings/test-mail", input = FormPost)]
async fn send_test_mail() -> Result<Done, Refusal> {
    act(async |visit| {
        let email =
            test_mail::send(visit.portal(), &visit.admin().await?, &Fields::default().parse())
                .await?;
        Ok(Done::go_to(PATH).with_notice(visit.success_with_email("notice-test-mail", &email)))
    })
    .await
}
