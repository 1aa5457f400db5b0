//! Payment terms, as in "NET30", "30 Tage netto" or "Prepaid".

use std::collections::HashMap;

use accounts::payment_terms::{self, PAY_AT_CHECKOUT, PaymentTerms, RECEIPT};
use platform::Portal;

use super::words::normalize;

const PREPAID: &str = "prepaid, prepay, prepayment, pay in advance, payment in advance, advance, \
    advance payment, cash in advance, CIA, cash with order, CWO, pro forma, credit card, card, CC, \
    no terms, no payment terms, Vorkasse, Vorauskasse, Kreditkarte, prépaiement, prépayé, \
    paiement à la commande, paiement d'avance, 前払い, 前払, 前金, پیش‌پرداخت, نقدی, نقد";
const ON_RECEIPT: &str = "due upon receipt, on receipt, upon receipt, à réception";
/// What may stand around a number of days without changing its meaning.
const NET_WORDS: [&str; 23] = [
    "payable",
    "within",
    "duein",
    "zahlbar",
    "innerhalb",
    "von",
    "ohneabzug",
    "rein",
    "sous",
    "netto",
    "nets",
    "net",
    "days",
    "day",
    "tagen",
    "tage",
    "jours",
    "日以内",
    "日",
    "روزه",
    "روز",
    "n",
    "d",
];

#[derive(Default)]
pub struct Terms {
    pub offered: Vec<PaymentTerms>,
    /// The ids, by normalised name.
    names: HashMap<String, String>,
}

impl Terms {
    /// `in_use` are the ids that locations have. An export names them, even if they are no longer
    /// offered.
    pub fn new(portal: &Portal, in_use: impl Iterator<Item = String>) -> Self {
        let offered = payment_terms::known(portal);
        let translated = portal.catalogues().all().flat_map(payment_terms::offered);
        let spellings = |names: &'static str, id: &'static str| {
            names.split(", ").map(move |it| PaymentTerms { id: id.into(), name: it.into() })
        };
        let spelt = (spellings(PREPAID, PAY_AT_CHECKOUT).chain(spellings(ON_RECEIPT, RECEIPT)))
            .chain(translated)
            .chain(offered.iter().cloned())
            .filter(|terms| offered.iter().any(|it| it.id == terms.id));
        let mut names: HashMap<_, _> = spelt.map(|it| (normalize(&it.name), it.id)).collect();
        let ids = offered.iter().map(|it| it.id.clone()).chain(in_use);
        names.extend(ids.map(|id| (normalize(&id), id)));
        Self { offered, names }
    }

    pub fn find(&self, cell: &str) -> Option<&String> {
        // "1/5 Net" has two numbers, which normalising would join.
        let folded = domain::digits::fold(cell);
        let numbers = folded.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty());
        let name = normalize(cell);
        let days = NET_WORDS.iter().fold(name.clone(), |rest, word| rest.replace(word, ""));
        let net = days.parse::<u16>().ok().filter(|_| numbers.clone().count() == 1);
        match net {
            Some(days) => self.names.get(&format!("net{days}")),
            None => {
                self.names.get(&name).filter(|id| !id.starts_with("net-") || numbers.count() < 2)
            }
        }
    }
}
