//! Proving an address: the pages behind the mailed links, and the one an unverified user waits on.

pub mod address;
pub mod confirm;
pub mod prompt;
