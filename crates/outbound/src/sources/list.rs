//! An account source whose people are listed in the settings file.

use std::collections::{BTreeMap, HashMap};

use anyhow::ensure;
use async_trait::async_trait;
use domain::Email;
use serde::{Deserialize, Deserializer, de::Error};

use super::{
    AccountSource, Person,
    record::{Id, Record},
};
use crate::Failure;

/// Repeats the fields of `Record`, because `#[serde(flatten)]` would hide misspelt keys.
#[derive(Debug, Clone, Deserialize)]
pub struct Entry {
    #[serde(deserialize_with = "parsed")]
    email: Email,
    id: Option<Id>,
    name: Option<String>,
    first_name: Option<String>,
    last_name: Option<String>,
    phone: Option<String>,
    avatar_url: Option<String>,
    company_id: Option<Id>,
    metadata: Option<BTreeMap<String, serde_json::Value>>,
}

/// Parses the address, because `Email`'s own `Deserialize` does not validate.
fn parsed<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Email, D::Error> {
    let typed = String::deserialize(deserializer)?;
    Email::parse_as_typed(&typed)
        .map_err(|_| D::Error::custom(format!("{typed:?} is not an e-mail address")))
}

pub struct List(HashMap<String, Person>);

impl List {
    pub fn new(entries: Vec<Entry>) -> anyhow::Result<Self> {
        let (mut people, mut aliases) = (HashMap::new(), Vec::new());
        for entry in entries {
            let (email, folded) = (entry.email.to_string(), entry.email.folded().to_string());
            ensure!(!people.contains_key(&email), "{email} is listed twice");
            let record = Record {
                id: entry.id.filter(|Id(id)| !id.is_empty()).unwrap_or_else(|| Id(email.clone())),
                name: entry.name,
                first_name: entry.first_name,
                last_name: entry.last_name,
                phone: entry.phone,
                avatar_url: entry.avatar_url,
                company_id: entry.company_id,
                metadata: entry.metadata,
            };
            let person = Person::from(record);
            if folded != email {
                aliases.push((folded, person.clone()));
            }
            people.insert(email, person);
        }
        // Index both spellings. Earlier releases stored typographic characters as typed; new
        // accounts have them replaced with ASCII.
        for (folded, person) in aliases {
            people.entry(folded).or_insert(person);
        }
        Ok(Self(people))
    }
}

#[async_trait]
impl AccountSource for List {
    async fn owner_of(&self, email: &Email) -> Result<Option<Person>, Failure> {
        Ok(self.0.get(email.as_str()).cloned())
    }
}
