//! The format of a person in the settings file and in responses from the operator's own service.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, de::Error};
use serde_json::Value;

use super::Person;

#[derive(Deserialize)]
pub struct Record {
    pub id: Id,
    pub name: Option<String>,
    pub first_name: Option<String>,
    pub last_name: Option<String>,
    pub phone: Option<String>,
    pub avatar_url: Option<String>,
    pub company_id: Option<Id>,
    pub metadata: Option<BTreeMap<String, Value>>,
}

/// Written as text or as a whole number.
#[derive(Debug, Clone)]
pub struct Id(pub String);

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(text) => Ok(Self(text.trim().to_owned())),
            // Reject floats, because rounding may have turned one into someone else's id.
            Value::Number(number) if !number.is_f64() => Ok(Self(number.to_string())),
            _ => Err(D::Error::custom("an id is text or a whole number")),
        }
    }
}

impl From<Record> for Person {
    fn from(record: Record) -> Self {
        let given = (filled(record.first_name.as_deref()), filled(record.last_name.as_deref()));
        let (first_name, last_name) = match (given, record.name) {
            ((None, None), Some(name)) => split(name.trim()),
            (given, _) => given,
        };
        Self {
            id: record.id.0,
            former_ids: Vec::new(),
            first_name,
            last_name,
            phone: filled(record.phone.as_deref()),
            avatar_url: filled(record.avatar_url.as_deref()),
            company_id: record.company_id.and_then(|Id(id)| filled(Some(&id))),
            metadata: record.metadata.unwrap_or_default(),
        }
    }
}

fn split(name: &str) -> (Option<String>, Option<String>) {
    let (first, last) = name.rsplit_once(char::is_whitespace).unwrap_or((name, ""));
    (filled(Some(first)), filled(Some(last)))
}

pub fn filled(text: Option<&str>) -> Option<String> {
    text.map(str::trim).filter(|text| !text.is_empty()).map(str::to_owned)
}
