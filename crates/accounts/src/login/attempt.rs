use domain::{LoginAddress, Panel, Timestamp, UserKind};
use entity::{LoginId, code::Purpose, event::Outcome, known_browser::Model as Browser, user};
use platform::{
    Actor, Caller, Error, Limit, Permission, Portal, Result, Scope, Tx, Visitor,
    config::{Count, Methods},
    events::Event,
    limits::{self, ENROLMENT, LOGIN_CODES, PASSWORDS, RECOVERY, RateLimit, STEP_UP_CODES},
    mail::{Mail, Recipient},
    sms::Sms,
};

use super::{is_open_to_anyone, known_browser};
use crate::{
    access::Identity,
    notifications::Notification,
    sources::{self, Answer, Found, SourceLookup},
    users::{self, AddressStatus},
};

/// How the user authenticates. Codes, links, passwords and resets have separate rate limits, so a
/// lockout on one does not block the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum AuthMethod {
    Code,
    /// A sign-in link. Any code used with this method is a step-up code.
    Link,
    Password,
    Passkey,
    Recovery,
    /// The given session is adding the address to its account.
    Enrolment(LoginId),
}

impl AuthMethod {
    fn rate_limit_scope(self) -> &'static str {
        match self {
            Self::Code => LOGIN_CODES,
            Self::Link => STEP_UP_CODES,
            Self::Password | Self::Passkey => PASSWORDS,
            Self::Recovery => RECOVERY,
            Self::Enrolment(_) => ENROLMENT,
        }
    }
}

/// What, apart from an existing local account, can allow an address to sign in.
enum ProvisioningSource {
    None,
    /// A company has invited the address, or the page that the sign-in leads to admits anyone.
    Invitation,
    /// Any mobile number may sign up.
    Signup,
    /// An external account source decides, and has not been queried yet.
    SourceUnasked,
    Source(Box<Found>),
    SourceDenied,
}

/// An attempt to prove ownership of an address, such as a sign-in or a password reset.
pub(super) struct LoginAttempt {
    pub address: LoginAddress,
    pub rate_limit: RateLimit,
    pub auth_method: AuthMethod,
    /// The caller's browser, if it has signed in to this account before.
    pub browser: Option<Browser>,
    user: Option<user::Model>,
    provisioning: ProvisioningSource,
    is_invited: bool,
    has_password: bool,
    caller: Caller,
    panel: Option<Panel>,
    methods: Methods,
}

impl LoginAttempt {
    pub async fn look_up(
        portal: &Portal,
        caller: &Caller,
        panel: Option<Panel>,
        address: LoginAddress,
        auth_method: AuthMethod,
    ) -> Result<Self> {
        let address = users::address_as_stored(portal, address).await?;
        let AddressStatus { user, is_invited, has_password } =
            AddressStatus::look_up(portal, &address).await?;
        let mut attempt = Self::new(portal, caller, address, auth_method, user);
        (attempt.panel, attempt.is_invited, attempt.has_password) =
            (panel, is_invited, has_password);
        attempt.browser = known_browser::recognise(portal, caller, attempt.user.as_ref()).await?;
        Ok(attempt.by(portal, auth_method))
    }

    /// The same attempt by another method, which needs no second look-up.
    pub fn by(mut self, portal: &Portal, auth_method: AuthMethod) -> Self {
        self.auth_method = auth_method;
        self.provisioning = self.find_provisioning_source(portal);
        self.rate_limit.set_scope(auth_method.rate_limit_scope());
        if let Some(browser) = &self.browser {
            self.rate_limit.scope_to_browser(&known_browser::name(browser));
        }
        self
    }

    /// Lets a new e-mail address in as if it were invited, if the page `next` admits anyone.
    pub async fn leading_to(mut self, portal: &Portal, next: &str) -> Result<Self> {
        let is_new = self.user.as_ref().is_none_or(|user| user.verified_at.is_none());
        if is_new
            && self.panel == Some(Panel::Company)
            && !self.address.is_mobile()
            && is_open_to_anyone(portal, next).await?
        {
            self.is_invited = true;
            self.provisioning = self.find_provisioning_source(portal);
        }
        Ok(self)
    }

    pub fn enrolling(portal: &Portal, identity: &Identity, address: LoginAddress) -> Self {
        Self::new(
            portal,
            identity.caller(),
            address.into_folded(),
            AuthMethod::Enrolment(identity.login_id()),
            Some(identity.user().clone()),
        )
    }

    fn new(
        portal: &Portal,
        caller: &Caller,
        address: LoginAddress,
        auth_method: AuthMethod,
        user: Option<user::Model>,
    ) -> Self {
        let (rate_limit, methods) = (
            RateLimit::new(portal, &address, auth_method.rate_limit_scope()),
            portal.settings().methods.clone(),
        );
        Self {
            address,
            rate_limit,
            auth_method,
            browser: None,
            user,
            provisioning: ProvisioningSource::None,
            is_invited: false,
            has_password: false,
            caller: caller.clone(),
            panel: None,
            methods,
        }
    }

    fn find_provisioning_source(&self, portal: &Portal) -> ProvisioningSource {
        let (config, user) = (portal.config(), self.user.as_ref());
        let is_open =
            self.panel != Some(Panel::Admin) && user.is_none_or(users::is_replaceable_placeholder);
        let has_source = match user.and_then(|user| user.source.as_ref()) {
            Some(_) => true,
            None => is_open && !self.address.is_mobile() && !config.sources.is_empty(),
        };
        // A password reset does not sign anyone in, so the source is queried at the next sign-in.
        if has_source && self.auth_method != AuthMethod::Recovery {
            ProvisioningSource::SourceUnasked
        } else if self.is_invited {
            ProvisioningSource::Invitation
        } else if is_open && self.address.is_mobile() && config.sms.signup {
            ProvisioningSource::Signup
        } else {
            ProvisioningSource::None
        }
    }

    /// Checks whether this address may sign in here. The error is for the audit log only, and must
    /// not reach the user.
    pub fn admitted(&self) -> Result<(), Outcome> {
        self.admitted_by(self.auth_method)
    }

    pub fn admitted_by(&self, auth_method: AuthMethod) -> Result<(), Outcome> {
        // Passwords and resets require a verified address. The exceptions verify theirs with the
        // reset code: an imported user, and an invited one when sign-in by mail is off.
        let is_imported = self.user.as_ref().is_some_and(|user| user.is_imported);
        let joins_by_reset = is_imported && !self.address.is_mobile()
            || matches!(self.provisioning, ProvisioningSource::Invitation)
                && !self.methods.company.by_mail();
        let needs_verified = auth_method == AuthMethod::Password
            || auth_method == AuthMethod::Recovery && !joins_by_reset;
        match (&self.user, &self.provisioning) {
            (_, ProvisioningSource::SourceDenied) | (None, ProvisioningSource::None) => {
                return Err(Outcome::UnknownAccount);
            }
            (Some(user), _) if user.is_able() || user.is_active() && !needs_verified => {}
            (Some(_), _) => return Err(Outcome::InactiveAccount),
            (None, ProvisioningSource::Signup) if auth_method != AuthMethod::Code => {
                return Err(Outcome::UnknownAccount);
            }
            (None, _) if needs_verified => return Err(Outcome::UnknownAccount),
            (None, _) => {}
        }
        let panel = self.kind().panel();
        let (methods, is_mobile) = (self.methods.of(panel), self.address.is_mobile());
        let is_on = match auth_method {
            AuthMethod::Code => methods.code || is_mobile,
            AuthMethod::Link => methods.link,
            AuthMethod::Password | AuthMethod::Recovery => methods.password,
            AuthMethod::Passkey => methods.passkey,
            AuthMethod::Enrolment(_) => true,
        };
        if self.panel.is_some_and(|asked| asked != panel) {
            Err(Outcome::WrongPanel)
        } else if is_on
            && (methods.takes_mobile() || !is_mobile || auth_method == AuthMethod::Passkey)
        {
            Ok(())
        } else {
            Err(Outcome::MethodOff)
        }
    }

    /// Starts the attempt's transaction, for a visitor.
    pub async fn begin<'a>(&self, portal: &'a Portal) -> Result<Tx<'a>> {
        let permission = if self.auth_method == AuthMethod::Recovery {
            Permission::ResetPassword
        } else {
            Permission::SignIn
        };
        portal.write(&Visitor(&self.caller), permission, self.scope()).await
    }

    /// Sign-ins run at the same time as each other, unless one may create an account.
    pub fn scope(&self) -> Scope {
        match self.provisioning {
            ProvisioningSource::Invitation
            | ProvisioningSource::Signup
            | ProvisioningSource::Source(_) => Scope::Portal,
            ProvisioningSource::None
            | ProvisioningSource::SourceUnasked
            | ProvisioningSource::SourceDenied => {
                Scope::sign_in(&self.rate_limit.subject, self.user.as_ref().map(|user| user.id))
            }
        }
    }

    pub fn awaits_source(&self) -> bool {
        matches!(self.provisioning, ProvisioningSource::SourceUnasked)
    }

    /// Queries the account source if it decides this attempt. Call this only after the credential
    /// is verified, and never inside a transaction, because it can be slow.
    pub async fn consult_source(&mut self, portal: &Portal) -> Result<()> {
        let email =
            self.address.email().or(self.user.as_ref().and_then(|user| user.email.as_ref()));
        let Some(email) = email.filter(|_| self.awaits_source()) else { return Ok(()) };
        self.provisioning = match sources::ask(portal, email, self.user.as_ref()).await? {
            Answer::Found(found) => ProvisioningSource::Source(found),
            Answer::Nobody if self.is_invited && !self.depends_on_source() => {
                ProvisioningSource::Invitation
            }
            _ if !self.is_invited && !self.depends_on_source() => ProvisioningSource::None,
            Answer::Nobody => {
                sources::dismiss(portal, self.user.as_ref()).await?;
                ProvisioningSource::SourceDenied
            }
            Answer::Outage { .. } => return Err(Error::SourceUnavailable),
        };
        Ok(())
    }

    /// Whether the sign-in needs an account source to know the user. Applicants and invited users
    /// do not. The source is still queried for them, or anyone could detach a user from it by
    /// inviting them.
    fn depends_on_source(&self) -> bool {
        self.awaits_source()
            && self.user.as_ref().map_or(!self.is_invited, |user| user.source.is_some())
    }

    /// Whether an unverified address is the only thing that stops this user resetting a password.
    pub fn must_verify_first(&self) -> bool {
        let is_unverified = |user: &user::Model| user.is_active() && user.verified_at.is_none();
        self.admitted().is_err()
            && self.user.as_ref().is_some_and(is_unverified)
            && self.methods.of(self.kind().panel()).password
    }

    pub fn kind(&self) -> UserKind {
        self.user.as_ref().map_or(UserKind::Company, |user| user.kind)
    }

    /// Returns the user, but only if they may sign in here.
    pub fn user(&self) -> Option<&user::Model> {
        self.user.as_ref().filter(|_| self.admitted().is_ok())
    }

    /// Whether the user may sign in here, and had a password when they were looked up.
    pub fn has_password(&self) -> bool {
        self.has_password && self.user().is_some()
    }

    /// Queues the notification as a mail or text, and returns the outcome for the audit log. If
    /// `admitted` is an error, queues a job that does nothing, so that timing reveals nothing.
    pub async fn send(
        &self,
        tx: &Tx<'_>,
        admitted: Result<(), Outcome>,
        notification: Notification,
        expires_at: Timestamp,
    ) -> Result<Outcome> {
        let (user_id, requested_at) = (self.user.as_ref().map(|user| user.id), tx.now);
        let language = tx.portal.asked_language();
        match &self.address {
            LoginAddress::Mobile(phone) => {
                limits::claim_text_for_ip(tx, self.caller.ip).await?;
                let to = admitted.ok().map(|()| phone.clone());
                Sms { to, user_id, notification, language, requested_at, expires_at }
                    .queue(tx)
                    .await?;
            }
            LoginAddress::Email(email) => {
                let to = admitted.ok().map(|()| Recipient { user_id, email: email.clone() });
                let mail = Mail { to, notification, language, requested_at, expires_at };
                if admitted.is_ok() && self.depends_on_source() {
                    tx.enqueue([SourceLookup { email: email.clone(), mail }], expires_at).await?;
                    return Ok(Outcome::LeftToSource);
                }
                tx.enqueue([mail], expires_at).await?;
            }
        }
        Ok(admitted.err().unwrap_or(Outcome::Succeeded))
    }

    /// Returns the user to sign in, creating the account if they are new. Call this only after the
    /// credential is verified.
    pub async fn account(&self, tx: &Tx<'_>) -> Result<user::Model> {
        let user = self.find_or_add_account(tx).await?;
        if user.is_active() { Ok(user) } else { Err(Error::Unauthenticated) }
    }

    async fn find_or_add_account(&self, tx: &Tx<'_>) -> Result<user::Model> {
        match (&self.provisioning, &self.user, &self.address) {
            (ProvisioningSource::Source(found), ..) => sources::admit(tx, found).await,
            (ProvisioningSource::Invitation, user, LoginAddress::Email(email))
                if user.as_ref().is_none_or(|user| user.verified_at.is_none()) =>
            {
                users::admit_invited(tx, email).await
            }
            (ProvisioningSource::Signup, _, LoginAddress::Mobile(phone)) => {
                users::sign_up(tx, phone).await
            }
            // Reload the user, who may have been disabled or changed address since the look-up.
            (ProvisioningSource::None | ProvisioningSource::Invitation, Some(user), address) => {
                let now = users::look_up_during(tx, address).await?;
                now.filter(|now| now.id == user.id).ok_or(Error::Unauthenticated)
            }
            _ => Err(Error::Unauthenticated),
        }
    }

    /// Returns the purpose to store the code under. Refused attempts get a decoy purpose, so that a
    /// request at the wrong panel does not replace the real code.
    pub fn purpose(&self) -> Purpose {
        match (self.auth_method, self.admitted().is_ok()) {
            (AuthMethod::Recovery, true) => Purpose::Recovery,
            (AuthMethod::Recovery, false) => Purpose::RecoveryDecoy,
            (AuthMethod::Link, true) => Purpose::StepUp,
            (AuthMethod::Enrolment(_), true) => Purpose::Enrolment,
            (_, true) => Purpose::Login,
            (_, false) => Purpose::Decoy,
        }
    }

    /// Returns how many wrong guesses start a lockout, and the `Limit` that reports it.
    pub fn guesses(&self, portal: &Portal) -> (Count, Limit) {
        let config = portal.config();
        match self.auth_method {
            AuthMethod::Code | AuthMethod::Link | AuthMethod::Enrolment(_) => {
                (config.codes.guesses, Limit::Guesses)
            }
            AuthMethod::Password | AuthMethod::Passkey => {
                (config.passwords.guesses, Limit::PasswordGuesses)
            }
            AuthMethod::Recovery => (config.recovery.guesses, Limit::RecoveryGuesses),
        }
    }

    pub fn describe(&self, mut event: Event) -> Event {
        event.user_id = self.user.as_ref().map(|user| user.id);
        event.addressed_to(&self.address)
    }
}
