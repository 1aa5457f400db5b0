use std::str::FromStr;

use super::{Field, Flag};
use crate::{FieldErrors, Problem, choice, fields::yes_or_no};

/// Parses an input's fields one by one and gathers every error, so that a person sees them all at
/// once. Each method returns `None` for a field that it rejected.
#[derive(Default)]
pub struct Validator {
    errors: FieldErrors,
}

impl Validator {
    /// An empty field gives `None`, and is an error if its type is `Required`.
    pub fn parse<T, const IS_REQUIRED: bool>(
        &mut self,
        field: &Field<T, IS_REQUIRED>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        let parsed = match field.text() {
            "" if IS_REQUIRED => Err(Problem::Missing),
            "" => return None,
            text => parse(text),
        };
        parsed.map_err(|problem| self.reject_field(field, problem)).ok()
    }

    /// Parses an optional field that this case needs.
    pub fn require<T>(
        &mut self,
        field: &Field<T, false>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        if field.text().is_empty() {
            self.reject_field(field, Problem::Missing);
        }
        self.parse(field, parse)
    }

    /// Applies a field of a partial change: an absent one keeps `current`, and `null` or an empty
    /// one clears it.
    pub fn patch<T>(
        &mut self,
        field: &Field<T, false>,
        current: Option<T>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        if field.is_absent() { current } else { self.parse(field, parse) }
    }

    /// Like [`Self::patch`], for a value that cannot be cleared.
    pub fn replace<T>(
        &mut self,
        field: &Field<T, false>,
        current: T,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> T {
        if field.is_absent() { current } else { self.require(field, parse).unwrap_or(current) }
    }

    /// Parses the text without trimming it, as a password needs.
    pub fn verbatim<T, const IS_REQUIRED: bool>(
        &mut self,
        field: &Field<T, IS_REQUIRED>,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
    ) -> Option<T> {
        parse(field.raw()).map_err(|problem| self.reject_field(field, problem)).ok()
    }

    /// Parses a field that names a variant of an enum.
    pub fn choice<T: FromStr, const IS_REQUIRED: bool>(
        &mut self,
        field: &Field<T, IS_REQUIRED>,
    ) -> Option<T> {
        self.parse(field, choice)
    }

    /// An absent flag is off.
    pub fn flag(&mut self, field: &Flag) -> bool {
        self.parse(field, yes_or_no).unwrap_or(false)
    }

    /// Applies a flag of a partial change: an absent one keeps `current`.
    pub fn patch_flag(&mut self, field: &Flag, current: bool) -> bool {
        if field.is_absent() { current } else { self.flag(field) }
    }

    /// For errors under names that no field of the input has.
    pub fn errors(&mut self) -> &mut FieldErrors {
        &mut self.errors
    }

    pub fn reject(&mut self, name: &'static str, problem: Problem) {
        self.errors.add(name, name, problem);
    }

    pub fn reject_field<T, const IS_REQUIRED: bool>(
        &mut self,
        field: &Field<T, IS_REQUIRED>,
        problem: Problem,
    ) {
        self.reject_as(field, field.key, problem);
    }

    /// Rejects a field that people know by another label, such as `zip` for `postal_code`.
    pub fn reject_as<T, const IS_REQUIRED: bool>(
        &mut self,
        field: &Field<T, IS_REQUIRED>,
        label: &'static str,
        problem: Problem,
    ) {
        self.errors.add(&field.name, label, problem);
    }

    /// Returns the value if no field was rejected, and otherwise all the errors.
    pub fn finish<T>(self, value: Option<T>) -> Result<T, FieldErrors> {
        value.filter(|_| self.errors.iter().next().is_none()).ok_or(self.errors)
    }
}
