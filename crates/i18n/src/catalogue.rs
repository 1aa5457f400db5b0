//! One language's messages, and formatting them.

use std::{
    collections::BTreeMap,
    fmt::Display,
    path::Path,
    sync::{Arc, LazyLock, PoisonError, RwLock},
    time::Duration,
};

use domain::{Language, whole_seconds};
use fluent_bundle::{FluentArgs, FluentResource, FluentValue, concurrent::FluentBundle};
use unic_langid::{CharacterDirection, LanguageIdentifier};

use crate::{TimeZone, built_in_files, files, numbers};

/// The arguments that count things, and so get a separator. A year or a limit to type in does not.
const GROUPED: [&str; 7] = ["count", "total", "done", "new", "known", "rate", "number"];

const SEPARATOR: &str = "number-group-separator";
const OWN_NAME: &str = "language-name";

type Bundle = FluentBundle<FluentResource>;

#[derive(Clone)]
pub struct Catalogue(Arc<Messages>);

struct Messages {
    language: Language,
    /// Parsed on first use, because it takes over a megabyte and most portals use few languages.
    bundle: LazyLock<Bundle, Box<dyn FnOnce() -> Bundle + Send>>,
    is_edited: bool,
    is_right_to_left: bool,
    /// Says what this language lacks, with its own plural rules.
    fallback: Option<Catalogue>,
    time_zone: RwLock<TimeZone>,
}

impl Catalogue {
    /// Loads the built-in English catalogue.
    pub fn built_in() -> anyhow::Result<Self> {
        Self::load(Language::EN, None, None)
    }

    /// Loads a language. Messages in the operator's `custom` folder override the built-in ones.
    pub(crate) fn load(
        language: Language,
        custom: Option<&Path>,
        fallback: Option<&Self>,
    ) -> anyhow::Result<Self> {
        let tag = language.as_str().parse::<LanguageIdentifier>()?;
        let is_right_to_left = tag.character_direction() == CharacterDirection::RTL;
        let overrides = custom.map(|it| files::overrides(it, language)).transpose()?;
        let overrides = overrides.unwrap_or_default();
        let is_edited = !overrides.is_empty();
        let build = move || bundle(language, tag, overrides);
        Ok(Self(Arc::new(Messages {
            language,
            bundle: LazyLock::new(Box::new(build)),
            is_edited,
            is_right_to_left,
            fallback: fallback.cloned(),
            time_zone: RwLock::default(),
        })))
    }

    /// The language's name in that language, or its tag if its messages give none.
    pub fn own_name(&self) -> String {
        if self.0.is_edited && self.0.bundle.has_message(OWN_NAME) {
            return self.say(OWN_NAME);
        }
        // Every page lists every language, which must not load them all.
        files::plain_message(self.language(), "language.ftl", OWN_NAME)
            .map_or_else(|| self.language().to_string(), str::to_owned)
    }

    /// For HTML's `dir`.
    pub fn direction(&self) -> &'static str {
        if self.0.is_right_to_left { "rtl" } else { "ltr" }
    }

    pub fn time_zone(&self) -> TimeZone {
        self.0.time_zone.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(crate) fn set_time_zone(&self, zone: TimeZone) {
        *self.0.time_zone.write().unwrap_or_else(PoisonError::into_inner) = zone;
    }

    pub fn number(&self, number: u64) -> String {
        let said = self.say_with("number-alone", [("number", number.into())]);
        said.replace(['\u{2068}', '\u{2069}'], "")
    }

    /// The text, with this language's digits.
    pub(crate) fn digits(&self, text: &str) -> String {
        if self.language() == Language::FA {
            numbers::persian_digits(text)
        } else {
            text.to_owned()
        }
    }

    pub fn language(&self) -> Language {
        self.0.language
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        static IDS: LazyLock<Vec<&str>> = LazyLock::new(|| {
            built_in_files(Language::EN).iter().flat_map(|(_, source)| files::ids(source)).collect()
        });
        IDS.iter().copied()
    }

    pub fn say(&self, id: &str) -> String {
        self.say_with(id, [])
    }

    pub fn yes_or_no(&self, is_yes: bool) -> String {
        self.say(if is_yes { "answer-yes" } else { "answer-no" })
    }

    /// Formats a message. A missing argument stays in the text as `{$name}`.
    pub fn say_with<'a>(
        &self,
        id: &str,
        args: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>,
    ) -> String {
        let said = self.format(id, args);
        if id != SEPARATOR && said.contains(numbers::GROUP_MARK) {
            return said.replace(numbers::GROUP_MARK, &self.say(SEPARATOR));
        }
        said
    }

    /// Leaves the marks between groups of digits, so that a fallback gets the reader's separator.
    fn format<'a>(
        &self,
        id: &str,
        args: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>,
    ) -> String {
        let Some(pattern) = self.0.bundle.get_message(id).and_then(|message| message.value())
        else {
            if let Some(fallback) = &self.0.fallback {
                return fallback.format(id, args);
            }
            tracing::error!(id, "the catalogue lacks a message");
            return id.to_owned();
        };
        let mut named = FluentArgs::new();
        for (name, mut value) in args {
            // Fluent compares the options too, so a changed one would keep `[0]` from matching.
            if let FluentValue::Number(number) = &mut value
                && number.value.abs() >= 1000.0
            {
                number.options.use_grouping = GROUPED.contains(&name);
            }
            named.set(name, value);
        }
        self.0.bundle.format_pattern(pattern, Some(&named), &mut Vec::new()).into_owned()
    }

    /// Returns the message `{family}-{member}`: `role` and `company_admin` give
    /// `role-company-admin`.
    pub fn name(&self, family: &str, member: impl Display) -> String {
        self.say(&format!("{family}-{member}").replace(['_', '.'], "-"))
    }

    /// Every message whose id has one of the prefixes, for the browser to use.
    pub fn excerpt(&self, prefixes: &[&str]) -> BTreeMap<String, String> {
        self.ids()
            .filter(|id| prefixes.iter().any(|prefix| id.starts_with(prefix)))
            .map(|id| (id.to_owned(), self.say(id)))
            .collect()
    }

    /// Formats a duration in the largest useful unit, rounded up.
    pub fn duration(&self, span: Duration) -> String {
        let (id, count) = match whole_seconds(span) {
            seconds @ ..=90 => ("duration-seconds", seconds),
            seconds @ ..=5400 => ("duration-minutes", seconds.div_ceil(60)),
            seconds @ ..=172_800 => ("duration-hours", seconds.div_ceil(3600)),
            seconds => ("duration-days", seconds.div_ceil(86_400)),
        };
        self.say_with(id, [("count", count.into())])
    }
}

fn bundle(language: Language, tag: LanguageIdentifier, overrides: Vec<FluentResource>) -> Bundle {
    let is_right_to_left = tag.character_direction() == CharacterDirection::RTL;
    let mut bundle = FluentBundle::new_concurrent(vec![tag]);
    // Unicode isolation marks get copied along with the text, so use them only in right-to-left
    // languages, where addresses and numbers would otherwise be displayed in the wrong order.
    bundle.set_use_isolating(is_right_to_left);
    bundle.set_formatter(Some(if language == Language::FA {
        numbers::format_in_persian
    } else {
        numbers::format
    }));
    // A test checks that the built-in files have no error, and no message twice.
    let built_in = built_in_files(language).iter().map(|(_, source)| {
        FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(readable, _)| readable)
    });
    for resource in built_in.chain(overrides) {
        bundle.add_resource_overriding(resource);
    }
    bundle
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::BUILT_IN;

    #[test]
    fn the_built_in_files_have_no_error_and_no_message_twice() {
        for language in BUILT_IN {
            let mut bundle = Bundle::new_concurrent(Vec::new());
            for (name, source) in built_in_files(language) {
                let resource = files::parse(Path::new(name), (*source).to_owned()).unwrap();
                bundle.add_resource(resource).unwrap();
            }
        }
    }

    #[test]
    fn a_languages_name_is_known_without_loading_it() {
        for language in BUILT_IN {
            let catalogue = Catalogue::load(language, None, None).unwrap();
            let name = catalogue.own_name();
            assert!(LazyLock::get(&catalogue.0.bundle).is_none());
            assert_eq!(name, catalogue.say(OWN_NAME));
        }
    }
}
