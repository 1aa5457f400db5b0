//! The payment terms that a company can ask for: the store's, or else built-in ones.
//!
//! Equal terms have the same id either way, so connecting a store changes no stored record and
//! breaks no API client.

pub use domain::registration::PAY_AT_CHECKOUT;
use i18n::Catalogue;
use platform::Portal;

pub use crate::shop::PaymentTerms;
use crate::shop::{self, Templates};

/// "Due on receipt", which Shopify does not offer for a location.
pub const RECEIPT: &str = "receipt";
const NET_DAYS: [u8; 6] = [7, 15, 30, 45, 60, 90];

/// The built-in terms.
pub fn offered(text: &Catalogue) -> Vec<PaymentTerms> {
    let due = [
        (PAY_AT_CHECKOUT, "terms-pay-at-checkout"),
        (RECEIPT, "terms-receipt"),
        ("fulfilment", "terms-fulfilment"),
    ]
    .map(|(id, name)| PaymentTerms { id: id.to_owned(), name: text.say(name) });
    let net = NET_DAYS.map(|days| PaymentTerms {
        id: format!("net-{days}"),
        name: text.say_with("terms-net", [("days", days.into())]),
    });
    due.into_iter().chain(net).collect()
}

/// Returns the display name of the built-in terms with this id.
pub(crate) fn name(text: &Catalogue, id: &str) -> Option<String> {
    offered(text).into_iter().find(|terms| terms.id == id).map(|terms| terms.name)
}

/// Returns the terms on offer, from the cache. Does not call Shopify.
pub fn known(portal: &Portal) -> Vec<PaymentTerms> {
    choices(portal, "")
}

/// Returns the terms that a form offers for a location whose present terms are `current`.
pub fn choices(portal: &Portal, current: &str) -> Vec<PaymentTerms> {
    let mut terms = accepted(portal);
    terms.retain(|it| it.id != RECEIPT || current == RECEIPT || shop::connected(portal).is_none());
    terms
}

/// Returns the display name for a terms id, even if those terms are no longer offered.
pub fn label(portal: &Portal, id: &str) -> String {
    let of_store = || of_shop(portal).find(id).map(|it| it.terms.name.clone());
    name(portal.catalogue(), id).or_else(of_store).unwrap_or_else(|| id.to_owned())
}

/// Resolves a portal or Shopify id to the portal's id, if those terms can be chosen.
pub fn choose(portal: &Portal, id: &str) -> Option<String> {
    let id = of_shop(portal).portal_id(id);
    accepted(portal).into_iter().map(|terms| terms.id).find(|accepted| *accepted == id)
}

/// Returns all terms that can be chosen. Those with a built-in equivalent use the portal's name for
/// them, because that is translated.
fn accepted(portal: &Portal) -> Vec<PaymentTerms> {
    let (templates, built_in) = (of_shop(portal), offered(portal.catalogue()));
    if templates.0.is_empty() {
        return built_in;
    }
    let own = |id: &str| built_in.iter().find(|terms| terms.id == id);
    let of_store = templates.0.iter().filter(|it| it.is_offered);
    let of_store = of_store.map(|it| own(&it.terms.id).unwrap_or(&it.terms));
    own(PAY_AT_CHECKOUT).into_iter().chain(of_store).cloned().collect()
}

/// Refreshes the cached terms. If Shopify is slow, returns early and lets the fetch finish in the
/// background.
pub async fn refresh(portal: &Portal) {
    if let Some(shop) = shop::connected(portal) {
        shop.refresh_payment_terms(portal).await;
    }
}

fn of_shop(portal: &Portal) -> Templates {
    shop::connected(portal).map(|shop| shop.payment_terms()).unwrap_or_default()
}
