//! Giving a location its prices: a catalog directly, or a B2B market that holds catalogs.

use cynic::{Id, MutationBuilder, QueryBuilder, QueryFragment, QueryVariables};

use crate::{
    Client, Code, Error, Result, error::user_errors, model::PageInfo, mutations::mutate, schema,
};

/// A catalog or a market that locations can be added to.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Catalog {
    pub id: Id,
    pub name: String,
}

/// What the store's plan allows.
#[derive(Debug, Clone, Copy)]
pub struct Features {
    pub has_deposits: bool,
    pub has_direct_catalogs: bool,
    pub is_development_store: bool,
}

pub fn is_market(id: &str) -> bool {
    id.starts_with("gid://shopify/Market/")
}

user_errors!(CatalogUserError, CatalogUserErrorCode {
    ContextAlreadyAssignedToCatalog => Taken,
    CatalogContextLocked => InternalError,
    CatalogNotFound => Absent,
    CompanyLocationNotFound => ResourceNotFound,
});
user_errors!(MarketUserError, MarketUserErrorCode { MarketNotFound => Absent, ConditionsNotFound => Absent });

impl Client {
    pub async fn features(&self) -> Result<Features> {
        let Shop { features, plan } = self.run(StoreFeatures::build(())).await?.shop;
        Ok(Features {
            has_deposits: features.buyer_experience_deposit_enabled,
            has_direct_catalogs: features.direct_connection_catalog_assignment_enabled,
            is_development_store: plan.partner_development,
        })
    }

    /// The active catalogs for company locations. It needs the scope `read_products`.
    pub async fn direct_catalogs(&self) -> Result<Vec<Catalog>> {
        let (mut found, mut after) = (Vec::new(), None);
        loop {
            let page = self.run(DirectCatalogs::build(After { after })).await?.catalogs;
            let active = page.nodes.into_iter().filter(|it| it.status == CatalogStatus::Active);
            found.extend(active.map(|it| Catalog { id: it.id, name: it.title }));
            after = page.page_info.next();
            if after.is_none() {
                return Ok(found);
            }
        }
    }

    /// The active B2B markets that name their locations. One for all locations needs no assignment.
    /// It needs the scope `read_markets`.
    pub async fn b2b_markets(&self) -> Result<Vec<Catalog>> {
        let (mut found, mut after) = (Vec::new(), None);
        loop {
            let page = self.run(B2bMarkets::build(After { after })).await?.markets;
            let assignable = page.nodes.into_iter().filter(Market::is_assignable);
            found.extend(assignable.map(|it| Catalog { id: it.id, name: it.name }));
            after = page.page_info.next();
            if after.is_none() {
                return Ok(found);
            }
        }
    }

    /// Adds the location to a catalog or a market. It is safe to repeat.
    pub async fn assign_catalog(&self, catalog: &Id, location: &Id) -> Result<()> {
        let assigned = async {
            if is_market(catalog.inner()) {
                mutate!(self, MarketAddLocations, market_update(id: $id, input: { conditions: {
                        conditionsToAdd: { companyLocationsCondition: { companyLocationIds: $ids } } } }),
                    { id: Id = catalog.clone(), ids: Option<Vec<Id>> = Some(vec![location.clone()]) }
                    => "MarketUpdatePayload" or MarketUserError {});
            } else {
                mutate!(self, CatalogAddLocations, catalog_context_update(catalogId: $id,
                        contextsToAdd: { companyLocationIds: $ids }),
                    { id: Id = catalog.clone(), ids: Option<Vec<Id>> = Some(vec![location.clone()]) }
                    => "CatalogContextUpdatePayload" or CatalogUserError {});
            }
            Ok(())
        };
        done_if(assigned.await, Code::Taken)
    }

    /// Takes the location out of a catalog or a market. It is safe to repeat.
    pub async fn unassign_catalog(&self, catalog: &Id, location: &Id) -> Result<()> {
        let removed = async {
            if is_market(catalog.inner()) {
                mutate!(self, MarketRemoveLocations, market_update(id: $id, input: { conditions: {
                        conditionsToDelete: { companyLocationsCondition: { companyLocationIds: $ids } } } }),
                    { id: Id = catalog.clone(), ids: Option<Vec<Id>> = Some(vec![location.clone()]) }
                    => "MarketUpdatePayload" or MarketUserError {});
            } else {
                mutate!(self, CatalogRemoveLocations, catalog_context_update(catalogId: $id,
                        contextsToRemove: { companyLocationIds: $ids }),
                    { id: Id = catalog.clone(), ids: Option<Vec<Id>> = Some(vec![location.clone()]) }
                    => "CatalogContextUpdatePayload" or CatalogUserError {});
            }
            Ok(())
        };
        done_if(removed.await, Code::Absent)
    }
}

fn done_if(result: Result<()>, code: Code) -> Result<()> {
    result.or_else(|error| if error.has(code) { Ok(()) } else { Err(error) })
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot")]
struct StoreFeatures {
    shop: Shop,
}

#[derive(QueryFragment)]
struct Shop {
    features: ShopFeatures,
    plan: ShopPlan,
}

#[derive(QueryFragment)]
struct ShopFeatures {
    buyer_experience_deposit_enabled: bool,
    direct_connection_catalog_assignment_enabled: bool,
}

#[derive(QueryFragment)]
struct ShopPlan {
    partner_development: bool,
}

#[derive(QueryVariables)]
struct After {
    after: Option<String>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "After")]
struct DirectCatalogs {
    #[arguments(first: 100, after: $after, type: "COMPANY_LOCATION")]
    catalogs: CatalogConnection,
}

#[derive(QueryFragment)]
struct CatalogConnection {
    nodes: Vec<CatalogHead>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Catalog")]
struct CatalogHead {
    id: Id,
    title: String,
    status: CatalogStatus,
}

#[derive(Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(non_exhaustive)]
enum CatalogStatus {
    Active,
    #[cynic(fallback)]
    Other,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "After")]
struct B2bMarkets {
    #[arguments(first: 50, after: $after, type: "COMPANY_LOCATION")]
    markets: MarketConnection,
}

#[derive(QueryFragment)]
struct MarketConnection {
    nodes: Vec<Market>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
struct Market {
    id: Id,
    name: String,
    status: MarketStatus,
    conditions: Option<MarketConditions>,
}

impl Market {
    fn is_assignable(&self) -> bool {
        let locations =
            self.conditions.as_ref().and_then(|it| it.company_locations_condition.as_ref());
        let level = locations.and_then(|it| it.application_level);
        self.status == MarketStatus::Active
            && level == Some(MarketConditionApplicationType::Specified)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(non_exhaustive)]
enum MarketStatus {
    Active,
    #[cynic(fallback)]
    Other,
}

#[derive(QueryFragment)]
struct MarketConditions {
    company_locations_condition: Option<CompanyLocationsCondition>,
}

#[derive(QueryFragment)]
struct CompanyLocationsCondition {
    application_level: Option<MarketConditionApplicationType>,
}

#[derive(Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(non_exhaustive)]
enum MarketConditionApplicationType {
    Specified,
    #[cynic(fallback)]
    Other,
}
