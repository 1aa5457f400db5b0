//! The errors that use cases return, and their user-facing messages.

use std::{collections::BTreeMap, time::Duration};

use db::{DEADLINE, ErrorKind};
use domain::{FieldError, FieldErrors, Problem, Timestamp};
use entity::event::Outcome;
use i18n::{Catalogue, describe};
use sea_orm::DbErr;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("invalid input: {0:?}")]
    Invalid(FieldErrors),
    #[error("code refused: {0:?}")]
    Code(CodeError),
    /// Also returned when the account does not exist or has no password.
    #[error("wrong password")]
    WrongPassword { locked_for: Option<Duration> },
    #[error("over the {limit:?} limit for {wait:?}")]
    Limited { limit: Limit, wait: Duration },
    #[error("the link is unknown, used or expired")]
    DeadLink,
    #[error("not signed in")]
    Unauthenticated,
    #[error("the address is not verified")]
    Unverified,
    #[error("the profile is not complete")]
    IncompleteProfile,
    #[error("the login lacks its second factor")]
    SecondFactorMissing,
    #[error("the user must set up a second factor")]
    SecondFactorUnenrolled,
    #[error("the account source does not answer")]
    SourceUnavailable,
    #[error("not allowed")]
    Forbidden,
    #[error("the company is suspended")]
    Suspended,
    #[error("against the rule {0:?}")]
    Conflict(Rule),
    /// Orders or figures cannot be shown. It holds the id of the message that says why.
    #[error("not available: {0}")]
    NotAvailable(&'static str),
    /// The record has changed since the form was filled from it.
    #[error("the record has changed")]
    Stale(Vec<Change>),
    #[error("not found")]
    NotFound,
    /// Like `NotFound`, but the user has left this company or was removed from it.
    #[error("no longer a member")]
    FormerMember,
    /// The database or Redis is unreachable, or the disk is full.
    #[error("{0}")]
    Unavailable(anyhow::Error),
    /// An unexpected failure. The cause is logged, and never shown to the user.
    #[error("{0:#}")]
    Internal(#[from] anyhow::Error),
}

/// A value that someone else has changed, and what it is now.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Change {
    /// A message id.
    pub label: &'static str,
    pub value: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CodeError {
    Wrong {
        guesses_left: u32,
    },
    /// The last allowed guess was wrong. The code is void, and a lockout has started.
    Exhausted {
        locked_for: Duration,
    },
    Replaced {
        newer_sent_at: Timestamp,
    },
    Expired,
    Spent,
    /// An authenticator app's code was used a second time.
    Replayed,
    /// A reset code that has no guesses left. A new one can be asked for.
    Void,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    Requests,
    ApiKey,
    Registrations,
    Sends,
    Invitations,
    Guesses,
    PasswordGuesses,
    RecoveryGuesses,
    FactorGuesses,
    Links,
    Uploads,
    /// The portal-wide daily cap on texts.
    Texts,
    /// The password-hashing queue is full.
    Busy,
}

/// A business rule that an otherwise permitted action would break.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Rule {
    LastAdmin,
    LastCompanyAdmin,
    LastLocation,
    LocationFull,
    /// The record is no longer in the state that the action requires.
    Outdated,
    PortalInUse,
    UnconfirmedCompany,
    Standalone,
    Connected,
    SameShop,
    StaleLogin,
    OnlyMethod,
    LinksOff,
    LinkEnded,
    NeedsEmail,
    HasEmail,
    OnlyAddress,
    ManagedBySource,
    EndpointPaused,
    JobExpired,
    PasskeyUnknown,
    PasskeyRefused,
    TooManyPasskeys,
    HasAuthenticator,
    LastFactor,
    /// The form was shown to someone other than who is signed in now.
    OtherUser,
    SelfErasure,
    InactiveApplicant,
    /// Staff who view a company as one of its buyers can change nothing.
    ReadOnlyView,
    ViewEnded,

    StoreInSettings,
    ImportRunning,
    /// Two at once would double the pace.
    WelcomeSending,
    NoRecipients,
    IdempotencyKeyReused,
    NoBillingAddress,
    InvitationToInactiveCompany,
    /// A later question's condition refers to it.
    QuestionInUse,
    SectionInUse,
    CertificateExpired,
    /// Deleting it would leave its exemption without an end.
    CertificateInForce,
    /// The store no longer has its catalog or its payment terms.
    PresetOutdated,
    InactiveAsker,
    JoinInactiveCompany,
    NotDevelopmentStore,
    /// The store did not answer a call that a page needs.
    StoreSilent,
}

/// An error as shown to a user or API client.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Explanation {
    /// A stable, machine-readable error code.
    pub code: &'static str,
    pub message: String,
    pub fields: BTreeMap<String, String>,
}

impl Explanation {
    pub fn new(code: &'static str, message: String) -> Self {
        Self { code, message, fields: BTreeMap::new() }
    }
}

impl Error {
    pub fn field(name: &'static str, problem: Problem) -> Self {
        Self::Invalid(FieldErrors::single(name, problem))
    }

    pub fn timed_out() -> Self {
        Self::Unavailable(anyhow::anyhow!("no answer came in time"))
    }

    pub fn explain(&self, text: &Catalogue) -> Explanation {
        match self {
            Self::Invalid(errors) => Explanation {
                fields: errors
                    .iter()
                    .map(|(name, error)| (name.to_owned(), describe(error, text)))
                    .collect(),
                ..Explanation::new("invalid_input", text.say("error-invalid-input"))
            },
            Self::Code(error) => error.explain(text),
            Self::WrongPassword { locked_for } => {
                let message = match locked_for {
                    Some(wait) => text.say_with(
                        "error-password-exhausted",
                        [("wait", text.duration(*wait).into())],
                    ),
                    None => text.say("error-password-wrong"),
                };
                Explanation {
                    code: "wrong_password",
                    fields: [("password".to_owned(), message.clone())].into(),
                    message,
                }
            }
            Self::Limited { limit, wait } => {
                let (code, id) = match limit {
                    Limit::Requests => ("rate_limited", "error-too-many-requests"),
                    Limit::ApiKey => ("rate_limited", "error-too-many-key-requests"),
                    Limit::Registrations => ("rate_limited", "error-too-many-registrations"),
                    Limit::Sends => ("rate_limited", "error-too-many-sends"),
                    Limit::Invitations => ("rate_limited", "error-too-many-invitations"),
                    Limit::Guesses => ("locked", "error-locked"),
                    Limit::PasswordGuesses => ("locked", "error-password-locked"),
                    Limit::RecoveryGuesses => ("locked", "error-recovery-locked"),
                    Limit::FactorGuesses => ("locked", "error-second-factor-locked"),
                    Limit::Links => ("rate_limited", "error-too-many-links"),
                    Limit::Uploads => ("rate_limited", "error-too-many-uploads"),
                    Limit::Texts => ("rate_limited", "error-too-many-texts"),
                    Limit::Busy => ("rate_limited", "error-busy"),
                };
                Explanation::new(code, text.say_with(id, [("wait", text.duration(*wait).into())]))
            }
            Self::DeadLink => Explanation::new("dead_link", text.say("error-dead-link")),
            Self::Unauthenticated => {
                Explanation::new("unauthenticated", text.say("error-unauthenticated"))
            }
            Self::Unverified => Explanation::new("unverified", text.say("error-unverified")),
            Self::IncompleteProfile => {
                Explanation::new("incomplete_profile", text.say("error-incomplete-profile"))
            }
            Self::SecondFactorMissing => {
                Explanation::new("second_factor_required", text.say("error-second-factor-missing"))
            }
            Self::SecondFactorUnenrolled => Explanation::new(
                "second_factor_required",
                text.say("error-second-factor-unenrolled"),
            ),
            Self::SourceUnavailable => {
                Explanation::new("unavailable", text.say("error-source-unavailable"))
            }
            Self::Forbidden => Explanation::new("forbidden", text.say("error-forbidden")),
            Self::Suspended => Explanation::new("suspended", text.say("error-suspended")),
            Self::Conflict(rule) => Explanation::new("conflict", text.name("rule", rule)),
            Self::NotAvailable(reason) => Explanation::new("conflict", text.say(reason)),
            Self::Stale(changes) => {
                let changes: Vec<String> = changes.iter().map(|it| it.explain(text)).collect();
                let message = text.say_with("error-stale", [("changes", changes.join(" ").into())]);
                Explanation::new("conflict", message)
            }
            Self::NotFound => Explanation::new("not_found", text.say("error-not-found")),
            Self::FormerMember => Explanation::new("not_found", text.say("error-former-member")),
            Self::Unavailable(_) => Explanation::new("unavailable", text.say("error-unavailable")),
            Self::Internal(_) => Explanation::new("internal", text.say("error-internal")),
        }
    }

    /// Returns the outcome that the audit log records for this error.
    pub fn outcome(&self) -> Outcome {
        let is_taken = |(_, error): (&str, &FieldError)| {
            matches!(
                error.problem,
                Problem::EmailTaken
                    | Problem::MobileTaken
                    | Problem::NationalIdTaken
                    | Problem::CompanyNameTaken
                    | Problem::EmailInStore
                    | Problem::CompanyNameInStore
            )
        };
        match self {
            Self::Invalid(errors) if errors.iter().all(is_taken) => Outcome::Taken,
            Self::Invalid(_) => Outcome::InvalidInput,
            Self::Code(CodeError::Wrong { .. } | CodeError::Exhausted { .. }) => Outcome::WrongCode,
            Self::Code(_) | Self::DeadLink => Outcome::Stale,
            Self::Limited {
                limit:
                    Limit::Guesses
                    | Limit::PasswordGuesses
                    | Limit::RecoveryGuesses
                    | Limit::FactorGuesses,
                ..
            } => Outcome::Locked,
            Self::Limited { .. } => Outcome::RateLimited,
            Self::SourceUnavailable => Outcome::SourceUnavailable,
            _ => Outcome::Failed,
        }
    }
}

impl Change {
    fn explain(&self, text: &Catalogue) -> String {
        let id = if self.value.is_empty() { "error-stale-emptied" } else { "error-stale-changed" };
        text.say_with(
            id,
            [("field", text.say(self.label).into()), ("value", self.value.as_str().into())],
        )
    }
}

impl CodeError {
    fn explain(self, text: &Catalogue) -> Explanation {
        let (code, message) = match self {
            Self::Wrong { guesses_left } => {
                ("wrong_code", text.say_with("error-code-wrong", [("left", guesses_left.into())]))
            }
            Self::Exhausted { locked_for } => (
                "wrong_code",
                text.say_with("error-code-exhausted", [("wait", text.duration(locked_for).into())]),
            ),
            Self::Replaced { newer_sent_at } => (
                "replaced_code",
                text.say_with("error-code-replaced", [("time", text.time(newer_sent_at).into())]),
            ),
            Self::Expired => ("expired_code", text.say("error-code-expired")),
            Self::Void => ("wrong_code", text.say("error-code-void")),
            Self::Replayed => ("used_code", text.say("error-code-replayed")),
            Self::Spent => ("used_code", text.say("error-code-spent")),
        };
        Explanation { code, fields: [("code".to_owned(), message.clone())].into(), message }
    }
}

impl From<FieldErrors> for Error {
    fn from(errors: FieldErrors) -> Self {
        Self::Invalid(errors)
    }
}

impl From<DbErr> for Error {
    fn from(error: DbErr) -> Self {
        match ErrorKind::of(&error) {
            ErrorKind::Outage => Self::Unavailable(error.into()),
            // No stored text has a NUL, so this was a search for something that cannot exist.
            ErrorKind::NulInText => Self::NotFound,
            ErrorKind::Other => Self::Internal(error.into()),
        }
    }
}

pub fn allow_if(is_allowed: bool) -> Result<()> {
    if is_allowed { Ok(()) } else { Err(Error::Forbidden) }
}

pub(crate) async fn in_time<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    tokio::time::timeout(DEADLINE, work).await.map_err(|_| Error::timed_out())?
}
