use domain::{Email, Panel, UserKind};
use entity::{code::Purpose, event::Outcome, user};

use super::known_browser;
use crate::{
    Caller, Portal, Result,
    companies::invitations,
    db::Tx,
    events::Event,
    limits::{Budget, LOGIN_CODES},
    mail::Recipient,
    users,
};

/// Someone who says that an address is theirs.
pub(super) struct Claimant {
    pub email: Email,
    pub budget: Budget,
    user: Option<user::Model>,
    is_invited: bool,
    panel: Option<Panel>,
}

impl Claimant {
    pub async fn look_up(
        portal: &Portal,
        caller: &Caller,
        panel: Option<Panel>,
        email: Email,
    ) -> Result<Self> {
        let user = users::by_email(portal.reader(), &email).await?;
        let is_invited = !invitations::open_for(portal, &email).await?.is_empty();
        let scope = match known_browser::recognise(portal, caller, user.as_ref()).await? {
            Some(browser) => format!("{LOGIN_CODES}:{browser}"),
            None => LOGIN_CODES.to_owned(),
        };
        Ok(Self { budget: Budget::new(portal, &email, scope), email, user, is_invited, panel })
    }

    /// Whether this address may sign in here. The reason why not is for the audit log alone.
    pub fn admitted(&self) -> Result<(), Outcome> {
        let kind = match &self.user {
            Some(user) if user.is_active() => user.kind,
            Some(_) => return Err(Outcome::InactiveAccount),
            None if self.is_invited => UserKind::Company,
            None => return Err(Outcome::UnknownAccount),
        };
        if self.panel.is_none_or(|panel| panel == kind.panel()) {
            Ok(())
        } else {
            Err(Outcome::WrongPanel)
        }
    }

    pub fn recipient(&self) -> Option<Recipient> {
        self.admitted().ok()?;
        Some(self.user.as_ref().map_or_else(|| Recipient::address(&self.email), Recipient::from))
    }

    /// The user to sign in, once the code is proved. For an invited address that proof makes the account.
    pub async fn account(&self, tx: &Tx<'_>) -> Result<user::Model> {
        match &self.user {
            Some(user) if !self.is_invited || user.verified_at.is_some() => Ok(user.clone()),
            _ => users::admit_invited(tx, &self.email).await,
        }
    }

    /// A decoy has its own purpose, so that a request at the wrong panel leaves the real code alone.
    pub fn purpose(&self) -> Purpose {
        if self.admitted().is_ok() { Purpose::Login } else { Purpose::Decoy }
    }

    pub fn describe<'a>(&self, event: Event<'a>) -> Event<'a> {
        match &self.user {
            Some(user) => event.about(user),
            None => event.addressed_to(&self.email),
        }
    }
}
