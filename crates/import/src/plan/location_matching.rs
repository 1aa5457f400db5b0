//! Which stored location each of a company's drafted locations is, or what a new one is called.

use std::collections::{HashMap, VecDeque, hash_map::Entry};

use domain::{Name, postal_address::Address, tax_id};
use entity::{
    LocationId,
    company::{self, Origin},
    location::Model,
};

use crate::{
    Subject,
    context::Context,
    draft::{LocationDraft, Settings},
};

pub(super) enum Target {
    Stored(Box<Model>),
    New(LocationId, Name),
    /// Another spelling of this location, or too little to tell it from this one. Only its members
    /// count.
    Alias(LocationId),
    /// It is not stored, and may not be created.
    Unknown(Name),
}

/// Keeps the drafts' order. More follow if the company needs a first location, or if the file's
/// settings are for all of its locations.
pub(super) fn targets(
    context: &Context,
    company: &company::Model,
    stored: Vec<Model>,
    mut drafts: Vec<LocationDraft>,
    common: &Settings,
) -> VecDeque<(LocationDraft, Target)> {
    let mut common = common.clone();
    // The list of companies exports the tax id of whichever location has one.
    common.tax_id.take_if(|id| stored.iter().any(|it| it.tax_key == Some(tax_id::compact(id))));
    if drafts.is_empty() && !stored.is_empty() {
        let all = stored.into_iter().filter(|_| common != Settings::default());
        let draft = || LocationDraft { settings: common.clone(), ..LocationDraft::default() };
        return all.map(|it| (draft(), Target::Stored(Box::new(it)))).collect();
    }
    drafts.resize_with(drafts.len().max(1), LocationDraft::default);
    let has_stored = !stored.is_empty();
    let mut matcher = Matcher::new(context, company, stored);
    let mut found: Vec<Option<Target>> = drafts.iter().map(|_| None).collect();
    // Surer matches go first, so that no weaker one takes their location.
    let steps = [Matcher::by_name_and_place, Matcher::by_name, Matcher::by_place];
    for step in steps.into_iter().filter(|_| has_stored) {
        for (draft, target) in drafts.iter().zip(&mut found).filter(|(_, target)| target.is_none())
        {
            *target = step(&mut matcher, draft).map(Target::Stored);
        }
    }
    let mut targets = VecDeque::with_capacity(drafts.len());
    for (at, (draft, target)) in drafts.into_iter().zip(found).enumerate() {
        let target = target.unwrap_or_else(|| matcher.rest(&draft, at == 0));
        targets
            .push_back((LocationDraft { settings: draft.settings.or(&common), ..draft }, target));
    }
    targets
}

struct Matcher<'a> {
    context: &'a Context,
    company: &'a company::Model,
    /// Oldest first. A location is taken out when a draft claims it.
    stored: Vec<Option<Box<Model>>>,
    by_name: HashMap<String, Vec<usize>>,
    by_place: HashMap<String, Vec<usize>>,
    /// Stored and new locations, by look-alike key.
    names: HashMap<String, LocationId>,
    first: Option<LocationId>,
}

impl<'a> Matcher<'a> {
    fn new(context: &'a Context, company: &'a company::Model, stored: Vec<Model>) -> Self {
        let (mut by_name, mut by_place, mut names) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new(), HashMap::new());
        for (at, location) in stored.iter().enumerate() {
            by_name.entry(location.name.comparison_key()).or_default().push(at);
            names.entry(location.name.look_alike_key()).or_insert(location.id);
            if let Some(address) = address_of(location) {
                by_place.entry(address.place_key()).or_default().push(at);
            }
        }
        let first = stored.first().map(|it| it.id);
        let stored = stored.into_iter().map(|it| Some(Box::new(it))).collect();
        Self { context, company, stored, by_name, by_place, names, first }
    }

    fn claim(
        &mut self,
        among: Option<Vec<usize>>,
        fits: impl Fn(&Model) -> bool,
    ) -> Option<Box<Model>> {
        among?.into_iter().find_map(|at| self.stored.get_mut(at)?.take_if(|it| fits(it)))
    }

    /// The first few are enough, and keep the time in step with the rows when thousands share a key.
    fn candidates(
        stored: &[Option<Box<Model>>],
        all: Option<&mut Vec<usize>>,
    ) -> Option<Vec<usize>> {
        let all = all?;
        let claimed =
            all.iter().take_while(|&&at| stored.get(at).is_none_or(Option::is_none)).count();
        all.drain(..claimed);
        Some(all.iter().copied().take(64).collect())
    }

    fn named(&mut self, name: &Name) -> Option<Vec<usize>> {
        Self::candidates(&self.stored, self.by_name.get_mut(&name.comparison_key()))
    }

    fn by_name_and_place(&mut self, draft: &LocationDraft) -> Option<Box<Model>> {
        let (name, address) = (draft.name.as_ref()?, draft.address()?);
        let among = self.named(name);
        self.claim(among, |it| address_of(it).is_some_and(|it| it.is_same_place(address)))
    }

    fn by_name(&mut self, draft: &LocationDraft) -> Option<Box<Model>> {
        let among = self.named(draft.name.as_ref()?);
        self.claim(among, |_| true)
    }

    /// Two named locations can share an address. So a name counts for more, unless the stored one is
    /// not the merchant's own or the file's is taken.
    fn by_place(&mut self, draft: &LocationDraft) -> Option<Box<Model>> {
        let (address, company) = (draft.address()?, self.company);
        let among = Self::candidates(&self.stored, self.by_place.get_mut(&address.place_key()));
        let is_nameless =
            draft.name.as_ref().is_none_or(|it| self.names.contains_key(&it.look_alike_key()));
        let fits = |it: &Model| {
            is_nameless || company.origin == Origin::Shopify || it.name == company.name
        };
        let has_unit = |it: &Model| {
            fits(it) && address_of(it).is_some_and(|it| it.address_2 == address.address_2)
        };
        self.claim(among.clone(), has_unit).or_else(|| self.claim(among, fits))
    }

    fn rest(&mut self, draft: &LocationDraft, is_first: bool) -> Target {
        let (company, has_address) = (self.company, draft.address().is_some());
        let is_of_companies = self.context.options.subject == Subject::Companies;
        let is_from_store = is_of_companies && company.origin == Origin::Shopify;
        let look_alike = draft.name.as_ref().and_then(|it| self.names.get(&it.look_alike_key()));
        if let Some(&id) = look_alike.filter(|_| !has_address) {
            return Target::Alias(id);
        }
        let is_only = is_of_companies && is_first && self.stored.len() == 1;
        let is_meant = |it: &Model| {
            let is_blank = address_of(it).is_none();
            draft.name.is_none()
                || is_blank && it.name == company.name
                || is_from_store && (is_blank || !has_address)
        };
        if let Some(only) = self.claim(is_only.then(|| vec![0]), is_meant) {
            return Target::Stored(only);
        }
        match (&draft.name, self.first) {
            (None, Some(first)) if !has_address => return Target::Alias(first),
            (Some(name), Some(_)) if is_from_store && !has_address => {
                return Target::Unknown(name.clone());
            }
            (name, _) if !self.context.options.creates_companies() => {
                return Target::Unknown(name.as_ref().unwrap_or(&company.name).clone());
            }
            _ => {}
        }
        for name in possible_names(company, draft, is_first) {
            // An earlier import gave it this name, and it has moved since.
            let among = self.named(&name);
            if let Some(moved) = self.claim(among, |_| true) {
                return Target::Stored(moved);
            }
            if let Entry::Vacant(free) = self.names.entry(name.look_alike_key()) {
                let id = *free.insert(LocationId::generate());
                self.first.get_or_insert(id);
                return Target::New(id, name);
            }
        }
        Target::Unknown(company.name.clone())
    }
}

/// Best first. A location without a name of its own is called after its company or its town.
fn possible_names(
    company: &company::Model,
    draft: &LocationDraft,
    is_first: bool,
) -> impl Iterator<Item = Name> {
    let own = draft.name.as_ref().or(Some(&company.name).filter(|_| is_first));
    let towns = draft.address().into_iter().flat_map(|address| {
        let street = format!("{}, {}", address.city, address.address_1);
        let unit = address.address_2.as_ref().map(|unit| format!("{street}, {unit}"));
        [address.city.to_string(), street].into_iter().chain(unit)
    });
    let named = towns.chain([draft.line.to_string()]).filter_map(|place| match &draft.name {
        Some(name) => Name::parse(&format!("{name} ({place})")).ok(),
        None => Name::parse(&place).ok(),
    });
    own.cloned().into_iter().chain(named)
}

fn address_of(location: &Model) -> Option<&Address> {
    location.shipping_address.as_ref().or(location.billing_address.as_ref())
}
