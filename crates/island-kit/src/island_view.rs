//! Hides the type of an island's view, at a lower cost in wasm than `into_any`.
//!
//! For each type of view, `into_any` also compiles a second, asynchronous way to hydrate it. Only
//! lazy routes use that, but the linker cannot tell, and keeps it.

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    prelude::*,
    tachys::{
        hydration::Cursor,
        view::{Position, PositionState},
    },
};

pub trait IntoIslandView: RenderHtml {
    fn into_island_view(self) -> AnyView {
        Synchronous(self.into_owned()).into_any()
    }
}

impl<View: RenderHtml> IntoIslandView for View {}

/// A component's children. Leptos's own `Children` calls `into_any` on them.
pub struct IslandChildren(Children);

impl IslandChildren {
    pub fn view(self) -> AnyView {
        self.0()
    }
}

impl<Make, View> ToChildren<Make> for IslandChildren
where
    Make: FnOnce() -> View + Send + 'static,
    View: RenderHtml,
{
    fn to_children(make: Make) -> Self {
        Self(Box::new(move || make().into_island_view()))
    }
}

/// The same view, but with the trait's default asynchronous methods, which call the plain ones.
struct Synchronous<View>(View);

impl<View: Render> Render for Synchronous<View> {
    type State = View::State;

    fn build(self) -> Self::State {
        self.0.build()
    }

    fn rebuild(self, state: &mut Self::State) {
        self.0.rebuild(state);
    }
}

impl<View: RenderHtml> AddAnyAttr for Synchronous<View> {
    type Output<Added: Attribute> = View::Output<Added>;

    fn add_any_attr<Added: Attribute>(self, attribute: Added) -> Self::Output<Added> {
        self.0.add_any_attr(attribute)
    }
}

impl<View: RenderHtml + 'static> RenderHtml for Synchronous<View> {
    type AsyncOutput = Self;
    type Owned = Self;

    const MIN_LENGTH: usize = View::MIN_LENGTH;
    const EXISTS: bool = View::EXISTS;

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        self.0.to_html_with_buf(html, position, escape, mark_branches, attributes);
    }

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn hydrate<const FROM_SERVER: bool>(
        self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> Self::State {
        self.0.hydrate::<FROM_SERVER>(cursor, position)
    }

    fn into_owned(self) -> Self {
        self
    }
}
