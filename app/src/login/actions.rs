//! The login's server functions. Each form also posts `panel` and `next`.

use accounts::login::factors::passkeys;
use domain::Fields;
use island_kit::passkey::PasskeyChallenge;
use leptos::prelude::*;
use login_islands::Step;

use super::flow::Flow;
use crate::{
    form::{Done, FormPost, Refusal, act},
    passkey,
    paths::LoginTarget,
};

#[server(prefix = "/forms", endpoint = "login/request", input = FormPost)]
pub async fn request_code(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| Flow::new(visit, fields).request().await).await
}

#[server(prefix = "/forms", endpoint = "login/resend", input = FormPost)]
pub async fn resend_code(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| Flow::new(visit, fields).resend().await).await
}

#[server(prefix = "/forms", endpoint = "login/verify", input = FormPost)]
pub async fn verify_code(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    Box::pin(act(async |visit| Box::pin(Flow::new(visit, fields).verify()).await)).await
}

#[server(prefix = "/forms", endpoint = "login/password", input = FormPost)]
pub async fn verify_password(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| Flow::new(visit, fields).password().await).await
}

#[server(prefix = "/forms", endpoint = "check/passkey", input = FormPost)]
pub async fn begin_passkey_login(
    #[server(flatten)] fields: Fields,
) -> Result<Done<PasskeyChallenge>, Refusal> {
    act(async |visit| {
        let panel = LoginTarget::from_fields(&fields).panel;
        passkeys::begin_login(visit.portal(), panel).map(passkey::challenge_reply)
    })
    .await
}

#[server(prefix = "/forms", endpoint = "login/passkey", input = FormPost)]
pub async fn verify_passkey(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| Flow::new(visit, fields).passkey().await).await
}

#[server(prefix = "/forms", endpoint = "login/restart", input = FormPost)]
pub async fn restart_login(#[server(flatten)] fields: Fields) -> Result<Done<Step>, Refusal> {
    act(async |visit| Flow::new(visit, fields).restart(None).await).await
}

#[server(prefix = "/forms", endpoint = "login/forgot", input = FormPost)]
pub async fn forgot_password(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| Flow::new(visit, fields).forgot_password().await).await
}

#[server(prefix = "/forms", endpoint = "signed-in/sign-out", input = FormPost)]
pub async fn sign_out(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| Flow::new(visit, fields).sign_out().await).await
}
