//! The settings that can also be edited in the panel.

use domain::{Email, TaxId};
use serde::{Deserialize, Serialize};

use crate::Result;

/// Each is written as its key in the settings file.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    strum::Display,
    strum::EnumIter,
    strum::IntoStaticStr,
)]
pub enum SettingKey {
    #[strum(serialize = "require_approval")]
    RequireApproval,
    #[strum(serialize = "shop_url")]
    ShopUrl,
    #[strum(serialize = "time_zone")]
    TimeZone,
    #[strum(serialize = "vat_number")]
    VatNumber,
    #[strum(serialize = "methods.company.code")]
    CompanyCode,
    #[strum(serialize = "methods.company.link")]
    CompanyLink,
    #[strum(serialize = "methods.company.password")]
    CompanyPassword,
    #[strum(serialize = "methods.company.passkey")]
    CompanyPasskey,
    #[strum(serialize = "methods.company.mobile")]
    CompanyMobile,
    #[strum(serialize = "methods.admin.code")]
    AdminCode,
    #[strum(serialize = "methods.admin.link")]
    AdminLink,
    #[strum(serialize = "methods.admin.password")]
    AdminPassword,
    #[strum(serialize = "methods.admin.passkey")]
    AdminPasskey,
    #[strum(serialize = "methods.admin.mobile")]
    AdminMobile,
    #[strum(serialize = "second_factor.required_of_admins")]
    SecondFactorOfAdmins,
    #[strum(serialize = "notifications.application_waiting")]
    NotifyApplicationWaiting,
    #[strum(serialize = "notifications.company_registered")]
    NotifyCompanyRegistered,
    #[strum(serialize = "notifications.email")]
    NotifyEmail,
}

impl SettingKey {
    /// In the order code, link, password, passkey and mobile.
    pub const COMPANY_METHODS: [Self; 5] = [
        Self::CompanyCode,
        Self::CompanyLink,
        Self::CompanyPassword,
        Self::CompanyPasskey,
        Self::CompanyMobile,
    ];
    pub const ADMIN_METHODS: [Self; 5] = [
        Self::AdminCode,
        Self::AdminLink,
        Self::AdminPassword,
        Self::AdminPasskey,
        Self::AdminMobile,
    ];

    /// Where the value is in the settings' JSON.
    pub fn pointer(self) -> String {
        format!("/{self}").replace('.', "/")
    }

    /// Whether it decides how people sign in.
    pub fn is_about_sign_in(self) -> bool {
        self == Self::SecondFactorOfAdmins || <&str>::from(self).starts_with("methods.")
    }
}

/// What the merchant's staff are mailed about.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Notifications {
    pub application_waiting: bool,
    /// A company has registered and needed no approval.
    pub company_registered: bool,
    /// A mailbox that gets these instead of every owner and manager.
    #[serde(deserialize_with = "typed_email")]
    pub email: Option<Email>,
}

impl Default for Notifications {
    fn default() -> Self {
        Self { application_waiting: true, company_registered: false, email: None }
    }
}

pub(super) fn typed_vat_number<'de, D: serde::Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<TaxId>, D::Error> {
    let parse = |typed: String| {
        TaxId::parse_eu(&typed)
            .ok_or_else(|| serde::de::Error::custom("expected an EU VAT number with its prefix"))
    };
    Option::deserialize(deserializer)?.map(parse).transpose()
}

fn typed_email<'de, D: serde::Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Email>, D::Error> {
    let parse = |typed: String| {
        Email::parse(&typed).map_err(|_| serde::de::Error::custom("expected an e-mail address"))
    };
    Option::deserialize(deserializer)?.map(parse).transpose()
}
