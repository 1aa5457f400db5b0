//! Describing an input in the OpenAPI document.

use utoipa::openapi::{self, ArrayBuilder, Object, ObjectBuilder, RefOr, Type, schema::SchemaType};

use super::Input;

/// The JSON schema of an input, while its fields are being added.
#[derive(Default)]
pub struct Schema {
    object: Object,
    prefix: String,
    is_optional: bool,
}

impl Schema {
    pub fn of<T: Input>(doc: &str) -> RefOr<openapi::Schema> {
        let mut schema = Self::default();
        T::describe(&mut schema);
        schema.object.description = description(doc);
        schema.object.into()
    }

    pub(super) fn value(&mut self, key: &str, doc: &str, kind: Type, is_required: bool) {
        let name = format!("{}{key}", self.prefix);
        let kind = if is_required && !self.is_optional {
            self.object.required.push(name.clone());
            SchemaType::from(kind)
        } else {
            SchemaType::from_iter([kind, Type::Null])
        };
        let value = ObjectBuilder::new().schema_type(kind).description(description(doc));
        self.object.properties.insert(name, value.into());
    }

    pub(super) fn list(&mut self, key: &str, doc: &str) {
        let items = ObjectBuilder::new().schema_type(Type::String);
        let list = ArrayBuilder::new().items(items).description(description(doc));
        self.object.properties.insert(format!("{}{key}", self.prefix), list.into());
    }

    pub(super) fn list_of<T: Input>(&mut self, key: &str, doc: &str) {
        let list = ArrayBuilder::new().items(Self::of::<T>("")).description(description(doc));
        self.object.properties.insert(format!("{}{key}", self.prefix), list.into());
    }

    pub(super) fn object<T: Input>(&mut self, key: &str, doc: &str) {
        let mut inner = Self::default();
        T::describe(&mut inner);
        inner.object.schema_type = SchemaType::from_iter([Type::Object, Type::Null]);
        inner.object.description = description(doc);
        self.object.properties.insert(format!("{}{key}", self.prefix), inner.object.into());
    }

    /// A group is described in its flat form, as `key_…`.
    pub(super) fn group(&mut self, key: &str, describe: impl FnOnce(&mut Self)) {
        let inner = format!("{}{key}_", self.prefix);
        let outer = std::mem::replace(&mut self.prefix, inner);
        describe(self);
        self.prefix = outer;
    }

    pub(super) fn optional(&mut self, describe: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.is_optional, true);
        describe(self);
        self.is_optional = outer;
    }
}

fn description(doc: &str) -> Option<String> {
    Some(doc.trim().to_owned()).filter(|text| !text.is_empty())
}
