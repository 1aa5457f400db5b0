//! The fields of a form, and rendering a form that is not hydrated.

use island_kit::form::{Button, Form, FormState, Hidden};
use islands::simple_form::{Control, FormSpec};
use leptos::prelude::*;

use crate::server_view::IntoServerView;

pub(super) enum Part {
    Control(Control),
    /// With the names of the fields whose errors it shows.
    Plain(Vec<String>, Box<dyn FnOnce(FormState) -> AnyView + Send>),
}

impl Part {
    pub fn is_plain(&self) -> bool {
        matches!(self, Self::Plain(..))
    }

    pub fn into_control(self) -> Option<Control> {
        if let Self::Control(control) = self { Some(control) } else { None }
    }

    pub fn names(&self) -> Vec<String> {
        match self {
            Self::Control(control) => vec![control.input().name.clone()],
            Self::Plain(names, _) => names.clone(),
        }
    }

    pub fn view(self, form: FormState) -> AnyView {
        match self {
            Self::Control(control) => control.view(form),
            Self::Plain(_, view) => view(form),
        }
    }
}

pub(super) fn view(
    FormSpec { init, messages, hidden, button, is_primary, .. }: FormSpec,
    parts: Vec<Part>,
) -> AnyView {
    let errors = init.refusal.iter().flat_map(|refusal| refusal.fields.clone());
    let unplaced = errors.filter(|(name, _)| parts.iter().all(|part| !part.names().contains(name)));
    let unplaced = unplaced
        .map(|(_, error)| view! { <p class="notice danger" role="alert">{error}</p> })
        .collect_view();
    let form = FormState::new(init, StoredValue::new(messages));
    let parts = parts.into_iter().map(move |part| part.view(form));
    view! {
        <Form form on_submit=|| {}>
            {unplaced}
            {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
            {parts.collect_view()}
            <Button form label=button class=if is_primary { "button primary" } else { "button" } />
        </Form>
    }
    .into_server_view()
}
