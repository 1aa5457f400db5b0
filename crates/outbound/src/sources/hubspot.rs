//! An account source that looks up HubSpot contacts.
//!
//! It uses a batch read of one contact instead of the single-contact endpoint. That keeps the
//! address out of the URL, and a missing contact is reported in the body rather than as a 404,
//! which a wrong path would also give.

use std::{collections::HashMap, time::Duration};

use async_trait::async_trait;
use domain::Email;
use serde::Deserialize;
use serde_json::{Value, json};
use url::Url;

use super::{AccountSource, Person, record::filled};
use crate::{Failure, Secret, endpoint::Endpoint, reply::Reply};

const SERVICE: &str = "HubSpot";
const ORIGIN: &str = "https://api.hubapi.com";
const API_VERSION: &str = "2026-09";
/// The id of the primary company. The property `company` is free text that anyone can type.
const PRIMARY_COMPANY: &str = "associatedcompanyid";
/// A merge gives the record a new id, and lists the old ones here, between semicolons.
const MERGED_IDS: &str = "hs_merged_object_ids";
const PROPERTIES: [&str; 7] =
    ["email", "firstname", "lastname", "mobilephone", "phone", PRIMARY_COMPANY, MERGED_IDS];

pub struct HubSpot {
    contacts: Endpoint,
    companies: Endpoint,
    extra_properties: Vec<String>,
}

#[derive(Deserialize)]
struct Batch {
    status: String,
    results: Vec<CrmObject>,
    #[serde(default)]
    errors: Vec<BatchError>,
}

#[derive(Deserialize)]
struct BatchError {
    category: String,
}

#[derive(Deserialize)]
struct CrmObject {
    id: String,
    archived: bool,
    properties: HashMap<String, Option<String>>,
}

impl HubSpot {
    /// `properties` names extra contact properties to read into the metadata.
    pub fn new(
        url: Option<Url>,
        token: Secret,
        properties: Vec<String>,
        timeout: Duration,
    ) -> anyhow::Result<Self> {
        let api = Endpoint::new(SERVICE, url.unwrap_or(ORIGIN.parse()?), timeout)?
            .with_bearer(Some(token))?;
        let batch_read = |kind| api.below(&["crm", "objects", API_VERSION, kind, "batch", "read"]);
        let (contacts, companies) = (batch_read("contacts")?, batch_read("companies")?);
        Ok(Self { contacts, companies, extra_properties: properties })
    }

    fn request(&self, email: &Email) -> Value {
        // An international domain may be stored in Unicode or in Punycode, so ask for both.
        let mut inputs = vec![json!({ "id": email }), json!({ "id": email.for_delivery() })];
        inputs.dedup();
        let extra = self.extra_properties.iter().map(String::as_str);
        let extra = extra.filter(|name| !PROPERTIES.contains(name));
        json!({
            "idProperty": "email",
            "inputs": inputs,
            "properties": PROPERTIES.into_iter().chain(extra).collect::<Vec<_>>(),
            "propertiesWithHistory": [],
        })
    }

    fn person(&self, contact: &CrmObject) -> Person {
        let extra = |name: &String| Some((name.clone(), contact.property(name)?.into()));
        Person {
            id: contact.id.clone(),
            former_ids: contact.merged_ids(),
            first_name: contact.property("firstname"),
            last_name: contact.property("lastname"),
            phone: contact.property("mobilephone").or_else(|| contact.property("phone")),
            avatar_url: None,
            company_id: contact.property(PRIMARY_COMPANY),
            metadata: self.extra_properties.iter().filter_map(extra).collect(),
        }
    }
}

#[async_trait]
impl AccountSource for HubSpot {
    async fn owner_of(&self, email: &Email) -> Result<Option<Person>, Failure> {
        let mut reply = self.contacts.post_json(&self.request(email)).await?;
        let batch: Batch = match reply.status() {
            200 | 207 => reply.json().await?,
            403 => {
                let meaning = "the token needs the scope crm.objects.contacts.read";
                return Err(Failure::Refused(reply.explain(meaning)));
            }
            _ => return Err(failure(&reply)),
        };
        if !batch.is_conclusive() {
            return Err(Failure::unreadable(SERVICE));
        }
        let owner = batch.results.iter().find(|contact| contact.owns(email));
        Ok(owner.map(|contact| self.person(contact)))
    }

    async fn former_company_ids(&self, company_id: &str) -> Result<Vec<String>, Failure> {
        let request = json!({
            "inputs": [{ "id": company_id }],
            "properties": [MERGED_IDS],
            "propertiesWithHistory": [],
        });
        let mut reply = self.companies.post_json(&request).await?;
        if reply.is_success() {
            let batch: Batch = reply.json().await?;
            return Ok(batch.results.iter().flat_map(CrmObject::merged_ids).collect());
        }
        // The scope for companies is optional, so a refusal must not stop a login.
        Some(failure(&reply)).filter(Failure::is_transient).map_or(Ok(Vec::new()), Err)
    }
}

fn failure(reply: &Reply) -> Failure {
    match reply.status() {
        423 | 477 => Failure::Unavailable(reply.explain("the account is locked for now")),
        _ => reply.failure(),
    }
}

impl Batch {
    /// Returns whether the response either contains a contact or states that there is none.
    fn is_conclusive(&self) -> bool {
        self.status == "COMPLETE"
            && !(self.results.is_empty() && self.errors.is_empty())
            && self.errors.iter().all(|error| error.category == "OBJECT_NOT_FOUND")
            && self
                .results
                .iter()
                .all(|it| !it.id.is_empty() && it.properties.contains_key("email"))
    }
}

impl CrmObject {
    fn merged_ids(&self) -> Vec<String> {
        let list = self.property(MERGED_IDS).unwrap_or_default();
        list.split(';').filter_map(|id| filled(Some(id))).collect()
    }

    fn property(&self, name: &str) -> Option<String> {
        filled(self.properties.get(name)?.as_deref())
    }

    /// Returns whether `email` is this unarchived contact's primary address. A lookup also matches
    /// the secondary addresses that merging contacts leaves behind.
    fn owns(&self, email: &Email) -> bool {
        let primary = self.property("email").and_then(|it| Email::parse_as_typed(&it).ok());
        !self.archived && primary.is_some_and(|it| it == *email || it.folded() == *email)
    }
}
