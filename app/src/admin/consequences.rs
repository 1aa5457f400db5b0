//! What an admin should know before ending a user's access.

use accounts::admin::{manage::Action, remainder::Remainder};
use domain::Panel;
use i18n::Catalogue;
use leptos::prelude::*;

use crate::server_view::IntoServerView;

const LOCATIONS_LISTED: usize = 10;

pub struct Consequences {
    /// How many open invitations the user has sent. They will be withdrawn.
    pub open_invitations: u64,
    pub remainder: Remainder,
}

impl Consequences {
    pub fn view(&self, text: &Catalogue, action: Action) -> AnyView {
        let count = self.open_invitations;
        let invitations =
            (count > 0).then(|| text.say_with("ask-user-invitations", [("count", count.into())]));
        let remainder = (action == Action::Erase).then(|| self.remainder(text));
        view! { {invitations.map(|text| view! { <p>{text}</p> })}{remainder} }.into_server_view()
    }

    fn remainder(&self, text: &Catalogue) -> AnyView {
        let Remainder { locations, shopify_customer } = &self.remainder;
        let link = |href: String, label: String| view! { <li><a href=href>{label}</a></li> };
        let addresses = locations.iter().take(LOCATIONS_LISTED).map(|(company, location)| {
            let names = [
                ("location", location.name.as_str().into()),
                ("company", company.name.as_str().into()),
            ];
            let list = format!("{}/locations", Panel::Admin.company_page(&company.slug));
            // An archived location has no page of its own.
            let href = if location.archived_at.is_some() {
                list
            } else {
                format!("{list}/{}", location.id)
            };
            link(href, text.say_with("ask-erase-address", names))
        });
        let more = locations.len().saturating_sub(LOCATIONS_LISTED);
        let more =
            (more > 0).then(|| text.say_with("ask-erase-more-addresses", [("count", more.into())]));
        view! {
            <p>{text.say("ask-erase-stays")}</p>
            <ul>
                {addresses.collect_view()}
                {more.map(|more| view! { <li>{more}</li> })}
                {shopify_customer.clone().map(|href| link(href, text.say("ask-erase-shopify")))}
                <li>{text.say("ask-erase-copies")}</li>
            </ul>
        }
        .into_server_view()
    }
}
