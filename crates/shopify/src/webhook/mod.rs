//! Subscribing to webhooks, and reading the ones that arrive.

mod order_event;

use base64::{Engine, prelude::BASE64_STANDARD};
use cynic::{Id, MutationBuilder, QueryBuilder, QueryFragment, QueryVariables};
use hmac::{Hmac, KeyInit, Mac};
use serde_json::Value;
use sha2::Sha256;

pub use self::order_event::OrderEvent;
use crate::{Client, Error, Refusal, Result, Secret, ShopInfo, model::PageInfo, schema};

pub const SIGNATURE_HEADER: &str = "x-shopify-hmac-sha256";
pub const ID_HEADER: &str = "x-shopify-webhook-id";
pub const TOPIC_HEADER: &str = "x-shopify-topic";

/// Returns whether `signature` is the HMAC of `body` under the app's secret. It compares in
/// constant time.
pub fn is_authentic(secret: &Secret, body: &[u8], signature: &str) -> bool {
    let mac = Hmac::<Sha256>::new_from_slice(secret.expose().as_bytes()).ok();
    mac.zip(BASE64_STANDARD.decode(signature).ok())
        .is_some_and(|(mac, signature)| mac.chain_update(body).verify_slice(&signature).is_ok())
}

/// The ids of the records that a payload mentions, however deep.
pub fn subjects(body: &[u8]) -> Vec<String> {
    fn gather(value: Value, found: &mut Vec<String>) {
        let Value::Object(fields) = value else { return };
        for (name, value) in fields {
            match value {
                Value::String(id) if name.ends_with("admin_graphql_api_id") => found.push(id),
                other => gather(other, found),
            }
        }
    }
    let mut found = Vec::new();
    gather(serde_json::from_slice(body).unwrap_or_default(), &mut found);
    found
}

impl Client {
    /// Subscribes `uri` to any missing topics that the shop's scopes allow, and deletes the
    /// subscriptions of other URIs that end in `path`. Call it periodically, because Shopify drops
    /// a subscription whose deliveries keep failing.
    pub async fn subscribe(&self, shop: &ShopInfo, uri: &str, path: &str) -> Result<()> {
        let (own, former): (Vec<_>, Vec<_>) =
            self.subscriptions(path).await?.into_iter().partition(|it| it.uri == uri);
        for topic in Topic::allowed(shop) {
            if own.iter().all(|it| it.topic != topic) {
                let wish = WebhookSubscriptionCreate::build(SubscriptionVariables {
                    topic,
                    uri: uri.to_owned(),
                    fields: topic.fields(),
                });
                let payload = self.run(wish).await?.webhook_subscription_create;
                unless_refused(payload.map(|it| it.user_errors))?;
            }
        }
        self.delete_subscriptions(former).await
    }

    /// Ends the app's subscriptions of every URI that ends in `path`.
    pub async fn unsubscribe(&self, path: &str) -> Result<()> {
        self.delete_subscriptions(self.subscriptions(path).await?).await
    }

    async fn subscriptions(&self, path: &str) -> Result<Vec<WebhookSubscription>> {
        let (mut found, mut after) = (Vec::new(), None);
        loop {
            let page = self.run(WebhookSubscriptions::build(After { after })).await?;
            let WebhookSubscriptionConnection { nodes, page_info } = page.webhook_subscriptions;
            found.extend(nodes.into_iter().filter(|it| it.uri.ends_with(path)));
            after = page_info.next();
            if after.is_none() {
                return Ok(found);
            }
        }
    }

    async fn delete_subscriptions(&self, subscriptions: Vec<WebhookSubscription>) -> Result<()> {
        for WebhookSubscription { id, .. } in subscriptions {
            let answer = self.run(WebhookSubscriptionDelete::build(ById { id })).await?;
            unless_refused(answer.webhook_subscription_delete.map(|it| it.user_errors))?;
        }
        Ok(())
    }
}

fn unless_refused(errors: Option<Vec<UserError>>) -> Result<()> {
    let refusal = |UserError { message }| Refusal { code: None, field: None, message };
    let errors = errors.ok_or_else(|| Error::missing("result"))?;
    Error::unless_empty(errors.into_iter().map(refusal).collect())
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(graphql_type = "WebhookSubscriptionTopic", non_exhaustive)]
enum Topic {
    AppUninstalled,
    CompaniesCreate,
    CompaniesDelete,
    CompaniesUpdate,
    CompanyContactRolesAssign,
    CompanyContactRolesRevoke,
    CompanyContactsCreate,
    CompanyContactsDelete,
    CompanyContactsUpdate,
    CompanyLocationsCreate,
    CompanyLocationsDelete,
    CompanyLocationsUpdate,
    CustomersDelete,
    CustomersUpdate,
    DraftOrdersCreate,
    DraftOrdersDelete,
    DraftOrdersUpdate,
    FulfillmentsCreate,
    FulfillmentsUpdate,
    OrdersCancelled,
    OrdersCreate,
    OrdersDelete,
    OrdersEdited,
    OrdersPaid,
    OrdersUpdated,
    RefundsCreate,
    #[cynic(fallback)]
    Other,
}

impl Topic {
    const OF_COMPANIES: [Self; 14] = [
        Self::AppUninstalled,
        Self::CompaniesCreate,
        Self::CompaniesDelete,
        Self::CompaniesUpdate,
        Self::CompanyContactRolesAssign,
        Self::CompanyContactRolesRevoke,
        Self::CompanyContactsCreate,
        Self::CompanyContactsDelete,
        Self::CompanyContactsUpdate,
        Self::CompanyLocationsCreate,
        Self::CompanyLocationsDelete,
        Self::CompanyLocationsUpdate,
        Self::CustomersDelete,
        Self::CustomersUpdate,
    ];
    /// Their payload is the whole order.
    const WITH_ORDER: [Self; 4] =
        [Self::OrdersCancelled, Self::OrdersCreate, Self::OrdersPaid, Self::OrdersUpdated];

    /// The companies' topics come first, so that a refusal of another cannot keep them out.
    fn allowed(shop: &ShopInfo) -> Vec<Self> {
        let mut topics = Self::OF_COMPANIES.to_vec();
        if shop.can_read("orders") {
            topics.extend(Self::WITH_ORDER);
            topics.extend([Self::OrdersDelete, Self::OrdersEdited, Self::RefundsCreate]);
            if shop.can_read("draft_orders") {
                topics.extend([
                    Self::DraftOrdersCreate,
                    Self::DraftOrdersDelete,
                    Self::DraftOrdersUpdate,
                ]);
            }
            if shop.can_read("fulfillments") {
                topics.extend([Self::FulfillmentsCreate, Self::FulfillmentsUpdate]);
            }
        }
        topics
    }

    /// Keeps retail customers' details out of a payload. Without `updated_at`, Shopify would take
    /// two changes for one.
    fn fields(self) -> Option<Vec<String>> {
        let fields = ["id", "admin_graphql_api_id", "updated_at", "company"];
        Self::WITH_ORDER.contains(&self).then(|| fields.map(str::to_owned).into())
    }
}

#[derive(QueryVariables)]
struct After {
    after: Option<String>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "After")]
struct WebhookSubscriptions {
    #[arguments(first: 50, after: $after)]
    webhook_subscriptions: WebhookSubscriptionConnection,
}

#[derive(QueryFragment)]
struct WebhookSubscriptionConnection {
    nodes: Vec<WebhookSubscription>,
    page_info: PageInfo,
}

#[derive(QueryFragment)]
struct WebhookSubscription {
    id: Id,
    topic: Topic,
    uri: String,
}

#[derive(QueryVariables)]
struct SubscriptionVariables {
    topic: Topic,
    uri: String,
    fields: Option<Vec<String>>,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Mutation", variables = "SubscriptionVariables")]
struct WebhookSubscriptionCreate {
    #[arguments(topic: $topic, webhookSubscription: { uri: $uri, format: JSON, includeFields: $fields })]
    webhook_subscription_create: Option<WebhookSubscriptionCreatePayload>,
}

#[derive(QueryFragment)]
struct WebhookSubscriptionCreatePayload {
    user_errors: Vec<UserError>,
}

#[derive(QueryVariables)]
struct ById {
    id: Id,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "Mutation", variables = "ById")]
struct WebhookSubscriptionDelete {
    #[arguments(id: $id)]
    webhook_subscription_delete: Option<WebhookSubscriptionDeletePayload>,
}

#[derive(QueryFragment)]
struct WebhookSubscriptionDeletePayload {
    user_errors: Vec<UserError>,
}

#[derive(QueryFragment)]
struct UserError {
    message: String,
}
