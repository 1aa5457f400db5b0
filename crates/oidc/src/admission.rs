//! Who may have tokens. It is asked at the sign-in, and again each time that a token is used.

use accounts::companies;
use domain::{Role, UserKind};
use entity::{
    company::{self, Status},
    oidc_client, user,
};
use platform::{Portal, Result};

use crate::scope::{Scope, Scopes};

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Denial {
    /// The merchant's staff, also while they view a company as its buyer.
    Staff,
    Inactive,
    Suspended,
    NoCompany,
    /// The client asks for an e-mail address, and the user has only a mobile number.
    NoEmail,
}

/// A user whom a client admits.
pub(crate) struct Admitted {
    pub user: user::Model,
    /// Only the active ones.
    pub companies: Vec<(company::Model, Role)>,
}

pub(crate) async fn admit(
    portal: &Portal,
    client: &oidc_client::Model,
    scopes: &Scopes,
    user: user::Model,
) -> Result<Result<Admitted, Denial>> {
    let mut companies = companies::with_any_status(portal, user.id).await?;
    let has = |status| companies.iter().any(|(company, _)| company.status == status);
    let denial = if user.kind != UserKind::Company {
        Some(Denial::Staff)
    } else if !user.is_able() {
        Some(Denial::Inactive)
    } else if !has(Status::Active) && has(Status::Suspended) {
        Some(Denial::Suspended)
    } else if !has(Status::Active) && !client.admits_anyone {
        Some(Denial::NoCompany)
    } else {
        (scopes.has(Scope::Email) && user.email.is_none()).then_some(Denial::NoEmail)
    };
    companies.retain(|(company, _)| company.status == Status::Active);
    Ok(denial.map_or(Ok(Admitted { user, companies }), Err))
}
