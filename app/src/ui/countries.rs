//! The countries, as a form offers them.

use i18n::Catalogue;

use crate::form::Choice;

pub fn country_choices(text: &Catalogue) -> Vec<Choice> {
    text.countries().into_iter().map(|(code, name)| Choice(code.into(), name.into())).collect()
}
