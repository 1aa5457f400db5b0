//! The languages that a portal offers: the built-in ones, and those that the operator has added.

use std::path::Path;

use domain::Language;

use crate::{BUILT_IN, Catalogue, TimeZone, custom};

pub struct Catalogues {
    english: Catalogue,
    others: Vec<Catalogue>,
}

impl Catalogues {
    pub fn load(custom: Option<&Path>) -> anyhow::Result<Self> {
        let english = Catalogue::load(Language::EN, custom, None)?;
        let mut added = custom.map(custom::languages).transpose()?.unwrap_or_default();
        added.retain(|language| !BUILT_IN.contains(language));
        let others = BUILT_IN.into_iter().chain(added).filter(|&it| it != Language::EN);
        let others = others.map(|language| Catalogue::load(language, custom, Some(&english)));
        Ok(Self { others: others.collect::<anyhow::Result<_>>()?, english })
    }

    pub fn all(&self) -> impl Iterator<Item = &Catalogue> {
        std::iter::once(&self.english).chain(&self.others)
    }

    /// English stands in for a language whose folder has been removed.
    pub fn of(&self, language: Language) -> &Catalogue {
        self.all().find(|it| it.language() == language).unwrap_or(&self.english)
    }

    /// The language with this tag, if it is offered.
    pub fn find(&self, tag: &str) -> Option<Language> {
        tag.parse().ok().filter(|&language| self.of(language).language() == language)
    }

    /// The best of the languages for an `Accept-Language` header.
    pub fn preferred(&self, header: &str) -> Option<Language> {
        let wanted = accept_language::parse_with_quality(header).into_iter();
        wanted.filter(|(_, quality)| *quality > 0.0).find_map(|(tag, _)| {
            let primary: Language = tag.split('-').next()?.parse().ok()?;
            let mut offered = self.all().map(Catalogue::language);
            self.find(&tag).or_else(|| offered.find(|it| it.primary() == primary))
        })
    }

    pub fn set_time_zone(&self, zone: &TimeZone) {
        self.all().for_each(|catalogue| catalogue.set_time_zone(zone.clone()));
    }
}
