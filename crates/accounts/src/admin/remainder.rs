//! Finds the personal data that erasing a user leaves behind, because it belongs to a company or to
//! the Shopify store.

use domain::{Name, postal_address::Address, search_key};
use entity::{company, location, membership, registration, user};
use platform::{Permission, Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{access::Admin, companies::team, shop};

#[derive(Debug)]
pub struct Remainder {
    /// Locations whose address contains the person's name or phone number.
    pub locations: Vec<(company::Model, location::Model)>,
    /// The URL of the customer's page in the Shopify admin, or of a search for the customer.
    pub shopify_customer: Option<String>,
}

impl Remainder {
    pub async fn of(portal: &Portal, admin: &Admin, user: &user::Model) -> Result<Self> {
        admin.require(Permission::ManageUsers)?;
        let db = portal.reader();
        let joined = membership::Entity::find().filter(membership::Column::UserId.eq(user.id));
        let founded = registration::Entity::find().filter(registration::Column::UserId.eq(user.id));
        let (joined, founded) = (joined.all(db).await?, founded.all(db).await?);
        let left = team::departures(user.id).all(db).await?;
        let ids = (joined.iter().map(|it| it.company_id))
            .chain(founded.iter().filter_map(|it| it.company_id))
            .chain(left.iter().filter_map(|it| it.company_id));
        let companies = company::Entity::find().filter(company::Column::Id.is_in(ids));
        let mut locations = Vec::new();
        for company in companies.all(db).await? {
            let all = location::Entity::find().filter(location::Column::CompanyId.eq(company.id));
            let named = all.all(db).await?.into_iter().filter(|it| {
                it.shipping_address.iter().chain(&it.billing_address).any(|it| mentions(it, user))
            });
            locations.extend(named.map(|location| (company.clone(), location)));
        }
        // The sync drops the customer id when a member leaves, but the customer remains in Shopify,
        // so link to a search by address.
        let former_contact = user.email.as_ref().filter(|_| !left.is_empty());
        let shopify_customer = match shop::connected(portal) {
            Some(shop) => shop.customer_page(portal, user.id, former_contact).await?,
            None => None,
        };
        Ok(Self { locations, shopify_customer })
    }
}

fn mentions(address: &Address, user: &user::Model) -> bool {
    let recipient = address.recipient.as_ref().map_or("", Name::as_str);
    let names = format!("{} {} {recipient}", address.first_name, address.last_name);
    let surname = user.last_name.as_ref().or(user.first_name.as_ref());
    surname.is_some_and(|it| search_key(&names).contains(&search_key(it.as_str())))
        || address.phone.as_ref().is_some_and(|phone| user.mobile() == Some(phone.as_str()))
}
