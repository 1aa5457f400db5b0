//! Adding locations to catalogs and markets, and taking them out. Neither sends a location's webhook.

use serde_json::json;

use super::{
    Outcome,
    input::{Checked, Code, Input},
};
use crate::shop::{Shop, is_market};

const MOST_PER_LOCATION: usize = 25;

pub fn update_catalog(shop: &mut Shop, arguments: &Input) -> Outcome {
    let catalog = arguments.field("catalogId");
    let id = catalog.as_str().filter(|&id| shop.catalogs.contains_key(id) && !is_market(id));
    let id = id.ok_or_else(|| catalog.error(Code::CatalogNotFound, "Catalog does not exist."))?;
    let (to_add, missing) = (arguments.field("contextsToAdd"), Code::CompanyLocationNotFound);
    let added = locations(shop, &to_add, missing)?;
    let removed = locations(shop, &arguments.field("contextsToRemove"), missing)?;
    for held in added.iter().map(|it| &shop.locations[it].location.catalogs) {
        let code = Code::UnpermittedEntitlementsDirectCatalogAssignment;
        to_add.refuse_if(!shop.is_plus, code, "The plan has no direct catalogs.")?;
        to_add.refuse_if(
            held.contains(id),
            Code::ContextAlreadyAssignedToCatalog,
            "The location has the catalog already.",
        )?;
        to_add.refuse_if(
            held.len() >= MOST_PER_LOCATION,
            Code::ContextCatalogLimitReached,
            "The location has too many catalogs.",
        )?;
    }
    apply(shop, id, &added, &removed);
    Ok(json!({}))
}

pub fn update_market(shop: &mut Shop, arguments: &Input) -> Outcome {
    let market = arguments.field("id");
    let id = market.as_str().filter(|&id| shop.catalogs.contains_key(id) && is_market(id));
    let id = id.ok_or_else(|| market.error(Code::MarketNotFound, "Market does not exist."))?;
    let [to_add, to_delete] = ["conditionsToAdd", "conditionsToDelete"].map(|name| {
        arguments.field("input").field("conditions").field(name).field("companyLocationsCondition")
    });
    let added = locations(shop, &to_add, Code::ConditionsNotFound)?;
    let removed = locations(shop, &to_delete, Code::ConditionsNotFound)?;
    let is_stranger = removed.iter().any(|it| !shop.locations[it].location.catalogs.contains(id));
    to_delete.refuse_if(
        is_stranger,
        Code::ConditionsNotFound,
        "The market has no such condition.",
    )?;
    apply(shop, id, &added, &removed);
    Ok(json!({}))
}

fn locations(shop: &Shop, context: &Input, missing: Code) -> Checked<Vec<String>> {
    let known = |id: &Input| {
        id.text()
            .filter(|it| shop.locations.contains_key(it))
            .ok_or_else(|| id.error(missing, "The location does not exist."))
    };
    context.field("companyLocationIds").items().iter().map(known).collect()
}

fn apply(shop: &mut Shop, id: &str, added: &[String], removed: &[String]) {
    for location in added {
        shop.location_mut(location).location.catalogs.insert(id.to_owned());
    }
    for location in removed {
        shop.location_mut(location).location.catalogs.remove(id);
    }
}
