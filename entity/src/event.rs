//! The audit log. It holds no secrets. Rows change only when a user is erased, and are deleted only
//! when they are old.

use domain::{LoginAddress, Timestamp};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{ApiKeyId, CompanyId, LocationId, RegistrationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "events")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: i64,
    pub at: Timestamp,
    pub kind: Kind,
    pub outcome: Outcome,
    pub channel: Channel,
    pub method: Option<Method>,
    /// The signed-in user who acted.
    pub actor_id: Option<UserId>,
    /// The API key that acted.
    pub api_key_id: Option<ApiKeyId>,
    pub user_id: Option<UserId>,
    pub company_id: Option<CompanyId>,
    pub location_id: Option<LocationId>,
    pub registration_id: Option<RegistrationId>,
    /// The address concerned, whether or not it has an account.
    pub address: Option<LoginAddress>,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub detail: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Kind {
    CodeRequest,
    Login,
    Logout,
    LoginEnded,
    LinkCreated,
    LinkSent,
    LinkUsed,
    LinkExpired,
    LinkRevoked,
    DeviceTrusted,
    DeviceDistrusted,
    PasswordSet,
    PasswordRemoved,
    RecoveryRequest,
    RecoveryCode,
    PasswordReset,
    Registration,
    VerificationResend,
    Verification,
    AdminCreation,
    /// An e-mail or SMS was sent, or failed permanently.
    Mail,
    SourceLookup,
    ProfileCompleted,
    EnrolmentRequest,
    Enrolment,
    MobileRemoved,
    UserDetached,
    RegistrationApproved,
    RegistrationRejected,
    RegistrationDeleted,
    CompanyCreated,
    CompanyRenamed,
    CompanySuspended,
    CompanyArchived,
    CompanyRestored,
    LocationAdded,
    LocationChanged,
    LocationRemoved,
    LocationArchived,
    LocationRestored,
    TermsChanged,
    InvitationSent,
    InvitationRevoked,
    /// The sender lost the right to send the invitation, or its last location was removed.
    InvitationWithdrawn,
    InvitationAccepted,
    InvitationDeclined,
    MemberAdded,
    MemberChanged,
    MemberRemoved,
    MemberLeft,
    MainContactChanged,
    UserCreated,
    UserChanged,
    UserDisabled,
    UserEnabled,
    UserDeleted,
    UserRestored,
    UserErased,
    UserUnlocked,
    UserSignedOut,
    EmailChangeRequested,
    EmailChangeCancelled,
    EmailChanged,
    Import,
    JobRetried,
    JobDiscarded,
    SyncRetried,
    SyncResent,
    WebhookAdded,
    WebhookChanged,
    WebhookRemoved,
    WebhookRedelivered,
    SecondFactor,
    PasskeyAdded,
    PasskeyRemoved,
    AuthenticatorAdded,
    AuthenticatorRemoved,
    RecoveryCodesRenewed,
    FactorsReset,
    SecondFactorRequired,
    SecondFactorOptional,
    BrandPublished,
    StaffInvited,
    StaffRoleChanged,
    ViewAsStarted,
    ViewAsEnded,
    ApiKeyCreated,
    ApiKeyRevoked,
    SettingsChanged,
    StoreConnected,
    StoreDisconnected,
    StoreImportStarted,
    AccountNumberChanged,
    TagsChanged,
    RepChanged,
    NoteAdded,
    NoteDeleted,
    SuspensionReasonGiven,
    BillingAddressShared,
    BillingAddressUnshared,
    RegistrationAssigned,
    PersonalDataExported,
    ApplicationFormChanged,
    PresetSaved,
    PresetDeleted,
    RegistrationAssigneeChanged,
    RegistrationNoteAdded,
    RegistrationQuestion,
    RegistrationReply,
    /// A registration was approved into a company that existed already.
    RegistrationMerged,
    /// A preset's rule approved a registration. The detail says why.
    RuleApplied,
    TaxIdChecked,
    CommerceSettingsChanged,
    DocumentAdded,
    DocumentDeleted,
    CertificateAccepted,
    CertificateExpired,
    /// Someone asked to join, and was sent a link to prove their address.
    JoinLinkRequest,
    JoinRequested,
    JoinDeclined,
    OidcClientAdded,
    OidcClientChanged,
    OidcClientRemoved,
    OidcSecretReplaced,
    SigningKeyRotated,
    /// A user signed in to an OpenID Connect client.
    ApplicationSignIn,
    ApplicationSignedOut,
    ApplicationDisconnected,
    /// An authorization code was used twice, which ended its tokens.
    CodeReplayed,
    BudgetSet,
    BudgetRemoved,
    CreditLimitSet,
    CreditLimitRemoved,
    /// The event's location is over its budget. Without one, the company is over its credit limit.
    OrdersHeld,
    OrdersReleased,
    CustomerSinceChanged,
    WelcomeStarted,
    WelcomePaused,
}

impl Kind {
    /// The events of a company that only the merchant's staff see.
    pub const INTERNAL: [Self; 7] = [
        Self::CustomerSinceChanged,
        Self::TagsChanged,
        Self::NoteAdded,
        Self::NoteDeleted,
        Self::SuspensionReasonGiven,
        Self::RuleApplied,
        Self::RegistrationMerged,
    ];
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Outcome {
    Succeeded,
    InvalidInput,
    Taken,
    UnknownAccount,
    InactiveAccount,
    WrongPanel,
    WrongCode,
    WrongPassword,
    /// The link is bound to another IP address or browser.
    WrongDevice,
    MethodOff,
    /// An account source decides whether the code is sent. A later event records its answer.
    LeftToSource,
    SourceUnavailable,
    /// The code or link was valid once, but is now used, replaced or expired.
    Stale,
    Locked,
    RateLimited,
    Failed,
}

/// Where a request came from.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Channel {
    Web,
    Api,
    Cli,
    System,
    /// A change that was made in the store.
    Shopify,
}

/// How someone proved who they are.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Method {
    EmailCode,
    EmailLink,
    SmsCode,
    SmsLink,
    Password,
    Passkey,
    Authenticator,
    RecoveryCode,
}

impl Method {
    pub fn code_to(address: &LoginAddress) -> Self {
        if address.is_mobile() { Self::SmsCode } else { Self::EmailCode }
    }

    pub fn link_to(address: &LoginAddress) -> Self {
        if address.is_mobile() { Self::SmsLink } else { Self::EmailLink }
    }
}
