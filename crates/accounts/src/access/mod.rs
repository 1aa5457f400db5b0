//! Access checks, expressed as types. Only this module can construct an [`Identity`], an [`Admin`]
//! or a [`Member`]. It reads current data each time, so changes take effect on the next request.
//!
//! Each is an [`Actor`], so `Portal::write` reads it again inside the transaction.

mod admin;
mod auth_state;
mod company_scope;
mod identity;
mod login_change;
mod member;
mod principal;
mod revoke;
pub(crate) mod second_factor;

pub use admin::Admin;
pub use auth_state::AuthState;
pub use company_scope::CompanyScope;
pub use domain::Ability;
pub use identity::Identity;
pub(crate) use identity::is_live;
pub use login_change::{LoginChange, LoginListener};
pub use member::{CompanyKey, Member};
pub(crate) use revoke::{Keep, end_logins};
pub use second_factor::CompanyPolicy;
