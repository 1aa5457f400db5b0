//! The merchant's own labels on a company.

use serde::{Deserialize, Serialize};

use crate::{Name, Problem};

const MAX_TAGS: usize = 30;
const MAX_TAG_CHARS: usize = 40;

/// In the order in which they were given. No two differ only in case.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::FromJsonQueryResult))]
pub struct Tags(Vec<Name>);

impl Tags {
    /// Each entry may hold several tags with commas between them.
    pub fn parse<'a>(entries: impl IntoIterator<Item = &'a str>) -> Result<Self, Problem> {
        let typed = entries.into_iter().flat_map(|entry| entry.split([',', '、', '，', '،']));
        let mut tags = Self::default();
        for tag in typed.filter(|tag| !tag.trim().is_empty()) {
            let tag = Name::parse(tag)?;
            if tag.as_str().chars().count() > MAX_TAG_CHARS {
                return Err(Problem::TagTooLong { max: MAX_TAG_CHARS });
            }
            if !tags.contains(&tag) {
                tags.0.push(tag);
            }
            if tags.0.len() > MAX_TAGS {
                return Err(Problem::TooMany { max: MAX_TAGS });
            }
        }
        Ok(tags)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(Name::as_str)
    }

    pub fn without(&self, others: &Self) -> Self {
        Self(self.0.iter().filter(|tag| !others.contains(tag)).cloned().collect())
    }

    /// As a form shows them.
    pub fn joined(&self) -> String {
        self.iter().collect::<Vec<_>>().join(", ")
    }

    fn contains(&self, tag: &Name) -> bool {
        self.0.iter().any(|own| own.comparison_key() == tag.comparison_key())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_are_split_trimmed_and_kept_once() {
        let tags = Tags::parse([" Key account ,, export", "EXPORT、東京"]).unwrap();
        assert_eq!(tags.joined(), "Key account, export, 東京");
        assert_eq!(tags.without(&Tags::parse(["key ACCOUNT"]).unwrap()).joined(), "export, 東京");
    }

    #[test]
    fn tags_are_limited_in_number_and_length() {
        let many: Vec<String> = (0..=MAX_TAGS).map(|number| number.to_string()).collect();
        assert_eq!(Tags::parse(many.iter().map(String::as_str)), Err(Problem::TooMany { max: 30 }));
        assert_eq!(Tags::parse([&*"x".repeat(41)]), Err(Problem::TagTooLong { max: 40 }));
    }
}
