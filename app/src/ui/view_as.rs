use entity::{company, user};
use leptos::prelude::*;

use crate::{form::FormBuilder, paths, web::Page};

/// The button that starts viewing the company as this member, if they could open it themselves.
pub fn view_as_button(
    page: &Page,
    company: &company::Model,
    user: &user::Model,
) -> Option<AnyView> {
    (user.is_active() && company.status == company::Status::Active).then(|| {
        FormBuilder::new(page, paths::VIEW_AS, page.text().say("view-as-start"))
            .hidden("company", &company.slug)
            .hidden("id", &user.id)
            .button()
    })
}
