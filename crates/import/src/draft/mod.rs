//! What a file says about each company, with all of its rows put together and every cell checked.
//! Nothing here reads the database.

mod address;
mod company;
mod conventions;
mod details;
mod groups;
mod members;
mod row;
mod stream;

use std::collections::BTreeSet;

use domain::{Date, Email, Name, Role, Tags, application_form::Answer, money::Money, phone::Phone};
use entity::UserId;

pub(crate) use self::{
    address::AddressDraft,
    members::People,
    stream::{Drafts, Source},
};
use crate::findings::Finding;

pub(crate) struct CompanyDraft {
    /// Its position among the file's companies.
    pub index: usize,
    /// Its lines that have no fault of their own.
    pub lines: Vec<u64>,
    /// How many of the file's rows it accounts for.
    pub rows: usize,
    pub name: Name,
    pub account_number: Option<Name>,
    /// The file has another company of this name.
    pub has_namesake: bool,
    pub details: Details,
    pub locations: Vec<LocationDraft>,
    /// From the rows that name no location and give no address.
    pub common: Settings,
    pub members: Vec<MemberDraft>,
    pub findings: Vec<(u64, Finding)>,
}

impl CompanyDraft {
    /// Roughly how many records it writes, in companies, locations and members.
    pub fn weight(&self) -> usize {
        1 + self.locations.len() + self.members.iter().map(MemberDraft::weight).sum::<usize>()
    }

    pub fn city(&self) -> Option<&Name> {
        self.locations.iter().find_map(|it| Some(&it.address()?.city))
    }
}

#[derive(Default)]
pub(crate) struct Details {
    pub credit_limit: Option<Credit>,
    pub rep: Option<UserId>,
    pub tags: Tags,
    pub notes: Vec<String>,
    pub customer_since: Option<Date>,
    pub answers: Vec<Answer>,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Credit {
    UpTo(Money),
    Unlimited,
}

/// How a location buys. `None` is an empty cell.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub payment_terms_id: Option<String>,
    pub tax_id: Option<String>,
    pub tax_exempt: Option<bool>,
    pub exemptions: Option<BTreeSet<String>>,
    pub catalog: Option<String>,
}

impl Settings {
    pub fn or(self, other: &Self) -> Self {
        let other = other.clone();
        Self {
            payment_terms_id: self.payment_terms_id.or(other.payment_terms_id),
            tax_id: self.tax_id.or(other.tax_id),
            tax_exempt: self.tax_exempt.or(other.tax_exempt),
            exemptions: self.exemptions.or(other.exemptions),
            catalog: self.catalog.or(other.catalog),
        }
    }
}

#[derive(Default)]
pub(crate) struct LocationDraft {
    pub line: u64,
    pub name: Option<Name>,
    pub shipping: Option<Box<AddressDraft>>,
    pub billing: Option<Box<AddressDraft>>,
    pub billing_same_as_shipping: Option<bool>,
    pub settings: Settings,
}

impl LocationDraft {
    /// The valid address that tells it from other locations.
    pub fn address(&self) -> Option<&domain::postal_address::Address> {
        [&self.shipping, &self.billing].into_iter().flatten().find_map(|it| it.valid())
    }
}

#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub(crate) struct MemberDraft {
    pub line: u64,
    pub email: Email,
    /// The address with its typographic characters, if it has any. An earlier release may have
    /// stored it that way.
    pub email_as_typed: Option<Email>,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    pub mobile_number: Option<Phone>,
    /// With the line that states it.
    pub role: Option<(Role, u64)>,
    pub has_all_locations: Option<bool>,
    pub is_main_contact: bool,
    /// Runs the company if it has no members yet, and then comes first.
    pub is_founder: bool,
    /// Positions in [`CompanyDraft::locations`], each with its line.
    pub locations: Vec<(usize, u64)>,
    /// One of their rows names no location.
    pub has_unplaced_row: bool,
    /// This is the first of the person's companies in the file, which supplies their details.
    pub is_source: bool,
}

impl MemberDraft {
    pub fn weight(&self) -> usize {
        1 + self.locations.len() / 4
    }

    pub fn full_name(&self) -> String {
        let names = [&self.first_name, &self.last_name].into_iter().flatten();
        names.map(Name::as_str).collect::<Vec<_>>().join(" ")
    }
}
