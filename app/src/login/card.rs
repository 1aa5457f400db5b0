//! The login's code step, lent to the other pages that ask for a code.

use std::time::Duration;

use domain::{LoginAddress, Panel, Timestamp};
use islands::login::{Setup, Step, Ways};
use leptos::server_fn::ServerFn;
use service::{Portal, clock::whole_seconds};

use crate::{
    form::{Phrases, Seed, token},
    web::Page,
};

pub(super) fn code_step(portal: &Portal, address: &LoginAddress, resend_at: Timestamp) -> Step {
    let wait = whole_seconds(portal.now().until(resend_at));
    Step::Code {
        address: address.to_string(),
        length: Some(portal.config().codes.digits.get()),
        resend_in_seconds: wait.try_into().unwrap_or(u32::MAX),
    }
}

pub(super) fn mobile_hint(portal: &Portal) -> String {
    let has_region = portal.config().region().is_some();
    portal.catalogue().say(if has_region {
        "login-mobile-hint"
    } else {
        "mobile-hint-international"
    })
}

/// The login's messages. Where `family` has one of the same name, that is said instead; with
/// `by_mobile`, even of a mobile number.
pub(super) fn phrases(page: &Page, step: &Step, family: Option<&str>, by_mobile: bool) -> Phrases {
    let mut phrases =
        page.phrases(&["login-", "field-email", "field-mobile", "field-code", "field-password"]);
    phrases.0.insert("login-mobile-hint".to_owned(), mobile_hint(page.portal()));
    // Without JavaScript this stands in for the countdown, which could not move.
    let wait = match *step {
        Step::Code { resend_in_seconds: seconds @ 1.., .. } => {
            let wait = page.text().duration(Duration::from_secs(seconds.into()));
            page.text().say_with("login-resend-wait", [("wait", wait.into())])
        }
        _ => String::new(),
    };
    phrases.0.insert("login-resend-wait".to_owned(), wait);
    if let Some(family) = family {
        let own = page.text().excerpt(&[family]).into_iter();
        let target = if by_mobile { "login-mobile" } else { "login" };
        phrases.0.extend(own.map(|(id, text)| (id.replacen(family, target, 1), text)));
    }
    phrases
}

/// A card that starts at the code step and speaks in `family`'s words.
pub(super) fn asking_code<Verify: ServerFn, Resend: ServerFn, Restart: ServerFn>(
    page: &mut Page,
    family: &str,
    panel: Panel,
    address: &LoginAddress,
    resend_at: Timestamp,
) -> Setup {
    let step = code_step(page.portal(), address, resend_at);
    Setup {
        panel,
        next: String::new(),
        by_mobile: address.is_mobile(),
        ways: Ways::default(),
        asks_trust: false,
        notice: page.notice.take(),
        phrases: phrases(page, &step, Some(family), address.is_mobile()),
        step,
        request: Seed::default(),
        password: Seed::default(),
        verify: page.seed::<Verify>(),
        resend: page.seed::<Resend>(),
        form_token: token::generate(page.user),
        restart: page.seed::<Restart>(),
        passkey: None,
    }
}
