//! Which steps of signing in a session has completed, and so what it may do.

use domain::Ability;
use entity::{login::Kind, user};
use platform::{Portal, Result};

use super::second_factor::{self, CompanyPolicy};

/// A session's authentication state. It is limited both by what the session was granted at sign-in
/// and by the user's current state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AuthState {
    Full,
    PendingVerification,
    PendingProfile,
    PendingSecondFactor,
    /// The user must have a second factor, and has none.
    PendingEnrolment,
}

impl AuthState {
    /// Evaluated on every request, so that a new second factor or policy also applies to existing
    /// sessions and no sign-in method can bypass it.
    pub async fn of_user(
        portal: &Portal,
        policy: CompanyPolicy<'_>,
        user: &user::Model,
        has_second_factor: bool,
    ) -> Result<Self> {
        Ok(if user.verified_at.is_none() {
            Self::PendingVerification
        } else if user.needs_profile {
            Self::PendingProfile
        } else if has_second_factor {
            Self::Full
        } else if user.has_authenticator || second_factor::is_required(portal, policy, user).await?
        {
            Self::with_one_factor(portal, user).await?
        } else {
            Self::Full
        })
    }

    pub(super) async fn of_login(
        portal: &Portal,
        policy: CompanyPolicy<'_>,
        login: &entity::login::Model,
        user: &user::Model,
    ) -> Result<Self> {
        match login.kind {
            Kind::UnverifiedToken => Ok(Self::PendingVerification),
            Kind::ProfileToken => Ok(Self::PendingProfile),
            Kind::FirstFactorToken => Self::with_one_factor(portal, user).await,
            Kind::Browser | Kind::RememberedBrowser | Kind::Token => {
                Self::of_user(portal, policy, user, login.has_second_factor).await
            }
        }
    }

    async fn with_one_factor(portal: &Portal, user: &user::Model) -> Result<Self> {
        let has_one = user.has_authenticator || second_factor::has_passkey(portal, user.id).await?;
        Ok(if has_one { Self::PendingSecondFactor } else { Self::PendingEnrolment })
    }

    pub fn lacks_second_factor(self) -> bool {
        matches!(self, Self::PendingSecondFactor | Self::PendingEnrolment)
    }

    pub fn abilities(self) -> &'static [Ability] {
        use Ability::{Account, Companies, CompleteProfile, Logout, Me, SecondFactor};
        match self {
            Self::Full => &[Me, Logout, Companies, Account],
            Self::PendingVerification | Self::PendingEnrolment => &[Me, Logout],
            Self::PendingProfile => &[Me, Logout, CompleteProfile],
            Self::PendingSecondFactor => &[Me, Logout, SecondFactor],
        }
    }
}
