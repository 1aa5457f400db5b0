//! The mail that carries a welcome.

use domain::Panel;
use entity::job::Lane;
use i18n::Catalogue;
use platform::mail::Content;
use serde::{Deserialize, Serialize};

use crate::wording::Filled;

pub(crate) const NAME: &str = "merchant-welcome";

/// Stored in queued jobs under these names.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "letter", rename_all = "snake_case")]
pub(crate) enum Notification {
    MerchantWelcome { subject: String, body: String, is_test: bool },
}

impl Notification {
    pub fn new(Filled { subject, body }: Filled, is_test: bool) -> Self {
        Self::MerchantWelcome { subject, body, is_test }
    }
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        NAME
    }

    fn path(&self) -> Option<String> {
        Some(Panel::Company.login_page().to_owned())
    }

    fn args(&self, _: &Catalogue) -> Vec<(&'static str, String)> {
        let Self::MerchantWelcome { subject, body, .. } = self;
        vec![("subject", subject.clone()), ("body", body.clone())]
    }

    fn bulk_lane(&self) -> Option<Lane> {
        matches!(self, Self::MerchantWelcome { is_test: false, .. }).then_some(Lane::Welcomes)
    }
}
