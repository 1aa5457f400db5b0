//! One billing address for all of a company's locations.

use db::update;
use domain::{Optional, Problem, Validator, input};
use entity::{
    LocationId, company,
    event::Kind,
    location::{Column, Entity},
};
use platform::{Error, Permission, Portal, Result, Rule, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::Expr};

use crate::access::Member;

input! {
    pub struct BillingInput as "SharedBillingAddress" {
        /// The location whose billing address all locations get. Without it, they get the one that
        /// is shared already.
 location_id: Optional<LocationId>,
    }
}

/// Gives every location the billing address of one of them. New locations then start with it.
pub async fn share(portal: &Portal, member: &Member, input: &BillingInput) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let (company, mut validator) = (member.company(), Validator::default());
    let id = validator.choice(&input.location_id);
    let mut event = Event::new(Kind::BillingAddressShared);
    let address = if let Some(id) = validator.finish(Some(id))? {
        let source = Entity::in_use_at(company.id).filter(Column::Id.eq(id));
        let source = source.one(&tx.db).await?.ok_or(Error::NotFound)?;
        event = event.at(&source);
        source.billing_address.ok_or(Error::Conflict(Rule::NoBillingAddress))?
    } else {
        company
            .billing_address
            .clone()
            .ok_or_else(|| Error::field("location_id", Problem::Missing))?
    };
    let all = Entity::update_many()
        .filter(Column::CompanyId.eq(company.id))
        .filter(Column::ArchivedAt.is_null());
    tx.db
        .change(
            all.col_expr(Column::BillingSearchKey, address.search_key().into())
                .col_expr(Column::BillingAddress, Expr::value(address.clone())),
        )
        .await?;
    update(&tx.db, company, company::Model { billing_address: Some(address), ..company.clone() })
        .await?;
    tx.succeed(event).await
}

/// Each location keeps the billing address that it has.
pub async fn stop_sharing(portal: &Portal, member: &Member) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let company = member.company();
    if company.billing_address.is_none() {
        return Ok(());
    }
    update(&tx.db, company, company::Model { billing_address: None, ..company.clone() }).await?;
    tx.succeed(Event::new(Kind::BillingAddressUnshared)).await
}
