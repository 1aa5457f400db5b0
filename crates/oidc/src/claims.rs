//! What a client is told about a user. The ID token has all of it too, because Shopify does not
//! call the userinfo endpoint.

use domain::postal_address::Address;
use entity::{location, location_assignment};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait};
use serde_json::{Map, Value, json};

use crate::{
    admission::Admitted,
    id_token::seconds,
    scope::{Scope, Scopes},
};

pub(crate) async fn of(
    portal: &Portal,
    admitted: &Admitted,
    scopes: &Scopes,
) -> Result<Map<String, Value>> {
    let Admitted { user, companies } = admitted;
    let mut claims = vec![("sub", json!(user.id))];
    // Only a verified user is admitted, and a new address is stored only once it is confirmed.
    if let Some(email) = user.email.as_ref().filter(|_| scopes.has(Scope::Email)) {
        claims.extend([("email", json!(email)), ("email_verified", json!(true))]);
    }
    if scopes.has(Scope::Profile) {
        let name = user.first_name.as_ref().or(user.last_name.as_ref());
        claims.extend([
            ("name", json!(name.map(|_| user.display_name()))),
            ("given_name", json!(user.first_name)),
            ("family_name", json!(user.last_name)),
            ("locale", json!(user.picked_language.or(user.seen_language))),
            ("updated_at", json!(seconds(user.updated_at))),
        ]);
    }
    if let Some(mobile) = user.login_mobile.as_ref().filter(|_| scopes.has(Scope::Phone)) {
        claims.push(("phone_number", json!(mobile.as_str())));
        claims.push(("phone_number_verified", json!(true)));
    }
    if scopes.has(Scope::Address) {
        claims.push(("address", json!(shipping_address(portal, admitted).await?.map(address))));
    }
    if scopes.has(Scope::Companies) {
        let companies = companies.iter().map(|(company, role)| {
            json!({ "id": company.id, "slug": company.slug, "name": company.name, "role": role })
        });
        claims.push(("companies", companies.collect()));
    }
    Ok(without_nulls(claims))
}

/// That of the oldest location which the user is assigned to.
async fn shipping_address(portal: &Portal, admitted: &Admitted) -> Result<Option<Address>> {
    use location_assignment::{Column, Entity};
    let own = Entity::find()
        .select_only()
        .column(Column::LocationId)
        .filter(Column::CompanyId.is_in(admitted.companies.iter().map(|(company, _)| company.id)))
        .filter(Column::UserId.eq(admitted.user.id));
    let first = location::Entity::in_use()
        .filter(location::Column::Id.in_subquery(own.into_query()))
        .filter(location::Column::ShippingAddress.is_not_null());
    Ok(first.one(portal.reader()).await?.and_then(|location| location.shipping_address))
}

fn address(address: Address) -> Map<String, Value> {
    let street = [Some(address.address_1), address.address_2].into_iter().flatten();
    let street: Vec<String> = street.map(|line| line.to_string()).collect();
    without_nulls([
        ("street_address", json!(street.join("\n"))),
        ("locality", json!(address.city)),
        ("region", json!(address.province)),
        ("postal_code", json!(address.postal_code)),
        ("country", json!(address.country_code)),
    ])
}

fn without_nulls(claims: impl IntoIterator<Item = (&'static str, Value)>) -> Map<String, Value> {
    let known = claims.into_iter().filter(|(_, value)| !value.is_null());
    known.map(|(name, value)| (name.to_owned(), value)).collect()
}
