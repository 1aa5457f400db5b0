//! One language's messages, and formatting them.

use std::{collections::BTreeMap, fmt::Display, path::Path, sync::Arc, time::Duration};

use anyhow::anyhow;
use domain::{Language, whole_seconds};
use fluent_bundle::{FluentArgs, FluentResource, FluentValue, concurrent::FluentBundle};

use crate::{built_in_files, files};

/// The best of our languages for an `Accept-Language` header.
pub fn preferred_language(header: &str) -> Option<Language> {
    let wanted = accept_language::parse_with_quality(header).into_iter();
    let mut wanted = wanted.filter(|(_, quality)| *quality > 0.0);
    wanted.find_map(|(tag, _)| tag.split('-').next()?.to_ascii_lowercase().parse().ok())
}

pub struct Catalogues {
    en: Catalogue,
    de: Catalogue,
    ja: Catalogue,
    fa: Catalogue,
}

impl Catalogues {
    pub fn load(custom: Option<&Path>) -> anyhow::Result<Self> {
        let load = |language| Catalogue::load(language, custom);
        Ok(Self {
            en: load(Language::En)?,
            de: load(Language::De)?,
            ja: load(Language::Ja)?,
            fa: load(Language::Fa)?,
        })
    }

    pub fn of(&self, language: Language) -> &Catalogue {
        match language {
            Language::En => &self.en,
            Language::De => &self.de,
            Language::Ja => &self.ja,
            Language::Fa => &self.fa,
        }
    }
}

#[derive(Clone)]
pub struct Catalogue(Arc<Messages>);

struct Messages {
    language: Language,
    bundle: FluentBundle<FluentResource>,
    ids: Vec<&'static str>,
}

impl Catalogue {
    /// Loads the built-in English catalogue.
    pub fn built_in() -> anyhow::Result<Self> {
        Self::load(Language::En, None)
    }

    /// Loads a language. Messages in the operator's `custom` folder override the built-in ones.
    pub fn load(language: Language, custom: Option<&Path>) -> anyhow::Result<Self> {
        let tag = language.to_string().parse::<unic_langid::LanguageIdentifier>()?;
        let (mut bundle, mut ids) = (FluentBundle::new_concurrent(vec![tag]), Vec::new());
        // Unicode isolation marks get copied along with the text, so use them only in right-to-left
        // languages, where addresses and numbers would otherwise be displayed in the wrong order.
        bundle.set_use_isolating(language.is_right_to_left());
        if language == Language::Fa {
            bundle.set_formatter(Some(|arg, _| match arg {
                FluentValue::Number(number) => Some(persian_digits(&number.as_string())),
                _ => None,
            }));
        }
        for (name, source) in built_in_files(language) {
            ids.extend(files::ids(source));
            bundle
                .add_resource(files::parse(Path::new(name), source.to_owned())?)
                .map_err(|errors| anyhow!("the message catalogue clashes: {errors:?}"))?;
        }
        if let Some(custom) = custom {
            for resource in files::overrides(custom, language)? {
                bundle.add_resource_overriding(resource);
            }
        }
        Ok(Self(Arc::new(Messages { language, bundle, ids })))
    }

    pub fn language(&self) -> Language {
        self.0.language
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.0.ids.iter().copied()
    }

    pub fn say(&self, id: &str) -> String {
        self.say_with(id, [])
    }

    /// Formats a message. A missing argument stays in the text as `{$name}`.
    pub fn say_with<'a>(
        &self,
        id: &str,
        args: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>,
    ) -> String {
        let Some(pattern) = self.0.bundle.get_message(id).and_then(|message| message.value())
        else {
            tracing::error!(id, "the catalogue lacks a message");
            return id.to_owned();
        };
        let args: FluentArgs<'_> = args.into_iter().collect();
        self.0.bundle.format_pattern(pattern, Some(&args), &mut Vec::new()).into_owned()
    }

    /// Returns the message `{family}-{member}`: `role` and `company_admin` give
    /// `role-company-admin`.
    pub fn name(&self, family: &str, member: impl Display) -> String {
        self.say(&format!("{family}-{member}").replace('_', "-"))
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

pub(crate) fn persian_digits(text: &str) -> String {
    let persian = |digit: u32| char::from_u32(u32::from('۰') + digit);
    text.chars().map(|it| it.to_digit(10).and_then(persian).unwrap_or(it)).collect()
}
