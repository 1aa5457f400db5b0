//! Reading which locations a catalog or a market has. Only the self-test needs to.

use cynic::{Id, QueryBuilder, QueryFragment, QueryVariables};

use crate::{Client, Result, model::PageInfo, schema};

impl Client {
    pub async fn is_in_catalog(&self, catalog: &Id, location: &Id) -> Result<bool> {
        let pair = Pair { catalog: catalog.clone(), location: location.clone() };
        let found = self.run(InCatalog::build(pair)).await?.company_location;
        Ok(found.is_some_and(|it| it.in_catalog))
    }

    pub async fn market_locations(&self, market: &Id) -> Result<Vec<Id>> {
        let (mut found, mut after) = (Vec::new(), None);
        loop {
            let query = MarketLocations::build(MarketPage { id: market.clone(), after });
            let conditions = self.run(query).await?.market.and_then(|it| it.conditions);
            let Some(condition) = conditions.and_then(|it| it.company_locations_condition) else {
                return Ok(found);
            };
            found.extend(condition.company_locations.nodes.into_iter().map(|it| it.id));
            after = condition.company_locations.page_info.next();
            if after.is_none() {
                return Ok(found);
            }
        }
    }
}

#[derive(QueryVariables)]
struct Pair {
    catalog: Id,
    location: Id,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Pair")]
struct InCatalog {
    #[arguments(id: $location)]
    company_location: Option<Membership>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "CompanyLocation", variables = "Pair")]
struct Membership {
    #[arguments(catalogId: $catalog)]
    in_catalog: bool,
}

#[derive(QueryVariables)]
struct MarketPage {
    id: Id,
    after: Option<String>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "MarketPage")]
struct MarketLocations {
    #[arguments(id: $id)]
    market: Option<Market>,
}

#[derive(QueryFragment)]
#[cynic(variables = "MarketPage")]
struct Market {
    conditions: Option<MarketConditions>,
}

#[derive(QueryFragment)]
#[cynic(variables = "MarketPage")]
struct MarketConditions {
    company_locations_condition: Option<CompanyLocationsCondition>,
}

#[derive(QueryFragment)]
#[cynic(variables = "MarketPage")]
struct CompanyLocationsCondition {
    #[arguments(first: 100, after: $after)]
    company_locations: CompanyLocationConnection,
}

#[derive(QueryFragment)]
struct CompanyLocationConnection {
    nodes: Vec<CompanyLocation>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
struct CompanyLocation {
    id: Id,
}
