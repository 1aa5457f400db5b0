//! The fields that read the shop.

use serde_json::{Value, json};

use super::{orders, paging::page};
use crate::{
    SHOP_DOMAIN, SHOP_NAME,
    records::SHOP_CURRENCY,
    search::Search,
    shop::{Shop, is_market},
    views,
};

pub fn root(shop: &mut Shop, field: &str, arguments: &Value) -> Result<Value, String> {
    let id = arguments["id"].as_str().unwrap_or_default();
    Ok(match field {
        "shop" => {
            let version =
                if shop.has_legacy_accounts { "CLASSIC" } else { "NEW_CUSTOMER_ACCOUNTS" };
            json!({
                "name": SHOP_NAME,
                "myshopifyDomain": SHOP_DOMAIN,
                "currencyCode": SHOP_CURRENCY,
                "plan": { "partnerDevelopment": shop.is_development_store },
                "features": {
                    "buyerExperienceDepositEnabled": shop.is_plus,
                    "directConnectionCatalogAssignmentEnabled": shop.is_plus,
                },
                "customerAccountsV2": { "customerAccountsVersion": version },
            })
        }
        "customers" => {
            page(shop.customers.values().map(|row| views::customer(&row.customer)), arguments)?
        }
        "currentAppInstallation" => {
            let scopes = shop.scopes.iter().map(|handle| json!({ "handle": handle }));
            json!({ "accessScopes": scopes.collect::<Value>() })
        }
        "company" => shop.companies.contains_key(id).then(|| views::company(shop, id)).into(),
        "companyContact" => shop.contacts.contains_key(id).then(|| views::contact(shop, id)).into(),
        "companies" => {
            let ids = search_companies(shop, arguments["query"].as_str().unwrap_or_default());
            page(ids.iter().map(|id| views::company(shop, id)), arguments)?
        }
        "customerByIdentifier" => customer_by_identifier(shop, &arguments["identifier"])?,
        "paymentTermsTemplates" => {
            let kind = arguments["paymentTermsType"].as_str();
            let terms =
                shop.terms.iter().filter(|terms| kind.is_none_or(|kind| kind == terms.kind));
            terms.map(views::terms).collect()
        }
        "catalogs" => {
            let catalogs = shop.catalogs.iter().filter(|(id, _)| !is_market(id));
            page(
                catalogs.map(|(id, title)| json!({ "id": id, "title": title, "status": "ACTIVE" })),
                arguments,
            )?
        }
        "markets" => {
            let markets = shop.catalogs.iter().filter(|(id, _)| is_market(id));
            page(markets.map(|(id, name)| market(id, name)), arguments)?
        }
        "market" => shop.catalogs.get(id).filter(|_| is_market(id)).map(|it| market(id, it)).into(),
        "companyLocation" => {
            shop.locations.contains_key(id).then(|| views::location(shop, id)).into()
        }
        "order" | "draftOrder" => orders::one(shop, id),
        "orders" | "draftOrders" => orders::list(shop, None, field, arguments)?,
        "webhookSubscriptions" => subscriptions(shop, arguments)?,
        _ => return Err(unresolved(field)),
    })
}

/// The condition carries the market's id, by which its locations are looked up.
fn market(id: &str, name: &str) -> Value {
    let condition = json!({ "id": id, "applicationLevel": "SPECIFIED" });
    json!({ "id": id, "name": name, "status": "ACTIVE", "conditions": { "companyLocationsCondition": condition } })
}

/// A field of the record with this id.
pub fn related(shop: &Shop, id: &str, field: &str, arguments: &Value) -> Result<Value, String> {
    Ok(match field {
        "contactRoles" => page(shop.companies[id].roles.iter().map(views::role), arguments)?,
        "contacts" => {
            let ids = shop.companies[id].contact_ids.iter();
            page(ids.map(|id| views::contact(shop, id)), arguments)?
        }
        "locations" => {
            let search = Search::parse(arguments["query"].as_str().unwrap_or_default());
            let ids = shop.companies[id].location_ids.iter().filter(|&id| {
                let location = &shop.locations[id].location;
                search.matches(&location.name, location.external_id.as_deref())
            });
            page(ids.map(|id| views::location(shop, id)), arguments)?
        }
        "orders" | "draftOrders" => orders::list(shop, Some(id), field, arguments)?,
        "lineItems" => orders::lines(shop, id, arguments)?,
        "inCatalog" => {
            let catalog = arguments["catalogId"].as_str().unwrap_or_default();
            shop.locations[id].location.catalogs.contains(catalog).into()
        }
        "companyLocations" => {
            let members =
                shop.locations.iter().filter(|(_, row)| row.location.catalogs.contains(id));
            page(members.map(|(id, _)| views::location(shop, id)), arguments)?
        }
        "metafields" => {
            let prefix = format!("{}.", arguments["namespace"].as_str().unwrap_or_default());
            let own =
                shop.companies[id].metafields.iter().filter(|(name, _)| name.starts_with(&prefix));
            page(own.map(|(name, value)| views::metafield(name, value)), arguments)?
        }
        "company" => views::company(shop, &shop.contacts[id].company_id),
        "customer" => views::customer(&shop.customers[&shop.contacts[id].customer_id].customer),
        "roleAssignments" => {
            let roles = shop.contacts[id].roles.iter();
            page(roles.map(|role| views::assignment(shop, role)), arguments)?
        }
        "companyContactProfiles" => {
            shop.customers[id].contact_id.iter().map(|id| views::contact(shop, id)).collect()
        }
        _ => return Err(unresolved(field)),
    })
}

fn unresolved(field: &str) -> String {
    format!("The store double does not resolve `{field}`.")
}

/// Only a search goes through the lagging index; a plain listing is always complete.
fn search_companies(shop: &mut Shop, query: &str) -> Vec<String> {
    let search = Search::parse(query);
    let mut found = Vec::new();
    for (id, company) in &mut shop.companies {
        if !search.matches(&company.name, company.external_id.as_deref()) {
            continue;
        }
        if company.searches_to_miss > 0 && !query.is_empty() {
            company.searches_to_miss -= 1;
        } else {
            found.push(id.clone());
        }
    }
    found
}

fn customer_by_identifier(shop: &Shop, identifier: &Value) -> Result<Value, String> {
    let given = identifier.as_object().unwrap().iter().filter(|(_, value)| !value.is_null());
    let [(kind, value)] = given.collect::<Vec<_>>()[..] else {
        return Err("An identifier needs exactly one field.".to_owned());
    };
    let value = value.as_str().unwrap_or_default();
    let found = match kind.as_str() {
        "id" => shop.customers.get(value),
        "emailAddress" => shop.customer_with_email(value),
        "phoneNumber" => shop.customer_with_phone(value),
        _ => None,
    };
    Ok(found.map(|row| views::customer(&row.customer)).into())
}

fn subscriptions(shop: &Shop, arguments: &Value) -> Result<Value, String> {
    let topics = arguments["topics"].as_array();
    let uri = arguments["uri"].as_str().or(arguments["callbackUrl"].as_str());
    let found = (shop.subscriptions.iter())
        .filter(|row| topics.is_none_or(|topics| topics.iter().any(|topic| *topic == row.topic)))
        .filter(|row| uri.is_none_or(|uri| uri == row.uri))
        .map(|row| json!({ "id": row.id, "topic": row.topic, "uri": row.uri }));
    page(found, arguments)
}
