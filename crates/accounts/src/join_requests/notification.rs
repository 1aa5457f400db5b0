//! The mails about requests to join.

use domain::{Email, Name, Panel};
use i18n::Catalogue;
use platform::{mail::Content, secrets::Token};
use serde::{Deserialize, Serialize};

pub const CONFIRM_PATH: &str = "/app/register/join/confirm";

/// Stored in queued jobs under these names.
#[derive(Debug, Clone, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "letter", rename_all = "snake_case")]
#[strum(serialize_all = "kebab-case")]
#[expect(clippy::enum_variant_names, reason = "the names of all features' mails must differ")]
pub(crate) enum Notification {
    /// It quotes nothing that was typed, because anyone can have it sent.
    JoinLink {
        token: Token,
    },
    JoinRequested {
        email: Email,
        company: Name,
        team_page: String,
    },
    JoinApproved {
        company: Name,
        #[serde(default)]
        order_page: Option<String>,
    },
    JoinDeclined {
        company: Name,
    },
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        self.into()
    }

    fn path(&self) -> Option<String> {
        match self {
            Self::JoinLink { token } => Some(format!("{CONFIRM_PATH}?token={}", token.expose())),
            Self::JoinRequested { team_page, .. } => Some(team_page.clone()),
            Self::JoinApproved { order_page: Some(page), .. } => Some(page.clone()),
            Self::JoinApproved { .. } => Some(Panel::Company.login_page().to_owned()),
            Self::JoinDeclined { .. } => None,
        }
    }

    fn action(&self) -> Option<&'static str> {
        matches!(self, Self::JoinApproved { order_page: Some(_), .. }).then_some("order-now")
    }

    fn args(&self, _: &Catalogue) -> Vec<(&'static str, String)> {
        match self {
            Self::JoinLink { .. } => Vec::new(),
            Self::JoinRequested { email, company, .. } => {
                vec![("email", email.to_string()), ("company", company.to_string())]
            }
            Self::JoinApproved { company, .. } | Self::JoinDeclined { company } => {
                vec![("company", company.to_string())]
            }
        }
    }

    fn is_requested_by_reader(&self) -> bool {
        matches!(self, Self::JoinLink { .. })
    }
}
