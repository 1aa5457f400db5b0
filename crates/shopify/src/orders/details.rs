//! Reading an order's lines, totals and shipments, and the link to its page in the store.

use cynic::{Id, QueryBuilder, QueryFragment};

use super::{
    Access, DateTime, Money, Purchaser, Variables, VariablesFields, is_draft,
    model::PurchasingEntity,
};
use crate::{
    Client, Result,
    model::{PageInfo, text_enums},
    schema,
};

const LINES_AT_ONCE: i32 = 50;

text_enums!(FulfillmentStatus);

#[derive(Debug, Clone, cynic::Scalar)]
#[cynic(graphql_type = "URL")]
pub struct Url(pub String);

/// Amounts are in the buyer's currency.
#[derive(Debug)]
pub struct Details {
    pub updated_at: DateTime,
    pub lines: Vec<Line>,
    pub subtotal: Money,
    pub shipping: Money,
    pub tax: Money,
    pub is_tax_included: bool,
    pub refunded: Option<Money>,
    pub fulfillments: Vec<Fulfillment>,
}

#[derive(Debug)]
pub struct Line {
    pub name: String,
    pub sku: Option<String>,
    pub variant: Option<Id>,
    pub ordered: i32,
    /// Without the units that were removed or refunded.
    pub current: i32,
    pub unit_price: Money,
    /// Of all the units that were ordered.
    pub total: Money,
}

#[derive(Debug, QueryFragment)]
pub struct Fulfillment {
    pub status: FulfillmentStatus,
    pub created_at: DateTime,
    pub estimated_delivery_at: Option<DateTime>,
    pub delivered_at: Option<DateTime>,
    #[arguments(first: 10)]
    pub tracking_info: Vec<TrackingInfo>,
}

#[derive(Debug, QueryFragment)]
#[cynic(graphql_type = "FulfillmentTrackingInfo")]
pub struct TrackingInfo {
    pub company: Option<String>,
    pub number: Option<String>,
    pub url: Option<Url>,
}

impl Client {
    /// Of an order or a draft, with all of its lines.
    pub async fn order_details(&self, id: &str, access: Access) -> Result<Option<Details>> {
        let Some((mut details, mut after)) = self.details_page(id, access, None).await? else {
            return Ok(None);
        };
        while let Some(cursor) = after {
            let Some((more, next)) = self.details_page(id, access, Some(&cursor)).await? else {
                return Ok(None);
            };
            details.lines.extend(more.lines);
            after = next;
        }
        Ok(Some(details))
    }

    async fn details_page(
        &self,
        id: &str,
        access: Access,
        after: Option<&str>,
    ) -> Result<Option<(Details, Option<String>)>> {
        let variables = |first| Variables::new(id, access).page(first, after);
        Ok(if is_draft(id) {
            let page = self.run_page(LINES_AT_ONCE, |first| DraftDetails::build(variables(first)));
            page.await?.draft_order.map(DraftOrder::into_details)
        } else {
            let page = self.run_page(LINES_AT_ONCE, |first| OrderDetails::build(variables(first)));
            page.await?.order.map(Order::into_details)
        })
    }

    /// The page on which a buyer pays. Its URL holds a token that expires, so it is never stored.
    pub async fn order_status_page(&self, id: &str) -> Result<Option<(Purchaser, String)>> {
        let found = self.run(OrderStatusLink::build(Variables::new(id, Access::default()))).await?;
        Ok(found.order.and_then(|order| {
            Some((order.purchasing_entity?.purchaser()?, order.status_page_url.0))
        }))
    }
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct OrderDetails {
    #[arguments(id: $id)]
    order: Option<Order>,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct Order {
    updated_at: DateTime,
    taxes_included: bool,
    current_subtotal_price_set: MoneyBag,
    current_shipping_price_set: MoneyBag,
    current_total_tax_set: MoneyBag,
    total_refunded_set: MoneyBag,
    #[arguments(first: $first, after: $after)]
    line_items: LineItemConnection,
    #[arguments(first: 20)]
    fulfillments: Vec<Fulfillment>,
}

impl Order {
    fn into_details(self) -> (Details, Option<String>) {
        let lines = self.line_items.nodes.into_iter().map(|line| Line {
            name: line.name,
            sku: line.sku,
            variant: line.variant.map(|it| it.id),
            ordered: line.quantity,
            current: line.current_quantity,
            unit_price: line.discounted_unit_price_set.presentment_money,
            total: line.discounted_total_set.presentment_money,
        });
        let details = Details {
            updated_at: self.updated_at,
            lines: lines.collect(),
            subtotal: self.current_subtotal_price_set.presentment_money,
            shipping: self.current_shipping_price_set.presentment_money,
            tax: self.current_total_tax_set.presentment_money,
            is_tax_included: self.taxes_included,
            refunded: Some(self.total_refunded_set.presentment_money),
            fulfillments: self.fulfillments,
        };
        (details, self.line_items.page_info.next())
    }
}

#[derive(QueryFragment)]
struct MoneyBag {
    presentment_money: Money,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct LineItemConnection {
    nodes: Vec<LineItem>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct LineItem {
    name: String,
    sku: Option<String>,
    quantity: i32,
    current_quantity: i32,
    discounted_unit_price_set: MoneyBag,
    discounted_total_set: MoneyBag,
    #[directives(include(if: $with_variants))]
    variant: Option<ProductVariant>,
}

#[derive(QueryFragment)]
struct ProductVariant {
    id: Id,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct DraftDetails {
    #[arguments(id: $id)]
    draft_order: Option<DraftOrder>,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct DraftOrder {
    updated_at: DateTime,
    taxes_included: bool,
    subtotal_price_set: MoneyBag,
    total_shipping_price_set: MoneyBag,
    total_tax_set: MoneyBag,
    #[arguments(first: $first, after: $after)]
    line_items: DraftOrderLineItemConnection,
}

impl DraftOrder {
    fn into_details(self) -> (Details, Option<String>) {
        let lines = self.line_items.nodes.into_iter().map(|line| Line {
            name: line.name,
            sku: line.sku,
            variant: None,
            ordered: line.quantity,
            current: line.quantity,
            unit_price: line.approximate_discounted_unit_price_set.presentment_money,
            total: line.discounted_total_set.presentment_money,
        });
        let details = Details {
            updated_at: self.updated_at,
            lines: lines.collect(),
            subtotal: self.subtotal_price_set.presentment_money,
            shipping: self.total_shipping_price_set.presentment_money,
            tax: self.total_tax_set.presentment_money,
            is_tax_included: self.taxes_included,
            refunded: None,
            fulfillments: Vec::new(),
        };
        (details, self.line_items.page_info.next())
    }
}

#[derive(QueryFragment)]
struct DraftOrderLineItemConnection {
    nodes: Vec<DraftOrderLineItem>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
struct DraftOrderLineItem {
    name: String,
    sku: Option<String>,
    quantity: i32,
    approximate_discounted_unit_price_set: MoneyBag,
    discounted_total_set: MoneyBag,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct OrderStatusLink {
    #[arguments(id: $id)]
    order: Option<OrderWithLink>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Order")]
struct OrderWithLink {
    purchasing_entity: Option<PurchasingEntity>,
    #[arguments(audience: "CUSTOMERVIEW", notificationUsage: "WEB")]
    status_page_url: Url,
}
