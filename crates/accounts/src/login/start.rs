//! Creates the session. Every sign-in method ends here.

use db::queue_inserts;
use domain::{Language, Panel, Timestamp};
use entity::{
    LoginId, UserId,
    event::Method,
    login::{self, Kind},
    user,
};
use platform::{Actor, Caller, Result, Tx, secrets::Token};
use sea_orm::{EntityTrait, IntoActiveModel};

use super::known_browser;
use crate::{
    access::{AuthState, CompanyPolicy, Identity, LoginChange},
    users,
};

/// The kind of session to create once the caller has authenticated.
#[derive(Debug, Clone, Copy)]
pub enum SessionKind {
    Browser {
        panel: Panel,
        remember: bool,
        /// The browser's current session, which is ended.
        replaces: Option<LoginId>,
    },
    ApiToken,
}

impl SessionKind {
    pub(super) fn panel(self) -> Option<Panel> {
        match self {
            Self::Browser { panel, .. } => Some(panel),
            Self::ApiToken => None,
        }
    }
}

#[derive(Debug)]
pub struct SignedIn {
    pub login_id: LoginId,
    pub user_id: UserId,
    pub expires_at: Timestamp,
    pub auth_state: AuthState,
    pub is_remembered: bool,
    /// The language that the user has chosen, if any.
    pub language: Option<Language>,
    /// For the API, the bearer token. For a browser, its next [`Caller::browser_token`].
    pub token: Token,
}

pub(super) async fn login(
    tx: &Tx<'_>,
    caller: &Caller,
    user: &user::Model,
    session_kind: SessionKind,
    method: Method,
) -> Result<SignedIn> {
    // A passkey's device has also checked a fingerprint, face or PIN.
    let proof = Proof { method, has_second_factor: method == Method::Passkey, since: tx.now };
    Box::pin(open(tx, caller, user, session_kind, proof)).await
}

/// Starts the session that replaces one that was waiting for the user's profile. It keeps the old
/// creation time, so it does not count as a fresh sign-in.
pub(super) async fn after_profile(
    tx: &Tx<'_>,
    identity: &Identity,
    user: &user::Model,
    session_kind: SessionKind,
) -> Result<SignedIn> {
    let old = identity.login();
    let proof = Proof { method: old.method, has_second_factor: false, since: old.created_at };
    Box::pin(open(tx, identity.caller(), user, session_kind, proof)).await
}

/// Replaces the session after its user has presented or added a second factor. The new session is
/// of the same kind, and is marked as having one.
pub(super) async fn upgrade_with_second_factor(
    tx: &Tx<'_>,
    identity: &Identity,
) -> Result<SignedIn> {
    let (user, old) = (identity.user(), identity.login());
    let browser = |remember| SessionKind::Browser {
        panel: user.kind.panel(),
        remember,
        replaces: Some(old.id),
    };
    let session_kind = match old.kind {
        Kind::Browser => browser(false),
        Kind::RememberedBrowser => browser(true),
        _ => SessionKind::ApiToken,
    };
    login::Entity::delete_by_id(old.id).exec(&tx.db).await?;
    // Adding a factor does not prove who the user is, so it keeps the old sign-in time.
    let has_proved_factor = identity.auth_state() == AuthState::PendingSecondFactor;
    let since = if has_proved_factor { tx.now } else { old.created_at };
    let proof = Proof { method: old.method, has_second_factor: true, since };
    Box::pin(open(tx, identity.caller(), user, session_kind, proof)).await
}

struct Proof {
    method: Method,
    has_second_factor: bool,
    since: Timestamp,
}

async fn open(
    tx: &Tx<'_>,
    caller: &Caller,
    user: &user::Model,
    session_kind: SessionKind,
    Proof { method, has_second_factor, since }: Proof,
) -> Result<SignedIn> {
    let config = &tx.portal.config().logins;
    let auth_state =
        AuthState::of_user(tx.portal, CompanyPolicy::LookUpDuring(tx), user, has_second_factor)
            .await?;
    let (kind, lifetime) = match session_kind {
        SessionKind::Browser { remember: true, .. } => {
            (Kind::RememberedBrowser, config.remembered_seconds)
        }
        SessionKind::Browser { remember: false, .. } => (Kind::Browser, config.total_seconds),
        SessionKind::ApiToken => match auth_state {
            AuthState::Full => (Kind::Token, config.token_seconds),
            AuthState::PendingVerification => (Kind::UnverifiedToken, config.limited_token_seconds),
            AuthState::PendingProfile => (Kind::ProfileToken, config.limited_token_seconds),
            AuthState::PendingSecondFactor | AuthState::PendingEnrolment => {
                (Kind::FirstFactorToken, config.limited_token_seconds)
            }
        },
    };
    let lifetime =
        if auth_state.lacks_second_factor() { config.limited_token_seconds } else { lifetime };
    users::language::note(tx, user).await?;
    let login_id = LoginId::generate();
    let (token, token_hash) = match session_kind {
        SessionKind::Browser { replaces, .. } => {
            if let Some(previous) = replaces {
                replace(tx, previous, login_id, user.id).await?;
            }
            (known_browser::remember(tx, caller, user).await?, None)
        }
        SessionKind::ApiToken => {
            let token = Token::generate_for_api();
            let hash = token.hash();
            (token, Some(hash))
        }
    };
    let expires_at = since + lifetime.get();
    let login = login::Model {
        id: login_id,
        viewing: None,
        user_id: user.id,
        kind,
        token_hash,
        method,
        has_second_factor,
        ip: caller.ip.map(|ip| ip.to_string()),
        user_agent: caller.user_agent.clone(),
        created_at: since,
        last_seen_at: tx.now,
        expires_at,
    };
    queue_inserts(&tx.db, [login.into_active_model()]).await?;
    let is_remembered = kind == Kind::RememberedBrowser;
    Ok(SignedIn {
        login_id,
        user_id: user.id,
        expires_at,
        auth_state,
        is_remembered,
        language: user.picked_language,
        token,
    })
}

/// Ends the browser's former login. If that was someone else's, they are now signed out there.
async fn replace(tx: &Tx<'_>, old: LoginId, new: LoginId, user: UserId) -> Result<()> {
    let former = login::Entity::find_by_id(old).one(&tx.db).await?.map(|login| login.user_id);
    login::Entity::delete_by_id(old).exec(&tx.db).await?;
    match former.filter(|former| *former != user) {
        Some(other) => LoginChange::Ended(old).announce(tx, other).await,
        None => LoginChange::Replaced { old, new }.announce(tx, user).await,
    }
}
