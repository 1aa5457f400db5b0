//! The authorization endpoint: what a browser that a client has sent here does next.

use accounts::{
    access::{AuthState, Identity},
    login::OpenSignup,
};
use async_trait::async_trait;
use domain::{LoginAddress, Name, ReturnPath, UserKind};
use entity::oidc_client;
use platform::{Error, Portal, Result};

use crate::{
    Denial, ErrorCode, Parameters, ProtocolError, admission, clients, grants, id_token,
    parameters::with_query,
    request::{Prompt, Request},
};

#[derive(Debug)]
pub enum Step {
    /// Back to the client, with a code or an error.
    Return(String),
    /// To the login page, which then leads to `next`.
    SignIn { next: String, reason: SignInReason, hint: Option<LoginAddress> },
    /// The sign-in lacks a step, after which the browser goes to `next`.
    Complete { next: String, missing: AuthState },
    /// `next` tries again, and `back` tells the client.
    Denied { denial: Denial, client: Name, next: String, back: String },
    /// It is not safe to send the browser anywhere.
    Unusable(Unusable),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SignInReason {
    SignedOut,
    TooOld,
    OtherUser,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Unusable {
    UnknownClient,
    UnknownRedirect,
    Expired,
}

/// `identity` is whoever is signed in, at any step.
pub async fn begin(
    portal: &Portal,
    identity: Option<&Identity>,
    parameters: &Parameters,
) -> Result<Step> {
    let id = parameters.get("client_id").and_then(|id| id.parse().ok());
    let Some(client) = clients::find(portal, id).await? else {
        return Ok(Step::Unusable(Unusable::UnknownClient));
    };
    let Some(uri) = parameters.get("redirect_uri").filter(|it| client.redirect_uris.contains(it))
    else {
        return Ok(Step::Unusable(Unusable::UnknownRedirect));
    };
    let reply = Reply { portal, uri, state: parameters.get("state") };
    let parsed = Request::parse(&client, uri, parameters, portal.now());
    let (mut request, prompt) = match parsed.and_then(|it| Ok((it, Prompt::parse(parameters)?))) {
        Ok(parsed) => parsed,
        Err(error) => return reply.error(error).map(Step::Return),
    };
    if let Some(token) = parameters.get("id_token_hint") {
        request.user = id_token::read_hint(portal, token).await?.map(|hint| hint.sub);
        if request.user.is_none() {
            let error = ErrorCode::InvalidRequest.because("`id_token_hint` is not from here.");
            return reply.error(error).map(Step::Return);
        }
    }
    let hint = parameters.get("login_hint");
    let hint = hint.and_then(|it| LoginAddress::parse(it, portal.config().region()).ok());
    let wants_other = |identity: &Identity| {
        let user = identity.user();
        prompt == Prompt::SelectAccount
            || request.user.is_some_and(|id| id != user.id)
            || hint.as_ref().is_some_and(|hint| user.addresses().all(|own| own != *hint))
    };
    let mut step = if identity.is_some_and(wants_other) {
        sign_in(portal, &request, SignInReason::OtherUser)?
    } else {
        advance(&reply, identity, &client, &request).await?
    };
    if let Step::SignIn { hint: shown, .. } = &mut step {
        *shown = hint;
    }
    match silent_error(&step).filter(|_| prompt == Prompt::None) {
        Some(error) => reply.error(error).map(Step::Return),
        None => Ok(step),
    }
}

/// Goes on with a request after a sign-in. `path` is a `next` of an earlier step.
pub async fn resume(portal: &Portal, identity: Option<&Identity>, path: &str) -> Result<Step> {
    let Some(request) = ReturnPath::parse(path).and_then(|it| Request::of_path(portal, &it)) else {
        return Ok(Step::Unusable(Unusable::Expired));
    };
    let Some(client) = clients::find(portal, Some(request.client)).await? else {
        return Ok(Step::Unusable(Unusable::UnknownClient));
    };
    let Some(uri) = request.redirect_uri(&client) else {
        return Ok(Step::Unusable(Unusable::UnknownRedirect));
    };
    let reply = Reply { portal, uri, state: request.state.as_deref() };
    if identity.zip(request.user).is_some_and(|(identity, id)| identity.user().id != id) {
        let error = ErrorCode::LoginRequired.because("Another user has signed in.");
        return reply.error(error).map(Step::Return);
    }
    advance(&reply, identity, &client, &request).await
}

/// The client that a sign-in is for, if it leads to `next`.
pub async fn client_waiting_at(portal: &Portal, next: &str) -> Result<Option<oidc_client::Model>> {
    let request = ReturnPath::parse(next).and_then(|next| Request::of_path(portal, &next));
    clients::find(portal, request.map(|it| it.client)).await
}

async fn advance(
    reply: &Reply<'_>,
    identity: Option<&Identity>,
    client: &oidc_client::Model,
    request: &Request,
) -> Result<Step> {
    let portal = reply.portal;
    let Some(identity) = identity else { return sign_in(portal, request, SignInReason::SignedOut) };
    if identity.user().kind == UserKind::Company {
        if request.stale_at.is_some_and(|stale| identity.signed_in_at() <= stale) {
            return sign_in(portal, request, SignInReason::TooOld);
        }
        if identity.auth_state() != AuthState::Full {
            return Ok(Step::Complete {
                next: request.path(portal)?,
                missing: identity.auth_state(),
            });
        }
    }
    if let Err(denial) =
        admission::admit(portal, client, &request.scopes, identity.user().clone()).await?
    {
        let (next, back) = (request.path(portal)?, reply.error(denied(denial))?);
        return Ok(Step::Denied { denial, client: client.name.clone(), next, back });
    }
    match Box::pin(grants::issue(portal, identity, client, request, reply.uri)).await {
        Ok(code) => reply.with([("code", code.expose())]).map(Step::Return),
        Err(Error::Unauthenticated) => sign_in(portal, request, SignInReason::SignedOut),
        Err(error) => Err(error),
    }
}

fn sign_in(portal: &Portal, request: &Request, reason: SignInReason) -> Result<Step> {
    Ok(Step::SignIn { next: request.path(portal)?, reason, hint: None })
}

/// What a client that forbids any page is told in place of one.
fn silent_error(step: &Step) -> Option<ProtocolError> {
    match step {
        Step::SignIn { .. } | Step::Denied { denial: Denial::Staff, .. } => {
            Some(ErrorCode::LoginRequired.because("The user must sign in."))
        }
        Step::Complete { .. } => {
            Some(ErrorCode::InteractionRequired.because("The user must finish signing in."))
        }
        Step::Denied { denial, .. } => Some(denied(*denial)),
        Step::Return(_) | Step::Unusable(_) => None,
    }
}

fn denied(denial: Denial) -> ProtocolError {
    ErrorCode::AccessDenied.because(match denial {
        Denial::Staff => "The merchant's staff cannot sign in to this application.",
        Denial::Inactive => "The user is not active.",
        Denial::Suspended => "The user's company is suspended.",
        Denial::NoCompany => "The user belongs to no company.",
        Denial::NoEmail => "The user has no e-mail address.",
    })
}

/// Builds the URLs that lead back to the client.
struct Reply<'a> {
    portal: &'a Portal,
    uri: &'a str,
    state: Option<&'a str>,
}

impl Reply<'_> {
    fn with<const N: usize>(&self, own: [(&str, &str); N]) -> Result<String> {
        let issuer = ("iss", self.portal.config().public_url.origin());
        let state = self.state.map(|state| ("state", state));
        with_query(self.uri, own.into_iter().chain(state).chain([issuer]))
    }

    fn error(&self, ProtocolError { error, error_description }: ProtocolError) -> Result<String> {
        self.with([("error", error.into()), ("error_description", error_description)])
    }
}

pub(crate) struct OpenClients;

#[async_trait]
impl OpenSignup for OpenClients {
    async fn admits_anyone(&self, portal: &Portal, next: &ReturnPath) -> Result<bool> {
        Ok(client_waiting_at(portal, next.as_str()).await?.is_some_and(|it| it.admits_anyone))
    }
}
