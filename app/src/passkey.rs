//! The server's side of the passkey island.

use accounts::login::factors::passkeys;
use island_kit::passkey::PasskeyChallenge;
use islands::passkey_form::{PasskeyForm, PasskeySetup};
use leptos::prelude::*;

use crate::{
    form::{Done, FormBuilder, FormInit, Input},
    server_view::IntoServerView,
};

/// With a `name` field the form creates a passkey. Without one it signs in.
pub fn form(builder: FormBuilder<'_>, name: Option<Input>) -> AnyView {
    let spec = builder.into_spec();
    let init = FormInit { id_prefix: "passkey-".to_owned(), ..spec.init };
    let setup = PasskeySetup {
        init,
        messages: spec.messages,
        hidden: spec.hidden,
        name,
        button: spec.button,
    };
    view! { <PasskeyForm setup /> }.into_server_view()
}

pub fn challenge_reply(challenge: passkeys::Challenge) -> Done<PasskeyChallenge> {
    let challenge = PasskeyChallenge { options: challenge.options, state: challenge.state };
    Done { view: Some(challenge), ..Done::go_to("/") }
}
