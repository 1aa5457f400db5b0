//! The links into the store: to order, to order again, and to pay.

use std::collections::HashMap;

use accounts::{access::Member, shop};
use domain::Role;
use entity::{
    LocationId, location,
    order::{self, Status},
    order_details::Details,
    shopify_company, shopify_contact, shopify_location,
    sync::{self, State, SyncIssueKind},
};
use platform::{Error, Portal, Result, Rule, allow_if, listing::Page};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect};
use url::{Position, Url, form_urlencoded};

use crate::{details::STORE_WAIT, locations};

/// More would make the link longer than servers accept.
const MAX_CART_LINES: usize = 150;

/// Why a member cannot order for their company.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Obstacle {
    NoStore,
    /// Staff, also while they view the company as a buyer.
    Staff,
    Finance,
    NoLocation,
    /// The sync has yet to give them their role in the store.
    Waiting,
    /// Shopify lets a customer be the contact of one company only.
    OtherCompany,
    /// The sync has run, and they have no role.
    NoRole,
}

/// The locations that a member can order for.
pub struct Destinations {
    email: String,
    /// Each location's number in the store.
    numbers: HashMap<LocationId, u64>,
    /// What keeps them from any other location.
    otherwise: Obstacle,
    is_viewed: bool,
}

/// While staff view as a buyer, it answers for that buyer.
pub async fn destinations(
    portal: &Portal,
    member: &Member,
) -> Result<Result<Destinations, Obstacle>> {
    let (db, company) = (portal.reader(), member.company().id);
    let Some((user, assignment)) = member.member_id().zip(member.assignment()) else {
        return Ok(Err(Obstacle::Staff));
    };
    if !assignment.role.can_order() {
        return Ok(Err(Obstacle::Finance));
    }
    if shop::connected(portal).is_none() {
        return Ok(Err(Obstacle::NoStore));
    }
    let own = locations::own(member, "").select_only().column(location::Column::Id);
    let own: Vec<LocationId> = own.into_tuple().all(db).await?;
    if own.is_empty() && assignment.role != Role::CompanyAdmin {
        return Ok(Err(Obstacle::NoLocation));
    }
    let sync = sync::Entity::find_by_id(company).one(db).await?;
    let is_elsewhere = sync
        .iter()
        .flat_map(|it| &it.issues.0)
        .any(|issue| issue.kind == SyncIssueKind::ContactElsewhere && issue.user_id == Some(user));
    let otherwise = match sync.map(|it| it.state) {
        _ if is_elsewhere => Obstacle::OtherCompany,
        None | Some(State::Waiting) => Obstacle::Waiting,
        Some(_) => Obstacle::NoRole,
    };
    let contact = shopify_contact::Entity::find_by_id((company, user)).one(db).await?;
    let link = shopify_company::Entity::find_by_id(company).one(db).await?;
    let has_roles = |contact: &shopify_contact::Model| {
        let revoked = link.as_ref().map(|it| &it.revoked_roles.0).zip(contact.customer_id.as_ref());
        contact.shopify_id.is_some()
            && !contact.is_revoked
            && revoked.is_some_and(|(revoked, customer)| !revoked.contains_key(customer))
    };
    let Some(contact) = contact.filter(has_roles) else { return Ok(Err(otherwise)) };

    let links = shopify_location::Entity::find()
        .select_only()
        .columns([shopify_location::Column::LocationId, shopify_location::Column::ShopifyId])
        .filter(shopify_location::Column::CompanyId.eq(company));
    let links: Vec<(LocationId, Option<String>)> = links.into_tuple().all(db).await?;
    let numbers = links.into_iter().filter_map(|(id, shopify_id)| {
        contact.roles.0.get(&id)?.assignment_id.as_ref()?;
        own.binary_search(&id).ok()?;
        Some((id, shopify::number_of(&shopify_id?)?))
    });
    let destinations = Destinations {
        email: member.identity()?.user().handle(),
        numbers: numbers.collect(),
        otherwise,
        is_viewed: member.viewed_user().is_some(),
    };
    Ok(Some(destinations).filter(|it| !it.numbers.is_empty()).ok_or(otherwise))
}

impl Destinations {
    pub fn includes(&self, location: LocationId) -> bool {
        self.numbers.contains_key(&location)
    }

    /// The location, if there is nothing to choose.
    pub fn only(&self) -> Option<LocationId> {
        self.numbers.keys().next().copied().filter(|_| self.numbers.len() == 1)
    }

    /// Signs the member in to the store, selects the location, and then opens `page` or the shop's
    /// own address. Shopify fills in the e-mail address on every plan.
    pub fn url(
        &self,
        portal: &Portal,
        location: LocationId,
        page: Option<&str>,
    ) -> Result<String, Obstacle> {
        if self.is_viewed {
            return Err(Obstacle::Staff);
        }
        let number = self.numbers.get(&location).ok_or(self.otherwise)?;
        let address = shop::address(portal);
        let shop = address.and_then(|it| Url::parse(&it).ok()).ok_or(Obstacle::NoStore)?;
        let page = page.unwrap_or(&shop[Position::BeforePath..Position::AfterQuery]);
        let select = query([("location_id", &number.to_string()), ("return_to", page)]);
        let select = format!("/company_location/update?{select}");
        let login = query([("login_hint", &self.email), ("return_to", &select)]);
        Ok(format!("{}/customer_authentication/login?{login}", shop.origin().ascii_serialization()))
    }
}

fn query(pairs: [(&str, &str); 2]) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

/// The member's locations to choose from.
pub async fn choices(
    portal: &Portal,
    member: &Member,
    query: &str,
    number: u32,
) -> Result<Page<location::Model>> {
    Page::of(portal, locations::own(member, query), number).await
}

/// The store's cart, filled with the order's products. `None` if none of them is known any more, or
/// if they are too many.
pub fn cart(details: &Details) -> Option<String> {
    // A cancelled or fully returned order has nothing left of any line.
    let has_nothing_left = details.lines.iter().all(|it| it.quantity == 0);
    let lines = details.lines.iter().filter_map(|line| {
        let quantity = if has_nothing_left { line.ordered } else { line.quantity };
        line.variant.filter(|_| quantity > 0).map(|variant| format!("{variant}:{quantity}"))
    });
    let lines: Vec<String> = lines.take(MAX_CART_LINES + 1).collect();
    let fits = (1..=MAX_CART_LINES).contains(&lines.len());
    fits.then(|| format!("/cart/{}?storefront=true", lines.join(",")))
}

/// Staff get no link to pay, because it opens the order as its buyer.
pub fn can_pay(member: &Member, order: &order::Model) -> bool {
    order.status == Status::Placed && !member.is_staff() && member.viewed_user().is_none()
}

/// The order's page in the store, where it can be paid. The caller has found the order.
pub async fn payment_url(portal: &Portal, member: &Member, order: &order::Model) -> Result<String> {
    allow_if(can_pay(member, order))?;
    let silent = || Error::Conflict(Rule::StoreSilent);
    let client = shop::api(portal).await?.ok_or_else(silent)?.client.interactive();
    let asked = tokio::time::timeout(STORE_WAIT, client.order_status_page(&order.shopify_id)).await;
    let found = asked.map_err(|_| silent())?.map_err(|error| {
        tracing::warn!(%error, "cannot fetch the link to an order's page");
        silent()
    })?;
    let link = shopify_company::Entity::find_by_id(order.company_id).one(portal.reader()).await?;
    // The merchant may just have given the order to another company.
    let own =
        found.filter(|(purchaser, _)| link.is_some_and(|it| it.shopify_id == purchaser.company));
    let url = own.and_then(|(_, url)| Url::parse(&url).ok()).ok_or(Error::NotFound)?;
    Ok(url.into())
}
