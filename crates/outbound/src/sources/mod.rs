//! Account sources: external systems that identify the owner of an e-mail address.

mod http;
mod hubspot;
mod list;
mod record;

use std::collections::BTreeMap;

use async_trait::async_trait;
use domain::Email;
use serde::Deserialize;

pub use self::{
    http::Http,
    hubspot::HubSpot,
    list::{Entry, List},
};
use crate::Failure;

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
pub struct Person {
    pub id: String,
    /// The ids of the records that were merged into this one.
    #[serde(default)]
    pub former_ids: Vec<String>,
    pub first_name: Option<String>,
    pub last_name: Option<String>,
    /// As the source has it, in no particular format.
    pub phone: Option<String>,
    pub avatar_url: Option<String>,
    /// The source's own id of their company, never a name.
    pub company_id: Option<String>,
    #[serde(default)]
    pub metadata: BTreeMap<String, serde_json::Value>,
}

#[async_trait]
pub trait AccountSource: Send + Sync {
    /// Looks up the owner of the address. Returns `None` only if the source states that there is
    /// none; an unclear answer is an error.
    async fn owner_of(&self, email: &Email) -> Result<Option<Person>, Failure>;

    /// The ids of the companies that were merged into this one, as far as the source tells.
    async fn former_company_ids(&self, _company_id: &str) -> Result<Vec<String>, Failure> {
        Ok(Vec::new())
    }
}
