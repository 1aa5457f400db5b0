//! Whether a company can order, and if not, why.

use accounts::access::Member;
use domain::Role;
use entity::{company::Status, location, location_assignment, membership, sync::State, user};
use platform::{Permission, Portal, Result};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, SelectExt,
};
use shopify_sync::connection::Connection;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Obstacle {
    Suspended,
    Archived,
    /// No member who can sign in has a location to order for.
    NoBuyer,
    NoAddress,
    NoStore,
    NotInStore,
    NoContactInStore,
    SyncPaused,
    SyncTrouble,
}

impl Obstacle {
    /// Whether nobody can order, rather than that some may not be able to.
    pub fn stops_everyone(self) -> bool {
        !matches!(self, Self::NoAddress | Self::SyncPaused | Self::SyncTrouble)
    }
}

/// Most serious first. Only for staff.
pub async fn obstacles(portal: &Portal, member: &Member) -> Result<Vec<Obstacle>> {
    use entity::{shopify_company, shopify_contact, sync};
    member.require(Permission::ViewCustomers)?;
    let (db, company) = (portal.reader(), member.company());
    let assigned = location_assignment::Entity::find()
        .select_only()
        .column(location_assignment::Column::UserId)
        .filter(location_assignment::Column::CompanyId.eq(company.id));
    let buyers = membership::Entity::find()
        .inner_join(user::Entity)
        .filter(membership::Column::CompanyId.eq(company.id))
        .filter(accounts::users::able_or_imported())
        .filter(membership::Column::Role.ne(Role::Finance))
        .filter(
            Condition::any()
                .add(membership::Column::Role.eq(Role::CompanyAdmin))
                .add(membership::Column::UserId.in_subquery(assigned.into_query())),
        );
    let without_address =
        location::Entity::in_use_at(company.id).filter(location::Column::ShippingAddress.is_null());
    let has_buyer = buyers.clone().exists(db).await?;
    let mut found = vec![
        (company.status == Status::Suspended).then_some(Obstacle::Suspended),
        (company.status == Status::Archived).then_some(Obstacle::Archived),
        (!has_buyer).then_some(Obstacle::NoBuyer),
    ];
    if accounts::shop::connected(portal).is_none() {
        found.push(Some(Obstacle::NoStore));
    } else {
        let is_linked = shopify_company::Entity::find_by_id(company.id).exists(db).await?;
        let contacts =
            shopify_contact::Entity::find()
                .filter(shopify_contact::Column::CompanyId.eq(company.id))
                .filter(shopify_contact::Column::ShopifyId.is_not_null())
                .filter(shopify_contact::Column::UserId.in_subquery(
                    buyers.select_only().column(membership::Column::UserId).into_query(),
                ));
        let state = sync::Entity::find_by_id(company.id).one(db).await?.map(|it| it.state);
        found.extend([
            (!is_linked).then_some(Obstacle::NotInStore),
            (is_linked && has_buyer && !contacts.exists(db).await?)
                .then_some(Obstacle::NoContactInStore),
            Connection::load(db).await?.trouble.map(|_| Obstacle::SyncPaused),
            matches!(state, Some(State::Conflict | State::Failed)).then_some(Obstacle::SyncTrouble),
        ]);
    }
    found.push(without_address.exists(db).await?.then_some(Obstacle::NoAddress));
    Ok(found.into_iter().flatten().collect())
}
