//! The kinds of mail and text, and what each one carries.

use std::time::Duration;

use domain::{Code, Email, Name, Panel, StaffRole, UserKind, phone::Phone};
use entity::{InvitationId, invitation, job::Lane, user};
use i18n::Catalogue;
use platform::{
    Result, Tx,
    mail::{Content, Mail},
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::paths;

/// Stored in queued jobs under these names.
#[derive(Debug, Clone, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "letter", rename_all = "snake_case")]
#[strum(serialize_all = "kebab-case")]
pub enum Notification {
    LoginCode {
        code: Code,
        #[serde(default)]
        link: Option<Token>,
    },
    SignInLink {
        token: Token,
    },
    /// Replaces the login mail while code entry is locked out.
    LockedSignInLink {
        token: Token,
        locked_for: Duration,
    },
    StepUpCode {
        code: Code,
    },
    RecoveryCode {
        code: Code,
    },
    EnrolmentCode {
        code: Code,
    },
    MobileAdded {
        mobile: Phone,
        panel: Panel,
    },
    MobileRemoved {
        panel: Panel,
    },
    PasswordSet {
        panel: Panel,
    },
    PasswordRemoved {
        panel: Panel,
    },
    PasswordReset,
    DeviceTrusted {
        panel: Panel,
    },
    AccessEnded,
    FactorAdded {
        panel: Panel,
    },
    FactorRemoved {
        panel: Panel,
    },
    FactorsReset {
        panel: Panel,
    },
    RecoveryCodeUsed {
        panel: Panel,
    },
    ResetUnverified {
        panel: Panel,
    },
    MemberRemoved {
        company: Name,
    },
    AdminChanged {
        admin: String,
        actor: String,
        /// The kind of event.
        change: String,
    },
    Invitation {
        id: InvitationId,
        company: Name,
        /// The company's slug, if accepting leads on to the store.
        #[serde(default)]
        order: Option<String>,
    },
    Welcome {
        token: Token,
    },
    /// The same mail as `Welcome`, from an import.
    #[strum(serialize = "welcome")]
    ImportWelcome {
        token: Token,
    },
    StaffInvitation {
        token: Token,
        role: StaffRole,
    },
    CompanySuspended {
        company: Name,
        reason: String,
    },
    EmailChange {
        token: Token,
    },
    /// Includes a code to enter in the browser that requested the change.
    EmailChangeCode {
        token: Token,
        code: Code,
    },
    EmailChanged {
        new: Email,
    },
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        self.into()
    }

    fn code(&self) -> Option<&Code> {
        match self {
            Self::LoginCode { code, .. }
            | Self::StepUpCode { code }
            | Self::EnrolmentCode { code }
            | Self::EmailChangeCode { code, .. }
            | Self::RecoveryCode { code } => Some(code),
            _ => None,
        }
    }

    fn path(&self) -> Option<String> {
        match self {
            Self::Welcome { token }
            | Self::ImportWelcome { token }
            | Self::StaffInvitation { token, .. }
            | Self::EmailChange { token }
            | Self::EmailChangeCode { token, .. } => {
                Some(format!("{}?token={}", paths::CONFIRM_EMAIL, token.expose()))
            }
            Self::Invitation { id, order: Some(slug), .. } => {
                Some(format!("{}?order={slug}", paths::invitation(*id)))
            }
            Self::Invitation { id, .. } => Some(paths::invitation(*id)),
            Self::LoginCode { link: Some(token), .. }
            | Self::SignInLink { token }
            | Self::LockedSignInLink { token, .. } => {
                Some(format!("{}?token={}", paths::SIGN_IN_LINK, token.expose()))
            }
            Self::PasswordSet { panel }
            | Self::PasswordRemoved { panel }
            | Self::MobileAdded { panel, .. }
            | Self::MobileRemoved { panel }
            | Self::FactorAdded { panel }
            | Self::FactorRemoved { panel }
            | Self::FactorsReset { panel }
            | Self::RecoveryCodeUsed { panel }
            | Self::DeviceTrusted { panel } => Some(paths::security(*panel)),
            Self::ResetUnverified { panel } => Some(panel.login_page().to_owned()),
            Self::AdminChanged { .. } => Some("/admin/activity".to_owned()),
            Self::LoginCode { link: None, .. }
            | Self::MemberRemoved { .. }
            | Self::StepUpCode { .. }
            | Self::EnrolmentCode { .. }
            | Self::RecoveryCode { .. }
            | Self::PasswordReset
            | Self::AccessEnded
            | Self::CompanySuspended { .. }
            | Self::EmailChanged { .. } => None,
        }
    }

    fn action(&self) -> Option<&'static str> {
        matches!(self, Self::Invitation { order: Some(_), .. }).then_some("order-now")
    }

    fn is_awaited(&self) -> bool {
        self.code().is_some()
            || matches!(self, Self::SignInLink { .. } | Self::LockedSignInLink { .. })
    }

    fn bulk_lane(&self) -> Option<Lane> {
        matches!(self, Self::ImportWelcome { .. }).then_some(Lane::BulkMail)
    }

    fn args(&self, text: &Catalogue) -> Vec<(&'static str, String)> {
        match self {
            Self::Invitation { company, .. } | Self::MemberRemoved { company } => {
                vec![("company", company.to_string())]
            }

            Self::StaffInvitation { role, .. } => vec![("role", text.name("staff-role", role))],
            Self::CompanySuspended { company, reason } => {
                vec![("company", company.to_string()), ("reason", reason.clone())]
            }
            Self::EmailChanged { new } => vec![("new", new.to_string())],
            Self::MobileAdded { mobile, .. } => vec![("new", mobile.as_str().to_owned())],
            Self::LockedSignInLink { locked_for, .. } => vec![("wait", text.duration(*locked_for))],
            Self::AdminChanged { admin, actor, change } => vec![
                ("admin", admin.clone()),
                ("actor", actor.clone()),
                ("change", text.name("event", change)),
            ],
            _ => Vec::new(),
        }
    }

    fn is_requested_by_reader(&self) -> bool {
        self.code().is_some() || matches!(self, Self::LockedSignInLink { .. })
    }

    fn objection(&self, recipient: &user::Model) -> Option<&'static str> {
        // Refusing the invitation earlier would tell its sender who the portal's admins are.
        (matches!(self, Self::Invitation { .. }) && recipient.kind == UserKind::Admin)
            .then_some("a portal admin cannot join a company")
    }

    async fn set_undeliverable(
        tx: &Tx<'_>,
        mail: &Mail<Self>,
        is_undeliverable: bool,
    ) -> Result<()> {
        let Self::Invitation { id, .. } = mail.notification else { return Ok(()) };
        // The expiry tells the latest mail from one that was sent before it.
        let marked = invitation::Entity::update_many()
            .col_expr(invitation::Column::IsUndeliverable, is_undeliverable.into())
            .filter(invitation::Column::Id.eq(id))
            .filter(invitation::Column::ExpiresAt.eq(mail.expires_at));
        Ok(tx.db.change(marked).await.map(drop)?)
    }
}
