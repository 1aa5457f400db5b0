//! Kinds of user, their roles, and the panel each belongs in.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Display, EnumString, EnumIter)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub enum UserKind {
    Admin,
    Company,
}

impl UserKind {
    pub fn panel(self) -> Panel {
        match self {
            Self::Admin => Panel::Admin,
            Self::Company => Panel::Company,
        }
    }
}

/// What one of the merchant's staff, or an API key, may do.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Display, EnumString, EnumIter,
)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub enum StaffRole {
    Owner,
    Manager,
    /// A sales rep, who sees only their own companies.
    Rep,
    Support,
}

/// What a member may do within one company.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Display, EnumString, EnumIter,
)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub enum Role {
    CompanyAdmin,
    LocationAdmin,
    /// Sees orders and balances, and cannot order.
    Finance,
    Buyer,
}

impl Role {
    /// Returns whether this role may do everything that `other` may.
    pub fn covers(self, other: Self) -> bool {
        self == other
            || self == Self::CompanyAdmin
            || self == Self::LocationAdmin && other != Self::CompanyAdmin
    }

    pub fn can_order(self) -> bool {
        self != Self::Finance
    }
}

/// What a login can do. Every one has `me` and `logout`; `companies` are those that its user
/// belongs to at that moment.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
#[serde(rename_all = "snake_case")]
pub enum Ability {
    Me,
    Logout,
    CompleteProfile,
    SecondFactor,
    Companies,
    Account,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Display, EnumString)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Panel {
    Admin,
    Company,
}

impl Panel {
    pub fn home(self) -> &'static str {
        match self {
            Self::Admin => "/admin",
            Self::Company => "/app",
        }
    }

    pub fn login_page(self) -> &'static str {
        match self {
            Self::Admin => "/admin/login",
            Self::Company => "/app/login",
        }
    }

    pub fn company_page(self, slug: &str) -> String {
        match self {
            Self::Admin => format!("/admin/companies/{slug}"),
            Self::Company => format!("/app/{slug}"),
        }
    }

    /// The panel a path lies in, if any.
    pub fn of_path(path: &str) -> Option<Self> {
        [Self::Admin, Self::Company].into_iter().find(|panel| {
            path.strip_prefix(panel.home())
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?', '#']))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_belongs_to_a_panel_by_whole_segment() {
        assert_eq!(Panel::of_path("/admin?page=2"), Some(Panel::Admin));
        assert_eq!(Panel::of_path("/app/acme"), Some(Panel::Company));
        assert_eq!(Panel::of_path("/application"), None);
    }
}
