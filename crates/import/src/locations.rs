//! An index of a company's locations by name.

use std::collections::HashMap;

use domain::Name;
use entity::{LocationId, location};

/// If two locations have the same name, the older one is found.
#[derive(Default)]
pub(super) struct Locations {
    pub first: Option<location::Model>,
    by_name: HashMap<String, LocationId>,
    by_look: HashMap<String, LocationId>,
    names: HashMap<LocationId, Name>,
}

impl Locations {
    pub fn add(&mut self, location: &location::Model) {
        self.by_name.entry(location.name.comparison_key()).or_insert(location.id);
        self.by_look.entry(location.name.look_alike_key()).or_insert(location.id);
        self.names.insert(location.id, location.name.clone());
        self.first.get_or_insert_with(|| location.clone());
    }

    pub fn name_of(&self, id: LocationId) -> Option<&Name> {
        self.names.get(&id)
    }

    /// Finds the location with this name, or the company's first location if no name is given.
    pub fn find(&self, name: Option<&Name>) -> Option<LocationId> {
        let Some(name) = name else { return self.first.as_ref().map(|first| first.id) };
        let exact = self.by_name.get(&name.comparison_key());
        exact.or_else(|| self.by_look.get(&name.look_alike_key())).copied()
    }
}
