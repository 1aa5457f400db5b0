//! Writing amounts of money. The currency is given by its code, since many share a symbol.

use domain::{Language, money::Money, usual_decimal_mark};

use crate::Catalogue;

impl Catalogue {
    pub fn money(&self, money: &Money) -> String {
        let decimal = money.decimal();
        let (sign, digits) = decimal.strip_prefix('-').map_or(("", &*decimal), |rest| ("−", rest));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut amount = format!("{sign}{}", self.number(whole.parse().unwrap_or_default()));
        if !fraction.is_empty() {
            let is_persian = self.language() == Language::FA;
            amount.push(if is_persian { '٫' } else { usual_decimal_mark(self.language()) });
            amount.push_str(&self.digits(fraction));
        }
        let args = [("amount", amount.into()), ("currency", money.currency.as_str().into())];
        self.say_with("money", args)
    }
}
