//! An order and a draft as a list shows them. Times, amounts and statuses stay Shopify's text.

use cynic::{Id, InlineFragments, QueryFragment};

use super::VariablesFields;
use crate::{model::text_enums, schema};

text_enums!(
    CurrencyCode,
    DraftOrderStatus,
    OrderDisplayFinancialStatus,
    OrderDisplayFulfillmentStatus
);

#[derive(Debug, Clone, cynic::Scalar)]
pub struct DateTime(pub String);

#[derive(Debug, Clone, cynic::Scalar)]
pub struct Decimal(pub String);

#[derive(Debug, Clone)]
pub enum Record {
    Order(Order),
    Draft(Draft),
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(variables = "Variables")]
pub struct Order {
    pub id: Id,
    pub name: String,
    pub po_number: Option<String>,
    pub test: bool,
    pub processed_at: DateTime,
    pub updated_at: DateTime,
    pub cancelled_at: Option<DateTime>,
    pub display_financial_status: Option<OrderDisplayFinancialStatus>,
    pub display_fulfillment_status: OrderDisplayFulfillmentStatus,
    purchasing_entity: Option<PurchasingEntity>,
    pub current_total_price_set: MoneyBag,
    pub total_outstanding_set: MoneyBag,
    #[directives(include(if: $with_terms))]
    payment_terms: Option<PaymentTerms>,
}

impl Order {
    pub fn terms_name(&self) -> Option<&str> {
        Some(&self.payment_terms.as_ref()?.payment_terms_name)
    }

    pub fn schedules(&self) -> &[PaymentSchedule] {
        self.payment_terms.as_ref().map_or(&[], |terms| &terms.payment_schedules.nodes)
    }
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "DraftOrder")]
pub struct Draft {
    pub id: Id,
    pub name: String,
    pub po_number: Option<String>,
    pub status: DraftOrderStatus,
    pub visible_to_customer: bool,
    pub created_at: DateTime,
    pub updated_at: DateTime,
    purchasing_entity: Option<PurchasingEntity>,
    pub total_price_set: MoneyBag,
}

impl Record {
    pub fn id(&self) -> &str {
        let (Self::Order(Order { id, .. }) | Self::Draft(Draft { id, .. })) = self;
        id.inner()
    }

    /// `None` for a retail order.
    pub fn purchaser(&self) -> Option<Purchaser> {
        let (Self::Order(Order { purchasing_entity, .. })
        | Self::Draft(Draft { purchasing_entity, .. })) = self;
        purchasing_entity.as_ref()?.purchaser()
    }
}

/// Shopify's ids of who a B2B order is for.
#[derive(Debug, Clone)]
pub struct Purchaser {
    pub company: String,
    pub location: String,
    pub contact: Option<String>,
}

#[derive(Debug, Clone, InlineFragments)]
pub(super) enum PurchasingEntity {
    Company(PurchasingCompany),
    #[cynic(fallback)]
    Other,
}

impl PurchasingEntity {
    pub fn purchaser(&self) -> Option<Purchaser> {
        let Self::Company(PurchasingCompany { company, location, contact }) = self.clone() else {
            return None;
        };
        Some(Purchaser {
            company: company.id.into_inner(),
            location: location.id.into_inner(),
            contact: contact.map(|it| it.id.into_inner()),
        })
    }
}

#[derive(Debug, Clone, QueryFragment)]
pub(super) struct PurchasingCompany {
    company: Company,
    location: CompanyLocation,
    contact: Option<CompanyContact>,
}

#[derive(Debug, Clone, QueryFragment)]
struct Company {
    id: Id,
}

#[derive(Debug, Clone, QueryFragment)]
struct CompanyLocation {
    id: Id,
}

#[derive(Debug, Clone, QueryFragment)]
struct CompanyContact {
    id: Id,
}

#[derive(Debug, Clone, QueryFragment)]
pub struct MoneyBag {
    pub presentment_money: Money,
    pub shop_money: Money,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "MoneyV2")]
pub struct Money {
    pub amount: Decimal,
    pub currency_code: CurrencyCode,
}

#[derive(Debug, Clone, QueryFragment)]
struct PaymentTerms {
    payment_terms_name: String,
    #[arguments(first: 5)]
    payment_schedules: PaymentScheduleConnection,
}

#[derive(Debug, Clone, QueryFragment)]
struct PaymentScheduleConnection {
    nodes: Vec<PaymentSchedule>,
}

#[derive(Debug, Clone, QueryFragment)]
pub struct PaymentSchedule {
    pub due_at: Option<DateTime>,
    pub completed_at: Option<DateTime>,
    pub balance_due: Money,
}
