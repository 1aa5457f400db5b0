//! Account sources: external systems that identify the owner of an address that the portal does not
//! know.
//!
//! An anonymous request never waits for a source, because the response time would reveal which
//! addresses exist. Instead, a job queries the source before sending the code, and a login queries
//! it only after the credentials are verified.

mod account;
pub mod health;
mod lookup;

pub(crate) mod unmapped;

use std::collections::BTreeMap;

use anyhow::Context;
use domain::Email;
use entity::user;
use outbound::sources::{AccountSource, Person};
use platform::{Portal, Result, config::sources::Settings};

pub(crate) use account::{admit, dismiss};
pub(crate) use lookup::SourceLookup;

pub use unmapped::Unmapped;

pub(crate) struct Sources(BTreeMap<String, Box<dyn AccountSource>>);

impl Sources {
    pub fn open(settings: &BTreeMap<String, Settings>) -> anyhow::Result<Self> {
        let open = |(name, source): (&String, &Settings)| {
            let driver =
                source.open().with_context(|| format!("the setting `sources.{name}` is wrong"))?;
            Ok((name.clone(), driver))
        };
        settings.iter().map(open).collect::<anyhow::Result<_>>().map(Self)
    }
}

#[derive(Debug)]
pub(crate) struct Found {
    source: String,
    email: Email,
    person: Person,
    /// The slug of the company that the person's ids map to.
    slug: Option<String>,
}

#[derive(Debug)]
pub(crate) enum Answer {
    Found(Box<Found>),
    Nobody,
    /// A source that might have the person failed to answer.
    Outage {
        source: String,
        failure: outbound::Failure,
    },
}

/// Looks up the address in the user's own source or, if they have none, in each source in name
/// order.
pub(crate) async fn ask(
    portal: &Portal,
    email: &Email,
    user: Option<&user::Model>,
) -> Result<Answer> {
    let own = user.and_then(|user| user.source.as_ref());
    let sources = portal.state::<Sources>()?;
    let asked = sources.0.iter().filter(|(name, _)| own.is_none_or(|own| own.name == **name));
    if let Some(own) = own.filter(|own| !sources.0.contains_key(&own.name)) {
        let failure = outbound::Failure::Refused("it is not in the settings".to_owned());
        return Ok(Answer::Outage { source: own.name.clone(), failure });
    }
    for (name, source) in asked {
        let reply = look_up(portal, name, source.as_ref(), email).await;
        health::note(portal, name, reply.as_ref().err()).await?;
        match reply {
            Ok(Some(found)) => return Ok(Answer::Found(Box::new(found))),
            Ok(None) => {}
            // Stop here. Otherwise a later source could permanently claim someone who belongs to
            // this one.
            Err(failure) => return Ok(Answer::Outage { source: name.clone(), failure }),
        }
    }
    Ok(Answer::Nobody)
}

async fn look_up(
    portal: &Portal,
    name: &str,
    source: &dyn AccountSource,
    email: &Email,
) -> Result<Option<Found>, outbound::Failure> {
    let Some(person) = source.owner_of(email).await? else { return Ok(None) };
    let settings = portal.config().sources.get(name);
    let mut slug = settings.and_then(|it| it.slug_by_id(&person, &[]));
    if slug.is_none()
        && let Some(settings) = settings.filter(|it| !it.companies.is_empty())
        && let Some(company_id) = &person.company_id
    {
        slug = settings.slug_by_id(&person, &source.former_company_ids(company_id).await?);
    }
    let (source, slug) = (name.to_owned(), slug.map(str::to_owned));
    Ok(Some(Found { source, email: email.clone(), person, slug }))
}
