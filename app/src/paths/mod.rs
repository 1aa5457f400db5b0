//! The URLs that lower layers or other features link to. A path that only its own feature uses
//! stays in that feature.

mod login;

use domain::UserKind;
use entity::UserId;
pub use island_kit::paths::{ASK_TO_JOIN, REGISTRATION};
pub use login::{
    AGAIN, HINT, LoginTarget, SWITCH, after_login, login_again_url, login_url, login_url_with,
    recovery_url, with_query,
};

pub const BRAND_STYLE: &str = "/brand/style.css";
pub const COMPLETE_PROFILE: &str = "/app/profile/complete";
pub const OWN_COMPANIES: &str = "/app/companies";
pub const RECOVERY: &str = "/recover/initiate";
pub const ADMIN_SEARCH: &str = "/admin/search";
pub const ADMIN_SETTINGS: &str = "/admin/settings";
pub const AUDIT_LOG: &str = "/admin/activity";
pub const SECOND_FACTOR: &str = "/account/second-factor";
pub const VERIFICATION_PROMPT: &str = "/app/email-verification/prompt";

// Server functions whose forms are shown by a module that cannot import them.
pub const REMOVE_MEMBER: &str = "/forms/signed-in/member/remove";
pub const VIEW_AS: &str = "/forms/signed-in/view-as/start";
pub const SEND_JOIN_REQUEST: &str = "/forms/join/ask";
pub const SIGN_OUT: &str = "/forms/signed-in/sign-out";

pub fn admin_user(id: UserId) -> String {
    format!("/admin/users/{id}")
}

pub fn profile(kind: UserKind) -> String {
    format!("{}/profile", kind.panel().home())
}

/// The page that asks for the second factor and then leads to `next`, unless that only takes posts.
pub fn second_factor_url(next: &str) -> String {
    with_next(SECOND_FACTOR, if next.starts_with("/forms/") { "" } else { next })
}

pub fn with_next(path: &str, next: &str) -> String {
    format!("{path}?{}", serde_urlencoded::to_string([("next", next)]).unwrap_or_default())
}

pub fn admin_company(company: &entity::company::Model) -> String {
    domain::Panel::Admin.company_page(&company.slug)
}

pub fn admin_registration(id: entity::RegistrationId) -> String {
    format!("/admin/registrations/{id}")
}

pub fn document(id: entity::DocumentId) -> String {
    format!("/documents/{id}")
}
