//! The types that the fields of an input can have.

use std::{any::TypeId, fmt, marker::PhantomData, ops::Deref};

use serde_json::{Map, Value};
use utoipa::openapi::Type;

use super::{Input, InputField, Schema, Source};
use crate::fields::trim;

pub const VERSION_FIELD: &str = "_version";

pub type Required<T> = Field<T, true>;
pub type Optional<T> = Field<T, false>;
/// A checkbox or a JSON boolean.
pub type Flag = Optional<bool>;

/// One value as it was sent, which a `Validator` turns into a `T`.
pub struct Field<T, const IS_REQUIRED: bool> {
    /// The full name, such as `shipping_city`.
    pub(super) name: String,
    /// The name within its struct, such as `city`. Messages label the field by it.
    pub(super) key: &'static str,
    sent: Sent,
    parsed: PhantomData<fn() -> T>,
}

#[derive(Clone)]
enum Sent {
    Absent,
    Null,
    Text(String),
    WholeNumber(String),
}

impl<T, const IS_REQUIRED: bool> Field<T, IS_REQUIRED> {
    /// The name that its errors are reported under.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Exactly what was sent. An absent or `null` field is empty.
    pub fn raw(&self) -> &str {
        match &self.sent {
            Sent::Absent | Sent::Null => "",
            Sent::Text(text) | Sent::WholeNumber(text) => text,
        }
    }

    /// The text without the blanks and invisible marks that come along when it is pasted.
    pub fn text(&self) -> &str {
        trim(self.raw())
    }

    /// The text, with the leading zeros that a value of `width` digits lost as a JSON number.
    pub fn zero_padded(&self, width: u8) -> String {
        let width = if let Sent::WholeNumber(_) = self.sent { usize::from(width) } else { 0 };
        format!("{:0>width$}", self.text())
    }

    /// Whether it has a value, even an empty one.
    pub fn is_given(&self) -> bool {
        !matches!(self.sent, Sent::Absent | Sent::Null)
    }

    /// Whether it was left out, as opposed to being `null` or empty.
    pub fn is_absent(&self) -> bool {
        matches!(self.sent, Sent::Absent)
    }

    pub fn set(&mut self, text: &str) {
        self.sent = Sent::Text(text.to_owned());
    }
}

impl<T: 'static, const IS_REQUIRED: bool> InputField for Field<T, IS_REQUIRED> {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        let sent = match source.get(key) {
            None => Sent::Absent,
            Some(number) if number.is_u64() => Sent::WholeNumber(number.to_string()),
            Some(value) => source.text(key, value).map_or(Sent::Null, Sent::Text),
        };
        Self { name: source.name(key), key, sent, parsed: PhantomData }
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        let is_flag = TypeId::of::<T>() == TypeId::of::<bool>();
        schema.value(key, doc, if is_flag { Type::Boolean } else { Type::String }, IS_REQUIRED);
    }
}

impl<T, const IS_REQUIRED: bool> Clone for Field<T, IS_REQUIRED> {
    fn clone(&self) -> Self {
        Self { name: self.name.clone(), sent: self.sent.clone(), ..*self }
    }
}

/// Shows only the name, because the value may be a code or a password.
impl<T, const IS_REQUIRED: bool> fmt::Debug for Field<T, IS_REQUIRED> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Field").field(&self.name).finish()
    }
}

/// Several values: a JSON array, or a form's ticked checkboxes named `key.value`.
#[derive(Debug, Clone)]
pub struct Choices(pub Vec<String>);

impl InputField for Choices {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        Self(match source.get(key) {
            None => Vec::new(),
            Some(Value::Array(values)) => {
                values.iter().filter_map(|it| source.text(key, it)).collect()
            }
            Some(Value::Object(boxes)) => {
                let is_ticked = |value: &Value| !matches!(value, Value::Null | Value::Bool(false));
                boxes.iter().filter(|(_, it)| is_ticked(it)).map(|(name, _)| name.clone()).collect()
            }
            Some(single) => source.text(key, single).into_iter().collect(),
        })
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.list(key, doc);
    }
}

/// A list that a change may leave out, which differs from sending an empty one.
impl InputField for Option<Choices> {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        source.get(key).map(|_| Choices::read(source, key))
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.list(key, doc);
    }
}

/// A list for which `null` means the same as leaving it out, and differs from an empty one.
#[derive(Debug, Clone)]
pub struct NullableChoices(pub Option<Vec<String>>);

impl InputField for NullableChoices {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        Self(source.get(key).filter(|it| !it.is_null()).map(|_| Choices::read(source, key).0))
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.list(key, doc);
    }
}

/// Another input as a JSON object, which may be left out or be `null`.
#[derive(Debug, Clone)]
pub enum Nested<T> {
    Absent,
    Null,
    Given(T),
}

impl<T: Input> InputField for Nested<T> {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        match source.get(key) {
            None => Self::Absent,
            Some(Value::Null) => Self::Null,
            Some(_) => Self::Given(T::read(&source.group(key))),
        }
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.object::<T>(key, doc);
    }
}

/// Several inputs: a JSON array of objects, or a form's fields named `key.item.field`.
#[derive(Debug, Clone)]
pub struct List<T>(pub Vec<T>);

impl<T: Input> InputField for List<T> {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        Self(source.items(key).iter().map(T::read).collect())
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.list_of::<T>(key, doc);
    }
}

/// A JSON object whose keys are not known in advance, or a form's fields named `key.…`.
#[derive(Debug, Clone, Default)]
pub struct Object(pub Map<String, Value>);

impl InputField for Object {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        Self(source.get(key).and_then(Value::as_object).cloned().unwrap_or_default())
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.value(key, doc, Type::Object, false);
    }
}

/// The version of the record that an edit form was filled from. Other callers send none.
#[derive(Debug, Clone)]
pub struct PostedVersion(pub Option<String>);

impl InputField for PostedVersion {
    fn read(source: &Source<'_>, _: &'static str) -> Self {
        Self(source.get(VERSION_FIELD).and_then(|value| source.text(VERSION_FIELD, value)))
    }

    fn describe(_: &mut Schema, _: &'static str, _: &str) {}
}

/// Another input's fields, at the same level as this one's own.
#[derive(Debug, Clone)]
pub struct Flatten<T>(T);

impl<T> Deref for Flatten<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Input> InputField for Flatten<T> {
    fn read(source: &Source<'_>, _: &'static str) -> Self {
        Self(T::read(source))
    }

    fn describe(schema: &mut Schema, _: &'static str, _: &str) {
        T::describe(schema);
    }
}

/// Fields that are needed only in some cases, so that the schema requires none of them.
#[derive(Debug, Clone)]
pub struct Conditional<T>(pub T);

impl<T: InputField> InputField for Conditional<T> {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        Self(T::read(source, key))
    }

    fn describe(schema: &mut Schema, key: &'static str, doc: &str) {
        schema.optional(|schema| T::describe(schema, key, doc));
    }
}
