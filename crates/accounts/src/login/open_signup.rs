//! Signing up by e-mail, which is open only on the way to a page that admits anyone.

use async_trait::async_trait;
use domain::ReturnPath;
use platform::{Portal, Result};

/// Add one with `PortalBuilder::add`, as a `&'static dyn OpenSignup`.
#[async_trait]
pub trait OpenSignup: Send + Sync {
    async fn admits_anyone(&self, portal: &Portal, next: &ReturnPath) -> Result<bool>;
}

/// Whether anyone who proves an e-mail address gets an account, when signing in leads to `next`.
pub async fn is_open_to_anyone(portal: &Portal, next: &str) -> Result<bool> {
    let Some(next) = ReturnPath::parse(next) else { return Ok(false) };
    for signup in portal.all::<&dyn OpenSignup>() {
        if signup.admits_anyone(portal, &next).await? {
            return Ok(true);
        }
    }
    Ok(false)
}
