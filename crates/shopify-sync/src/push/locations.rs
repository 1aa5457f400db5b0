use accounts::{payment_terms::PAY_AT_CHECKOUT, shop::Templates};
use domain::postal_address::Address;
use entity::{
    SyncBaseline, location, shopify_location,
    sync::{SyncIssue, SyncIssueKind},
};
use platform::Result;
use shopify::{AddressKind, Checkout, Code, Error::Refused, Id, Location, NewLocation};

use super::Push;
use crate::{
    stop::Stop,
    translate::{self, address_in, address_out},
};

/// The minimal location to create when Shopify rejects the complete one. The omitted parts are then
/// sent one by one, which shows the invalid one.
pub(super) fn bare(NewLocation { name, external_id, checkout, .. }: NewLocation) -> NewLocation {
    NewLocation {
        name,
        external_id,
        shipping: None,
        billing: None,
        checkout: checkout.with_terms(None),
    }
}

/// The complete location to create. Its deposit and its tax follow in calls of their own, so that a
/// plan without deposits cannot block it.
pub(super) fn complete(
    location: &location::Model,
    terms: &Templates,
    allows_any_address: bool,
) -> NewLocation {
    let terms = location.payment_terms_id.as_ref().and_then(|id| terms.shopify_id(id)).map(Id::new);
    NewLocation {
        name: location.name.to_string(),
        external_id: translate::external_id(location.id),
        shipping: location.shipping_address.as_ref().map(address_out),
        billing: location.billing_address.as_ref().map(address_out),
        checkout: Checkout {
            terms,
            deposit_percentage: None,
            needs_review: location.commerce.order_review,
            allows_any_address,
        },
    }
}

impl Push<'_> {
    pub(super) async fn send_locations(&mut self) -> Result<(), Stop> {
        for location in self.snapshot.locations.clone().into_values() {
            let remote = match self.snapshot.links.location(location.id).shopify_id.clone() {
                Some(id) => self.remote_location(&id),
                None => self.create_location(&location).await?,
            };
            if let Some(mut remote) = remote {
                self.location_name(&location, &remote).await?;
                self.address(&location, &remote, AddressKind::Shipping).await?;
                // If the billing address equals a rejected shipping address, skip it so that the
                // problem is reported only once.
                let refused = |issue: &SyncIssue| {
                    (issue.kind, issue.location_id)
                        == (SyncIssueKind::ShippingRefused, Some(location.id))
                };
                if location.billing_address != location.shipping_address
                    || !self.issues.iter().any(refused)
                {
                    self.address(&location, &remote, AddressKind::Billing).await?;
                }
                self.location_terms(&location, &mut remote).await?;
                self.commerce(&location, remote).await?;
            }
        }
        Ok(())
    }

    pub(super) async fn delete_locations(&mut self) -> Result<(), Stop> {
        let mut deleted = self.snapshot.links.locations.clone();
        deleted.retain(|id, _| !self.snapshot.locations.contains_key(id));
        for (id, link) in deleted {
            let Some(remote) = link.shopify_id.and_then(|id| self.remote_location(&id)) else {
                continue;
            };
            match self.client.delete_location(&remote.id).await {
                Err(error @ Refused(_)) if !error.has(Code::ResourceNotFound) => {
                    self.issues.push(
                        SyncIssueKind::LocationKept
                            .at(id)
                            .noting(&format!("{}: {error}", remote.name)),
                    );
                    self.release_kept(id, &remote).await?;
                }
                Ok(()) | Err(Refused(_)) => self.snapshot.links.forget_location(id),
                Err(error) => return Err(error.into()),
            }
        }
        Ok(())
    }

    fn remote_location(&self, id: &str) -> Option<Location> {
        self.remote.locations.iter().find(|location| location.id.inner() == id).cloned()
    }

    /// Whether the first location may ship to any address. A new one copies that setting, which the
    /// portal does not store.
    fn allows_any_address(&self) -> bool {
        let links = &self.snapshot.links.locations;
        let first = (self.snapshot.locations.keys())
            .find_map(|id| self.remote_location(links.get(id)?.shopify_id.as_ref()?));
        first
            .as_ref()
            .or(self.remote.locations.first())
            .is_some_and(|it| it.checkout().allows_any_address)
    }

    async fn create_location(
        &mut self,
        location: &location::Model,
    ) -> Result<Option<Location>, Stop> {
        self.save().await?;
        let new = complete(location, self.terms, self.allows_any_address());
        let mut created = self.client.create_location(&self.remote.id, new.clone()).await;
        if matches!(created, Err(Refused(_))) {
            created = self.client.create_location(&self.remote.id, bare(new)).await;
        }
        if created.as_ref().is_err_and(|error| error.has(Code::Taken)) {
            self.unfinished = Some(Stop::not_yet("an earlier call created a location after all"));
            return Ok(None);
        }
        let created =
            self.unless_refused(created, SyncIssueKind::LocationRefused.at(location.id))?;
        self.snapshot.links.location(location.id).shopify_id =
            created.as_ref().map(|it| it.id.inner().to_owned());
        Ok(created)
    }

    async fn location_name(
        &mut self,
        location: &location::Model,
        remote: &Location,
    ) -> Result<(), Stop> {
        let (id, ours) = (location.id, &location.name);
        if !self.snapshot.links.location(id).name.is_unsent(ours) {
            return Ok(());
        }
        let mut theirs = remote.name.clone();
        if theirs != ours.as_str() {
            self.snapshot.links.location(id).name = SyncBaseline::default();
            self.save().await?;
            let updated = self.client.rename_location(&remote.id, ours.as_str()).await;
            let Some(updated) =
                self.unless_refused(updated, SyncIssueKind::LocationRefused.at(id))?
            else {
                return Ok(());
            };
            theirs = updated.name;
        }
        self.snapshot.links.location(id).name = SyncBaseline::on(ours, &theirs);
        Ok(())
    }

    async fn address(
        &mut self,
        location: &location::Model,
        remote: &Location,
        kind: AddressKind,
    ) -> Result<(), Stop> {
        type BaselineOf = fn(&mut shopify_location::Model) -> &mut SyncBaseline;
        let (ours, theirs, baseline, issue): (_, _, BaselineOf, _) = match kind {
            AddressKind::Shipping => (
                &location.shipping_address,
                &remote.shipping_address,
                |it| &mut it.shipping,
                SyncIssueKind::ShippingRefused,
            ),
            AddressKind::Billing => (
                &location.billing_address,
                &remote.billing_address,
                |it| &mut it.billing,
                SyncIssueKind::BillingRefused,
            ),
        };
        let (id, mut theirs): (_, Option<Address>) = (location.id, theirs.as_ref().map(address_in));
        if !baseline(self.snapshot.links.location(id)).is_unsent(ours) {
            return Ok(());
        }
        if let Some(address) = ours.as_ref().filter(|_| *ours != theirs) {
            *baseline(self.snapshot.links.location(id)) = SyncBaseline::default();
            self.save().await?;
            let assigned = self.client.assign_address(remote, kind, address_out(address)).await;
            let Some(assigned) = self.unless_refused(assigned, issue.at(id))? else {
                return Ok(());
            };
            theirs = Some(address_in(&assigned));
        }
        *baseline(self.snapshot.links.location(id)) = SyncBaseline::on(ours, &theirs);
        Ok(())
    }

    async fn location_terms(
        &mut self,
        location: &location::Model,
        remote: &mut Location,
    ) -> Result<(), Stop> {
        let (id, ours) = (location.id, &location.payment_terms_id);
        let Some(chosen) =
            ours.as_ref().filter(|_| self.snapshot.links.location(id).terms.is_unsent(ours))
        else {
            return Ok(());
        };
        let template = self.terms.shopify_id(chosen).map(Id::new);
        if template.is_none() && chosen != PAY_AT_CHECKOUT {
            self.issues.push(SyncIssueKind::TermsUnknown.at(id));
            return Ok(());
        }
        let theirs = template.as_ref().map(Id::inner);
        if remote.terms() != theirs {
            self.snapshot.links.location(id).terms = SyncBaseline::default();
            self.save().await?;
            let checkout = remote.checkout().with_terms(template.clone());
            let updated = self.client.set_checkout(remote, checkout).await;
            let Some(updated) = self.unless_refused(updated, SyncIssueKind::TermsRefused.at(id))?
            else {
                return Ok(());
            };
            *remote = updated;
        }
        self.snapshot.links.location(id).terms = SyncBaseline::on(ours, &theirs);
        Ok(())
    }
}
