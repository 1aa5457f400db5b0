//! Typed input. A use case takes a struct declared with [`input!`](crate::input!). A form and a
//! JSON body both parse into that struct, and its schema in the OpenAPI document is made from it.
//!
//! Parsing only sorts the values into fields. The use case then checks them with a [`Validator`],
//! because some checks need settings or the database.

mod field;
mod schema;
mod source;
mod validator;

use serde_json::{Map, Value};
pub use utoipa;

pub use self::{
    field::{
        Choices, Conditional, Field, Flag, Flatten, List, Nested, NullableChoices, Object,
        Optional, PostedVersion, Required, VERSION_FIELD,
    },
    schema::Schema,
    source::{Source, WrongShape},
    validator::Validator,
};
use crate::Fields;

/// The input of a use case. Implement it with [`input!`](crate::input!).
pub trait Input: Sized {
    fn read(source: &Source<'_>) -> Self;

    fn describe(schema: &mut Schema);

    /// Unknown keys are ignored.
    fn from_json(object: &Map<String, Value>) -> Result<Self, WrongShape> {
        match source::read(object) {
            (input, None) => Ok(input),
            (_, Some(wrong)) => Err(wrong),
        }
    }
}

/// A type that a field of an [`Input`] can have.
pub trait InputField {
    fn read(source: &Source<'_>, key: &'static str) -> Self;

    fn describe(schema: &mut Schema, key: &'static str, doc: &str);
}

/// An input within another. It is a JSON object under `key`, or else flat fields named `key_…`.
impl<T: Input> InputField for T {
    fn read(source: &Source<'_>, key: &'static str) -> Self {
        <T as Input>::read(&source.group(key))
    }

    fn describe(schema: &mut Schema, key: &'static str, _: &str) {
        schema.group(key, <T as Input>::describe);
    }
}

impl Fields {
    /// Sorts a form's fields, a query string or a command's arguments into a use case's input.
    pub fn parse<T: Input>(&self) -> T {
        source::read(&source::nest(self)).0
    }
}

/// Declares the input of a use case. The doc comments become descriptions in the OpenAPI document.
///
/// `struct Name as "Other"` gives the schema another name there.
#[macro_export]
macro_rules! input {
    (
        $(#[doc = $doc:literal])*
        $visibility:vis struct $name:ident $(as $schema_name:literal)? {
            $($(#[doc = $field_doc:literal])* $field:ident: $type:ty,)+
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Debug, Clone)]
        $visibility struct $name {
            $($(#[doc = $field_doc])* pub $field: $type,)+
        }

        impl $crate::input::Input for $name {
            fn read(source: &$crate::input::Source<'_>) -> Self {
                Self { $($field: $crate::input::InputField::read(source, stringify!($field).trim_start_matches("r#")),)+ }
            }

            fn describe(schema: &mut $crate::input::Schema) {
                $(<$type as $crate::input::InputField>::describe(schema, stringify!($field).trim_start_matches("r#"), concat!($($field_doc),*));)+
            }
        }

        impl $crate::input::utoipa::PartialSchema for $name {
            fn schema() -> $crate::input::utoipa::openapi::RefOr<$crate::input::utoipa::openapi::Schema> {
                $crate::input::Schema::of::<Self>(concat!($($doc),*))
            }
        }

        impl $crate::input::utoipa::ToSchema for $name {
            $(fn name() -> ::std::borrow::Cow<'static, str> {
                $schema_name.into()
            })?
        }
    };
}

#[cfg(test)]
mod tests;
