//! Reading and changing the settings that the merchant decides.

use std::sync::Arc;

use accounts::access::Admin;
use domain::{Email, Flag, Nested, Optional, Problem, Validator, input};
use entity::event::{Kind, Outcome};
use i18n::TimeZone;
use platform::{
    Actor, Permission, Portal, Result, Scope,
    config::{SettingKey, WebUrl},
    events::Event,
    installation_values,
    settings::{STORED, Settings, Stored},
    signals::{self, Signal},
};
use serde::Serialize;
use serde_json::{Value, json};
use strum::IntoEnumIterator;

input! {
    /// A setting that is left out stays as it is, and `null` returns it to its default.
    pub struct SettingsInput as "SettingsChange" {
        require_approval: Flag,
        /// Where buyers go to order.
        shop_url: Optional<String>,
        /// A name of the IANA database, such as `Europe/Paris`.
        time_zone: Optional<TimeZone>,
        /// Your own EU VAT number, with its prefix. VIES needs it to give proof of a check.
        vat_number: Optional<domain::TaxId>,
        methods: Nested<MethodsInput>,
        second_factor: Nested<SecondFactorInput>,
        notifications: Nested<NotificationsInput>,
    }
}

input! {
    pub struct MethodsInput {
        company: Nested<PanelMethodsInput>,
        admin: Nested<PanelMethodsInput>,
    }
}

input! {
    pub struct PanelMethodsInput {
        code: Flag,
        link: Flag,
        password: Flag,
        passkey: Flag,
        mobile: Flag,
    }
}

input! {
    pub struct SecondFactorInput {
        required_of_admins: Flag,
    }
}

input! {
    pub struct NotificationsInput {
        application_waiting: Flag,
        company_registered: Flag,
        /// A mailbox that gets these instead of every owner and manager.
        email: Optional<Email>,
    }
}

/// The settings that an input names, each with its new value or else `None` for its default.
#[derive(Default)]
struct Changes {
    values: Vec<(SettingKey, Option<Value>)>,
    validator: Validator,
}

impl Changes {
    fn read(input: &SettingsInput) -> Self {
        use SettingKey as Key;
        let mut changes = Self::default();
        changes.flag(Key::RequireApproval, &input.require_approval);
        changes.value(Key::ShopUrl, &input.shop_url, shop_url);
        changes.value(Key::TimeZone, &input.time_zone, str::parse);
        changes.value(Key::VatNumber, &input.vat_number, |typed| {
            domain::TaxId::parse_eu(typed).ok_or(Problem::NotEuVatNumber)
        });
        if let Nested::Given(methods) = &input.methods {
            for (panel, keys) in
                [(&methods.company, Key::COMPANY_METHODS), (&methods.admin, Key::ADMIN_METHODS)]
            {
                let Nested::Given(on) = panel else { continue };
                for (key, flag) in keys.into_iter().zip([
                    &on.code,
                    &on.link,
                    &on.password,
                    &on.passkey,
                    &on.mobile,
                ]) {
                    changes.flag(key, flag);
                }
            }
        }
        if let Nested::Given(policy) = &input.second_factor {
            changes.flag(Key::SecondFactorOfAdmins, &policy.required_of_admins);
        }
        if let Nested::Given(notify) = &input.notifications {
            changes.flag(Key::NotifyApplicationWaiting, &notify.application_waiting);
            changes.flag(Key::NotifyCompanyRegistered, &notify.company_registered);
            changes.value(Key::NotifyEmail, &notify.email, Email::parse);
        }
        changes
    }

    fn flag(&mut self, key: SettingKey, field: &Flag) {
        if !field.is_absent() {
            self.values.push((key, field.is_given().then(|| self.validator.flag(field).into())));
        }
    }

    fn value<T: Serialize>(
        &mut self,
        key: SettingKey,
        field: &Optional<T>,
        parse: fn(&str) -> Result<T, Problem>,
    ) {
        if !field.is_absent() {
            self.values.push((key, self.validator.parse(field, parse).map(|it| json!(it))));
        }
    }
}

pub fn get(portal: &Portal, admin: &Admin) -> Result<Arc<Settings>> {
    admin.require(Permission::ManageSettings)?;
    Ok(portal.settings())
}

/// Takes effect on every node. Sending a locked setting's own value again is no error.
pub async fn change(portal: &Portal, admin: &Admin, input: &SettingsInput) -> Result<()> {
    let (tx, admin) = portal.write_as(admin, Permission::ManageSettings, Scope::Portal).await?;
    let (config, mut stored) = (portal.config(), Stored::load(&tx.db).await?);
    let (before, Changes { values, mut validator }) =
        (Settings::merge(config, &stored), Changes::read(input));
    for (key, value) in values {
        if !config.locked.contains(&key) {
            stored.set(key, value);
        } else if value.unwrap_or_default() != before.get(key) {
            validator.reject(key.into(), Problem::Locked);
        }
    }
    let after = Settings::merge(config, &stored);
    for (field, methods) in
        [("methods.company", after.methods.company), ("methods.admin", after.methods.admin)]
    {
        if !methods.by_mail() && !methods.password {
            validator.reject(field, Problem::NoSignInMethod);
        }
    }
    validator.finish(Some(()))?;

    installation_values::write(&tx.db, STORED, &stored).await?;
    for key in SettingKey::iter().filter(|&key| before.get(key) != after.get(key)) {
        if key.is_about_sign_in() {
            admin.authorise(portal, Permission::ManageSignInSettings)?;
        }
        let event =
            Event::new(Kind::SettingsChanged).noting(&format!("{key} = {}", after.get(key)));
        tx.record(event, Outcome::Succeeded).await?;
    }
    tx.commit().await?;
    signals::send(portal, Signal::SettingsChanged).await;
    Ok(())
}

/// A bare domain is taken to be served over HTTPS.
fn shop_url(typed: &str) -> Result<String, Problem> {
    const MAX_CHARS: usize = 500;
    let scheme = if typed.contains("://") { "" } else { "https://" };
    let url = WebUrl::try_from(format!("{scheme}{typed}")).ok().map(|url| url.0);
    let url = url.filter(|url| {
        url.username().is_empty() && url.password().is_none() && url.as_str().len() <= MAX_CHARS
    });
    url.map(String::from).ok_or(Problem::MalformedShopAddress)
}
