//! A company's catalog, tax and checkout settings. Each location has its own, as in Shopify.

use std::collections::HashMap;

use db::update;
use domain::{
    Choices, Flag, Flatten, Optional, PostedVersion, Problem, TaxId, Validator,
    commerce::{self, CommerceSettings, Deposit},
    input,
    postal_address::Address,
    tax_id,
};
use entity::{
    CompanyId, LocationId,
    event::Kind,
    location::{Column, Entity, Model},
};
use i18n::Catalogue;
use platform::{Error, Permission, Portal, Result, Tx, events::Event, version::Version};
use sea_orm::{ColumnTrait, ConnectionTrait, QueryFilter, QuerySelect, QueryTrait};

use super::locations;
use crate::{access::Member, payment_terms::PAY_AT_CHECKOUT, shop};

input! {
    /// A field that is left out stays as it is, and `null` clears it.
    pub struct CommerceInput {
        /// The id or the name of one of the store's catalogs or B2B markets.
        catalog: Optional<String>,
        /// Collect no tax at all.
        tax_exempt: Flag,
        /// Values of Shopify's `TaxExemption`, such as `US_CA_RESELLER_EXEMPTION`.
        exemptions: Option<Choices>,
        /// Orders wait for your review, as drafts.
        order_review: Flag,
        /// In percent, from 1 to 99. It needs payment terms.
        deposit: Optional<Deposit>,
    }
}

input! {
    /// A field that is left out stays as it is, and `null` clears it.
    pub struct CommerceChange {
        /// Change only this location. Otherwise, every location is changed.
        location_id: Optional<LocationId>,
        tax_id: Optional<TaxId>,
        settings: Flatten<CommerceInput>,
        version: PostedVersion,
    }
}

impl CommerceInput {
    /// Refresh the store's capabilities first. What `settings` has already is never refused.
    pub fn apply(
        &self,
        portal: &Portal,
        validator: &mut Validator,
        settings: &mut CommerceSettings,
        terms: Option<&str>,
    ) {
        let (held, store) = (settings.clone(), shop::connected(portal).map(|it| it.capabilities()));
        settings.catalog = validator.patch(&self.catalog, held.catalog.clone(), |typed| {
            let mut offered = store.iter().flat_map(|it| &it.catalogs);
            let found =
                offered.find(|it| it.id == typed || it.name.to_lowercase() == typed.to_lowercase());
            found
                .map(|it| it.id.clone())
                .or(held.catalog.clone().filter(|it| it == typed))
                .ok_or(Problem::UnknownChoice)
        });
        settings.tax_exempt = validator.patch_flag(&self.tax_exempt, held.tax_exempt);
        settings.order_review = validator.patch_flag(&self.order_review, held.order_review);
        if let Some(Choices(sent)) = &self.exemptions {
            settings.exemptions = sent.iter().filter(|it| !it.is_empty()).cloned().collect();
            let offered: Vec<String> = commerce::offered_exemptions().collect();
            if settings.exemptions.difference(&held.exemptions).any(|it| !offered.contains(it)) {
                validator.reject("exemptions", Problem::UnknownChoice);
            }
        }
        if !self.deposit.is_absent() {
            let read = match Deposit::parse(self.deposit.text()) {
                Ok(Some(new)) if Some(new) == held.deposit => Ok(Some(new)),
                Ok(Some(_)) if store.is_some_and(|it| it.is_known && !it.has_deposits) => {
                    Err(Problem::NotInPlan)
                }
                Ok(Some(_)) if !gives_credit(terms) => Err(Problem::DepositWithoutTerms),
                other => other,
            };
            settings.deposit =
                read.map_err(|it| validator.reject_field(&self.deposit, it)).unwrap_or_default();
        }
    }
}

/// Shopify takes a deposit only with such terms.
pub fn gives_credit(terms: Option<&str>) -> bool {
    terms.is_some_and(|it| it != PAY_AT_CHECKOUT)
}

/// Applies a tax id field by the rules of the address's country. What `settings` has already is never
/// refused.
pub fn apply_tax_id(
    validator: &mut Validator,
    field: &Optional<TaxId>,
    settings: &mut CommerceSettings,
    address: Option<&Address>,
) {
    let held = settings.tax_id.clone();
    if field.is_absent() || held.as_deref() == Some(field.text()) {
        return;
    }
    let country = address.and_then(Address::country);
    let read = validator.parse(field, |typed| match country {
        // A company can be registered for VAT in another member state than its own.
        Some(country) => {
            TaxId::parse(typed, country).or_else(|problem| TaxId::parse_eu(typed).ok_or(problem))
        }
        None => TaxId::parse_anywhere(typed),
    });
    let read = read.map(|it| it.to_string());
    if read != held.as_deref().map(tax_id::compact) {
        settings.tax_id = read;
    }
}

/// The location whose settings a form starts from: the one named, or else the company's first.
pub async fn shown(
    db: &impl ConnectionTrait,
    member: &Member,
    id: Option<LocationId>,
) -> Result<Model> {
    let own = Entity::in_use_at(member.company().id);
    let named = own.apply_if(id, |all, id| all.filter(Column::Id.eq(id)));
    named.one(db).await?.ok_or(Error::NotFound)
}

/// How many of the company's locations have other settings than `shown`.
pub async fn count_differing(portal: &Portal, shown: &Model) -> Result<usize> {
    let all = Entity::in_use_at(shown.company_id).select_only().column(Column::Commerce);
    let all: Vec<CommerceSettings> = all.into_tuple().all(portal.reader()).await?;
    Ok(all.iter().filter(|it| **it != shown.commerce).count())
}

/// Each company's tax id: that of its oldest location which has one.
pub async fn tax_ids(
    portal: &Portal,
    companies: Vec<CompanyId>,
) -> Result<HashMap<CompanyId, String>> {
    let with_id = Entity::in_use()
        .filter(Column::CompanyId.is_in(companies))
        .filter(Column::TaxKey.is_not_null());
    let found: Vec<(CompanyId, String)> = with_id
        .select_only()
        .columns([Column::CompanyId, Column::TaxKey])
        .into_tuple()
        .all(portal.reader())
        .await?;
    Ok(found.into_iter().rev().collect())
}

/// The version of the fields of [`CommerceChange`], to detect concurrent edits.
pub fn version(portal: &Portal, settings: &CommerceSettings) -> Version {
    let text = portal.catalogue();
    let flag = |version: Version, label, is_on: bool| {
        version.with_words(label, &is_on.to_string(), text.yes_or_no(is_on))
    };
    let catalog = settings.catalog.as_deref();
    let exemptions: Vec<String> =
        settings.exemptions.iter().map(|it| exemption_label(text, it)).collect();
    let version = Version::default()
        .with_words(
            "field-catalog",
            catalog.unwrap_or_default(),
            catalog.map(|it| catalog_label(portal, it)).unwrap_or_default(),
        )
        .with("field-tax-id", settings.tax_id.as_ref())
        .with_words(
            "field-exemptions",
            &Vec::from_iter(settings.exemptions.clone()).join(","),
            exemptions.join(", "),
        )
        .with("field-deposit", settings.deposit);
    flag(
        flag(version, "field-tax-exempt", settings.tax_exempt),
        "field-order-review",
        settings.order_review,
    )
}

pub fn catalog_label(portal: &Portal, id: &str) -> String {
    let store = shop::connected(portal).map(|it| it.capabilities());
    let found = store.iter().flat_map(|it| &it.catalogs).find(|it| it.id == id);
    match found {
        Some(it) if it.is_market => {
            portal.catalogue().say_with("commerce-market", [("name", (&it.name).into())])
        }
        Some(it) => it.name.clone(),
        None => id.to_owned(),
    }
}

pub fn exemption_label(text: &Catalogue, exemption: &str) -> String {
    match commerce::reseller_state(exemption) {
        Some((country, state)) => {
            text.say_with("commerce-reseller", [("state", text.province(country, state).into())])
        }
        None if exemption == commerce::REVERSE_CHARGE => text.say("commerce-reverse-charge"),
        None => exemption.to_owned(),
    }
}

/// Changes the settings, and returns how many locations that changed.
///
/// A form sends every field. So with its version, only what differs from the location that it showed
/// is changed, and the other locations keep what is their own.
pub async fn change(portal: &Portal, member: &Member, input: &CommerceChange) -> Result<usize> {
    member.require(Permission::ManageCompanies)?;
    shop::fresh_capabilities(portal).await;
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let mut validator = Validator::default();
    let only = validator.choice(&input.location_id);
    let before = shown(&tx.db, &member, only).await?;
    version(portal, &before.commerce).check(&input.version)?;
    let mut after = before.commerce.clone();
    input.settings.apply(portal, &mut validator, &mut after, before.payment_terms_id.as_deref());
    let address = before.billing_address.as_ref().or(before.shipping_address.as_ref());
    apply_tax_id(&mut validator, &input.tax_id, &mut after, address);
    let after = validator.finish(Some(after))?;

    let changed = change_locations(&tx, before.company_id, |location| match &input.version.0 {
        _ if only.is_some_and(|id| id != location.id) => {}
        Some(_) => location.commerce.follow(&before.commerce, &after),
        None => input.copy_named(&after, &mut location.commerce),
    });
    let changed = changed.await?;
    if changed > 0 {
        let event = Event::new(Kind::CommerceSettingsChanged);
        tx.succeed(if only.is_some() { event.at(&before) } else { event }).await?;
    }
    Ok(changed)
}

impl CommerceChange {
    /// Copies the settings that this input names.
    fn copy_named(&self, from: &CommerceSettings, to: &mut CommerceSettings) {
        fn copy<T: Clone>(is_absent: bool, from: &T, to: &mut T) {
            if !is_absent {
                to.clone_from(from);
            }
        }
        let CommerceInput { catalog, tax_exempt, exemptions, order_review, deposit } =
            &*self.settings;
        copy(self.tax_id.is_absent(), &from.tax_id, &mut to.tax_id);
        copy(catalog.is_absent(), &from.catalog, &mut to.catalog);
        copy(tax_exempt.is_absent(), &from.tax_exempt, &mut to.tax_exempt);
        copy(exemptions.is_none(), &from.exemptions, &mut to.exemptions);
        copy(order_review.is_absent(), &from.order_review, &mut to.order_review);
        copy(deposit.is_absent(), &from.deposit, &mut to.deposit);
    }
}

/// Edits each location of the company, and returns how many changed. The caller records the event.
pub async fn change_locations(
    tx: &Tx<'_>,
    company: CompanyId,
    edit: impl Fn(&mut Model),
) -> Result<usize> {
    let mut changed = 0;
    for before in locations::all(&tx.db, company).await? {
        let mut after = before.clone();
        edit(&mut after);
        if after.commerce.deposit != before.commerce.deposit
            && !gives_credit(after.payment_terms_id.as_deref())
        {
            after.commerce.deposit = None;
        }
        if after != before {
            update(&tx.db, &before, after.rekeyed()).await?;
            changed += 1;
        }
    }
    Ok(changed)
}
