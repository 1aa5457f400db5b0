//! Reading one order, a company's orders, and the list of what has changed.

use cynic::{Id, QueryBuilder, QueryFragment};

use super::{
    Access, DateTime, Draft, Order, Purchaser, Record, Variables, VariablesFields, is_draft,
    model::{CurrencyCode, PurchasingEntity},
};
use crate::{Client, Result, model::PageInfo, schema};

/// These keep a page well below Shopify's limit of 1,000 points.
const ORDERS_AT_ONCE: i32 = 25;
const CHANGES_AT_ONCE: i32 = 100;

/// One page of a list.
pub struct Slice<T> {
    pub items: Vec<T>,
    pub next: Option<String>,
}

impl<T> Slice<T> {
    fn new<Node>(nodes: Vec<Node>, page: &PageInfo, convert: impl Fn(Node) -> T) -> Self {
        Self { items: nodes.into_iter().map(convert).collect(), next: page.next() }
    }

    fn empty() -> Self {
        Self { items: Vec::new(), next: None }
    }
}

pub struct Change {
    pub id: String,
    pub updated_at: DateTime,
    /// `None` for a retail order.
    pub purchaser: Option<Purchaser>,
}

impl Change {
    fn new(id: Id, updated_at: DateTime, entity: Option<&PurchasingEntity>) -> Self {
        let purchaser = entity.and_then(PurchasingEntity::purchaser);
        Self { id: id.into_inner(), updated_at, purchaser }
    }
}

impl Client {
    pub async fn shop_currency(&self) -> Result<String> {
        Ok(self.run(ShopCurrency::build(())).await?.shop.currency_code.0)
    }

    /// An order or a draft. Without `access.history`, an old order reads as missing too.
    pub async fn order(&self, id: &str, access: Access) -> Result<Option<Record>> {
        let variables = Variables::new(id, access);
        Ok(if is_draft(id) {
            self.run(DraftById::build(variables)).await?.draft_order.map(Record::Draft)
        } else {
            self.run(OrderById::build(variables)).await?.order.map(Record::Order)
        })
    }

    /// Newest first. A company that is gone has none.
    pub async fn company_orders(
        &self,
        company: &str,
        access: Access,
        after: Option<&str>,
    ) -> Result<Slice<Record>> {
        let build =
            |first| CompanyOrders::build(Variables::new(company, access).page(first, after));
        let found = self.run_page(ORDERS_AT_ONCE, build).await?.company;
        Ok(found.map_or_else(Slice::empty, |CompanyWithOrders { orders }| {
            Slice::new(orders.nodes, &orders.page_info, Record::Order)
        }))
    }

    /// Those that have not become an order.
    pub async fn company_drafts(
        &self,
        company: &str,
        after: Option<&str>,
    ) -> Result<Slice<Record>> {
        let build = |first| {
            CompanyDrafts::build(Variables::new(company, Access::default()).page(first, after))
        };
        let found = self.run_page(ORDERS_AT_ONCE, build).await?.company;
        Ok(found.map_or_else(Slice::empty, |CompanyWithDrafts { draft_orders: drafts }| {
            Slice::new(drafts.nodes, &drafts.page_info, Record::Draft)
        }))
    }

    /// Retail orders too. `since` is a time such as `2026-01-31T08:00:00Z`.
    pub async fn changed_orders(&self, since: &str, after: Option<&str>) -> Result<Slice<Change>> {
        let build = |first| ChangedOrders::build(changed(since).page(first, after));
        let OrderChanges { nodes, page_info } = self.run_page(CHANGES_AT_ONCE, build).await?.orders;
        Ok(Slice::new(nodes, &page_info, |it| {
            Change::new(it.id, it.updated_at, it.purchasing_entity.as_ref())
        }))
    }

    pub async fn changed_drafts(&self, since: &str, after: Option<&str>) -> Result<Slice<Change>> {
        let build = |first| ChangedDrafts::build(changed(since).page(first, after));
        let page = self.run_page(CHANGES_AT_ONCE, build).await?.draft_orders;
        Ok(Slice::new(page.nodes, &page.page_info, |it| {
            Change::new(it.id, it.updated_at, it.purchasing_entity.as_ref())
        }))
    }
}

fn changed(since: &str) -> Variables {
    let query = Some(format!("updated_at:>='{since}'"));
    Variables { query, ..Variables::new("", Access::default()) }
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot")]
struct ShopCurrency {
    shop: Shop,
}

#[derive(QueryFragment)]
struct Shop {
    currency_code: CurrencyCode,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct OrderById {
    #[arguments(id: $id)]
    order: Option<Order>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct DraftById {
    #[arguments(id: $id)]
    draft_order: Option<Draft>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct CompanyOrders {
    #[arguments(id: $id)]
    company: Option<CompanyWithOrders>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Company", variables = "Variables")]
struct CompanyWithOrders {
    #[arguments(first: $first, after: $after, sortKey: "PROCESSED_AT", reverse: true)]
    orders: OrderConnection,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct OrderConnection {
    nodes: Vec<Order>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct CompanyDrafts {
    #[arguments(id: $id)]
    company: Option<CompanyWithDrafts>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Company", variables = "Variables")]
struct CompanyWithDrafts {
    #[arguments(first: $first, after: $after, query: "status:open OR status:invoice_sent")]
    draft_orders: DraftOrderConnection,
}

#[derive(QueryFragment)]
struct DraftOrderConnection {
    nodes: Vec<Draft>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct ChangedOrders {
    #[arguments(first: $first, after: $after, query: $query, sortKey: "UPDATED_AT")]
    orders: OrderChanges,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "OrderConnection")]
struct OrderChanges {
    nodes: Vec<OrderChange>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Order")]
struct OrderChange {
    id: Id,
    updated_at: DateTime,
    purchasing_entity: Option<PurchasingEntity>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct ChangedDrafts {
    #[arguments(first: $first, after: $after, query: $query, sortKey: "UPDATED_AT")]
    draft_orders: DraftChanges,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "DraftOrderConnection")]
struct DraftChanges {
    nodes: Vec<DraftChange>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "DraftOrder")]
struct DraftChange {
    id: Id,
    updated_at: DateTime,
    purchasing_entity: Option<PurchasingEntity>,
}
