//! Proving an address: the page behind the mailed link, and the one an unverified user waits on.

pub mod confirm;
pub mod prompt;

use domain::Email;

use crate::{form::Notice, web::Visit};

fn link_sent(visit: &Visit, email: &Email) -> Notice {
    Notice::Success(visit.text().say_with("notice-link-sent", [("email", email.as_str().into())]))
}
