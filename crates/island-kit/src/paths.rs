//! The URLs that islands use without getting them as props. `app` serves them.

pub const REGISTRATION: &str = "/app/register";
pub const ASK_TO_JOIN: &str = "/app/register/join";

pub const BEGIN_ADDING_PASSKEY: &str = "/forms/signed-in/passkey/begin";
pub const BEGIN_PASSKEY_LOGIN: &str = "/forms/check/passkey";
pub const CHECK_PASSWORD: &str = "/forms/check/password";
pub const CHECK_REGISTRATION: &str = "/forms/check/registration";
pub const DESCRIBE_COUNTRY: &str = "/forms/check/country";
pub const FORGOT_PASSWORD: &str = "/forms/login/forgot";
