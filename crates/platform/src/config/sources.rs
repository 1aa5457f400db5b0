use std::collections::BTreeMap;

use anyhow::{Context, ensure};
use outbound::{
    Secret,
    sources::{AccountSource, Entry, Http, HubSpot, List, Person},
};
use serde::Deserialize;

use super::{Seconds, WebUrl};
use crate::config;

#[derive(Debug, Clone, Deserialize)]
pub struct Settings {
    pub driver: Driver,
    pub url: Option<WebUrl>,
    pub token: Option<Secret>,
    #[serde(default)]
    pub accounts: Vec<Entry>,
    #[serde(default)]
    pub properties: config::List<String>,
    /// Maps a person's id at the source to the slug of their company in the portal.
    #[serde(default)]
    pub people: BTreeMap<String, String>,
    /// Maps a company's id at the source to its slug in the portal.
    #[serde(default)]
    pub companies: BTreeMap<String, String>,
    /// The slug of the company for people whom neither map covers.
    pub company: Option<String>,
    #[serde(default = "default_timeout")]
    pub timeout_seconds: Seconds,
}

fn default_timeout() -> Seconds {
    Seconds::of(5)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Driver {
    List,
    Hubspot,
    Http,
}

impl Settings {
    pub fn open(&self) -> anyhow::Result<Box<dyn AccountSource>> {
        ensure!(
            self.driver == Driver::List || self.accounts.is_empty(),
            "only a list has `accounts`"
        );
        let (url, token) = (self.url.clone().map(|url| url.0), self.token.clone());
        let timeout = self.timeout_seconds.get();
        Ok(match self.driver {
            Driver::List => Box::new(List::new(self.accounts.clone())?),
            Driver::Hubspot => {
                let token = token.context("it needs a `token`")?;
                Box::new(HubSpot::new(url, token, self.properties.0.clone(), timeout)?)
            }
            Driver::Http => Box::new(Http::new(url.context("it needs a `url`")?, token, timeout)?),
        })
    }

    /// Maps a person to a company slug by ids only. A company's name at the source is free text and
    /// cannot be trusted.
    pub fn slug_by_id(&self, person: &Person, former_company_ids: &[String]) -> Option<&str> {
        let by_company =
            || look_up(&self.companies, person.company_id.as_ref()?, former_company_ids);
        look_up(&self.people, &person.id, &person.former_ids).or_else(by_company)
    }

    /// Returns whether users are mapped to this company by ids that a merge of records at the
    /// source can change.
    pub fn may_lose_mapping_to(&self, slug: &str) -> bool {
        self.driver == Driver::Hubspot
            && self.company.as_deref() != Some(slug)
            && self.slugs().any(|it| it == slug)
    }

    pub fn slugs(&self) -> impl Iterator<Item = &String> {
        self.people.values().chain(self.companies.values()).chain(&self.company)
    }
}

/// Looks up the slug for `id`. Falls back to the former ids, but only if all that are mapped give
/// the same slug.
fn look_up<'a>(
    slugs: &'a BTreeMap<String, String>,
    id: &str,
    former: &[String],
) -> Option<&'a str> {
    let by_former = || {
        let mut found = former.iter().filter_map(|id| slugs.get(id));
        found.next().filter(|first| found.all(|other| other == *first))
    };
    slugs.get(id).or_else(by_former).map(String::as_str)
}
