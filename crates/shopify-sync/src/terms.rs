//! Fetching the store's payment terms, and keeping the last answer.

use std::{sync::PoisonError, time::Duration};

use accounts::{
    payment_terms::RECEIPT,
    shop::{PaymentTerms, Template, Templates},
};
use platform::Portal;
use shopify::{TermsKind, TermsTemplate};

use crate::{
    store::{self, Store},
    terms_cache::{Attempt, LAST_KNOWN},
};

const FRESH_FOR: Duration = Duration::from_hours(1);
/// How long a failed fetch is cached, so that visitors do not each wait for a store that is down.
const RETRY_AFTER: Duration = Duration::from_mins(1);

/// Returns the terms, fetching them if they are old. Fails only if the store has never answered.
pub(crate) async fn fetch(portal: &Portal) -> shopify::Result<Templates> {
    let Some(store) = store::connected(portal) else { return Ok(Templates::default()) };
    let is_over = |attempt: &Attempt| portal.now() >= attempt.stands_until;
    let attempts = store.terms.attempts.entry(());
    let attempt = attempts.or_insert_with_if(Box::pin(attempt(portal, &store)), is_over).await;
    let known = store.terms.known();
    match attempt.into_value().result {
        Err(error) if known.0.is_empty() => Err(error),
        _ => Ok(known),
    }
}

async fn attempt(portal: &Portal, store: &Store) -> Attempt {
    let templates = match store.client.interactive().terms_templates().await {
        Ok(templates) => identify(templates),
        Err(error) => {
            tracing::warn!(%error, "cannot fetch the payment terms");
            return Attempt { result: Err(error), stands_until: portal.now() + RETRY_AFTER };
        }
    };
    if let Err(error) = portal.set_installation_value(LAST_KNOWN, &templates).await {
        tracing::error!(%error, "cannot store the payment terms");
    }
    *store.terms.last_known.write().unwrap_or_else(PoisonError::into_inner) =
        Templates(templates.into());
    Attempt { result: Ok(()), stands_until: portal.now() + FRESH_FOR }
}

/// Assigns portal ids to Shopify's templates, and sorts them like the built-in terms.
fn identify(mut fetched: Vec<TermsTemplate>) -> Vec<Template> {
    fetched.sort_by_key(|it| (it.due_in_days, it.payment_terms_type != TermsKind::Receipt));
    let mut templates: Vec<Template> = Vec::new();
    for TermsTemplate { id, name, due_in_days, payment_terms_type } in fetched {
        let own_id = match payment_terms_type {
            TermsKind::Receipt => Some(RECEIPT.to_owned()),
            TermsKind::Fulfillment => Some("fulfilment".to_owned()),
            TermsKind::Net => due_in_days.map(|days| format!("net-{days}")),
            TermsKind::Other => None,
        };
        let (shopify_id, is_offered) = (id.into_inner(), own_id.is_some());
        let free_id = own_id.filter(|id| templates.iter().all(|it| it.terms.id != *id));
        let terms = PaymentTerms { id: free_id.unwrap_or_else(|| shopify_id.clone()), name };
        templates.push(Template { shopify_id, terms, is_offered });
    }
    templates
}
