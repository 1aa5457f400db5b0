//! How far the copy of the store's orders has got, on the Shopify page.

use leptos::prelude::*;
use orders::mirror::progress::Progress;
use platform::listing::Total;

use crate::{
    form::{Notice, NoticeBox},
    ui::section,
    web::Page,
};

/// Whether the page should look again by itself.
pub(super) fn is_running(progress: &Progress) -> bool {
    progress.is_on && progress.trouble.is_none() && progress.loaded < progress.companies
}

pub(super) fn shopify_section(page: &Page, progress: &Progress) -> AnyView {
    let (text, &Progress { loaded, companies, .. }) = (page.text(), progress);
    let title = text.say("nav-orders");
    let trouble = progress.trouble.as_ref().filter(|_| progress.is_on).map(|reason| {
        let notice = Notice::Warning(text.say_with("mirror-trouble", [("reason", reason.into())]));
        view! { <NoticeBox notice /> }
    });
    let state = progress.is_on.then(|| {
        let (id, count) = match progress.orders {
            Total::Exactly(count) => ("mirror-orders", count),
            Total::MoreThan(count) => ("mirror-orders-more", count),
        };
        let orders = text.say_with(id, [("count", count.into())]);
        let (state, bar) = if loaded < companies {
            let state = text.say_with("mirror-loading", [("done", loaded.into()), ("total", companies.into())]);
            (Some(state), Some(view! { <progress value=loaded max=companies aria-label=title.clone()></progress> }))
        } else {
            let when = |at| text.say_with("mirror-compared", [("when", text.date_and_time(at).into())]);
            (progress.compared_at.map(when), None)
        };
        view! { <p role="status">{orders}" "{state}</p>{bar} }
    });
    let scopes = progress.missing_scopes.iter().map(|&scope| {
        view! { <li><code>{scope}</code>": "{text.name("mirror-scope", scope)}</li> }
    });
    let scopes = (!progress.missing_scopes.is_empty()).then(|| {
        view! { <p class="muted">{text.say("mirror-scopes")}</p><ul class="names">{scopes.collect_view()}</ul> }
    });
    section(title, (!progress.is_on).then(|| text.say("mirror-off")), (trouble, state, scopes))
}
