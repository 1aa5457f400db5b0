use std::sync::atomic::{AtomicU32, Ordering};

use domain::avatar::Avatar;
use entity::user;
use leptos::prelude::*;

use crate::web::Page;

#[derive(Debug, Clone, Copy)]
pub enum Size {
    Tiny,
    Small,
    Medium,
    Large,
    Huge,
}

impl Page {
    /// An SVG, because the content security policy allows its attributes but no inline style.
    pub fn avatar(&self, user: &user::Model, size: Size) -> impl IntoView + use<> {
        // Each avatar has its own gradient, because one defined inside a closed menu is not drawn.
        static GRADIENTS: AtomicU32 = AtomicU32::new(0);
        let gradient = format!("avatar-{}", GRADIENTS.fetch_add(1, Ordering::Relaxed) % 10_000);
        let fill = format!("url(#{gradient})");

        let (avatar, look) =
            (Avatar::new(&user.display_name(), &user.handle()), self.portal().config().avatar);
        let [from, to] = avatar.colours(look).map(|colour| colour.to_string());
        let class = match size {
            Size::Tiny => "avatar tiny",
            Size::Small => "avatar small",
            Size::Medium => "avatar medium",
            Size::Large => "avatar large",
            Size::Huge => "avatar huge",
        };
        view! {
            <svg class=class viewBox="0 0 40 40" aria-hidden="true">
                <linearGradient id=gradient x1="0" y1="0" x2="1" y2="1">
                    <stop offset="0" stop-color=from />
                    <stop offset="1" stop-color=to />
                </linearGradient>
                <circle cx="20" cy="20" r="20" fill=fill />
                <text x="20" y="20" fill=look.ink().to_string()>{avatar.initial}</text>
            </svg>
        }
    }
}
