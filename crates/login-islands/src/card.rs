//! The login card: the address or the password step, then the code step in its place.

use island_kit::{IntoIslandView, form::NoticeBox};
use leptos::prelude::*;

use crate::{
    setup::{LoginSetup, Step},
    state::State,
    steps,
};

impl State {
    fn heading(&self, step: &Step) -> AnyView {
        let title = self.say(&format!("title-{}", self.panel));
        let (title, lead) = match step {
            Step::Address { .. } => (title, self.say(&format!("lead-{}", self.panel))),
            Step::Password => (title, self.say("lead-password")),
            Step::Code { address, length, .. } => {
                let lead = self.say("code-lead").replace(
                    "{$length}",
                    &self.request.number(&length.unwrap_or_default().to_string()),
                );
                (self.say("code-title"), lead.replace("{$address}", address))
            }
            Step::Done { greeting, .. } => (self.say("done-title"), greeting.clone()),
        };
        let title = if self.is_modal {
            view! { <h2 id="login-title">{title}</h2> }.into_island_view()
        } else {
            view! { <h1>{title}</h1> }.into_island_view()
        };
        view! { <div class="heading">{title}<p class="muted">{lead}</p></div> }.into_island_view()
    }

    pub fn card(self) -> AnyView {
        // A resend changes the countdown but not the address, and must leave the code field as it
        // is.
        let shown = Memo::new(move |_| {
            let step = match self.step.get() {
                Step::Code { address, length, .. } => {
                    Step::Code { address, length, resend_in_seconds: 0 }
                }
                Step::Address { .. } => Step::Address { suggested: None },
                other => other,
            };
            (step, self.by_mobile.get())
        });
        view! {
            <div class="card lone">
                {move || self.heading(&shown.get().0)}
                <div role="status">{move || self.notice.get().map(|notice| view! { <NoticeBox notice /> })}</div>
                {move || steps::view(&self, shown.get().0)}
            </div>
        }
        .into_island_view()
    }
}

#[island]
pub fn Login(setup: LoginSetup) -> impl IntoView {
    State::new(setup, false).card()
}
