//! Reacting to other features' events.

use std::collections::BTreeSet;

use accounts::companies::locations;
use async_trait::async_trait;
use domain::TaxId;
use entity::{
    event::{self, Kind, Outcome},
    registration::{Column, Entity, Stage},
};
use platform::{Result, Tx, events::Listener};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{rules, tax_checks};

/// Deletes a user's unconfirmed registrations when they change their address. The links that
/// confirm those went to the old one.
pub(crate) struct EmailChanges;

#[async_trait]
impl Listener for EmailChanges {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(kind == Kind::EmailChanged && outcome == Outcome::Succeeded)
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        Entity::delete_many()
            .filter(Column::UserId.is_in(events.iter().filter_map(|event| event.user_id)))
            .filter(Column::Stage.eq(Stage::Pending))
            .exec(&tx.db)
            .await?;
        Ok(())
    }
}

/// Has a VAT number checked when staff enter it.
pub(crate) struct TaxIdChanges;

#[async_trait]
impl Listener for TaxIdChanges {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(matches!(kind, Kind::CommerceSettingsChanged | Kind::RegistrationApproved)
            && outcome == Outcome::Succeeded)
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        for company in events.iter().filter_map(|event| event.company_id) {
            let locations = locations::all(&tx.db, company).await?.into_iter();
            let numbers: BTreeSet<String> = locations.filter_map(|it| it.tax_key).collect();
            for number in numbers.iter().filter_map(|it| TaxId::parse_eu(it)) {
                tax_checks::queue_unless_recent(tx, &number).await?;
            }
        }
        Ok(())
    }
}

/// Tries the rules again when VIES has answered about an application.
pub(crate) struct TaxChecks;

#[async_trait]
impl Listener for TaxChecks {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(kind == Kind::TaxIdChecked && outcome == Outcome::Succeeded)
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        for id in events.iter().filter_map(|event| event.registration_id) {
            rules::try_again(tx, id).await?;
        }
        Ok(())
    }
}
