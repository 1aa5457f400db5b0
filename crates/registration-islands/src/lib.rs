//! The form for a registration, a new company or a location.
//!
//! It is apart from `islands` so that it has a wasm module of its own, which the login page does not
//! download.

mod address;
mod checks;
mod company_form;
mod contact;
mod controls;
mod file;
mod postal_question;
mod question;
mod tax_id;
mod terms;

pub use address::{CountryForm, FieldSpec};
pub use company_form::{
    ApplicationParts, CompanyForm, CompanyFormParts, CompanyFormSetup, SectionSpec,
};
pub use file::{FileField, FileSpec, UPLOAD_PREFIX};
pub use question::{QuestionControl, QuestionSpec};
