//! The one table of who may do what, and of what needs a recent sign-in.

use domain::Role;

/// What an actor is to the portal, or to the company that they act in. One actor can hold several.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ActorRole {
    /// One of the merchant's admins.
    Owner,
    /// A member of the company in question.
    Member(Role),
    /// Any signed-in user, acting on their own account.
    User,
    /// Someone who is not signed in. The use case checks the code, link or password that they
    /// bring.
    Visitor,
    /// Whoever runs a command on the server.
    Operator,
    /// A job, housekeeping or the Shopify sync.
    System,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumIter)]
pub enum Permission {
    SignIn,
    ResetPassword,
    ConfirmEmail,
    Apply,
    CreateFirstAdmin,

    SignOut,
    ResendVerification,
    CompleteProfile,
    ProveSecondFactor,
    EditProfile,
    /// Entering the code for an address that was asked for with `ChangeCredentials`.
    ConfirmAddress,
    /// Passwords, addresses, second factors and their recovery codes.
    ChangeCredentials,
    AddSecondFactor,
    EndSessions,
    AnswerInvitation,
    RegisterCompany,

    /// The name, the main contact, and which locations there are.
    EditCompany,
    RequireSecondFactor,
    /// A location admin is also limited to their own locations.
    EditLocation,
    /// A location admin is also limited to members of their own locations.
    ManageTeam,
    LeaveCompany,
    ViewCompanyActivity,

    /// Creating, suspending and archiving, payment terms, and adding a member without inviting
    /// them.
    ManageCompanies,
    ManageUsers,
    /// Changing someone else's e-mail address, or resetting their second factors.
    RecoverAccounts,
    /// Any change to an admin's account.
    ManageStaff,
    ReviewApplications,
    IssueSignInLinks,
    /// Seeing a link rather than having it sent, which allows signing in as its recipient.
    ShowSignInLinks,
    ImportUsers,
    EditBrand,
    ManageJobs,
    /// Pausing, resuming, deleting and redelivering.
    ManageWebhooks,
    /// Deciding where events go, and seeing or replacing a secret.
    ConfigureWebhooks,
    ManageSync,
    FillDemo,
    /// What jobs, housekeeping and the sync write.
    RunBackgroundWork,
}

struct Requirement {
    roles: &'static [ActorRole],
    needs_recent_sign_in: bool,
}

impl Permission {
    fn requirement(self) -> Requirement {
        use ActorRole::{Operator, Owner, System, User, Visitor};
        const COMPANY_ADMIN: ActorRole = ActorRole::Member(Role::CompanyAdmin);
        const LOCATION_ADMIN: ActorRole = ActorRole::Member(Role::LocationAdmin);
        const BUYER: ActorRole = ActorRole::Member(Role::Buyer);
        let any_time = |roles| Requirement { roles, needs_recent_sign_in: false };
        let recent = |roles| Requirement { roles, needs_recent_sign_in: true };

        match self {
            Self::SignIn | Self::ResetPassword | Self::ConfirmEmail | Self::Apply => {
                any_time(&[Visitor])
            }
            Self::CreateFirstAdmin => any_time(&[Visitor, System]),

            Self::SignOut
            | Self::ResendVerification
            | Self::CompleteProfile
            | Self::ProveSecondFactor
            | Self::EditProfile
            | Self::ConfirmAddress
            | Self::AnswerInvitation
            | Self::RegisterCompany => any_time(&[User]),
            Self::ChangeCredentials | Self::AddSecondFactor | Self::EndSessions => recent(&[User]),

            Self::EditCompany | Self::ViewCompanyActivity => any_time(&[Owner, COMPANY_ADMIN]),
            Self::RequireSecondFactor => recent(&[Owner, COMPANY_ADMIN]),
            Self::EditLocation | Self::ManageTeam => {
                any_time(&[Owner, COMPANY_ADMIN, LOCATION_ADMIN])
            }
            Self::LeaveCompany => any_time(&[COMPANY_ADMIN, LOCATION_ADMIN, BUYER]),

            Self::ManageCompanies
            | Self::ReviewApplications
            | Self::EditBrand
            | Self::ManageJobs
            | Self::ManageWebhooks => any_time(&[Owner]),
            Self::ManageUsers | Self::IssueSignInLinks | Self::ImportUsers | Self::ManageSync => {
                any_time(&[Owner, Operator])
            }
            Self::RecoverAccounts | Self::ManageStaff => recent(&[Owner, Operator]),
            Self::ConfigureWebhooks => recent(&[Owner]),
            Self::ShowSignInLinks | Self::FillDemo => any_time(&[Operator]),
            Self::RunBackgroundWork => any_time(&[System]),
        }
    }

    pub fn is_held_by(self, role: ActorRole) -> bool {
        self.requirement().roles.contains(&role)
    }

    /// Applies to signed-in users. The operator has no sign-in.
    pub fn needs_recent_sign_in(self) -> bool {
        self.requirement().needs_recent_sign_in
    }
}
