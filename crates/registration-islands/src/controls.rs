//! Controls that several kinds of question share.

use island_kit::{
    IntoIslandView,
    form::{Field, FormState, Input, control_attributes},
};
use leptos::prelude::*;

pub(crate) fn typed_field(
    form: FormState,
    input: Input,
    kind: &'static str,
    keyboard: Option<&'static str>,
) -> AnyView {
    let (value, input) = (form.initial(&input.name), Signal::stored(input));
    let direction = if kind == "text" && keyboard.is_none() { "auto" } else { "ltr" };
    view! { <Field form input><input type=kind value=value inputmode=keyboard dir={direction} {..control_attributes(form, input)} /></Field> }.into_island_view()
}

/// A checkbox or a radio button that posts `value`.
#[component]
pub fn Tick(
    form: FormState,
    kind: &'static str,
    name: String,
    value: String,
    label: String,
) -> impl IntoView {
    let is_ticked = form.initial(&name) == value;
    view! { <label class="checkbox"><input type=kind name=name value=value checked=is_ticked /><bdi>{label}</bdi></label> }.into_island_view()
}
