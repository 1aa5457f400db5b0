//! Reading a cell as people keep it. Nothing here knows about rows or the database.

pub mod amounts;
pub mod countries;
pub mod dates;
pub mod people;
pub mod postal;
pub mod terms;
pub mod words;
