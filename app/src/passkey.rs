//! The server's side of the passkey island.

use islands::passkey::{Challenge, PasskeyForm, Setup};
use leptos::prelude::*;
use service::login::factors::passkeys;

use crate::form::{Done, FormBuilder, Input, Seed};

/// With a `name` field the form creates a passkey. Without one it signs in.
pub fn form(builder: FormBuilder<'_>, name: Option<Input>) -> AnyView {
    let spec = builder.into_spec();
    let seed = Seed { id_prefix: "passkey-".to_owned(), ..spec.seed };
    let setup =
        Setup { seed, phrases: spec.phrases, hidden: spec.hidden, name, button: spec.button };
    view! { <PasskeyForm setup /> }.into_any()
}

pub fn challenge_reply(challenge: passkeys::Challenge) -> Done<Challenge> {
    let challenge = Challenge { options: challenge.options, state: challenge.state };
    Done { view: Some(challenge), ..Done::go_to("/") }
}
