use accounts::{companies::record, memberships::withdrawal, payment_terms::PAY_AT_CHECKOUT};
use db::{insert, update};
use domain::{commerce::CommerceSettings, postal_address::Address};
use entity::{
    LocationId, SyncBaseline, event::Kind, location, location_assignment,
    shopify_location::CommerceBaseline,
};
use platform::Result;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::Serialize;

use super::Pull;
use crate::translate::{self, address_in};

impl Pull<'_> {
    pub(super) async fn locations(&mut self) -> Result<()> {
        let (mut seen, first) = (Vec::new(), self.snapshot.locations.values().next().cloned());
        for remote in &self.remote.locations {
            let id = match self.owner(remote) {
                Some(id) => id,
                None => self.add_location(remote).await?,
            };
            self.snapshot.links.location(id).shopify_id = Some(remote.id.inner().to_owned());
            self.follow_location(id, remote).await?;
            seen.push(id);
        }
        let links = self.snapshot.links.locations.clone().into_values();
        for link in links.filter(|link| !seen.contains(&link.location_id)).collect::<Vec<_>>() {
            self.snapshot.links.forget_location(link.location_id);
            if link.shopify_id.is_some() {
                self.archive_location(link.location_id).await?;
            }
        }
        match first {
            Some(first) => self.pass_on_changes(&first, &seen).await,
            None => Ok(()),
        }
    }

    /// A location that Shopify does not have yet took its settings from `first`, perhaps before the
    /// portal heard of the merchant's change to them. Adding one must not bypass an order review.
    async fn pass_on_changes(
        &mut self,
        first: &location::Model,
        in_store: &[LocationId],
    ) -> Result<()> {
        let Some(now) = self.snapshot.locations.get(&first.id).map(|it| it.commerce.clone()) else {
            return Ok(());
        };
        for location in self.snapshot.locations.values_mut().filter(|it| !in_store.contains(&it.id))
        {
            let mut after = location.clone();
            after.commerce.follow(&first.commerce, &now);
            let after = after.rekeyed();
            update(&self.tx.db, location, after.clone()).await?;
            *location = after;
        }
        Ok(())
    }

    /// Finds the portal's location by its Shopify id, or by external id if the response with the
    /// Shopify id was lost.
    fn owner(&self, remote: &shopify::Location) -> Option<LocationId> {
        let links = &self.snapshot.links.locations;
        let linked = links.values().find(|it| it.shopify_id.as_deref() == Some(remote.id.inner()));
        linked.map(|link| link.location_id).or_else(|| {
            translate::portal_id(remote.external_id.as_deref())
                .filter(|id| links.contains_key(id) || self.snapshot.locations.contains_key(id))
        })
    }

    async fn add_location(&mut self, remote: &shopify::Location) -> Result<LocationId> {
        let blank = record::blank_location(&self.snapshot.company, self.tx.now);
        let location =
            location::Model { name: translate::line(&remote.name).unwrap_or(blank.name), ..blank }
                .rekeyed();
        let id = location.id;
        insert(&self.tx.db, location.clone()).await?;
        self.record(Kind::LocationAdded, |event| event.at(&location)).await?;
        accounts::memberships::extend_to(self.tx, &location).await?;
        for member in
            self.snapshot.members.values_mut().filter(|it| it.assignment.has_all_locations)
        {
            member.assignment.locations.push(id);
        }
        self.snapshot.links.location(id).name = SyncBaseline::on(&location.name, &remote.name);
        self.snapshot.locations.insert(id, location);
        self.new_locations.push(id);
        Ok(id)
    }

    async fn follow_location(&mut self, id: LocationId, remote: &shopify::Location) -> Result<()> {
        let Some(before) = self.snapshot.locations.get(&id).cloned() else { return Ok(()) };
        let (mut after, link) = (before.clone(), self.snapshot.links.location(id));
        if link.name.has_shopify_change(&after.name, &remote.name) {
            after.name = translate::line(&remote.name).unwrap_or(after.name);
            link.name = SyncBaseline::on(&after.name, &remote.name);
        }
        let [shipping, billing]: [Option<Address>; 2] =
            [&remote.shipping_address, &remote.billing_address]
                .map(|it| it.as_ref().map(address_in));
        follow(&mut link.shipping, &mut after.shipping_address, &shipping, shipping.clone());
        follow(&mut link.billing, &mut after.billing_address, &billing, billing.clone());
        // Terms that nobody has chosen on either side stay unset.
        let is_chosen = after.payment_terms_id.is_some() || self.new_locations.contains(&id);
        let terms = match remote.terms() {
            Some(template) => Some(self.terms.portal_id(template)),
            None => is_chosen.then(|| PAY_AT_CHECKOUT.to_owned()),
        };
        follow(&mut link.terms, &mut after.payment_terms_id, &remote.terms(), terms);
        follow_commerce(&mut link.commerce, &mut after.commerce, remote);

        if after != before {
            let after = after.rekeyed();
            update(&self.tx.db, &before, after.clone()).await?;
            if !self.new_locations.contains(&id) {
                self.record(Kind::LocationChanged, |event| event.at(&after)).await?;
            }
            self.snapshot.locations.insert(id, after);
        }
        Ok(())
    }

    async fn archive_location(&mut self, id: LocationId) -> Result<()> {
        let Some(location) = self.snapshot.locations.remove(&id) else { return Ok(()) };
        let assignments = location_assignment::Entity::delete_many();
        assignments
            .filter(location_assignment::Column::LocationId.eq(id))
            .exec(&self.tx.db)
            .await?;
        for member in self.snapshot.members.values_mut() {
            member.assignment.locations.retain(|&held| held != id);
        }
        withdrawal::drop_location(self.tx, location.company_id, id).await?;
        self.record(Kind::LocationArchived, |event| event.at(&location)).await?;
        Ok(update(
            &self.tx.db,
            &location,
            location::Model { archived_at: Some(self.tx.now), ..location.clone() },
        )
        .await?)
    }
}

/// Applies Shopify's value if only Shopify changed it, or if the portal has none. The portal never
/// clears these fields, so an unset value is not an edit that needs protecting.
fn follow<T: Serialize>(
    baseline: &mut SyncBaseline,
    ours: &mut Option<T>,
    theirs: &impl Serialize,
    translated: Option<T>,
) {
    if ours.is_none() || baseline.has_shopify_change(ours, theirs) {
        *ours = translated;
        *baseline = SyncBaseline::on(ours, theirs);
    }
}

/// Takes Shopify's settings, and repeats on them the portal's changes that are still unsent.
fn follow_commerce(
    baseline: &mut CommerceBaseline,
    ours: &mut CommerceSettings,
    remote: &shopify::Location,
) {
    let theirs = translate::commerce_in(remote, baseline);
    let with_change = |before: &CommerceSettings, after: &CommerceSettings| {
        let mut changed = theirs.clone();
        changed.follow(before, after);
        changed
    };
    // If a call whose reply was lost did its work, that is not a change by the merchant.
    if let Some(sent) =
        baseline.sending.take().filter(|sent| with_change(&baseline.agreed, sent) == theirs)
    {
        baseline.agreed = sent;
    }
    *ours = with_change(&baseline.agreed, ours);
    baseline.agreed = theirs;
}
