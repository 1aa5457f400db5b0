//! Which stored company a draft is about, and what a new one is called.

use std::collections::HashSet;

use accounts::companies::record;
use domain::{Name, postal_address::Address};
use entity::{
    CompanyId,
    company::{Model, Origin},
};

use super::known::KnownCompanies;
use crate::{
    Doubt, Subject,
    draft::{CompanyDraft, LocationDraft, Source},
    findings::Message,
    values::words::normalize,
};

pub(super) struct Match {
    pub stored: Option<Model>,
    /// The name that the file gives it, with an addition if another company has that.
    pub name: Name,
    /// Set if the match must be confirmed before it changes anything.
    pub doubt: Option<Doubt>,
}

/// Remembers what earlier drafts took, which a check cannot read from the database.
#[derive(Default)]
pub(super) struct Matcher {
    companies: HashSet<CompanyId>,
    /// Look-alike keys. A name that only one company in the file can have is left out.
    names: HashSet<String>,
}

impl Matcher {
    pub fn find(
        &mut self,
        source: &Source,
        known: &KnownCompanies,
        draft: &CompanyDraft,
    ) -> Result<Match, Message> {
        let options = &source.context.options;
        let fault =
            |name| Message::named(source.context.text(), name, &[("company", draft.name.as_str())]);
        let by_number = draft.account_number.as_ref().and_then(|it| known.numbered(it));
        let look_alikes = known.look_alikes(&draft.name);
        let by_name = record::best_match(&draft.name, look_alikes);
        let stored = match &draft.account_number {
            Some(number) => {
                by_number.or(by_name.filter(|it| self.may_take(source, known, draft, number, it)))
            }
            None if by_name.is_none() && !look_alikes.is_empty() => {
                return Err(fault("twin-companies"));
            }
            None => by_name,
        };
        match stored {
            Some(stored) if !self.companies.insert(stored.id) => {
                return Err(fault("company-twice"));
            }
            None if !options.creates_companies() => {
                return Err(fault("unknown-company").mended_by_creating(true));
            }
            _ => {}
        }
        let name = match stored {
            Some(stored) if by_number.is_none() => stored.name.clone(),
            _ => self.free_name(source, known, draft, stored).ok_or_else(|| fault("name-taken"))?,
        };
        let doubt =
            stored.filter(|_| by_number.is_none()).and_then(|it| doubt(source, known, draft, it));
        Ok(Match { stored: stored.cloned(), name, doubt })
    }

    /// Whether a draft with an unknown account number may be about the company that has its name.
    fn may_take(
        &self,
        source: &Source,
        known: &KnownCompanies,
        draft: &CompanyDraft,
        number: &Name,
        stored: &Model,
    ) -> bool {
        let is_free = match &stored.account_number {
            // A spreadsheet drops the zeros of `00123`.
            Some(own) => {
                own.as_str().trim_start_matches('0') == number.as_str().trim_start_matches('0')
            }
            None => !(draft.has_namesake && is_elsewhere(known, draft, stored)),
        };
        is_free
            && !self.companies.contains(&stored.id)
            && !is_among(&source.context.options.separate_companies, stored, known)
    }

    fn free_name(
        &mut self,
        source: &Source,
        known: &KnownCompanies,
        draft: &CompanyDraft,
        own: Option<&Model>,
    ) -> Option<Name> {
        let additions = || names_with_additions(draft);
        if let Some(own) =
            own.filter(|own| additions().any(|it| it.look_alike_key() == own.look_alike_key))
        {
            return Some(own.name.clone());
        }
        let is_free = |name: &Name| {
            let holders = known.look_alikes(name);
            let is_own = |it: &Model| own.is_some_and(|own| own.id == it.id);
            holders.iter().any(is_own)
                || holders.is_empty() && !self.names.contains(&name.look_alike_key())
        };
        let unlisted = additions().filter(|it| !source.groups.names.contains(&it.look_alike_key()));
        let name = [draft.name.clone()].into_iter().chain(unlisted).find(is_free)?;
        if draft.has_namesake || name != draft.name {
            self.names.insert(name.look_alike_key());
        }
        Some(name)
    }
}

/// The names that tell a company from its namesake, best first.
pub(super) fn names_with_additions(draft: &CompanyDraft) -> impl Iterator<Item = Name> {
    let (city, number) =
        (draft.city().filter(|_| draft.account_number.is_some()), draft.account_number.as_ref());
    let both = city.zip(number).map(|(city, number)| format!("{city}, {number}"));
    let additions =
        [city.map(Name::to_string), number.map(Name::to_string), both].into_iter().flatten();
    additions.filter_map(|it| Name::parse(&format!("{} ({it})", draft.name)).ok())
}

fn doubt(
    source: &Source,
    known: &KnownCompanies,
    draft: &CompanyDraft,
    stored: &Model,
) -> Option<Doubt> {
    let options = &source.context.options;
    let is_numbered = draft.account_number.is_some();
    let doubt = match (stored.origin, options.subject) {
        (Origin::Registration, _) => Doubt::SelfRegistered,
        _ if is_numbered && stored.account_number.is_some() => return None,
        (Origin::Shopify, Subject::Companies) if !options.confirm_shopify_companies => {
            Doubt::FromShopify
        }
        (Origin::Admin | Origin::Import, _) if is_elsewhere(known, draft, stored) => {
            Doubt::Elsewhere
        }
        _ => return None,
    };
    (!is_among(&options.confirmed_companies, stored, known)).then_some(doubt)
}

fn is_among(names: &[String], company: &Model, known: &KnownCompanies) -> bool {
    let mut names = names.iter().filter_map(|it| Name::parse(it).ok());
    names.any(|it| {
        record::best_match(&it, known.look_alikes(&it)).is_some_and(|it| it.id == company.id)
    })
}

/// Whether both have addresses, and no town in common.
fn is_elsewhere(known: &KnownCompanies, draft: &CompanyDraft, stored: &Model) -> bool {
    let town = |address: &Address| normalize(address.city.as_str());
    let locations = known.contents.get(&stored.id).into_iter().flat_map(|it| &it.locations);
    let held: HashSet<String> = locations
        .flat_map(|it| [&it.shipping_address, &it.billing_address])
        .flatten()
        .map(town)
        .collect();
    let mut given = draft.locations.iter().filter_map(LocationDraft::address).map(town).peekable();
    !held.is_empty() && given.peek().is_some() && !given.any(|it| held.contains(&it))
}
