//! The files that applicants and companies hand in.
//!
//! An upload is stored first, and belongs to nobody. Its uploader gets a signed reference, which a
//! form posts like any other value. A *document* then ties the file to a registration or a company.

mod access;
mod attach;
mod cleanup;
mod company;
mod expiry;
mod upload;

pub(crate) use access::of_registration;
pub use access::{Download, Reader, download, list_after, of_company};
pub use attach::DocumentInput;
pub(crate) use attach::{Owner, attach, attach_answers, hand_over};
pub(crate) use cleanup::{DeleteFiles, erase, prune_files, release};
pub(crate) use company::accept_backing;
pub use company::{accept, add, delete};
pub use expiry::has_expired;
pub(crate) use expiry::watch_expiry;
pub(crate) use upload::resolve;
pub use upload::{Upload, name_in, reference_to, upload};
