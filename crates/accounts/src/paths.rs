//! The pages that mails link to.

use domain::Panel;
use entity::InvitationId;

pub const CONFIRM_EMAIL: &str = "/account/confirm-email";
pub const SECURITY: &str = "/account/security";
pub const SIGN_IN_LINK: &str = "/login/magic";

pub fn invitation(id: InvitationId) -> String {
    format!("/app/invitations/{id}")
}

/// The query picks the admin's login page if they are signed out.
pub fn security(panel: Panel) -> String {
    if panel == Panel::Admin { format!("{SECURITY}?panel=admin") } else { SECURITY.to_owned() }
}
