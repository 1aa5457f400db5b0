//! How a location buys: its prices, its tax and its checkout. Payment terms are kept beside these.

use std::{collections::BTreeSet, fmt};

use serde::{Deserialize, Serialize};

use crate::{Language, Problem, address::Country, number};

pub const REVERSE_CHARGE: &str = "EU_REVERSE_CHARGE_EXEMPTION_RULE";
const RESELLER: &str = "_RESELLER_EXEMPTION";
const RESELLER_PROVINCES: [&str; 3] = ["BC", "MB", "SK"];
/// Territories and military post offices, for which Shopify has no exemption.
const NOT_STATES: [&str; 11] = ["AA", "AE", "AP", "AS", "FM", "GU", "MH", "MP", "PR", "PW", "VI"];

/// Stored as JSON under these field names. The default is what Shopify gives a new location.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::FromJsonQueryResult))]
#[serde(default)]
pub struct CommerceSettings {
    /// Shopify's id of a catalog or of a B2B market.
    pub catalog: Option<String>,
    /// Plain text, because Shopify stores whatever the merchant types there.
    pub tax_id: Option<String>,
    /// No tax is collected at all.
    pub tax_exempt: bool,
    /// Values of Shopify's `TaxExemption`.
    pub exemptions: BTreeSet<String>,
    /// Orders wait for the merchant as drafts.
    pub order_review: bool,
    pub deposit: Option<Deposit>,
}

impl CommerceSettings {
    /// Repeats on these settings whatever changed from `before` to `after`, and keeps the rest.
    pub fn follow(&mut self, before: &Self, after: &Self) {
        fn follow<T: Clone + PartialEq>(own: &mut T, before: &T, after: &T) {
            if before != after {
                own.clone_from(after);
            }
        }
        follow(&mut self.catalog, &before.catalog, &after.catalog);
        follow(&mut self.tax_id, &before.tax_id, &after.tax_id);
        follow(&mut self.tax_exempt, &before.tax_exempt, &after.tax_exempt);
        follow(&mut self.order_review, &before.order_review, &after.order_review);
        follow(&mut self.deposit, &before.deposit, &after.deposit);
        self.exemptions
            .retain(|it| after.exemptions.contains(it) || !before.exemptions.contains(it));
        self.exemptions.extend(after.exemptions.difference(&before.exemptions).cloned());
    }
}

/// The part of an order that is paid at checkout, from 1 to 99 percent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "f64", into = "f64")]
pub struct Deposit {
    hundredths: u16,
}

impl Deposit {
    /// Zero or nothing means no deposit.
    pub fn parse(typed: &str) -> Result<Option<Self>, Problem> {
        if typed.is_empty() {
            return Ok(None);
        }
        let percent = number::parse(typed.trim_end_matches(['%', '％', '٪']), Language::EN);
        match percent.ok().and_then(|it| it.parse::<f64>().ok()) {
            Some(0.0) => Ok(None),
            Some(percent @ 1.0..=99.0) => Ok(Some(percent.into())),
            _ => Err(Problem::MalformedDeposit),
        }
    }
}

impl From<f64> for Deposit {
    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "a percentage fits"
    )]
    fn from(percent: f64) -> Self {
        Self { hundredths: (percent * 100.0).round() as u16 }
    }
}

impl From<Deposit> for f64 {
    fn from(deposit: Deposit) -> Self {
        Self::from(deposit.hundredths) / 100.0
    }
}

impl fmt::Display for Deposit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f64::from(*self).fmt(f)
    }
}

/// The exemptions that can be given in the portal. Others can be given in Shopify, and are kept.
pub fn offered_exemptions() -> impl Iterator<Item = String> {
    let states = Country::find("US")
        .into_iter()
        .flat_map(Country::provinces)
        .map(crate::address::Province::code);
    let states =
        states.filter(|it| !NOT_STATES.contains(it)).map(|it| format!("US_{it}{RESELLER}"));
    let provinces = RESELLER_PROVINCES.map(|it| format!("CA_{it}{RESELLER}"));
    [REVERSE_CHARGE.to_owned()].into_iter().chain(states).chain(provinces)
}

/// The exemption that a resale certificate of a state, such as `US-CA`, is the proof for.
pub fn reseller_exemption(state: &str) -> Option<String> {
    let wanted = format!("{}{RESELLER}", state.replace('-', "_"));
    offered_exemptions().find(|it| *it == wanted)
}

/// The codes of the country and the state that a reseller's exemption holds in.
pub fn reseller_state(exemption: &str) -> Option<(&str, &str)> {
    exemption.strip_suffix(RESELLER)?.split_once('_').filter(|(_, state)| state.len() == 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_offered_exemption_is_in_shopifys_schema() {
        let schema: Vec<&str> =
            include_str!("../../shopify/schema.graphql").lines().map(str::trim).collect();
        assert_eq!(offered_exemptions().count(), 1 + 51 + 3);
        assert_eq!(offered_exemptions().find(|it| !schema.contains(&it.as_str())), None);
    }

    #[test]
    fn following_a_change_keeps_what_it_did_not_touch() {
        let with = |exemptions: &[&str], order_review| CommerceSettings {
            exemptions: exemptions.iter().map(ToString::to_string).collect(),
            order_review,
            ..CommerceSettings::default()
        };
        let mut own = with(&["A", "own"], true);
        own.follow(&with(&["A", "B"], false), &with(&["B", "C"], false));
        assert_eq!(own, with(&["C", "own"], true));
    }

    #[test]
    fn a_deposit_is_a_percentage_as_people_type_it() {
        let read = |typed| Deposit::parse(typed).map(|it| it.map(|it| it.to_string()));
        assert_eq!(
            ["25", "12,5 %", "0"].map(read),
            [Some("25"), Some("12.5"), None].map(|it| Ok(it.map(str::to_owned)))
        );
        assert_eq!(["100", "0.5", "half"].map(read), [const { Err(Problem::MalformedDeposit) }; 3]);
    }
}
