//! Adding up amounts in one currency.

use domain::money::{Amount, Currency};
use sea_orm::{ColumnTrait, ExprTrait, sea_query::Expr};

/// PostgreSQL's sum of integers is of another type.
pub(crate) fn sum(column: impl ColumnTrait) -> Expr {
    ColumnTrait::sum(&column).cast_as("bigint")
}

/// A sum in the buyers' currency, and the same sum as the store has converted it into its own.
pub(crate) type Sums = (Currency, Amount, Currency, Amount);

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Total {
    pub amount: Amount,
    /// Some orders are left out, because the store gives no figure for them in this currency.
    pub is_partial: bool,
}

impl Total {
    /// The portal converts nothing itself.
    pub(crate) fn add(&mut self, wanted: &Currency, (paid_in, paid, shop, converted): &Sums) {
        if paid_in == wanted {
            self.amount += *paid;
        } else if shop == wanted {
            self.amount += *converted;
        } else {
            self.is_partial = true;
        }
    }
}
