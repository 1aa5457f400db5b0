//! Finding a field's value in a JSON object. A form is turned into such an object first.

use std::{cell::OnceCell, fmt::Display, sync::LazyLock};

use serde_json::{Map, Value};

use super::Input;
use crate::Fields;

const MAX_FORM_DEPTH: u8 = 2;

/// A JSON body has an array or an object where a single value belongs.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct WrongShape {
    pub field: String,
}

/// The part of a request that one input struct is read from.
pub struct Source<'a> {
    object: &'a Map<String, Value>,
    /// The names of the objects around this one, such as `shipping.`.
    path: String,
    /// What the keys of a flat group start with, such as `shipping_`.
    prefix: String,
    wrong_shape: &'a OnceCell<WrongShape>,
}

impl<'a> Source<'a> {
    pub(super) fn get(&self, key: &str) -> Option<&'a Value> {
        self.object.get(&format!("{}{key}", self.prefix))
    }

    /// The name that errors about this key are reported under.
    pub(super) fn name(&self, key: &str) -> String {
        format!("{}{}{key}", self.path, self.prefix)
    }

    /// Numbers and booleans are read as their text, so one parser serves forms and JSON.
    pub(super) fn text(&self, key: &str, value: &Value) -> Option<String> {
        match value {
            Value::Null => None,
            Value::String(text) => Some(text.clone()),
            Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
            Value::Array(_) | Value::Object(_) => {
                self.wrong_shape.get_or_init(|| WrongShape { field: self.name(key) });
                None
            }
        }
    }

    /// An item that is no object has no fields, so its required ones are reported as missing.
    pub(super) fn items(&self, key: &str) -> Vec<Self> {
        static EMPTY: LazyLock<Map<String, Value>> = LazyLock::new(Map::new);
        let item = |name: &dyn Display, value: &'a Value| Self {
            object: value.as_object().unwrap_or(&EMPTY),
            path: format!("{}.{name}.", self.name(key)),
            prefix: String::new(),
            wrong_shape: self.wrong_shape,
        };
        match self.get(key) {
            None | Some(Value::Null) => Vec::new(),
            Some(Value::Array(all)) => all.iter().zip(0..).map(|(it, at)| item(&at, it)).collect(),
            Some(Value::Object(all)) => all.iter().map(|(name, it)| item(name, it)).collect(),
            Some(other) => vec![item(&0, other)],
        }
    }

    pub(super) fn group(&self, key: &str) -> Self {
        let (object, path, prefix) = match self.get(key) {
            Some(Value::Object(inner)) => (inner, format!("{}.", self.name(key)), String::new()),
            _ => (self.object, self.path.clone(), format!("{}{key}_", self.prefix)),
        };
        Self { object, path, prefix, wrong_shape: self.wrong_shape }
    }
}

pub(super) fn read<T: Input>(object: &Map<String, Value>) -> (T, Option<WrongShape>) {
    let wrong_shape = OnceCell::new();
    let (path, prefix) = Default::default();
    let input = T::read(&Source { object, path, prefix, wrong_shape: &wrong_shape });
    (input, wrong_shape.into_inner())
}

/// A form field named `group.key` becomes `key` in the object `group`, and so on for a second dot.
pub(super) fn nest(fields: &Fields) -> Map<String, Value> {
    let mut object = Map::new();
    for (name, text) in fields.iter() {
        insert(&mut object, name, text, MAX_FORM_DEPTH);
    }
    object
}

fn insert(object: &mut Map<String, Value>, name: &str, text: &str, depth: u8) {
    let Some((group, key)) = name.split_once('.').filter(|_| depth > 0) else {
        object.insert(name.to_owned(), text.into());
        return;
    };
    if let Value::Object(inner) = object.entry(group).or_insert_with(|| Map::new().into()) {
        insert(inner, key, text, depth - 1);
    }
}
