//! The one table of who may do what, and of what needs a recent sign-in.

use domain::{Role, StaffRole};

/// What an actor is to the portal, or to the company that they act in. One actor can hold several.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ActorRole {
    /// One of the merchant's staff, or an API key.
    Staff(StaffRole),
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
    /// Replying to a reviewer, about an application of one's own.
    AnswerReviewer,
    /// Signing in to an OpenID Connect client, and disconnecting it.
    UseApplications,

    /// The name, the main contact, and which locations there are.
    EditCompany,
    RequireSecondFactor,
    /// A location admin is also limited to their own locations.
    EditLocation,
    /// A location admin is also limited to members of their own locations.
    ManageTeam,
    LeaveCompany,
    ViewCompanyActivity,
    ResendInvitation,
    ViewDocuments,
    AddDocuments,
    AnswerJoinRequests,
    /// Of orders, a member sees only their own or those of their locations.
    ViewOrders,
    ViewBalance,
    ManageBudgets,

    /// The lists, pages and search of companies and users. A rep gets only their own.
    ViewCustomers,
    ViewApplications,
    ViewAuditLog,
    ViewMailLog,
    ViewReports,
    ExportLists,
    ExportPersonalData,
    ViewAsBuyer,
    /// Unlocking a user, and sending their verification again.
    HelpUsers,
    /// Sending an applicant's link again.
    HelpApplicants,
    WriteNotes,
    /// Passing the check of an app behind the portal's forward auth, for any company.
    OpenProtectedApps,
    /// Creating, suspending and archiving, payment terms, credit limits, and adding a member
    /// without inviting them.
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
    /// Importing users or companies from a spreadsheet.
    ImportCustomers,
    SendWelcomes,
    EditBrand,
    EditApplicationForm,
    ManageJobs,
    /// Pausing, resuming, deleting and redelivering.
    ManageWebhooks,
    /// Deciding where events go, and seeing or replacing a secret.
    ConfigureWebhooks,
    /// Seeing the companies' sync, and starting it again.
    ManageSync,
    ImportStore,
    ConnectStore,
    ViewIntegrations,
    ManageSettings,
    /// The sign-in methods and the second-factor policy.
    ManageSignInSettings,
    ManageApiKeys,
    ManageOidcClients,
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
        use ActorRole::{Operator, System, User, Visitor};
        const OWNER: ActorRole = ActorRole::Staff(StaffRole::Owner);
        const MANAGER: ActorRole = ActorRole::Staff(StaffRole::Manager);
        const REP: ActorRole = ActorRole::Staff(StaffRole::Rep);
        const SUPPORT: ActorRole = ActorRole::Staff(StaffRole::Support);
        const COMPANY_ADMIN: ActorRole = ActorRole::Member(Role::CompanyAdmin);
        const LOCATION_ADMIN: ActorRole = ActorRole::Member(Role::LocationAdmin);
        const BUYER: ActorRole = ActorRole::Member(Role::Buyer);
        const FINANCE: ActorRole = ActorRole::Member(Role::Finance);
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
            | Self::RegisterCompany
            | Self::UseApplications
            | Self::AnswerReviewer => any_time(&[User]),
            Self::ChangeCredentials | Self::AddSecondFactor | Self::EndSessions => recent(&[User]),

            Self::EditCompany | Self::AddDocuments | Self::AnswerJoinRequests => {
                any_time(&[OWNER, MANAGER, REP, COMPANY_ADMIN])
            }
            Self::ViewCompanyActivity | Self::ViewDocuments => {
                any_time(&[OWNER, MANAGER, REP, SUPPORT, COMPANY_ADMIN])
            }
            Self::RequireSecondFactor => recent(&[OWNER, MANAGER, COMPANY_ADMIN]),
            Self::EditLocation | Self::ManageTeam => {
                any_time(&[OWNER, MANAGER, REP, COMPANY_ADMIN, LOCATION_ADMIN])
            }
            Self::ResendInvitation => {
                any_time(&[OWNER, MANAGER, REP, SUPPORT, COMPANY_ADMIN, LOCATION_ADMIN])
            }
            Self::LeaveCompany => any_time(&[COMPANY_ADMIN, LOCATION_ADMIN, FINANCE, BUYER]),
            Self::ViewOrders => any_time(&[
                OWNER,
                MANAGER,
                REP,
                SUPPORT,
                COMPANY_ADMIN,
                LOCATION_ADMIN,
                FINANCE,
                BUYER,
            ]),
            Self::ViewBalance => {
                any_time(&[OWNER, MANAGER, REP, SUPPORT, COMPANY_ADMIN, LOCATION_ADMIN, FINANCE])
            }
            Self::ManageBudgets => any_time(&[OWNER, MANAGER, COMPANY_ADMIN]),

            Self::ViewCustomers | Self::ViewAsBuyer | Self::HelpUsers => {
                any_time(&[OWNER, MANAGER, REP, SUPPORT])
            }
            Self::ViewApplications
            | Self::HelpApplicants
            | Self::ViewAuditLog
            | Self::ExportLists
            | Self::WriteNotes => any_time(&[OWNER, MANAGER, REP]),
            Self::ManageCompanies
            | Self::ReviewApplications
            | Self::SendWelcomes
            | Self::ViewMailLog
            | Self::ViewReports
            | Self::ExportPersonalData => any_time(&[OWNER, MANAGER]),
            Self::ManageUsers
            | Self::IssueSignInLinks
            | Self::ImportCustomers
            | Self::ImportStore
            | Self::ManageSync => any_time(&[OWNER, MANAGER, Operator]),
            Self::RecoverAccounts => recent(&[OWNER, MANAGER, Operator]),
            Self::EditBrand
            | Self::EditApplicationForm
            | Self::ManageJobs
            | Self::ManageWebhooks
            | Self::ViewIntegrations
            | Self::ManageSettings
            | Self::OpenProtectedApps => any_time(&[OWNER]),
            Self::ConfigureWebhooks | Self::ManageSignInSettings => recent(&[OWNER]),
            Self::ManageStaff
            | Self::ManageApiKeys
            | Self::ManageOidcClients
            | Self::ConnectStore => recent(&[OWNER, Operator]),
            Self::ShowSignInLinks | Self::FillDemo => any_time(&[Operator]),
            Self::RunBackgroundWork => any_time(&[System]),
        }
    }

    pub fn is_held_by(self, role: ActorRole) -> bool {
        self.requirement().roles.contains(&role)
    }

    /// Whether an API key lacks it whatever its role, so that a leaked key cannot lead to more access.
    pub fn is_only_for_people(self) -> bool {
        matches!(
            self,
            Self::ManageStaff
                | Self::ManageApiKeys
                | Self::ManageOidcClients
                | Self::RecoverAccounts
                | Self::ViewAsBuyer
                | Self::ConnectStore
        )
    }

    /// Applies to signed-in users. The operator and API keys have no sign-in.
    pub fn needs_recent_sign_in(self) -> bool {
        self.requirement().needs_recent_sign_in
    }
}
