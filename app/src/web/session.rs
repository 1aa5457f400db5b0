//! What the server stores in a browser's session. Field and variant names are stored as JSON, so
//! renaming one needs a serde alias.

use std::collections::HashMap;

use accounts::login::{SignedIn, factors::authenticator};
use domain::{Fields, LoginAddress, Panel, Timestamp};
use entity::{ClientId, LoginId, UserId};
use island_kit::form::{Notice, Refusal};
use platform::{Error, Portal, Result, secrets::Token, sessions};
use serde::{Deserialize, Serialize};
use time::OffsetDateTime;
use tower_sessions::{Expiry, Session, session, session_store};

const KEY: &str = "state";
const MAX_OTHER_FLOWS: usize = 4;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct SessionData {
    pub login_id: Option<LoginId>,
    /// With "remember me", when the cookie expires. Without, it ends when the browser is closed.
    pub remembered_until: Option<Timestamp>,
    /// The login in progress that the login page resumes when it loads.
    pub login_flow: Option<LoginFlow>,
    /// Logins in progress that other tabs may still show, the newest first.
    pub other_flows: Vec<LoginFlow>,
    pub step_up: Option<StepUp>,
    /// Step-ups that other tabs may still show, the newest first.
    pub other_step_ups: Vec<StepUp>,
    pub recovery: Option<Recovery>,
    pub enrolment: Option<Enrolment>,
    /// Fills the login form, for someone who has just proved or entered this address.
    #[serde(alias = "suggested_email")]
    pub suggested: Option<LoginAddress>,
    /// Shown once, on the next page.
    pub notice: Option<Notice>,
    pub flash: Option<Flash>,
    pub draft: Option<Draft>,
    pub offers_passkey: bool,
    /// For an authenticator app that is being set up.
    pub authenticator_secret: Option<authenticator::Secret>,
    /// Kept until the user says that they have saved them.
    pub recovery_codes: Vec<Token>,
    /// The user that the authenticator secret and recovery codes belong to. They are kept when that
    /// user signs in again.
    pub factor_owner: Option<UserId>,
    pub bot_checked_until: Option<Timestamp>,
    /// Kept until the page that shows it is opened.
    pub new_api_key: Option<Token>,
    pub new_client_secret: Option<(ClientId, Token)>,
}

impl SessionData {
    pub fn find_flow(&self, panel: Panel, address: &LoginAddress) -> Option<&LoginFlow> {
        let mut flows = self.login_flow.iter().chain(&self.other_flows);
        flows.find(|flow| flow.panel == panel && flow.address == *address)
    }

    pub fn show_flow(&mut self, flow: LoginFlow) {
        make_current(&mut self.login_flow, &mut self.other_flows, flow, |one, other| {
            one.panel == other.panel && one.address == other.address
        });
    }

    /// The step-up for this address, or without an address the one that was used last.
    pub fn find_step_up(&self, address: Option<&LoginAddress>) -> Option<&StepUp> {
        let mut step_ups = self.step_up.iter().chain(&self.other_step_ups);
        step_ups.find(|it| address.is_none_or(|address| it.address == *address))
    }

    pub fn show_step_up(&mut self, step_up: StepUp) {
        make_current(&mut self.step_up, &mut self.other_step_ups, step_up, |one, other| {
            one.address == other.address
        });
    }

    /// The data that is kept when `user` signs in.
    fn kept_after_sign_in(mut self, user: UserId) -> Self {
        set_aside(&mut self.login_flow, &mut self.other_flows);
        set_aside(&mut self.step_up, &mut self.other_step_ups);
        let draft = self.draft.filter(|draft| draft.user == Some(user));
        let Self { other_flows, other_step_ups, .. } = self;
        let kept = Self { other_flows, other_step_ups, draft, ..Self::default() };
        if self.factor_owner != Some(user) {
            return kept;
        }
        let Self { authenticator_secret, recovery_codes, factor_owner, .. } = self;
        Self { authenticator_secret, recovery_codes, factor_owner, ..kept }
    }
}

/// Keeps the previous one for the tab that may still show it, unless `new` is its replacement.
fn make_current<T>(
    current: &mut Option<T>,
    others: &mut Vec<T>,
    new: T,
    is_same: fn(&T, &T) -> bool,
) {
    set_aside(current, others);
    others.retain(|other| !is_same(other, &new));
    *current = Some(new);
}

fn set_aside<T>(current: &mut Option<T>, others: &mut Vec<T>) {
    others.splice(..0, current.take());
    others.truncate(MAX_OTHER_FLOWS);
}

/// A login whose code has been sent but not yet entered.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct LoginFlow {
    pub panel: Panel,
    #[serde(alias = "email")]
    pub address: LoginAddress,
    pub remember: bool,
    pub resend_at: Timestamp,
    pub expires_at: Timestamp,
}

/// A sign-in link that was opened, and also needs a code.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct StepUp {
    pub token: Token,
    pub panel: Panel,
    #[serde(alias = "email")]
    pub address: LoginAddress,
    pub resend_at: Timestamp,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Recovery {
    AwaitsCode {
        panel: Panel,
        #[serde(alias = "email")]
        address: LoginAddress,
        resend_at: Timestamp,
    },
    Proven {
        proof: Token,
    },
}

/// An address that is being added to the account.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Enrolment {
    pub address: LoginAddress,
    pub resend_at: Timestamp,
}

/// A refused plain post, kept for the page that shows its form again.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Flash {
    pub action: String,
    pub values: Fields,
    pub refusal: Refusal,
}

/// A form's input, kept while the user is on other pages, such as the login.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Draft {
    /// Only this user gets the draft back.
    pub user: Option<UserId>,
    /// The page's path, without a query.
    pub page: String,
    pub action: String,
    pub values: Fields,
    pub expires_at: Timestamp,
}

#[derive(Clone)]
pub struct BrowserSession(Session);

impl From<Session> for BrowserSession {
    fn from(session: Session) -> Self {
        Self(session)
    }
}

impl BrowserSession {
    pub async fn state(&self) -> Result<SessionData> {
        Ok(self.0.get(KEY).await.map_err(failure)?.unwrap_or_default())
    }

    pub async fn change<T>(&self, change: impl FnOnce(&mut SessionData) -> T) -> Result<T> {
        let mut state = self.state().await?;
        let value = change(&mut state);
        self.0.insert(KEY, state).await.map_err(failure)?;
        Ok(value)
    }

    /// For a change that grants access. The new session id prevents session fixation.
    pub async fn change_with_new_id(&self, change: impl FnOnce(&mut SessionData)) -> Result<()> {
        self.0.cycle_id().await.map_err(failure)?;
        self.change(change).await?;
        // The cookie is sent only with a new id, so this is where it gets its expiry.
        let until = self.state().await?.remembered_until;
        let until =
            until.and_then(|at| OffsetDateTime::from_unix_timestamp(at.millis() / 1000).ok());
        self.0.set_expiry(Some(until.map_or(Expiry::OnSessionEnd, Expiry::AtDateTime)));
        Ok(())
    }

    pub async fn sign_in(&self, signed_in: &SignedIn) -> Result<()> {
        self.change_with_new_id(|state| {
            *state = SessionData {
                login_id: Some(signed_in.login_id),
                remembered_until: signed_in.is_remembered.then_some(signed_in.expires_at),
                ..std::mem::take(state).kept_after_sign_in(signed_in.user_id)
            }
        })
        .await
    }

    /// Keeps what `user` had typed, for when they have signed in again.
    pub async fn forget_all_but_draft(&self, user: UserId) -> Result<()> {
        self.change_with_new_id(|state| {
            let draft = state.draft.take().filter(|draft| draft.user == Some(user));
            *state = SessionData { draft, ..SessionData::default() };
        })
        .await
    }

    pub async fn forget(&self) -> Result<()> {
        self.change_with_new_id(|state| *state = SessionData::default()).await
    }

    /// Resets the login page to its first step.
    pub async fn restart_login(&self, suggested: Option<LoginAddress>) -> Result<()> {
        self.change(|state| {
            set_aside(&mut state.login_flow, &mut state.other_flows);
            state.suggested = suggested;
        })
        .await
    }

    /// Stores the changes now, rather than when the response is sent. Returns the session's id.
    pub async fn save(&self) -> Result<Option<String>> {
        if self.0.is_modified() {
            self.0.save().await.map_err(failure)?;
        }
        Ok(self.0.id().map(|id| id.to_string()))
    }

    /// Copies the data of the session `id` into this one. Returns whether that session exists.
    pub async fn copy_from(&self, portal: &Portal, id: &str) -> Result<bool> {
        let stored =
            sessions::load::<HashMap<String, SessionData>>(portal, &Token::presented(id)).await?;
        let Some(copy) = stored.and_then(|(mut data, _)| data.remove(KEY)) else {
            return Ok(false);
        };
        self.change_with_new_id(|state| *state = copy).await?;
        Ok(true)
    }

    /// Picks up what another request has stored since this one began.
    pub async fn reload(&self) -> Result<()> {
        if self.0.id().is_some() { self.0.load().await.map_err(failure) } else { Ok(()) }
    }
}

fn failure(error: session::Error) -> Error {
    match error {
        session::Error::Store(session_store::Error::Backend(_)) => Error::Unavailable(error.into()),
        _ => Error::Internal(error.into()),
    }
}
