//! The provider's endpoints.

pub const DISCOVERY: &str = "/.well-known/openid-configuration";
pub const AUTHORIZE: &str = "/oidc/authorize";
/// Where an authorization goes on after the user has signed in.
pub const RESUME: &str = "/oidc/continue";
pub const TOKEN: &str = "/oidc/token";
pub const USERINFO: &str = "/oidc/userinfo";
pub const REVOKE: &str = "/oidc/revoke";
pub const JWKS: &str = "/oidc/jwks";
pub const LOGOUT: &str = "/oidc/logout";
