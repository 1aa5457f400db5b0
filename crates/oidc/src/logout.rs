//! Signing out at a client's request (RP-initiated logout).

use accounts::{access::Identity, login};
use entity::event::Kind;
use platform::{Caller, Portal, Result};

use crate::{Parameters, clients, grants, id_token, parameters::with_query, token};

#[derive(Debug)]
pub enum Logout {
    /// The client's session has ended, and so has the browser's if it was that user's.
    Done { has_ended_login: bool, return_to: Option<String> },
    /// Nothing shows that a client asked, and any site can link here. So the user must confirm.
    Unproven,
    /// The request is faulty. Nothing has ended, and the browser is sent nowhere.
    Invalid,
}

pub async fn request(
    portal: &Portal,
    caller: &Caller,
    identity: Option<Identity>,
    parameters: &Parameters,
) -> Result<Logout> {
    let uri = parameters.get("post_logout_redirect_uri");
    if parameters.require_unique().is_err() {
        return Ok(Logout::Invalid);
    }
    let Some(hint) = parameters.get("id_token_hint") else {
        return Ok(if uri.is_some() { Logout::Invalid } else { Logout::Unproven });
    };
    let Some(hint) = id_token::read_hint(portal, hint).await? else { return Ok(Logout::Invalid) };
    let client = clients::find(portal, Some(hint.aud)).await?;
    let is_valid = client.is_some_and(|client| {
        uri.is_none_or(|uri| client.logout_uris.contains(uri))
            && parameters.get("client_id").is_none_or(|id| id == client.id.to_string())
    });
    if !is_valid {
        return Ok(Logout::Invalid);
    }
    if let Some((grant, user)) = token::find_grant(portal, hint.sid).await? {
        grants::revoke(portal, caller, (&grant, &user), Kind::ApplicationSignedOut).await?;
    }
    let own = identity.filter(|it| it.user().id == hint.sub);
    let has_ended_login = own.is_some();
    if let Some(identity) = own {
        login::sign_out(portal, identity).await?;
    }
    let state = parameters.get("state").map(|state| ("state", state));
    let return_to = uri.map(|uri| with_query(uri, state)).transpose()?;
    Ok(Logout::Done { has_ended_login, return_to })
}
