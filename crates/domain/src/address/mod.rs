//! Countries, their provinces and their postal codes, as Shopify accepts them.

mod country;
mod postal;
mod province;
mod spelling;

use serde::Deserialize;

pub use country::Country;
pub use postal::{PostalError, PostalLabel};
pub use province::{Province, ProvinceError, ProvinceLabel};
pub(crate) use spelling::plain;

/// Whether a country's address form has a field, and whether it must be filled.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FieldRule {
    Required,
    Optional,
    #[default]
    Absent,
}
