//! A person. Verified, disabled and deleted are independent of one another.

use std::collections::BTreeMap;

use domain::{
    Email, Language, LoginAddress, Name, NationalId, StaffRole, Timestamp, UserKind, phone::Phone,
};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::{CompanyId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "users")]
#[expect(clippy::struct_excessive_bools, reason = "they are columns")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: UserId,
    pub kind: UserKind,
    /// Set exactly if `kind` is `Admin`.
    pub staff_role: Option<StaffRole>,
    /// Absent for someone who signed up by text. Every member and every admin has one.
    pub email: Option<Email>,
    /// A mobile number that the user has verified by code, and so can sign in with.
    pub login_mobile: Option<Phone>,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    /// The normalised display name that lists search and sort by.
    pub search_key: String,
    /// A contact number in E.164 format. It is not verified.
    pub mobile_number: Option<String>,
    /// Created by a registration that nobody has confirmed. Anyone can register with any address,
    /// so a placeholder does not own its address and its details cannot be trusted.
    pub is_placeholder: bool,
    /// The user signed up by SMS and has not completed their profile yet.
    pub needs_profile: bool,
    pub national_id: Option<NationalId>,
    pub source: Option<Source>,
    /// Whether the user has a row in `authenticators`. It is copied here because every request
    /// needs it.
    pub has_authenticator: bool,
    pub passkey_offered_at: Option<Timestamp>,
    pub picked_language: Option<Language>,
    /// The language of the user's last sign-in or registration, used until they pick one.
    pub seen_language: Option<Language>,
    pub verified_at: Option<Timestamp>,
    pub disabled_at: Option<Timestamp>,
    pub deleted_at: Option<Timestamp>,
    pub erased_at: Option<Timestamp>,
    pub last_company_id: Option<CompanyId>,
    pub created_at: Timestamp,
    /// The last change to what the API says about the user.
    pub updated_at: Timestamp,
    /// The address is from the merchant's own records, by an import.
    pub is_imported: bool,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// The account source that is checked at each of the user's logins, and the data that it last
/// returned.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Source {
    /// The source's name in the settings.
    pub name: String,
    pub id: String,
    /// The company that the settings mapped them to.
    pub company_id: Option<CompanyId>,
    pub avatar_url: Option<String>,
    pub metadata: BTreeMap<String, Json>,
}

impl Model {
    /// The user's sign-in addresses, e-mail first. Only an erased user has none.
    pub fn addresses(&self) -> impl Iterator<Item = LoginAddress> + use<> {
        let mobile = self.login_mobile.as_ref().map(LoginAddress::from);
        self.email.as_ref().map(LoginAddress::from).into_iter().chain(mobile)
    }

    pub fn address(&self) -> Option<LoginAddress> {
        self.addresses().next()
    }

    /// The user's address, for display. An erased user has none, and gets a stable label instead.
    pub fn handle(&self) -> String {
        self.address().map_or_else(|| format!("erased-{}", self.short_id()), String::from)
    }

    /// The random end of the id, which is enough to tell erased users apart.
    pub fn short_id(&self) -> String {
        const HEX_DIGITS: usize = 8;
        let id = self.id.to_string();
        id.get(id.len().saturating_sub(HEX_DIGITS)..).unwrap_or_default().to_owned()
    }

    /// The number that they sign in with, or else the one typed in for them.
    pub fn mobile(&self) -> Option<&str> {
        self.login_mobile.as_ref().map(Phone::as_str).or(self.mobile_number.as_deref())
    }

    pub fn is_active(&self) -> bool {
        self.disabled_at.is_none() && self.deleted_at.is_none()
    }

    /// Returns whether the user is active and verified, and so can act as a company or portal
    /// admin.
    pub fn is_able(&self) -> bool {
        self.is_active() && self.verified_at.is_some()
    }

    /// Recomputes `search_key`. Call it before storing a change of name or address.
    pub fn rekeyed(self) -> Self {
        Self { search_key: domain::search_key(&self.display_name()), ..self }
    }

    /// The person's name, or their address when none is known.
    pub fn display_name(&self) -> String {
        match (&self.first_name, &self.last_name) {
            (Some(first), Some(last)) => format!("{first} {last}"),
            (Some(name), None) | (None, Some(name)) => name.to_string(),
            (None, None) => self.handle(),
        }
    }
}
