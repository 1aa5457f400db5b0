//! Hides a view's type, at a fraction of what `into_any` costs in code size and build time.
//!
//! For each type of view, `into_any` compiles code to build and update a DOM, to resolve futures
//! and to stream in two ways. The server does none of that: it writes each page in one go.

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        hydration::Cursor,
        no_attrs,
        view::{Position, PositionState},
    },
};

pub trait IntoServerView: RenderHtml {
    fn into_server_view(self) -> AnyView {
        Markup::of(self.into_owned()).into_any()
    }
}

impl<View: RenderHtml> IntoServerView for View {}

type Write = dyn FnOnce(&mut String, &mut Position, bool, Vec<AnyAttribute>) + Send;

/// A view that can only be written out.
struct Markup(Box<Write>);

impl Markup {
    fn of<View: RenderHtml + 'static>(view: View) -> Self {
        Self(Box::new(move |html, position, escape, attributes| {
            view.to_html_with_buf(html, position, escape, false, attributes);
            // The placeholder that hydration expects of an `AnyView`.
            if !View::EXISTS {
                html.push_str("<!--<() />-->");
            }
        }))
    }
}

no_attrs!(Markup);

impl Render for Markup {
    type State = <() as Render>::State;

    fn build(self) -> Self::State {
        ().build()
    }

    fn rebuild(self, _: &mut Self::State) {}
}

impl RenderHtml for Markup {
    type AsyncOutput = Self;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        _mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        self.0(html, position, escape, attributes);
    }

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Self::State {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
