//! Exports in the columns that an import reads. They are for the command line, and check no
//! permission.

mod companies;
mod users;

pub use self::{companies::companies, users::users};
