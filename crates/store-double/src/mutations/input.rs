//! A mutation's arguments, read so that every value knows its path and can be blamed by it.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

const LONGEST_NAME: usize = 255;
const LONGEST_EXTERNAL_ID: usize = 64;
const LONGEST_NOTE: usize = 5000;

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Code {
    Blank,
    CatalogNotFound,
    CompanyLocationNotFound,
    ConditionsNotFound,
    ContextAlreadyAssignedToCatalog,
    ContextCatalogLimitReached,
    InvalidValue,
    LessThanOrEqualTo,
    MarketNotFound,
    StaleObject,
    TooShort,
    UnpermittedEntitlementsDirectCatalogAssignment,
    FailedToDelete,
    Invalid,
    InvalidInput,
    LimitReached,
    NoInput,
    ResourceNotFound,
    Taken,
    TooLong,
    UnexpectedType,
}

#[derive(Serialize)]
pub struct UserError {
    code: Code,
    field: Vec<String>,
    message: &'static str,
}

pub type Checked<T = ()> = Result<T, UserError>;

pub struct Input<'a> {
    /// `None` if left out, which is not the same as null.
    value: Option<&'a Value>,
    path: Vec<String>,
}

impl<'a> Input<'a> {
    pub fn arguments(arguments: &'a Value) -> Self {
        Self { value: Some(arguments), path: Vec::new() }
    }

    pub fn field(&self, name: &str) -> Self {
        self.child(name.to_owned(), self.value.and_then(|value| value.get(name)))
    }

    pub fn items(&self) -> Vec<Self> {
        let items = self.value.and_then(Value::as_array).into_iter().flatten();
        items.enumerate().map(|(index, item)| self.child(index.to_string(), Some(item))).collect()
    }

    fn child(&self, step: String, value: Option<&'a Value>) -> Self {
        Self { value, path: self.path.iter().cloned().chain([step]).collect() }
    }

    /// Present, if only as null.
    pub fn is_sent(&self) -> bool {
        self.value.is_some()
    }

    pub fn has_value(&self) -> bool {
        self.value.is_some_and(|value| !value.is_null())
    }

    pub fn is_true(&self) -> bool {
        self.value == Some(&Value::Bool(true))
    }

    pub fn sent_fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.value.and_then(Value::as_object).into_iter().flatten().map(|(name, _)| name.as_str())
    }

    pub fn as_str(&self) -> Option<&'a str> {
        self.value.and_then(Value::as_str)
    }

    pub fn as_number(&self) -> Option<f64> {
        self.value.and_then(Value::as_f64)
    }

    pub fn has_html(&self) -> bool {
        let opens_tag = |letter: char| letter.is_ascii_alphabetic() || matches!(letter, '/' | '!');
        let mut after_brackets = self.as_str().unwrap_or_default().split('<').skip(1);
        after_brackets.any(|rest| rest.starts_with(opens_tag) && rest.contains('>'))
    }

    /// An empty string is stored as no value.
    pub fn text(&self) -> Option<String> {
        self.as_str().filter(|text| !text.is_empty()).map(str::to_owned)
    }

    /// Leaves `target` alone if the value was left out.
    pub fn write_to(&self, target: &mut Option<String>) {
        if self.is_sent() {
            *target = self.text();
        }
    }

    pub fn error(&self, code: Code, message: &'static str) -> UserError {
        UserError { code, field: self.path.clone(), message }
    }

    pub fn refuse_if(&self, wrong: bool, code: Code, message: &'static str) -> Checked {
        if wrong { Err(self.error(code, message)) } else { Ok(()) }
    }

    pub fn not_found(&self) -> UserError {
        self.error(Code::ResourceNotFound, "Resource requested does not exist.")
    }

    pub fn id_in<Row>(&self, rows: &BTreeMap<String, Row>) -> Checked<&'a str> {
        self.as_str().filter(|&id| rows.contains_key(id)).ok_or_else(|| self.not_found())
    }

    pub fn check_not_empty(&self, code: Code) -> Checked {
        self.refuse_if(self.sent_fields().next().is_none(), code, "The input is empty.")
    }

    pub fn check_not_null(&self) -> Checked {
        let is_null = self.is_sent() && !self.has_value();
        self.refuse_if(is_null, Code::UnexpectedType, "Unexpected type.")
    }

    fn is_longer_than(&self, limit: usize) -> bool {
        self.as_str().is_some_and(|text| text.chars().count() > limit)
    }

    pub fn check_name_length(&self) -> Checked {
        self.refuse_if(self.is_longer_than(LONGEST_NAME), Code::TooLong, "Name is too long.")
    }

    pub fn required_name(&self) -> Checked<String> {
        let name = self.as_str().unwrap_or_default();
        self.refuse_if(name.trim().is_empty(), Code::Blank, "Name can't be blank.")?;
        self.check_name_length()?;
        Ok(name.to_owned())
    }

    pub fn check_external_id<'t>(&self, mut taken: impl Iterator<Item = &'t str>) -> Checked {
        let Some(id) = self.text() else { return Ok(()) };
        let too_long = self.is_longer_than(LONGEST_EXTERNAL_ID);
        self.refuse_if(too_long, Code::TooLong, "External id is too long.")?;
        self.refuse_if(id.contains(char::is_whitespace), Code::Invalid, "External id is invalid.")?;
        let is_taken = taken.any(|other| other == id);
        self.refuse_if(is_taken, Code::Taken, "External id has already been taken.")
    }

    /// Called on the object that holds the note, because Shopify blames a field named `notes`.
    pub fn check_note(&self) -> Checked {
        let too_long = self.field("note").is_longer_than(LONGEST_NOTE);
        self.field("notes").refuse_if(too_long, Code::TooLong, "Notes are too long.")
    }

    pub fn check_phone(&self) -> Checked {
        let malformed = self.text().is_some_and(|phone| !is_e164(&phone));
        self.refuse_if(malformed, Code::Invalid, "Phone is invalid.")
    }
}

fn is_e164(phone: &str) -> bool {
    phone.strip_prefix('+').is_some_and(|digits| {
        (7..=15).contains(&digits.len())
            && !digits.starts_with('0')
            && digits.bytes().all(|digit| digit.is_ascii_digit())
    })
}
