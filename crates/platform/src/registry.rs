use std::{
    any::{Any, TypeId},
    collections::HashMap,
};

/// What the features have plugged into the portal, kept by type: their jobs, listeners and state.
#[derive(Default)]
pub(crate) struct Registry(HashMap<TypeId, Box<dyn Any + Send + Sync>>);

impl Registry {
    pub fn add<T: Send + Sync + 'static>(&mut self, value: T) {
        let entry = self.0.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(Vec::<T>::new()));
        if let Some(values) = entry.downcast_mut::<Vec<T>>() {
            values.push(value);
        }
    }

    pub fn all<T: 'static>(&self) -> &[T] {
        let values = self.0.get(&TypeId::of::<T>()).and_then(|it| it.downcast_ref::<Vec<T>>());
        values.map_or(&[], Vec::as_slice)
    }
}
