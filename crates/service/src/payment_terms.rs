//! The payment terms that a company can ask for.

use serde::Serialize;

use crate::text::Catalogue;

const NET_DAYS: [u8; 6] = [7, 15, 30, 45, 60, 90];

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct PaymentTerms {
    /// Stored with locations, so never changed.
    pub id: String,
    pub name: String,
}

pub fn offered(text: &Catalogue) -> Vec<PaymentTerms> {
    let due = [("receipt", "terms-receipt"), ("fulfilment", "terms-fulfilment")]
        .map(|(id, name)| PaymentTerms { id: id.to_owned(), name: text.say(name) });
    let net = NET_DAYS.map(|days| PaymentTerms {
        id: format!("net-{days}"),
        name: text.say_with("terms-net", [("days", days.into())]),
    });
    due.into_iter().chain(net).collect()
}

pub fn name(text: &Catalogue, id: &str) -> Option<String> {
    offered(text).into_iter().find(|terms| terms.id == id).map(|terms| terms.name)
}
