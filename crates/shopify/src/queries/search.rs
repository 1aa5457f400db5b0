//! Lists and searches companies. Shopify's search matches single words, ignores filters that it
//! cannot parse and misses new records. So values are quoted, and results are checked here.

use cynic::{QueryBuilder, QueryFragment, QueryVariables};

use crate::{
    Client, CompanyHead, Result, client::LARGEST_PAGE, model::PageInfo, number_of, schema,
};

/// The search gives up after this many pages. A name made of common words matches much of a large
/// store.
const MAX_SEARCH_PAGES: usize = 5;

impl Client {
    /// Finds a company by external id. `None` is not conclusive, because the search index lags.
    pub async fn company_with_external_id(&self, id: &str) -> Result<Option<CompanyHead>> {
        self.search("external_id", id, |company| company.external_id.as_deref() == Some(id)).await
    }

    /// The first company with a name like this that passes `is_wanted`.
    pub async fn company_named(
        &self,
        name: &str,
        is_wanted: impl Fn(&CompanyHead) -> bool,
    ) -> Result<Option<CompanyHead>> {
        self.search("name", name, is_wanted).await
    }

    pub async fn newest_company(&self) -> Result<Option<CompanyHead>> {
        Ok(self.list(1, None, None).await?.nodes.into_iter().next())
    }

    /// Every company whose [number](number_of) is higher than this, oldest first.
    pub async fn companies_after(&self, number: u64) -> Result<Vec<CompanyHead>> {
        let is_newer = |it: &CompanyHead| number_of(it.id.inner()).is_none_or(|it| it > number);
        let (mut found, mut after) = (Vec::new(), None);
        loop {
            let page = self.list(LARGEST_PAGE, None, after).await?;
            after = page.page_info.next().filter(|_| page.nodes.iter().all(is_newer));
            found.extend(page.nodes.into_iter().filter(is_newer));
            if after.is_none() {
                found.reverse();
                return Ok(found);
            }
        }
    }

    async fn search(
        &self,
        filter: &str,
        value: &str,
        is_wanted: impl Fn(&CompanyHead) -> bool,
    ) -> Result<Option<CompanyHead>> {
        let query = format!("{filter}:\"{}\"", value.replace('\\', "\\\\").replace('"', "\\\""));
        let mut after = None;
        for _ in 0..MAX_SEARCH_PAGES {
            let page = self.list(LARGEST_PAGE, Some(query.clone()), after).await?;
            after = page.page_info.next();
            let found = page.nodes.into_iter().find(&is_wanted);
            if found.is_some() || after.is_none() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    async fn list(
        &self,
        size: i32,
        query: Option<String>,
        after: Option<String>,
    ) -> Result<CompanyConnection> {
        let search = |first| {
            CompaniesSearch::build(Search { first, query: query.clone(), after: after.clone() })
        };
        Ok(self.run_page(size, search).await?.companies)
    }
}

#[derive(QueryVariables)]
struct Search {
    first: i32,
    query: Option<String>,
    after: Option<String>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Search")]
struct CompaniesSearch {
    #[arguments(first: $first, after: $after, query: $query, reverse: true)]
    companies: CompanyConnection,
}

#[derive(QueryFragment)]
struct CompanyConnection {
    nodes: Vec<CompanyHead>,
    page_info: PageInfo,
}
