//! The home page's sign-in control. Without JavaScript it is a link to the login page. Hydrated, it
//! opens the login in a dialog, and is replaced by the user's menu after signing in.

use island_kit::IntoIslandView;
use leptos::{html, prelude::*, wasm_bindgen::JsCast};
use login_islands::{LoginSetup, State, Step};
use web_sys::HtmlElement;

#[island]
pub fn LoginControl(label: String, setup: LoginSetup) -> impl IntoView {
    let state = State::new(setup, true);
    let (dialog, control) = (NodeRef::<html::Dialog>::new(), NodeRef::<html::Div>::new());
    let is_hydrated = RwSignal::new(false);
    Effect::new(move |_| is_hydrated.set(true));
    let menu = Memo::new(move |_| match state.step.get() {
        Step::Done { menu, .. } => Some(menu),
        _ => None,
    });
    // The last step removes the form that had the focus, so move the focus to its link.
    Effect::new(move |_| {
        if menu.read().is_some() {
            request_animation_frame(move || {
                focus(dialog.get_untracked().as_deref().map(AsRef::as_ref), "a");
            });
        }
    });

    let open = move |_| _ = dialog.get().map(|dialog| dialog.show_modal());
    let close = move |_| _ = dialog.get().map(|dialog| dialog.close());
    let opener = move || {
        match (menu.get(), label.clone()) {
        // The server rendered it, as it does on every other page.
        (Some(menu), _) => view! { <div inner_html=menu></div> }.into_island_view(),
        (None, label) if is_hydrated.get() => {
            view! { <button type="button" class="button" aria-haspopup="dialog" on:click=open>{label}</button> }.into_island_view()
        }
        (None, label) => view! { <a class="button" href=state.panel.login_page()>{label}</a> }.into_island_view(),
    }
    };
    let content = move || {
        is_hydrated.get().then(|| {
            let label = state.say("close");
            view! { {state.card()}<button type="button" class="close" aria-label=label on:click=close>"×"</button> }
        })
    };
    let return_focus = move |_| focus(control.get().as_deref().map(AsRef::as_ref), "button");
    view! {
        <div node_ref=control>{opener}</div>
        <dialog class="modal" node_ref=dialog aria-labelledby="login-title" on:close=return_focus>{content}</dialog>
    }
}

fn focus(within: Option<&web_sys::Element>, selector: &str) {
    let found = within.and_then(|within| within.query_selector(selector).ok()?);
    if let Some(element) = found.as_ref().and_then(|found| found.dyn_ref::<HtmlElement>()) {
        _ = element.focus();
    }
}
