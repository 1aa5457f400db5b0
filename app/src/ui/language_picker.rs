//! The language picker in the footer.

use accounts::access::AuthState;
use domain::{Fields, Problem, ReturnPath};
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Error, limits};

use crate::{
    form::{Done, FormPost, Hidden, MAIN_FORM_ID, PAGE_FIELD, Refusal, act, saved_input, token},
    server_view::IntoServerView,
    web::{self, Page},
};

pub fn picker(page: &Page) -> AnyView {
    let current = page.text().language();
    // The buttons submit the page's main form, so that its entries are still there afterwards.
    let action = page.main_form.get().map(|form| format!("{}?form={form}", PickLanguage::PATH));
    let form = action.as_ref().map(|_| MAIN_FORM_ID);
    let choices = page.portal().catalogues().all().map(|catalogue| {
let it = catalogue.language();
        view! {
            <button type="submit" form=form formaction=action.clone() formenctype=form.map(|_| "application/x-www-form-urlencoded") name="language" value=it.to_string() lang=it.to_string() aria-current=(it == current).then_some("true")>
                {catalogue.own_name()}
            </button>
        }
    });
    view! {
        <form class="languages" method="post" action=PickLanguage::PATH aria-label=page.text().say("footer-language")>
            <Hidden name=PAGE_FIELD value=page.address() />
            {choices.collect_view()}
        </form>
    }
    .into_server_view()
}

/// Not under the anonymous rate limit, because on a page without a form it only sets a cookie.
#[server(prefix = "/forms", endpoint = "signed-in/language", input = FormPost)]
async fn pick_language(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let language = visit.portal().catalogues().find(fields.get("language"));
        let language = language.ok_or_else(|| Error::field("language", Problem::UnknownChoice))?;
        let identity = visit.identity_if_any().await?;
        if let Some(identity) = identity.filter(|it| it.auth_state() == AuthState::Full) {
            accounts::profile::pick_language(visit.portal(), &identity, language).await?;
        }
        web::language::remember(&visit, language);
        let page = ReturnPath::parse(fields.get(PAGE_FIELD));
        let (page, query) = (page.as_ref().map_or("/", ReturnPath::as_str), visit.query());
        if query.has("form") {
            limits::admit_field_check(visit.portal(), visit.caller()).await?;
            let user = token::user_of(&fields);
            saved_input::save_draft(&visit, user, page, query.get("form"), fields.clone()).await?;
        }
        Ok(Done::go_to(page))
    })
    .await
}
