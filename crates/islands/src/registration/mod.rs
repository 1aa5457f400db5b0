//! The form for a registration, a new company or a location.

mod address;
mod checks;
mod company_form;
mod postal_question;
mod terms;

pub use address::{CountryForm, FieldSpec};
pub use company_form::{CompanyForm, CompanyFormParts, CompanyFormSetup};
