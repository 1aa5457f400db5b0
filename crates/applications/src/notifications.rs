//! The mails about applications, tax ids and certificates.

use domain::{Date, Name, Panel};
use entity::{RegistrationId, registration};
use i18n::Catalogue;
use platform::{
    Result, Tx,
    mail::{Content, Mail, NOTICE_LIFETIME},
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

pub const CONFIRM_PATH: &str = "/app/email-verification/confirm";
pub const FORM_PATH: &str = "/app/register";
const MAX_QUOTED_CHARS: usize = 60;

/// The page where an applicant follows their application.
pub fn status_path(id: RegistrationId) -> String {
    format!("{FORM_PATH}/{id}")
}

pub(crate) async fn notify_staff(tx: &Tx<'_>, notification: Notification) -> Result<()> {
    for recipient in accounts::staff::notification_recipients(tx).await? {
        tx.send(Some(recipient), notification.clone(), tx.now + NOTICE_LIFETIME).await?;
    }
    Ok(())
}

/// Stored in queued jobs under these names. Of what an anonymous applicant typed, a mail quotes
/// only the company's name: more would let a stranger write to anyone in the merchant's name.
#[derive(Debug, Clone, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "letter", rename_all = "snake_case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Notification {
    Verification {
        token: Token,
        #[serde(default)]
        company: Option<Name>,
    },
    AlreadyRegistered {
        panel: Panel,
    },
    AlreadyCustomer,
    AccountInactive,
    RegistrationDeleted {
        company: Name,
    },
    Approved {
        company: Name,
        #[serde(default)]
        order_page: Option<String>,
    },
    Rejected {
        company: Name,
        reason: Name,
    },
    AddedToCompany {
        company: Name,
        #[serde(default)]
        order_page: Option<String>,
    },
    ReviewerQuestion {
        id: RegistrationId,
        company: Name,
        question: String,
    },
    CertificateExpiring {
        company: Name,
        page: String,
        expires_on: Date,
    },
    CertificateExpired {
        company: Name,
        page: String,
        expires_on: Date,
    },
    /// For the merchant's staff, as are all that follow.
    CertificateAdded {
        company: Name,
        page: String,
    },
    VatNumberInvalid {
        company: Name,
        page: String,
    },
    ApplicationAssigned {
        id: RegistrationId,
        company: Name,
    },
    ApplicantReplied {
        id: RegistrationId,
        company: Name,
    },
    ApplicationWaiting {
        id: RegistrationId,
        company: Name,
    },
    CompanyRegistered {
        id: RegistrationId,
        company: Name,
    },
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        self.into()
    }

    fn path(&self) -> Option<String> {
        match self {
            Self::Verification { token, .. } => {
                Some(format!("{CONFIRM_PATH}?token={}", token.expose()))
            }
            Self::AlreadyRegistered { panel } => Some(panel.login_page().to_owned()),
            Self::ReviewerQuestion { id, .. } => Some(status_path(*id)),
            Self::Approved { order_page: Some(page), .. }
            | Self::AddedToCompany { order_page: Some(page), .. }
            | Self::CertificateExpiring { page, .. }
            | Self::CertificateExpired { page, .. }
            | Self::CertificateAdded { page, .. }
            | Self::VatNumberInvalid { page, .. } => Some(page.clone()),
            Self::ApplicationWaiting { id, .. }
            | Self::ApplicationAssigned { id, .. }
            | Self::ApplicantReplied { id, .. }
            | Self::CompanyRegistered { id, .. } => Some(format!("/admin/registrations/{id}")),
            Self::Approved { .. } | Self::AddedToCompany { .. } => {
                Some(Panel::Company.login_page().to_owned())
            }
            Self::RegistrationDeleted { .. } => Some(FORM_PATH.to_owned()),
            Self::AlreadyCustomer | Self::AccountInactive | Self::Rejected { .. } => None,
        }
    }

    fn args(&self, text: &Catalogue) -> Vec<(&'static str, String)> {
        match self {
            Self::ReviewerQuestion { company, question, .. } => {
                vec![("company", company.to_string()), ("question", question.clone())]
            }
            Self::CertificateExpiring { company, expires_on, .. }
            | Self::CertificateExpired { company, expires_on, .. } => {
                vec![("company", company.to_string()), ("date", text.day(*expires_on))]
            }
            Self::Approved { company, .. }
            | Self::AddedToCompany { company, .. }
            | Self::RegistrationDeleted { company } => {
                vec![("company", company.to_string())]
            }
            Self::Rejected { company, reason } => {
                vec![("company", company.to_string()), ("reason", reason.to_string())]
            }
            Self::Verification { company: Some(company), .. }
            | Self::ApplicationWaiting { company, .. }
            | Self::ApplicationAssigned { company, .. }
            | Self::ApplicantReplied { company, .. }
            | Self::CertificateAdded { company, .. }
            | Self::VatNumberInvalid { company, .. }
            | Self::CompanyRegistered { company, .. } => vec![("company", quoted(company))],
            _ => Vec::new(),
        }
    }

    fn action(&self) -> Option<&'static str> {
        let (Self::Approved { order_page, .. } | Self::AddedToCompany { order_page, .. }) = self
        else {
            return None;
        };
        order_page.as_ref().map(|_| "order-now")
    }

    fn extra_lead(&self) -> Option<&'static str> {
        matches!(self, Self::Verification { company: Some(_), .. }).then_some("company")
    }

    async fn set_undeliverable(
        tx: &Tx<'_>,
        mail: &Mail<Self>,
        is_undeliverable: bool,
    ) -> Result<()> {
        let answers_application = matches!(
            mail.notification,
            Self::Verification { .. }
                | Self::AlreadyRegistered { .. }
                | Self::AlreadyCustomer
                | Self::AccountInactive
        );
        let Some(user) = mail.user_id().filter(|_| answers_application) else { return Ok(()) };
        let marked = registration::Entity::update_many()
            .col_expr(registration::Column::IsUndeliverable, is_undeliverable.into())
            .filter(registration::Column::UserId.eq(user))
            .filter(registration::Column::LinkSentAt.eq(mail.requested_at));
        Ok(tx.db.change(marked).await.map(drop)?)
    }
}

/// Makes untrusted text safe to quote: truncates it, and inserts zero-width spaces so that mail
/// clients do not turn it into a link.
fn quoted(name: &Name) -> String {
    let mut characters = name.as_str().chars().peekable();
    let mut quoted = String::new();
    for _ in 0..MAX_QUOTED_CHARS {
        let Some(character) = characters.next() else { break };
        quoted.push(character);
        if matches!(character, '.' | ':' | '@') && characters.peek().is_some_and(|it| *it != ' ') {
            quoted.push('\u{200b}');
        }
    }
    quoted.extend(characters.next().map(|_| '…'));
    quoted
}
