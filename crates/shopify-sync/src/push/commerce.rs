//! Sends a location's tax settings, order review, deposit and catalog.

use domain::commerce::CommerceSettings;
use entity::{LocationId, location, shopify_location::CommerceBaseline, sync::SyncIssueKind};
use shopify::{Checkout, Error, Halt, Id, Location, Tax};

use super::Push;
use crate::{stop::Stop, translate};

impl Push<'_> {
    pub(super) async fn commerce(
        &mut self,
        location: &location::Model,
        remote: Location,
    ) -> Result<(), Stop> {
        self.tax(location, &remote).await?;
        self.checkout(location, &remote).await?;
        self.catalog(location, &remote.id).await
    }

    fn baseline(&mut self, id: LocationId) -> &mut CommerceBaseline {
        &mut self.snapshot.links.location(id).commerce
    }

    /// What Shopify should have: its own settings, with the portal's unsent changes.
    fn wanted(&mut self, location: &location::Model, remote: &Location) -> CommerceSettings {
        let mut wanted = translate::commerce_in(remote, self.baseline(location.id));
        wanted.follow(&self.baseline(location.id).agreed, &location.commerce);
        wanted
    }

    async fn tax(&mut self, location: &location::Model, remote: &Location) -> Result<(), Stop> {
        let wanted = self.wanted(location, remote);
        let tax = Tax {
            registration_id: wanted.tax_id,
            is_exempt: wanted.tax_exempt,
            exemptions: wanted.exemptions,
        };
        let CommerceSettings { tax_id, tax_exempt, exemptions, .. } = location.commerce.clone();
        let after = CommerceSettings {
            tax_id,
            tax_exempt,
            exemptions,
            ..self.baseline(location.id).agreed.clone()
        };
        let client = self.client;
        let call = (tax != remote.tax()).then(|| client.set_tax(remote, tax));
        self.send(location.id, after, call, SyncIssueKind::TaxRefused).await.map(drop)
    }

    async fn checkout(
        &mut self,
        location: &location::Model,
        remote: &Location,
    ) -> Result<(), Stop> {
        let (wanted, held) = (self.wanted(location, remote), remote.checkout());
        let is_same_deposit = wanted.deposit == held.deposit_percentage.map(Into::into);
        let deposit_percentage =
            if is_same_deposit { held.deposit_percentage } else { wanted.deposit.map(Into::into) };
        let is_on_hold = self.snapshot.holds.include(location.id);
        let needs_review = wanted.order_review || is_on_hold;
        let checkout = Checkout { deposit_percentage, needs_review, ..held.clone() }
            .with_terms(held.terms.clone());
        let mut after = self.baseline(location.id).agreed.clone();
        after.order_review = location.commerce.order_review;
        // A deposit waits until the location has terms.
        if held.terms.is_some() {
            after.deposit = location.commerce.deposit;
        }
        let client = self.client;
        let call = (checkout != held).then(|| client.set_checkout(remote, checkout));
        // Noted before the call, so that after a lost reply the hold is not taken for the merchant's.
        let was_holding = self.baseline(location.id).is_holding;
        self.baseline(location.id).is_holding |= is_on_hold;
        let issue = SyncIssueKind::CheckoutRefused;
        let mut is_sent = self.send(location.id, after.clone(), call, issue).await?;
        // A refused deposit must not keep order review from being switched.
        if !is_sent && !is_same_deposit {
            after.deposit = self.baseline(location.id).agreed.deposit;
            let checkout = Checkout { needs_review, ..held.clone() };
            let call = (checkout != held).then(|| client.set_checkout(remote, checkout));
            is_sent = self.send(location.id, after, call, issue).await?;
        }
        self.baseline(location.id).is_holding = if is_sent { is_on_hold } else { was_holding };
        Ok(())
    }

    /// Ends the hold of a location that was removed from the portal, but that Shopify keeps.
    pub(super) async fn release_kept(
        &mut self,
        id: LocationId,
        remote: &Location,
    ) -> Result<(), Stop> {
        let (held, client) = (remote.checkout(), self.client);
        let needs_review = translate::commerce_in(remote, self.baseline(id)).order_review;
        let checkout = Checkout { needs_review, ..held.clone() };
        let call = (checkout != held).then(|| client.set_checkout(remote, checkout));
        let agreed = self.baseline(id).agreed.clone();
        if self.send(id, agreed, call, SyncIssueKind::CheckoutRefused).await? {
            self.baseline(id).is_holding = false;
        }
        Ok(())
    }

    /// Makes the call if one is needed, and then takes `after` as agreed. Returns `false` if it is
    /// refused.
    async fn send(
        &mut self,
        id: LocationId,
        after: CommerceSettings,
        call: Option<impl Future<Output = shopify::Result<Location>>>,
        issue: SyncIssueKind,
    ) -> Result<bool, Stop> {
        if let Some(call) = call {
            self.baseline(id).sending = Some(after.clone());
            self.save().await?;
            let updated = self.unless_refused(call.await, issue.at(id))?;
            self.baseline(id).sending = None;
            if updated.is_none() {
                return Ok(false);
            }
        }
        self.baseline(id).agreed = after;
        Ok(true)
    }

    /// The new catalog is assigned before the old one goes, so that the location is never without.
    async fn catalog(&mut self, location: &location::Model, remote: &Id) -> Result<(), Stop> {
        let (id, wanted) = (location.id, &location.commerce.catalog);
        if self.baseline(id).agreed.catalog != *wanted {
            self.baseline(id).agreed.catalog = None;
            let is_first_try =
                wanted.clone().is_some_and(|it| self.baseline(id).catalogs.insert(it));
            self.save().await?;
            if let Some(catalog) = wanted {
                let assigned = self.client.assign_catalog(&Id::new(catalog), remote).await;
                if !self.is_catalog_done(assigned, id)? {
                    // It was not assigned, so it is not the portal's to remove later.
                    if is_first_try {
                        self.baseline(id).catalogs.remove(catalog);
                    }
                    return Ok(());
                }
            }
            self.baseline(id).agreed.catalog.clone_from(wanted);
        }
        let mut former = self.baseline(id).catalogs.clone();
        former.retain(|it| Some(it) != wanted.as_ref());
        for catalog in former {
            let removed = self.client.unassign_catalog(&Id::new(&catalog), remote).await;
            if self.is_catalog_done(removed, id)? {
                self.baseline(id).catalogs.remove(&catalog);
            }
        }
        Ok(())
    }

    /// Catalogs need scopes of their own. Losing one of those must not pause the whole sync.
    fn is_catalog_done(
        &mut self,
        result: shopify::Result<()>,
        id: LocationId,
    ) -> Result<bool, Stop> {
        let issue = SyncIssueKind::CatalogRefused.at(id);
        if let Err(error @ Error::Halted(Halt::AccessDenied(_))) = &result {
            self.issues.push(issue.noting(error));
            return Ok(false);
        }
        Ok(self.unless_refused(result, issue)?.is_some())
    }
}
