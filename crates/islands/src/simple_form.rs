//! A form described by data. Every short form is this one island, so adding one adds no wasm.

use island_kit::{
    IntoIslandView,
    form::{
        Button, Checkbox, CheckboxGroup, Choice, Form, FormInit, FormState, Hidden, Input,
        Messages, NewPasswordField, PasswordField, SelectField, TextField, post,
    },
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct FormSpec {
    pub init: FormInit,
    pub messages: Messages,
    pub hidden: Vec<(String, String)>,
    pub controls: Vec<Control>,
    pub button: String,
    /// Whether its button is the page's main one.
    pub is_primary: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Control {
    Text(Input),
    Select(Input, Vec<Choice>),
    Password(Input),
    /// With a strength meter.
    NewPassword(Input),
    Checkbox(Input),
    Checkboxes(Input, Vec<Choice>),
}

impl Control {
    pub fn input(&self) -> &Input {
        let (Self::Text(input)
        | Self::Select(input, _)
        | Self::Password(input)
        | Self::NewPassword(input)
        | Self::Checkbox(input)
        | Self::Checkboxes(input, _)) = self;
        input
    }

    pub fn view(self, form: FormState) -> AnyView {
        match self {
            Self::Text(input) => view! { <TextField form input /> }.into_island_view(),
            Self::Select(input, choices) => {
                let chosen = form.initial(&input.name);
                let options =
                    choices.into_iter().map(|choice| choice.option(&chosen)).collect_view();
                view! { <SelectField form input>{options}</SelectField> }.into_island_view()
            }
            Self::Password(input) => view! { <PasswordField form input /> }.into_island_view(),
            Self::NewPassword(input) => {
                view! { <NewPasswordField form input /> }.into_island_view()
            }
            Self::Checkbox(Input { name, label, .. }) => {
                view! { <Checkbox form name label /> }.into_island_view()
            }
            Self::Checkboxes(input, choices) => {
                view! { <CheckboxGroup form input choices /> }.into_island_view()
            }
        }
    }
}

#[island]
pub fn SimpleForm(spec: FormSpec) -> impl IntoView {
    let FormSpec { init, messages, hidden, controls, button, is_primary } = spec;
    let form = FormState::new(init, StoredValue::new(messages));
    let shown: Vec<String> = controls.iter().map(|control| control.input().name.clone()).collect();
    let errors_without_a_field = move || {
        let unplaced = form.errors().into_iter().filter(|(name, _)| !shown.contains(name));
        unplaced.map(|(_, error)| view! { <p class="notice danger" role="alert" tabindex="-1">{error}</p> }).collect_view()
    };
    view! {
        <Form form on_submit=move || form.submit(move |fields| post(form.action(), fields), |(), _| {})>
            {errors_without_a_field}
            {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
            {controls.into_iter().map(|control| control.view(form)).collect_view()}
            <Button form label=button class=if is_primary { "button primary" } else { "button" } />
        </Form>
    }
}
