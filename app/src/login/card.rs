//! Builds the props of the login card, which other pages also use to ask for a code.

use std::time::Duration;

use domain::{LoginAddress, Panel, Timestamp, whole_seconds};
use leptos::server_fn::ServerFn;
use login_islands::{LoginSetup, MethodUrls, Step};
use platform::Portal;

use crate::{
    form::{FormInit, Messages, token},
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

/// The login card's messages. Those that start with `message_prefix` replace the `login` ones of
/// the same name, or with `by_mobile` the `login-mobile` ones.
pub(super) fn messages(
    page: &Page,
    step: &Step,
    message_prefix: Option<&str>,
    by_mobile: bool,
) -> Messages {
    let mut messages =
        page.messages(&["login-", "field-email", "field-mobile", "field-code", "field-password"]);
    messages.0.insert("login-mobile-hint".to_owned(), mobile_hint(page.portal()));
    // Shown instead of the countdown when there is no JavaScript.
    let wait = match *step {
        Step::Code { resend_in_seconds: seconds @ 1.., .. } => {
            let wait = page.text().duration(Duration::from_secs(seconds.into()));
            page.text().say_with("login-resend-wait", [("wait", wait.into())])
        }
        _ => String::new(),
    };
    messages.0.insert("login-resend-wait".to_owned(), wait);
    if let Some(message_prefix) = message_prefix {
        let own = page.text().excerpt(&[message_prefix]).into_iter();
        let target = if by_mobile { "login-mobile" } else { "login" };
        messages.0.extend(own.map(|(id, text)| (id.replacen(message_prefix, target, 1), text)));
    }
    messages
}

/// A card that starts at the code step, with the messages that start with `message_prefix`.
pub(super) fn code_card_setup<Verify: ServerFn, Resend: ServerFn, Restart: ServerFn>(
    page: &mut Page,
    message_prefix: &str,
    panel: Panel,
    address: &LoginAddress,
    resend_at: Timestamp,
) -> LoginSetup {
    let step = code_step(page.portal(), address, resend_at);
    LoginSetup {
        panel,
        next: String::new(),
        by_mobile: address.is_mobile(),
        method_urls: MethodUrls::default(),
        asks_trust: false,
        notice: page.notice.take(),
        messages: messages(page, &step, Some(message_prefix), address.is_mobile()),
        step,
        request: FormInit::default(),
        password: FormInit::default(),
        verify: page.form_init::<Verify>(),
        resend: page.form_init::<Resend>(),
        form_token: token::generate(page.user),
        restart: page.form_init::<Restart>(),
        passkey: None,
    }
}
